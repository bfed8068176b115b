#include "config.h"

#include "cli/plan/options.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "io/save.h"
#include "model/error.h"
#include "model/limits.h"

#define MAX_THREADS 1024

GOptionContext *
gantry_cli_context_new (const char *arguments, const char *summary, const GOptionEntry *entries)
{
  GOptionContext *context = g_option_context_new (arguments);

  g_option_context_set_summary (context, summary);
  if (entries != NULL)
    g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  return context;
}

/* Turns @cause, which it takes, into wrong usage of @option. */
static gboolean
reject (const char *option, GError *cause, GError **error)
{
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, "%s: %s", option, cause->message);
  g_error_free (cause);
  return FALSE;
}

static gboolean
parse_amount (const char *option, const char *text, GantryDecimal *amount, GError **error)
{
  GError *cause = NULL;

  if (!gantry_decimal_parse (text, amount, &cause))
    return reject (option, cause, error);
  return *amount >= 0
         || gantry_fail (error, GANTRY_ERROR_USAGE, _ ("%s cannot be negative."), option);
}

gboolean
gantry_cli_parse_count (const char *option, const char *text, guint64 least, guint64 most,
                        guint64 *count, GError **error)
{
  GError *cause = NULL;

  return g_ascii_string_to_unsigned (text, 10, least, most, count, &cause)
         || reject (option, cause, error);
}

static gboolean
on_instance (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  options->open.instance = gantry_intern (text);
  return TRUE;
}

static gboolean
set_due_rule (GantryOpenOptions *open, GantryDueRule rule, const char *option, const char *text,
              GError **error)
{
  if (open->due_rule != GANTRY_DUE_AS_GIVEN && open->due_rule != rule)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Give either %s or %s, not both."),
                        "--due-factor", "--common-due");
  open->due_rule = rule;
  return parse_amount (option, text, &open->due_factor, error);
}

static gboolean
on_due_factor (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  return set_due_rule (&options->open, GANTRY_DUE_BY_JOB_WORK, option, text, error);
}

static gboolean
on_common_due (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  return set_due_rule (&options->open, GANTRY_DUE_BY_ALL_WORK, option, text, error);
}

static gboolean
on_objective (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  GError *cause = NULL;

  return gantry_objective_parse (text, &options->given.objective, &cause)
         || reject (option, cause, error);
}

static gboolean
on_method (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  options->given.method = gantry_intern (text);
  return TRUE;
}

gboolean
gantry_cli_assign (const char *option, const char *text, GantrySettings *settings, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, "=", 2);

  if (g_strv_length (parts) != 2 || *parts[0] == '\0' || *parts[1] == '\0')
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("%s takes KEY=VALUE, not “%s”."), option,
                        text);
  return gantry_settings_set (settings, parts[0], parts[1])
         || gantry_fail (error, GANTRY_ERROR_USAGE,
                         _ ("There are more parameters than the limit of %d."),
                         GANTRY_MAX_PARAMETERS);
}

static gboolean
on_set (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  return gantry_cli_assign (option, text, &options->given, error);
}

static gboolean
on_idle (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  GError *cause = NULL;

  return gantry_idle_parse (text, &options->given.idle, &cause) || reject (option, cause, error);
}

static gboolean
check_one_budget (const GantrySettings *given, GError **error)
{
  return given->seconds == 0 || given->work == 0
         || gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Give either %s or %s, not both."), "--time",
                         "--work");
}

static gboolean
on_time (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  GantryDecimal seconds;

  if (!parse_amount (option, text, &seconds, error))
    return FALSE;

  /* In the settings 0 means no budget, and here the least there is. */
  options->given.seconds = (double) MAX (seconds, 1) / GANTRY_DECIMAL_ONE;
  return check_one_budget (&options->given, error);
}

static gboolean
on_work (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  guint64 work;

  if (!gantry_cli_parse_count (option, text, 1, G_MAXINT64, &work, error))
    return FALSE;
  options->given.work = work;
  return check_one_budget (&options->given, error);
}

static gboolean
on_threads (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  guint64 threads;

  if (!gantry_cli_parse_count (option, text, 0, MAX_THREADS, &threads, error))
    return FALSE;
  options->given.threads = threads;
  options->has_threads = TRUE;
  return TRUE;
}

static gboolean
on_seed (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  options->has_seed = TRUE;
  return gantry_cli_parse_count (option, text, 0, G_MAXUINT64, &options->given.seed, error);
}

static gboolean
on_freeze (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  GantryDecimal hours;

  if (!parse_amount (option, text, &hours, error))
    return FALSE;
  options->given.freeze =
      MIN (gantry_decimal_ceil_work (0, hours, GANTRY_DECIMAL (60)), GANTRY_MAX_NUMBER);
  options->has_freeze = TRUE;
  return TRUE;
}

static gboolean
on_from_scratch (const char *option, const char *text, gpointer data, GError **error)
{
  ((GantryCliOptions *) data)->given.from_scratch = TRUE;
  return TRUE;
}

static gboolean
on_min_gain (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  GantryDecimal percent;

  if (!parse_amount (option, text, &percent, error))
    return FALSE;
  options->given.min_gain = (double) percent / GANTRY_DECIMAL (100);
  options->has_min_gain = TRUE;
  return percent <= GANTRY_DECIMAL (100)
         || gantry_fail (error, GANTRY_ERROR_USAGE, _ ("%s cannot be above %d."), option, 100);
}

static gboolean
on_hold_back (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;
  guint64 minutes = 0;
  gboolean off = g_str_equal (text, "off");

  if (!off && !gantry_cli_parse_count (option, text, 0, GANTRY_MAX_NUMBER, &minutes, error))
    return FALSE;
  options->given.hold_back = off ? GANTRY_HOLD_BACK_OFF : (GantryMinutes) minutes;
  options->has_hold_back = TRUE;
  return TRUE;
}

static gboolean
on_spread (const char *option, const char *text, gpointer data, GError **error)
{
  GantryCliOptions *options = data;

  options->has_spread = TRUE;
  return parse_amount (option, text, &options->spread, error)
         && (options->spread <= GANTRY_DECIMAL (GANTRY_MAX_SPREAD)
             || gantry_fail (error, GANTRY_ERROR_USAGE, _ ("%s cannot be above %d."), option,
                             GANTRY_MAX_SPREAD));
}

static void
add_options (GOptionContext *context, const char *name, const char *title, const char *help,
             const GOptionEntry *entries, GantryCliOptions *options)
{
  GOptionGroup *group = g_option_group_new (name, title, help, options, NULL);

  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  g_option_group_add_entries (group, entries);
  g_option_context_add_group (context, group);
}

#define OPTION(name, callback, description, argument)                                              \
  {                                                                                                \
    name, 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_CALLBACK, callback, description, argument            \
  }

void
gantry_cli_add_open_options (GOptionContext *context, GantryCliOptions *options)
{
  static const GOptionEntry entries[] = {
    OPTION ("instance", on_instance, N_ ("Which of a file’s instances, by name or from 1"),
            N_ ("NAME")),
    OPTION ("due-factor", on_due_factor, N_ ("Make each job due at F times its work"), "F"),
    OPTION ("common-due", on_common_due, N_ ("Make all jobs due at H times all the work"), "H"),
    G_OPTION_ENTRY_NULL,
  };

  add_options (context, "benchmark", N_ ("Benchmark Options:"), N_ ("Show benchmark options"),
               entries, options);
}

void
gantry_cli_add_solve_options (GOptionContext *context, GantryCliOptions *options)
{
  static const GOptionEntry entries[] = {
    OPTION ("objective", on_objective, N_ ("What to minimise; “gantry-cli methods” lists them"),
            N_ ("NAME")),
    OPTION ("method", on_method, N_ ("How to plan; auto unless the project says otherwise"),
            N_ ("NAME")),
    OPTION ("set", on_set, N_ ("Set a parameter of the method; may be repeated"), N_ ("KEY=VALUE")),
    OPTION ("idle", on_idle, N_ ("Whether a machine may wait on purpose"), "allowed|never"),
    OPTION ("time", on_time, N_ ("Search for this long"), N_ ("SECONDS")),
    OPTION ("work", on_work, N_ ("Search for this much counted work, which repeats exactly"), "N"),
    OPTION ("threads", on_threads, N_ ("Use this many threads; 0 for all cores"), "N"),
    OPTION ("seed", on_seed, N_ ("Seed the random choices"), "N"),
    OPTION ("freeze", on_freeze, N_ ("Keep what the saved plan starts in the next hours"),
            N_ ("HOURS")),
    { "from-scratch", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, on_from_scratch,
      N_ ("Plan afresh, however much of the saved plan that changes"), NULL },
    OPTION ("min-gain", on_min_gain, N_ ("Change the saved plan only for this gain; 3 by default"),
            N_ ("PERCENT")),
    OPTION ("hold-back", on_hold_back,
            N_ ("Start jobs late, to end this much working time before they are due"),
            N_ ("MINUTES|off")),
    OPTION ("spread", on_spread, N_ ("Allow for times that vary by this share, such as 0.3"), "S"),
    G_OPTION_ENTRY_NULL,
  };

  add_options (context, "planning", N_ ("Planning Options:"), N_ ("Show planning options"), entries,
               options);
}

/* GOption's own --help leaves out the groups, which hold most of what a user looks for. */
static void
widen_help (int argc, char **argv)
{
  static char help_all[] = "--help-all";

  for (int i = 1; i < argc && !g_str_equal (argv[i], "--"); i++)
    if (g_str_equal (argv[i], "--help") || g_str_equal (argv[i], "-h"))
      argv[i] = help_all;
}

/* GOption leaves the "--" in when a later argument starts with a dash. */
static void
drop_separator (int *argc, char **argv)
{
  for (int i = 1; i < *argc; i++)
    if (g_str_equal (argv[i], "--"))
      {
        memmove (&argv[i], &argv[i + 1], (*argc - i - 1) * sizeof *argv);
        argv[--*argc] = NULL;
        return;
      }
}

gboolean
gantry_cli_parse (GOptionContext *context, int *argc, char ***argv, int least, int most,
                  GError **error)
{
  widen_help (*argc, *argv);
  if (!g_option_context_parse (context, argc, argv, error))
    return FALSE;
  drop_separator (argc, *argv);

  if (*argc - 1 < least)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("An argument is missing. “%s --help” shows the usage."),
                        g_get_prgname ());
  if (*argc - 1 > most)
    {
      g_autofree char *extra = g_filename_display_name ((*argv)[most + 1]);

      return gantry_fail (error, GANTRY_ERROR_USAGE,
                          _ ("“%s” is an argument too many. “%s --help” shows the usage."), extra,
                          g_get_prgname ());
    }
  return TRUE;
}

gboolean
gantry_cli_parse_objectives (const char *text, GantrySettings *given, GError **error)
{
  g_auto (GStrv) names = g_strsplit (text != NULL ? text : "", ",", -1);
  g_autoptr (GError) cause = NULL;

  if (g_strv_length (names) != 2 || given->objective != GANTRY_OBJECTIVE_NONE)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("A front takes two objectives, as in "
                           "--objectives mean-flowtime,tardy-jobs."));
  if (!gantry_objective_parse (g_strstrip (names[0]), &given->objective, &cause)
      || !gantry_objective_parse (g_strstrip (names[1]), &given->second, &cause))
    return gantry_fail (error, GANTRY_ERROR_USAGE, "--objectives: %s", cause->message);
  return given->objective != given->second
         || gantry_fail (error, GANTRY_ERROR_USAGE, _ ("The two objectives must differ."));
}

GantryOpened *
gantry_cli_open (const char *path, const GantryCliOptions *options, GError **error)
{
  GantryOpened *opened = gantry_open_file (path, &options->open, error);

  for (guint i = 0; opened != NULL && i < opened->warnings->len; i++)
    gantry_cli_warn (g_ptr_array_index (opened->warnings, i));
  if (opened != NULL && options->has_spread)
    opened->project->spread = options->spread;
  return opened;
}

gboolean
gantry_cli_check_folder (const char *output, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (output);
  g_autofree char *name = g_filename_display_name (folder);

  return g_file_test (folder, G_FILE_TEST_IS_DIR)
         || gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is no folder “%s” to write in."),
                         name);
}

gboolean
gantry_cli_is_same_file (const char *a, const char *b)
{
  GStatBuf first, second;

  return g_stat (a, &first) == 0 && g_stat (b, &second) == 0 && first.st_dev == second.st_dev
         && first.st_ino == second.st_ino;
}

gboolean
gantry_cli_save (GantryOpened *opened, const char *input, const char *output, GError **error)
{
  return gantry_project_save (opened->project, output,
                              gantry_cli_is_same_file (input, output) ? &opened->stamp : NULL,
                              error);
}

void
gantry_cli_warn (const char *message)
{
  g_printerr (_ ("gantry-cli: warning: %s\n"), message);
}

GantrySettings
gantry_cli_settings (const GantryCliOptions *options, const GantryProject *project)
{
  const GantrySettings *given = &options->given;
  GantrySettings settings = project->settings;
  gboolean other_method = given->method != NULL && g_strcmp0 (given->method, settings.method) != 0;

  /* Parameters belong to their method, and a method to plans or to fronts. */
  if (other_method
      || (given->second == GANTRY_OBJECTIVE_NONE) != (settings.second == GANTRY_OBJECTIVE_NONE))
    {
      settings.method = given->method;
      settings.n_parameters = 0;
    }
  for (int i = 0; i < given->n_parameters; i++)
    gantry_settings_set (&settings, given->parameters[i].key, given->parameters[i].value);

  settings.second = given->second;
  if (given->objective != GANTRY_OBJECTIVE_NONE)
    settings.objective = given->objective;
  if (given->idle != GANTRY_IDLE_DEFAULT)
    settings.idle = given->idle;
  if (given->seconds > 0 || given->work > 0)
    {
      settings.seconds = given->seconds;
      settings.work = given->work;
    }
  if (options->has_threads)
    settings.threads = given->threads;
  if (options->has_seed)
    settings.seed = given->seed;
  if (options->has_freeze)
    settings.freeze = given->freeze;
  if (options->has_min_gain)
    settings.min_gain = given->min_gain;
  if (options->has_hold_back)
    settings.hold_back = given->hold_back;
  if (options->has_spread)
    settings.allow_for_delays = options->spread > 0;
  settings.from_scratch = given->from_scratch;
  return settings;
}
