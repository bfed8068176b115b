#include "config.h"

#include "cli/export/request.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"

gboolean
gantry_export_request_parse (GantryExportRequest *request, int argc, char **argv, GError **error)
{
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output,
      N_ ("The file to write: .pdf, .png, .svg, .csv or .xlsx"), N_ ("OUT") },
    { "view", 0, 0, G_OPTION_ARG_STRING, &request->view,
      N_ ("gantt (default), jobs, load, front, convergence, dispatch, report, setups, oven-loads "
          "or purchases; for csv and xlsx, also tables: the project’s own data"),
      N_ ("VIEW") },
    { "objectives", 0, 0, G_OPTION_ARG_STRING, &request->objectives,
      N_ ("Find the trade-offs between these two first, for the front view"), "A,B" },
    { "from", 0, 0, G_OPTION_ARG_STRING, &request->from, N_ ("The first date or time to show"),
      N_ ("TIME") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &request->to, N_ ("The last date or time to show"),
      N_ ("TIME") },
    { "machines", 0, 0, G_OPTION_ARG_STRING_ARRAY, &request->machines,
      N_ ("Show only these machines or groups; may be repeated"), N_ ("NAME,…") },
    { "colour", 0, 0, G_OPTION_ARG_STRING, &request->colour,
      N_ ("Colour bars by job (default), family or lateness"), N_ ("BY") },
    { "period", 0, 0, G_OPTION_ARG_STRING, &request->period,
      N_ ("Show load by day (default) or week"), N_ ("PERIOD") },
    { "closed-time", 0, 0, G_OPTION_ARG_STRING, &request->closed_time,
      N_ ("fold (default) or show the time in which everything is closed"), N_ ("HOW") },
    { "groups", 0, 0, G_OPTION_ARG_NONE, &request->groups,
      N_ ("Draw each group of machines as one row of its load"), NULL },
    { "paper", 0, 0, G_OPTION_ARG_STRING, &request->paper,
      N_ ("a4, a3, letter, tabloid, roll, or none: a slide, the default of pictures"),
      N_ ("PAPER") },
    { "orientation", 0, 0, G_OPTION_ARG_STRING, &request->orientation,
      N_ ("landscape, portrait or auto (default)"), N_ ("WAY") },
    { "fit", 0, 0, G_OPTION_ARG_NONE, &request->fit, N_ ("Fit the chart on one page"), NULL },
    { "scale", 0, 0, G_OPTION_ARG_STRING, &request->scale,
      N_ ("The time across a page, or along a metre of roll: 7d, 8h"), N_ ("TIME") },
    { "width", 0, 0, G_OPTION_ARG_STRING, &request->width, N_ ("The width of a PNG"),
      N_ ("PIXELS") },
    { "dpi", 0, 0, G_OPTION_ARG_STRING, &request->resolution, N_ ("The resolution of a PNG"), "N" },
    { "semicolon", 0, 0, G_OPTION_ARG_NONE, &request->semicolon,
      N_ ("Write CSV with semicolons and decimal commas"), NULL },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("FILE -o OUT"),
      _ ("Writes a chart, list or table of the saved plan, and plans first if there is none."),
      entries);

  gantry_cli_add_open_options (context, &request->shared);
  gantry_cli_add_solve_options (context, &request->shared);
  if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error))
    return FALSE;
  request->input = g_strdup (argv[1]);
  if (request->output == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("Name the file to write with -o, as in “-o plan.pdf”."));
  return TRUE;
}

void
gantry_export_request_clear (GantryExportRequest *request)
{
  char *const strings[] = {
    request->input,      request->output,      request->view,   request->objectives,
    request->from,       request->to,          request->colour, request->period,
    request->paper,      request->orientation, request->scale,  request->width,
    request->resolution, request->closed_time,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  g_strfreev (request->machines);
}

gboolean
gantry_export_request_wants_tables (const GantryExportRequest *request)
{
  return g_strcmp0 (request->view, "tables") == 0;
}

/* Sets @choice to the index of @name, the value of @option, unless that is NULL. */
static gboolean
read_choice (const GantryChoice *choices, const char *option, const char *name, int *choice,
             GError **error)
{
  if (name == NULL)
    return TRUE;
  *choice = gantry_choice_find (choices, name);
  if (*choice >= 0)
    return TRUE;

  g_autoptr (GString) names = g_string_new (choices[0].name);

  for (int i = 1; choices[i].name != NULL; i++)
    g_string_append_printf (names, ", %s", choices[i].name);
  return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("%s cannot be “%s”. The choices are: %s."),
                      option, name, names->str);
}

/* Whatever is wrong with an option's value is wrong usage, and the message names the option. */
static gboolean
blame_option (const char *option, GError **error)
{
  if (error != NULL)
    (*error)->code = GANTRY_ERROR_USAGE;
  g_prefix_error (error, "%s: ", option);
  return FALSE;
}

static gboolean
read_count (const char *option, const char *text, int least, int most, int *count, GError **error)
{
  guint64 value = 0;

  if (text != NULL && !gantry_cli_parse_count (option, text, least, most, &value, error))
    return FALSE;
  *count = (int) value;
  return TRUE;
}

static gboolean
read_size (const GantryExportRequest *request, GantryOutputFormat format,
           GantryPrintOptions *options, GError **error)
{
  if (request->fit && request->scale != NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Give either --fit or --scale, not both."));
  if (request->width != NULL && request->resolution != NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Give either --width or --dpi, not both."));
  if ((request->width != NULL || request->resolution != NULL) && format != GANTRY_OUTPUT_PNG)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--width and --dpi are for PNG files only."));
  if (request->scale != NULL && !gantry_print_scale_read (request->scale, &options->scale, error))
    return blame_option ("--scale", error);

  options->fit = request->fit             ? GANTRY_FIT_ONE_PAGE
                 : request->scale != NULL ? GANTRY_FIT_SCALE
                                          : GANTRY_FIT_READABLE;
  return read_count ("--width", request->width, GANTRY_MIN_PIXEL_WIDTH, GANTRY_MAX_PIXEL_WIDTH,
                     &options->pixel_width, error)
         && read_count ("--dpi", request->resolution, GANTRY_MIN_RESOLUTION, GANTRY_MAX_RESOLUTION,
                        &options->resolution, error);
}

static gboolean
read_format (const GantryExportRequest *request, GantryOutputFormat *format, GError **error)
{
  const char *dot = strrchr (request->output, '.');
  int found = dot != NULL ? gantry_choice_find (gantry_output_choices, dot + 1) : -1;
  gboolean shapes_pages = request->from != NULL || request->to != NULL || request->machines != NULL
                          || request->colour != NULL || request->paper != NULL
                          || request->orientation != NULL || request->fit || request->scale != NULL
                          || request->closed_time != NULL || request->groups;

  if (found < 0)
    return gantry_fail (
        error, GANTRY_ERROR_USAGE,
        _ ("The name of the file to write must end in .pdf, .png, .svg, .csv or .xlsx."));
  if (request->semicolon && found != GANTRY_OUTPUT_CSV)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--semicolon is for CSV files only."));
  if (gantry_export_request_wants_tables (request) && !gantry_output_is_spreadsheet (found))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("The project’s tables go to .csv or .xlsx files only."));
  if (shapes_pages && gantry_output_is_spreadsheet (found))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("A spreadsheet holds the whole plan: dates, machines, colours and paper "
                           "can be chosen for .pdf, .png and .svg files only."));
  *format = request->semicolon ? GANTRY_OUTPUT_CSV_SEMICOLON : (GantryOutputFormat) found;
  return TRUE;
}

gboolean
gantry_export_request_read_layout (const GantryExportRequest *request, GantryOutputFormat *format,
                                   GantryPrintOptions *options, GError **error)
{
  *options = gantry_print_options_default ();
  if (!read_format (request, format, error))
    return FALSE;

  gboolean on_paper = *format == GANTRY_OUTPUT_PDF || request->orientation != NULL;
  const char *view_name = gantry_export_request_wants_tables (request) ? NULL : request->view;
  int paper = (int) (on_paper ? options->paper : GANTRY_PAPER_NONE);
  int view = GANTRY_PRINT_GANTT;
  int orientation = GANTRY_ORIENTATION_AUTO;
  int colouring = GANTRY_COLOUR_BY_JOB;

  if (!read_choice (gantry_view_choices, "--view", view_name, &view, error)
      || !read_choice (gantry_paper_choices, "--paper", request->paper, &paper, error)
      || !read_choice (gantry_orientation_choices, "--orientation", request->orientation,
                       &orientation, error)
      || !read_choice (gantry_colouring_choices, "--colour", request->colour, &colouring, error)
      || !read_choice (gantry_closed_time_choices, "--closed-time", request->closed_time,
                       &options->unfolded, error)
      || !read_choice (gantry_period_choices, "--period", request->period, &options->by_week,
                       error))
    return FALSE;

  options->view = view;
  options->by_group = request->groups;
  options->paper = paper;
  options->orientation = orientation;
  options->colouring = colouring;
  return read_size (request, *format, options, error);
}

static gboolean
add_named_machines (const GantryProject *project, const char *name, GArray *machines)
{
  guint n_before = machines->len;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      const GantryMachine *machine = gantry_project_machine (project, i);

      if (g_str_equal (machine->row.id, name) || g_strcmp0 (machine->group, name) == 0)
        g_array_append_val (machines, i);
    }
  return machines->len > n_before;
}

/* A name may hold a comma itself, so the whole of @list is tried first. */
static gboolean
add_listed_machines (const GantryProject *project, const char *list, GArray *machines,
                     GError **error)
{
  if (add_named_machines (project, list, machines))
    return TRUE;

  g_auto (GStrv) names = g_strsplit (*list != '\0' ? list : " ", ",", -1);

  for (char **name = names; *name != NULL; name++)
    if (!add_named_machines (project, g_strstrip (*name), machines))
      return gantry_fail (error, GANTRY_ERROR_USAGE,
                          _ ("The project has no machine or group “%s”."), *name);
  return TRUE;
}

gboolean
gantry_export_request_read_scope (const GantryExportRequest *request, const GantryProject *project,
                                  GantryPrintOptions *options, GArray *machines, GError **error)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);

  if (!gantry_print_range_read (request->from, request->to, clock, &options->range, error))
    return blame_option ("--from, --to", error);
  for (char **list = request->machines; list != NULL && *list != NULL; list++)
    if (!add_listed_machines (project, *list, machines, error))
      return FALSE;
  options->machines = machines->len > 0 ? (const int *) machines->data : NULL;
  options->n_machines = (int) machines->len;
  return TRUE;
}
