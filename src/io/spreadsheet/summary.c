#include "config.h"

#include "io/spreadsheet/summary.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/import.h"
#include "model/wording.h"

/* Seconds that are read as minutes, or minutes as hours, give sixty times the work. */
#define MOST_LIKELY_LOAD 30

typedef struct
{
  int n_jobs;
  int n_machines;
  double minutes;
  GantryMoment first_due;
  GantryMoment last_due;
} Work;

/* Adds the open steps of a job, each on its first machine. Returns whether it has any. */
static gboolean
add_steps (Work *work, const GantryJob *job, const GantryRouting *routing, GHashTable *machines)
{
  gboolean is_open = FALSE;

  for (guint k = 0; k < routing->steps->len; k++)
    {
      const GArray *on = g_array_index (routing->steps, GantryStep, k).on;
      const GantryProgress *progress = gantry_job_find_progress (job, (int) k);

      if (progress != NULL && !progress->running)
        continue;
      is_open = TRUE;
      for (guint i = 0; i < on->len; i++)
        g_hash_table_add (machines, (gpointer) g_array_index (on, GantryAlternative, i).machine);
      if (on->len > 0)
        work->minutes += (double) gantry_alternative_get_work (
            &g_array_index (on, GantryAlternative, 0), GANTRY_DECIMAL_ONE,
            MAX (job->quantity - gantry_job_get_made (job, (int) k), 0));
    }
  return is_open;
}

static Work
measure_work (const GantryProject *project)
{
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  g_autoptr (GHashTable) machines = g_hash_table_new (NULL, NULL);
  Work work = { 0 };

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);
      int routing = gantry_index_find (routings, job->routing);

      if (routing < 0 || job->hold
          || !add_steps (&work, job, gantry_project_routing (project, routing), machines))
        continue;
      work.n_jobs++;
      if (job->due.kind == GANTRY_MOMENT_NONE)
        continue;
      if (work.first_due.kind == GANTRY_MOMENT_NONE || job->due.minutes < work.first_due.minutes)
        work.first_due = job->due;
      if (work.last_due.kind == GANTRY_MOMENT_NONE || job->due.minutes > work.last_due.minutes)
        work.last_due = job->due;
    }
  work.n_machines = (int) g_hash_table_size (machines);
  return work;
}

static GantryPlace
find_unconfirmed_times (const GantryBuilder *builder)
{
  for (guint i = 0; i < builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (builder->tables, i);
      int column = gantry_import_table_has (table, GANTRY_MEANING_EACH)
                       ? table->first_of[GANTRY_MEANING_EACH]
                       : table->first_of[GANTRY_MEANING_TIME];

      if (column != GANTRY_NO_COLUMN && table->shape <= GANTRY_SHAPE_ROUTINGS
          && gantry_choices_find (builder->choices, GANTRY_ASPECT_UNIT, table, column) <= 0)
        return gantry_place_of_column (table, column);
    }
  return GANTRY_NOWHERE;
}

void
gantry_doubt_amount_of_work (GantryBuilder *builder)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (builder->project);
  GantryPlace place = find_unconfirmed_times (builder);
  Work work = measure_work (builder->project);

  if (place.table == NULL || builder->own_tables || work.last_due.kind <= GANTRY_MOMENT_PLAIN)
    return;

  GantryMinutes time = gantry_clock_to_minutes (clock, work.last_due, GANTRY_DAY_END);

  if (time < GANTRY_MINUTES_PER_DAY
      || work.minutes <= MOST_LIKELY_LOAD * (double) time * work.n_machines)
    return;
  gantry_notes_add (builder->notes, GANTRY_NOTE_QUESTION, place,
                    _ ("The work is %.0f times what the machines can do by the last due date. What "
                       "is the unit of these times, and are they for one piece?"),
                    work.minutes / (double) time / work.n_machines);
  gantry_notes_offer (builder->notes, GANTRY_ASPECT_UNIT,
                      1 << GANTRY_UNIT_SECONDS | 1 << GANTRY_UNIT_MINUTES | 1 << GANTRY_UNIT_HOURS);
  if (place.table->columns[place.column].meaning == GANTRY_MEANING_EACH)
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (TIME));
}

char *
gantry_import_word_summary (const GantryImport *import)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (import->project);
  Work work = measure_work (import->project);
  g_autofree char *first = gantry_moment_word (work.first_due, clock);
  g_autofree char *last = gantry_moment_word (work.last_due, clock);
  GString *words = g_string_new (NULL);

  g_string_append_printf (words, ngettext ("%d order", "%d orders", work.n_jobs), work.n_jobs);
  g_string_append_printf (
      g_string_append (words, ", "),
      ngettext ("%.*f h of work on %d machine", "%.*f h of work on %d machines", work.n_machines),
      work.minutes < 600 ? 1 : 0, work.minutes / 60, work.n_machines);
  if (work.last_due.kind != GANTRY_MOMENT_NONE && g_str_equal (first, last))
    g_string_append_printf (g_string_append (words, ", "), _ ("due %s"), last);
  else if (work.last_due.kind != GANTRY_MOMENT_NONE)
    g_string_append_printf (g_string_append (words, ", "), _ ("due %s to %s"), first, last);
  if (import->n_ended > 0)
    g_string_append_printf (g_string_append (words, "; "),
                            ngettext ("%d finished or cancelled, left out",
                                      "%d finished or cancelled, left out", import->n_ended),
                            import->n_ended);
  return g_string_free (words, FALSE);
}

gboolean
gantry_import_lacks_hours (const GantryImport *import)
{
  const GantryProject *project = import->project;

  return project->now.kind != GANTRY_MOMENT_NONE
         && gantry_project_count (project, GANTRY_ROW_MACHINE) > 0
         && gantry_project_count (project, GANTRY_ROW_CALENDAR) == 0;
}

static int
count_operations (const GantryProject *project)
{
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  int count = 0;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      int routing = gantry_index_find (routings, gantry_project_job (project, i)->routing);

      count += routing >= 0 ? (int) gantry_project_routing (project, routing)->steps->len : 0;
    }
  return count;
}

char *
gantry_import_word_size (const GantryImport *import)
{
  int n_jobs = gantry_project_count (import->project, GANTRY_ROW_JOB);
  int n_operations = count_operations (import->project);
  int n_machines = gantry_project_count (import->project, GANTRY_ROW_MACHINE);
  GString *words = g_string_new (NULL);

  g_string_append_printf (words, ngettext ("%d job", "%d jobs", n_jobs), n_jobs);
  g_string_append_printf (g_string_append (words, ", "),
                          ngettext ("%d operation", "%d operations", n_operations), n_operations);
  g_string_append_printf (g_string_append (words, ", "),
                          ngettext ("%d machine", "%d machines", n_machines), n_machines);
  return g_string_free (words, FALSE);
}

char *
gantry_import_word_changes (const GantryImport *import)
{
  const int *n = import->changes.n_jobs;
  GString *words = g_string_new (NULL);

  g_string_append_printf (words, ngettext ("%d new job", "%d new jobs", n[GANTRY_DIFFERENCE_NEW]),
                          n[GANTRY_DIFFERENCE_NEW]);
  g_string_append_printf (g_string_append (words, ", "),
                          ngettext ("%d changed", "%d changed", n[GANTRY_DIFFERENCE_CHANGED]),
                          n[GANTRY_DIFFERENCE_CHANGED]);
  if (n[GANTRY_DIFFERENCE_FINISHED] > 0)
    g_string_append_printf (g_string_append (words, ", "),
                            ngettext ("%d finished", "%d finished", n[GANTRY_DIFFERENCE_FINISHED]),
                            n[GANTRY_DIFFERENCE_FINISHED]);
  if (n[GANTRY_DIFFERENCE_CANCELLED] > 0)
    g_string_append_printf (
        g_string_append (words, ", "),
        ngettext ("%d cancelled", "%d cancelled", n[GANTRY_DIFFERENCE_CANCELLED]),
        n[GANTRY_DIFFERENCE_CANCELLED]);
  g_string_append_printf (g_string_append (words, ", "),
                          ngettext ("%d missing", "%d missing", n[GANTRY_DIFFERENCE_MISSING]),
                          n[GANTRY_DIFFERENCE_MISSING]);
  return g_string_free (words, FALSE);
}
