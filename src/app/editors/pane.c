#include "config.h"

#include "app/dialogs.h"
#include "app/editors/pane.h"
#include "app/editors/week-picture.h"
#include "app/preferences.h"

#include <glib/gi18n.h>

#define MOST_INSIDES 4
#define LEAST_SIDE_WIDTH 160

typedef struct
{
  GantryTableKind kind;
  GantryGridWords words; /* Untranslated. */
} Part;

typedef struct
{
  Part rows;
  const char *caption;  /* Over the inside; %s is its owner. */
  gboolean wide_inside; /* It, and not the grid of rows, takes the room that is left. */
  Part insides[MOST_INSIDES];
} Design;

static const Design designs[GANTRY_N_ROW_KINDS] = {
  [GANTRY_ROW_JOB] = {
    { GANTRY_TABLE_JOBS, { N_ ("Jobs"), N_ ("Add a job"),
      N_ ("A job is an order for a quantity that follows a routing. Type one above, or paste a "
          "list from a spreadsheet with its headings.") } },
    N_ ("Steps of %s"), FALSE,
    { { GANTRY_TABLE_OPERATIONS, { N_ ("Steps of the Job"), NULL,
        N_ ("Give the job a routing with steps."),
        N_ ("Choose a job to see its progress and pins.") } },
      { GANTRY_TABLE_JOB_TAKES, { N_ ("Materials"), N_ ("Add a material"),
        N_ ("What this job takes on top of its routing’s materials."),
        N_ ("Choose a job first.") } },
      { GANTRY_TABLE_JOB_TRAITS, { N_ ("Traits"), N_ ("Add a trait"),
        N_ ("A trait, such as a colour, is what a further setup table goes by."),
        N_ ("Choose a job first.") } } },
  },
  [GANTRY_ROW_ROUTING] = {
    { GANTRY_TABLE_ROUTINGS, { N_ ("Routings"), N_ ("Add a routing"),
      N_ ("A routing lists the steps that make one kind of part.") } },
    N_ ("Steps of %s"), TRUE,
    { { GANTRY_TABLE_STEPS, { N_ ("Steps"), N_ ("Add a step"),
        N_ ("Give each step a machine and its time per job, per piece or both. A step without a "
            "machine is done outside."),
        N_ ("Choose or add a routing to see its steps.") } },
      { GANTRY_TABLE_STEP_NEEDS, { N_ ("Needs"), N_ ("Add a crew or tool"),
        N_ ("The crews and tools that each step needs, besides its machine."),
        N_ ("Choose or add a routing to see its steps.") } },
      { GANTRY_TABLE_STEP_TAKES, { N_ ("Materials"), N_ ("Add a material"),
        N_ ("What each step takes from stock when it starts."),
        N_ ("Choose or add a routing to see its steps.") } },
      { GANTRY_TABLE_STEP_TRAITS, { N_ ("Traits"), N_ ("Add a trait"),
        N_ ("A trait, such as a colour, is what a further setup table goes by."),
        N_ ("Choose or add a routing to see its steps.") } } },
  },
  [GANTRY_ROW_SETUP_TABLE] = {
    { GANTRY_TABLE_SETUPS, { N_ ("Setups"), N_ ("Add a setup table"),
      N_ ("A setup table says how long a machine takes to change colour, material or tooling.") } },
    N_ ("Setup minutes in %s"), TRUE,
    { { GANTRY_TABLE_MATRIX, { N_ ("Setup Times"), N_ ("Add a family"),
        N_ ("Families appear here once a machine uses this table. You can also add them, or paste "
            "a matrix with the families along both edges."),
        N_ ("Choose or add a setup table to see its times.") } } },
  },
  [GANTRY_ROW_MACHINE] = {
    { GANTRY_TABLE_MACHINES, { N_ ("Machines"), N_ ("Add a machine"),
      N_ ("A machine is anything that does one job at a time: a lathe, an oven, a bench or a "
          "person.") } },
    N_ ("Downtime of %s"), FALSE,
    { { GANTRY_TABLE_DOWNTIME, { N_ ("Downtime"), N_ ("Add downtime"),
        N_ ("No service or breakdown is planned."),
        N_ ("Choose a machine to see its downtime.") } },
      { GANTRY_TABLE_MACHINE_NEEDS, { N_ ("Needs"), N_ ("Add a crew or tool"),
        N_ ("The crews and tools that all work on this machine needs."),
        N_ ("Choose a machine first.") } },
      { GANTRY_TABLE_CHANGEOVERS, { N_ ("Further Setups"), N_ ("Add a setup table"),
        N_ ("A machine may have a table for moulds and another for colours."),
        N_ ("Choose a machine first.") } } },
  },
  [GANTRY_ROW_CALENDAR] = {
    { GANTRY_TABLE_CALENDARS, { N_ ("Calendars"), N_ ("Add a calendar"),
      N_ ("A calendar says when machines work. Without one, they never stop.") } },
    N_ ("Hours of %s"), TRUE,
    { { GANTRY_TABLE_SHIFTS, { N_ ("Shifts"), N_ ("Add a shift"),
        N_ ("Shifts repeat every week."), N_ ("Choose or add a calendar to see its hours.") } },
      { GANTRY_TABLE_HOLIDAYS, { N_ ("Holidays"), N_ ("Add a holiday"),
        N_ ("No shift is worked in a holiday or other closed period."),
        N_ ("Choose or add a calendar to see its hours.") } },
      { GANTRY_TABLE_OVERTIME, { N_ ("Overtime"), N_ ("Add overtime"),
        N_ ("Overtime is worked on top of the shifts, even in a holiday."),
        N_ ("Choose or add a calendar to see its hours.") } } },
  },
  [GANTRY_ROW_RESOURCE] = {
    { GANTRY_TABLE_RESOURCES, { N_ ("Crews"), N_ ("Add a crew or tool"),
      N_ ("Setters, operators, moulds and fixtures: whatever work needs besides a machine.") } },
    N_ ("Hours of %s"), TRUE,
    { { GANTRY_TABLE_STAFF, { N_ ("Staff"), N_ ("Add staff"),
        N_ ("How many people work by which calendar. A tool has a count instead."),
        N_ ("Choose or add a crew.") } },
      { GANTRY_TABLE_AWAY, { N_ ("Away"), N_ ("Add an absence"),
        N_ ("Leave, training or repair."),
        N_ ("Choose or add a crew.") } } },
  },
  [GANTRY_ROW_MATERIAL] = {
    { GANTRY_TABLE_MATERIALS, { N_ ("Materials"), N_ ("Add a material"),
      N_ ("What steps take from stock: bought, or made by other jobs.") } },
    N_ ("Deliveries of %s"), TRUE,
    { { GANTRY_TABLE_DELIVERIES, { N_ ("Deliveries"), N_ ("Add a delivery"),
        N_ ("No purchase is on its way."),
        N_ ("Choose or add a material.") } } },
  },
};

struct _GantryPane
{
  GtkWidget parent_instance;

  GantryDocument *document; /* Kept alive by the grids. */
  const Design *design;
  GtkWidget *week; /* Of a calendar; or NULL. */
  GantryGrid *rows;
  GantryGrid *insides[MOST_INSIDES];
  int n_insides;
  gboolean inside_is_active;
  gboolean divided; /* The divider has been put where the columns suggest. */

  GtkWidget *paned;
  GtkScrolledWindow *scroller;
  GtkWidget *inside;
  GtkLabel *caption;
  GtkWidget *switcher;
  GtkStack *stack;
};

G_DEFINE_FINAL_TYPE (GantryPane, gantry_pane, GTK_TYPE_WIDGET)

const char *
gantry_pane_get_title (GantryPane *self)
{
  return _ (self->design->rows.words.name);
}

GantryGrid *
gantry_pane_get_grid (GantryPane *self)
{
  return self->rows;
}

static GantryGrid *
get_shown_inside (GantryPane *self)
{
  return GANTRY_GRID (gtk_scrolled_window_get_child (
      GTK_SCROLLED_WINDOW (gtk_stack_get_visible_child (self->stack))));
}

GantryGrid *
gantry_pane_get_active_grid (GantryPane *self)
{
  return self->inside_is_active && gtk_widget_get_visible (self->inside) ? get_shown_inside (self)
                                                                         : self->rows;
}

void
gantry_pane_bind_inside (GantryPane *self, GtkToggleButton *toggle)
{
  g_object_bind_property (toggle, "active", self->inside, "visible",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
}

static gboolean
select_fault (GantryGrid *grid, const GantryFault *place)
{
  int row, column;

  if (!gantry_data_table_find_fault (gantry_grid_get_table (grid), place, &row, &column))
    return FALSE;
  gantry_grid_select_cell (grid, row, column);
  return TRUE;
}

static GtkStackPage *
get_page (GantryPane *self, int index)
{
  return gtk_stack_get_page (self->stack,
                             gtk_widget_get_parent (GTK_WIDGET (self->insides[index])));
}

gboolean
gantry_pane_choose_tables (GantryPane *self)
{
  gboolean all = g_settings_get_boolean (gantry_preferences (), "show-all-fields");
  const GantryProject *project = gantry_document_get_project (self->document);
  int n_shown = 0;

  for (int i = 0; i < self->n_insides; i++)
    {
      gboolean shown = all || self->insides[i] == get_shown_inside (self)
                       || gantry_table_kind_is_used (self->design->insides[i].kind, project);

      gtk_stack_page_set_visible (get_page (self, i), shown);
      n_shown += shown;
    }
  gtk_widget_set_visible (self->switcher, n_shown > 1);
  return all || gantry_table_kind_is_used (self->design->rows.kind, project);
}

static void
focus_inside (GantryPane *self, int index)
{
  GtkWidget *grid = GTK_WIDGET (self->insides[index]);

  gtk_widget_show (self->inside);
  gtk_stack_set_visible_child (self->stack, gtk_widget_get_parent (grid));
  gtk_widget_grab_focus (grid);
}

void
gantry_pane_reveal (GantryPane *self, const GantryFault *place)
{
  const GantryDataTable *table = gantry_grid_get_table (self->rows);
  const GantryRow *row =
      gantry_project_row (gantry_data_table_get_project (table), place->kind, place->row);

  if (!select_fault (self->rows, place))
    gantry_grid_select_cell (self->rows, gantry_data_table_find_id (table, row->id), 0);

  for (int i = 0; i < self->n_insides; i++)
    if (select_fault (self->insides[i], place))
      {
        focus_inside (self, i);
        return;
      }
  gtk_widget_grab_focus (GTK_WIDGET (self->rows));
}

/* From the rows through each table of the inside, and back. */
static gboolean
focus_next_grid (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  GantryPane *self = GANTRY_PANE (widget);
  GantryGrid *active = gantry_pane_get_active_grid (self);
  int next = 0;

  for (int i = 0; i < self->n_insides; i++)
    if (self->insides[i] == active)
      next = i + 1;

  while (next < self->n_insides && !gtk_stack_page_get_visible (get_page (self, next)))
    next++;

  gantry_grid_finish_typing (active);
  if (next == self->n_insides)
    gtk_widget_grab_focus (GTK_WIDGET (self->rows));
  else
    focus_inside (self, next);
  return TRUE;
}

static void
announce (GantryPane *self)
{
  g_signal_emit_by_name (self, "changed");
}

static void
on_rows_changed (GantryPane *self)
{
  const GantryDataTable *table = gantry_grid_get_table (self->rows);
  const char *id = gantry_data_table_get_id (table, gantry_grid_get_cursor_row (self->rows));

  /* A row that has just been typed stays in view while the cursor waits on the blank line. */
  if (id == NULL && gantry_data_table_get_n_rows (table) > 0)
    id = gantry_data_table_get_id (table, gantry_data_table_get_n_rows (table) - 1);

  g_autofree char *caption = id != NULL ? g_strdup_printf (_ (self->design->caption), id) : NULL;

  gtk_label_set_text (self->caption, caption);
  for (int i = 0; i < self->n_insides; i++)
    gantry_grid_set_owner (self->insides[i], id);
  if (self->week != NULL)
    gantry_week_picture_show (self->week, gantry_data_table_get_project (table), id);
  announce (self);
}

static void
on_focus_entered (GtkEventController *controller, GantryPane *self)
{
  self->inside_is_active = gtk_event_controller_get_widget (controller) == self->inside;
  announce (self);
}

static void
on_loaded (GantryPane *self)
{
  self->divided = FALSE;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
divide (GantryPane *self, int width)
{
  GantryGrid *narrow = self->design->wide_inside ? self->rows : self->insides[0];
  int wanted = gantry_grid_get_full_width (narrow);
  int room = self->design == &designs[GANTRY_ROW_JOB] ? width * 3 / 5 : width / 2;
  int side = CLAMP (wanted, LEAST_SIDE_WIDTH, MAX (room, LEAST_SIDE_WIDTH));

  gtk_paned_set_position (GTK_PANED (self->paned),
                          self->design->wide_inside ? side : width - side - 1);
  self->divided = TRUE;
}

static void
gantry_pane_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (GANTRY_PANE (widget)->paned, orientation, -1, minimum, natural, NULL, NULL);
}

static void
gantry_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GantryPane *self = GANTRY_PANE (widget);

  if (!self->divided && gtk_widget_get_visible (self->inside))
    divide (self, width);
  gtk_widget_measure (self->paned, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
  gtk_widget_allocate (self->paned, width, height, baseline, NULL);
}

static void
gantry_pane_dispose (GObject *object)
{
  GantryPane *self = GANTRY_PANE (object);

  if (self->stack != NULL)
    g_signal_handlers_disconnect_by_data (self->stack, self);
  gtk_widget_dispose_template (GTK_WIDGET (self), GANTRY_TYPE_PANE);
  G_OBJECT_CLASS (gantry_pane_parent_class)->dispose (object);
}

static void
gantry_pane_class_init (GantryPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_pane_dispose;
  widget_class->measure = gantry_pane_measure;
  widget_class->size_allocate = gantry_pane_size_allocate;
  g_signal_new ("changed", GANTRY_TYPE_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/editor-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryPane, paned);
  gtk_widget_class_bind_template_child (widget_class, GantryPane, scroller);
  gtk_widget_class_bind_template_child (widget_class, GantryPane, inside);
  gtk_widget_class_bind_template_child (widget_class, GantryPane, caption);
  gtk_widget_class_bind_template_child (widget_class, GantryPane, switcher);
  gtk_widget_class_bind_template_child (widget_class, GantryPane, stack);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_entered);
}

static void
gantry_pane_init (GantryPane *self)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_widget_init_template (GTK_WIDGET (self));

  /* Ahead of the divider, which has a use of its own for the key. */
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_F6, 0),
                        gtk_callback_action_new (focus_next_grid, NULL, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

static const char *
translate (const char *text)
{
  return text != NULL ? _ (text) : NULL;
}

static GantryGrid *
new_grid (GantryDocument *document, const Part *part)
{
  return gantry_grid_new (
      document, part->kind,
      (GantryGridWords){ translate (part->words.name), translate (part->words.invitation),
                         translate (part->words.empty), translate (part->words.ownerless) });
}

GantryPane *
gantry_pane_new (GantryDocument *document, GantryRowKind kind)
{
  GantryPane *self = g_object_new (GANTRY_TYPE_PANE, NULL);
  const Design *design = &designs[kind];

  self->document = document;
  self->design = design;
  self->rows = new_grid (document, &design->rows);
  gtk_scrolled_window_set_child (self->scroller, GTK_WIDGET (self->rows));
  gantry_grid_set_marks_rows (self->rows, TRUE);

  for (const Part *part = design->insides;
       self->n_insides < MOST_INSIDES && part->words.name != NULL; part++)
    {
      GantryGrid *grid = self->insides[self->n_insides++] = new_grid (document, part);

      gtk_stack_add_titled (self->stack,
                            g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", grid, NULL),
                            part->words.name, _ (part->words.name));
      g_signal_connect_object (grid, "changed", G_CALLBACK (announce), self, G_CONNECT_SWAPPED);
    }

  if (kind == GANTRY_ROW_RESOURCE || kind == GANTRY_ROW_MATERIAL)
    g_object_set_data (G_OBJECT (self), GANTRY_HELP_PAGE, "shop-rules");
  if (kind == GANTRY_ROW_CALENDAR)
    {
      self->week = gantry_week_picture_new ();
      gtk_box_append (GTK_BOX (self->inside), self->week);
    }
  gtk_paned_set_resize_start_child (GTK_PANED (self->paned), !design->wide_inside);
  gtk_paned_set_resize_end_child (GTK_PANED (self->paned), design->wide_inside);
  g_signal_connect_swapped (self->stack, "notify::visible-child", G_CALLBACK (announce), self);
  g_signal_connect_object (self->inside, "notify::visible", G_CALLBACK (announce), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->rows, "changed", G_CALLBACK (on_rows_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "loaded", G_CALLBACK (on_loaded), self, G_CONNECT_SWAPPED);
  return self;
}
