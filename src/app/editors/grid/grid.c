/* The grid as a widget, and its link to the document. */

#include "config.h"

#include "app/dialogs.h"
#include "app/editors/grid/completion.h"
#include "app/editors/grid/private.h"
#include "app/preferences.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE_WITH_CODE (GantryGrid, gantry_grid, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

#define EXPLANATION_WIDTH 420

static const char *
choose_explanation (GantryGrid *self)
{
  if (!gantry_data_table_has_named_rows (self->table)
      && gantry_data_table_get_owner (self->table) == NULL)
    return self->words.ownerless;
  if (gantry_data_table_get_n_rows (self->table) > 0)
    return NULL;
  if (gantry_data_table_get_n_hidden (self->table) > 0)
    return _ ("No row matches the filter.");
  return self->words.empty;
}

void
gantry_grid_announce (GantryGrid *self)
{
  const char *explanation = choose_explanation (self);

  gtk_label_set_text (GTK_LABEL (self->explanation), explanation);
  gtk_widget_set_visible (self->explanation, explanation != NULL);
  gantry_grid_speak (self);

  /* A resize, as the next allocation may change the scroll bars. When that happens in a widget that
   * alone is allocated, GTK 4.8 loses its later requests. */
  gtk_widget_queue_resize (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

void
gantry_grid_settle (GantryGrid *self, const char *id)
{
  if (id != gantry_data_table_get_id (self->table, self->cursor.row))
    {
      int row = gantry_data_table_find_id (self->table, id);

      if (row >= 0)
        {
          self->cursor.row = self->extent.row = row;
          gtk_bitset_remove_all (self->more_rows);
        }
    }

  gantry_grid_measure_columns (self);
  self->cursor = gantry_grid_clamp (self, self->cursor);
  self->extent = gantry_grid_clamp (self, self->extent);
  gtk_bitset_remove_range_closed (self->more_rows, gantry_data_table_get_n_rows (self->table),
                                  G_MAXINT);
  gantry_grid_announce (self);
}

void
gantry_grid_load_table (GantryGrid *self, const GantryProject *project)
{
  const GantryOutcome *shown = gantry_document_get_shown (self->document);
  gboolean stale = gantry_document_get_preview (self->document) == NULL
                   && (gantry_document_is_out_of_date (self->document)
                       || gantry_document_is_retiming (self->document));

  gantry_data_table_load (self->table, project,
                          (GArray *) gantry_document_get_faults (self->document),
                          shown != NULL ? shown->plan : NULL, stale);
  gantry_data_table_set_risk (self->table, gantry_document_get_risk (self->document));
  gantry_data_table_show_all_columns (
      self->table, g_settings_get_boolean (gantry_preferences (), "show-all-fields"));
}

void
gantry_grid_catch_up (GantryGrid *self)
{
  if (!self->behind)
    return;

  const GantryProject *project = gantry_document_get_latest (self->document);
  const char *id = gantry_data_table_get_id (self->table, self->cursor.row);

  self->behind = FALSE;
  if (!gantry_project_equal_shop (project, gantry_data_table_get_project (self->table)))
    {
      gantry_grid_cancel_typing (self);
      g_clear_pointer (&self->refusal, g_free);
    }
  gantry_grid_load_table (self, project);
  gantry_grid_settle (self, id);
}

static void
on_document_changed (GantryGrid *self)
{
  self->behind = TRUE;
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gantry_grid_catch_up (self);
}

static void
on_columns_changed (GantryGrid *self)
{
  gantry_grid_finish_typing (self);
  on_document_changed (self);
}

static void
on_document_loaded (GantryGrid *self)
{
  GantryTableKind kind = gantry_data_table_get_kind (self->table);

  gantry_grid_cancel_typing (self);
  gantry_data_table_free (self->table);
  self->table = gantry_data_table_new (kind);
  self->behind = TRUE;
  self->cursor = self->extent = (GantryGridPosition){ 0, 0 };
  self->follow_cursor = TRUE;
  gtk_bitset_remove_all (self->more_rows);
  g_array_set_size (self->columns, 0);
  gantry_grid_measure_columns (self);
}

const GantryDataTable *
gantry_grid_get_table (GantryGrid *self)
{
  gantry_grid_catch_up (self);
  return self->table;
}

void
gantry_grid_set_owner (GantryGrid *self, const char *id)
{
  if (g_strcmp0 (id, gantry_data_table_get_owner (self->table)) == 0)
    return;

  gantry_grid_cancel_typing (self);
  g_clear_pointer (&self->refusal, g_free);
  gantry_data_table_set_owner (self->table, id);

  /* Steps number themselves, so typing begins with the name. */
  self->cursor = self->extent =
      (GantryGridPosition){ 0, gantry_data_table_get_kind (self->table) == GANTRY_TABLE_STEPS ? 1
                                                                                              : 0 };
  self->follow_cursor = TRUE;
  gtk_bitset_remove_all (self->more_rows);
  if (gantry_data_table_get_kind (self->table) == GANTRY_TABLE_MATRIX)
    g_array_set_size (self->columns, 0);
  gantry_grid_settle (self, NULL);
}

void
gantry_grid_filter (GantryGrid *self, const char *words)
{
  gantry_grid_finish_typing (self);

  const char *id = gantry_data_table_get_id (gantry_grid_get_table (self), self->cursor.row);

  gantry_data_table_filter (self->table, words);
  self->cursor.row = self->extent.row = 0;
  self->follow_cursor = TRUE;
  gtk_bitset_remove_all (self->more_rows);
  gantry_grid_settle (self, id);
  g_signal_emit_by_name (self, "rearranged");
}

void
gantry_grid_sort (GantryGrid *self, int column, gboolean descending)
{
  const char *id = gantry_data_table_get_id (self->table, self->cursor.row);

  gantry_data_table_sort (self->table, column, descending);
  self->extent.row = self->cursor.row;
  gtk_bitset_remove_all (self->more_rows);
  gantry_grid_settle (self, id);
  g_signal_emit_by_name (self, "rearranged");
  self->follow_cursor = FALSE;
  gtk_adjustment_set_value (self->adjustments[GTK_ORIENTATION_VERTICAL], 0);
}

const char *
gantry_grid_get_message (GantryGrid *self)
{
  g_auto (GantryTableCell) cell = { 0 };

  if (self->refusal != NULL)
    return self->refusal;

  gantry_data_table_get_cell (self->table, self->cursor.row, self->cursor.column, &cell);
  return cell.fault;
}

static void
allocate_over (GtkWidget *child, graphene_rect_t area)
{
  int width, height;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  width = MAX (width, (int) area.size.width);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);
  gtk_widget_size_allocate (child,
                            &(GtkAllocation){ (int) area.origin.x, (int) area.origin.y, width,
                                              MAX (height, (int) area.size.height) },
                            -1);
}

static void
gantry_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GantryGrid *self = GANTRY_GRID (widget);

  gantry_grid_configure_scrolling (self);
  if (self->follow_cursor || self->typing)
    gantry_grid_scroll_to (self, self->cursor);
  self->follow_cursor = FALSE;

  graphene_rect_t cell = gantry_grid_locate (self, self->cursor.row, self->cursor.column);
  int top = self->row_height * (1 + gantry_grid_count_lines (self));
  int measure = MIN (width - 4 * GANTRY_GRID_PADDING, EXPLANATION_WIDTH);

  allocate_over (self->beacons[0], cell);
  allocate_over (self->beacons[1], cell);
  if (self->typing)
    allocate_over (self->entry, cell);
  if (gtk_widget_get_visible (self->explanation))
    allocate_over (self->explanation,
                   GRAPHENE_RECT_INIT ((width - measure) / 2.f, top, measure, height - top));

  gantry_completion_follow (GANTRY_COMPLETION (self->completion), cell);
  if (self->menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->menu));
}

static void
gantry_grid_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gantry_grid_parent_class)->map (widget);
  gantry_grid_catch_up (GANTRY_GRID (widget));
}

static gboolean
gantry_grid_grab_focus (GtkWidget *widget)
{
  GantryGrid *self = GANTRY_GRID (widget);

  return gtk_widget_grab_focus (self->typing ? self->entry : self->beacons[self->beacon]);
}

static void
gantry_grid_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (gantry_grid_parent_class)->system_setting_changed (widget, setting);
  gantry_grid_measure_columns (GANTRY_GRID (widget));
  gtk_widget_queue_resize (widget);
}

static void
on_scrolled (GantryGrid *self)
{
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
set_adjustment (GantryGrid *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GtkAdjustment **slot = &self->adjustments[orientation];

  if (*slot != NULL)
    g_signal_handlers_disconnect_by_data (*slot, self);
  g_clear_object (slot);
  *slot =
      g_object_ref_sink (adjustment != NULL ? adjustment : gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  g_signal_connect_object (*slot, "value-changed", G_CALLBACK (on_scrolled), self,
                           G_CONNECT_SWAPPED);
}

static void
gantry_grid_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (GANTRY_GRID (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
gantry_grid_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, GANTRY_GRID (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
gantry_grid_dispose (GObject *object)
{
  GantryGrid *self = GANTRY_GRID (object);
  GtkWidget *child;

  self->typing = FALSE;
  g_clear_handle_id (&self->leave_source, g_source_remove);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL)
    gtk_widget_unparent (child);
  G_OBJECT_CLASS (gantry_grid_parent_class)->dispose (object);
}

static void
gantry_grid_finalize (GObject *object)
{
  GantryGrid *self = GANTRY_GRID (object);

  g_object_unref (self->document);
  gantry_data_table_free (self->table);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_VERTICAL]);
  g_array_unref (self->columns);
  gtk_bitset_unref (self->more_rows);
  g_object_unref (self->input_method);
  g_free (self->utterance);
  g_free (self->refusal);
  G_OBJECT_CLASS (gantry_grid_parent_class)->finalize (object);
}

static void
gantry_grid_class_init (GantryGridClass *klass)
{
  static const char *const signals[] = { "changed", "moved", "rearranged" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = gantry_grid_set_property;
  object_class->get_property = gantry_grid_get_property;
  object_class->dispose = gantry_grid_dispose;
  object_class->finalize = gantry_grid_finalize;
  widget_class->size_allocate = gantry_grid_size_allocate;
  widget_class->snapshot = gantry_grid_snapshot;
  widget_class->map = gantry_grid_map;
  widget_class->grab_focus = gantry_grid_grab_focus;
  widget_class->system_setting_changed = gantry_grid_system_setting_changed;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], GANTRY_TYPE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                  0);

  gtk_widget_class_set_css_name (widget_class, "cellgrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
  gantry_grid_install_actions (widget_class);
}

static void
gantry_grid_init (GantryGrid *self)
{
  self->columns = g_array_new (FALSE, TRUE, sizeof (GantryGridColumn));
  self->more_rows = gtk_bitset_new_empty ();
  self->tab_origin = -1;
  self->behind = TRUE;
  self->explanation =
      g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, "can-target",
                    FALSE, "css-classes", (const char *[]){ "dim-label", NULL }, NULL);

  gtk_widget_set_parent (self->explanation, GTK_WIDGET (self));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_widget_add_css_class (GTK_WIDGET (self), "view");
  gantry_grid_init_speech (self);
  gantry_grid_init_typing (self);
  gantry_grid_init_keys (self);
  gantry_grid_init_pointer (self);
}

GantryGrid *
gantry_grid_new (GantryDocument *document, GantryTableKind kind, GantryGridWords words)
{
  GantryGrid *self = g_object_new (GANTRY_TYPE_GRID, NULL);

  self->document = g_object_ref (document);
  self->table = gantry_data_table_new (kind);
  self->words = words;
  gantry_set_accessible_name (self, words.name);
  gantry_grid_measure_columns (self);

  g_signal_connect_object (document, "loaded", G_CALLBACK (on_document_loaded), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "risk-changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gantry_preferences (), "changed::show-all-fields",
                           G_CALLBACK (on_columns_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "retiming", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
