/* What the chart says about the thing under the pointer. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/words.h"
#include "model/wording.h"

static void
add_order (GString *text, const GantryProblem *problem, const GantryProblemJob *job)
{
  g_autofree char *quantity = gantry_number_word (job->quantity);

  /* A benchmark's job is one piece of a routing that nobody named. */
  if (job->routing == NULL || (!gantry_clock_is_dated (problem->clock) && job->customer == NULL))
    return;
  if (job->customer != NULL)
    /* Translators: a quantity, a product and a customer. */
    gantry_lines_add (text, _ ("%s × %s for %s"), quantity, job->routing, job->customer);
  else
    gantry_lines_add (text, _ ("%s × %s"), quantity, job->routing);
}

static void
add_verdict (GString *text, const GantryGantt *gantt, int job)
{
  const GantryPlan *plan = gantt->plan;
  const GantryClock *clock = plan->problem->clock;
  GantryMinutes lateness = gantry_plan_lateness (plan, job);
  g_autofree char *finish = gantry_time_word (clock, plan->completions[job]);

  gantry_lines_add (text, _ ("The job finishes %s"), finish);
  if (gantt->whiskers != NULL && gantt->whiskers[job] != GANTRY_NEVER)
    {
      g_autofree char *likely = gantry_time_word (clock, gantt->whiskers[job]);

      gantry_lines_add (text, _ ("With delays, by %s nine times in ten"), likely);
    }
  if (plan->problem->jobs[job].due == GANTRY_NO_DUE)
    return;

  g_autofree char *due = gantry_due_word (clock, plan->problem->jobs[job].due);
  g_autofree char *margin = gantry_span_word (clock, ABS (lateness));

  if (lateness > 0)
    gantry_lines_add (text, _ ("Due %s: %s late"), due, margin);
  else if (lateness < 0)
    gantry_lines_add (text, _ ("Due %s: %s to spare"), due, margin);
  else
    gantry_lines_add (text, _ ("Due %s: just in time"), due);
}

static void
add_work (GString *text, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantrySlot *slot = &plan->slots[operation];
  g_autofree char *when =
      gantry_interval_word (problem->clock, (GantrySpan){ slot->start, slot->end });

  if (slot->machine == GANTRY_NO_MACHINE)
    {
      gantry_lines_add (text, _ ("%s, %s"), gantry_plan_name_elsewhere (plan, operation), when);
      return;
    }
  /* Translators: a machine and a range of times. */
  gantry_lines_add (text, _ ("%s, %s"), problem->machines[slot->machine].id, when);
  if (problem->operations[operation].state != GANTRY_STATE_OPEN)
    return;

  g_autofree char *setup = gantry_work_word (problem->clock, slot->setup);
  g_autofree char *work = gantry_work_word (
      problem->clock, gantry_operation_work_on (&problem->operations[operation], slot->machine));

  if (slot->setup > 0)
    gantry_lines_add (text, _ ("%s of work, after %s of setup"), work, setup);
  else
    gantry_lines_add (text, _ ("%s of work"), work);
}

static void
add_load (GString *text, const GantryGantt *gantt, int operation)
{
  const GantryPlan *plan = gantt->plan;
  const GantryProblem *problem = plan->problem;
  int n = gantry_gantt_count_load (gantt, operation);
  GantryDecimal room = 0;

  if (n == 1)
    return;

  g_autoptr (GString) jobs = g_string_new (NULL);

  for (int i = 0; i < n; i++)
    {
      const GantryOperation *member =
          &problem->operations[plan->sequence[plan->position[plan->loads[operation]] + i]];

      g_string_append_printf (jobs, "%s%s", i > 0 ? ", " : "", problem->jobs[member->job].id);
      room += member->room;
    }

  g_autofree char *share = gantry_share_word (
      (double) room / (double) problem->machines[plan->slots[operation].machine].capacity);

  gantry_lines_add (text, _ ("One load, %s full: %s"), share, jobs->str);
}

static void
describe_bar (GString *text, const GantryGantt *gantt, int operation)
{
  const GantryProblem *problem = gantt->plan->problem;
  const GantryOperation *step = &problem->operations[operation];
  const GantryProblemJob *job = &problem->jobs[step->job];
  const GantryConflict *conflict = gantry_gantt_find_conflict (gantt, operation);
  int n_steps = job->end - job->first;

  if (step->name != NULL)
    gantry_lines_add (text, _ ("%s, step %d of %d: %s"), job->id, step->step + 1, n_steps,
                      step->name);
  else
    gantry_lines_add (text, _ ("%s, step %d of %d"), job->id, step->step + 1, n_steps);
  add_order (text, problem, job);
  add_work (text, gantt->plan, operation);
  add_load (text, gantt, operation);

  if (step->state != GANTRY_STATE_OPEN)
    gantry_lines_add (text, "%s", step->state == GANTRY_STATE_DONE ? _ ("Done") : _ ("Running"));
  else if (conflict != NULL)
    gantry_lines_add (text, _ ("Its pin is not held: %s"), conflict->reason);
  else if (step->pinned)
    gantry_lines_add (text, "%s",
                      step->pin_start != GANTRY_NO_PIN ? _ ("Pinned to this time")
                                                       : _ ("Pinned to this machine"));
  add_verdict (text, gantt, step->job);
}

static const char *
name_family (const GantryProblem *problem, int family)
{
  return family >= 0 && *problem->families[family] != '\0' ? problem->families[family]
                                                           : _ ("no family");
}

static void
describe_setup (GString *text, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantrySlot *slot = &plan->slots[operation];
  int previous = gantry_plan_previous (plan, operation);
  int from = previous >= 0 && problem->operations[previous].state == GANTRY_STATE_OPEN
                 ? problem->operations[previous].family
                 : problem->machines[slot->machine].family;
  g_autofree char *length = gantry_work_word (problem->clock, slot->setup);

  gantry_lines_add (text, _ ("Setup for %s: %s"),
                    problem->jobs[problem->operations[operation].job].id, length);
  gantry_lines_add (text, _ ("From %s to %s"), name_family (problem, from),
                    name_family (problem, problem->operations[operation].family));
}

static void
describe_job (GString *text, const GantryGantt *gantt, int job)
{
  const GantryPlan *plan = gantt->plan;
  gantry_lines_add (text, "%s", plan->problem->jobs[job].id);
  add_order (text, plan->problem, &plan->problem->jobs[job]);
  add_verdict (text, gantt, job);
}

static void
describe_machine (GString *text, const GantryPlan *plan, int machine)
{
  const GantryProblemMachine *facts = &plan->problem->machines[machine];
  int n_open = 0;

  for (int i = plan->sequence_start[machine]; i < plan->sequence_start[machine + 1]; i++)
    n_open += plan->problem->operations[plan->sequence[i]].state != GANTRY_STATE_DONE;

  gantry_lines_add (text, "%s", facts->id);
  if (facts->group != NULL)
    gantry_lines_add (text, _ ("Group: %s"), facts->group);
  gantry_lines_add (text, ngettext ("%d operation to run", "%d operations to run", n_open), n_open);
}

static void
describe_downtime (GString *text, const GantryGantt *gantt, int machine, GantryMinutes time)
{
  const GantryProblem *problem = gantt->plan->problem;
  const GantrySpan *down = gantry_gantt_find_downtime (gantt, machine, time);

  if (down == NULL)
    return;

  g_autofree char *when = gantry_interval_word (problem->clock, *down);

  gantry_lines_add (text, _ ("%s is down"), problem->machines[machine].id);
  gantry_lines_add (text, "%s", when);
}

static void
describe_fold (GString *text, const GantryGantt *gantt, GantryMinutes start)
{
  GantrySpan fold = { start, gantry_timeline_next_open (gantt->folds, start) };
  g_autofree char *when = gantry_interval_word (gantt->plan->problem->clock, fold);

  gantry_lines_add (text, _ ("Closed %s"), when);
  gantry_lines_add (text, "%s", _ ("Click to show closed time in full"));
}

static void
describe_gutter (GString *text, const GantryGantt *gantt, int row)
{
  if (gantt->rows[row].kind == GANTRY_GANTT_GROUP)
    {
      gantry_gantt_describe_group (text, gantt, row, -1);
      gantry_lines_add (text, "%s", _ ("Click to show its machines"));
    }
  else
    gantry_lines_add (text, _ ("Fold %s into one row"), gantry_gantt_get_row_group (gantt, row));
}

char *
gantry_gantt_describe (const GantryGantt *gantt, const GantryGanttHit *hit)
{
  GString *text = g_string_new (NULL);

  if (hit->kind == GANTRY_HIT_BAR)
    describe_bar (text, gantt, hit->operation);
  else if (hit->kind == GANTRY_HIT_SETUP)
    describe_setup (text, gantt->plan, hit->operation);
  else if (hit->kind == GANTRY_HIT_DUE || (hit->kind == GANTRY_HIT_NAME && hit->job >= 0))
    describe_job (text, gantt, hit->job);
  else if (hit->kind == GANTRY_HIT_NAME)
    describe_machine (text, gantt->plan, hit->machine);
  else if (hit->kind == GANTRY_HIT_DOWN)
    describe_downtime (text, gantt, hit->machine, hit->time);
  else if (hit->kind == GANTRY_HIT_FOLD)
    describe_fold (text, gantt, hit->time);
  else if (hit->kind == GANTRY_HIT_GROUP)
    describe_gutter (text, gantt, hit->row);
  else if (hit->kind == GANTRY_HIT_LEVEL && gantt->rows[hit->row].kind != GANTRY_GANTT_GROUP)
    gantry_gantt_describe_level (text, gantt, hit->row, hit->time);
  else if (hit->kind == GANTRY_HIT_LEVEL)
    gantry_gantt_describe_group (text, gantt, hit->row, hit->time);
  return g_string_free (text, text->len == 0);
}
