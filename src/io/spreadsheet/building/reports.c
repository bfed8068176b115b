#include "config.h"

#include "io/spreadsheet/building/reports.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/import/status-words.h"
#include "io/spreadsheet/update/matching.h"
#include "io/spreadsheet/values/words.h"

GArray *
gantry_get_reports (const GantryBuilder *builder, const char *job)
{
  return g_hash_table_lookup (builder->reports, job);
}

void
gantry_add_report (GantryBuilder *builder, const char *job, GantryPlace row, int step)
{
  if (row.table != NULL && !gantry_import_table_has_any (row.table, GANTRY_MEANINGS_OF_PROGRESS))
    return;
  if (gantry_get_reports (builder, job) == NULL)
    g_hash_table_insert (builder->reports, (gpointer) job,
                         g_array_new (FALSE, FALSE, sizeof (GantryReport)));
  g_array_append_vals (gantry_get_reports (builder, job), &(GantryReport){ row, step }, 1);
}

gboolean
gantry_row_has_begun (GantryBuilder *builder, GantryPlace row)
{
  GantryStatus status = gantry_read_row_status (builder->choices, row.table, row.row);

  return status == GANTRY_STATUS_STARTED || status == GANTRY_STATUS_FINISHED
         || strpbrk (gantry_import_table_text (row.table, row.row, GANTRY_MEANING_MADE),
                     "123456789")
                != NULL
         || gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_ACTUAL_START))
         || gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_ACTUAL_END));
}

/* Steps are numbered 1, 2, 3 or 10, 20, 30. */
static gboolean
has_number (int position, const char *text, guint n_steps)
{
  guint64 number = g_ascii_strtoull (text, NULL, 10);

  return (number > n_steps && number % 10 == 0 ? number / 10 : number) == (guint64) position + 1;
}

int
gantry_find_step_of_row (GantryBuilder *builder, GantryPlace row, const GantryRouting *routing,
                         int from)
{
  const char *name = gantry_import_table_text (row.table, row.row, GANTRY_MEANING_OPERATION);
  const char *number = gantry_import_table_text (row.table, row.row, GANTRY_MEANING_SEQUENCE);
  const char *machine =
      gantry_name (gantry_import_table_text (row.table, row.row, GANTRY_MEANING_MACHINE));
  int best = -1, best_score = 0;

  if (*number == '\0' && name[strspn (name, "0123456789")] == '\0')
    number = name;
  for (int k = 0; k < (int) routing->steps->len; k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);
      gboolean named = *name != '\0' && step->name != NULL && gantry_words_equal (step->name, name);
      gboolean runs = gantry_step_runs_on (step, machine);
      gboolean numbered = has_number (k, number, routing->steps->len);
      int score = 8 * named + 4 * runs + 2 * numbered + (k >= from);

      /* A number alone proves nothing against another name or machine. */
      if (score > best_score
          && (named || runs
              || (numbered && machine == NULL
                  && (*name == '\0' || name == number || step->name == NULL))))
        {
          best = k;
          best_score = score;
        }
    }
  if (best < 0)
    gantry_builder_refuse (
        builder, row, _ ("The routing “%s” has no such step, and the row gives no time for it."),
        routing->row.id);
  return best;
}

void
gantry_report_named_steps (GantryBuilder *builder, const GantryRowGroup *group,
                           const GantryRouting *routing)
{
  int first = G_MAXINT, last = -1, step = -1;
  gboolean first_has_begun = FALSE;

  for (guint i = 0; i < group->rows->len; i++)
    {
      GantryPlace row = gantry_row_group_get_cell (group, i, GANTRY_MEANING_JOB);

      step = gantry_find_step_of_row (builder, row, routing, step + 1);
      if (step < 0)
        return;
      gantry_add_report (builder, group->id, row, step);
      if (step < first)
        first_has_begun = gantry_row_has_begun (builder, row);
      first = MIN (first, step);
      last = MAX (last, step);
    }

  /* The list of one work centre ends early too, and says nothing of the steps before it. */
  if (last >= 0 && first > 0 && (first_has_begun || last + 1 == (int) routing->steps->len))
    gantry_add_report (builder, group->id, GANTRY_NOWHERE, first - 1);
}

static gboolean
have_all_begun (GantryBuilder *builder, const GArray *reports)
{
  gboolean any = FALSE;

  for (guint i = 0; reports != NULL && i < reports->len; i++)
    {
      const GantryReport *report = &g_array_index (reports, GantryReport, i);

      if (report->step != GANTRY_WHOLE_JOB && !gantry_row_has_begun (builder, report->row))
        return FALSE;
      any |= report->step != GANTRY_WHOLE_JOB;
    }
  return any;
}

static void
insert_step (GantryRouting *routing, int position, const GantryRouting *source, int index)
{
  const GantryFieldSpec *steps =
      gantry_record_spec_find (gantry_row_spec (GANTRY_ROW_ROUTING), "step");

  gantry_step_copy (gantry_record_insert_item (routing, steps, position),
                    &g_array_index (source->steps, GantryStep, index));
}

void
gantry_add_unlisted_steps (GantryBuilder *builder, GantryRouting *listed,
                           const GantryImportTable *table, const GantryRouting *whole)
{
  if (whole == NULL || listed->steps->len == 0 || builder->own_tables)
    return;

  g_autofree int *map = gantry_match_steps (
      listed, whole, !gantry_import_table_has (table, GANTRY_MEANING_OPERATION));
  GArray *reports = gantry_get_reports (builder, listed->row.id);
  int n_before = MAX (map[0], 0), last = map[listed->steps->len - 1];

  for (guint k = 0; k < listed->steps->len; k++)
    if (map[k] >= 0 && (map[k] < n_before || (last >= 0 && map[k] > last)))
      return;
  if (last >= 0 && have_all_begun (builder, reports))
    for (int k = last + 1; k < (int) whole->steps->len; k++)
      insert_step (listed, -1, whole, k);
  for (int k = 0; k < n_before; k++)
    insert_step (listed, k, whole, k);
  for (guint i = 0; reports != NULL && i < reports->len; i++)
    if (g_array_index (reports, GantryReport, i).step != GANTRY_WHOLE_JOB)
      g_array_index (reports, GantryReport, i).step += n_before;
  if (n_before > 0)
    gantry_add_report (builder, listed->row.id, GANTRY_NOWHERE, n_before - 1);
}
