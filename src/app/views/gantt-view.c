#include "config.h"

#include "app/views/gantt-view-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/preferences.h"
#include "app/views/hours-dialog.h"
#include "planner/explanation.h"

/* At first sight a bar of average length is at least this wide. */
#define LEGIBLE_BAR_PIXELS 22

G_DEFINE_FINAL_TYPE (GantryGanttView, gantry_gantt_view, GANTRY_TYPE_TIME_VIEW)

gboolean
gantry_gantt_view_is_live (GantryGanttView *self)
{
  return self->plan != NULL && !self->proposed
         && self->plan->problem == gantry_document_get_problem (self->document)
         && gantry_document_get_shown (self->document) != NULL;
}

static void
add_whiskers (GantryGanttView *self)
{
  const GantryRisk *risk = gantry_document_get_risk (self->document);

  if (risk == NULL || risk->plan != self->plan)
    return;

  g_autofree GantryMinutes *times = g_new (GantryMinutes, self->plan->problem->n_jobs + 1);

  for (int job = 0; job < self->plan->problem->n_jobs; job++)
    times[job] = risk->jobs[job].p90;
  gantry_gantt_set_whiskers (self->chart, times);
}

GantryGantt *
gantry_gantt_view_get_chart (GantryGanttView *self)
{
  const GantryOutcome *ghost = gantry_document_get_ghost (self->document);

  if (self->chart != NULL || self->plan == NULL)
    return self->chart;

  self->chart = gantry_gantt_new (self->plan, self->rows);
  if (self->proposed && gantry_document_get_shown (self->document) != NULL)
    gantry_gantt_set_ghost (self->chart, gantry_document_get_shown (self->document)->plan,
                            _ ("Plan in force"));
  else if (ghost != NULL)
    gantry_gantt_set_ghost (self->chart, ghost->plan,
                            gantry_document_get_ghost_name (self->document));
  add_whiskers (self);
  gantry_gantt_view_choose_rows (self);
  return self->chart;
}

static void
forget_marks (GantryGanttView *self)
{
  g_clear_pointer (&self->selected_flags, g_free);
  g_clear_pointer (&self->matching_flags, g_free);
  g_clear_pointer (&self->chain, g_array_unref);
  self->cursor = -1;
  self->marks_valid = FALSE;
}

static void
find_marks (GantryGanttView *self)
{
  const GArray *selected = gantry_document_get_selected_jobs (self->document);
  int job = gantry_document_get_planned_job (self->document);

  if (selected->len > 0)
    self->selected_flags = gantry_gantt_view_flag_jobs (self, selected);
  if (self->proposed)
    return;
  if (self->matches != NULL)
    self->matching_flags = gantry_gantt_view_flag_jobs (self, self->matches);
  else if (self->only_late)
    {
      self->matching_flags = g_new0 (guint8, self->plan->problem->n_jobs + 1);
      for (int i = 0; i < self->plan->problem->n_jobs; i++)
        self->matching_flags[i] = gantry_plan_lateness (self->plan, i) > 0;
    }
  if (selected->len == 1 && job >= 0 && gantry_plan_lateness (self->plan, job) > 0)
    {
      g_autoptr (GantryExplanation) explanation = gantry_explanation_new (self->plan, job);

      self->chain = g_array_ref (explanation->chain);
    }
  self->cursor = gantry_document_get_selected_operation (self->document);
}

const GantryGanttMarks *
gantry_gantt_view_get_marks (GantryGanttView *self)
{
  gboolean live = gantry_gantt_view_is_live (self) || self->proposed;

  if (!self->marks_valid && live)
    find_marks (self);
  self->marks_valid = TRUE;

  self->marks = (GantryGanttMarks){
    .colouring = g_settings_get_enum (gantry_preferences (), "colouring"),
    .selected_jobs = self->selected_flags,
    .matching_jobs = self->matching_flags,
    .chain = self->chain != NULL ? (const int *) self->chain->data : NULL,
    .n_chain = self->chain != NULL ? (int) self->chain->len : 0,
    .cursor = self->cursor >= 0 ? &self->cursor : NULL,
    .hover = self->hover >= 0 ? &self->hover : NULL,
    .out_of_date = !live,
  };
  if (self->gesture != NULL)
    self->marks.drag = *gantry_gesture_get_drag (self->gesture);
  return &self->marks;
}

GantryGanttHit
gantry_gantt_view_hit (GantryGanttView *self, double x, double y)
{
  const GantryViewport *viewport = gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self));

  if (self->plan == NULL || y >= viewport->height)
    return (GantryGanttHit){ GANTRY_HIT_NOTHING, -1, -1, -1, -1, 0 };
  return gantry_gantt_hit (gantry_gantt_view_get_chart (self), viewport,
                           gantry_gantt_view_get_marks (self), x, y);
}

gboolean
gantry_gantt_view_get_bar (GantryGanttView *self, int operation, GantryRect *bar)
{
  return gantry_gantt_get_bar (gantry_gantt_view_get_chart (self),
                               gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self)), operation,
                               bar);
}

void
gantry_gantt_view_rebuild (GantryGanttView *self)
{
  g_clear_pointer (&self->chart, gantry_gantt_free);
  forget_marks (self);
  gantry_time_view_remeasure (GANTRY_TIME_VIEW (self));
}

static void
on_plan_changed (GantryGanttView *self)
{
  const GantryProposal *proposal = gantry_document_get_proposal (self->document);
  const GantryOutcome *shown =
      proposal != NULL ? proposal->outcome : gantry_document_get_shown (self->document);

  if (self->gesture != NULL && gantry_gantt_view_is_live (self))
    return;

  g_clear_pointer (&self->gesture, gantry_gesture_free);
  self->hover = -1;
  self->proposed = proposal != NULL;
  if (shown != NULL || gantry_document_get_problem (self->document) != NULL)
    {
      g_clear_pointer (&self->plan, gantry_plan_unref);
      self->plan = shown != NULL ? gantry_plan_ref (shown->plan) : NULL;
    }
  gantry_gantt_view_rebuild (self);
}

static void
on_loaded (GantryGanttView *self)
{
  g_clear_pointer (&self->plan, gantry_plan_unref);
  g_ptr_array_set_size (self->folded_groups, 0);
  gantry_time_view_reset (GANTRY_TIME_VIEW (self));
}

static void
describe (GantryGanttView *self, const char *text)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text != NULL ? text : "", -1);
}

static gboolean
is_job_in_view (GantryGanttView *self, const GantryProblemJob *job)
{
  const GantryViewport *viewport = gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self));
  GantryRect bar;

  for (int operation = job->first; operation < job->end; operation++)
    if (gantry_gantt_view_get_bar (self, operation, &bar) && bar.x < viewport->width
        && bar.x + bar.width > viewport->names_width && bar.y >= viewport->axis_height
        && bar.y + bar.height <= viewport->height)
      return TRUE;
  return FALSE;
}

void
gantry_gantt_view_reveal_selection (GantryGanttView *self)
{
  int operation = gantry_document_get_selected_operation (self->document);
  int index = gantry_document_get_planned_job (self->document);
  GantryRect bar;

  if (index < 0 || !gantry_gantt_view_is_live (self))
    return;

  const GantryProblemJob *job = &self->plan->problem->jobs[index];

  if (operation >= 0 && gantry_gantt_view_get_bar (self, operation, &bar))
    {
      gantry_time_view_reveal (GANTRY_TIME_VIEW (self), bar);
      return;
    }
  if (is_job_in_view (self, job))
    return;

  for (operation = MAX (MIN (job->first_open, job->end - 1), job->first); operation < job->end;
       operation++)
    if (gantry_gantt_view_get_bar (self, operation, &bar))
      {
        gantry_time_view_reveal (GANTRY_TIME_VIEW (self), bar);
        return;
      }
}

void
gantry_gantt_view_reveal_place (GantryGanttView *self, GantryRowKind kind, int index,
                                GantryMinutes time)
{
  int row = self->plan != NULL
                ? gantry_gantt_find_row (gantry_gantt_view_get_chart (self), kind, index)
                : -1;

  if (row >= 0)
    gantry_time_view_reveal (
        GANTRY_TIME_VIEW (self),
        gantry_viewport_place (gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self)), row,
                               (GantrySpan){ time, time }));
}

static void
on_selection_changed (GantryGanttView *self)
{
  int operation = gantry_document_get_selected_operation (self->document);
  g_autofree char *description = NULL;

  forget_marks (self);
  gantry_time_view_redraw (GANTRY_TIME_VIEW (self));
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || !gantry_gantt_view_is_live (self))
    return;

  /* What the pointer has just pressed must stay under it. */
  if (self->press.hit.kind == GANTRY_HIT_NOTHING)
    gantry_gantt_view_reveal_selection (self);
  if (operation >= 0)
    description =
        gantry_gantt_describe (gantry_gantt_view_get_chart (self),
                               &(GantryGanttHit){ GANTRY_HIT_BAR, .operation = operation });
  describe (self, description);
}

void
gantry_gantt_view_set_marking (GantryGanttView *self, gboolean marking)
{
  self->marking = marking;
}

void
gantry_gantt_view_begin_move (GantryGanttView *self, int operation)
{
  g_autoptr (GError) error = NULL;

  self->gesture = gantry_gesture_new_move (self->document, operation, &error);
  if (self->gesture == NULL)
    gantry_document_toast (self->document, "%s", error->message);
}

void
gantry_gantt_view_show_gesture (GantryGanttView *self)
{
  describe (self, gantry_gesture_get_drag (self->gesture)->note);
  gantry_time_view_redraw (GANTRY_TIME_VIEW (self));
}

void
gantry_gantt_view_end_gesture (GantryGanttView *self, gboolean finish)
{
  g_autoptr (GantryGesture) gesture = g_steal_pointer (&self->gesture);

  if (gesture == NULL)
    return;

  /* The chart must not slide away under a bar that has just been put down. */
  gantry_time_view_scroll_by (GANTRY_TIME_VIEW (self), 0, 0);
  if (finish)
    gantry_gesture_finish (gesture, GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));

  const GantryOutcome *shown = gantry_document_get_shown (self->document);

  if (shown != NULL && shown->plan != self->plan)
    on_plan_changed (self);
}

void
gantry_gantt_view_show_menu (GantryGanttView *self, GantryGanttHit hit, double x, double y)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/gantry/Gantry/ui/chart-menus.ui");
  const char *name = hit.operation >= 0 ? "operation" : hit.job >= 0 ? "job" : "machine";

  if (hit.operation < 0 && hit.job < 0 && hit.machine < 0)
    return;

  self->menu_hit = hit;
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  self->menu =
      gtk_popover_menu_new_from_model (G_MENU_MODEL (gtk_builder_get_object (builder, name)));
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

static void
on_hours_chosen (GtkWidget *widget, const char *action, GVariant *kind)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (widget);

  if (gantry_gantt_view_is_live (self) && self->menu_hit.machine < self->plan->problem->n_machines)
    gantry_hours_present_at (GTK_WINDOW (gtk_widget_get_root (widget)), self->document,
                             g_variant_get_int32 (kind), self->menu_hit.machine,
                             self->menu_hit.time);
}

/* From just before now, and no more of a long plan than can be read. */
static GantrySpan
choose_first_sight (const GantryPlan *plan, const GantryTimeline *folds, GantrySpan extent,
                    double pixels)
{
  const GantryProblem *problem = plan->problem;
  double total = 0;

  for (int i = 0; i < problem->n_open; i++)
    total += gantry_folds_measure (
        folds, (GantrySpan){ plan->slots[plan->order[i]].start, plan->slots[plan->order[i]].end });
  if (total == 0)
    return extent;

  double legible = pixels / LEGIBLE_BAR_PIXELS * total / problem->n_open;
  double whole = gantry_folds_to_place (folds, (double) extent.end);

  if (whole > 2 * legible)
    extent.end = (GantryMinutes) gantry_folds_to_time (folds, legible) + 1;
  extent.start =
      MAX (extent.start, -(GantryMinutes) gantry_folds_to_place (folds, (double) extent.end) / 16);
  return extent;
}

static GantrySpan
find_reach (const GantryProblem *problem, GantrySpan extent)
{
  GantrySpan reach = extent;

  for (int job = 0; job < problem->n_jobs; job++)
    if (problem->jobs[job].due != GANTRY_NO_DUE)
      {
        reach.start = MIN (reach.start, problem->jobs[job].due);
        reach.end = MAX (reach.end, problem->jobs[job].due);
      }
  reach.end += (extent.end - extent.start) / 4 + 1;
  return reach;
}

static gboolean
gantry_gantt_view_measure (GantryTimeView *view, const GantryTheme *theme, GantryViewport *viewport,
                           GantryTimeContent *content)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (view);
  GantryGantt *chart = gantry_gantt_view_get_chart (self);

  if (chart == NULL)
    return FALSE;

  gantry_gantt_measure (chart, theme, viewport);
  content->n_rows = gantry_gantt_get_n_rows (chart);
  content->extent = gantry_gantt_get_extent (chart);
  content->reach = find_reach (self->plan->problem, content->extent);
  content->first_sight = choose_first_sight (self->plan, viewport->folds, content->extent,
                                             MAX (viewport->width - viewport->names_width, 1));
  return TRUE;
}

static void
gantry_gantt_view_draw (GantryTimeView *view, cairo_t *cr, const GantryTheme *theme,
                        const GantryViewport *viewport)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (view);

  gantry_gantt_draw (self->chart, cr, theme, viewport, gantry_gantt_view_get_marks (self));
}

static double
gantry_gantt_view_draw_legend (GantryTimeView *view, cairo_t *cr, const GantryTheme *theme,
                               double width)
{
  return gantry_gantt_draw_legend (GANTRY_GANTT_VIEW (view)->chart, cr, theme,
                                   g_settings_get_enum (gantry_preferences (), "colouring"), width);
}

static void
gantry_gantt_view_draw_overview (GantryTimeView *view, cairo_t *cr, const GantryTheme *theme,
                                 const GantryViewport *strip)
{
  gantry_gantt_draw_overview (GANTRY_GANTT_VIEW (view)->chart, cr, theme, strip);
}

static gboolean
gantry_gantt_view_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (widget);
  GantryGanttHit hit = gantry_gantt_view_hit (self, x, y);

  if (by_keyboard || self->gesture != NULL || hit.kind == GANTRY_HIT_NOTHING)
    return FALSE;

  g_autofree char *text = gantry_gantt_describe (self->chart, &hit);

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

/* The selection may have changed out of sight. It can be revealed once the size is known. */
static void
on_map (GantryGanttView *self)
{
  self->just_shown = TRUE;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
gantry_gantt_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (widget);

  GTK_WIDGET_CLASS (gantry_gantt_view_parent_class)
      ->size_allocate (widget, width, height, baseline);
  if (self->just_shown)
    gantry_gantt_view_reveal_selection (self);
  self->just_shown = FALSE;
  if (self->menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->menu));
}

static void
gantry_gantt_view_dispose (GObject *object)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  forget_marks (self);
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  g_clear_pointer (&self->gesture, gantry_gesture_free);
  g_clear_pointer (&self->chart, gantry_gantt_free);
  g_clear_pointer (&self->plan, gantry_plan_unref);
  g_clear_pointer (&self->matches, g_array_unref);
  g_clear_pointer (&self->folded_groups, g_ptr_array_unref);
  g_clear_pointer (&self->machine_words, g_free);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gantry_gantt_view_parent_class)->dispose (object);
}

static void
gantry_gantt_view_class_init (GantryGanttViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  GantryTimeViewClass *view_class = GANTRY_TIME_VIEW_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_gantt_view_dispose;
  widget_class->query_tooltip = gantry_gantt_view_query_tooltip;
  widget_class->size_allocate = gantry_gantt_view_size_allocate;
  view_class->measure = gantry_gantt_view_measure;
  view_class->draw_overview = gantry_gantt_view_draw_overview;
  view_class->draw = gantry_gantt_view_draw;
  view_class->draw_legend = gantry_gantt_view_draw_legend;

  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_install_action (widget_class, "gantt.hours", "i", on_hours_chosen);
}

static void
gantry_gantt_view_init (GantryGanttView *self)
{
  self->cursor = -1;
  self->hover = -1;
  self->folded_groups = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  gantry_gantt_view_add_pointer (self);
  gantry_gantt_view_add_keys (self);
  g_signal_connect_after (self, "map", G_CALLBACK (on_map), NULL);
}

GtkWidget *
gantry_gantt_view_new (GantryDocument *document, GantryGanttRows rows)
{
  GantryGanttView *self = g_object_new (GANTRY_TYPE_GANTT_VIEW, NULL);

  self->document = g_object_ref (document);
  self->rows = rows;
  gantry_set_accessible_name (self, rows == GANTRY_GANTT_BY_JOB ? _ ("Gantt chart by job")
                                                                : _ ("Gantt chart by machine"));
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (on_loaded), self);
  g_signal_connect_swapped (document, "plan-changed", G_CALLBACK (on_plan_changed), self);
  g_signal_connect_swapped (document, "proposal-changed", G_CALLBACK (on_plan_changed), self);
  g_signal_connect_swapped (document, "risk-changed", G_CALLBACK (on_plan_changed), self);
  g_signal_connect_object (gantry_preferences (), "changed::fold-closed-time",
                           G_CALLBACK (gantry_gantt_view_rebuild), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gantry_preferences (), "changed::show-supplies",
                           G_CALLBACK (gantry_gantt_view_rebuild), self, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (document, "selection-changed", G_CALLBACK (on_selection_changed), self);
  return GTK_WIDGET (self);
}
