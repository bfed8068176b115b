/* Puts a whole job into a schedule, by the cheapest route that the slack table can see. An inserter
 * is one thread's scratch space; its slack table and generator must outlive it. */

#pragma once

#include "model/random.h"
#include "solver/search/shop/slack.h"

typedef struct _GantryInserter GantryInserter;

GantryInserter *gantry_inserter_new (const GantrySlackTable *table, GantryRandom *random);
void gantry_inserter_free (GantryInserter *inserter);

/* Links the operations of an absent job. The schedule is settled, and holds every job that this one
 * comes after. The estimated cost of pushing others back is multiplied by @caution. */
void gantry_inserter_insert (GantryInserter *inserter, int job, double caution);

/* About the least energy that inserting @job can add. */
double gantry_inserter_least_energy (const GantryInserter *inserter, int job);

/* Whether it can pay to hold @operation back, and if so the latest start on @machine with which
 * its job is not late. */
gboolean gantry_just_in_time (const GantrySchedule *schedule, int operation, int machine,
                              GantryMinutes *start);
