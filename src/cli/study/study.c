/* gantry-cli study: runs a paper's experiment or a shard of it, or merges shards. */

#include "config.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/plan/help.h"
#include "cli/plan/options.h"
#include "cli/plan/progress.h"
#include "cli/study/plot.h"
#include "io/file.h"
#include "io/save.h"
#include "model/error.h"
#include "model/platform.h"
#include "study/shard.h"
#include "study/sweep.h"

#define MAX_THREADS 1024

/* Each string is NULL unless it is given. */
typedef struct
{
  char *sizes;
  char *instances;
  char *seed;
  char *folder;
  char *shard;
  char *threads;
  char *output;
  char *table;
  char *by;
  char *plot;
  char *method;
  char *vary;
  char *factor;
  GStrv set;
  gboolean csv;
  gboolean merge;
} Request;

static void
request_clear (Request *request)
{
  g_free (request->sizes);
  g_free (request->instances);
  g_free (request->seed);
  g_free (request->folder);
  g_free (request->shard);
  g_free (request->threads);
  g_free (request->output);
  g_free (request->table);
  g_free (request->by);
  g_free (request->plot);
  g_free (request->method);
  g_free (request->vary);
  g_free (request->factor);
  g_strfreev (request->set);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

static volatile sig_atomic_t interrupted;

static void
on_interrupt (int number)
{
  signal (number, SIG_DFL);
  interrupted = TRUE;
}

static gboolean
watch (int done, int total, gpointer data)
{
  g_autofree char *text =
      g_strdup_printf (ngettext ("%d of %d instance, %.0f s", "%d of %d instances, %.0f s", total),
                       done, total, g_timer_elapsed (data, NULL));

  gantry_cli_show_progress ((double) done / MAX (total, 1), text);
  return !interrupted;
}

/* Ctrl+C keeps the cases that are done; a second one ends the program. */
static gboolean
run_watched (GantryResults *results, GantryShard shard, const char *folder, int threads,
             GError **error)
{
  g_autoptr (GTimer) timer = g_timer_new ();

  gantry_platform_catch_interrupt (on_interrupt);

  gboolean ran = gantry_results_run (results, shard, folder, threads, watch, timer, error);

  gantry_cli_clear_progress ();
  return ran;
}

static gboolean
check_folder (const GantryStudy *study, const char *folder, GError **error)
{
  if (gantry_study_reads_instances (study) == (folder != NULL))
    return TRUE;
  return gantry_fail (
      error, GANTRY_ERROR_USAGE,
      folder == NULL ? _ ("The study “%s” reads its instances: name their folder with --folder.")
                     : _ ("The study “%s” makes its own instances, so it takes no folder."),
      study->name);
}

static gboolean
check_layout (const GantryStudy *study, const Request *request, GError **error)
{
  const GantryStudyReport *report = gantry_study_find_report (study, request->table, error);

  return report != NULL
         && (request->by == NULL || gantry_study_find_factor (study, request->by, error) >= 0)
         && (request->plot == NULL || gantry_cli_check_plot (report, request->plot, error));
}

static GantryStudy *
new_sweep (const char *design, const Request *request, GError **error)
{
  GantrySweepRequest sweep = { design, request->method, request->vary, request->factor,
                               GANTRY_SETTINGS_INIT };

  for (char **set = request->set; set != NULL && *set != NULL; set++)
    if (!gantry_cli_assign ("--set", *set, &sweep.fixed, error))
      return NULL;
  return gantry_sweep_new (&sweep, error);
}

static GantryResults *
run_study (const GantryStudy *study, const Request *request, GError **error)
{
  GantryShard shard = GANTRY_SHARD_ALL;
  GantryStudyScope scope;
  guint64 threads = 0;

  if (!check_layout (study, request, error) || !check_folder (study, request->folder, error)
      || !gantry_study_parse_scope (study, request->sizes, request->instances, request->seed,
                                    &scope, error)
      || (request->shard != NULL && !gantry_shard_parse (request->shard, &shard, error))
      || (request->threads != NULL
          && !gantry_cli_parse_count ("--threads", request->threads, 0, MAX_THREADS, &threads,
                                      error)))
    return NULL;

  g_autoptr (GantryResults) results = gantry_results_new (study, &scope);

  if (!run_watched (results, shard, request->folder, (int) threads, error))
    return NULL;
  return g_steal_pointer (&results);
}

static GantryResults *
merge_shards (char **paths, int count, GError **error)
{
  g_autoptr (GantryResults) results = NULL;

  for (int i = 0; i < count; i++)
    {
      const char *path = g_str_equal (paths[i], "-") ? "/dev/stdin" : paths[i];
      g_autofree char *name = g_filename_display_name (path);
      g_autoptr (GBytes) text = gantry_file_read (path, error);

      if (text == NULL
          || !gantry_shard_merge (&results, g_bytes_get_data (text, NULL), g_bytes_get_size (text),
                                  name, error))
        return NULL;
    }
  return g_steal_pointer (&results);
}

static char *
format_results (const GantryResults *results, const GantryStudyReport *report,
                const GantryStudyTable *table, const Request *request)
{
  if (request->shard != NULL)
    return gantry_shard_write (results);

  if (request->csv)
    return gantry_study_table_to_csv (table);

  int count = results->n_cases - gantry_results_count_missing (results);
  g_autofree char *size = g_strdup_printf (ngettext ("%d instance", "%d instances", count), count);
  g_autofree char *rows = gantry_study_table_to_text (table);

  return g_strdup_printf (
      "%s\n%s; %s\n\n%s",
      _ (report == results->study->reports ? results->study->title : report->title),
      results->study->source, size, rows);
}

/* A study takes too long to lose to a file that cannot be written, so it is then printed. */
static gboolean
write_results (const GantryResults *results, const Request *request, GError **error)
{
  const GantryStudyReport *report = gantry_study_find_report (results->study, request->table, NULL);
  int factor = request->by != NULL ? gantry_study_find_factor (results->study, request->by, NULL)
                                   : GANTRY_NO_FACTOR;
  g_autoptr (GantryStudyTable) table = gantry_results_tabulate (results, report, factor);
  GantryStudyPlot plot = { report->plot.x, report->plot.y, report->plot.series,
                           request->by != NULL ? request->by : report->plot.panel };
  g_autofree char *text = format_results (results, report, table, request);
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  gboolean saved = request->output != NULL && gantry_file_replace (request->output, bytes, error);

  if (!saved)
    g_print ("%s", text);
  return (saved || request->output == NULL)
         && (request->plot == NULL || gantry_cli_write_plot (table, plot, request->plot, error));
}

static gboolean
check_complete (const GantryResults *results, const Request *request, GError **error)
{
  int missing = gantry_results_count_missing (results);

  if (request->shard != NULL ? !interrupted : missing == 0)
    return TRUE;
  if (interrupted)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, "%s",
                        _ ("The study was stopped, so its results are incomplete."));
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      ngettext ("The table is incomplete: %d instance is in none of the shards.",
                                "The table is incomplete: %d instances are in none of the shards.",
                                missing),
                      missing);
}

static gboolean
check_request (const Request *request, int n_arguments, GError **error)
{
  if (request->merge
      && (request->sizes || request->instances || request->seed || request->folder
          || request->shard))
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("--merge takes the study and all about it from the shards."));
  if (!request->merge && n_arguments > 1)
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("Name one study, or give --merge and the files of its shards."));
  if (request->vary != NULL ? request->shard != NULL || request->merge
                            : request->method || request->factor || request->set)
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("--method, --factor and --set go with --vary, which takes no shards."));
  if (request->shard != NULL && request->csv)
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("A shard has no table of its own: give --csv when merging."));
  return TRUE;
}

static void
append_default_scope (GString *text, const GantryStudy *study)
{
  g_autoptr (GString) options = g_string_new (NULL);

  for (const int *size = study->scope.sizes; *size != 0; size++)
    g_string_append_printf (options, "%s%d", options->len > 0 ? "," : "--sizes ", *size);
  if (options->len > 0)
    g_string_append_printf (options, " --instances %d", study->scope.instances);

  g_autofree char *line = options->len > 0 ? g_strdup_printf (_ ("By default %s."), options->str)
                                           : g_strdup (_ ("Needs --folder."));

  g_string_append_printf (text, "      %s\n", line);
}

static char *
describe_studies (void)
{
  GString *text = g_string_new (_ ("Studies:"));

  g_string_append_c (text, '\n');
  for (const GantryStudy *const *study = gantry_studies (); *study != NULL; study++)
    {
      gantry_cli_append_topic (text, (*study)->name, _ ((*study)->title), (*study)->source,
                               _ ((*study)->description));
      append_default_scope (text, *study);
      for (const GantryStudyReport *report = (*study)->reports;
           report->name != NULL && (*study)->reports[1].name != NULL; report++)
        g_string_append_printf (text, "      --table %-12s %s\n", report->name, _ (report->title));
    }
  g_string_append_printf (
      text, "\n%s\n\n%s\n", _ ("To spread a study over machines:"),
      "  parallel gantry-cli study setups --shard {}/8 ::: $(seq 8) > shards.txt\n"
      "  gantry-cli study --merge shards.txt");
  return g_string_free (text, FALSE);
}

gboolean
gantry_command_study (int argc, char **argv, GError **error)
{
  g_auto (Request) request = { 0 };
  const GOptionEntry entries[] = {
    { "sizes", 0, 0, G_OPTION_ARG_STRING, &request.sizes, N_ ("The numbers of jobs"), "N,N…" },
    { "instances", 0, 0, G_OPTION_ARG_STRING, &request.instances,
      N_ ("How many instances of each size"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_STRING, &request.seed, N_ ("Seed the random choices"), "N" },
    { "folder", 0, 0, G_OPTION_ARG_FILENAME, &request.folder,
      N_ ("Where the benchmark instances are"), N_ ("FOLDER") },
    { "threads", 0, 0, G_OPTION_ARG_STRING, &request.threads,
      N_ ("Use this many threads; 0 for all cores"), "N" },
    { "shard", 0, 0, G_OPTION_ARG_STRING, &request.shard,
      N_ ("Run part I of N, and write its raw results"), "I/N" },
    { "merge", 0, 0, G_OPTION_ARG_NONE, &request.merge,
      N_ ("Make the table from shards in files, or “-” for standard input") },
    { "table", 0, 0, G_OPTION_ARG_STRING, &request.table,
      N_ ("Which of the study’s tables; by default the first"), N_ ("NAME") },
    { "by", 0, 0, G_OPTION_ARG_STRING, &request.by,
      N_ ("Break the table down by this factor of the design"), N_ ("FACTOR") },
    { "plot", 0, 0, G_OPTION_ARG_FILENAME, &request.plot,
      N_ ("Also draw the table, as .png, .svg or .pdf"), N_ ("FILE") },
    { "vary", 0, 0, G_OPTION_ARG_STRING, &request.vary,
      N_ ("Sweep a parameter, or the method, on the instances of a design"), N_ ("KEY=A,B…") },
    { "method", 0, 0, G_OPTION_ARG_STRING, &request.method, N_ ("The method of a sweep"),
      N_ ("NAME") },
    { "factor", 0, 0, G_OPTION_ARG_STRING, &request.factor,
      N_ ("Let the instances of a sweep take these values in turn"), N_ ("KEY=A,B…") },
    { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &request.set,
      N_ ("Set a parameter of a sweep’s design or method"), N_ ("KEY=VALUE") },
    { "csv", 0, 0, G_OPTION_ARG_NONE, &request.csv, N_ ("Write the table as CSV") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request.output,
      N_ ("Write here, and not to standard output"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("STUDY | DESIGN --vary KEY=A,B… | --merge FILE…"),
      _ ("Rerun a paper’s experiment, and print its figures beside ours."), entries);
  g_autofree char *studies = describe_studies ();

  g_option_context_set_description (context, studies);
  if (!gantry_cli_parse (context, &argc, &argv, 1, G_MAXINT - 1, error)
      || !check_request (&request, argc - 1, error))
    return FALSE;

  g_autofree char *name = g_filename_display_name (argv[1]);
  g_autoptr (GantryStudy) sweep = request.vary != NULL ? new_sweep (name, &request, error) : NULL;
  const GantryStudy *study =
      request.vary != NULL || request.merge ? sweep : gantry_study_find (name, error);
  g_autoptr (GantryResults) results = request.merge   ? merge_shards (argv + 1, argc - 1, error)
                                      : study != NULL ? run_study (study, &request, error)
                                                      : NULL;

  return results != NULL && check_layout (results->study, &request, error)
         && write_results (results, &request, error) && check_complete (results, &request, error);
}
