#include "config.h"

#include "app/window/actions.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/editors/editors.h"
#include "app/export/export.h"
#include "app/import/import.h"
#include "app/sidebar/sidebar.h"
#include "app/studies/studies.h"
#include "app/views/commands.h"
#include "app/views/due-dialog.h"
#include "app/views/hours-dialog.h"
#include "app/views/split-dialog.h"
#include "app/window/help.h"

#define USUAL_MARGIN 480 /* One shift. */

typedef enum
{
  NEEDS_PROJECT = 1 << 0,
  NEEDS_MACHINE = 1 << 1, /* In a project without faults. */
  NEEDS_PLAN = 1 << 2,
  NEEDS_JOB = 1 << 3,       /* A selected one. */
  NEEDS_OPERATION = 1 << 4, /* A selected one, of the plan in force. */
  NEEDS_RUN = 1 << 5,
  NEEDS_REST = 1 << 6, /* No run. */
  NEEDS_UNDO = 1 << 7,
  NEEDS_REDO = 1 << 8,
} Needs;

/* A command has one of these functions, by what it works on. */
typedef struct
{
  const char *name;
  const char *keys; /* Alternatives are separated by spaces. */
  Needs needs;
  void (*on_window) (GantryWindow *window);
  void (*on_target) (GantryWindow *window, const char *target);
  void (*on_filing) (GantryFiling *filing);
  void (*on_document) (GantryDocument *document);
  void (*on_chart) (GantryChartPane *pane);
  void (*present) (GtkWindow *parent, GantryDocument *document);
  void (*publish) (GtkWindow *parent, GantryDocument *document, const char *view);
  gboolean quick; /* It need not wait until the plan has been retimed after an edit. */
} Command;

static void
new_project (GantryFiling *filing)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  project->timezone = gantry_zone_get_local ();
  project->now = gantry_zone_get_present (project->timezone);
  gantry_filing_open_project (filing, project);
}

static void
on_file_chosen (GListModel *files, gpointer window)
{
  g_autoptr (GFile) file = g_list_model_get_item (files, 0);

  gantry_window_open (window, file, FALSE);
}

static void
choose_file (GantryWindow *window)
{
  gantry_choose_files (gantry_filing_new_open_chooser (gantry_window_get_filing (window)),
                       on_file_chosen, window);
}

static void
open_recent (GantryWindow *window, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  gantry_window_open (window, file, FALSE);
}

static void
open_example (GantryWindow *window, const char *name)
{
  gantry_filing_open_example (gantry_window_get_filing (window), name);
}

static void
close_window (GantryWindow *window)
{
  gtk_window_close (GTK_WINDOW (window));
}

static void
show_view (GantryWindow *window, const char *name)
{
  gantry_chart_pane_show_view (gantry_window_get_chart_pane (window), name);
}

static const char *const editor_names[GANTRY_N_ROW_KINDS] = {
  [GANTRY_ROW_JOB] = "jobs",           [GANTRY_ROW_ROUTING] = "routings",
  [GANTRY_ROW_SETUP_TABLE] = "setups", [GANTRY_ROW_MACHINE] = "machines",
  [GANTRY_ROW_CALENDAR] = "calendars", [GANTRY_ROW_RESOURCE] = "resources",
  [GANTRY_ROW_MATERIAL] = "materials",
};

static void
show_editor (GantryWindow *window, const char *name)
{
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    if (g_strcmp0 (name, editor_names[kind]) == 0)
      gantry_window_show_editor (window, kind);
}

static void
show_next_problem (GantryWindow *window)
{
  gantry_sidebar_step_problem (gantry_window_get_sidebar (window), 1);
}

static void
show_previous_problem (GantryWindow *window)
{
  gantry_sidebar_step_problem (gantry_window_get_sidebar (window), -1);
}

static void
show_shortcuts (GantryWindow *window)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/gantry/Gantry/ui/shortcuts.ui");
  GtkWindow *shortcuts = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  gtk_window_set_transient_for (shortcuts, GTK_WINDOW (window));
  gtk_window_present (shortcuts);
}

/* Escape backs out of one thing at a time. */
static void
back_out (GantryDocument *document)
{
  if (gantry_document_is_running (document))
    gantry_document_stop (document);
  else if (gantry_document_get_proposal (document) != NULL)
    gantry_document_propose (document, NULL, NULL, NULL);
  else if (gantry_document_get_preview (document) != NULL)
    gantry_document_set_preview (document, NULL, NULL);
  else if (gantry_document_get_selected_job (document) >= 0)
    gantry_document_select_job (document, -1);
  else if (gantry_document_get_ghost (document) != NULL)
    gantry_document_set_ghost (document, NULL, NULL);
}

/* Undo, Redo and Escape have their keys in ui/window.ui, where a focused entry has them first. The
 * keys that act on the selection belong to the chart: see gantt-keys.c. */
static const Command commands[] = {
  { "new", "<Control>n", 0, .on_filing = new_project },
  { "generate", NULL, 0, .present = gantry_generator_present },
  { "open", "<Control>o", 0, .on_window = choose_file },
  { "open-recent", NULL, 0, .on_target = open_recent },
  { "open-example", NULL, 0, .on_target = open_example },
  { "save", "<Control>s", NEEDS_PROJECT, .on_filing = gantry_filing_save, .quick = TRUE },
  { "save-as", "<Control><Shift>s", NEEDS_PROJECT, .on_filing = gantry_filing_save_as },
  { "properties", "<Alt>Return", NEEDS_PROJECT, .present = gantry_properties_present },
  { "close", "<Control>w", 0, .on_window = close_window },
  { "import", "<Control>i", 0, .on_window = gantry_import_present },
  { "refresh", "F5", NEEDS_PROJECT | NEEDS_REST, .on_window = gantry_import_refresh },
  { "export", "<Control>e", NEEDS_PROJECT, .publish = gantry_export_present },
  { "print", "<Control>p", NEEDS_PROJECT, .publish = gantry_print_present },
  { "copy-chart", "<Control><Shift>c", NEEDS_PLAN, .publish = gantry_copy_chart },

  { "undo", NULL, NEEDS_UNDO, .on_document = gantry_document_undo, .quick = TRUE },
  { "redo", NULL, NEEDS_REDO, .on_document = gantry_document_redo, .quick = TRUE },
  { "back-out", NULL, NEEDS_PROJECT, .on_document = back_out },

  { "plan", "<Control>r", NEEDS_PROJECT | NEEDS_REST, .on_document = gantry_document_plan },
  { "plan-from-scratch", NULL, NEEDS_PLAN | NEEDS_REST,
    .on_document = gantry_document_plan_from_scratch },
  { "keep-improving", "<Control><Shift>r", NEEDS_PLAN | NEEDS_REST,
    .on_document = gantry_document_keep_improving },
  { "stop", NULL, NEEDS_RUN, .on_document = gantry_document_stop },
  { "method-settings", "<Control>comma", NEEDS_PROJECT, .present = gantry_method_settings_present },
  { "compare-methods", NULL, NEEDS_PROJECT, .present = gantry_compare_methods_present },
  { "keep-plan", "<Control>k", NEEDS_PLAN, .present = gantry_keep_plan_present },
  { "compare-plans", "<Control><Shift>k", NEEDS_PLAN, .present = gantry_compare_plans_present },
  { "promise", "<Control><Shift>p", NEEDS_PLAN, .present = gantry_promise_present },
  { "roll-forward", "<Control>t", NEEDS_PROJECT, .present = gantry_roll_forward_present },
  { "mark-progress", "<Control>m", NEEDS_PLAN | NEEDS_JOB, .present = gantry_progress_present },
  { "clear-finished", NULL, NEEDS_PROJECT, .present = gantry_clear_finished },
  { "next-problem", "F8", NEEDS_PROJECT, .on_window = show_next_problem },
  { "previous-problem", "<Shift>F8", NEEDS_PROJECT, .on_window = show_previous_problem },

  { "move", NULL, NEEDS_OPERATION, .on_chart = gantry_chart_pane_pick_up },
  { "run-first", NULL, NEEDS_OPERATION, .on_document = gantry_command_run_first },
  { "run-earlier", NULL, NEEDS_OPERATION, .on_document = gantry_command_run_earlier },
  { "run-later", NULL, NEEDS_OPERATION, .on_document = gantry_command_run_later },
  { "pin", NULL, NEEDS_OPERATION, .on_document = gantry_command_toggle_pin },
  { "release-pins", NULL, NEEDS_JOB, .on_document = gantry_command_release_job_pins },
  { "release-all-pins", "<Control><Shift>l", NEEDS_PROJECT,
    .on_document = gantry_command_release_all_pins },
  { "split", NULL, NEEDS_JOB, .present = gantry_split_present },
  { "hold", NULL, NEEDS_JOB, .on_document = gantry_command_toggle_hold },
  { "change-due", NULL, NEEDS_JOB, .present = gantry_due_present },
  { "due-earlier", NULL, NEEDS_JOB, .on_document = gantry_command_due_step_earlier, .quick = TRUE },
  { "due-later", NULL, NEEDS_JOB, .on_document = gantry_command_due_step_later, .quick = TRUE },
  { "downtime", "<Control>b", NEEDS_MACHINE, .present = gantry_downtime_present },
  { "overtime", "<Control><Shift>b", NEEDS_MACHINE, .present = gantry_overtime_present },

  { "view", NULL, NEEDS_PROJECT, .on_target = show_view, .quick = TRUE },
  { "editor", NULL, NEEDS_PROJECT, .on_target = show_editor, .quick = TRUE },
  { "find", "<Control>f", NEEDS_PLAN, .on_chart = gantry_chart_pane_find },
  { "zoom-in", "<Control>plus <Control>equal <Control>KP_Add", NEEDS_PROJECT,
    .on_chart = gantry_chart_pane_zoom_in, .quick = TRUE },
  { "zoom-out", "<Control>minus <Control>KP_Subtract", NEEDS_PROJECT,
    .on_chart = gantry_chart_pane_zoom_out, .quick = TRUE },
  { "zoom-fit", "<Control>0 <Control>KP_0", NEEDS_PROJECT,
    .on_chart = gantry_chart_pane_zoom_to_fit },
  { "help", "F1", 0, .on_window = gantry_help_present },
  { "shortcuts", "<Control>question", 0, .on_window = show_shortcuts },
};

/* Keys of the actions that the table above does not name in full. */
static const char *const other_keys[][2] = {
  { "app.new-window", "<Control><Shift>n" }, { "app.quit", "<Control>q" },
  { "win.replan", "<Control><Alt>r" },       { "app.show-sidebar", "F9" },
  { "app.show-editors", "<Control>F9" },     { "win.view::gantt", "<Control>1" },
  { "win.view::jobs", "<Control>2" },        { "win.view::load", "<Control>3" },
  { "win.view::front", "<Control>4" },       { "win.view::convergence", "<Control>5" },
  { "win.editor::jobs", "<Alt>1" },          { "win.editor::routings", "<Alt>2" },
  { "win.editor::setups", "<Alt>3" },        { "win.editor::machines", "<Alt>4" },
  { "win.editor::calendars", "<Alt>5" },     { "win.editor::resources", "<Alt>6" },
  { "win.editor::materials", "<Alt>7" },
};

static Needs
find_met_needs (GantryWindow *window)
{
  GantryDocument *document = gantry_window_get_document (window);
  const GantryProblem *problem = gantry_document_get_problem (document);
  const GantryOutcome *outcome = gantry_document_get_outcome (document);
  Needs met = gantry_document_is_running (document) ? NEEDS_RUN : NEEDS_REST;

  if (gantry_window_has_project (window))
    met |= NEEDS_PROJECT;
  if (problem != NULL && problem->n_machines > 0)
    met |= NEEDS_MACHINE;
  if (outcome != NULL)
    met |= NEEDS_PLAN;
  if (gantry_document_get_selected_job (document) >= 0)
    met |= NEEDS_JOB;
  if (outcome != NULL && gantry_document_get_preview (document) == NULL
      && gantry_document_get_selected_operation (document) >= 0)
    met |= NEEDS_OPERATION;
  if (gantry_document_get_undo_label (document) != NULL)
    met |= NEEDS_UNDO;
  if (gantry_document_get_redo_label (document) != NULL)
    met |= NEEDS_REDO;
  return met;
}

static GSimpleAction *
find_action (GantryWindow *window, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (window), name));
}

static void
show_switch (GantryWindow *window, const char *name, gboolean on)
{
  g_simple_action_set_enabled (find_action (window, name), gantry_window_has_project (window));
  g_simple_action_set_state (find_action (window, name), g_variant_new_boolean (on));
}

static void
update_actions (GantryWindow *window)
{
  const GantryProject *project = gantry_document_get_project (gantry_window_get_document (window));
  Needs met = find_met_needs (window);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (find_action (window, commands[i].name),
                                 (commands[i].needs & ~met) == 0);
  show_switch (window, "replan", project->settings.replan);
  show_switch (window, "hold-back", project->settings.hold_back != GANTRY_HOLD_BACK_OFF);
  show_switch (window, "allow-for-delays", project->settings.allow_for_delays);
}

static void
on_activate (GAction *action, GVariant *target, GantryWindow *window)
{
  const Command *command = g_object_get_data (G_OBJECT (action), "command");
  GantryDocument *document = gantry_window_get_document (window);
  GantryChartPane *pane = gantry_window_get_chart_pane (window);

  /* That edit may take away what the command needs. */
  gantry_window_finish_typing (window);
  if (!command->quick)
    gantry_document_finish_retiming (document);
  if (!g_action_get_enabled (action))
    return;

  if (command->on_window != NULL)
    command->on_window (window);
  else if (command->on_target != NULL)
    command->on_target (window, g_variant_get_string (target, NULL));
  else if (command->on_filing != NULL)
    command->on_filing (gantry_window_get_filing (window));
  else if (command->on_document != NULL)
    command->on_document (document);
  else if (command->on_chart != NULL)
    command->on_chart (pane);
  else if (command->present != NULL)
    command->present (GTK_WINDOW (window), document);
  else
    command->publish (GTK_WINDOW (window), document, gantry_chart_pane_get_view (pane));
}

static void
on_replan_toggled (GSimpleAction *action, GVariant *state, gpointer window)
{
  GantryDocument *document = gantry_window_get_document (window);
  GantrySettings settings = gantry_document_get_project (document)->settings;

  settings.replan = g_variant_get_boolean (state);
  gantry_document_set_settings (document, &settings,
                                settings.replan ? _ ("Replan as I edit") : _ ("Plan on request"));
  if (settings.replan && gantry_document_is_out_of_date (document)
      && !gantry_document_is_running (document))
    gantry_document_plan (document);
}

static void
on_hold_back_toggled (GSimpleAction *action, GVariant *state, gpointer window)
{
  GantryDocument *document = gantry_window_get_document (window);
  GantrySettings settings = gantry_document_get_project (document)->settings;
  GantryMinutes margin =
      gantry_clock_is_dated (gantry_document_get_clock (document)) ? USUAL_MARGIN : 0;

  settings.hold_back = g_variant_get_boolean (state) ? margin : GANTRY_HOLD_BACK_OFF;
  gantry_document_set_settings (document, &settings, _ ("Start as late as is safe"));
  if (settings.hold_back > 0)
    gantry_document_toast (document, _ ("Jobs are to end 8 working hours before they are due. "
                                        "Project Properties has this margin."));
  if (!gantry_document_is_running (document))
    gantry_document_plan (document);
}

static void
on_delays_toggled (GSimpleAction *action, GVariant *state, gpointer window)
{
  GantryDocument *document = gantry_window_get_document (window);
  const GantryProblem *problem = gantry_document_get_problem (document);
  GantrySettings settings = gantry_document_get_project (document)->settings;

  settings.allow_for_delays = g_variant_get_boolean (state);
  gantry_document_set_settings (document, &settings, _ ("Allow for delays"));
  if (settings.allow_for_delays && problem != NULL && !gantry_problem_is_uncertain (problem))
    gantry_properties_present (window, document);
  else if (!gantry_document_is_running (document))
    gantry_document_plan (document);
}

void
gantry_actions_add (GantryWindow *window)
{
  static const GActionEntry switches[] = {
    { "replan", NULL, NULL, "false", on_replan_toggled },
    { "hold-back", NULL, NULL, "false", on_hold_back_toggled },
    { "allow-for-delays", NULL, NULL, "false", on_delays_toggled },
  };
  static const char *const signals[] = { "plan-changed", "retiming", "selection-changed",
                                         "notify::running" };
  GActionMap *map = G_ACTION_MAP (window);

  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new (command->name, command->on_target ? G_VARIANT_TYPE_STRING : NULL);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) command);
      g_signal_connect (action, "activate", G_CALLBACK (on_activate), window);
      g_action_map_add_action (map, G_ACTION (action));
    }
  g_action_map_add_action_entries (map, switches, G_N_ELEMENTS (switches), window);

  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_swapped (gantry_window_get_document (window), signals[i],
                              G_CALLBACK (update_actions), window);
  update_actions (window);
}

static void
set_keys (GtkApplication *application, const char *action, const char *keys)
{
  g_auto (GStrv) alternatives = g_strsplit (keys, " ", -1);

  gtk_application_set_accels_for_action (application, action, (const char *const *) alternatives);
}

void
gantry_actions_set_shortcuts (GtkApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].keys != NULL)
      {
        g_autofree char *action = g_strconcat ("win.", commands[i].name, NULL);

        set_keys (application, action, commands[i].keys);
      }
  for (guint i = 0; i < G_N_ELEMENTS (other_keys); i++)
    set_keys (application, other_keys[i][0], other_keys[i][1]);
}
