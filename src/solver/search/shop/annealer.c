#include "solver/search/shop/annealer.h"

#include <math.h>

/* The guiding prices, at a heat of 1. */
static const double FLOW_PRICE = 0.02;
static const double SETUP_PRICE = 0.5;
static const double WORK_PRICE = 0.5;
static const double MOVED_PRICE = 0.3;

static const double FAVOUR = 8;
static const int JOBS_FOR_A_FAVOURITE = 200;

GantryAnnealer *
gantry_annealer_new (GantryThread *thread)
{
  GantryAnnealer *annealer = g_new0 (GantryAnnealer, 1);

  annealer->thread = thread;
  annealer->scope = gantry_thread_get_scope (thread);
  annealer->random = gantry_thread_get_random (thread);
  annealer->neighbourhood = gantry_features_check (annealer->scope->problem->features,
                                                   gantry_schedule_neighbourhood.handles, NULL)
                                ? &gantry_schedule_neighbourhood
                                : &gantry_list_neighbourhood;
  annealer->neighbourhood->begin (annealer);
  annealer->neighbourhood->load (annealer, gantry_thread_get_best (thread));
  return annealer;
}

void
gantry_annealer_free (GantryAnnealer *annealer)
{
  annealer->neighbourhood->end (annealer);
  g_free (annealer);
}

void
gantry_annealer_aim (GantryAnnealer *annealer, const GantryAim aims[2])
{
  gantry_energy_aim (annealer->energy, aims);
  annealer->unspent += annealer->scope->problem->n_jobs;
  annealer->aimed_anew = TRUE;
}

void
gantry_annealer_favour_costly_jobs (GantryAnnealer *annealer)
{
  for (int n = 0; n <= annealer->scope->problem->n_jobs / JOBS_FOR_A_FAVOURITE; n++)
    {
      int job = annealer->neighbourhood->draw_costly_job (annealer);

      if (job < 0)
        return;
      annealer->energy->jobs[job].late *= FAVOUR;
      annealer->energy->jobs[job].tardy *= FAVOUR;
    }
}

void
gantry_annealer_set_heat (GantryAnnealer *annealer, double heat)
{
  GantryEnergy *energy = annealer->energy;

  annealer->temperature = heat * energy->mean_work;
  energy->flow = energy->aimed_flow + FLOW_PRICE * heat;
  energy->setup = energy->aimed_setup + SETUP_PRICE * heat;
  energy->work = WORK_PRICE * heat;
  energy->moved = energy->scope->previous != NULL ? MOVED_PRICE * annealer->temperature : 0;
}

gboolean
gantry_annealer_step (GantryAnnealer *annealer)
{
  /* With the rise to be tolerated drawn first, a bad move can be given up half timed. */
  return annealer->neighbourhood->step (
      annealer, -annealer->temperature * log (1 - gantry_random_unit (annealer->random)));
}

gboolean
gantry_annealer_spend (GantryAnnealer *annealer)
{
  gint64 work = annealer->unspent;

  annealer->unspent = 0;
  annealer->work += work;
  return gantry_thread_spend (annealer->thread, work);
}
