/* gantry-cli import */

#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/import/report.h"
#include "cli/plan/options.h"
#include "io/save.h"
#include "io/spreadsheet/source.h"
#include "model/error.h"
#include "model/limits.h"
#include "model/wording/week.h"

/* The options as they were typed. */
typedef struct
{
  char *output;
  char *into;
  char *now;
  char *timezone;
  char *machines;
  char *encoding;
  char *separator;
  char *hours;
  char *source;
  GStrv choices[GANTRY_N_ASPECTS];
  gboolean remove_missing;
  gboolean dry_run;
} Request;

static void
clear_request (Request *request)
{
  char *const strings[] = { request->output,    request->into,     request->now,
                            request->timezone,  request->machines, request->encoding,
                            request->separator, request->hours,    request->source };

  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  for (int aspect = 0; aspect < GANTRY_N_ASPECTS; aspect++)
    g_strfreev (request->choices[aspect]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, clear_request)

static char *
describe_terms (void)
{
  GString *text = g_string_new (
      _ ("COLUMN is a header or a column’s letter, with TABLE: before it if need be. TABLE is a "
         "file,\na sheet or a title. Without either, a choice holds for all. Each may be "
         "repeated.\n"));

  for (const GantryAspectInfo *info = gantry_aspects;
       info < gantry_aspects + GANTRY_ASPECT_HEADER_ROW; info++)
    {
      gsize line = text->len;

      g_string_append_printf (text, "\n  --%-12s", info->flag);
      for (int i = 0; i < info->n_terms; i++)
        {
          if (text->len - line > 75)
            {
              line = text->len;
              g_string_append_printf (text, "\n%16s", "");
            }
          g_string_append_printf (text, " %s", info->terms[i].name);
        }
    }
  return g_string_free (text, FALSE);
}

static gboolean
parse (Request *request, int *argc, char ***argv, GError **error)
{
#define CHOICE(aspect)                                                                             \
  gantry_aspects[aspect].flag, 0, 0, G_OPTION_ARG_STRING_ARRAY, &request->choices[aspect]
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output, N_ ("The project to write"),
      N_ ("OUT.gantry") },
    { "into", 0, 0, G_OPTION_ARG_FILENAME, &request->into,
      N_ ("Update this project, keeping its pins and progress"), N_ ("OLD.gantry") },
    { "remove-missing", 0, 0, G_OPTION_ARG_NONE, &request->remove_missing,
      N_ ("With --into, remove the jobs that the files do not list"), NULL },
    { "dry-run", 0, 0, G_OPTION_ARG_NONE, &request->dry_run,
      N_ ("Say what would happen, and write nothing"), NULL },
    { "now", 0, 0, G_OPTION_ARG_STRING, &request->now,
      N_ ("When the plan starts; by default the present"), N_ ("TIME") },
    { "timezone", 0, 0, G_OPTION_ARG_STRING, &request->timezone,
      N_ ("Such as Europe/Berlin; by default the computer’s"), N_ ("ZONE") },
    { CHOICE (GANTRY_ASPECT_MEANING), N_ ("What a column means"), N_ ("COLUMN=MEANING") },
    { CHOICE (GANTRY_ASPECT_UNIT), N_ ("The unit of times that name none"), N_ ("[COLUMN=]UNIT") },
    { CHOICE (GANTRY_ASPECT_DATES), N_ ("How dates are written"), N_ ("[COLUMN=]FORM") },
    { CHOICE (GANTRY_ASPECT_MARK), N_ ("The decimal mark"), N_ ("[COLUMN=]MARK") },
    { CHOICE (GANTRY_ASPECT_BLANKS), N_ ("What an empty cell among machines means"),
      N_ ("[COLUMN=]WHAT") },
    { CHOICE (GANTRY_ASPECT_STATUS), N_ ("What a status word means"), N_ ("WORD=STATUS") },
    { CHOICE (GANTRY_ASPECT_SHAPE), N_ ("What a table holds"), N_ ("[TABLE=]SHAPE") },
    { CHOICE (GANTRY_ASPECT_ROWS), N_ ("What the unnumbered rows of one job or product are"),
      N_ ("[TABLE=]WHAT") },
    { CHOICE (GANTRY_ASPECT_HEADER_ROW), N_ ("The row of headers; 0 for none"), N_ ("[TABLE=]N") },
    { "hours", 0, 0, G_OPTION_ARG_STRING, &request->hours,
      N_ ("The working hours of machines without a calendar, such as “Mon-Fri 7-15”"),
      N_ ("HOURS") },
    { "source", 0, 0, G_OPTION_ARG_STRING, &request->source,
      N_ ("Remember the files and answers under this name, for “refresh”"), N_ ("NAME") },
    { "machines", 0, 0, G_OPTION_ARG_STRING, &request->machines,
      N_ ("How many machines share a list of jobs that names none"), "N" },
    { "encoding", 0, 0, G_OPTION_ARG_STRING, &request->encoding,
      N_ ("Of text files, such as windows-1250"), N_ ("NAME") },
    { "separator", 0, 0, G_OPTION_ARG_STRING, &request->separator,
      N_ ("Of text files: one character, or tab"), N_ ("CHARACTER") },
    G_OPTION_ENTRY_NULL,
  };
#undef CHOICE
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("FILE… -o OUT.gantry"),
      _ ("Makes or updates a project from CSV, TSV, xlsx, xls and ods files."), entries);
  g_autofree char *terms = describe_terms ();

  g_option_context_set_description (context, terms);
  if (!gantry_cli_parse (context, argc, argv, 1, G_MAXINT - 1, error))
    return FALSE;
  if (request->output == NULL && !request->dry_run)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("Name the project to write with -o, as in “-o shop.gantry”."));
  if (request->output != NULL
      && (gantry_is_spreadsheet_name (request->output)
          || g_strv_contains ((const char *const *) *argv + 1, request->output)))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("-o names the project to write, which must not be a spreadsheet."));
  if (request->remove_missing && request->into == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--remove-missing goes with --into."));
  return TRUE;
}

static gboolean
read_options (const Request *request, GArray *choices, GantryImportOptions *options, GError **error)
{
  g_autoptr (GArray) shifts = g_array_new (FALSE, FALSE, sizeof (GantryShift));
  guint64 n_machines = 0;

  for (int aspect = 0; aspect < GANTRY_N_ASPECTS; aspect++)
    for (char **argument = request->choices[aspect]; argument != NULL && *argument != NULL;
         argument++)
      if (!gantry_choices_parse (choices, aspect, *argument, error))
        return FALSE;
  if (request->timezone != NULL && !gantry_zone_is_known (request->timezone))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("There is no time zone “%s”. Name one such as Europe/Berlin."),
                        request->timezone);
  if (request->machines != NULL
      && !gantry_cli_parse_count ("--machines", request->machines, 1, GANTRY_MAX_MACHINES,
                                  &n_machines, error))
    return FALSE;

  if (request->hours != NULL && !gantry_shifts_read (request->hours, shifts))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--hours takes hours such as “Mon-Fri 7-15” or “24/7”, not “%s”."),
                        request->hours);

  *options = (GantryImportOptions){ .choices = choices,
                                    .hours = request->hours,
                                    .remove_missing = request->remove_missing,
                                    .timezone = request->timezone,
                                    .n_machines = (int) n_machines };
  return request->now == NULL
         || gantry_cli_read_now (
             request->now, request->timezone != NULL ? request->timezone : gantry_zone_get_local (),
             &options->now, error);
}

static gboolean
read_text_options (const Request *request, GantryTextOptions *text, GError **error)
{
  const char *separator = request->separator != NULL ? request->separator : "";

  *text = (GantryTextOptions){ request->encoding, *separator };
  if (g_str_equal (separator, "tab") || g_str_equal (separator, "\\t"))
    text->separator = '\t';
  else if (strlen (separator) > 1 || strpbrk (separator, "\"\r\n") != NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--separator takes one character or “tab”, not “%s”."), separator);
  return TRUE;
}

static gboolean
is_honoured (const GantryImportChoice *choice, const GantryImportTable *table,
             const GArray *choices)
{
  if (!gantry_choice_applies (choice, table))
    return FALSE;
  for (int i = 0; i < table->n_columns && choice->aspect == GANTRY_ASPECT_MEANING; i++)
    if (gantry_choices_find (choices, GANTRY_ASPECT_MEANING, table, i) == choice->value
        && (int) table->columns[i].meaning == choice->value)
      return TRUE;
  return choice->aspect != GANTRY_ASPECT_MEANING || table->shape == GANTRY_SHAPE_NONE;
}

/* A mistyped header would otherwise leave hours to be read as minutes. */
static gboolean
check_choices (const GArray *choices, const GantryImport *import, GError **error)
{
  for (guint i = 0; i < choices->len && import->tables->len > 0; i++)
    {
      const GantryImportChoice *choice = &g_array_index (choices, GantryImportChoice, i);
      const char *target = choice->column != NULL ? choice->column : choice->table;
      gboolean applies = FALSE, honoured = FALSE;

      for (guint k = 0; k < import->tables->len; k++)
        {
          applies |= gantry_choice_applies (choice, g_ptr_array_index (import->tables, k));
          honoured |= is_honoured (choice, g_ptr_array_index (import->tables, k), choices);
        }
      if (!applies)
        return gantry_fail (error, GANTRY_ERROR_USAGE,
                            _ ("--%s names “%s”, but the files have no such column or table."),
                            gantry_aspects[choice->aspect].flag, target);
      if (!honoured)
        return gantry_fail (error, GANTRY_ERROR_USAGE,
                            _ ("“%s” cannot mean “%s”: another column does, or its table has no "
                               "use for one. --shape says what a table holds."),
                            target, gantry_meaning_terms[choice->value].name);
    }
  return TRUE;
}

static gboolean
save (const Request *request, GantryImport *import, GantryOpened *old, GError **error)
{
  g_autofree char *size = gantry_import_word_size (import);

  if (request->dry_run)
    {
      g_print (_ ("Would write %s\n"), size);
      return TRUE;
    }
  if (old != NULL)
    {
      gantry_project_free (old->project);
      old->project = g_steal_pointer (&import->project);
    }
  if (old != NULL ? !gantry_cli_save (old, request->into, request->output, error)
                  : !gantry_project_save (import->project, request->output, NULL, error))
    return FALSE;

  g_autofree char *name = g_filename_display_name (request->output);

  g_print (_ ("Wrote %s: %s\n"), name, size);
  return TRUE;
}

gboolean
gantry_command_import (int argc, char **argv, GError **error)
{
  g_auto (Request) request = { 0 };
  g_auto (GantrySourceSettings) settings = { .choices = gantry_choices_new () };
  g_autoptr (GantryOpened) old = NULL;

  if (!parse (&request, &argc, &argv, error)
      || !read_options (&request, settings.choices, &settings.options, error)
      || !read_text_options (&request, &settings.text, error))
    return FALSE;
  settings.paths = g_strdupv (argv + 1);
  if (request.into != NULL)
    {
      old = gantry_cli_open (request.into, &(GantryCliOptions) GANTRY_CLI_OPTIONS_INIT, error);
      if (old == NULL)
        return FALSE;
      settings.options.into = old->project;
    }

  g_autoptr (GantryImport) import = gantry_source_import (&settings, error);

  if (import == NULL)
    return FALSE;
  gantry_cli_print_tables (import);
  if (!check_choices (settings.choices, import, error)
      || !gantry_cli_report_import (import, &settings.options, error))
    return FALSE;
  if (old == NULL && gantry_import_lacks_hours (import))
    g_printerr ("%s\n", _ ("note: The machines work round the clock. --hours 'Mon-Fri 7-15' gives "
                           "them working hours."));
  return (request.source == NULL
          || gantry_source_remember (import->project, request.source, &settings, import, error))
         && save (&request, import, old, error);
}
