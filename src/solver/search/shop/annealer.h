/* One thread's annealing of a shop (Kirkpatrick, Gelatt and Vecchi, 1983). Its owner sets the aims
 * and the heat, and decides what to keep. */

#pragma once

#include "solver/search/score.h"
#include "solver/search/shop/energy.h"
#include "solver/search/thread.h"

typedef struct _GantryAnnealer GantryAnnealer;

/* A form of plans, and the moves on it. Each function keeps the annealer's @score, @second_cost and
 * @unspent up to date. */
typedef struct
{
  GantryFeatures handles;
  void (*begin) (GantryAnnealer *annealer); /* Sets its @state and @energy. */
  void (*end) (GantryAnnealer *annealer);
  void (*load) (GantryAnnealer *annealer, const GantryPlan *plan);
  int (*draw_costly_job) (GantryAnnealer *annealer); /* Or -1. */

  /* Tries one move, and takes it if the energy rises by no more than @limit. */
  gboolean (*step) (GantryAnnealer *annealer, double limit);

  void (*keep) (GantryAnnealer *annealer);   /* Copies the plan that it stands on. */
  void (*report) (GantryAnnealer *annealer); /* Reports the copy, unless that has been done. */
} GantryNeighbourhood;

extern const GantryNeighbourhood gantry_schedule_neighbourhood;
extern const GantryNeighbourhood gantry_list_neighbourhood;

struct _GantryAnnealer
{
  GantryThread *thread;
  const GantryScope *scope;
  GantryRandom *random;
  const GantryNeighbourhood *neighbourhood;
  gpointer state;
  GantryEnergy *energy;
  gboolean aimed_anew; /* For the neighbourhood to clear. */

  GantryScore score;
  GantryCost second_cost;
  double temperature;
  gint64 work;
  gint64 unspent;
};

/* It stands on the thread's best plan, in the first neighbourhood that handles the problem. */
GantryAnnealer *gantry_annealer_new (GantryThread *thread);
void gantry_annealer_free (GantryAnnealer *annealer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryAnnealer, gantry_annealer_free)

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
