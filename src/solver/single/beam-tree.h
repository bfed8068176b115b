/* The tree of the one-machine beam searches: a node is the start of a sequence, and a branch adds
 * one job. Priority, detailed, filtered and recovering search differ only in these options. */

#pragma once

#include "solver/beam/width.h"
#include "solver/single/improve.h"
#include "solver/single/search.h"

typedef struct
{
  GantryWidth beam;
  GantryWidth filter;

  /* Whether a node is judged by the rule's completion of it. If not, the beam is chosen by priority
   * on the first level, and each of its nodes then follows the rule. */
  gboolean evaluate;
  gboolean rescale; /* Each completion by ATCS has the scales of its own jobs. */
  double gamma;     /* The weight of that upper bound. The lower bound has the rest. */

  GantryImprovement recovery;
  gboolean distinct; /* A node that recovers to one already on the beam gives up its place. */
} GantrySingleBeam;

/* Leaves the best sequence that it meets in @search. */
void gantry_single_beam_search (GantrySingleSearch *search, const GantrySingleBeam *options);
