#include "config.h"

#include "cli/import/report.h"
#include "io/spreadsheet/import/questions.h"
#include "model/error.h"
#include "model/wording.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define N_SAMPLES 3

static void
append_form (GString *line, const GantryImportColumn *column)
{
  if (column->form.unit != GANTRY_UNIT_NONE)
    g_string_append_printf (line, ", %s",
                            gantry_aspects[GANTRY_ASPECT_UNIT].terms[column->form.unit].name);
  if (column->form.dates != GANTRY_DATES_NONE)
    g_string_append_printf (line, ", %s",
                            gantry_aspects[GANTRY_ASPECT_DATES].terms[column->form.dates].name);
  if (column->form.mark == GANTRY_MARK_COMMA && column->survey.n_values > 0
      && (column->survey.n_commas > 0 || column->survey.doubtful_number != NULL))
    g_string_append_printf (line, ", %s", _ ("decimal comma"));
}

static void
print_table (const GantryImportTable *table)
{
  g_autofree char *place = gantry_place_word (gantry_place_of_table (table));

  g_print (ngettext ("%s: %s, %u row\n", "%s: %s, %u rows\n", table->rows->len), place,
           _ (gantry_shape_terms[table->shape].label), table->rows->len);
  for (int i = 0; i < table->n_columns && table->rows->len > 0; i++)
    {
      const GantryImportColumn *column = &table->columns[i];
      gboolean in_grid = column->meaning == GANTRY_MEANING_GRID;

      if (column->meaning == GANTRY_MEANING_NONE
          || (in_grid && i != table->first_of[GANTRY_MEANING_GRID]))
        continue;

      g_autofree char *letters = gantry_sheet_name_column (i);
      g_autoptr (GString) line = g_string_new (gantry_meaning_terms[column->meaning].name);

      if (gantry_meaning_get_type (column->meaning, table->shape) != GANTRY_VALUE_TEXT)
        append_form (line, column);
      g_print ("  %s%s = %s\n", *column->title != '\0' ? column->title : letters,
               in_grid ? ", …" : "", line->str);
    }
}

void
gantry_cli_print_tables (const GantryImport *import)
{
  for (guint i = 0; i < import->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (import->tables, i);

      if (table->shape != GANTRY_SHAPE_NONE)
        print_table (table);
    }
}

static void
print_note (const GantryImport *import, const GantryNote *note)
{
  static const char *const kinds[] = { N_ ("question"), N_ ("fault"), N_ ("warning"), N_ ("note") };
  g_autofree char *place = gantry_place_word (note->place);

  g_printerr ("%s%s%s: %s\n", place, *place != '\0' ? ": " : "", _ (kinds[note->kind]),
              note->message);
  if (note->kind == GANTRY_NOTE_QUESTION && note->place.row == GANTRY_NO_ROW)
    {
      g_auto (GStrv) samples = gantry_note_list_samples (note, N_SAMPLES);
      g_autofree char *list = g_strjoinv (" | ", samples);

      if (*list != '\0')
        g_printerr (_ ("  Its cells: %s\n"), g_strdelimit (list, "\n", ' '));
    }
  if (note->offered->len > 0)
    g_printerr ("  %s\n", note->kind < GANTRY_NOTE_WARNING ? _ ("Settle it with one of:")
                                                           : _ ("Choose with one of:"));
  for (guint i = 0; i < note->offered->len; i++)
    {
      g_autofree char *flag = gantry_answer_word_flag (note, i, import->tables);
      g_autofree char *reading = gantry_answer_word (note, i);

      g_printerr ("    %s  # %s\n", flag, reading);
    }
}

static void
print_notes (const GantryImport *import)
{
  fflush (stdout);
  /* What stops the import comes last, where it stays in sight. */
  for (int kind = GANTRY_N_NOTE_KINDS - 1; kind >= 0; kind--)
    {
      const GPtrArray *notes = import->notes.of_kind[kind];
      int n_more = import->notes.counts[kind] - (int) notes->len;

      for (guint i = 0; i < notes->len; i++)
        print_note (import, g_ptr_array_index (notes, i));
      if (n_more > 0)
        g_printerr (
            ngettext ("There is %d more of these.\n", "There are %d more of these.\n", n_more),
            n_more);
      if (kind == GANTRY_NOTE_WARNING && import->n_implied_machines > 0)
        g_printerr ("%s\n", _ ("--machines N gives the number of machines that share the jobs."));
    }
}

static void
print_changes (const GantryImport *import, gboolean remove_missing)
{
  g_autofree char *summary = gantry_import_word_changes (import);

  for (int kind = 0; kind < GANTRY_N_DIFFERENCES; kind++)
    for (guint i = 0; i < import->changes.lines[kind]->len; i++)
      g_print ("%s: %s\n", gantry_difference_get_label (kind),
               (const char *) g_ptr_array_index (import->changes.lines[kind], i));
  g_print ("%s\n", summary);
  if (import->changes.n_jobs[GANTRY_DIFFERENCE_MISSING] > 0)
    g_print ("%s\n", remove_missing ? _ ("Missing jobs are removed.")
                                    : _ ("Missing jobs are kept; --remove-missing removes them."));
}

gboolean
gantry_cli_report_import (const GantryImport *import, const GantryImportOptions *options,
                          GError **error)
{
  print_notes (import);
  if (import->project == NULL)
    return gantry_fail (error,
                        import->notes.counts[GANTRY_NOTE_QUESTION] > 0 ? GANTRY_ERROR_AMBIGUOUS
                                                                       : GANTRY_ERROR_MALFORMED,
                        _ ("Nothing was imported."));
  if (options->into != NULL)
    print_changes (import, options->remove_missing);

  g_autofree char *summary = gantry_import_word_summary (import);

  g_print ("%s\n", summary);
  return TRUE;
}

gboolean
gantry_cli_read_now (const char *text, const char *zone, GantryMoment *now, GError **error)
{
  g_autoptr (GantryClock) clock = gantry_clock_new (gantry_zone_get_present (zone), zone);

  if ((!gantry_moment_parse (text, now, NULL) && !gantry_moment_read (text, clock, now, NULL))
      || now->kind <= GANTRY_MOMENT_PLAIN)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--now takes a time such as 2027-03-22T07:00, not “%s”."), text);
  return TRUE;
}
