#include "config.h"

#include "app/views/chart-pane.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/studies/studies.h"
#include "app/views/gantt-view.h"
#include "app/views/load-view.h"
#include "app/views/notice.h"
#include "planner/job-search.h"

#define ZOOM_STEP 1.5

struct _GantryChartPane
{
  GtkBox parent_instance;

  GantryDocument *document;
  GantryGanttView *by_machine;
  GantryGanttView *by_job;
  GArray *matches; /* NULL unless a search is on. */

  GtkStack *views;
  GtkWidget *tools;
  GtkWidget *gantt_tools;
  GtkWidget *load_tools;
  GtkEditable *search;
  GtkLabel *n_matches;
  GtkToggleButton *marking;
  GtkMenuButton *filter_button;
  GtkEditable *machine_filter;
  GtkCheckButton *only_late;
  GtkCheckButton *fold_groups;
  GtkStack *placeholder;
  AdwStatusPage *first_steps;
  GtkButton *next_step;
};

G_DEFINE_FINAL_TYPE (GantryChartPane, gantry_chart_pane, GTK_TYPE_BOX)

/* The Gantt charts come first, then the other chart against time, then the plots. */
typedef enum
{
  VIEW_MACHINES,
  VIEW_JOBS,
  VIEW_LOAD,
  VIEW_FRONT,
  VIEW_CONVERGENCE,
} View;

static const struct
{
  const char *name;
  const char *title;
} pages[] = {
  [VIEW_MACHINES] = { "gantt", N_ ("By Machine") },
  [VIEW_JOBS] = { "jobs", N_ ("By Job") },
  [VIEW_LOAD] = { "load", N_ ("Load") },
  [VIEW_FRONT] = { "front", N_ ("Trade-offs") },
  [VIEW_CONVERGENCE] = { "convergence", N_ ("Convergence") },
};

const char *
gantry_chart_pane_get_view (GantryChartPane *self)
{
  return gtk_stack_get_visible_child_name (self->views);
}

static View
get_view (GantryChartPane *self)
{
  for (guint view = 0; view < G_N_ELEMENTS (pages); view++)
    if (g_strcmp0 (pages[view].name, gtk_stack_get_visible_child_name (self->views)) == 0)
      return view;
  return VIEW_MACHINES;
}

/* NULL while a plot is in front. */
static GantryTimeView *
get_time_view (GantryChartPane *self)
{
  GtkWidget *page = gtk_stack_get_visible_child (self->views);

  if (get_view (self) > VIEW_LOAD)
    return NULL;
  return GANTRY_TIME_VIEW (gtk_scrolled_window_get_child (GTK_SCROLLED_WINDOW (page)));
}

static GantryGanttView *
bring_gantt_forward (GantryChartPane *self)
{
  if (get_view (self) > VIEW_JOBS)
    gtk_stack_set_visible_child_name (self->views, pages[VIEW_MACHINES].name);
  return GANTRY_GANTT_VIEW (get_time_view (self));
}

void
gantry_chart_pane_show_view (GantryChartPane *self, const char *name)
{
  if (gtk_stack_get_child_by_name (self->views, name) == NULL)
    return;

  gtk_stack_set_visible_child_name (self->views, name);
  if (get_time_view (self) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (get_time_view (self)));
  else
    gtk_widget_child_focus (gtk_stack_get_visible_child (self->views), GTK_DIR_TAB_FORWARD);
}

void
gantry_chart_pane_zoom_in (GantryChartPane *self)
{
  if (get_time_view (self) != NULL)
    gantry_time_view_zoom (get_time_view (self), ZOOM_STEP);
}

void
gantry_chart_pane_zoom_out (GantryChartPane *self)
{
  if (get_time_view (self) != NULL)
    gantry_time_view_zoom (get_time_view (self), 1 / ZOOM_STEP);
}

void
gantry_chart_pane_zoom_to_fit (GantryChartPane *self)
{
  if (get_time_view (self) != NULL)
    gantry_time_view_fit (get_time_view (self));
}

void
gantry_chart_pane_find (GantryChartPane *self)
{
  bring_gantt_forward (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
  gtk_editable_select_region (self->search, 0, -1);
}

void
gantry_chart_pane_pick_up (GantryChartPane *self)
{
  gantry_gantt_view_pick_up (bring_gantt_forward (self));
}

static void
on_filter_changed (GantryChartPane *self)
{
  const char *words = gtk_editable_get_text (self->machine_filter);
  gboolean only_late = gtk_check_button_get_active (self->only_late);

  gantry_set_style (self->filter_button, "accent", only_late || *words != '\0');
  gantry_gantt_view_set_filter (self->by_machine, words, only_late);
  gantry_gantt_view_set_filter (self->by_job, "", only_late);
}

static void
on_filter_left (GantryChartPane *self)
{
  gtk_menu_button_popdown (self->filter_button);
}

static void
on_fold_toggled (GantryChartPane *self)
{
  gantry_gantt_view_fold_groups (self->by_machine, gtk_check_button_get_active (self->fold_groups));
}

static void
clear_filter (GantryChartPane *self)
{
  gtk_editable_set_text (self->machine_filter, "");
  gtk_check_button_set_active (self->only_late, FALSE);
}

static gboolean
is_selection_hidden (GantryChartPane *self, GantryGanttView *view)
{
  const GantryGantt *chart = gantry_gantt_view_get_chart (view);
  int operation = gantry_document_get_selected_operation (self->document);
  int job = gantry_document_get_planned_job (self->document);

  if (chart == NULL || job < 0)
    return FALSE;

  const GantryProblemJob *facts = &gantry_document_get_problem (self->document)->jobs[job];

  for (int o = facts->first; o < facts->end; o++)
    if ((operation < 0 || o == operation) && gantry_gantt_get_operation_row (chart, o) >= 0)
      return FALSE;
  return TRUE;
}

/* A link leads to its target even where a filter had hidden it. */
static void
on_reveal_plan (GantryChartPane *self)
{
  GantryGanttView *view = bring_gantt_forward (self);

  if (is_selection_hidden (self, view))
    clear_filter (self);
  gtk_widget_grab_focus (GTK_WIDGET (view));
  gantry_gantt_view_reveal_selection (view);
}

static void
on_reveal_place (GantryChartPane *self, int kind, int index, gint64 time)
{
  clear_filter (self);
  gantry_chart_pane_show_view (self, pages[VIEW_MACHINES].name);
  gantry_gantt_view_reveal_place (self->by_machine, kind, index, time);
}

/* The place of the selected job among the matches, or -1. */
static int
find_current_match (GantryChartPane *self)
{
  for (guint i = 0; i < self->matches->len; i++)
    if (g_array_index (self->matches, int, i) == gantry_document_get_selected_job (self->document))
      return (int) i;
  return -1;
}

static void
update_match_count (GantryChartPane *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->n_matches), self->matches != NULL);
  gantry_set_style (self->search, "error", self->matches != NULL && self->matches->len == 0);
  if (self->matches == NULL)
    return;

  guint n = self->matches->len;
  int current = find_current_match (self);
  g_autofree char *text = current >= 0 ? g_strdup_printf (_ ("%d of %u"), current + 1, n)
                                       : g_strdup_printf (ngettext ("%u job", "%u jobs", n), n);

  gtk_label_set_text (self->n_matches, text);
}

static void
search_again (GantryChartPane *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->search)));

  g_clear_pointer (&self->matches, g_array_unref);
  if (*text != '\0')
    self->matches = gantry_project_search (gantry_document_get_project (self->document), text);
  gantry_gantt_view_set_matches (self->by_machine, self->matches);
  gantry_gantt_view_set_matches (self->by_job, self->matches);
  update_match_count (self);
}

static void
step_through_matches (GantryChartPane *self, int direction)
{
  if (self->matches == NULL || self->matches->len == 0)
    return;

  int n = (int) self->matches->len;
  int current = find_current_match (self);
  int next = current < 0 && direction < 0 ? n - 1 : (current + direction + n) % n;

  gantry_document_select_job (self->document, g_array_index (self->matches, int, next));
}

/* A selection would hide what a search finds, so it gives way, unless there is just one match. */
static void
on_search_typed (GantryChartPane *self)
{
  search_again (self);
  if (self->matches != NULL)
    gantry_document_select_job (
        self->document, self->matches->len == 1 ? g_array_index (self->matches, int, 0) : -1);
}

static void
on_next_match (GantryChartPane *self)
{
  step_through_matches (self, 1);
}

static void
on_previous_match (GantryChartPane *self)
{
  step_through_matches (self, -1);
}

static void
on_stop_search (GantryChartPane *self)
{
  if (*gtk_editable_get_text (self->search) == '\0')
    gtk_widget_activate_action (GTK_WIDGET (self), "win.back-out", NULL);
  gtk_editable_set_text (self->search, "");
  gtk_widget_grab_focus (GTK_WIDGET (bring_gantt_forward (self)));
}

static void
on_marking_toggled (GantryChartPane *self)
{
  gboolean marking = gtk_toggle_button_get_active (self->marking);

  gantry_gantt_view_set_marking (self->by_machine, marking);
  if (!marking)
    return;

  gantry_chart_pane_show_view (self, pages[VIEW_MACHINES].name);
  gantry_document_toast (self->document,
                         _ ("Drag along a machine’s row to mark downtime or overtime."));
}

/* The page of the placeholder that says why there is no chart, or NULL when there is one. */
static const char *
choose_placeholder (GantryChartPane *self)
{
  GantryTimeView *view = get_time_view (self);

  if (view == NULL || gantry_document_get_shown (self->document) != NULL)
    return NULL;
  if (gantry_document_get_problem (self->document) == NULL)
    return GANTRY_IS_GANTT_VIEW (view) && gantry_gantt_view_get_chart (GANTRY_GANTT_VIEW (view))
               ? NULL
               : "faulty";
  if (gantry_document_get_problem (self->document)->n_jobs == 0)
    return "empty";
  return gantry_document_is_running (self->document) ? "planning" : "unplanned";
}

/* Says what a project without jobs needs next. */
static void
show_next_step (GantryChartPane *self)
{
  static const struct
  {
    const char *title;
    const char *description;
    const char *button;
    const char *action;
  } steps[] = {
    { N_ ("Begin with the Machines"),
      N_ ("Type their names in the table below, or bring the whole shop from a spreadsheet"),
      N_ ("Add Machines"), "win.editor::machines" },
    { N_ ("Next, a Routing"),
      N_ ("Name a part that you make. For shifts, type a week such as “Mon-Fri 7-15” as each "
          "machine’s calendar."),
      N_ ("Add Routings"), "win.editor::routings" },
    { N_ ("Give the Routing Its Steps"),
      N_ ("Each step has a machine, and a time per job or per piece"), N_ ("Add Steps"),
      "win.editor::routings" },
    { N_ ("No Jobs Yet"), N_ ("A job is an order: a routing, a quantity and a due date"),
      N_ ("Add Jobs"), "win.editor::jobs" },
  };
  const GantryProject *project = gantry_document_get_project (self->document);
  int step = gantry_project_count (project, GANTRY_ROW_MACHINE) == 0   ? 0
             : gantry_project_count (project, GANTRY_ROW_ROUTING) == 0 ? 1
             : gantry_project_routing (project, 0)->steps->len == 0    ? 2
                                                                       : 3;

  adw_status_page_set_title (self->first_steps, _ (steps[step].title));
  adw_status_page_set_description (self->first_steps, _ (steps[step].description));
  gtk_button_set_label (self->next_step, _ (steps[step].button));
  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (self->next_step), steps[step].action);
}

static void
update (GantryChartPane *self)
{
  if (self->document == NULL)
    return;

  View view = get_view (self);
  const char *placeholder = choose_placeholder (self);

  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), placeholder != NULL);
  if (placeholder != NULL)
    gtk_stack_set_visible_child_name (self->placeholder, placeholder);
  if (g_strcmp0 (placeholder, "empty") == 0)
    show_next_step (self);
  gtk_widget_set_visible (self->tools, view <= VIEW_LOAD);
  gtk_widget_set_sensitive (self->tools, placeholder == NULL);
  gtk_widget_set_visible (self->gantt_tools, view <= VIEW_JOBS);
  gtk_widget_set_visible (self->load_tools, view == VIEW_LOAD);
}

static void
on_changed (GantryChartPane *self)
{
  gtk_toggle_button_set_active (self->marking, FALSE);
  search_again (self);
}

/* A button that starts a run goes away, and would take the keys, Escape among them, with it. */
static void
on_running (GantryChartPane *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (get_time_view (self) != NULL && (focus == NULL || GTK_IS_BUTTON (focus)))
    gtk_widget_grab_focus (GTK_WIDGET (get_time_view (self)));
  update (self);
}

static void
on_loaded (GantryChartPane *self)
{
  gtk_editable_set_text (self->search, "");
  gtk_check_button_set_active (self->fold_groups, FALSE);
  clear_filter (self);
}

static void
add_page (GantryChartPane *self, View view, GtkWidget *child)
{
  if (GANTRY_IS_TIME_VIEW (child))
    child = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", child, "focusable", FALSE, NULL);
  gtk_stack_add_titled (self->views, child, pages[view].name, _ (pages[view].title));
}

static void
gantry_chart_pane_dispose (GObject *object)
{
  GantryChartPane *self = GANTRY_CHART_PANE (object);

  g_clear_pointer (&self->matches, g_array_unref);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gantry_chart_pane_parent_class)->dispose (object);
}

static void
gantry_chart_pane_class_init (GantryChartPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_chart_pane_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/gantry/Gantry/ui/chart-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, views);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, tools);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, gantt_tools);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, load_tools);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, search);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, n_matches);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, marking);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, placeholder);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, filter_button);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, machine_filter);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, only_late);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, fold_groups);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, first_steps);
  gtk_widget_class_bind_template_child (widget_class, GantryChartPane, next_step);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_left);
  gtk_widget_class_bind_template_callback (widget_class, on_fold_toggled);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_search_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_next_match);
  gtk_widget_class_bind_template_callback (widget_class, on_previous_match);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
  gtk_widget_class_bind_template_callback (widget_class, on_marking_toggled);
}

static void
gantry_chart_pane_init (GantryChartPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
watch (GantryChartPane *self, const char *signal, void (*handler) (GantryChartPane *))
{
  g_signal_connect_object (self->document, signal, G_CALLBACK (handler), self, G_CONNECT_SWAPPED);
}

GtkWidget *
gantry_chart_pane_new (GantryDocument *document)
{
  GantryChartPane *self = g_object_new (GANTRY_TYPE_CHART_PANE, NULL);

  self->by_machine = GANTRY_GANTT_VIEW (gantry_gantt_view_new (document, GANTRY_GANTT_BY_MACHINE));
  self->by_job = GANTRY_GANTT_VIEW (gantry_gantt_view_new (document, GANTRY_GANTT_BY_JOB));
  add_page (self, VIEW_MACHINES, GTK_WIDGET (self->by_machine));
  add_page (self, VIEW_JOBS, GTK_WIDGET (self->by_job));
  add_page (self, VIEW_LOAD, gantry_load_view_new (document));
  add_page (self, VIEW_FRONT, gantry_front_view_new (document));
  add_page (self, VIEW_CONVERGENCE, gantry_convergence_view_new (document));
  gtk_box_append (GTK_BOX (self), gantry_notice_new (document));

  self->document = g_object_ref (document);
  watch (self, "loaded", on_loaded);
  watch (self, "changed", on_changed);
  watch (self, "plan-changed", update);
  watch (self, "notify::running", on_running);
  watch (self, "selection-changed", update_match_count);
  watch (self, "reveal-plan", on_reveal_plan);
  g_signal_connect_object (document, "reveal-place", G_CALLBACK (on_reveal_place), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
