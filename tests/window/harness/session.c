/* The application under test, in surroundings of its own, and its windows. */

#include "window/harness/harness.h"

#include <glib/gstdio.h>

#include "app/application.h"
#include "app/preferences.h"
#include "app/views/gantt-view.h"
#include "io/open.h"
#include "io/save.h"
#include "window/harness/screen.h"

#define SMALL_BUDGET 20000

static GantryApplication *application;
static char *scratch;

char *
test_scratch_path (const char *name)
{
  return g_build_filename (scratch, name, NULL);
}

static void
isolate (void)
{
  static const char *const variables[][2] = {
    { "GDK_BACKEND", "x11" },
    { "GSK_RENDERER", "cairo" },
#if GTK_CHECK_VERSION(4, 16, 0)
    { "GDK_DISABLE", "gl,vulkan" },
#else
    { "GDK_DEBUG", "gl-disable" },
#endif
    { "GTK_A11Y", "test" },
    { "GTK_IM_MODULE", "simple" },
    { "GSETTINGS_BACKEND", "memory" },
    { "GSETTINGS_SCHEMA_DIR", TEST_SCHEMA_DIR },
    { "GIO_USE_VFS", "local" },
    { "GIO_USE_VOLUME_MONITOR", "unix" },
    { "ADW_DISABLE_PORTAL", "1" },
    { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
  };
  static const char *const folders[] = { "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME" };

  scratch = g_dir_make_tmp ("gantry-window-XXXXXX", NULL);
  g_assert_nonnull (scratch);
  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    g_setenv (variables[i][0], variables[i][1], TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    g_setenv (folders[i], scratch, TRUE);
  g_unsetenv ("GDK_SCALE");
}

void
test_window_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;

  if (!test_screen_start ())
    {
      g_print ("1..0 # SKIP Xvfb is not installed\n");
      exit (EXIT_SUCCESS);
    }

  isolate ();
  g_test_init (argc, argv, NULL);
  application = gantry_application_new ();
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, "gtk-recent-files-enabled", FALSE, "gtk-font-name", "Cantarell 11", NULL);
}

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) entries =
      g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  const char *entry;

  while (entries != NULL && (entry = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *child = g_build_filename (path, entry, NULL);

      remove_tree (child);
    }
  g_remove (path);
}

int
test_window_run (void)
{
  int status = g_test_run ();

  remove_tree (scratch);
  return status;
}

GantryWindow *
test_window_open (const char *path)
{
  GantryWindow *window = gantry_window_new (GTK_APPLICATION (application));

  gtk_window_present (GTK_WINDOW (window));
  if (path != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_path (path);

      gantry_window_open (window, file, FALSE);
      test_wait_until (!gantry_filing_is_reading (gantry_window_get_filing (window)));
    }
  test_settle ();
  return window;
}

GantryWindow *
test_window_open_project (const GantryProject *project)
{
  static int n_projects;
  g_autofree char *name = g_strdup_printf ("shop-%d.gantry", ++n_projects);
  g_autofree char *path = test_scratch_path (name);
  g_autoptr (GantryProject) copy = gantry_project_copy (project);
  g_autoptr (GError) error = NULL;

  if (copy->settings.seconds == 0 && copy->settings.work == 0)
    {
      copy->settings.work = SMALL_BUDGET;
      copy->settings.threads = 1;
    }
  gantry_project_save (copy, path, NULL, &error);
  g_assert_no_error (error);
  return test_window_open (path);
}

static void
reset_preferences (void)
{
  g_autoptr (GSettingsSchema) schema = NULL;

  g_object_get (gantry_preferences (), "settings-schema", &schema, NULL);

  g_auto (GStrv) keys = g_settings_schema_list_keys (schema);

  for (int i = 0; keys[i] != NULL; i++)
    g_settings_reset (gantry_preferences (), keys[i]);
}

void
test_window_close (GantryWindow *window)
{
  while (test_front_window () != NULL)
    {
      gtk_window_destroy (test_front_window ());
      test_settle ();
    }
  reset_preferences ();
}

void
test_window_resize (GantryWindow *window, int width, int height)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));

  XResizeWindow (test_screen_get_connection (), test_screen_get_window (GTK_NATIVE (window)), width,
                 height);
  test_settle ();
  test_wait_until (gdk_surface_get_width (surface) == width
                   && gdk_surface_get_height (surface) == height);
  test_settle ();
}

void
test_window_plan (GantryWindow *window)
{
  GantryDocument *document = gantry_window_get_document (window);

  test_key ("<Control>r");
  test_wait_until (!gantry_document_is_running (document));
  g_assert_nonnull (gantry_document_get_outcome (document));
  g_assert_false (gantry_document_is_out_of_date (document));
  test_settle ();
}

GantryProject *
test_window_save (GantryWindow *window)
{
  GantryDocument *document = gantry_window_get_document (window);
  g_autoptr (GError) error = NULL;

  test_key ("<Control>s");
  test_wait_until (!gantry_document_is_modified (document));

  GantryProject *project =
      gantry_project_load (g_file_peek_path (gantry_document_get_file (document)), &error);

  g_assert_no_error (error);
  return project;
}

GtkWidget *
test_window_get_bar (GantryWindow *window, int operation, GantryRect *bar)
{
  g_assert_true (test_front_window () == GTK_WINDOW (window));

  GtkWidget *view = test_find_type (GANTRY_TYPE_GANTT_VIEW);

  g_assert_true (gantry_gantt_get_bar (gantry_gantt_view_get_chart (GANTRY_GANTT_VIEW (view)),
                                       gantry_time_view_get_viewport (GANTRY_TIME_VIEW (view)),
                                       operation, bar));
  return view;
}

void
test_window_click_operation (GantryWindow *window, int operation)
{
  GantryRect bar;
  GtkWidget *view = test_window_get_bar (window, operation, &bar);

  gantry_time_view_reveal (GANTRY_TIME_VIEW (view), bar);
  test_window_get_bar (window, operation, &bar);
  test_click_at (view, bar.x + MIN (bar.width / 2, 40), bar.y + bar.height / 2);
}

static gboolean
has_chosen (GtkFileChooser *chooser, GFile *file)
{
  g_autoptr (GFile) chosen = gtk_file_chooser_get_file (chooser);

  return chosen != NULL && g_file_equal (chosen, file);
}

/* The chooser is GTK's own, and completes what is typed at a pace of its own. So the file is set,
 * and only the button is clicked. */
void
test_choose_file (const char *path)
{
  GtkWidget *dialog = test_find_type (GTK_TYPE_FILE_CHOOSER_DIALOG);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autofree char *name = g_file_get_basename (file);

  test_settle ();
  if (gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
    {
      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
      gtk_file_chooser_set_current_name (chooser, name);
    }
  else
    {
      gtk_file_chooser_set_file (chooser, file, NULL);
    }
  test_wait_until (has_chosen (chooser, file));
  test_click_widget (gtk_dialog_get_widget_for_response (GTK_DIALOG (dialog), GTK_RESPONSE_ACCEPT));
  test_wait_until (!GTK_IS_FILE_CHOOSER_DIALOG (test_front_window ()));
  test_settle ();
}
