/* Save and Save As, and what to do when they fail. */

#include "config.h"

#include "app/files/filing-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/files/recent.h"
#include "io/save.h"

#define SUFFIX ".gantry"

static void choose_file (GantryFiling *self);
static void write_file (GantryFiling *self, const char *path, const char *expected_stamp);

static void
on_answer (GantryFiling *self, const char *answer)
{
  if (g_str_equal (answer, "save-as"))
    choose_file (self);
  else if (g_str_equal (answer, "overwrite"))
    write_file (self, self->origin.path, NULL);
  else if (g_str_equal (answer, "drop"))
    write_file (self, self->origin.path, self->origin.stamp);
}

/* Save As is always the safe way out. @risk, unless NULL, is the answer that loses something. */
static void
offer_save_as (GantryFiling *self, const char *heading, const char *body, const char *risk,
               const char *risk_label)
{
  AdwMessageDialog *dialog = gantry_filing_ask (self, heading, body, G_CALLBACK (on_answer));

  if (risk != NULL)
    {
      adw_message_dialog_add_response (dialog, risk, risk_label);
      adw_message_dialog_set_response_appearance (dialog, risk, ADW_RESPONSE_DESTRUCTIVE);
    }
  adw_message_dialog_add_response (dialog, "save-as", _ ("Save _As…"));
  adw_message_dialog_set_response_appearance (dialog, "save-as", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save-as");
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
report_failure (GantryFiling *self, const char *path, const GError *error)
{
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      offer_save_as (self, _ ("Could Not Save"), error->message, NULL, NULL);
      return;
    }

  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has been changed by someone else since you opened it. Save your "
                          "work under another name to keep both."),
                       name);

  offer_save_as (self, _ ("File Has Changed"), body, "overwrite", _ ("_Overwrite"));
}

static void
write_file (GantryFiling *self, const char *path, const char *expected_stamp)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *stamp = g_strdup (expected_stamp);
  g_autoptr (GError) error = NULL;

  if (!gantry_project_save (gantry_document_get_latest (self->document), path, &stamp, &error))
    {
      report_failure (self, path, error);
      return;
    }

  gantry_file_origin_set (&self->origin, path, stamp, NULL);
  gantry_document_mark_saved (self->document, file);
  gantry_recent_add (file);
  gantry_filing_resume (self);
}

void
gantry_filing_save_and_resume (GantryFiling *self)
{
  if (self->origin.path == NULL)
    {
      choose_file (self);
    }
  else if (self->origin.losses != NULL)
    {
      g_autofree char *body = g_strdup_printf (
          _ ("The file holds things that Gantry does not know, and saving drops them:\n\n%s"),
          self->origin.losses);

      offer_save_as (self, _ ("Parts of the File Would Be Lost"), body, "drop", _ ("_Save Anyway"));
    }
  else
    {
      write_file (self, self->origin.path, self->origin.stamp);
    }
}

/* The chooser has asked about replacing the name as typed, so the suffix is only added where that
 * replaces nothing. */
static char *
add_suffix (const char *path)
{
  g_autofree char *longer = g_strconcat (path, SUFFIX, NULL);

  if (g_str_has_suffix (path, SUFFIX) || g_file_test (longer, G_FILE_TEST_EXISTS))
    return g_strdup (path);
  return g_steal_pointer (&longer);
}

static void
on_file_chosen (GListModel *files, gpointer owner)
{
  GantryFiling *self = owner;
  g_autoptr (GFile) file = g_list_model_get_item (files, 0);

  if (g_file_peek_path (file) == NULL)
    {
      offer_save_as (self, _ ("Could Not Save"),
                     _ ("Choose a folder on this computer, or one that is mounted on it."), NULL,
                     NULL);
      return;
    }

  g_autofree char *path = add_suffix (g_file_peek_path (file));

  if (g_strcmp0 (path, self->origin.path) == 0)
    gantry_filing_save_and_resume (self);
  else
    write_file (self, path, NULL);
}

static char *
suggest_name (GantryFiling *self)
{
  if (self->origin.path != NULL)
    return g_filename_display_basename (self->origin.path);
  return g_strdelimit (g_strconcat (gantry_document_get_title (self->document), SUFFIX, NULL),
                       G_DIR_SEPARATOR_S, '-');
}

static void
choose_file (GantryFiling *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Save Project"), self->window, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  g_autofree char *name = suggest_name (self);

  gantry_filing_prepare_chooser (self, GTK_FILE_CHOOSER (chooser));
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  gantry_choose_files (chooser, on_file_chosen, self);
}

void
gantry_filing_save (GantryFiling *self)
{
  gantry_filing_forget_intent (self);
  gantry_filing_save_and_resume (self);
}

void
gantry_filing_save_as (GantryFiling *self)
{
  gantry_filing_forget_intent (self);
  choose_file (self);
}
