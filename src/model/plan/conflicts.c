#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/conflicts.h"
#include "model/plan/timing.h"
#include "model/wording.h"

/* Why @o, which should start at @wanted, cannot. */
static char *
word_cause (const GantryPlan *plan, int o, GantryCause cause, GantryMinutes wanted)
{
  const GantryProblem *problem = plan->problem;
  const GantrySlot *slot = &plan->slots[o];

  if (cause.time <= wanted)
    cause = gantry_find_closure (problem, slot->machine, plan->modes[o], MAX (wanted, 0));

  int blocker = gantry_plan_previous (plan, plan->loads[o]);
  g_autofree char *until = gantry_time_word (problem->clock, cause.time);
  g_autofree char *setup = gantry_span_word (problem->clock, plan->slots[plan->loads[o]].setup);

  switch (cause.kind)
    {
    case GANTRY_CAUSE_SETUP:
    case GANTRY_CAUSE_MACHINE:
      if (blocker < 0 || plan->slots[blocker].end <= wanted)
        return g_strdup_printf (_ ("%s needs a setup of %s first."),
                                problem->machines[cause.index].id, setup);
      g_free (until);
      until = gantry_time_word (problem->clock, plan->slots[blocker].end);
      return g_strdup_printf (_ ("%s is busy with %s until %s."), problem->machines[cause.index].id,
                              problem->jobs[problem->operations[blocker].job].id, until);
    case GANTRY_CAUSE_CLOSED:
    case GANTRY_CAUSE_DOWNTIME:
      return g_strdup_printf (_ ("%s is closed until %s."), problem->machines[cause.index].id,
                              until);
    case GANTRY_CAUSE_ABSENCE:
    case GANTRY_CAUSE_RESOURCE:
      return g_strdup_printf (_ ("%s is not free until %s."), problem->resources[cause.index].id,
                              until);
    case GANTRY_CAUSE_MATERIAL:
      return g_strdup_printf (_ ("There is not enough %s until %s."),
                              problem->materials[cause.index].id, until);
    case GANTRY_CAUSE_UNBROKEN:
      return g_strdup (_ ("It must run unbroken, and would have to pause."));
    case GANTRY_CAUSE_LOAD:
      return g_strdup_printf (_ ("Its load in %s starts at %s."), problem->machines[cause.index].id,
                              until);
    case GANTRY_CAUSE_MAX_WAIT:
      return g_strdup (_ ("The next step could not follow within the longest wait."));
    case GANTRY_CAUSE_NOW:
      return g_strdup (_ ("That time is past."));
    case GANTRY_CAUSE_PIN:
      return g_strdup_printf (_ ("It is pinned to %s."), until);
    case GANTRY_CAUSE_CHOICE:
      return g_strdup (_ ("The plan holds it back."));
    default:
      return g_strdup_printf (_ ("The job is not ready for this step until %s."), until);
    }
}

static char *
explain (const GantryPlan *plan, GantryTimetable *timetable, int o)
{
  const GantryOperation *operation = &plan->problem->operations[o];
  GantryCause cause = gantry_timetable_explain (timetable, o);

  if (gantry_misses_pin (operation, plan->slots[o].start))
    return word_cause (plan, o, cause, operation->pin_start);

  GantryMinutes latest = operation[-1].record.end + operation[-1].max_wait;
  g_autofree char *reason = word_cause (plan, o, cause, latest);
  g_autofree char *time = gantry_time_word (plan->problem->clock, latest);

  return g_strdup_printf (_ ("Its longest wait ends at %s. %s"), time, reason);
}

void
gantry_plan_list_conflicts (GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GantryTimetable) timetable = NULL;
  GArray *conflicts = g_array_new (FALSE, FALSE, sizeof (GantryConflict));

  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].state == GANTRY_STATE_OPEN
        && gantry_is_conflict (&problem->operations[o], plan->slots[o].start))
      {
        if (timetable == NULL)
          timetable = gantry_timetable_new_from_plan (plan);

        GantryConflict conflict = { o, explain (plan, timetable, o) };

        g_array_append_val (conflicts, conflict);
      }
  plan->n_conflicts = (int) conflicts->len;
  plan->conflicts = (GantryConflict *) g_array_free (conflicts, FALSE);
}
