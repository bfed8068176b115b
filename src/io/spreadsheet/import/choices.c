#include "config.h"

#include "io/spreadsheet/import/choices.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"
#include "model/error.h"

static const GantryTerm unit_terms[] = {
  [GANTRY_UNIT_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_UNIT_SECONDS] = { "seconds", N_ ("Seconds") },
  [GANTRY_UNIT_MINUTES] = { "minutes", N_ ("Minutes") },
  [GANTRY_UNIT_HOURS] = { "hours", N_ ("Hours") },
  [GANTRY_UNIT_DAYS] = { "days", N_ ("Days") },
  [GANTRY_UNIT_WEEKS] = { "weeks", N_ ("Weeks") },
  [GANTRY_UNIT_MINUTES_SECONDS] = { "mm:ss", N_ ("Minutes:seconds") },
};

static const GantryTerm date_terms[] = {
  [GANTRY_DATES_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_DATES_DAY_FIRST] = { "day-first", N_ ("Day first") },
  [GANTRY_DATES_MONTH_FIRST] = { "month-first", N_ ("Month first") },
  [GANTRY_DATES_YEAR_FIRST] = { "year-first", N_ ("Year first") },
  [GANTRY_DATES_SERIAL_1900] = { "serial", N_ ("Excel dates") },
  [GANTRY_DATES_SERIAL_1904] = { "serial-1904", N_ ("Excel dates from 1904") },
  [GANTRY_DATES_PLAIN] = { "plain", N_ ("Plain numbers") },
};

static const GantryTerm mark_terms[] = {
  [GANTRY_MARK_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_MARK_POINT] = { "point", N_ ("Decimal point") },
  [GANTRY_MARK_COMMA] = { "comma", N_ ("Decimal comma") },
};

static const GantryTerm blank_terms[] = {
  [GANTRY_BLANKS_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_BLANKS_OUTSIDE] = { "outside", N_ ("Done outside") },
  [GANTRY_BLANKS_ABOVE] = { "above", N_ ("As the row above") },
};

static const GantryTerm status_terms[GANTRY_N_STATUSES] = {
  [GANTRY_STATUS_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_STATUS_OPEN] = { "open", N_ ("To be planned") },
  [GANTRY_STATUS_STARTED] = { "started", N_ ("Started") },
  [GANTRY_STATUS_HELD] = { "held", N_ ("On hold") },
  [GANTRY_STATUS_FINISHED] = { "finished", N_ ("Finished") },
  [GANTRY_STATUS_CANCELLED] = { "cancelled", N_ ("Cancelled") },
};

static const GantryTerm rows_terms[] = {
  [GANTRY_ROWS_NONE] = { "auto", N_ ("Automatic") },
  [GANTRY_ROWS_STEPS] = { "steps", N_ ("Steps in turn") },
  [GANTRY_ROWS_ALTERNATIVES] = { "alternatives", N_ ("Any one of the machines") },
};

const GantryAspectInfo gantry_aspects[GANTRY_N_ASPECTS] = {
  [GANTRY_ASPECT_MEANING] = { "column", gantry_meaning_terms, GANTRY_N_MEANINGS },
  [GANTRY_ASPECT_UNIT] = { "unit", unit_terms, G_N_ELEMENTS (unit_terms) },
  [GANTRY_ASPECT_DATES] = { "dates", date_terms, G_N_ELEMENTS (date_terms) },
  [GANTRY_ASPECT_MARK] = { "decimal", mark_terms, G_N_ELEMENTS (mark_terms) },
  [GANTRY_ASPECT_BLANKS] = { "no-machine", blank_terms, G_N_ELEMENTS (blank_terms) },
  [GANTRY_ASPECT_STATUS] = { "status", status_terms, GANTRY_N_STATUSES },
  [GANTRY_ASPECT_SHAPE] = { "shape", gantry_shape_terms, GANTRY_N_SHAPES },
  [GANTRY_ASPECT_ROWS] = { "rows", rows_terms, G_N_ELEMENTS (rows_terms) },
  [GANTRY_ASPECT_HEADER_ROW] = { "header-row" },
};

static void
clear_choice (gpointer data)
{
  GantryImportChoice *choice = data;

  g_free (choice->table);
  g_free (choice->column);
}

GArray *
gantry_choices_new (void)
{
  GArray *choices = g_array_new (FALSE, FALSE, sizeof (GantryImportChoice));

  g_array_set_clear_func (choices, clear_choice);
  return choices;
}

GArray *
gantry_choices_copy (const GArray *choices)
{
  GArray *copy = gantry_choices_new ();

  for (guint i = 0; i < choices->len; i++)
    {
      GantryImportChoice choice = g_array_index (choices, GantryImportChoice, i);

      choice.table = g_strdup (choice.table);
      choice.column = g_strdup (choice.column);
      g_array_append_val (copy, choice);
    }
  return copy;
}

void
gantry_choices_set (GArray *choices, GantryAspect aspect, const char *table, const char *column,
                    int value)
{
  GantryImportChoice choice = { aspect, g_strdup (table), g_strdup (column), value };

  /* Two choices for all dates can both hold: one for written dates, one for numbers. */
  for (guint i = choices->len; i-- > 0 && (table != NULL || column != NULL);)
    {
      const GantryImportChoice *old = &g_array_index (choices, GantryImportChoice, i);

      if (old->aspect == aspect && g_strcmp0 (old->table, table) == 0
          && g_strcmp0 (old->column, column) == 0)
        g_array_remove_index (choices, i);
    }
  g_array_append_val (choices, choice);
}

int
gantry_aspect_find_value (GantryAspect aspect, const char *text)
{
  const GantryAspectInfo *info = &gantry_aspects[aspect];
  guint64 number;

  for (int value = 0; value < info->n_terms; value++)
    if (g_ascii_strcasecmp (text, info->terms[value].name) == 0)
      return value;
  if (info->terms == NULL
      && g_ascii_string_to_unsigned (text, 10, 0, GANTRY_MAX_SHEET_ROWS, &number, NULL))
    return (int) number;
  return GANTRY_NO_CHOICE;
}

static gboolean
refuse_value (GantryAspect aspect, const char *text, GError **error)
{
  const GantryAspectInfo *info = &gantry_aspects[aspect];
  g_autoptr (GString) names = g_string_new (NULL);

  if (info->terms == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--%s takes the number of a row, not “%s”."),
                        info->flag, text);
  for (int value = 0; value < info->n_terms; value++)
    g_string_append_printf (names, "%s%s", value > 0 ? ", " : "", info->terms[value].name);
  return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--%s does not know “%s”. It takes: %s."),
                      info->flag, text, names->str);
}

gboolean
gantry_choices_parse (GArray *choices, GantryAspect aspect, const char *argument, GError **error)
{
  const char *equals = strrchr (argument, '=');
  const char *text = equals != NULL ? equals + 1 : argument;
  g_autofree char *target = equals != NULL ? g_strndup (argument, equals - argument) : NULL;
  int value = gantry_aspect_find_value (aspect, text);

  if (aspect == GANTRY_ASPECT_UNIT && gantry_unit_from_word (text) != GANTRY_UNIT_NONE)
    value = gantry_unit_from_word (text);
  if (value == GANTRY_NO_CHOICE)
    return refuse_value (aspect, text, error);
  if (aspect == GANTRY_ASPECT_MEANING && target == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--column takes a header and a meaning, as in --column 'Ship by=due'."));
  if (aspect == GANTRY_ASPECT_STATUS && target == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--status takes a word and its meaning, as in --status Z7=finished."));

  /* A colon inside brackets belongs to the header: "Time (h:mm)". */
  gsize colon = target != NULL ? strcspn (target, ":([") : 0;

  if (aspect >= GANTRY_ASPECT_SHAPE)
    gantry_choices_set (choices, aspect, target, NULL, value);
  else if (aspect != GANTRY_ASPECT_STATUS && colon > 0 && target[colon] == ':')
    {
      target[colon] = '\0';
      gantry_choices_set (choices, aspect, target,
                          target[colon + 1] != '\0' ? target + colon + 1 : NULL, value);
    }
  else
    gantry_choices_set (choices, aspect, NULL, target, value);
  return TRUE;
}

char *
gantry_choice_word_argument (const GantryImportChoice *choice)
{
  const GantryAspectInfo *info = &gantry_aspects[choice->aspect];
  GString *argument = g_string_new (choice->table);

  if (choice->table != NULL && choice->aspect < GANTRY_ASPECT_SHAPE)
    g_string_append_c (argument, ':');
  if (choice->column != NULL)
    g_string_append (argument, choice->column);
  if (argument->len > 0)
    g_string_append_c (argument, '=');
  if (info->terms != NULL)
    g_string_append (argument, info->terms[choice->value].name);
  else
    g_string_append_printf (argument, "%d", choice->value);
  return g_string_free (argument, FALSE);
}

static gboolean
names_sheet (const char *name, const GantryWorkbook *workbook, const GantrySheet *sheet)
{
  if (name == NULL)
    return TRUE;

  const char *dot = strrchr (workbook->name, '.');
  g_autofree char *stem = g_strndup (workbook->name, dot != NULL ? dot - workbook->name : 0);
  g_autofree char *file = g_path_get_basename (name);

  return gantry_words_equal (name, sheet->name) || gantry_words_equal (file, workbook->name)
         || gantry_words_equal (name, stem);
}

static gboolean
names_table (const char *name, const GantryImportTable *table)
{
  if (name != NULL && *name == '#')
    return g_strcmp0 (name, table->signature) == 0;
  return names_sheet (name, table->workbook, table->sheet)
         || gantry_words_equal (name, table->name);
}

/* A header goes before the letters of a column, except under a signature, which fixes the letters.
 */
static int
find_column (const GantryImportChoice *choice, const GantryImportTable *table)
{
  gboolean by_letters = choice->table != NULL && *choice->table == '#';
  int column = 0;

  for (int i = 0; i < table->n_columns && !by_letters; i++)
    if (gantry_words_equal (choice->column, table->columns[i].title))
      return i;
  for (const char *p = choice->column; *p != '\0'; p++)
    {
      if (!g_ascii_isupper (*p) || column > table->n_columns)
        return GANTRY_NO_COLUMN;
      column = column * 26 + *p - 'A' + 1;
    }
  return column <= table->n_columns ? column - 1 : GANTRY_NO_COLUMN;
}

int
gantry_choices_find (const GArray *choices, GantryAspect aspect, const GantryImportTable *table,
                     int column)
{
  for (guint i = choices->len; i-- > 0;)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);

      if (choice->aspect == aspect && (choice->column == NULL) == (column == GANTRY_NO_COLUMN)
          && names_table (choice->table, table)
          && (choice->column == NULL || find_column (choice, table) == column))
        return choice->value;
    }
  return GANTRY_NO_CHOICE;
}

int
gantry_choices_find_general (const GArray *choices, GantryAspect aspect,
                             const GantryImportTable *table, guint64 values)
{
  for (guint i = choices->len; i-- > 0;)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);

      if (choice->aspect == aspect && choice->column == NULL
          && (values & (guint64) 1 << choice->value) && names_table (choice->table, table))
        return choice->value;
    }
  return GANTRY_NO_CHOICE;
}

int
gantry_choices_find_status (const GArray *choices, const char *word)
{
  for (guint i = choices->len; i-- > 0;)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);

      if (choice->aspect == GANTRY_ASPECT_STATUS && gantry_words_equal (choice->column, word))
        return choice->value;
    }
  return GANTRY_NO_CHOICE;
}

int
gantry_choices_find_header_row (const GArray *choices, const GantryWorkbook *workbook,
                                const GantrySheet *sheet)
{
  for (guint i = choices->len; i-- > 0;)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);

      if (choice->aspect == GANTRY_ASPECT_HEADER_ROW
          && names_sheet (choice->table, workbook, sheet))
        return choice->value;
    }
  return GANTRY_NO_CHOICE;
}

gboolean
gantry_choice_applies (const GantryImportChoice *choice, const GantryImportTable *table)
{
  return names_table (choice->table, table)
         && (choice->column == NULL || choice->aspect == GANTRY_ASPECT_STATUS
             || find_column (choice, table) != GANTRY_NO_COLUMN);
}

void
gantry_choices_store (const GArray *choices, GKeyFile *file)
{
  for (guint i = 0; i < choices->len; i++)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);
      const GantryAspectInfo *info = &gantry_aspects[choice->aspect];

      if (choice->table != NULL && *choice->table == '#' && info->terms != NULL)
        {
          g_autofree char *key =
              g_strconcat (info->flag, choice->column != NULL ? "." : "", choice->column, NULL);

          g_key_file_set_string (file, choice->table + 1, key, info->terms[choice->value].name);
        }
    }
}

static void
recall_key (GArray *choices, GKeyFile *file, const char *group, const char *key)
{
  g_autofree char *signature = g_strconcat ("#", group, NULL);
  g_autofree char *text = g_key_file_get_string (file, group, key, NULL);
  g_auto (GStrv) parts = g_strsplit (key, ".", 2);

  for (int aspect = 0; aspect < GANTRY_ASPECT_HEADER_ROW && text != NULL; aspect++)
    if (g_strcmp0 (parts[0], gantry_aspects[aspect].flag) == 0
        && gantry_aspect_find_value (aspect, text) != GANTRY_NO_CHOICE)
      gantry_choices_set (choices, aspect, signature, parts[1],
                          gantry_aspect_find_value (aspect, text));
}

void
gantry_choices_recall (GArray *choices, GKeyFile *file)
{
  g_auto (GStrv) groups = g_key_file_get_groups (file, NULL);

  for (int i = 0; groups[i] != NULL; i++)
    {
      g_auto (GStrv) keys = g_key_file_get_keys (file, groups[i], NULL, NULL);

      for (int k = 0; keys[k] != NULL; k++)
        recall_key (choices, file, groups[i], keys[k]);
    }
}
