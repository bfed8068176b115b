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

typedef struct
{
  double first_heat;
  gboolean tidying;
} Cooling;

static void
follow_cooling (GantryAnnealer *annealer, Cooling cooling, double progress, GantryCost best)
{
  double passes = (double) annealer->work / annealer->schedule->scope->n_movable;
  double first_heat = CLAMP (passes / MAX (progress, 1e-6) / PASSES_FOR_A_DEGREE, LEAST_FIRST_HEAT,
                             cooling.first_heat);
  double heat = first_heat * pow (LAST_HEAT / first_heat, progress);
  GantryEnergy *energy = annealer->schedule->energy;
  GantryAim aims[2] = { { 1, best - 1 - (GantryCost) (CEILING_DEPTH * heat * energy->mean_work) } };

  if (cooling.tidying)
    aims[0] = (GantryAim){ TIDYING_WEIGHT, best };
  gantry_annealer_aim (annealer, aims);
  gantry_annealer_set_heat (annealer, heat);
  if (!cooling.tidying && progress < FAVOUR_UNTIL
      && gantry_random_unit (annealer->context->random) < FAVOUR_CHANCE)
    gantry_annealer_favour_costly_jobs (annealer);
  if (cooling.tidying)
    {
      energy->setup = energy->aimed_setup + 4 * energy->mean_work / energy->mean_setup;
      energy->flow = energy->aimed_flow + 0.2;
      energy->moved = energy->scope->previous != NULL ? 100 * energy->mean_work : 0;
    }
}

static void
anneal (GantryThread *thread, Cooling cooling)
{
  g_autoptr (GantryAnnealer) annealer = gantry_annealer_new (thread);
  const GantrySchedule *schedule = annealer->schedule;
  GantryScore best = gantry_score_plan (schedule->scope, gantry_thread_get_best (thread));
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
              GantryScore score = gantry_score_plan (schedule->scope, plan);

              n_regroups = progress * N_REGROUPS;
              if (gantry_score_beats (&score, &best))
                {
                  gantry_annealer_load (annealer, plan);
                  best = score;
                }
            }
          follow_cooling (annealer, cooling, progress, best.cost);
          gantry_thread_note (thread, schedule->score.cost);
        }
      if (gantry_annealer_step (annealer) && gantry_score_beats (&schedule->score, &best))
        {
          best = schedule->score;
          gantry_snapshot_take (annealer->snapshot);
        }
      if (annealer->work >= next_report)
        {
          gantry_snapshot_report (annealer->snapshot, thread);
          next_report = annealer->work + REPORT_PASSES * schedule->scope->n_movable;
        }
    }
  gantry_snapshot_report (annealer->snapshot, thread);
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
