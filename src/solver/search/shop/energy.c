#include "solver/search/shop/energy.h"

/* A late job counts as much as so many operations' time late, and its minutes only point the way.
 */
static const double TARDY_JOB_OPERATIONS = 4;
static const double TARDY_JOB_SLOPE = 0.02;

/* Among plans of one cost: a late order, in operations; a minute late; a minute less of no margin.
 */
static const double LATE_ORDER_OPERATIONS = 100;
static const double LATENESS_PRICE = 20;
static const double TIGHTNESS_PRICE = 8;

/* The mean setup between neighbours in the list of operations, a fair sample of families. */
static void
measure_operations (GantryEnergy *energy)
{
  const GantryProblem *problem = energy->scope->problem;
  g_autofree int *families = g_new (int, problem->n_machines);
  double work = 0, setup = 0;
  int n = 0, n_setups = 0;

  for (int m = 0; m < problem->n_machines; m++)
    families[m] = problem->machines[m].family;
  for (int i = 0; i < problem->n_operations; i++)
    {
      const GantryOperation *operation = &problem->operations[i];

      if (operation->state != GANTRY_STATE_OPEN)
        continue;
      if (operation->n_options == 0)
        {
          gboolean by_hand = operation->only_option.mode->n_demands > 0;

          work += by_hand ? (double) operation->lead : 0;
          n += by_hand;
          continue;
        }

      int m = operation->options[0].machine;
      GantryMinutes change =
          gantry_option_setup (problem, operation, operation->options, families[m]);

      families[m] = operation->family;
      work += operation->least_work + change;
      setup += change;
      n_setups += change > 0;
      n++;
    }
  energy->mean_work = MAX (work / MAX (n, 1), 1);
  energy->mean_setup = MAX (setup / MAX (n_setups, 1), 1);
}

static double
mean_weight (const GantryProblem *problem)
{
  double sum = 0;
  int n = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    if (problem->jobs[j].due != GANTRY_NO_DUE)
      {
        sum += MAX (problem->jobs[j].weight, problem->jobs[j].earliness_weight);
        n++;
      }
  return MAX (sum / MAX (n, 1), 1);
}

GantryEnergy *
gantry_energy_new (const GantryScope *scope)
{
  GantryEnergy *energy = g_new0 (GantryEnergy, 1);

  energy->scope = scope;
  energy->jobs = g_new0 (GantryJobEnergy, scope->problem->n_jobs);
  energy->mean_weight = mean_weight (scope->problem);
  measure_operations (energy);
  return energy;
}

void
gantry_energy_free (GantryEnergy *energy)
{
  g_free (energy->jobs);
  g_free (energy);
}

double
gantry_energy_scale (const GantryEnergy *energy, GantryObjective objective)
{
  switch (objective)
    {
    case GANTRY_OBJECTIVE_WEIGHTED_TARDINESS:
    case GANTRY_OBJECTIVE_EARLY_TARDY:
      return 1 / energy->mean_weight;
    case GANTRY_OBJECTIVE_TARDY_JOBS:
      return TARDY_JOB_OPERATIONS * energy->mean_work;
    case GANTRY_OBJECTIVE_SETUP_TIME:
      return energy->mean_work / energy->mean_setup;
    default:
      return 1;
    }
}

static void
aim_job (const GantryEnergy *energy, GantryJobEnergy *terms, const GantryProblemJob *job,
         GantryObjective objective, GantryAim aim)
{
  double unit = aim.weight * gantry_energy_scale (energy, objective);

  if (job->due == GANTRY_NO_DUE && objective != GANTRY_OBJECTIVE_MAKESPAN)
    return;

  switch (objective)
    {
    case GANTRY_OBJECTIVE_MAKESPAN:
      terms->ceiling = aim.ceiling;
      terms->over = unit;
      break;
    case GANTRY_OBJECTIVE_MAX_LATENESS:
      if (gantry_scope_aims_at (energy->scope, GANTRY_OBJECTIVE_MAKESPAN))
        {
          terms->due += aim.ceiling;
          terms->late = unit;
          break;
        }
      terms->ceiling = job->due + aim.ceiling;
      terms->over = unit;
      break;
    case GANTRY_OBJECTIVE_EARLY_TARDY:
      terms->early += unit * job->earliness_weight;
      G_GNUC_FALLTHROUGH;
    case GANTRY_OBJECTIVE_WEIGHTED_TARDINESS:
      terms->late += unit * job->weight;
      break;
    case GANTRY_OBJECTIVE_MEAN_TARDINESS:
      terms->late += unit;
      break;
    case GANTRY_OBJECTIVE_TARDY_JOBS:
      terms->tardy += unit;
      terms->late += aim.weight * TARDY_JOB_SLOPE;
      break;
    default:
      break;
    }
}

void
gantry_energy_aim (GantryEnergy *energy, const GantryAim aims[2])
{
  const GantryProblem *problem = energy->scope->problem;
  const GantryObjective objectives[2] = { energy->scope->objective, energy->scope->second };

  energy->aimed_flow = energy->aimed_setup = 0;
  for (int j = 0; j < problem->n_jobs; j++)
    energy->jobs[j] = (GantryJobEnergy){ .due = problem->jobs[j].due, .ceiling = GANTRY_NEVER };

  for (int i = 0; i < 2 && objectives[i] != GANTRY_OBJECTIVE_NONE; i++)
    {
      double unit = aims[i].weight * gantry_energy_scale (energy, objectives[i]);

      if (objectives[i] == GANTRY_OBJECTIVE_MEAN_FLOWTIME)
        energy->aimed_flow = unit;
      if (objectives[i] == GANTRY_OBJECTIVE_SETUP_TIME)
        energy->aimed_setup = unit;
      for (int j = 0; j < problem->n_jobs; j++)
        aim_job (energy, &energy->jobs[j], &problem->jobs[j], objectives[i], aims[i]);
    }
}

void
gantry_energy_aim_at_ties (GantryEnergy *energy)
{
  const GantryScope *scope = energy->scope;

  for (int j = 0; j < scope->problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &scope->problem->jobs[j];
      GantryJobEnergy *terms = &energy->jobs[j];
      double weight = (double) MAX (job->weight, 1) / energy->mean_weight;

      if (job->due == GANTRY_NO_DUE)
        continue;
      terms->tardy += LATE_ORDER_OPERATIONS * energy->mean_work * weight;
      terms->late += LATENESS_PRICE * weight;
      terms->tight = TIGHTNESS_PRICE * weight / (double) scope->safe_margin;
    }
  energy->setup = energy->aimed_setup + 4 * energy->mean_work / energy->mean_setup;
  energy->flow = energy->aimed_flow + 0.2;
  energy->moved = scope->previous != NULL ? 10 * LATE_ORDER_OPERATIONS * energy->mean_work : 0;
}
