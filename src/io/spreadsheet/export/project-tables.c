#include <string.h>

#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/export/sheet-writer.h"

static void
write_unless_zero (GantrySheetWriter *writer, GantryDecimal value)
{
  if (value != 0)
    gantry_write_decimal (writer, value);
  else
    gantry_write_gap (writer, 1);
}

static void
add_project (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (
      workbook, "Project",
      project->spread > 0 ? "Project,Now,Time zone,Spread" : "Project,Now,Time zone");

  gantry_write_row (&writer);
  gantry_write_text (&writer, project->name);
  if (project->now.kind == GANTRY_MOMENT_NONE)
    gantry_write_count (&writer, 0);
  else
    gantry_write_exact_moment (&writer, project->now);
  gantry_write_text (&writer, project->timezone);
  write_unless_zero (&writer, project->spread);
}

static void
write_links (GantrySheetWriter *writer, GArray *after)
{
  g_autoptr (GString) list = g_string_new (NULL);
  const char *separator = "; ";

  for (guint i = 0; i < after->len; i++)
    if (strpbrk (g_array_index (after, const char *, i), ";") != NULL)
      separator = "\n";
  for (guint i = 0; i < after->len; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? separator : "",
                            g_array_index (after, const char *, i));
  gantry_write_text (writer, list->str);
}

static void
add_jobs (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (
      workbook, "Jobs",
      "Job,Routing,Quantity,Family,Customer,Release,Due,Weight,Earliness weight,After");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);

      gantry_write_row (&writer);
      gantry_write_text (&writer, job->row.id);
      gantry_write_text (&writer, job->routing);
      gantry_write_decimal (&writer, job->quantity);
      gantry_write_text (&writer, job->family);
      gantry_write_text (&writer, job->customer);
      gantry_write_exact_moment (&writer, job->release);
      gantry_write_exact_moment (&writer, job->due);
      gantry_write_decimal (&writer, job->weight);
      gantry_write_decimal (&writer, job->earliness_weight);
      write_links (&writer, job->after);
    }
}

/* A row for each machine that the step can run on, or one with its lead time. */
static void
write_step (GantrySheetWriter *writer, const GantryRouting *routing, guint position)
{
  const GantryStep *step = &g_array_index (routing->steps, GantryStep, position);

  for (guint i = 0; i < MAX (step->on->len, 1); i++)
    {
      gantry_write_row (writer);
      gantry_write_text (writer, routing->row.id);
      gantry_write_count (writer, position + 1);
      gantry_write_text (writer, step->name);
      if (step->on->len > 0)
        {
          const GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);

          gantry_write_text (writer, on->machine);
          gantry_write_decimal (writer, on->fixed);
          gantry_write_decimal (writer, on->each);
          write_unless_zero (writer, GANTRY_DECIMAL (step->lead));
        }
      else
        {
          gantry_write_gap (writer, 3);
          gantry_write_count (writer, step->lead);
        }
      write_unless_zero (writer, GANTRY_DECIMAL (step->wait));
      gantry_write_family (writer, step->family);
    }
}

static void
add_routings (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer =
      gantry_write_sheet (workbook, "Routings",
                          "Routing,Step,Operation,Machine,Fixed time (min),Time per piece (min),"
                          "Lead time (min),Wait (min),Step family");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    {
      const GantryRouting *routing = gantry_project_routing (project, i);

      for (guint step = 0; step < routing->steps->len; step++)
        write_step (&writer, routing, step);
      if (routing->steps->len == 0)
        {
          gantry_write_row (&writer);
          gantry_write_text (&writer, routing->row.id);
          gantry_write_count (&writer, 0);
        }
    }
}

static void
add_machines (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (
      workbook, "Machines", "Machine,Group,Calendar,Setup table,Initial family");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      const GantryMachine *machine = gantry_project_machine (project, i);

      gantry_write_row (&writer);
      gantry_write_text (&writer, machine->row.id);
      gantry_write_text (&writer, machine->group);
      gantry_write_text (&writer, machine->calendar);
      gantry_write_text (&writer, machine->setups);
      gantry_write_family (&writer, machine->initial);
    }
}

static void
add_setups (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer =
      gantry_write_sheet (workbook, "Setups", "Setup table,From,To,Time (min),Default (min)");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    {
      const GantrySetupTable *table = gantry_project_setup_table (project, i);

      gantry_write_row (&writer);
      gantry_write_text (&writer, table->row.id);
      gantry_write_gap (&writer, 3);
      gantry_write_count (&writer, table->default_time);
      for (guint k = 0; k < table->changes->len; k++)
        {
          const GantryChange *change = &g_array_index (table->changes, GantryChange, k);

          gantry_write_row (&writer);
          gantry_write_text (&writer, table->row.id);
          gantry_write_family (&writer, change->from != NULL ? change->from : "");
          gantry_write_family (&writer, change->to != NULL ? change->to : "");
          gantry_write_count (&writer, change->time);
        }
    }
}

static void
write_shift (GantrySheetWriter *writer, const GantryShift *shift)
{
  static const char *const names[] = { "mon", "tue", "wed", "thu", "fri", "sat", "sun" };
  g_autoptr (GString) days = g_string_new (NULL);
  g_autofree char *from = gantry_time_of_day_to_string (shift->from);
  g_autofree char *to = gantry_time_of_day_to_string (shift->to);

  for (gsize day = 0; day < G_N_ELEMENTS (names); day++)
    if (shift->days & 1u << day)
      g_string_append_printf (days, "%s%s", days->len > 0 ? " " : "", names[day]);
  gantry_write_text (writer, days->str);
  gantry_write_text (writer, from);
  gantry_write_text (writer, to);
}

static void
add_shifts (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (workbook, "Shifts", "Calendar,Days,From,To");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_CALENDAR); i++)
    {
      const GantryCalendar *calendar = gantry_project_calendar (project, i);

      for (guint k = 0; k < MAX (calendar->shifts->len, 1); k++)
        {
          gantry_write_row (&writer);
          gantry_write_text (&writer, calendar->row.id);
          if (k < calendar->shifts->len)
            write_shift (&writer, &g_array_index (calendar->shifts, GantryShift, k));
        }
    }
}

/* @state is NULL for a table without that column. */
static void
write_periods (GantrySheetWriter *writer, const char *owner, const char *state, GArray *periods)
{
  for (guint i = 0; i < periods->len; i++)
    {
      const GantryPeriod *period = &g_array_index (periods, GantryPeriod, i);

      gantry_write_row (writer);
      gantry_write_text (writer, owner);
      if (state != NULL)
        gantry_write_text (writer, state);
      gantry_write_exact_moment (writer, period->from);
      gantry_write_exact_moment (writer, period->to);
      gantry_write_text (writer, period->note);
    }
}

static void
add_exceptions (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer =
      gantry_write_sheet (workbook, "Holidays and overtime", "Calendar,State,From,To,Note");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_CALENDAR); i++)
    {
      const GantryCalendar *calendar = gantry_project_calendar (project, i);

      write_periods (&writer, calendar->row.id, "closed", calendar->closed);
      write_periods (&writer, calendar->row.id, "open", calendar->open);
    }
}

static void
add_downtime (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (workbook, "Downtime", "Machine,From,To,Note");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      const GantryMachine *machine = gantry_project_machine (project, i);

      write_periods (&writer, machine->row.id, NULL, machine->down);
    }
}

static void
begin_record (GantrySheetWriter *writer, const GantryJob *job, int step, const char *state,
              const char *machine, GantryMoment start)
{
  gantry_write_row (writer);
  gantry_write_text (writer, job->row.id);
  gantry_write_count (writer, step + 1);
  gantry_write_text (writer, state);
  gantry_write_text (writer, machine);
  gantry_write_exact_moment (writer, start);
}

static void
add_progress (GantryWorkbook *workbook, const GantryProject *project)
{
  GantrySheetWriter writer = gantry_write_sheet (
      workbook, "Progress and pins", "Job,Step,State,Machine,Start,End,Remaining (min)");

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);

      for (guint k = 0; k < job->progress->len; k++)
        {
          const GantryProgress *progress = &g_array_index (job->progress, GantryProgress, k);

          begin_record (&writer, job, progress->step, progress->running ? "running" : "done",
                        progress->machine, progress->start);
          gantry_write_exact_moment (&writer, progress->end);
          if (progress->running && progress->remaining != GANTRY_NOT_GIVEN)
            gantry_write_count (&writer, progress->remaining);
        }
      for (guint k = 0; k < job->pins->len; k++)
        {
          const GantryPin *pin = &g_array_index (job->pins, GantryPin, k);

          begin_record (&writer, job, pin->step, "pinned", pin->machine, pin->start);
        }
    }
}

GantryWorkbook *
gantry_workbook_from_project (const GantryProject *project)
{
  GantryWorkbook *workbook = gantry_workbook_new ("");

  add_jobs (workbook, project);
  add_routings (workbook, project);
  add_machines (workbook, project);
  add_setups (workbook, project);
  add_shifts (workbook, project);
  add_exceptions (workbook, project);
  add_downtime (workbook, project);
  add_progress (workbook, project);
  gantry_write_detail_tables (workbook, project);
  add_project (workbook, project);
  return workbook;
}
