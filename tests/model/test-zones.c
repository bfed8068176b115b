/* Every zone against zdump, from the system's files and from slim ones. */

#include <string.h>

#include "model-tests.h"
#include "model/time/zone.h"

/* zdump gives a line for the second before each change, and one for the second of it. */
#define DUMP                                                                                       \
  "awk '$1 == \"Z\" { print $2 }' /usr/share/zoneinfo/tzdata.zi | xargs zdump -V -c 2026,2042"

static gboolean
run (const char *script, char **output)
{
  const char *argv[] = { "/bin/sh", "-ec", script, NULL };
  int status = 1;

  return g_spawn_sync (NULL, (char **) argv, NULL, 0, NULL, NULL, output, NULL, &status, NULL)
         && status == 0;
}

static void
test_against_zdump (void)
{
  static const char months[] = "JanFebMarAprMayJunJulAugSepOctNovDec";
  g_autofree char *dump = NULL;

  if (!run (DUMP, &dump) || *dump == '\0')
    {
      g_test_skip ("zdump or tzdata.zi is not installed");
      return;
    }

  g_auto (GStrv) lines = g_strsplit (g_strchomp (dump), "\n", -1);
  g_autoptr (GantryZone) zone = NULL;
  g_autofree char *current = NULL;

  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) words = g_regex_split_simple ("[ :]+|gmtoff=", *line, 0, 0);
      g_autoptr (GDateTime) time = g_date_time_new_utc (
          (int) g_ascii_strtoll (words[7], NULL, 10),
          (int) (strstr (months, words[2]) - months) / 3 + 1,
          (int) g_ascii_strtoll (words[3], NULL, 10), (int) g_ascii_strtoll (words[4], NULL, 10),
          (int) g_ascii_strtoll (words[5], NULL, 10), 0);

      if (g_strcmp0 (current, words[0]) != 0)
        {
          g_clear_pointer (&zone, gantry_zone_free);
          g_free (current);
          current = g_strdup (words[0]);
          zone = gantry_zone_new (current);
        }
      if (gantry_zone_get_offset (zone, g_date_time_to_unix (time) / 60)
          != g_ascii_strtoll (strrchr (*line, '=') + 1, NULL, 10) / 60)
        g_test_fail_printf ("%s", *line);
    }
  g_assert_cmpuint (g_strv_length (lines), >, 1000);
}

static void
test_slim_files (void)
{
  if (g_test_subprocess ())
    {
      test_against_zdump ();
      return;
    }

  g_autofree char *folder = g_dir_make_tmp ("gantry-zones-XXXXXX", NULL);

  g_setenv ("TZDIR", folder, TRUE);
  if (run ("PATH=$PATH:/usr/sbin zic -b slim -d \"$TZDIR\" /usr/share/zoneinfo/tzdata.zi", NULL))
    {
      g_test_trap_subprocess (NULL, 0, 0);
      g_test_trap_assert_passed ();
    }
  else
    g_test_skip ("zic is not installed");
  g_assert_true (run ("rm -r \"$TZDIR\"", NULL));
  g_unsetenv ("TZDIR");
}

static void
test_path_in_tz (void)
{
  g_setenv ("TZ", ":/usr/share/zoneinfo/Europe/Berlin", TRUE);
  g_assert_cmpstr (gantry_zone_get_local (), ==, "Europe/Berlin");
  g_setenv ("TZ", "UTC", TRUE);
}

void
add_zone_tests (void)
{
  g_test_add_func ("/zones/against-zdump", test_against_zdump);
  g_test_add_func ("/zones/slim-files", test_slim_files);
  g_test_add_func ("/zones/path-in-tz", test_path_in_tz);
}
