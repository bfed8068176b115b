/* The bakery example, typed into an empty project through the real window. */

#include "app/editors/grid/grid.h"
#include "io/open.h"
#include "support/support.h"
#include "window/shop.h"

static int
find_column (GantryGrid *grid, const char *title)
{
  const GantryDataTable *table = gantry_grid_get_table (grid);

  for (int i = 0; i < gantry_data_table_get_n_columns (table); i++)
    if (g_str_equal (gantry_data_table_get_heading (table, i).title, title))
      return i;
  g_error ("There is no column %s", title);
}

/* Types "Title=text|Title=text" into a row of the table that has the focus. */
G_GNUC_PRINTF (2, 3)
static void
fill_row (int row, const char *format, ...)
{
  GtkWidget *focus = gtk_window_get_focus (test_front_window ());
  GantryGrid *grid = GANTRY_GRID (gtk_widget_get_ancestor (focus, GANTRY_TYPE_GRID));
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *line = g_strdup_vprintf (format, arguments);
  g_auto (GStrv) cells = g_strsplit (line, "|", -1);

  va_end (arguments);
  for (char **cell = cells; *cell != NULL; cell++)
    {
      g_auto (GStrv) parts = g_strsplit (*cell, "=", 2);
      g_autoptr (GString) keys = g_string_new ("<Control>Home");

      for (int i = 0; i < row; i++)
        g_string_append (keys, " Down");
      for (int i = find_column (grid, parts[0]); i > 0; i--)
        g_string_append (keys, " Right");
      test_key (keys->str);
      test_type (parts[1]);
      test_key ("Return");
    }
}

static void
type_shop (void)
{
  test_key ("<Alt>5");
  fill_row (0, "Calendar=Night");
  test_key ("F6");
  fill_row (0, "Days=mon-fri, sun|From=22|To=8");

  test_click ("Show Crews, Tools, Materials and All Columns");
  test_key ("<Alt>6");
  fill_row (0, "Crew or Tool=Bakers");
  test_key ("F6");
  fill_row (0, "Count=2|Calendar=Night");

  test_key ("<Alt>7");
  fill_row (0, "Material=Flour|Stock=400|Lead Time=1d");
  fill_row (1, "Material=Butter|Stock=12");
  test_key ("<Control>Home Down F6");
  fill_row (0, "Arrives=tue 0:30|Quantity=25|Note=Dairy van");

  test_key ("<Alt>3");
  fill_row (0, "Table=Oven heat|Default=10");

  test_key ("<Alt>4");
  fill_row (0, "Machine=Mixer|Calendar=Night");
  fill_row (1, "Machine=Deck oven|Group=Ovens|Calendar=Night|Setups=Oven heat|Set Up For=hot|"
               "Oven Capacity=120");
  fill_row (2, "Machine=Rack oven|Group=Ovens|Calendar=Night|Setups=Oven heat|Set Up For=mild|"
               "Oven Capacity=80");

  test_key ("<Alt>3 <Control>Home F6");
  fill_row (0, "mild=25");
}

static void
type_croissants (void)
{
  test_key ("<Alt>2");
  fill_row (0, "Routing=Croissants");
  test_key ("<Control>Home F6");
  fill_row (0, "Step=Mix|Machine=Mixer|Per Job=10|Longest Wait=45");
  fill_row (1, "Step=Shape|Time per Piece by Hand=0.2|Wait=70|Longest Wait=100");
  fill_row (2, "Step=Bake|Machine=Deck oven|Per Job=20|Family=mild|Unbroken=yes|"
               "Room per Piece=0.4");
  fill_row (3, "Machine=Rack oven|Per Job=20|No.=or");
  test_key ("F6");
  fill_row (0, "Crew or Tool=Bakers|Step=Shape");
  test_key ("F6");
  fill_row (0, "Material=Flour|Step=Mix|Per Piece=0.04");
  fill_row (1, "Material=Butter|Step=Mix|Per Piece=0.03");
}

static void
assert_as_in (const GantryProject *typed, const GantryProject *example, GantryRowKind kind)
{
  for (guint i = 0; i < typed->rows[kind]->len; i++)
    {
      const GantryRow *row = typed->rows[kind]->pdata[i];

      g_test_message ("%s", row->id);
      g_assert_true (gantry_row_equal (
          row, gantry_project_row (example, kind, gantry_project_find (example, kind, row->id))));
    }
  g_assert_cmpuint (typed->rows[kind]->len, >, 0);
}

static void
test_bakery_from_nothing (void)
{
  g_autofree char *path = test_source_path ("data/examples/bakery.gantry");
  g_autoptr (GantryOpened) example = gantry_open_file (path, NULL, NULL);
  g_autoptr (GantryProject) empty = gantry_project_new ();

  empty->now = example->project->now;

  GantryWindow *window = test_window_open_project (empty);

  type_shop ();
  type_croissants ();
  test_key ("<Alt>1");
  fill_row (0, "Job=Hotel croissants|Routing=Croissants|Quantity=150|Customer=Hotel|Due=tue 2:30");
  fill_row (1, "Job=Shop croissants|Routing=Croissants|Quantity=180|Customer=Shop|Due=tue 5:00");
  test_window_plan (window);
  g_assert_true (test_shows ("No job is late"));

  g_autoptr (GantryProject) saved = test_window_save (window);

  for (GantryRowKind kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    assert_as_in (saved, example->project, kind);
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/editors/bakery-from-nothing", test_bakery_from_nothing);
  return test_window_run ();
}
