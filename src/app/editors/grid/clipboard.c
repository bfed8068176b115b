/* Copying and pasting in the grid, and the questions that a pasted column may raise. */

#include "config.h"

#include "app/editors/grid/private.h"
#include "app/editors/interchange.h"

#include <adwaita.h>
#include <glib/gi18n.h>

typedef struct
{
  GWeakRef grid;
  char *text;
  GantryForm form;
} Paste;

static const struct
{
  const char *id;
  const char *label;
  GantryFormDoubt doubt;
  GantryForm form;
} answers[] = {
  { "day", N_ ("_Day First"), GANTRY_DOUBT_DAY_MONTH, { .dates = GANTRY_DATES_DAY_FIRST } },
  { "month", N_ ("_Month First"), GANTRY_DOUBT_DAY_MONTH, { .dates = GANTRY_DATES_MONTH_FIRST } },
  { "year", N_ ("_Year First"), GANTRY_DOUBT_YEAR, { .dates = GANTRY_DATES_YEAR_FIRST } },
  { "day", N_ ("_Day First"), GANTRY_DOUBT_YEAR, { .dates = GANTRY_DATES_DAY_FIRST } },
  { "month", N_ ("_Month First"), GANTRY_DOUBT_YEAR, { .dates = GANTRY_DATES_MONTH_FIRST } },
  { "serial", N_ ("_Excel Dates"), GANTRY_DOUBT_SERIAL, { .dates = GANTRY_DATES_SERIAL_1900 } },
  { "point", N_ ("Decimal _Point"), GANTRY_DOUBT_MARK, { .mark = GANTRY_MARK_POINT } },
  { "comma", N_ ("Decimal C_omma"), GANTRY_DOUBT_MARK, { .mark = GANTRY_MARK_COMMA } },
};

static void try_paste (Paste *taken);

static void
free_paste (Paste *paste)
{
  g_weak_ref_clear (&paste->grid);
  g_free (paste->text);
  g_free (paste);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Paste, free_paste)

void
gantry_grid_copy (GantryGrid *self, gboolean with_titles)
{
  g_auto (GantryRange) range = gantry_grid_dup_range (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *text = gantry_data_table_copy_text (self->table, &range, with_titles, &error);

  if (text != NULL)
    gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  else
    gantry_document_toast (self->document, "%s", error->message);
}

static void
on_answered (AdwMessageDialog *dialog, const char *response, gpointer data)
{
  g_autoptr (Paste) paste = g_object_steal_data (G_OBJECT (dialog), "paste");

  for (gsize i = 0; paste != NULL && i < G_N_ELEMENTS (answers); i++)
    if (g_str_equal (response, answers[i].id))
      {
        paste->form.dates = MAX (paste->form.dates, answers[i].form.dates);
        paste->form.mark = MAX (paste->form.mark, answers[i].form.mark);
        try_paste (g_steal_pointer (&paste));
      }
}

/* Takes @paste. */
static void
ask (GantryGrid *self, Paste *paste, GantryFormDoubt doubt, const char *question)
{
  GtkWidget *dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                                              _ ("How Are These Cells Written?"), question);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Cancel"));
  for (gsize i = 0; i < G_N_ELEMENTS (answers); i++)
    if (answers[i].doubt == doubt)
      adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), answers[i].id,
                                       _ (answers[i].label));
  g_object_set_data_full (G_OBJECT (dialog), "paste", paste, (GDestroyNotify) free_paste);
  g_signal_connect (dialog, "response", G_CALLBACK (on_answered), NULL);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* Takes @taken. */
static void
try_paste (Paste *taken)
{
  g_autoptr (Paste) paste = taken;
  g_autoptr (GantryGrid) self = g_weak_ref_get (&paste->grid);

  if (self == NULL || gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;

  GantryDataTable *table = gantry_grid_begin_edit (self);
  g_auto (GantryRange) range = gantry_grid_dup_range (self);
  g_autofree char *left_out = NULL;
  g_autoptr (GError) error = NULL;
  GantryFormDoubt doubt;

  gantry_data_table_paste_text (table, &range, paste->text, paste->form, &doubt, &left_out, &error);
  if (doubt != GANTRY_DOUBT_NONE)
    ask (self, g_steal_pointer (&paste), doubt, error->message);
  else if (gantry_grid_end_edit (self, error, &range) && left_out != NULL)
    gantry_document_toast_undo (self->document, _ ("Pasted, except for: %s"), left_out);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  Paste *paste = data;

  paste->text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  if (paste->text == NULL)
    paste->text = g_strdup ("");
  try_paste (paste);
}

void
gantry_grid_paste (GantryGrid *self)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  Paste *paste = g_new0 (Paste, 1);

  g_weak_ref_init (&paste->grid, self);
  gdk_clipboard_read_text_async (clipboard, NULL, on_clipboard_read, paste);
}
