/* Faults of the project as a whole, and of the rows that describe the shop. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/project/faults-private.h"
#include "model/project/working-time.h"

#define report(inspection, field, ...)                                                             \
  gantry_inspection_report (inspection, field, -1, -1, __VA_ARGS__)

void
gantry_inspection_report (GantryInspection *inspection, GantryField field, int item, int subitem,
                          const char *format, ...)
{
  static const char *const places[GANTRY_N_ROW_KINDS] = {
    N_ ("Calendar “%s”: %s"), N_ ("Setup table “%s”: %s"), N_ ("Machine “%s”: %s"),
    N_ ("Routing “%s”: %s"),  N_ ("Job “%s”: %s"),         N_ ("Crew or tool “%s”: %s"),
    N_ ("Material “%s”: %s"),
  };
  GantryFault fault = { inspection->kind, inspection->row, field, item, subitem };
  va_list arguments;

  va_start (arguments, format);
  fault.message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (fault.row >= 0)
    {
      g_autofree char *sentence = fault.message;
      const char *id = gantry_project_row (inspection->project, fault.kind, fault.row)->id;

      fault.message = g_strdup_printf (_ (places[fault.kind]), id, sentence);
    }
  g_array_append_val (inspection->faults, fault);
}

gboolean
gantry_inspect_moment (GantryInspection *inspection, GantryMoment moment, GantryField field,
                       int item)
{
  gboolean dated = gantry_clock_is_dated (inspection->clock);

  if (moment.kind == GANTRY_MOMENT_NONE)
    return TRUE;
  if (dated != (moment.kind == GANTRY_MOMENT_PLAIN))
    {
      GantryMinutes time = gantry_clock_to_minutes (inspection->clock, moment, GANTRY_DAY_END);

      inspection->furthest_time = MAX (inspection->furthest_time, ABS (time));
      return TRUE;
    }

  g_autofree char *text = gantry_moment_to_string (moment);

  gantry_inspection_report (inspection, field, item, -1,
                            dated ? _ ("“%s” is a plain number, but this project has dates.")
                                  : _ ("“%s” is a date, but this project has no “now”."),
                            text);
  return FALSE;
}

void
gantry_inspect_row (GantryInspection *inspection, GantryRowKind kind, int row)
{
  const char *id = gantry_project_row (inspection->project, kind, row)->id;

  inspection->kind = kind;
  inspection->row = row;
  if (id[0] == '\0')
    report (inspection, GANTRY_FIELD_ID, _ ("It needs a name."));
  else if (gantry_index_find (inspection->index[kind], id) != row)
    report (inspection, GANTRY_FIELD_ID, _ ("Another has the same name."));
}

static void
inspect_periods (GantryInspection *inspection, const GArray *periods, GantryField field)
{
  for (int i = 0; i < (int) periods->len; i++)
    {
      const GantryPeriod *period = &g_array_index (periods, GantryPeriod, i);

      if (period->from.kind == GANTRY_MOMENT_NONE || period->to.kind == GANTRY_MOMENT_NONE)
        gantry_inspection_report (inspection, field, i, -1,
                                  _ ("A period needs a start and an end."));
      else if (gantry_inspect_moment (inspection, period->from, field, i)
               && gantry_inspect_moment (inspection, period->to, field, i)
               && gantry_clock_to_minutes (inspection->clock, period->to, GANTRY_DAY_END)
                          + (period->to.kind != GANTRY_MOMENT_DATE)
                      <= gantry_clock_to_minutes (inspection->clock, period->from,
                                                  GANTRY_DAY_START))
        gantry_inspection_report (inspection, field, i, -1, _ ("A period ends before it starts."));
    }
}

static void
inspect_calendar (GantryInspection *inspection, const GantryCalendar *calendar)
{
  if (!gantry_clock_is_dated (inspection->clock))
    {
      report (inspection, GANTRY_FIELD_SHIFTS, _ ("A project without a “now” has no calendars."));
      return;
    }

  g_autoptr (GArray) spans = gantry_calendar_to_spans (calendar, inspection->clock);

  inspect_periods (inspection, calendar->closed, GANTRY_FIELD_CLOSED);
  inspect_periods (inspection, calendar->open, GANTRY_FIELD_OPEN);
  inspection->furthest_time = MAX (inspection->furthest_time, GANTRY_CALENDAR_HORIZON);
  if (spans->len == 0)
    report (inspection, GANTRY_FIELD_SHIFTS, _ ("It has no working time from now on."));
}

static void
inspect_setup_table (GantryInspection *inspection, const GantrySetupTable *table)
{
  g_autoptr (GHashTable) families = g_hash_table_new (NULL, NULL);
  GantryMinutes longest = table->default_time;

  for (guint i = 0; i < table->changes->len; i++)
    {
      const GantryChange *change = &g_array_index (table->changes, GantryChange, i);

      g_hash_table_add (families, (gpointer) change->from);
      g_hash_table_add (families, (gpointer) change->to);
      longest = MAX (longest, change->time);
    }
  inspection->longest_setup = MAX (inspection->longest_setup, longest);
  if (g_hash_table_size (families) > GANTRY_MAX_TABLE_FAMILIES)
    report (inspection, GANTRY_FIELD_SIZE, _ ("It lists more families than the limit of %d."),
            GANTRY_MAX_TABLE_FAMILIES);
}

static gboolean
dangles (const GantryInspection *inspection, GantryRowKind kind, const char *id)
{
  return id != NULL && gantry_index_find (inspection->index[kind], id) < 0;
}

static void
inspect_machine (GantryInspection *inspection, const GantryMachine *machine)
{
  if (dangles (inspection, GANTRY_ROW_CALENDAR, machine->calendar))
    report (inspection, GANTRY_FIELD_CALENDAR, _ ("There is no calendar “%s”."), machine->calendar);
  if (dangles (inspection, GANTRY_ROW_SETUP_TABLE, machine->setups))
    report (inspection, GANTRY_FIELD_SETUPS, _ ("There is no setup table “%s”."), machine->setups);
  inspect_periods (inspection, machine->down, GANTRY_FIELD_DOWN);
}

/* @last_step holds, for each machine, the last step that was seen to name it. */
static void
inspect_routing (GantryInspection *inspection, const GantryRouting *routing,
                 const GantryStep **last_step)
{
  for (int k = 0; k < (int) routing->steps->len; k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);

      for (int i = 0; i < (int) step->on->len; i++)
        {
          const char *id = g_array_index (step->on, GantryAlternative, i).machine;
          int machine = gantry_index_find (inspection->index[GANTRY_ROW_MACHINE], id);

          if (id == NULL)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d needs a machine."), k + 1);
          else if (machine < 0)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d runs on “%s”, but there is no such machine."),
                                      k + 1, id);
          else if (last_step[machine] == step)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d lists “%s” twice."), k + 1, id);
          else
            last_step[machine] = step;
        }
    }
}

static void
inspect_shop (GantryInspection *inspection)
{
  const GantryProject *project = inspection->project;
  g_autofree const GantryStep **last_step =
      g_new0 (const GantryStep *, gantry_project_count (project, GANTRY_ROW_MACHINE));

  for (GantryRowKind kind = 0; kind < GANTRY_ROW_JOB; kind++)
    for (int i = 0; i < gantry_project_count (project, kind); i++)
      {
        gantry_inspect_row (inspection, kind, i);
        if (kind == GANTRY_ROW_CALENDAR)
          inspect_calendar (inspection, gantry_project_calendar (project, i));
        else if (kind == GANTRY_ROW_SETUP_TABLE)
          inspect_setup_table (inspection, gantry_project_setup_table (project, i));
        else if (kind == GANTRY_ROW_MACHINE)
          inspect_machine (inspection, gantry_project_machine (project, i));
        else
          inspect_routing (inspection, gantry_project_routing (project, i), last_step);
      }
}

static void
inspect_size (GantryInspection *inspection)
{
  const GantryProject *project = inspection->project;
  const struct
  {
    gint64 count;
    int limit;
    const char *message;
  } sizes[] = {
    { gantry_project_count (project, GANTRY_ROW_JOB), GANTRY_MAX_JOBS,
      _ ("There are more jobs than the limit of %d.") },
    { gantry_project_count (project, GANTRY_ROW_MACHINE), GANTRY_MAX_MACHINES,
      _ ("There are more machines than the limit of %d.") },
    { inspection->n_operations, GANTRY_MAX_OPERATIONS,
      _ ("There are more operations than the limit of %d.") },
    { inspection->n_options, GANTRY_MAX_OPTIONS,
      _ ("There are more pairs of an operation and a machine than the limit of %d.") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (sizes); i++)
    if (sizes[i].count > sizes[i].limit)
      report (inspection, GANTRY_FIELD_SIZE, sizes[i].message, sizes[i].limit);

  /* No job of any plan is earlier or later than this. */
  double reach = 2.0 * (double) inspection->furthest_time + inspection->work
                 + (double) inspection->n_operations * (double) inspection->longest_setup;

  if (reach * inspection->weight >= (double) GANTRY_NEVER)
    report (inspection, GANTRY_FIELD_SIZE,
            _ ("The weights and times are too large to add up. Use smaller weights."));
}

static void
clear_fault (gpointer fault)
{
  g_free (((GantryFault *) fault)->message);
}

GArray *
gantry_project_find_faults (const GantryProject *project)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  GantryInspection inspection = {
    .project = project,
    .clock = clock,
    .faults = g_array_new (FALSE, FALSE, sizeof (GantryFault)),
    .row = -1,
  };

  g_array_set_clear_func (inspection.faults, clear_fault);
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    inspection.index[kind] = gantry_project_new_index (project, kind);

  if (project->now.kind == GANTRY_MOMENT_PLAIN)
    report (&inspection, GANTRY_FIELD_NOW, _ ("“Now” must be a date, or be left out."));
  if (!gantry_zone_is_known (project->timezone))
    report (&inspection, GANTRY_FIELD_TIMEZONE,
            _ ("There is no time zone “%s”. Use a name such as Europe/Berlin."), project->timezone);
  inspect_shop (&inspection);
  gantry_inspect_jobs (&inspection);
  inspection.kind = 0;
  inspection.row = -1;
  inspect_size (&inspection);

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    g_hash_table_unref (inspection.index[kind]);
  return inspection.faults;
}
