#include "config.h"

#include "planner/hours.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/project/edits.h"
#include "model/project/working-time.h"
#include "planner/retiming.h"

static gboolean
check_span (GantrySpan *span, GError **error)
{
  if (span->end <= span->start)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("The period must end after it starts."));
  if (span->end <= 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("That period is already past."));
  span->start = MAX (span->start, 0);
  return TRUE;
}

static void
add_period (GArray *periods, const GantryClock *clock, GantrySpan span, const char *note)
{
  GantryPeriod period = {
    .from = gantry_clock_to_moment (clock, span.start),
    .to = gantry_clock_to_moment (clock, span.end),
    .note = gantry_name (note),
  };

  g_array_append_val (periods, period);
}

static gboolean
spans_overlap (GantrySpan a, GantrySpan b)
{
  return a.start < b.end && b.start < a.end;
}

static gboolean
any_overlaps (const GArray *periods, const GantryClock *clock, GantrySpan span)
{
  for (guint i = 0; i < periods->len; i++)
    if (spans_overlap (gantry_period_to_span (&g_array_index (periods, GantryPeriod, i), clock),
                       span))
      return TRUE;
  return FALSE;
}

/* What lies outside @hole stays as the planner wrote it. */
static void
cut_out (GArray *periods, const GantryClock *clock, GantrySpan hole)
{
  for (int i = (int) periods->len - 1; i >= 0; i--)
    {
      GantryPeriod whole = g_array_index (periods, GantryPeriod, i);
      GantryPeriod head = { whole.from, gantry_clock_to_moment (clock, hole.start), whole.note };
      GantryPeriod tail = { gantry_clock_to_moment (clock, hole.end), whole.to, whole.note };
      GantrySpan span = gantry_period_to_span (&whole, clock);

      if (!spans_overlap (span, hole))
        continue;
      g_array_remove_index (periods, i);
      if (span.end > hole.end)
        g_array_insert_val (periods, i, tail);
      if (span.start < hole.start)
        g_array_insert_val (periods, i, head);
    }
}

static int
find_calendar (const GantryProject *project, int machine)
{
  const char *id = gantry_project_machine (project, machine)->calendar;

  return id != NULL ? gantry_project_find (project, GANTRY_ROW_CALENDAR, id) : -1;
}

static gboolean
shares_calendar (const GantryProject *project, int machine)
{
  const char *id = gantry_project_machine (project, machine)->calendar;

  for (int m = 0; m < gantry_project_count (project, GANTRY_ROW_MACHINE); m++)
    if (m != machine && gantry_project_machine (project, m)->calendar == id)
      return TRUE;
  for (int r = 0; r < gantry_project_count (project, GANTRY_ROW_RESOURCE); r++)
    for (guint i = 0; i < gantry_project_resource (project, r)->staff->len; i++)
      if (g_array_index (gantry_project_resource (project, r)->staff, GantryStaff, i).calendar
          == id)
        return TRUE;
  return FALSE;
}

/* A copy of a calendar, named after its @owner. */
static GantryCalendar *
copy_calendar (GantryProject *project, int calendar, const char *owner)
{
  GantryRow *copy = gantry_row_copy (gantry_project_row (project, GANTRY_ROW_CALENDAR, calendar));
  g_autofree char *wish = g_strdup_printf (C_ ("calendar, machine", "%s (%s)"), copy->id, owner);

  copy->id = gantry_project_free_id (project, GANTRY_ROW_CALENDAR, wish);
  return gantry_project_insert (project, calendar + 1, copy);
}

/* The calendar of @machine, for a change that nobody else is to see. */
static GantryCalendar *
edit_own_calendar (GantryProject *project, int machine)
{
  int calendar = find_calendar (project, machine);

  if (!shares_calendar (project, machine))
    return gantry_project_edit (project, GANTRY_ROW_CALENDAR, calendar);

  GantryMachine *owner = gantry_project_edit (project, GANTRY_ROW_MACHINE, machine);
  GantryCalendar *copy = copy_calendar (project, calendar, owner->row.id);

  owner->calendar = copy->row.id;
  return copy;
}

static gboolean
lift_downtime (GantryProject *project, int machine, const GantryClock *clock, GantrySpan span)
{
  if (!any_overlaps (gantry_project_machine (project, machine)->down, clock, span))
    return FALSE;

  GantryMachine *lifted = gantry_project_edit (project, GANTRY_ROW_MACHINE, machine);

  cut_out (lifted->down, clock, span);
  return TRUE;
}

static gboolean
works_throughout (const GantryProject *project, int machine, GantrySpan span)
{
  g_autoptr (GantryProblem) shop = gantry_project_new_empty_shop (project, project->now);

  return shop != NULL
         && gantry_timeline_finish (shop->machines[machine].timeline, span.start,
                                    span.end - span.start)
                == span.end;
}

gboolean
gantry_project_add_downtime (GantryProject *project, int machine, GantrySpan span, const char *note,
                             GError **error)
{
  if (!check_span (&span, error))
    return FALSE;

  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  GantryMachine *stopped = gantry_project_edit (project, GANTRY_ROW_MACHINE, machine);

  add_period (stopped->down, clock, span, note);
  return TRUE;
}

gboolean
gantry_project_add_overtime (GantryProject *project, int machine, GantrySpan span,
                             GantryOvertimeScope scope, const char *note, GError **error)
{
  if (!check_span (&span, error))
    return FALSE;

  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  gboolean lifted = lift_downtime (project, machine, clock, span);
  int calendar = find_calendar (project, machine);

  if (calendar < 0 || works_throughout (project, machine, span))
    return lifted
           || gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("%s already works at that time."),
                           gantry_project_machine (project, machine)->row.id);

  GantryCalendar *hours = scope == GANTRY_OVERTIME_MACHINE
                              ? edit_own_calendar (project, machine)
                              : gantry_project_edit (project, GANTRY_ROW_CALENDAR, calendar);

  add_period (hours->open, clock, span, note);
  return TRUE;
}

/* When a calendar's last shift before @span ends; -1 when it works within @span. */
static GantryMinutes
find_end_of_shift (const GantryCalendar *calendar, const GantryClock *clock, GantrySpan span)
{
  g_autoptr (GArray) shifts = gantry_calendar_to_spans (calendar, clock);
  GantryMinutes end = 0;

  for (guint i = 0; i < shifts->len && g_array_index (shifts, GantrySpan, i).start <= span.start;
       i++)
    end = g_array_index (shifts, GantrySpan, i).end;
  return end > span.start ? -1 : end;
}

void
gantry_project_add_crew_overtime (GantryProject *project, int crew, GantryDecimal amount,
                                  GantrySpan span, const char *note)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  GantryResource *resource = gantry_project_edit (project, GANTRY_ROW_RESOURCE, crew);
  GantryStaff *last = NULL;
  GantryMinutes latest = -1;

  for (guint i = 0; i < resource->staff->len; i++)
    {
      GantryStaff *staff = &g_array_index (resource->staff, GantryStaff, i);
      int calendar = gantry_project_find (project, GANTRY_ROW_CALENDAR, staff->calendar);
      GantryMinutes end =
          calendar >= 0
              ? find_end_of_shift (gantry_project_calendar (project, calendar), clock, span)
              : -1;

      if (end > latest && staff->count >= amount)
        {
          latest = end;
          last = staff;
        }
    }
  if (last == NULL)
    return;

  /* Half a person cannot stay on. */
  GantryDecimal people =
      MIN (GANTRY_DECIMAL (gantry_decimal_ceil_work (amount, 0, 0)), last->count);
  GantryCalendar *hours =
      copy_calendar (project, gantry_project_find (project, GANTRY_ROW_CALENDAR, last->calendar),
                     resource->row.id);

  add_period (hours->open, clock, span, note);
  last->count -= people;
  if (last->count == 0)
    *last = (GantryStaff){ people, hours->row.id };
  else
    g_array_append_vals (resource->staff, &(GantryStaff){ people, hours->row.id }, 1);
}

gboolean
gantry_project_restore_hours (GantryProject *project, int machine, GantrySpan span, GError **error)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  gboolean lifted = lift_downtime (project, machine, clock, span);
  int calendar = find_calendar (project, machine);

  if (calendar < 0
      || !any_overlaps (gantry_project_calendar (project, calendar)->open, clock, span))
    return lifted
           || gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                           _ ("%s has no downtime or overtime at that time."),
                           gantry_project_machine (project, machine)->row.id);

  cut_out (edit_own_calendar (project, machine)->open, clock, span);
  return TRUE;
}
