#include "config.h"

#include "io/spreadsheet/import/notes.h"

#include <glib/gi18n.h>

#define MAX_LIST_BYTES 300
#define MAX_MESSAGE_CHARACTERS 700

static void
free_note (gpointer note)
{
  g_free (((GantryNote *) note)->message);
  g_array_unref (((GantryNote *) note)->offered);
  g_free (note);
}

void
gantry_notes_init (GantryNotes *notes)
{
  *notes = (GantryNotes){ 0 };
  for (int kind = 0; kind < GANTRY_N_NOTE_KINDS; kind++)
    notes->of_kind[kind] = g_ptr_array_new_with_free_func (free_note);
}

void
gantry_notes_clear (GantryNotes *notes)
{
  for (int kind = 0; kind < GANTRY_N_NOTE_KINDS; kind++)
    g_clear_pointer (&notes->of_kind[kind], g_ptr_array_unref);
}

/* Takes @text. A message quotes cells, which may be long or hold line breaks. */
static char *
shorten (char *text)
{
  g_autofree char *whole = g_strdelimit (text, "\n", ' ');

  if (g_utf8_strlen (whole, -1) <= MAX_MESSAGE_CHARACTERS)
    return g_steal_pointer (&whole);
  *g_utf8_offset_to_pointer (whole, MAX_MESSAGE_CHARACTERS) = '\0';
  return g_strconcat (whole, "…", NULL);
}

void
gantry_notes_add (GantryNotes *notes, GantryNoteKind kind, GantryPlace place, const char *format,
                  ...)
{
  va_list arguments;

  notes->last = NULL;
  if (notes->counts[kind]++ >= GANTRY_MAX_NOTES)
    return;

  notes->last = g_new0 (GantryNote, 1);
  notes->last->kind = kind;
  notes->last->place = place;
  notes->last->offered = g_array_new (FALSE, FALSE, sizeof (GantryAnswer));
  va_start (arguments, format);
  notes->last->message = shorten (g_strdup_vprintf (format, arguments));
  va_end (arguments);
  g_ptr_array_add (notes->of_kind[kind], notes->last);
}

void
gantry_notes_offer (GantryNotes *notes, GantryAspect aspect, guint64 answers)
{
  for (int value = 0; value < 64 && notes->last != NULL; value++)
    if (answers & (guint64) 1 << value)
      gantry_notes_offer_for (notes, notes->last->place.column, aspect, value);
}

void
gantry_notes_offer_for (GantryNotes *notes, int column, GantryAspect aspect, int value)
{
  GantryAnswer answer = { aspect, value, aspect < GANTRY_ASPECT_SHAPE ? column : GANTRY_NO_COLUMN };

  if (notes->last != NULL)
    g_array_append_val (notes->last->offered, answer);
}

char *
gantry_place_word (GantryPlace place)
{
  const GantryImportTable *table = place.table;

  if (table == NULL)
    return g_strdup ("");

  GString *words = g_string_new (table->workbook->name);

  if (table->workbook->separator == 0)
    g_string_append_printf (g_string_append (words, ", "), _ ("sheet “%s”"), table->sheet->name);
  if (table->name != table->sheet->name && place.row == GANTRY_NO_ROW)
    g_string_append_printf (g_string_append (words, ", "), _ ("table “%s”"), table->name);

  int row = table->sheet->turned ? place.column : place.row;
  int column = table->sheet->turned ? place.row : place.column;
  g_autofree char *letters = gantry_sheet_name_column (column);

  if (row != GANTRY_NO_ROW)
    g_string_append_printf (g_string_append (words, ", "), _ ("row %d"), row + 1);
  if (column != GANTRY_NO_COLUMN)
    g_string_append_printf (g_string_append (words, ", "), _ ("column %s"), letters);
  if (place.column != GANTRY_NO_COLUMN && *table->columns[place.column].title != '\0')
    g_string_append_printf (words, " (%s)", table->columns[place.column].title);
  return shorten (g_string_free (words, FALSE));
}

void
gantry_list_append (GString *list, const char *name)
{
  if (list->len < MAX_LIST_BYTES)
    g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", name);
  else if (!g_str_has_suffix (list->str, "…"))
    g_string_append (list, ", …");
}
