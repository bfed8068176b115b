#include "config.h"

#include "planner/move.h"

#include <glib/gi18n.h>

#include "planner/comparison.h"
#include "planner/explanation.h"
#include "planner/moving/mover-private.h"
#include "planner/pins.h"
#include "planner/retiming.h"

static char *
word_lateness (const GantryComparison *change)
{
  int n = (int) change->differences[GANTRY_OBJECTIVE_TARDY_JOBS];
  g_autofree char *sum = gantry_comparison_word (change, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS);

  if (n == 0 && sum == NULL)
    return g_strdup (_ ("No change in lateness"));
  if (n == 0)
    return g_strdup_printf (_ ("Lateness %s"), sum);

  g_autofree char *count =
      g_strdup_printf (n > 0 ? ngettext ("%d more job late", "%d more jobs late", n)
                             : ngettext ("%d job fewer late", "%d jobs fewer late", -n),
                       ABS (n));

  if (sum == NULL)
    return g_steal_pointer (&count);
  /* Translators: as in "2 more jobs late, lateness +3 h". */
  return g_strdup_printf (_ ("%s, lateness %s"), count, sum);
}

static char *
word_finish (const GantryComparison *change)
{
  g_autofree char *shift = gantry_comparison_word (change, GANTRY_OBJECTIVE_MAKESPAN);

  if (shift == NULL)
    return g_strdup (_ ("No change in the finish"));
  return g_strdup_printf (_ ("Finish %s"), shift);
}

GantryMove *
gantry_move_new (const GantryPlan *before, const GantryPlan *after, int operation)
{
  g_autoptr (GantryComparison) change = gantry_comparison_new (before, after);
  GantryObjective measure = gantry_problem_default_objective (after->problem);
  GantryCost harm = after->costs[measure] - before->costs[measure];
  GantryMove *move = g_new (GantryMove, 1);

  *move = (GantryMove){
    .operation = operation,
    .slot = after->slots[operation],
    .plan = gantry_plan_ref (after),
    .place = gantry_plan_word_place (after, operation),
    .effect = measure == GANTRY_OBJECTIVE_MAKESPAN ? word_finish (change) : word_lateness (change),
    .harm = (harm > 0) - (harm < 0),
  };
  return move;
}

void
gantry_move_free (GantryMove *move)
{
  gantry_plan_unref (move->plan);
  g_free (move->place);
  g_free (move->effect);
  g_free (move);
}

GantryOutcome *
gantry_project_move (GantryProject *project, const GantryMove *move, GError **error)
{
  const GantryProblem *before = move->plan->problem;

  gantry_project_pin (project, move->plan, move->operation);

  g_autoptr (GantryProblem) problem = gantry_problem_revise (
      before, project, &before->jobs[before->operations[move->operation].job].row, 1, error);

  if (problem == NULL)
    return NULL;
  return gantry_project_adopt_sequences (project, problem, move->plan, error);
}
