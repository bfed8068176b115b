/* What version 0.1.0 saved and offered. The files in released/ are its output. */

#include "cli-tests.h"

static char *
read_released (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "cli", "released", name, NULL);

  return test_read_text (path);
}

static void
copy_released (const char *name)
{
  g_autofree char *text = read_released (name);

  g_assert_true (g_file_set_contents (name, text, -1, NULL));
}

static void
test_projects_open_whole (void)
{
  copy_released ("with-front.gantry");
  g_assert_true (g_file_set_contents ("none.csv", "Job,Weight\nSO-1001,2\n", -1, NULL));

  g_auto (Result) saved = run_cli (0, "import none.csv --into with-front.gantry -o again.gantry");
  g_auto (Result) exported = run_cli (0, "export with-front.gantry --view front -o front.csv");
  g_autofree char *before = read_released ("with-front.gantry");
  g_autofree char *after = NULL;

  g_assert_true (g_file_get_contents ("again.gantry", &after, NULL, NULL));
  g_assert_cmpstr (after, ==, before);
  g_assert_cmpstr (exported.err, ==, "");
}

static void
test_flags_are_kept (void)
{
  g_autofree char *text = read_released ("flags.txt");
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) words = g_strsplit (*line, " ", -1);
      g_autofree char *arguments = g_strconcat (words[0], " --help-all", NULL);
      g_auto (Result) help = run_cli (0, arguments);

      for (char **flag = words + 1; *flag != NULL; flag++)
        assert_contains (help.out, *flag);
    }
}

/* Whether any element has the members on @path, such as "jobs.due". */
static gboolean
has_member (JsonNode *node, char *const *path)
{
  if (*path == NULL || node == NULL)
    return node != NULL;
  if (JSON_NODE_HOLDS_OBJECT (node))
    return has_member (json_object_get_member (json_node_get_object (node), *path), path + 1);
  for (guint i = 0;
       JSON_NODE_HOLDS_ARRAY (node) && i < json_array_get_length (json_node_get_array (node)); i++)
    if (has_member (json_array_get_element (json_node_get_array (node), i), path))
      return TRUE;
  return FALSE;
}

static void
test_json_members_are_kept (void)
{
  g_autofree char *text = read_released ("json-members.txt");
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);

  copy_released ("machine-shop.gantry");
  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) halves = g_strsplit (*line, ": ", 2);
      g_auto (GStrv) members = g_strsplit (halves[1], " ", -1);
      g_auto (Result) result = run_cli (0, halves[0]);
      g_autoptr (JsonNode) root = json_from_string (result.out, NULL);

      for (char **member = members; *member != NULL; member++)
        {
          g_auto (GStrv) path = g_strsplit (*member, ".", -1);

          if (!has_member (root, path))
            g_test_fail_printf ("%s lacks %s", halves[0], *member);
        }
    }
}

void
add_released_tests (void)
{
  add_cli_test ("/released/projects-open-whole", test_projects_open_whole);
  add_cli_test ("/released/flags-are-kept", test_flags_are_kept);
  add_cli_test ("/released/json-members-are-kept", test_json_members_are_kept);
}
