#include "config.h"

#include <glib/gi18n.h>

#include "app/import/parts.h"

GtkFileChooserNative *
gantry_import_chooser_new (GtkWindow *parent)
{
  static const char *const endings[] = { "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods" };
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Import Spreadsheets"), parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) sheets = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (sheets, _ ("Spreadsheets"));
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    gtk_file_filter_add_suffix (sheets, endings[i]);
  gtk_file_filter_set_name (all, _ ("All files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), sheets);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), all);
  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (chooser), TRUE);
  return chooser;
}
