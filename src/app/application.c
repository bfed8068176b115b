#include "config.h"

#include "app/application.h"

#include <glib/gi18n.h>

#include "app/preferences.h"
#include "app/resources.h"
#include "app/window.h"
#include "app/window/actions.h"
#include "app/window/recovery.h"

#define RESOURCES "/org/gantry/Gantry"

struct _GantryApplication
{
  AdwApplication parent_instance;

  gboolean offered_recovery;
};

G_DEFINE_FINAL_TYPE (GantryApplication, gantry_application, ADW_TYPE_APPLICATION)

static const GOptionEntry options[] = {
  { "plan", 'p', 0, G_OPTION_ARG_NONE, NULL, N_ ("Plan the file, unless its plan is up to date") },
  { "example", 'e', 0, G_OPTION_ARG_STRING, NULL,
    N_ ("Open an example, planned: bike-workshop, machine-shop, moulding-shop or bakery"),
    N_ ("NAME") },
  { "version", 0, 0, G_OPTION_ARG_NONE, NULL, N_ ("Print the version") },
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_ ("[FILE…]") },
  { NULL },
};

static GantryWindow *
present_new_window (GantryApplication *self)
{
  GantryWindow *window = gantry_window_new (GTK_APPLICATION (self));

  gtk_window_present (GTK_WINDOW (window));
  if (!self->offered_recovery)
    gantry_offer_recovery (window);
  self->offered_recovery = TRUE;
  return window;
}

/* The window that shows @file, or for NULL one that shows no project. NULL when there is none. */
static GantryWindow *
find_window (GantryApplication *self, GFile *file)
{
  for (GList *link = gtk_application_get_windows (GTK_APPLICATION (self)); link; link = link->next)
    {
      if (!GANTRY_IS_WINDOW (link->data))
        continue;

      GFile *shown = gantry_document_get_file (gantry_window_get_document (link->data));

      if (file != NULL ? shown != NULL && g_file_equal (shown, file)
                       : gantry_window_is_vacant (link->data))
        return link->data;
    }
  return NULL;
}

static void
open_file (GantryApplication *self, GFile *file, gboolean plan)
{
  GantryWindow *window = find_window (self, file);

  if (window == NULL)
    {
      window = find_window (self, NULL);
      if (window == NULL)
        window = present_new_window (self);
      gantry_window_open (window, file, plan);
    }
  gtk_window_present (GTK_WINDOW (window));
}

static void
gantry_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  for (int i = 0; i < n_files; i++)
    open_file (GANTRY_APPLICATION (application), files[i], FALSE);
}

static void
gantry_application_activate (GApplication *application)
{
  present_new_window (GANTRY_APPLICATION (application));
}

static int
gantry_application_command_line (GApplication *application, GApplicationCommandLine *line)
{
  GantryApplication *self = GANTRY_APPLICATION (application);
  GVariantDict *given = g_application_command_line_get_options_dict (line);
  g_autofree const char **names = NULL;
  const char *example = NULL;

  g_variant_dict_lookup (given, G_OPTION_REMAINING, "^a&ay", &names);
  if (g_variant_dict_lookup (given, "example", "&s", &example))
    gtk_widget_activate_action (GTK_WIDGET (present_new_window (self)), "win.open-example", "s",
                                example);
  else if (names == NULL)
    present_new_window (self);

  for (int i = 0; names != NULL && names[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_application_command_line_create_file_for_arg (line, names[i]);

      open_file (self, file, g_variant_dict_contains (given, "plan"));
    }
  return EXIT_SUCCESS;
}

static int
gantry_application_handle_local_options (GApplication *application, GVariantDict *given)
{
  if (!g_variant_dict_contains (given, "version"))
    return -1;

  g_print ("gantry %s\n", GANTRY_VERSION);
  return EXIT_SUCCESS;
}

static void
on_new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  present_new_window (self);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (
      gtk_application_get_active_window (self), "application-name", "Gantry", "application-icon",
      GANTRY_APPLICATION_ID, "version", GANTRY_VERSION, "developer-name", _ ("The Gantry project"),
      "license-type", GTK_LICENSE_MIT_X11, "comments",
      _ ("Decide what each machine runs next. Bring orders from a spreadsheet, plan, see what is "
         "late and why, and print the Gantt chart."),
      NULL);
}

/* Each window asks about its own unsaved work. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static void
load_styles (void)
{
  g_auto (GStrv) names =
      g_resources_enumerate_children (RESOURCES "/css", G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  for (int i = 0; names[i] != NULL; i++)
    {
      g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
      g_autofree char *path = g_strconcat (RESOURCES "/css/", names[i], NULL);

      gtk_css_provider_load_from_resource (provider, path);
      gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                                  GTK_STYLE_PROVIDER (provider),
                                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}

static void
add_preference_actions (GActionMap *map)
{
  static const char *const keys[] = { "show-sidebar",  "show-editors",  "show-legend",
                                      "colouring",     "load-period",   "fold-closed-time",
                                      "show-overview", "show-supplies", "show-all-fields" };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (gantry_preferences (), keys[i]);

      g_action_map_add_action (map, action);
    }
}

static void
gantry_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = {
    { "new-window", on_new_window },
    { "about", on_about },
    { "quit", on_quit },
  };
  GtkApplication *gtk_application = GTK_APPLICATION (application);

  G_APPLICATION_CLASS (gantry_application_parent_class)->startup (application);
  load_styles ();
  gtk_window_set_default_icon_name (GANTRY_APPLICATION_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  add_preference_actions (G_ACTION_MAP (application));
  gantry_actions_set_shortcuts (gtk_application);
}

static void
gantry_application_class_init (GantryApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = gantry_application_startup;
  application_class->activate = gantry_application_activate;
  application_class->open = gantry_application_open;
  application_class->command_line = gantry_application_command_line;
  application_class->handle_local_options = gantry_application_handle_local_options;

  /* Naming the resources is also what makes the linker take them from the library. */
  g_resources_register (gantry_get_resource ());
}

static void
gantry_application_init (GantryApplication *self)
{
  g_set_application_name ("Gantry");
  g_application_set_option_context_summary (G_APPLICATION (self),
                                            _ ("Plan what each machine of a shop runs next."));
  g_application_add_main_option_entries (G_APPLICATION (self), options);
}

GantryApplication *
gantry_application_new (void)
{
  return g_object_new (GANTRY_TYPE_APPLICATION, "application-id", GANTRY_APPLICATION_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN | G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
