/* The jobs to insert first go behind all other work, where they disturb nothing. Each is then
 * brought forward by branch and bound over the places of its steps, first step first, so that every
 * node is a plan that could be used.
 *
 * A backward pass gives each operation its latest start, and a step is tried only where its
 * follower can still keep to that. Positions are tried in order of their end, so the first dive is
 * the greedy fit, and what budget remains goes to beating it. */

#include "planner/insertion.h"

#include "model/error.h"
#include "model/plan/alone.h"
#include "model/plan/timing.h"
#include "planner/comparison.h"
#include "planner/retiming.h"

typedef struct
{
  const GantryProblem *problem;
  GantryLeeway leeway;

  /* For each job. */
  gboolean *waiting; /* Still behind all other work. */
  GantryMinutes *deadlines;

  /* For each operation. */
  GantryMinutes *holds;
  GantryMinutes *pinned_by; /* The latest start that its pin allows, or GANTRY_NEVER. */

  int job; /* The one being brought forward. */
  GantryPlan *best;
  gint64 tries_left;
} Fitting;

typedef struct
{
  int machine;
  int follower; /* The operation that it goes ahead of, or -1 for the end. */
  GantryMinutes end;
} Position;

static void
fitting_clear (Fitting *fitting)
{
  g_free (fitting->waiting);
  g_free (fitting->deadlines);
  g_free (fitting->holds);
  g_free (fitting->pinned_by);
  g_clear_pointer (&fitting->best, gantry_plan_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fitting, fitting_clear)

/* Whether @other has no place yet while @operation is given one. */
static gboolean
is_unplaced (const Fitting *fitting, int other, int operation)
{
  int job = fitting->problem->operations[other].job;

  return job == fitting->job ? other >= operation : fitting->waiting[job];
}

/* When the job must have left @operation, its wait included. */
static GantryMinutes
latest_leave (const Fitting *fitting, int operation, const GantryMinutes *latest)
{
  const GantryProblem *problem = fitting->problem;
  int index = problem->operations[operation].job;
  const GantryProblemJob *job = &problem->jobs[index];

  if (operation + 1 < job->end)
    return latest[operation + 1];

  GantryMinutes leave = fitting->deadlines[index];

  for (int i = 0; i < job->n_followers; i++)
    {
      const GantryProblemJob *follower = &problem->jobs[job->followers[i]];

      if (follower->first_open < follower->end)
        leave = MIN (leave, latest[follower->first_open]);
    }
  return leave;
}

static GantryMinutes
latest_start (const Fitting *fitting, const GantryPlan *plan, int operation,
              const GantryMinutes *latest)
{
  const GantryOperation *op = &fitting->problem->operations[operation];
  int machine = plan->slots[operation].machine;
  GantryMinutes end = latest_leave (fitting, operation, latest) - op->wait;

  if (machine == GANTRY_NO_MACHINE)
    return end - op->lead;

  const GantryTimeline *timeline = fitting->problem->machines[machine].timeline;
  GantryMinutes worked = gantry_timeline_worked (timeline, end);
  int next = gantry_plan_next (plan, operation);

  if (next >= 0)
    worked =
        MIN (worked, gantry_timeline_worked (timeline, latest[next]) - plan->slots[next].setup);
  worked = MAX (worked - gantry_operation_work_on (op, machine), 0);
  return MIN (gantry_timeline_opens (timeline, worked), end);
}

static GantryMinutes *
find_latest_starts (const Fitting *fitting, const GantryPlan *plan)
{
  GantryMinutes *latest = g_new0 (GantryMinutes, fitting->problem->n_operations);

  for (int i = fitting->problem->n_open - 1; i >= 0; i--)
    {
      int o = plan->order[i];

      GantryMinutes start = latest_start (fitting, plan, o, latest);

      latest[o] = MIN (start, fitting->pinned_by[o]);
    }
  return latest;
}

/* Adds the places on one machine, from its end forwards: of two that tie, the later moves less. */
static void
add_places (const Fitting *fitting, const GantryPlan *plan, int operation,
            const GantryOption *option, const GantryMinutes *latest, GArray *places)
{
  const GantryProblem *problem = fitting->problem;
  const GantryOperation *op = &problem->operations[operation];
  const GantryProblemMachine *machine = &problem->machines[option->machine];
  GantryMinutes ready = gantry_plan_ready (plan, operation);
  int first = plan->sequence_start[option->machine];
  Position place = { option->machine, -1 };

  for (int i = plan->sequence_start[option->machine + 1] - 1;; i--)
    {
      int leader = i >= first ? plan->sequence[i] : -1;
      gboolean at_front = leader < 0 || problem->operations[leader].state != GANTRY_STATE_OPEN;

      if (!at_front && is_unplaced (fitting, leader, operation))
        continue;

      place.end =
          gantry_place (problem, op, option, at_front ? machine->free : plan->slots[leader].end,
                        at_front ? machine->family : problem->operations[leader].family, ready)
              .end;
      if (place.follower < 0
          || gantry_timeline_finish (
                 machine->timeline, place.end,
                 gantry_option_setup (problem, &problem->operations[place.follower],
                                      gantry_operation_find_option (
                                          &problem->operations[place.follower], option->machine),
                                      op->family))
                 <= latest[place.follower])
        g_array_append_val (places, place);

      if (at_front || problem->operations[leader].job == fitting->job)
        return;

      /* With no deadline to stop it, it would keep the machine idle until the job arrived. */
      if (fitting->leeway == GANTRY_LEEWAY_ANY && plan->slots[leader].end <= ready)
        return;
      place.follower = leader;
    }
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  GantryMinutes lead = ((const Position *) a)->end - ((const Position *) b)->end;

  return (lead > 0) - (lead < 0);
}

static GArray *
find_places (const Fitting *fitting, const GantryPlan *plan, int operation)
{
  const GantryOperation *op = &fitting->problem->operations[operation];
  g_autofree GantryMinutes *latest = find_latest_starts (fitting, plan);
  GArray *places = g_array_new (FALSE, FALSE, sizeof (Position));

  for (int i = 0; i < op->n_options; i++)
    add_places (fitting, plan, operation, &op->options[i], latest, places);
  g_array_sort (places, compare_places);
  return places;
}

static gboolean
disturbs_others (const Fitting *fitting, const GantryPlan *plan)
{
  for (int job = 0; job < fitting->problem->n_jobs; job++)
    if (plan->completions[job] > fitting->deadlines[job])
      return TRUE;
  for (int i = 0; i < plan->n_conflicts; i++)
    {
      int o = plan->conflicts[i].operation;

      if (plan->slots[o].start > fitting->pinned_by[o])
        return TRUE;
    }
  return FALSE;
}

/* Adds the operations that have no place from @operation on to an @order of @n. */
static void
append_unplaced (const Fitting *fitting, int operation, int *order, int n)
{
  const GantryProblem *problem = fitting->problem;

  for (int i = 0; i < problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &problem->jobs[problem->job_order[i]];

      for (int o = job->first_open; o < job->end; o++)
        if (is_unplaced (fitting, o, operation))
          order[n++] = o;
    }
}

/* @plan with @operation at @place; NULL when that cannot be, or disturbs another job. */
static GantryPlan *
try_place (const Fitting *fitting, const GantryPlan *plan, int operation, const Position *place)
{
  const GantryProblem *problem = fitting->problem;
  g_autofree int *machines = gantry_plan_dup_machines (plan);
  g_autofree int *order = g_new (int, problem->n_open);
  int n = 0;

  for (int i = 0; i < problem->n_open; i++)
    {
      if (plan->order[i] == place->follower)
        order[n++] = operation;
      if (!is_unplaced (fitting, plan->order[i], operation))
        order[n++] = plan->order[i];
    }
  append_unplaced (fitting, place->follower < 0 ? operation : operation + 1, order, n);
  machines[operation] = place->machine;

  g_autoptr (GantryPlan) fitted = gantry_plan_new (problem, order, machines, fitting->holds, NULL);

  return fitted == NULL || disturbs_others (fitting, fitted) ? NULL : g_steal_pointer (&fitted);
}

static gboolean
could_beat_best (const Fitting *fitting, int operation, const Position *place)
{
  GantryMinutes bound = place->end + fitting->problem->operations[operation].wait;

  if (operation + 1 < fitting->problem->jobs[fitting->job].end)
    bound = gantry_problem_earliest_from (fitting->problem, operation + 1, bound);
  return bound < fitting->best->completions[fitting->job];
}

static void
fit_from (Fitting *fitting, const GantryPlan *plan, int operation)
{
  int end = fitting->problem->jobs[fitting->job].end;

  if (plan->completions[fitting->job] < fitting->best->completions[fitting->job])
    {
      gantry_plan_unref (fitting->best);
      fitting->best = gantry_plan_ref (plan);
    }

  while (operation < end && fitting->problem->operations[operation].n_options == 0)
    operation++;
  if (operation == end)
    return;

  g_autoptr (GArray) places = find_places (fitting, plan, operation);

  for (guint i = 0; i < places->len && fitting->tries_left > 0; i++)
    {
      const Position *place = &g_array_index (places, Position, i);

      if (!could_beat_best (fitting, operation, place))
        break;

      g_autoptr (GantryPlan) fitted = try_place (fitting, plan, operation, place);

      fitting->tries_left--;
      if (fitted != NULL)
        fit_from (fitting, fitted, operation + 1);
    }
}

/* Jobs that are inserted later may not undo what it gains. */
static void
bring_forward (Fitting *fitting, int index, gint64 budget)
{
  const GantryProblem *problem = fitting->problem;
  const GantryProblemJob *job = &problem->jobs[index];
  g_autoptr (GantryPlan) start = gantry_plan_ref (fitting->best);

  fitting->job = index;
  fitting->waiting[index] = FALSE;
  fitting->tries_left = budget / MAX (problem->n_open, 1) + 2 * (gint64) (job->end - job->first);
  fit_from (fitting, start, job->first_open);

  fitting->deadlines[index] = fitting->best->completions[index];
  for (int o = job->first_open; o < job->end; o++)
    if (problem->operations[o].pin_start != GANTRY_NO_PIN)
      fitting->pinned_by[o] = fitting->best->slots[o].start;
}

/* What a job waits for moves with it, and whatever waits for a job that moves. */
static void
choose_jobs (Fitting *fitting, const GantryInsertion *insertion)
{
  const GantryProblem *problem = fitting->problem;

  for (int i = 0; i < insertion->n_jobs; i++)
    fitting->waiting[insertion->jobs[i]] = TRUE;
  for (int i = problem->n_jobs - 1; i >= 0; i--)
    {
      int j = problem->job_order[i];

      for (int k = 0; fitting->waiting[j] && k < problem->jobs[j].n_after; k++)
        {
          int part = problem->jobs[j].after[k];

          fitting->waiting[part] |= problem->jobs[part].first_open < problem->jobs[part].end;
        }
    }
  for (int i = 0; i < problem->n_jobs; i++)
    {
      int j = problem->job_order[i];

      for (int k = 0; k < problem->jobs[j].n_after; k++)
        fitting->waiting[j] |= fitting->waiting[problem->jobs[j].after[k]];
    }
}

static void
set_deadlines (Fitting *fitting, const GantryPlan *plan, const GantryPlan *before)
{
  g_autofree int *was = gantry_problem_match_jobs (plan->problem, before->problem);

  for (int job = 0; job < plan->problem->n_jobs; job++)
    {
      GantryMinutes deadline = plan->completions[job];

      if (was[job] >= 0)
        deadline = MAX (deadline, before->completions[was[job]]);
      if (fitting->leeway == GANTRY_LEEWAY_SLACK)
        deadline = MAX (deadline, plan->problem->jobs[job].due);
      if (fitting->leeway == GANTRY_LEEWAY_ANY || fitting->waiting[job])
        deadline = GANTRY_NEVER;
      fitting->deadlines[job] = deadline;
    }
}

/* @plan, with the jobs to insert behind all other work. */
static GantryPlan *
take_out (Fitting *fitting, const GantryPlan *plan, GError **error)
{
  const GantryProblem *problem = fitting->problem;
  g_autofree int *order = g_new (int, problem->n_open + 1);
  g_autofree int *machines = gantry_plan_dup_machines (plan);
  int n = 0;

  for (int i = 0; i < problem->n_open; i++)
    {
      int o = plan->order[i];
      gboolean stays = !fitting->waiting[problem->operations[o].job];
      gboolean pinned = problem->operations[o].pin_start != GANTRY_NO_PIN;

      fitting->pinned_by[o] = stays && pinned ? plan->slots[o].start : GANTRY_NEVER;
      if (stays)
        order[n++] = o;
      else
        fitting->holds[o] = 0;
    }
  append_unplaced (fitting, 0, order, n);
  return gantry_plan_new (problem, order, machines, fitting->holds, error);
}

static gboolean
check_pins (const GantryPlan *before, const GantryPlan *after, GError **error)
{
  for (int i = 0; i < after->n_conflicts; i++)
    {
      int o = after->conflicts[i].operation;

      if (after->slots[o].start > before->slots[o].start)
        return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, "%s", after->conflicts[i].reason);
    }
  return TRUE;
}

/* With everything else where it is, the jobs take the gaps that are left. */
static GantryPlan *
fit_in_gaps (const Fitting *fitting, const GantryPlan *plan)
{
  const GantryProblem *problem = fitting->problem;
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new (problem);
  g_autoptr (GArray) requests = g_array_new (FALSE, FALSE, sizeof (GantryRequest));

  for (int i = 0; i < problem->n_open; i++)
    if (!fitting->waiting[problem->operations[plan->order[i]].job])
      gantry_timetable_put (timetable, plan->order[i], plan->slots[plan->order[i]]);
  for (int i = 0; i < problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &problem->jobs[problem->job_order[i]];

      g_array_set_size (requests, 0);
      for (int o = job->first_open; fitting->waiting[problem->job_order[i]] && o < job->end; o++)
        g_array_append_vals (requests, &(GantryRequest){ o, NULL, GANTRY_PLACE_IN_GAP }, 1);
      if (requests->len > 0
          && !gantry_timetable_place_tied (timetable, (GantryRequest *) requests->data,
                                           (int) requests->len))
        return NULL;
    }
  return gantry_plan_new_from_timetable (timetable, NULL);
}

/* Takes @plan, which may be NULL. Pins may stay missed, but no more may be. */
static void
keep_if_sooner (Fitting *fitting, GantryPlan *plan)
{
  g_autoptr (GantryPlan) tried = plan;
  GantryMinutes gain = 0;

  for (int job = 0; tried != NULL && job < fitting->problem->n_jobs; job++)
    gain += fitting->waiting[job] ? fitting->best->completions[job] - tried->completions[job] : 0;
  if (gain <= 0 || tried->n_conflicts > fitting->best->n_conflicts
      || disturbs_others (fitting, tried))
    return;
  gantry_plan_unref (fitting->best);
  fitting->best = g_steal_pointer (&tried);
}

/* Where crews and materials bind too, a place on a machine says little. The kernel is given the
 * gaps first, and then the jobs at ever earlier times, with the others giving way. */
static GantryPlan *
insert_by_kernel (Fitting *fitting, const GantryPlan *plan, gint64 budget)
{
  const GantryProblem *problem = fitting->problem;
  g_autofree int *order = g_new (int, problem->n_open + 1);
  g_autofree int *machines = gantry_plan_dup_machines (plan);
  int n_tries =
      fitting->leeway == GANTRY_LEEWAY_NONE ? 0 : (int) CLAMP (budget / problem->n_open, 3, 24);
  GantryMinutes last = 0;

  fitting->best = gantry_plan_ref (plan);
  for (int o = 0; o < problem->n_operations; o++)
    {
      gboolean moves = fitting->waiting[problem->operations[o].job];

      fitting->pinned_by[o] = plan->slots[o].start;
      fitting->holds[o] = moves ? 0 : plan->slots[o].start;
      machines[o] = moves ? GANTRY_NO_MACHINE : machines[o];
    }
  keep_if_sooner (fitting, fit_in_gaps (fitting, plan));
  for (int job = 0; job < problem->n_jobs; job++)
    last = MAX (last, fitting->waiting[job] ? fitting->best->completions[job] : 0);
  for (int i = n_tries; i-- > 0;)
    {
      gantry_plan_list_with_jobs_at (plan, fitting->waiting, last * i / n_tries, order);
      keep_if_sooner (
          fitting,
          gantry_plan_new_from_list (
              problem, &(GantryList){ order, machines, fitting->holds, plan->slots }, NULL));
    }
  return g_steal_pointer (&fitting->best);
}

GantryPlan *
gantry_plan_insert (const GantryPlan *plan, const GantryInsertion *insertion, GError **error)
{
  const GantryProblem *problem = plan->problem;
  g_auto (Fitting) fitting = {
    .problem = problem,
    .leeway = insertion->leeway,
    .waiting = g_new0 (gboolean, problem->n_jobs),
    .deadlines = g_new0 (GantryMinutes, problem->n_jobs),
    .holds = gantry_plan_dup_holds (plan),
    .pinned_by = g_new0 (GantryMinutes, problem->n_operations),
    .job = -1,
  };

  choose_jobs (&fitting, insertion);
  set_deadlines (&fitting, plan, insertion->before);
  if (!gantry_problem_is_basic (problem))
    return insert_by_kernel (&fitting, plan, insertion->budget);

  fitting.best = take_out (&fitting, plan, error);
  if (fitting.best == NULL)
    return NULL;

  for (int i = 0; i < problem->n_jobs; i++)
    if (fitting.waiting[problem->job_order[i]])
      bring_forward (&fitting, problem->job_order[i], insertion->budget);
  return check_pins (plan, fitting.best, error) ? g_steal_pointer (&fitting.best) : NULL;
}
