#include "io/spreadsheet/paste.h"

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/decoding.h"
#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/values/decision.h"
#include "io/spreadsheet/values/numbers.h"
#include "model/error.h"

GantryWorkbook *
gantry_paste_split (const char *text, GError **error)
{
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_new ("");
  g_autofree char *lines = g_utf8_make_valid (text, -1);

  gantry_unify_line_ends (lines);
  return gantry_csv_read (workbook, lines, '\t', error) ? g_steal_pointer (&workbook) : NULL;
}

static GantrySheetCell
as_cell (const char *text)
{
  return (GantrySheetCell){ *text != '\0' ? GANTRY_CONTENT_TEXT : GANTRY_CONTENT_EMPTY, text };
}

/* NULL when @text is no value of @type. */
static char *
rewrite (const char *text, GantryValueType type, GantryForm form)
{
  GantryDecimal value;
  GantryMoment moment;

  if ((type == GANTRY_VALUE_NUMBER && gantry_read_number (as_cell (text), form, &value))
      || (type == GANTRY_VALUE_DURATION && gantry_read_duration (as_cell (text), form, &value)))
    return gantry_decimal_to_string (value);
  if (type == GANTRY_VALUE_MOMENT && *text != '+'
      && gantry_read_moment (as_cell (text), form, &moment)
      && (moment.kind != GANTRY_MOMENT_PLAIN || gantry_is_bare_number (text)))
    return gantry_moment_to_string (moment);
  return NULL;
}

GStrv
gantry_paste_read_column (const char *const *texts, int n_texts, GantryValueType type,
                          GantryForm form, GError **error)
{
  g_auto (GStrv) cells = g_new0 (char *, n_texts + 1);
  GantrySurvey survey = { .type = type };

  for (int i = 0; i < n_texts; i++)
    {
      cells[i] = g_utf8_make_valid (texts[i], -1);
      if (type != GANTRY_VALUE_TEXT)
        gantry_text_tidy (cells[i]);
      gantry_survey_add (&survey, as_cell (cells[i]));
    }
  gantry_survey_decide (&survey, &form);

  GantryFormDoubt doubt = gantry_survey_find_doubt (&survey, form);

  if (doubt != GANTRY_DOUBT_NONE)
    {
      g_autofree char *question = gantry_survey_word_doubt (&survey, doubt);

      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_AMBIGUOUS, question);
      return NULL;
    }

  for (int i = 0; i < n_texts; i++)
    {
      char *rewritten = rewrite (cells[i], type, form);

      if (rewritten != NULL)
        {
          g_free (cells[i]);
          cells[i] = rewritten;
        }
    }
  return g_steal_pointer (&cells);
}
