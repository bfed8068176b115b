/* The manual's commands run, and its links and pictures exist. */

#include <glib/gstdio.h>

#include "cli-tests.h"

static char *
read_source (const char *relative)
{
  g_autofree char *path = test_source_path (relative);

  return test_read_text (path);
}

static gboolean
source_exists (const char *relative)
{
  g_autofree char *path = test_source_path (relative);

  return g_file_test (path, G_FILE_TEST_EXISTS);
}

static GPtrArray *
list_pages (void)
{
  g_autofree char *folder = test_source_path ("docs");
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);
  GPtrArray *pages = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (pages, g_strdup ("README.md"));
  for (const char *name; (name = g_dir_read_name (files)) != NULL;)
    if (g_str_has_suffix (name, ".md"))
      g_ptr_array_add (pages, g_build_filename ("docs", name, NULL));
  return pages;
}

static char *
replace (const char *text, const char *pattern, const char *replacement)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);

  return g_regex_replace (regex, text, -1, 0, replacement, 0, NULL);
}

static gboolean
has_anchor (const char *page, const char *anchor)
{
  g_autofree char *text = read_source (page);
  g_autoptr (GPtrArray) headings = find_all ("^#+ (.*)", text);

  for (guint i = 0; i < headings->len; i++)
    {
      g_autofree char *plain = replace (headings->pdata[i], "[^\\w -]", "");

      if (g_ascii_strcasecmp (g_strdelimit (plain, " ", '-'), anchor) == 0)
        return TRUE;
    }
  return FALSE;
}

static void
test_links (void)
{
  g_autoptr (GPtrArray) pages = list_pages ();

  for (guint p = 0; p < pages->len; p++)
    {
      const char *page = pages->pdata[p];
      g_autofree char *folder = g_path_get_dirname (page), *text = read_source (page);
      g_autoptr (GPtrArray) links = find_all ("\\]\\(([^) ]+)\\)", text);

      for (guint i = 0; i < links->len; i++)
        {
          g_auto (GStrv) parts = g_strsplit (links->pdata[i], "#", 2);
          g_autofree char *target =
              *parts[0] != '\0' ? g_build_filename (folder, parts[0], NULL) : g_strdup (page);

          if (!source_exists (target) || (parts[1] != NULL && !has_anchor (target, parts[1])))
            g_test_fail_printf ("%s has a broken link: %s", page, (char *) links->pdata[i]);
        }
    }
}

/* Tiny instances under the names of the published ones. */
static void
write_stand_ins (void)
{
  static const struct
  {
    const char *format, *model;
    int first, last;
  } sets[] = {
    { "la%02d", "job-shop.txt", 1, 40 },
    { "ft%d", "job-shop.txt", 10, 10 },
    { "abz%d", "job-shop.txt", 5, 6 },
    { "orb%02d", "job-shop.txt", 1, 5 },
    { "wt_sds_%d.instance", "setups.txt", 1, 120 },
  };

  for (gsize s = 0; s < G_N_ELEMENTS (sets); s++)
    for (int i = sets[s].first; i <= sets[s].last; i++)
      {
        g_autofree char *name = g_strdup_printf (sets[s].format, i);

        copy_edited (sets[s].model, name, NULL, NULL);
      }
}

/* With a small budget, and with the files that the working folder has. */
static void
run_gantry_cli (const char *line)
{
  g_autofree char *local = replace (line, "data/examples/|tests/io/data/| --(time|work) \\S+", "");
  g_autofree char *command = replace (local, "FOLDER", ".");
  const char *budget = "";

  if (g_regex_match_simple ("^(solve|front|export|explain|promise|risk) ", command, 0, 0))
    budget = " --work 20000";
  else if (g_regex_match_simple ("^study (?!.*--(folder|merge))", command, 0, 0))
    budget = " --sizes 8 --instances 2";

  g_autofree char *arguments = g_strconcat (command, budget, NULL);
  g_auto (Result) result = run_cli (0, arguments);
}

static void
run_in_source (const char *line)
{
  g_autofree char *folder = test_source_path (".");
  g_autofree char *err = NULL;
  g_auto (GStrv) argv = g_strsplit (line, " ", -1);
  int status;

  g_assert_true (g_spawn_sync (folder, argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, &err,
                               &status, NULL));
  if (status != 0)
    g_test_fail_printf ("%s: %s", line, err);
}

/* Commands that build, install or open the window cannot run within a test of the build. Of those
 * it checks that the project has the script. */
static void
try_command (const char *line)
{
  g_autoptr (GPtrArray) scripts = find_all ("^((?:build-aux|tests|po|\\.ci)/\\S+)", line);

  if (g_str_has_prefix (line, "gantry-cli "))
    run_gantry_cli (line + strlen ("gantry-cli "));
  else if (g_str_has_prefix (line, "xmllint "))
    run_in_source (line);
  else if (scripts->len > 0
               ? !source_exists (scripts->pdata[0])
               : !g_regex_match_simple ("^(gantry|meson|ninja|sudo|export)\\b", line, 0, 0))
    g_test_fail_printf ("Nothing is known of: %s", line);
}

static void
test_commands (void)
{
  g_autoptr (GPtrArray) pages = list_pages ();

  int n_commands = 0;

  write_stand_ins ();
  for (guint p = 0; p < pages->len; p++)
    {
      g_autofree char *text = read_source (pages->pdata[p]);
      g_autoptr (GPtrArray) blocks = find_all ("^```sh\n([^`]*)\n```", text);

      /* No page may rest on what another has made. */
      g_unlink ("shop.gantry");
      for (guint b = 0; b < blocks->len; b++)
        {
          g_autofree char *block = replace (blocks->pdata[b], " +#.*|\\\\\n", "");
          g_auto (GStrv) lines = g_strsplit (block, "\n", -1);

          for (char **line = lines; *line != NULL; line++, n_commands++)
            try_command (*line);
        }
    }
  g_assert_cmpint (n_commands, >, pages->len);
}

void
add_manual_tests (void)
{
  add_cli_test ("/manual/links", test_links);
  add_cli_test ("/manual/commands", test_commands);
}
