#include "config.h"

#include "app/window/recovery.h"

#include <glib/gi18n.h>

static void
recover (GantryWindow *window, GantryRecoveryCopy *copy)
{
  if (!gantry_window_is_vacant (window))
    window = gantry_window_new (gtk_window_get_application (GTK_WINDOW (window)));
  gantry_filing_recover (gantry_window_get_filing (window), copy);
  gtk_window_present (GTK_WINDOW (window));
}

static void
on_answer (GantryWindow *window, const char *answer, GObject *dialog)
{
  g_autoptr (GantryRecoveryCopy) copy = g_object_steal_data (dialog, "copy");

  /* "Later" leaves this copy and any others for the next start. */
  if (copy == NULL || g_str_equal (answer, "later"))
    return;

  /* While this copy is still held, so that it is not offered again if it cannot be read. */
  gantry_offer_recovery (window);
  if (g_str_equal (answer, "recover"))
    recover (window, g_steal_pointer (&copy));
  else
    gantry_recovery_copy_discard (copy);
}

void
gantry_offer_recovery (GantryWindow *window)
{
  GantryRecoveryCopy *copy = gantry_recovery_copy_claim_orphan ();

  if (copy == NULL)
    return;

  g_autofree char *title = gantry_recovery_copy_dup_title (copy);
  g_autoptr (GDateTime) time = gantry_recovery_copy_dup_time (copy);
  /* Translators: a date and a time, in the format of g_date_time_format(). */
  g_autofree char *when = g_date_time_format (time, _ ("%a %-d %b %H:%M"));
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (window), _ ("Recover Unsaved Work?"), NULL));

  adw_message_dialog_format_body (
      dialog, _ ("Gantry ended before “%s” was saved. It kept your changes as they were on %s."),
      title, when);
  adw_message_dialog_add_responses (dialog, "later", _ ("_Later"), "discard", _ ("_Discard"),
                                    "recover", _ ("_Recover"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "recover", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "recover");
  adw_message_dialog_set_close_response (dialog, "later");
  g_object_set_data_full (G_OBJECT (dialog), "copy", copy,
                          (GDestroyNotify) gantry_recovery_copy_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answer), window, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}
