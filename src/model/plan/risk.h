/* How a plan fares when times are uncertain. Each open operation's work is multiplied by an
 * independent lognormal factor with mean 1, whose coefficient of variation is its spread. Machines
 * and sequences stay as planned, and each operation starts as early as the rules allow, unless it
 * is pinned or held back. */

#pragma once

#include "model/plan/plan.h"
#include "model/random.h"

#define GANTRY_RISK_DEFAULT_RUNS 1000
#define GANTRY_RISK_MOST_RUNS 1000000

/* An order that the plan has on time is at risk when its chance is below this. */
#define GANTRY_RISK_SAFE_CHANCE 0.9

typedef struct
{
  double on_time;    /* From 0 to 1. NAN without a due date. */
  GantryMinutes p50; /* Of its completion. */
  GantryMinutes p90;
} GantryJobRisk;

/* Read-only and reference counted. */
typedef struct
{
  GantryPlan *plan;
  int n_runs;
  GantryJobRisk *jobs;
  double expected[GANTRY_N_OBJECTIVES]; /* As gantry_plan_value() gives them. */
} GantryRisk;

/* Simulates @plan @n_runs times with the spreads of its problem. The same @seed gives the same
 * figures. Safe on any thread. */
GantryRisk *gantry_risk_new (const GantryPlan *plan, int n_runs, guint64 seed);
GantryRisk *gantry_risk_ref (const GantryRisk *risk);
void gantry_risk_unref (GantryRisk *risk);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRisk, gantry_risk_unref)

/* As many runs, up to the default, as take about a second for @plan. */
int gantry_risk_suggest_runs (const GantryPlan *plan);

/* Whether the plan has @job on time, but with less than the safe chance. */
gboolean gantry_risk_threatens (const GantryRisk *risk, int job);

/* Whether any open operation has a spread. */
gboolean gantry_problem_is_uncertain (const GantryProblem *problem);

/* A standard normal deviate, and the factor on work that it stands for. */
double gantry_draw_normal (GantryRandom *random);
double gantry_spread_get_factor (double spread, double normal);
