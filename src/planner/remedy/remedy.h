/* What a planner can do about a late job. Each remedy is made on a copy of the project and planned,
 * so its effect is that of a checked plan, which becomes the plan in force when it is applied. */

#pragma once

#include "model/plan/outcome.h"

/* In rising order of the trouble that they are. */
typedef enum
{
  GANTRY_REMEDY_MOVE_AHEAD, /* Of work that can wait. */
  GANTRY_REMEDY_RELEASE_PIN,
  GANTRY_REMEDY_SPLIT,
  GANTRY_REMEDY_EARLIER_RELEASE,
  GANTRY_REMEDY_EARLIER_DELIVERY,
  GANTRY_REMEDY_OVERTIME,
  GANTRY_REMEDY_RUN_FIRST, /* Ahead of all that is not pinned, and pinned there. */
  GANTRY_REMEDY_NEW_DATE,
  GANTRY_N_REMEDY_KINDS,
} GantryRemedyKind;

/* Read-only and reference counted. */
typedef struct
{
  GantryRemedyKind kind;
  GantryProject *project; /* Changed, with @outcome as its plan in force. */
  GantryOutcome *outcome;
  int job; /* In the problem of @outcome. The further lots of a split job follow it. */
  int n_lots;
  GantryMinutes minutes;  /* Of overtime, or by which a date moves; else 0. */
  GantryMinutes lateness; /* Of the job afterwards; 0 when it is on time. */

  /* What becomes of the other jobs. */
  int n_cured;
  int n_later;
  int n_harmed;       /* Of those that finish later, the ones that are then late. */
  GantryMinutes harm; /* The lateness that these gain, added up. */
  GantryCost gain;    /* In weighted lateness over all jobs; negative for a loss. */

  char *action; /* "1 h 5 min of overtime on Mill 2 from Tue 23 Mar 16:00" */
  char *effect; /* "SO-1009 is on time, and nothing else is later." */
} GantryRemedy;

GantryRemedy *gantry_remedy_ref (const GantryRemedy *remedy);
void gantry_remedy_unref (GantryRemedy *remedy);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRemedy, gantry_remedy_unref)

/* "overtime", for JSON. */
const char *gantry_remedy_kind_get_name (GantryRemedyKind kind);

#define GANTRY_WHOLE_PLAN (-1)

/* Tries one kind of remedy for one job at each step, so that its caller can show the first ones
 * early, and can stop. It may be used from any thread, by one at a time. */
typedef struct _GantryRemedySearch GantryRemedySearch;

/* @plan is for @project as it stands. For GANTRY_WHOLE_PLAN it tries the costliest late jobs, and
 * keeps what lessens the lateness of the whole. */
GantryRemedySearch *gantry_remedy_search_new (const GantryProject *project, const GantryPlan *plan,
                                              int job);
void gantry_remedy_search_free (GantryRemedySearch *search);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRemedySearch, gantry_remedy_search_free)

/* FALSE when nothing is left to try. */
gboolean gantry_remedy_search_step (GantryRemedySearch *search);

/* A GPtrArray of the best few GantryRemedy so far, the best first. They are alternatives: each
 * starts from the same plan. */
GPtrArray *gantry_remedy_search_dup_best (const GantryRemedySearch *search);

/* A whole search in one call. */
GPtrArray *gantry_remedies_find (const GantryProject *project, const GantryPlan *plan, int job);
