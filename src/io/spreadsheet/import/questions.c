#include "config.h"

#include "io/spreadsheet/import/questions.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/values/words.h"

static const GantryAnswer *
get_answer (const GantryNote *note, guint index)
{
  return &g_array_index (note->offered, GantryAnswer, index);
}

char *
gantry_answer_word (const GantryNote *note, guint index)
{
  const GantryAnswer *answer = get_answer (note, index);
  const char *label = _ (gantry_aspects[answer->aspect].terms[answer->value].label);

  if (answer->column == note->place.column || answer->column == GANTRY_NO_COLUMN)
    return g_strdup (label);

  const char *title = note->place.table->columns[answer->column].title;
  g_autofree char *letters = gantry_sheet_name_column (answer->column);

  return g_strdup_printf ("%s: %s", *title != '\0' ? title : letters, label);
}

static int
count_titled (const GPtrArray *tables, const char *title)
{
  int count = 0;

  for (guint i = 0; i < tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (tables, i);

      for (int k = 0; k < table->n_columns; k++)
        count += gantry_words_equal (table->columns[k].title, title);
    }
  return count;
}

void
gantry_answer_choose (const GantryNote *note, guint index, const GPtrArray *tables, GArray *choices)
{
  const GantryAnswer *answer = get_answer (note, index);
  const GantryImportTable *table = note->place.table;
  const char *name = strpbrk (table->name, ":([") == NULL ? table->name : table->signature;

  if (tables->len == 1)
    name = NULL;
  if (answer->aspect == GANTRY_ASPECT_STATUS)
    {
      gantry_choices_set (choices, answer->aspect, NULL, gantry_place_get_cell (note->place).text,
                          answer->value);
      return;
    }
  if (answer->column == GANTRY_NO_COLUMN)
    {
      gantry_choices_set (choices, answer->aspect, name, NULL, answer->value);
      return;
    }

  const char *title = table->columns[answer->column].title;
  g_autofree char *letters = gantry_sheet_name_column (answer->column);

  if (*title != '\0' && strpbrk (title, ":\n") == NULL && count_titled (tables, title) == 1)
    gantry_choices_set (choices, answer->aspect, NULL, title, answer->value);
  else
    gantry_choices_set (choices, answer->aspect, name, letters, answer->value);
}

char *
gantry_answer_word_flag (const GantryNote *note, guint index, const GPtrArray *tables)
{
  g_autoptr (GArray) choices = gantry_choices_new ();

  gantry_answer_choose (note, index, tables, choices);

  const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, 0);
  g_autofree char *argument = gantry_choice_word_argument (choice);
  g_autofree char *quoted = g_shell_quote (argument);

  return g_strdup_printf ("--%s %s", gantry_aspects[choice->aspect].flag,
                          g_regex_match_simple ("^[-\\w.:=]+$", argument, 0, 0) ? argument
                                                                                : quoted);
}

static void
add_sample (GPtrArray *samples, GantryPlace place)
{
  const char *text = gantry_place_get_cell (place).text;

  if (*text != '\0' && !g_ptr_array_find_with_equal_func (samples, text, g_str_equal, NULL))
    g_ptr_array_add (samples, g_strdup (text));
}

GStrv
gantry_note_list_samples (const GantryNote *note, guint max)
{
  GPtrArray *samples = g_ptr_array_new ();
  GantryPlace place = note->place;

  if (place.column != GANTRY_NO_COLUMN && max > 0)
    {
      add_sample (samples, place);
      for (guint i = 0; i < place.table->rows->len && samples->len < max; i++)
        {
          place.row = gantry_import_table_row (place.table, i);
          add_sample (samples, place);
        }
    }
  g_ptr_array_add (samples, NULL);
  return (GStrv) g_ptr_array_free (samples, FALSE);
}
