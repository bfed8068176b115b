/* Where the shop stands: its now and its zone, what has begun, and what is pinned. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/values/words.h"
#include "model/limits.h"

static void
add_record (GantryBuilder *builder, GantryPlace row, GantryJob *job, int step)
{
  GantryPlace state = gantry_place_of (row, GANTRY_MEANING_STATE);
  int kind = gantry_words_find ("done running pinned", gantry_place_get_cell (state).text);
  GantryProgress progress = {
    .step = step,
    .running = kind == 1,
    .remaining = kind == 1 ? GANTRY_NOT_GIVEN : 0,
    .machine = gantry_take_name (builder, gantry_place_of (row, GANTRY_MEANING_MACHINE)),
  };

  gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_FROM), &progress.start);
  if (progress.running)
    gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_REMAINING),
                               &progress.remaining);
  else
    gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_TO), &progress.end);

  if (kind < 0)
    gantry_builder_refuse (builder, state, _ ("“%s” is none of “done”, “running” and “pinned”."),
                           gantry_place_get_cell (state).text);
  else if (kind == 2)
    gantry_job_set_pin (job, (GantryPin){ step, progress.machine, progress.start });
  else
    gantry_job_set_progress (job, progress);
}

static void
read_record (GantryBuilder *builder, GantryPlace row)
{
  const char *id = gantry_require_name (builder, row, GANTRY_MEANING_JOB);
  const char *number = gantry_require_name (builder, row, GANTRY_MEANING_SEQUENCE);
  int job = gantry_builder_find (builder, GANTRY_ROW_JOB, id);
  guint64 step;

  if (id == NULL || number == NULL)
    return;
  if (job < 0)
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_JOB),
                           _ ("There is no job “%s”."), id);
  else if (!g_ascii_string_to_unsigned (number, 10, 1, GANTRY_MAX_OPERATIONS, &step, NULL))
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_SEQUENCE),
                           _ ("“%s” is not the number of a step."), number);
  else
    add_record (builder, row, gantry_project_edit (builder->project, GANTRY_ROW_JOB, job),
                (int) step - 1);
}

void
gantry_build_progress (GantryBuilder *builder)
{
  gantry_builder_each_row (builder, GANTRY_SHAPE_PROGRESS, read_record);
}

static void
read_project (GantryBuilder *builder, GantryPlace row)
{
  GantryProject *project = builder->project;

  project->name = gantry_take_name (builder, gantry_place_of (row, GANTRY_MEANING_PROJECT));
  project->timezone = gantry_take_name (builder, gantry_place_of (row, GANTRY_MEANING_TIMEZONE));
  gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_NOW), &project->now);
  gantry_read_spread (builder, row);
}

static gboolean
is_all_overdue (const GantryProject *project)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  int n_overdue = 0;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      GantryMoment due = gantry_project_job (project, i)->due;

      if (due.kind == GANTRY_MOMENT_NONE)
        continue;
      if (gantry_clock_to_minutes (clock, due, GANTRY_DAY_END) > 0)
        return FALSE;
      n_overdue++;
    }
  return n_overdue > 0;
}

/* The project to update decides, else the times in the tables, else the project's own table. */
static gboolean
is_undated (const GantryBuilder *builder)
{
  if (builder->old != NULL && gantry_project_count (builder->old, GANTRY_ROW_JOB) > 0)
    return builder->old->now.kind == GANTRY_MOMENT_NONE;
  if (builder->first_dated.table != NULL || builder->first_plain.table != NULL)
    return builder->first_dated.table == NULL;
  return builder->project->now.kind == GANTRY_MOMENT_PLAIN;
}

void
gantry_build_clock (GantryBuilder *builder, GantryMoment now, const char *timezone)
{
  GantryProject *project = builder->project;

  gantry_builder_each_row (builder, GANTRY_SHAPE_PROJECT, read_project);
  if (is_undated (builder))
    {
      project->now = (GantryMoment){ GANTRY_MOMENT_NONE };
      if (builder->first_dated.table != NULL)
        gantry_builder_refuse (builder, builder->first_dated,
                               _ ("This is a date, but the project counts time in plain numbers."));
      else if (builder->old == NULL && !builder->own_tables)
        gantry_notes_add (builder->notes,
                          now.kind != GANTRY_MOMENT_NONE ? GANTRY_NOTE_WARNING : GANTRY_NOTE_REMARK,
                          builder->first_plain,
                          _ ("These times are plain numbers, so the project has no dates and "
                             "counts from 0."));
      return;
    }

  if (builder->first_plain.table != NULL)
    gantry_builder_refuse (builder, builder->first_plain,
                           _ ("This is a plain number, but the project’s other times are dates."));
  if (timezone != NULL)
    project->timezone = gantry_name (timezone);
  if (project->now.kind <= GANTRY_MOMENT_PLAIN && project->timezone == NULL)
    {
      project->timezone = gantry_zone_get_local ();
      if (gantry_zone_local_is_nameless ())
        gantry_builder_warn (builder, GANTRY_NOWHERE,
                             _ ("The computer’s time zone has no name that a project can keep, so "
                                "the project is in UTC."));
    }
  if (now.kind != GANTRY_MOMENT_NONE)
    project->now = now;
  else if (project->now.kind <= GANTRY_MOMENT_PLAIN)
    project->now = gantry_zone_get_present (project->timezone);
  if (builder->old == NULL && !builder->own_tables && is_all_overdue (project))
    gantry_builder_warn (builder, GANTRY_NOWHERE,
                         _ ("Every due date has passed. To plan as of an earlier day, change the "
                            "project’s now."));
}
