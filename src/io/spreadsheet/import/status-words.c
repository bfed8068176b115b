#include "io/spreadsheet/import/status-words.h"

#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"

#define MAX_CODE_LENGTH 4

/* "TECO PRT CNF": most such codes say nothing of progress. */
static GantryStatus
read_codes (const char *text)
{
  g_auto (GStrv) codes = g_strsplit_set (text, " ,;", -1);
  GantryStatus status = GANTRY_STATUS_NONE;

  for (char **code = codes; *code != NULL; code++)
    {
      /* "NOT DONE" is no list of codes. */
      if (g_utf8_strlen (*code, -1) > MAX_CODE_LENGTH || g_ascii_strcasecmp (*code, "not") == 0
          || gantry_vocabulary_has (GANTRY_WORD_NO, *code))
        return GANTRY_STATUS_NONE;
      status = MAX (status, gantry_vocabulary_find_status (*code));
    }
  return status;
}

static GantryStatus
read_percentage (const char *text)
{
  char *end;
  double share = g_ascii_strtod (text, &end);

  if (end == text || !g_str_has_suffix (text, "%"))
    return GANTRY_STATUS_NONE;
  return share >= 100 ? GANTRY_STATUS_FINISHED
         : share > 0  ? GANTRY_STATUS_STARTED
                      : GANTRY_STATUS_OPEN;
}

GantryStatus
gantry_read_status (const GArray *choices, const GantryImportColumn *column, const char *text)
{
  if (*text == '\0')
    return GANTRY_STATUS_NONE;

  int chosen = gantry_choices_find_status (choices, text);
  GantryStatus status = chosen > 0 ? (GantryStatus) chosen : gantry_vocabulary_find_status (text);

  if (status != GANTRY_STATUS_NONE)
    return status;

  GantryStatus headed = gantry_vocabulary_find_status (column->plain);

  if (headed > GANTRY_STATUS_OPEN && gantry_vocabulary_has (GANTRY_WORD_YES, text))
    return headed;
  if (headed > GANTRY_STATUS_OPEN && gantry_vocabulary_has (GANTRY_WORD_NO, text))
    return GANTRY_STATUS_OPEN;
  return MAX (read_codes (text), read_percentage (text));
}

GantryStatus
gantry_read_row_status (const GArray *choices, const GantryImportTable *table, int row)
{
  GantryStatus status = GANTRY_STATUS_NONE;

  for (int i = table->first_of[GANTRY_MEANING_STATUS]; i >= 0 && i < table->n_columns; i++)
    if (table->columns[i].meaning == GANTRY_MEANING_STATUS)
      {
        GantryStatus own = gantry_read_status (choices, &table->columns[i],
                                               gantry_sheet_get (table->sheet, row, i).text);

        status = MAX (status, own);
      }
  return status;
}
