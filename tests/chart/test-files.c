/* The files that are written, read back with Poppler's tools and other parsers. */

#include <libxml/parser.h>
#include <string.h>

#include "fixtures.h"
#include "io/open.h"
#include "solver/run.h"

#define PDF_TEXT "pdftotext -raw -enc UTF-8 FILE -"

static GantryOutput *
export_view (const TestShop *shop, GantryPrintView view, GantryOutputFormat format)
{
  GantryPrintOptions options = test_options (view);

  return test_export (shop, &options, format);
}

static char *
read_view (const TestShop *shop, GantryPrintView view)
{
  g_autoptr (GantryOutput) pdf = export_view (shop, view, GANTRY_OUTPUT_PDF);

  return test_inspect (pdf, PDF_TEXT);
}

static gboolean
warns (const GantryOutput *output, const char *part)
{
  for (guint i = 0; i < output->warnings->len; i++)
    if (strstr (g_ptr_array_index (output->warnings, i), part) != NULL)
      return TRUE;
  return FALSE;
}

static void
test_every_machine_appears (void)
{
  static const GantryPrintView views[] = { GANTRY_PRINT_GANTT, GANTRY_PRINT_LOAD,
                                           GANTRY_PRINT_DISPATCH, GANTRY_PRINT_REPORT };
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (45, 20));

  for (gsize i = 0; i < G_N_ELEMENTS (views); i++)
    {
      g_autofree char *text = read_view (shop, views[i]);

      for (int machine = 0; text != NULL && machine < 45; machine++)
        g_assert_nonnull (strstr (text, gantry_project_machine (shop->project, machine)->row.id));
    }
}

/* Each page is one machine's, and holds that machine's next operations in order. */
static void
test_every_operation_once (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (4, 70));
  const GantryPlan *plan = shop->outcome->plan;
  g_autofree char *text = read_view (shop, GANTRY_PRINT_DISPATCH);

  if (text == NULL)
    return;

  g_auto (GStrv) pages = g_strsplit (text, "\f", -1);
  int position = 0;

  g_assert_cmpuint (g_strv_length (pages), >, 5);
  for (char **page = pages; *page != NULL && **page != '\0'; page++)
    for (const char *row = *page; (row = strstr (row, "SO-")) != NULL; row++, position++)
      {
        g_assert_cmpint (position, <, plan->problem->n_operations);

        int operation = plan->sequence[position];

        g_assert_true (
            g_str_has_prefix (*page, plan->problem->machines[plan->slots[operation].machine].id));
        g_assert_true (g_str_has_prefix (
            row, plan->problem->jobs[plan->problem->operations[operation].job].id));
      }
  g_assert_cmpint (position, ==, plan->problem->n_operations);
}

static void
test_dispatch_row (void)
{
  GantryProject *project = test_dated_project ();
  GantryJob *job = test_add_job (project, "SO-7", "Saw:60 Lathe:1500 out:30");

  job->quantity = GANTRY_DECIMAL (40);
  job->due = test_moment ("2027-03-22");

  g_autoptr (TestShop) shop = test_shop_new (project);
  g_autofree char *text = read_view (shop, GANTRY_PRINT_DISPATCH);

  if (text != NULL)
    g_assert_nonnull (strstr (
        g_strdelimit (text, "\n", ' '),
        "1 SO-7 Step 2 of 3 40 08:00 Mon 22 Mar 09:00 Tue 23 Mar Mon 22 Mar ! Late Saw Outside"));
}

/* A long name is wrapped, so texts are compared without their white space. */
static char *
squeeze (const char *text)
{
  g_auto (GStrv) words = g_strsplit_set (text, " \n\f", -1);

  return g_strjoinv ("", words);
}

static TestShop *
new_shop_with_names (const char *const *names)
{
  GantryProject *project = test_dated_project ();

  for (int i = 0; names[i] != NULL; i++)
    {
      GantryRouting *routing = gantry_project_add (project, GANTRY_ROW_ROUTING, names[i]);
      GantryJob *job = gantry_project_add (project, GANTRY_ROW_JOB, names[i]);

      gantry_project_add (project, GANTRY_ROW_MACHINE, names[i]);
      gantry_step_add_alternative (gantry_routing_add_step (routing, names[i]), names[i],
                                   GANTRY_DECIMAL (600), 0);
      job->routing = job->customer = job->row.id;
      job->due = test_moment ("2027-03-22T08:00");
    }
  return test_shop_new (project);
}

static void
test_names_stay_text (void)
{
  static const GantryPrintView views[] = { GANTRY_PRINT_GANTT, GANTRY_PRINT_JOBS, GANTRY_PRINT_LOAD,
                                           GANTRY_PRINT_DISPATCH, GANTRY_PRINT_REPORT };
  g_autofree char *filler = g_strnfill (190, 'W');
  g_autofree char *long_name = g_strconcat ("Begin", filler, "Close", NULL);
  const char *const names[] = {
    "<b>bold</b>", "R&D &amp;", "%s %n 100%", "(a\\b)", long_name, NULL
  };
  g_autoptr (TestShop) shop = new_shop_with_names (names);
  g_autoptr (GantryGantt) gantt = gantry_gantt_new (shop->outcome->plan, GANTRY_GANTT_BY_MACHINE);

  shop->subject.title = long_name + 100;
  for (int i = 0; names[i] != NULL; i++)
    {
      g_autofree char *tooltip =
          gantry_gantt_describe (gantt, &(GantryGanttHit){ GANTRY_HIT_BAR, .operation = i });

      g_assert_cmpint (test_count (tooltip, names[i]), ==, 5);
    }
  for (gsize view = 0; view < G_N_ELEMENTS (views); view++)
    {
      GantryPrintOptions options = test_options (views[view]);
      g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);
      g_autofree char *text = read_view (shop, views[view]);
      g_autofree char *squeezed = text != NULL ? squeeze (text) : NULL;

      for (int i = 0; text != NULL && names[i] != NULL; i++)
        {
          g_autofree char *name = squeeze (names[i]);

          g_assert_nonnull (strstr (squeezed, name));
        }
      for (int page = 0; page < gantry_printout_get_n_pages (printout); page++)
        {
          g_autoptr (GantryTextLog) log = test_read_page (printout, page);
          GantryPageSize size = gantry_printout_get_page_size (printout, page);

          test_assert_lines_apart (log, size.width, size.height);
        }
    }
}

/* Each script either comes through, or is named in a warning for want of a font. */
static void
test_scripts_and_fonts (void)
{
  const char *const names[] = { "Fräse São",           "Токарный", "车床一号", "مخرطة",
                                "No font: \U0010fffd", NULL };
  g_autoptr (TestShop) shop = new_shop_with_names (names);
  g_autoptr (GantryOutput) pdf = export_view (shop, GANTRY_PRINT_GANTT, GANTRY_OUTPUT_PDF);
  g_autofree char *text = test_inspect (pdf, "pdftotext -enc UTF-8 FILE -");
  g_autofree char *fonts = test_inspect (pdf, "pdffonts FILE");

  g_assert_true (warns (pdf, names[4]));
  g_assert_false (warns (pdf, names[0]));
  if (text == NULL || fonts == NULL)
    return;
  for (int i = 0; i < 4; i++)
    g_assert_true (strstr (text, names[i]) != NULL || warns (pdf, names[i]));

  /* Under two lines of headings, a line for each font: embedded, and mapped to Unicode. */
  g_assert_cmpint (test_count (fonts, "yes yes yes") + test_count (fonts, "yes no  yes"), ==,
                   test_count (fonts, "\n") - 2);
}

static void
test_paper_sizes (void)
{
  static const char *const sizes[] = { "841.89 x 595.276 pts (A4)", "1190.55 x 841.89 pts (A3)",
                                       "792 x 612 pts (letter)", "1224 x 792 pts" };
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (3, 4));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);

  for (options.paper = GANTRY_PAPER_A4; options.paper < G_N_ELEMENTS (sizes); options.paper++)
    {
      g_autoptr (GantryOutput) pdf = test_export (shop, &options, GANTRY_OUTPUT_PDF);
      g_autofree char *info = test_inspect (pdf, "pdfinfo FILE");

      g_assert_true (
          info == NULL
          || (strstr (info, sizes[options.paper]) != NULL && strstr (info, "Test shop") != NULL));
    }

  /* A day along each metre, and two days to show. */
  options.fit = GANTRY_FIT_SCALE;
  options.scale = GANTRY_MINUTES_PER_DAY;
  options.range = (GantrySpan){ 0, 2 * GANTRY_MINUTES_PER_DAY };

  g_autoptr (GantryPrintout) roll = test_lay_out (shop, &options);

  g_assert_cmpint (gantry_printout_get_n_pages (roll), ==, 1);
  g_assert_cmpfloat_with_epsilon (gantry_printout_get_page_size (roll, 0).width * 0.0254 / 72, 2.04,
                                  0.02);
}

static void
test_report (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (5, 12));
  g_autoptr (GPtrArray) front = g_ptr_array_new ();

  g_ptr_array_add (front, shop->outcome);
  gantry_project_keep_front (shop->project, front, GANTRY_OBJECTIVE_MEAN_FLOWTIME,
                             GANTRY_OBJECTIVE_TARDY_JOBS);

  g_autoptr (GantryOutput) pdf = export_view (shop, GANTRY_PRINT_REPORT, GANTRY_OUTPUT_PDF);
  g_autofree char *text = test_inspect (pdf, PDF_TEXT);
  g_autofree char *outline = test_inspect (pdf, "pdftohtml -xml -i -stdout FILE");
  g_autofree char *images = test_inspect (pdf, "pdfimages -list FILE");

  if (text == NULL || outline == NULL || images == NULL)
    return;
  g_assert_nonnull (strstr (text, "6 of 12 jobs late"));
  g_assert_cmpint (test_count (text, "No sequence could meet the date"), ==, 6);
  g_assert_nonnull (strstr (outline, "<item page=\"1\">Figures and late orders</item>"));
  g_assert_nonnull (strstr (outline, "<item page=\"2\">Load</item>"));
  g_assert_nonnull (strstr (outline, "<item page=\"3\">Gantt chart by machine</item>"));
  g_assert_nonnull (strstr (outline, "<item page=\"4\">Trade-offs</item>"));
  g_assert_nonnull (strstr (outline, "<item page=\"5\">Convergence</item>"));
  g_assert_cmpint (test_count (images, "\n"), ==, 2); /* Only its headings: all is vector. */
}

static void
test_svg_text (void)
{
  const char *const names[] = { "<b>R&D</b>", "车床\t1", NULL };
  g_autoptr (TestShop) shop = new_shop_with_names (names);
  g_autoptr (GantryOutput) svg = export_view (shop, GANTRY_PRINT_GANTT, GANTRY_OUTPUT_SVG);
  gsize size;
  const char *data = g_bytes_get_data (g_ptr_array_index (svg->files, 0), &size);
  xmlDoc *document = xmlReadMemory (data, (int) size, NULL, NULL, XML_PARSE_NONET);

  g_assert_nonnull (document);

  xmlChar *text = xmlNodeGetContent (xmlDocGetRootElement (document));

  g_assert_nonnull (strstr ((const char *) text, "<b>R&D</b>"));
  g_assert_nonnull (strstr ((const char *) text, "车床 1"));
  g_assert_null (g_strstr_len (data, (gssize) size, "<image"));
  xmlFree (text);
  xmlFreeDoc (document);
}

static guint32
get_png_width (const GantryOutput *output)
{
  const guint8 *data = g_bytes_get_data (g_ptr_array_index (output->files, 0), NULL);

  g_assert_cmpmem (data + 1, 3, "PNG", 3);
  return (guint32) data[16] << 24 | (guint32) data[17] << 16 | (guint32) data[18] << 8 | data[19];
}

static void
test_png_sizes (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (3, 4));
  GantryPrintOptions by_resolution = test_options (GANTRY_PRINT_GANTT);
  GantryPrintOptions by_width = by_resolution;

  by_resolution.resolution = 72;
  by_width.paper = GANTRY_PAPER_NONE;
  by_width.pixel_width = 1234;

  g_autoptr (GantryOutput) first = test_export (shop, &by_resolution, GANTRY_OUTPUT_PNG);
  g_autoptr (GantryOutput) second = test_export (shop, &by_width, GANTRY_OUTPUT_PNG);

  g_assert_cmpuint (get_png_width (first), ==, 842);
  g_assert_cmpuint (get_png_width (second), ==, 1234);
  g_assert_cmpuint (second->warnings->len, ==, 0);

  by_resolution.view = GANTRY_PRINT_DISPATCH;

  g_autoptr (GantryOutput) split = test_export (shop, &by_resolution, GANTRY_OUTPUT_PNG);
  g_autofree char *third = gantry_output_name_file ("a.b/plan.png", 2);

  g_assert_cmpuint (split->files->len, ==, 3);
  g_assert_true (warns (split, "split into 3 files"));
  g_assert_cmpstr (third, ==, "a.b/plan-page-3.png");
}

static void
test_png_past_the_limit (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (1, 1));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);

  options.paper = GANTRY_PAPER_NONE;
  options.fit = GANTRY_FIT_SCALE;
  options.scale = 100;
  options.range = (GantrySpan){ 0, 480 };
  options.pixel_width = 40000;

  g_autoptr (GantryOutput) png = test_export (shop, &options, GANTRY_OUTPUT_PNG);

  g_assert_cmpuint (get_png_width (png), ==, 32767);
  g_assert_true (warns (png, "scaled down to 32767"));
}

/* A bar that crosses pages is named on each, so no job counts for more than its operations. */
static void
test_example_is_readable (void)
{
  g_autofree char *path = test_source_path ("data/examples/machine-shop.gantry");
  g_autoptr (GantryProject) project = gantry_project_load (path, NULL);
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.method = "dispatch";

  g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, NULL);
  TestShop shop = { project, outcome, { project, outcome, "Medium" } };
  g_autofree char *text = read_view (&shop, GANTRY_PRINT_GANTT);
  int n_labels = 0;

  for (int job = 0; text != NULL && job < problem->n_jobs; job++)
    n_labels += MIN (test_count (text, problem->jobs[job].id + strlen ("SO-")),
                     problem->jobs[job].end - problem->jobs[job].first);
  if (text == NULL)
    return;
  g_test_message ("%d labels for %d operations on %d pages", n_labels, problem->n_operations,
                  test_count (text, "\f"));
  g_assert_cmpint (test_count (text, "\f"), <=, 10);
  g_assert_cmpint (n_labels, >, problem->n_operations / 2);
}

void
test_add_files (void)
{
  g_test_add_func ("/files/every-machine-appears", test_every_machine_appears);
  g_test_add_func ("/files/every-operation-once", test_every_operation_once);
  g_test_add_func ("/files/dispatch-row", test_dispatch_row);
  g_test_add_func ("/files/names-stay-text", test_names_stay_text);
  g_test_add_func ("/files/scripts-and-fonts", test_scripts_and_fonts);
  g_test_add_func ("/files/paper-sizes", test_paper_sizes);
  g_test_add_func ("/files/report", test_report);
  g_test_add_func ("/files/svg-text", test_svg_text);
  g_test_add_func ("/files/png-sizes", test_png_sizes);
  g_test_add_func ("/files/png-past-the-limit", test_png_past_the_limit);
  g_test_add_func ("/files/example-is-readable", test_example_is_readable);
}
