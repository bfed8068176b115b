#include "config.h"

#include "planner/progress/catch-up.h"

#include <glib/gi18n.h>

#include "model/plan/timing.h"
#include "planner/hours.h"
#include "planner/kept-plans.h"
#include "planner/progress/record.h"
#include "planner/retiming.h"

/* The saved plan, matched to the project as it stands. */
typedef struct
{
  GantryProject *project;
  GantryProblem *problem;
  GantryProblem *then; /* The machines as seen from the plan's now. */
  GantryMinutes age;
  GArray *entries; /* Entry, in the plan's order. */
} Replay;

typedef struct
{
  int operation;
  GantrySlot slot; /* Counted from the project's now. */
} Entry;

static void
replay_clear (Replay *replay)
{
  g_clear_pointer (&replay->problem, gantry_problem_unref);
  g_clear_pointer (&replay->then, gantry_problem_unref);
  g_clear_pointer (&replay->entries, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Replay, replay_clear)

/* Slots that the data no longer allows are left out. */
static void
match_slots (Replay *replay)
{
  const GantrySavedPlan *saved = replay->project->plan;
  g_autoptr (GHashTable) jobs = gantry_project_new_index (replay->project, GANTRY_ROW_JOB);
  g_autoptr (GHashTable) machines = gantry_project_new_index (replay->project, GANTRY_ROW_MACHINE);

  for (guint i = 0; i < saved->slots->len; i++)
    {
      const GantrySavedSlot *slot = &g_array_index (saved->slots, GantrySavedSlot, i);
      int row = gantry_index_find (jobs, slot->job);
      int job = row >= 0 ? replay->problem->job_of_row[row] : -1;

      if (job < 0
          || slot->step >= replay->problem->jobs[job].end - replay->problem->jobs[job].first)
        continue;

      Entry entry = {
        .operation = replay->problem->jobs[job].first + slot->step,
        .slot.machine =
            slot->machine != NULL ? gantry_index_find (machines, slot->machine) : GANTRY_NO_MACHINE,
        .slot.start = slot->start - replay->age,
        .slot.end = slot->end - replay->age,
        .slot.setup_start = slot->setup_start - replay->age,
      };
      const GantryOperation *op = &replay->problem->operations[entry.operation];

      if (op->state != GANTRY_STATE_OPEN)
        entry.slot.machine = op->record.machine;
      else if (op->n_options == 0 ? slot->machine != NULL
                                  : gantry_operation_work_on (op, entry.slot.machine) < 0)
        continue;
      g_array_append_val (replay->entries, entry);
    }
}

/* Leaves no entries when the project has faults. */
static void
replay_init (Replay *replay, GantryProject *project)
{
  replay->project = project;
  replay->problem = gantry_problem_new (project, NULL);
  replay->then = gantry_project_new_empty_shop (project, project->plan->now);
  replay->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  if (replay->problem == NULL || replay->then == NULL)
    return;
  replay->age = gantry_saved_plan_age (project->plan, replay->problem->clock);
  match_slots (replay);
}

/* The minutes that the operation of @entry can be worked on between now and @time. */
static GantryMinutes
work_until (const Replay *replay, const Entry *entry, GantryMinutes time)
{
  int machine = entry->slot.machine;
  const GantryMode *mode =
      gantry_operation_find_option (&replay->problem->operations[entry->operation], machine)->mode;

  if (mode->n_demands > 0)
    return gantry_timeline_worked (mode->run_time, time);
  if (machine == GANTRY_NO_MACHINE)
    return time;

  const GantryTimeline *timeline = replay->then->machines[machine].timeline;

  return gantry_timeline_worked (timeline, time + replay->age)
         - gantry_timeline_worked (timeline, replay->age);
}

/* A step that passes on lots need only have begun. */
static gboolean
is_done_by (const Replay *replay, int operation, GantryMinutes time)
{
  const GantryOperation *op = &replay->problem->operations[operation];
  const GantryProgress *progress = gantry_job_find_progress (
      gantry_project_job (replay->project, replay->problem->jobs[op->job].row), op->step);

  if (progress == NULL || op->transfer > 0)
    return progress != NULL;
  return !progress->running
         && (op->untimed
             || gantry_clock_to_minutes (replay->problem->clock, progress->end, GANTRY_DAY_END)
                        + op->wait
                    <= time);
}

static gboolean
is_over (const Replay *replay, int operation)
{
  const GantryOperation *op = &replay->problem->operations[operation];

  return !gantry_job_find_progress (
              gantry_project_job (replay->project, replay->problem->jobs[op->job].row), op->step)
              ->running;
}

/* By what is recorded so far, the job is at @operation by @time. */
static gboolean
has_arrived (const Replay *replay, int operation, GantryMinutes time)
{
  const GantryProblem *problem = replay->problem;
  const GantryProblemJob *job = &problem->jobs[problem->operations[operation].job];

  for (int i = 0; i < job->n_after; i++)
    if (!is_done_by (replay, problem->jobs[job->after[i]].end - 1, time))
      return FALSE;
  return operation == job->first || is_done_by (replay, operation - 1, time);
}

/* For each machine, the entry of the operation that it is running; -1 for one that the plan does
 * not have, and G_MAXINT for none. What was planned behind that operation has not happened. */
static int *
find_running_entries (const Replay *replay)
{
  const GantryProblem *problem = replay->problem;
  int *running = g_new (int, problem->n_machines);

  for (int m = 0; m < problem->n_machines; m++)
    running[m] = G_MAXINT;
  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].state == GANTRY_STATE_RUNNING
        && problem->operations[o].record.machine != GANTRY_NO_MACHINE)
      running[problem->operations[o].record.machine] = -1;
  for (guint i = 0; i < replay->entries->len; i++)
    {
      const Entry *entry = &g_array_index (replay->entries, Entry, i);

      if (problem->operations[entry->operation].state == GANTRY_STATE_RUNNING
          && entry->slot.machine != GANTRY_NO_MACHINE)
        running[entry->slot.machine] = (int) i;
    }
  return running;
}

void
gantry_project_catch_up_work (GantryProject *project, GantryRoll *roll)
{
  g_auto (Replay) replay = { NULL };

  replay_init (&replay, project);
  if (replay.entries->len == 0)
    return;

  g_autofree int *running = find_running_entries (&replay);

  for (int i = 0; i < (int) replay.entries->len; i++)
    {
      const Entry *entry = &g_array_index (replay.entries, Entry, i);
      const GantryOperation *op = &replay.problem->operations[entry->operation];
      GantrySlot slot = entry->slot;
      int busy_from = slot.machine == GANTRY_NO_MACHINE ? G_MAXINT : running[slot.machine];

      /* A step that the planner marked by hand decides the family over those planned before it. */
      if (op->state != GANTRY_STATE_OPEN && slot.machine != GANTRY_NO_MACHINE)
        gantry_project_record_family (project, replay.problem, slot.machine, entry->operation);
      if (op->state != GANTRY_STATE_OPEN || slot.start >= 0 || i > busy_from
          || !has_arrived (&replay, entry->operation, slot.start))
        continue;

      if (slot.end <= 0
          && (op->step == 0 || op[-1].transfer == 0 || is_over (&replay, entry->operation - 1)))
        {
          gantry_project_record_done (project, replay.problem, entry->operation, slot);
          roll->n_done++;
        }
      else if (busy_from == G_MAXINT)
        {
          gantry_project_record_running (project, replay.problem, entry->operation, slot,
                                         work_until (&replay, entry, slot.end));
          roll->n_running++;
        }
    }
}

static const char *
setup_note (void)
{
  return gantry_name (_ ("Setup under way"));
}

static void
forget_past_setups (const Replay *replay, int machine)
{
  for (int i = (int) gantry_project_machine (replay->project, machine)->down->len - 1; i >= 0; i--)
    {
      const GArray *down = gantry_project_machine (replay->project, machine)->down;
      const GantryPeriod *period = &g_array_index (down, GantryPeriod, i);

      if (period->note == setup_note ()
          && gantry_clock_to_minutes (replay->problem->clock, period->to, GANTRY_DAY_END) <= 0)
        {
          GantryMachine *tidied =
              gantry_project_edit (replay->project, GANTRY_ROW_MACHINE, machine);

          g_array_remove_index (tidied->down, i);
        }
    }
}

/* A setup with a time of its own may be over long before its run. */
static GantryMinutes
find_setup_end (const Replay *replay, const Entry *entry)
{
  const GantryOperation *op = &replay->problem->operations[entry->operation];
  int m = entry->slot.machine;
  GantryMinutes setup =
      gantry_option_setup (replay->problem, op, gantry_operation_find_option (op, m),
                           replay->problem->machines[m].family);

  return gantry_timeline_finish (replay->then->machines[m].timeline,
                                 MAX (entry->slot.setup_start + replay->age, 0), setup)
         - replay->age;
}

/* A machine can only be set up or not, so what is @left of a setup becomes downtime. Where its
 * table charges even within the family, only a running operation is not charged again. */
static void
credit_setup (const Replay *replay, const Entry *entry, GantryMinutes left)
{
  const GantryOperation *op = &replay->problem->operations[entry->operation];
  int index = entry->slot.machine;
  const GantryProblemMachine *machine = &replay->problem->machines[index];
  GantryMinutes repeated = gantry_option_setup (
      replay->problem, op, gantry_operation_find_option (op, index), op->family);

  /* Where crews or materials take part, it cannot be taken to be running before its time. */
  if (repeated > left && gantry_problem_is_basic (replay->problem)
      && has_arrived (replay, entry->operation, 0) && replay->problem->jobs[op->job].release <= 0)
    {
      gantry_project_record_running (replay->project, replay->problem, entry->operation,
                                     (GantrySlot){ .machine = index },
                                     work_until (replay, entry, entry->slot.end));
      return;
    }

  gantry_project_record_family (replay->project, replay->problem, index, entry->operation);
  if (!gantry_problem_is_basic (replay->problem))
    left = MIN (left, gantry_timeline_worked (machine->timeline, find_setup_end (replay, entry)));
  if (left > repeated)
    {
      GantrySpan rest = { 0, gantry_timeline_finish (machine->timeline, 0, left - repeated) };

      gantry_project_add_downtime (replay->project, index, rest, setup_note (), NULL);
    }
}

void
gantry_project_catch_up_setups (GantryProject *project, GantryRoll *roll)
{
  g_auto (Replay) replay = { NULL };

  replay_init (&replay, project);
  if (replay.entries->len == 0 || replay.age <= 0)
    return;

  g_autofree gboolean *seen = g_new0 (gboolean, replay.problem->n_machines);

  for (guint i = 0; i < replay.entries->len; i++)
    {
      const Entry *entry = &g_array_index (replay.entries, Entry, i);
      const GantryOperation *op = &replay.problem->operations[entry->operation];
      int m = entry->slot.machine;

      if (op->state != GANTRY_STATE_OPEN || m == GANTRY_NO_MACHINE || seen[m])
        continue;
      seen[m] = TRUE;

      const GantryProblemMachine *machine = &replay.problem->machines[m];
      GantryMinutes left = work_until (&replay, entry, entry->slot.start);

      if (machine->free == 0 && entry->slot.start >= 0
          && (gantry_problem_is_basic (replay.problem)
                  ? left < gantry_option_setup (
                        replay.problem, op, gantry_operation_find_option (op, m), machine->family)
                  : entry->slot.setup_start < 0))
        {
          credit_setup (&replay, entry, left);
          roll->n_set_up++;
        }
    }
  for (int m = 0; m < replay.problem->n_machines; m++)
    forget_past_setups (&replay, m);
}

GantrySavedPlan *
gantry_project_dup_rest_of_plan (const GantryProject *project)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  g_autoptr (GHashTable) jobs = gantry_project_new_index (project, GANTRY_ROW_JOB);
  GantrySavedPlan *rest = gantry_saved_plan_copy (project->plan);
  GantryMinutes age = gantry_saved_plan_age (rest, clock);

  rest->now = gantry_clock_to_offset_moment (clock, 0);
  rest->origin.lower_bound = GANTRY_NO_BOUND;
  rest->origin.optimal = FALSE;
  g_array_set_size (rest->slots, 0);

  for (guint i = 0; i < project->plan->slots->len; i++)
    {
      GantrySavedSlot slot = g_array_index (project->plan->slots, GantrySavedSlot, i);
      int job = gantry_index_find (jobs, slot.job);

      slot.start = MAX (slot.start - age, 0);
      slot.end = MAX (slot.end - age, 0);
      slot.setup_start = slot.setup_start >= age && slot.setup_start < GANTRY_NEVER
                             ? slot.setup_start - age
                             : GANTRY_NEVER;
      if (job >= 0
          && gantry_job_find_progress (gantry_project_job (project, job), slot.step) == NULL)
        g_array_append_val (rest->slots, slot);
    }
  return rest;
}
