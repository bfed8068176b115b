/* Finds the longest waits that no plan can keep, by placing each job's tied steps in an empty shop.
 */

#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/building/builder.h"
#include "model/plan/timetable.h"
#include "model/plan/timing.h"

/* Each takes a search through the calendars. */
#define MOST_REPORTED 10

static gboolean
can_be_kept (GantryTimetable *timetable, int first, int n)
{
  g_autofree GantryRequest *requests = g_new0 (GantryRequest, n);

  for (int i = 0; i < n; i++)
    requests[i] = (GantryRequest){ first + i, .flags = GANTRY_PLACE_ALONE };

  gboolean kept = gantry_timetable_place_tied (timetable, requests, n);

  for (int o = first; kept && o < first + n; o++)
    kept = timetable->entries[o].slot.end <= timetable->entries[o].mode->horizon;
  gantry_timetable_undo (timetable, 0);
  return kept;
}

void
gantry_builder_try_longest_waits (GantryBuilder *builder)
{
  const GantryProblem *problem = builder->problem;
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new (problem);

  for (int o = 0; o < problem->n_operations && builder->faults->len < MOST_REPORTED;)
    {
      const GantryOperation *operation = &problem->operations[o];
      int n = operation->state == GANTRY_STATE_OPEN ? gantry_count_tied_steps (operation) : 1;

      if (n > 1 && !can_be_kept (timetable, o, n))
        gantry_builder_report (
            builder, GANTRY_ROW_JOB, problem->jobs[operation->job].row, GANTRY_FIELD_ROUTING, -1,
            NULL,
            _ ("No plan can keep the longest waits from step %d to step %d: a wait, a setup or "
               "closed time always comes between. Lengthen the longest wait, or give the steps "
               "working time in common."),
            operation->step + 1, operation->step + n);
      o += n;
    }
}
