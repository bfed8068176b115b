/* One thread's annealing of a shop (Kirkpatrick, Gelatt and Vecchi, 1983). Its owner sets the aims
 * and the heat, and decides what to keep. */

#pragma once

#include "solver/search/shop/moves.h"
#include "solver/search/shop/snapshot.h"

#define GANTRY_N_MOVES 8

/* What the search has seen of one kind of move. */
typedef struct
{
  GantryMove move;
  double share; /* Of the work. */
  double work;
} GantryMoveRecord;

typedef struct
{
  GantryThread *thread;
  GantryMoveContext *context;
  GantrySchedule *schedule; /* The context's. */
  GantrySnapshot *snapshot;

  double temperature;
  gint64 work;
  gint64 n_steps;
  gint64 next_refresh;
  int n_moves;
  GantryMoveRecord moves[GANTRY_N_MOVES];
} GantryAnnealer;

/* It stands on the thread's best plan. */
GantryAnnealer *gantry_annealer_new (GantryThread *thread);
void gantry_annealer_free (GantryAnnealer *annealer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryAnnealer, gantry_annealer_free)

void gantry_annealer_load (GantryAnnealer *annealer, const GantryPlan *plan);
void gantry_annealer_aim (GantryAnnealer *annealer, const GantryAim aims[2]);

/* Until the next aim, a few late jobs count many times over. A job that is a day late must often
 * make several shifts' ends at once before anything is gained, and others need time to adapt. */
void gantry_annealer_favour_costly_jobs (GantryAnnealer *annealer);

/* @heat is the temperature in mean operation times. The prices that guide the search fall with it.
 */
void gantry_annealer_set_heat (GantryAnnealer *annealer, double heat);

/* Tries one move and says whether it was taken. */
gboolean gantry_annealer_step (GantryAnnealer *annealer);

/* Spends the work done since the last call, and says whether to go on. */
gboolean gantry_annealer_spend (GantryAnnealer *annealer);
