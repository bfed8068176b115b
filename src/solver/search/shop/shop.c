#include "solver/search/shop/shop.h"

#include "solver/search/shop/annealer.h"

#include <math.h>

static const double FIRST_HEAT = 1;
static const double LAST_HEAT = 0.02;
static const double REPAIR_HEAT = 0.1;
static const double TIDYING_HEAT = 0.3;

/* A stage starts cooler when it has too few passes over the operations to undo what heat does. */
static const double PASSES_FOR_A_DEGREE = 15000;
static const double LEAST_FIRST_HEAT = 0.08;

/* While tidying, the objective weighs so much that it never gives way. */
static const double TIDYING_WEIGHT = 1e6;

/* A plan is checked in full when it is reported, so reports are this many passes apart. */
static const double REPORT_PASSES = 200;

/* How often in a stage the threads that are behind take up the best plan. */
static const double N_REGROUPS = 10;

/* How far below the best a maximum is aimed, in temperatures. */
static const double CEILING_DEPTH = 2;

/* How much of the time some late jobs are favoured, and until when in the stage. */
static const double FAVOUR_CHANCE = 0.5;
static const double FAVOUR_UNTIL = 0.7;

/* On the way back to the previous plan: the passes between two prices, the factor between them, and
 * the first temperature in prices. */
static const double RETURN_PASSES = 200;
static const double RETURN_STEP = 1.15;
static const double RETURN_HEAT = 0.6;

typedef struct
{
  double first_heat;
  gboolean tidying;
} Cooling;

static void
follow_cooling (GantryAnnealer *annealer, Cooling cooling, double progress, GantryCost best)
{
  double passes = (double) annealer->work / annealer->scope->n_movable;
  double first_heat = CLAMP (passes / MAX (progress, 1e-6) / PASSES_FOR_A_DEGREE, LEAST_FIRST_HEAT,
                             cooling.first_heat);
  double heat = first_heat * pow (LAST_HEAT / first_heat, progress);
  GantryEnergy *energy = annealer->energy;
  GantryAim aims[2] = { { 1, best - 1 - (GantryCost) (CEILING_DEPTH * heat * energy->mean_work) } };

  if (cooling.tidying)
    aims[0] = (GantryAim){ TIDYING_WEIGHT, best };
  gantry_annealer_aim (annealer, aims);
  gantry_annealer_set_heat (annealer, heat);
  if (!cooling.tidying && progress < FAVOUR_UNTIL
      && gantry_random_unit (annealer->random) < FAVOUR_CHANCE)
    gantry_annealer_favour_costly_jobs (annealer);
  if (cooling.tidying)
    gantry_energy_aim_at_ties (energy);
}

static void
anneal (GantryThread *thread, Cooling cooling)
{
  g_autoptr (GantryAnnealer) annealer = gantry_annealer_new (thread);
  GantryScore best = gantry_score_plan (annealer->scope, gantry_thread_get_best (thread));
  double progress = -1;
  gint64 next_report = 0;
  int n_regroups = 0;

  while (gantry_annealer_spend (annealer))
    {
      if (progress != gantry_thread_get_progress (thread))
        {
          progress = gantry_thread_get_progress (thread);
          if (progress * N_REGROUPS >= n_regroups + 1)
            {
              const GantryPlan *plan = gantry_thread_get_best (thread);
              GantryScore score = gantry_score_plan (annealer->scope, plan);

              n_regroups = progress * N_REGROUPS;
              if (gantry_score_beats (&score, &best))
                {
                  annealer->neighbourhood->load (annealer, plan);
                  best = score;
                }
            }
          follow_cooling (annealer, cooling, progress, best.cost);
          gantry_thread_note (thread, annealer->score.cost);
        }
      if (gantry_annealer_step (annealer) && gantry_score_beats (&annealer->score, &best))
        {
          best = annealer->score;
          annealer->neighbourhood->keep (annealer);
        }
      if (annealer->work >= next_report)
        {
          annealer->neighbourhood->report (annealer);
          next_report = annealer->work + REPORT_PASSES * annealer->scope->n_movable;
        }
    }
  annealer->neighbourhood->report (annealer);
}

void
gantry_shop_search (GantryThread *thread)
{
  anneal (thread, (Cooling){ FIRST_HEAT, FALSE });
}

void
gantry_shop_repair (GantryThread *thread)
{
  anneal (thread, (Cooling){ REPAIR_HEAT, FALSE });
}

void
gantry_shop_tidy (GantryThread *thread)
{
  anneal (thread, (Cooling){ TIDYING_HEAT, TRUE });
}

/* The price of a moved operation rises while the plan is good enough, and falls while it is not. */
void
gantry_shop_return (GantryThread *thread)
{
  g_autoptr (GantryAnnealer) annealer = gantry_annealer_new (thread);
  const GantryScope *scope = annealer->scope;
  GantryScore best = gantry_score_plan (scope, gantry_thread_get_best (thread));
  GantryScore home = gantry_score_plan (scope, scope->previous);
  double gain =
      gantry_energy_scale (annealer->energy, scope->objective) * (double) (home.cost - best.cost);
  double price = MAX (gain / MAX (best.moved, 1), annealer->energy->mean_work / 10);
  gint64 next_pricing = 0;

  if (gantry_thread_get_index (thread) % 2 == 0)
    annealer->neighbourhood->load (annealer, scope->previous);
  while (gantry_annealer_spend (annealer))
    {
      if (annealer->work >= next_pricing)
        {
          double left = 1 - gantry_thread_get_progress (thread);

          price *= annealer->score.cost <= scope->good_enough
                           && annealer->score.conflicts <= best.conflicts
                       ? RETURN_STEP
                       : 1 / RETURN_STEP;
          price =
              CLAMP (price, annealer->energy->mean_work / 100, annealer->energy->mean_work * 1000);
          gantry_annealer_aim (annealer, (GantryAim[2]){ { 1, scope->good_enough } });
          gantry_annealer_set_heat (annealer, LAST_HEAT);
          annealer->temperature = price * (RETURN_HEAT * left + LAST_HEAT);
          annealer->energy->moved = price;
          next_pricing = annealer->work + RETURN_PASSES * scope->n_movable;
        }
      if (gantry_annealer_step (annealer) && gantry_score_beats (&annealer->score, &best))
        {
          best = annealer->score;
          annealer->neighbourhood->keep (annealer);
        }
    }
  annealer->neighbourhood->report (annealer);
}
