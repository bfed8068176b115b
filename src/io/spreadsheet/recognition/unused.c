/* Says what was left out or guessed at, so that nothing is dropped in silence. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/recognition/recognition.h"

#define ENOUGH_LETTERS 8

/* More cells than headers usually means a separator inside a cell, which shifts all after it. */
static void
refuse_overlong_rows (const GantryImportTable *table, GantryNotes *notes)
{
  int width = gantry_sheet_get_width (table->sheet, table->header_row);

  for (int i = width; i < table->n_columns; i++)
    if (table->columns[i].chosen)
      width = i + 1;
  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace place = { table, gantry_import_table_row (table, i), width };

      if (gantry_sheet_get (table->sheet, place.row, width).content != GANTRY_CONTENT_EMPTY)
        {
          gantry_notes_add (notes, GANTRY_NOTE_FAULT, place,
                            _ ("The row has more cells than the header. A “%c” inside a cell needs "
                               "quotation marks around that cell."),
                            table->workbook->separator);
          gantry_notes_offer (notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (NONE));
        }
    }
}

static void
name_unused_columns (const GantryImportTable *table, GantryNotes *notes)
{
  g_autoptr (GArray) unused = gantry_import_table_find_all (table, GANTRY_MEANING_NONE);
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < unused->len; i++)
    {
      int index = g_array_index (unused, int, i);
      const GantryImportColumn *column = &table->columns[index];
      g_autofree char *letters = gantry_sheet_name_column (index);

      gantry_list_append (names, *column->title != '\0' ? column->title : letters);
    }
  if (unused->len > 0)
    gantry_notes_add (
        notes, GANTRY_NOTE_REMARK, gantry_place_of_table (table),
        ngettext ("This column is not used: %s.", "These columns are not used: %s.", unused->len),
        names->str);
}

static void
name_unused_table (const GantryImportTable *table, GantryNotes *notes)
{
  GantryPlace place = gantry_place_of_table (table);

  if (table->shape_chosen)
    gantry_notes_add (notes, GANTRY_NOTE_REMARK, place, _ ("This table is not used."));
  else if (table->sheet->hidden)
    gantry_notes_add (notes, GANTRY_NOTE_WARNING, place, _ ("This sheet is hidden, and not used."));
  else if (table->header_row == GANTRY_NO_ROW)
    {
      gantry_notes_add (notes, GANTRY_NOTE_WARNING, place,
                        _ ("No row of headers was found, so this table is not used. If it has a "
                           "row of numbers for each job, say what they are."));
      gantry_notes_offer (notes, GANTRY_ASPECT_SHAPE,
                          1 << GANTRY_SHAPE_GRID | 1 << GANTRY_SHAPE_MACHINE_ORDER);
    }
  else
    {
      g_autoptr (GString) names = g_string_new (NULL);

      for (int i = 0; i < table->n_columns; i++)
        if (*table->columns[i].title != '\0')
          gantry_list_append (names, table->columns[i].title);
      gantry_notes_add (notes, GANTRY_NOTE_WARNING, place,
                        _ ("This table is not used, because its headers do not tell what it holds: "
                           "%s."),
                        names->str);
    }
}

/* The first cell that shows how the code page was read. */
static const char *
find_foreign_text (const GantrySheet *sheet)
{
  for (int row = 0; row < sheet->n_rows; row++)
    for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
      if (!g_str_is_ascii (gantry_sheet_get (sheet, row, column).text))
        return gantry_sheet_get (sheet, row, column).text;
  return NULL;
}

/* A few Korean syllables are valid Chinese too. */
static gboolean
is_code_doubtful (const GantryImportTable *table)
{
  g_autoptr (GHashTable) letters = g_hash_table_new (NULL, NULL);
  const GantrySheet *sheet = table->sheet;

  if (!g_str_equal (table->workbook->guessed_code, "CP949"))
    return FALSE;
  for (int row = 0; row < sheet->n_rows && g_hash_table_size (letters) < ENOUGH_LETTERS; row++)
    for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
      for (const char *p = gantry_sheet_get (sheet, row, column).text; *p != '\0';
           p = g_utf8_next_char (p))
        if (g_utf8_get_char (p) >= 0x80)
          g_hash_table_add (letters, GUINT_TO_POINTER (g_utf8_get_char (p)));
  return g_hash_table_size (letters) < ENOUGH_LETTERS;
}

void
gantry_name_unused (GantryRecognition *recognition)
{
  const GantryWorkbook *previous = NULL;

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      const char *code = table->workbook->guessed_code;
      const char *example =
          code != NULL && table->workbook != previous ? find_foreign_text (table->sheet) : NULL;

      if (example != NULL && is_code_doubtful (table))
        gantry_notes_add (recognition->notes, GANTRY_NOTE_QUESTION, gantry_place_of_table (table),
                          _ ("The file is not Unicode, and may be Korean, as in “%s”, or Chinese. "
                             "Choose its encoding: --encoding CP949 or --encoding GB18030."),
                          example);
      else if (example != NULL)
        gantry_notes_add (
            recognition->notes, GANTRY_NOTE_REMARK, gantry_place_of_table (table),
            _ ("The file is not Unicode. Its encoding is taken to be %s, as in “%s”."), code,
            example);
      previous = table->workbook;

      if (table->shape == GANTRY_SHAPE_NONE)
        {
          name_unused_table (table, recognition->notes);
          continue;
        }
      if (table->shape != GANTRY_SHAPE_DETAILS)
        name_unused_columns (table, recognition->notes);
      if (table->workbook->separator != 0 && table->header_row != GANTRY_NO_ROW)
        refuse_overlong_rows (table, recognition->notes);
    }
}
