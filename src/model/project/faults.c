/* Lists of faults, and the faults of the project as a whole. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/limits.h"
#include "model/project/faults-private.h"

#define report(inspection, field, ...)                                                             \
  gantry_inspection_report (inspection, field, -1, -1, __VA_ARGS__)

static void
clear_fault (gpointer fault)
{
  g_free (((GantryFault *) fault)->message);
}

GArray *
gantry_faults_new (void)
{
  GArray *faults = g_array_new (FALSE, FALSE, sizeof (GantryFault));

  g_array_set_clear_func (faults, clear_fault);
  return faults;
}

G_GNUC_PRINTF (4, 0)
static void
add_fault (GArray *faults, const GantryProject *project, GantryFault fault, const char *format,
           va_list arguments)
{
  static const char *const places[GANTRY_N_ROW_KINDS] = {
    N_ ("Calendar “%s”: %s"), N_ ("Setup table “%s”: %s"), N_ ("Machine “%s”: %s"),
    N_ ("Routing “%s”: %s"),  N_ ("Job “%s”: %s"),         N_ ("Crew or tool “%s”: %s"),
    N_ ("Material “%s”: %s"),
  };

  fault.message = g_strdup_vprintf (format, arguments);
  if (fault.row >= 0)
    {
      g_autofree char *sentence = fault.message;
      const char *id = gantry_project_row (project, fault.kind, fault.row)->id;

      fault.message = g_strdup_printf (_ (places[fault.kind]), id, sentence);
    }
  g_array_append_val (faults, fault);
}

void
gantry_faults_add (GArray *faults, const GantryProject *project, GantryFault fault,
                   const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  add_fault (faults, project, fault, format, arguments);
  va_end (arguments);
}

void
gantry_inspection_report (GantryInspection *inspection, GantryField field, int item, int subitem,
                          const char *format, ...)
{
  GantryFault fault = { inspection->kind, inspection->row, field, item, subitem };
  va_list arguments;

  va_start (arguments, format);
  add_fault (inspection->faults, inspection->project, fault, format, arguments);
  va_end (arguments);
}

gboolean
gantry_inspection_lacks (const GantryInspection *inspection, GantryRowKind kind, const char *id)
{
  return id != NULL && gantry_index_find (inspection->index[kind], id) < 0;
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
    { gantry_project_count (project, GANTRY_ROW_RESOURCE), GANTRY_MAX_RESOURCES,
      _ ("There are more crews and tools than the limit of %d.") },
    { gantry_project_count (project, GANTRY_ROW_MATERIAL), GANTRY_MAX_MATERIALS,
      _ ("There are more materials than the limit of %d.") },
    { inspection->n_takes, GANTRY_MAX_TAKES,
      _ ("There are more pairs of an operation and a material than the limit of %d.") },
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

GArray *
gantry_project_find_faults (const GantryProject *project)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  GantryInspection inspection = {
    .project = project,
    .clock = clock,
    .faults = gantry_faults_new (),
    .row = -1,
  };

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    inspection.index[kind] = gantry_project_new_index (project, kind);

  if (project->now.kind == GANTRY_MOMENT_PLAIN)
    report (&inspection, GANTRY_FIELD_NOW, _ ("“Now” must be a date, or be left out."));
  if (!gantry_zone_is_known (project->timezone))
    report (&inspection, GANTRY_FIELD_TIMEZONE,
            _ ("There is no time zone “%s”. Use a name such as Europe/Berlin."), project->timezone);
  gantry_inspect_shop (&inspection);
  gantry_inspect_jobs (&inspection);
  inspection.kind = 0;
  inspection.row = -1;
  inspect_size (&inspection);

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    g_hash_table_unref (inspection.index[kind]);
  return inspection.faults;
}
