/* Questions, faults, warnings and remarks, in that order. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/import/parts.h"
#include "io/spreadsheet/import/questions.h"

#define MAX_ROWS_OF_KIND 50
#define N_SAMPLES 4

static void
on_answer (GtkWidget *button, GantryTrial *trial)
{
  const GantryNote *note = gantry_note_list_get_note (
      GTK_LIST_BOX_ROW (gtk_widget_get_ancestor (button, GTK_TYPE_LIST_BOX_ROW)));

  gantry_trial_answer (trial, note,
                       GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "index")));
}

static GtkWidget *
new_answers (const GantryNote *note, GantryTrial *trial)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, "margin-top", 4, NULL);

  for (guint i = 0; i < note->offered->len; i++)
    {
      g_autofree char *reading = gantry_answer_word (note, i);
      GtkWidget *button = gtk_button_new_with_label (reading);

      g_object_set_data (G_OBJECT (button), "index", GUINT_TO_POINTER (i));
      g_signal_connect_object (button, "clicked", G_CALLBACK (on_answer), trial, 0);
      gtk_box_append (GTK_BOX (box), button);
    }
  return box;
}

/* Where the note is, and for a question about a column some of its cells. */
static char *
word_place (const GantryNote *note)
{
  g_autofree char *place = gantry_place_word (note->place);
  g_auto (GStrv) samples = gantry_note_list_samples (
      note, note->kind == GANTRY_NOTE_QUESTION && note->place.row == GANTRY_NO_ROW ? N_SAMPLES : 0);
  g_autofree char *cells = g_strjoinv (" · ", samples);

  return *cells != '\0' ? g_strdup_printf ("%s: %s", place, cells) : g_steal_pointer (&place);
}

static GtkWidget *
new_text (const char *text, const char *style)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "css-classes", (const char *[]){ style, NULL }, NULL);
}

static GtkWidget *
new_row (const GantryNote *note, GantryTrial *trial)
{
  static const struct
  {
    const char *icon;
    const char *style;
    const char *name;
  } looks[] = {
    [GANTRY_NOTE_QUESTION] = { "dialog-question-symbolic", "accent", N_ ("Question") },
    [GANTRY_NOTE_FAULT] = { "dialog-error-symbolic", "error", N_ ("Fault") },
    [GANTRY_NOTE_WARNING] = { "dialog-warning-symbolic", "warning", N_ ("Warning") },
    [GANTRY_NOTE_REMARK] = { "dialog-information-symbolic", "dim-label", N_ ("Note") },
  };
  g_autofree char *place = word_place (note);
  GtkBox *line = g_object_new (GTK_TYPE_BOX, "spacing", 10, NULL);
  GtkBox *texts =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
  GtkWidget *icon =
      g_object_new (GTK_TYPE_IMAGE, "icon-name", looks[note->kind].icon, "valign", GTK_ALIGN_START,
                    "margin-top", 2, "tooltip-text", _ (looks[note->kind].name), NULL);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", line, "activatable",
                                 note->place.table != NULL, NULL);

  gtk_widget_add_css_class (icon, looks[note->kind].style);
  gtk_box_append (texts, new_text (note->message, NULL));
  if (*place != '\0')
    gtk_box_append (texts, new_text (place, "place"));
  if (note->offered->len > 0)
    gtk_box_append (texts, new_answers (note, trial));
  gtk_box_append (line, icon);
  gtk_box_append (line, GTK_WIDGET (texts));
  g_object_set_data (G_OBJECT (row), "note", (gpointer) note);
  return row;
}

void
gantry_note_list_fill (GtkListBox *list, GantryTrial *trial)
{
  const GantryNotes *notes = &gantry_trial_get_import (trial)->notes;
  GtkListBoxRow *old;

  while ((old = gtk_list_box_get_row_at_index (list, 0)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (old));
  for (int kind = 0; kind < GANTRY_N_NOTE_KINDS; kind++)
    {
      int n_more = notes->counts[kind] - MAX_ROWS_OF_KIND;

      for (int i = 0; i < MIN (notes->counts[kind], MAX_ROWS_OF_KIND); i++)
        gtk_list_box_append (list, new_row (g_ptr_array_index (notes->of_kind[kind], i), trial));
      if (n_more > 0)
        {
          g_autofree char *more = g_strdup_printf (
              ngettext ("There is %d more of these.", "There are %d more of these.", n_more),
              n_more);

          gtk_list_box_append (list, new_text (more, "dim-label"));
        }
    }
}

const GantryNote *
gantry_note_list_get_note (GtkListBoxRow *row)
{
  return g_object_get_data (G_OBJECT (row), "note");
}
