/* The editor panes, through the real window. */

#include "app/editors/grid/grid.h"
#include "io/open.h"
#include "io/save.h"
#include "support/support.h"
#include "window/shop.h"

static GantryGrid *
find_grid (const char *name)
{
  GtkWidget *found = test_find (name);

  /* A list shares its name with its tab, and is the first grid under it. */
  return GANTRY_GRID (GANTRY_IS_GRID (found) ? found : test_find_type (GANTRY_TYPE_GRID));
}

static const GantryProject *
get_project (GantryWindow *window)
{
  return gantry_document_get_project (gantry_window_get_document (window));
}

/* Types each cell of "a|b|c" with a Tab between them, and then Enter. */
static void
type_row (const char *cells)
{
  g_auto (GStrv) texts = g_strsplit (cells, "|", -1);

  for (int i = 0; texts[i] != NULL; i++)
    {
      if (*texts[i] != '\0')
        test_type (texts[i]);
      test_key (texts[i + 1] != NULL ? "Tab" : "Return");
    }
}

static void
assert_column (const char *grid, int column, const char *expected)
{
  const GantryDataTable *table = gantry_grid_get_table (find_grid (grid));
  g_autoptr (GString) texts = g_string_new (NULL);

  for (int row = 0; row < gantry_data_table_get_n_rows (table); row++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      gantry_data_table_get_cell (table, row, column, &cell);
      g_string_append_printf (texts, "%s%s", row > 0 ? "|" : "", cell.text ? cell.text : "");
    }
  g_assert_cmpstr (texts->str, ==, expected);
}

static void
click_cell (const char *name, int row, int column)
{
  graphene_rect_t cell = gantry_grid_locate (find_grid (name), row, column);

  test_click_at (GTK_WIDGET (find_grid (name)), cell.origin.x + cell.size.width / 2,
                 cell.origin.y + cell.size.height / 2);
}

static void
assert_saved_with (const GantryProject *project, const char *const *parts)
{
  g_autoptr (GBytes) bytes = gantry_project_to_xml (project);
  g_autofree char *xml = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  for (; *parts != NULL; parts++)
    if (strstr (xml, *parts) == NULL)
      g_error ("%s is not in:\n%s", *parts, xml);
}

static void
test_shop_from_nothing_by_keys (void)
{
  g_autoptr (GantryProject) empty = gantry_project_new ();

  empty->now = test_moment ("2027-03-22T06:00");

  GantryWindow *window = test_window_open_project (empty);
  GantryDocument *document = gantry_window_get_document (window);

  test_key ("<Alt>5");
  type_row ("Days");
  test_key ("F6");
  type_row ("mon-sat|6|2pm");
  test_key ("F6");
  type_row ("23 mar");
  test_assert_controls_named ();

  test_key ("<Alt>3");
  type_row ("Inks|5");
  test_key ("F6");
  type_row ("red");
  type_row ("tan");
  test_key ("<Control>Home Right Right");
  type_row ("1h");

  test_key ("<Alt>4");
  type_row ("Saw||Days");
  type_row ("Vat||Days|Inks");

  test_key ("<Alt>2");
  type_row ("Peg");
  test_key ("F6");
  type_row ("Cut|Saw|2h 15m");
  type_row ("Dip|Vat||90s");
  test_assert_controls_named ();

  test_key ("<Alt>1");
  type_row ("J1|Peg|40|fri|||red");
  type_row ("J2|Peg|2|+1d|||tan");
  test_window_plan (window);

  g_autoptr (GantryProject) saved = test_window_save (window);

  assert_saved_with (saved,
                     (const char *[]){
                         "<shift days=\"mon tue wed thu fri sat\" from=\"06:00\" to=\"14:00\"",
                         "<closed from=\"2027-03-23\" to=\"2027-03-23\"",
                         "<table id=\"Inks\" default=\"5\"",
                         "<change from=\"red\" to=\"tan\" time=\"60\"",
                         "<machine id=\"Vat\" calendar=\"Days\" setups=\"Inks\"",
                         "<on machine=\"Saw\" fixed=\"135\"",
                         "<on machine=\"Vat\" each=\"1.5\"",
                         "<job id=\"J1\" routing=\"Peg\" quantity=\"40\"",
                         "due=\"2027-03-26\"",
                         "family=\"tan\"",
                         NULL,
                     });
  g_assert_cmpint (gantry_document_get_problem (document)->n_operations, ==, 4);

  while (gantry_document_get_undo_label (document) != NULL)
    gantry_document_undo (document);
  g_assert_true (gantry_project_equal_shop (get_project (window), empty));
  test_window_close (window);
}

static void
test_rows_and_undo (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_key ("<Alt>1 <Control><Shift>d");
  assert_column ("Jobs", 0, "A|A 2|B|C");
  test_key ("Down <Control>Delete");
  assert_column ("Jobs", 0, "A|A 2|C");
  test_key ("<Control>Return");
  type_row ("New");
  assert_column ("Jobs", 0, "A|A 2|C|New");
  test_key ("<Control>z <Control>z");
  assert_column ("Jobs", 0, "A|A 2|C");
  test_key ("<Control>z");
  assert_column ("Jobs", 0, "A|A 2|B|C");
  test_key ("<Control>z");
  g_assert_false (gantry_document_is_modified (gantry_window_get_document (window)));
  test_window_close (window);
}

static void
test_bad_cells_say_why (void)
{
  GantryWindow *window = test_open_small_shop ();
  GantryDocument *document = gantry_window_get_document (window);

  click_cell ("Jobs", JOB_B, 3);
  type_row ("soon");
  g_assert_true (test_shows ("“soon”"));
  test_key ("Escape");
  g_assert_false (test_shows ("“soon”"));
  g_assert_false (gantry_document_is_modified (document));

  test_key ("<Alt>4 Right Right");
  type_row ("Late");
  test_key ("Up");
  g_assert_nonnull (strstr (gantry_grid_get_message (find_grid ("Machines")), "“Late”"));
  g_assert_null (gantry_document_get_problem (document));
  test_click ("Create Calendar “Late”");
  g_assert_nonnull (gantry_document_get_problem (document));
  test_window_close (window);
}

static void
test_rename_and_plan_while_typing (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_key ("<Alt>4");
  test_type ("Big");
  test_window_plan (window);
  test_key ("<Alt>2");
  assert_column ("Steps", 2, "Big|Lathe2|Mill");
  test_window_close (window);
}

static void
test_command_while_typing (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_key ("<Alt>1 Right Right");
  test_type ("7");

  g_autoptr (GantryProject) saved = test_window_save (window);

  g_assert_cmpint (gantry_project_job (saved, JOB_A)->quantity, ==, GANTRY_DECIMAL (7));
  test_key ("<Control>z");
  g_assert_null (gantry_document_get_undo_label (gantry_window_get_document (window)));
  assert_column ("Jobs", 2, "1|1|1");
  test_window_close (window);
}

static void
test_sort_filter_and_selection (void)
{
  GantryWindow *window = test_open_small_shop ();
  GantryDocument *document = gantry_window_get_document (window);

  click_cell ("Jobs", -1, 3);
  click_cell ("Jobs", -1, 3);
  assert_column ("Jobs", 0, "C|B|A");
  test_window_click_operation (window, A_TURN);
  g_assert_cmpint (gantry_grid_get_cursor_row (find_grid ("Jobs")), ==, 2);
  click_cell ("Jobs", 1, 0);
  g_assert_cmpint (gantry_document_get_selected_job (document), ==, JOB_B);

  test_key ("<Control><Shift>f");
  test_type ("harb");
  test_key ("Return");
  assert_column ("Jobs", 0, "C");
  g_assert_true (test_shows ("1 of 3"));
  g_assert_false (gantry_document_is_modified (document));
  test_window_close (window);
}

static GdkClipboard *
get_clipboard (void)
{
  return gdk_display_get_clipboard (gdk_display_get_default ());
}

static void
assert_clipboard (const char *expected)
{
  g_auto (GValue) value = G_VALUE_INIT;

  g_value_init (&value, G_TYPE_STRING);
  g_assert_true (
      gdk_content_provider_get_value (gdk_clipboard_get_content (get_clipboard ()), &value, NULL));
  g_assert_cmpstr (g_value_get_string (&value), ==, expected);
}

static void
paste (GantryWindow *window, const char *text)
{
  g_autoptr (GantryProject) before = gantry_project_copy (get_project (window));

  if (text != NULL)
    gdk_clipboard_set_text (get_clipboard (), text);
  test_key ("<Control>v");
  test_wait_until (!gantry_project_equal_shop (before, get_project (window))
                   || test_front_window () != GTK_WINDOW (window));
}

static void
test_copy_and_paste (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_key ("<Alt>1 <Shift>Down <Shift>Right <Shift>Right <Shift>Right <Control><Alt>c");
  assert_clipboard ("Job\tRouting\tQuantity\tDue\n"
                    "A\tA\t1\t2027-03-22 15:00\n"
                    "B\tB\t1\t2027-03-22\n");

  paste (window, "Qty\tOrder\tColour of box\tDeadline\r\n"
                 "1.250,5\tB\tred\t31.03.2027\r\n"
                 "2,25\t=D\tblue\t01.04.2027\r\n");
  assert_column ("Jobs", 0, "A|B|C|=D");
  assert_column ("Jobs", 2, "1|1250.5|1|2.25");
  assert_column ("Jobs", 3, "Mon 22 Mar 15:00|Wed 31 Mar|Wed 24 Mar|Thu 1 Apr");
  g_assert_true (test_shows ("Colour of box"));

  /* What looks like a formula comes back as it was. */
  click_cell ("Jobs", 3, 0);
  test_key ("<Control>c <Alt>4 Right");
  paste (window, NULL);
  assert_column ("Machines", 1, "=D||");

  test_key ("<Control>z <Control>z");
  g_assert_false (gantry_document_is_modified (gantry_window_get_document (window)));
  test_window_close (window);
}

static void
test_ambiguous_paste_asks (void)
{
  GantryWindow *window = test_open_small_shop ();

  click_cell ("Jobs", JOB_A, 3);
  paste (window, "03/04/2027\n05/04/2027\n");
  test_click ("Day First");
  test_wait_until (test_front_window () == GTK_WINDOW (window));
  assert_column ("Jobs", 3, "Sat 3 Apr|Mon 5 Apr|Wed 24 Mar");
  test_window_close (window);
}

static void
test_properties (void)
{
  GantryWindow *window = test_open_small_shop ();

  gtk_widget_activate_action (GTK_WIDGET (window), "win.properties", NULL);
  test_fill ("Name", "Pumps");
  test_assert_controls_named ();
  test_key ("Return");
  test_wait_until (test_front_window () == GTK_WINDOW (window));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "Pumps");
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/editors/shop-from-nothing-by-keys", test_shop_from_nothing_by_keys);
  g_test_add_func ("/editors/rows-and-undo", test_rows_and_undo);
  g_test_add_func ("/editors/bad-cells-say-why", test_bad_cells_say_why);
  g_test_add_func ("/editors/rename-and-plan-while-typing", test_rename_and_plan_while_typing);
  g_test_add_func ("/editors/command-while-typing", test_command_while_typing);
  g_test_add_func ("/editors/sort-filter-and-selection", test_sort_filter_and_selection);
  g_test_add_func ("/editors/copy-and-paste", test_copy_and_paste);
  g_test_add_func ("/editors/ambiguous-paste-asks", test_ambiguous_paste_asks);
  g_test_add_func ("/editors/properties", test_properties);
  return test_window_run ();
}
