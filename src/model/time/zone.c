#include "model/time/zone.h"

#include <stdlib.h>
#include <string.h>

#include "model/intern.h"
#include "model/platform.h"

#define HEADER_SIZE 44

struct _GantryZone
{
  GTimeZone *history;
  GTimeZone *rule; /* From @rule_since on, where GLib would misread the file's own; or NULL. */
  gint64 rule_since;
};

/* NULL unless it is a zone file. */
static GBytes *
read_zone_file (const char *name)
{
  g_autofree char *path = g_build_filename (gantry_platform_get_zone_folder (), name, NULL);
  g_autofree char *contents = NULL;
  gsize size;

  if (!g_file_get_contents (path, &contents, &size, NULL) || size < HEADER_SIZE
      || !g_str_has_prefix (contents, "TZif"))
    return NULL;
  return g_bytes_new_take (g_steal_pointer (&contents), size);
}

gboolean
gantry_zone_is_known (const char *name)
{
  if (name == NULL || g_str_equal (name, "UTC"))
    return TRUE;

  /* GLib would also take any path, and POSIX rules, in which "UTC+1" lies west of Greenwich. */
  if (!g_ascii_isalpha (name[0]) || strchr (name, '.') != NULL)
    return FALSE;

  g_autoptr (GBytes) file = read_zone_file (name);

  if (file != NULL || g_file_test (gantry_platform_get_zone_folder (), G_FILE_TEST_IS_DIR))
    return file != NULL;

  /* A system without zone files has names of its own. */
  g_autoptr (GTimeZone) zone =
      strpbrk (name, "0123456789") == NULL ? g_time_zone_new_identifier (name) : NULL;

  return zone != NULL;
}

/* TZ may be the path of a zone file, or of a link to one. */
static const char *
find_local_name (void)
{
  g_autoptr (GTimeZone) zone = g_time_zone_new_local ();
  const char *given = g_getenv ("TZ") != NULL ? g_getenv ("TZ") : g_time_zone_get_identifier (zone);
  const char *name = given + (given[0] == ':');
  g_autofree char *target = g_path_is_absolute (name) && strstr (name, "zoneinfo/") == NULL
                                ? g_file_read_link (name, NULL)
                                : NULL;

  if (target != NULL)
    name = target;
  if (g_path_is_absolute (name) || target != NULL)
    while (!gantry_zone_is_known (name) && strchr (name, '/') != NULL)
      name = strchr (name, '/') + 1;
  return *name != '\0' && gantry_zone_is_known (name) ? gantry_intern (name) : NULL;
}

const char *
gantry_zone_get_local (void)
{
  const char *name = find_local_name ();

  return name != NULL ? name : gantry_intern ("UTC");
}

gboolean
gantry_zone_local_is_nameless (void)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();

  return find_local_name () == NULL && g_date_time_get_utc_offset (now) != 0;
}

static guint64
read_big_endian (const guint8 *bytes, int size)
{
  guint64 value = 0;

  for (int i = 0; i < size; i++)
    value = value << 8 | bytes[i];
  return value;
}

/* The last listed change, in minutes (RFC 8536, section 3). The second block has 64-bit times. */
static gint64
find_last_transition (const guint8 *data, gsize size)
{
  static const int first_block_sizes[] = { 1, 1, 8, 5, 6, 1 };
  guint64 second = HEADER_SIZE;

  for (gsize i = 0; i < G_N_ELEMENTS (first_block_sizes); i++)
    second += first_block_sizes[i] * read_big_endian (data + 20 + 4 * i, 4);

  guint64 n = second + HEADER_SIZE <= size ? read_big_endian (data + second + 32, 4) : 0;
  guint64 last = second + HEADER_SIZE + 8 * (n - 1);

  return n > 0 && last + 8 <= size ? (gint64) read_big_endian (data + last, 8) / 60 : G_MININT64;
}

/* A file ends with the rule for all later years. GLib takes a summer time of "0" there for one that
 * is not given, so such a rule, which Ireland has, is turned round to say the same. */
static void
mend_rule (GantryZone *zone, GBytes *file)
{
  gsize size;
  const char *data = g_bytes_get_data (file, &size);
  gsize start = size - 1;

  while (start > 0 && data[start - 1] != '\n')
    start--;

  g_autofree char *footer = g_strndup (data + start, size - 1 - start);
  g_autoptr (GRegex) form =
      g_regex_new ("^([A-Z]+-?[0-9:]+)([A-Z]+0),([^,]+),([^,]+)$", G_REGEX_RAW, 0, NULL);
  g_autofree char *turned = g_regex_match (form, footer, 0, NULL)
                                ? g_regex_replace (form, footer, -1, 0, "\\2\\1,\\4,\\3", 0, NULL)
                                : NULL;

  if (turned == NULL)
    return;
  zone->rule = g_time_zone_new_identifier (turned);
  zone->rule_since = find_last_transition ((const guint8 *) data, size);
}

GantryZone *
gantry_zone_new (const char *name)
{
  GantryZone *zone = g_new0 (GantryZone, 1);

  if (name != NULL && gantry_zone_is_known (name))
    {
      g_autoptr (GBytes) file = read_zone_file (name);

      zone->history = g_time_zone_new_identifier (name);
      if (file != NULL)
        mend_rule (zone, file);
    }
  if (zone->history == NULL)
    zone->history = g_time_zone_new_utc ();
  return zone;
}

void
gantry_zone_free (GantryZone *zone)
{
  g_time_zone_unref (zone->history);
  g_clear_pointer (&zone->rule, g_time_zone_unref);
  g_free (zone);
}

static GTimeZone *
choose (const GantryZone *zone, gint64 utc)
{
  return zone->rule != NULL && utc >= zone->rule_since ? zone->rule : zone->history;
}

int
gantry_zone_find_interval (const GantryZone *zone, gint64 utc)
{
  int interval = g_time_zone_find_interval (choose (zone, utc), G_TIME_TYPE_UNIVERSAL, utc * 60);

  return choose (zone, utc) == zone->rule ? -1 - interval : interval;
}

int
gantry_zone_get_offset (const GantryZone *zone, gint64 utc)
{
  int interval = gantry_zone_find_interval (zone, utc);

  return g_time_zone_get_offset (choose (zone, utc), interval < 0 ? -1 - interval : interval) / 60;
}
