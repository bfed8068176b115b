#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>

#include "cli/commands.h"
#include "model/error.h"

enum
{
  STATUS_DONE,
  STATUS_FAILED,
  STATUS_USAGE,
};

static const struct
{
  const char *name;
  const char *summary;
  GantryCommand *run;
} commands[] = {
  { "solve", N_ ("Plan a project or a benchmark instance"), gantry_command_solve },
  { "front", N_ ("Find the trade-offs between two objectives"), gantry_command_front },
  { "explain", N_ ("Say where a job’s time goes, and why it is late"), gantry_command_explain },
  { "promise", N_ ("Find the earliest date for a new order"), gantry_command_promise },
  { "risk", N_ ("Say how likely each job is to be on time"), gantry_command_risk },
  { "export", N_ ("Write charts, lists and tables of a plan"), gantry_command_export },
  { "import", N_ ("Make or update a project from spreadsheets"), gantry_command_import },
  { "refresh", N_ ("Read a project’s spreadsheets again, and plan"), gantry_command_refresh },
  { "check", N_ ("List what is wrong in a project"), gantry_command_check },
  { "methods", N_ ("List the methods and their parameters"), gantry_command_methods },
  { "generate", N_ ("Make an instance by a paper’s design"), gantry_command_generate },
  { "study", N_ ("Rerun a paper’s experiment"), gantry_command_study },
};

static char *
describe_usage (void)
{
  GString *text = g_string_new (_ ("Usage: gantry-cli COMMAND [OPTION…]\n\nCommands:\n"));

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (text, "  %-10s%s\n", commands[i].name, _ (commands[i].summary));
  g_string_append (text, _ ("\n“gantry-cli COMMAND --help” lists a command’s options.\n"));
  return g_string_free (text, FALSE);
}

static gboolean
run_command (int argc, char **argv, GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (argv[0], commands[i].name))
      {
        g_autofree char *program = g_strconcat ("gantry-cli ", argv[0], NULL);

        g_set_prgname (program);
        return commands[i].run (argc, argv, error);
      }
  return gantry_fail (error, GANTRY_ERROR_USAGE,
                      _ ("There is no command “%s”. “gantry-cli --help” lists them."), argv[0]);
}

static void
set_up_locale (void)
{
  setlocale (LC_ALL, "");
  /* Names are Unicode, and the plain C locale would print them as question marks. */
  if (g_str_equal (setlocale (LC_CTYPE, NULL), "C"))
    setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, GANTRY_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

int
main (int argc, char **argv)
{
  set_up_locale ();

  g_autofree char *usage = describe_usage ();
  g_autoptr (GError) error = NULL;

  if (argc < 2)
    {
      g_printerr ("%s", usage);
      return STATUS_USAGE;
    }

  if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, argv[1]))
    g_print ("%s", usage);
  else if (g_str_equal (argv[1], "--version"))
    g_print ("gantry-cli %s\n", GANTRY_VERSION);
  else if (!run_command (argc - 1, argv + 1, &error))
    {
      gboolean misused = error->domain == G_OPTION_ERROR
                         || g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_USAGE);

      g_printerr ("gantry-cli: %s\n", error->message);
      return misused ? STATUS_USAGE : STATUS_FAILED;
    }

  if (fflush (stdout) != 0 || ferror (stdout))
    {
      g_printerr ("gantry-cli: %s\n", _ ("The output could not be written."));
      return STATUS_FAILED;
    }
  return STATUS_DONE;
}
