/* The moves of the shop search. A move makes its change in an open schedule around one operation,
 * and returns whether it could and the energy rose by no more than @limit. The caller then commits
 * or undoes it. */

#pragma once

#include "solver/search/shop/insertion.h"

/* One thread's context. It owns all but the generator. */
typedef struct
{
  GantrySchedule *schedule;
  GantrySlackTable *table;
  GantryInserter *inserter;
  GantryRandom *random;
  int *link_depth; /* Of each job: more than that of any job that it comes after. */
} GantryMoveContext;

typedef gboolean (*GantryMove) (GantryMoveContext *context, int operation, double limit);

GantryMoveContext *gantry_move_context_new (const GantryScope *scope, GantryRandom *random);
void gantry_move_context_free (GantryMoveContext *context);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryMoveContext, gantry_move_context_free)

/* Moves it a few places along its machine. */
gboolean gantry_move_shift (GantryMoveContext *context, int operation, double limit);

/* Moves it to the most promising place on another machine. */
gboolean gantry_move_transfer (GantryMoveContext *context, int operation, double limit);

/* Trades places with an operation on another machine. */
gboolean gantry_move_exchange (GantryMoveContext *context, int operation, double limit);

/* Moves it, or its run of one family, next to another run of that family or past its neighbours. */
gboolean gantry_move_family (GantryMoveContext *context, int operation, double limit);

/* Puts it back where the previous plan had it. */
gboolean gantry_move_home (GantryMoveContext *context, int operation, double limit);

/* Changes the idle time before its job's last operation. */
gboolean gantry_move_idle (GantryMoveContext *context, int operation, double limit);

/* Takes out its job and a few that are in that job's way, and inserts them again. */
gboolean gantry_move_jobs (GantryMoveContext *context, int operation, double limit);

/* Inserts a job, mostly one that lags, in the places of others, and then those. */
gboolean gantry_move_chain (GantryMoveContext *context, int operation, double limit);
