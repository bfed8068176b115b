#include "config.h"

#include "app/window/help.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "model/platform.h"

const char *
gantry_help_choose_page (GantryWindow *window)
{
  const char *view = gantry_chart_pane_get_view (gantry_window_get_chart_pane (window));

  if (!gantry_window_has_project (window))
    return "tutorial";
  for (GtkWidget *widget = gtk_window_get_focus (GTK_WINDOW (window)); widget != NULL;
       widget = gtk_widget_get_parent (widget))
    if (g_object_get_data (G_OBJECT (widget), GANTRY_HELP_PAGE) != NULL)
      return g_object_get_data (G_OBJECT (widget), GANTRY_HELP_PAGE);
  return g_str_equal (view, "front") || g_str_equal (view, "convergence") ? "trade-offs" : "window";
}

/* In a build folder the manual lies beside src. */
char *
gantry_help_find_page (const char *name)
{
  g_autofree char *program = gantry_platform_find_program_folder ();
  g_autofree char *file = g_strconcat (name, ".html", NULL);
  const char *const folders[][2] = { { program, "../../docs/help" },
                                     { program, "../share/gantry/help" },
                                     { GANTRY_PKGDATADIR, "help" } };

  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *path = folders[i][0] != NULL
                                  ? g_build_filename (folders[i][0], folders[i][1], file, NULL)
                                  : NULL;

      if (path != NULL && g_file_test (path, G_FILE_TEST_EXISTS))
        return g_canonicalize_filename (path, NULL);
    }
  return NULL;
}

void
gantry_help_present (GantryWindow *window)
{
  g_autofree char *path = gantry_help_find_page (gantry_help_choose_page (window));
  g_autofree char *uri = path != NULL ? g_filename_to_uri (path, NULL, NULL) : NULL;

  if (uri != NULL)
    gtk_show_uri (GTK_WINDOW (window), uri, GDK_CURRENT_TIME);
  else
    gantry_show_error (GTK_WINDOW (window), _ ("No Help"), _ ("The manual is not installed."));
}
