#include "config.h"

#include "io/spreadsheet/import/vocabulary.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/import/choices.h"
#include "io/spreadsheet/values/words.h"
#include "vocabulary-resources.h"

#define RESOURCE_FOLDER "/org/gantry/Gantry/vocabulary/"
#define MAX_RANK 199

/* A shorter word at the end of another is likely to be chance. */
#define MIN_PART_LENGTH 5

static const char class_names[] = "filler identifier order step per piece lot total fixed duration "
                                  "alternative or outside yes no priority time status money "
                                  "measure other process";

/* The export of one system. */
typedef struct
{
  GStrv signs;       /* Any of them shows it: a heading, or several joined by "+". */
  GHashTable *plain; /* From a key to a plain heading. */
} Export;

/* The tables go from keys. */
typedef struct
{
  GHashTable *headings;
  GHashTable *statuses;
  GHashTable *units;
  GHashTable *priorities;
  GHashTable *abbreviations;
  GHashTable *classes[GANTRY_N_WORD_CLASSES];
  GPtrArray *written[GANTRY_N_WORD_CLASSES];
  GArray *exports;
  GPtrArray *faults;
} Vocabulary;

/* A sign such as "✓" has no letters, and is its own key. */
static char *
make_key (const char *text)
{
  g_autofree char *key = gantry_words_key (text);

  return *key != '\0' ? g_steal_pointer (&key) : g_strdup (text);
}

static void
add_heading (Vocabulary *self, const char *text, int meaning, int rank, gboolean sure,
             gboolean overrides)
{
  g_autofree char *key = make_key (text);
  GantryKnownHeading *heading = g_hash_table_lookup (self->headings, key);

  if (heading == NULL || (overrides && sure))
    {
      heading = g_new0 (GantryKnownHeading, 1);
      g_hash_table_insert (self->headings, g_steal_pointer (&key), heading);
    }
  if (!((heading->sure | heading->possible) & GANTRY_MEANING_BIT (meaning)))
    heading->rank[meaning] = MIN (rank, MAX_RANK);
  *(sure ? &heading->sure : &heading->possible) |= GANTRY_MEANING_BIT (meaning);
}

/* What the name of an entry stands for in its group, or -1. */
static int
find_entry (const char *group, const char *name)
{
  if (g_str_equal (group, "Headings") || g_str_equal (group, "Possible headings"))
    return gantry_aspect_find_value (GANTRY_ASPECT_MEANING, name);
  if (g_str_equal (group, "Status"))
    return gantry_aspect_find_value (GANTRY_ASPECT_STATUS, name);
  if (g_str_equal (group, "Units"))
    return gantry_aspect_find_value (GANTRY_ASPECT_UNIT, name);
  if (g_str_equal (group, "Priorities"))
    return gantry_words_find ("none low normal high urgent", name);
  return g_str_equal (group, "Words") ? gantry_words_find (class_names, name) : -1;
}

static void
add_word (Vocabulary *self, const char *group, int entry, const char *word)
{
  if (g_str_equal (group, "Words"))
    {
      g_hash_table_add (self->classes[entry], make_key (word));
      g_ptr_array_add (self->written[entry], g_strdup (word));
    }
  else
    g_hash_table_insert (g_str_equal (group, "Status")  ? self->statuses
                         : g_str_equal (group, "Units") ? self->units
                                                        : self->priorities,
                         make_key (word), GINT_TO_POINTER (entry));
}

static GHashTable *
new_table (GDestroyNotify free_value)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_value);
}

static void
read_pairs (GKeyFile *file, const char *group, GHashTable *pairs)
{
  g_auto (GStrv) names = g_key_file_get_keys (file, group, NULL, NULL);

  for (char **name = names; *name != NULL; name++)
    g_hash_table_insert (pairs, make_key (*name), g_key_file_get_string (file, group, *name, NULL));
}

static void
read_lists (Vocabulary *self, GKeyFile *file, const char *group, const char *path, gboolean is_own)
{
  g_auto (GStrv) names = g_key_file_get_keys (file, group, NULL, NULL);

  for (char **name = names; *name != NULL; name++)
    {
      g_auto (GStrv) words = g_key_file_get_string_list (file, group, *name, NULL, NULL);
      int entry = find_entry (group, *name);

      if (entry < 0 || words == NULL)
        g_ptr_array_add (self->faults,
                         g_strdup_printf (_ ("The vocabulary %s: “%s” under [%s] is not "
                                             "understood, and is left out."),
                                          path, *name, group));
      else
        for (int i = 0; words[i] != NULL; i++)
          if (*g_strstrip (words[i]) == '\0')
            continue;
          else if (g_str_has_suffix (group, "eadings"))
            add_heading (self, words[i], entry, is_own ? 0 : i + 1, *group == 'H', is_own);
          else
            add_word (self, group, entry, words[i]);
    }
}

static void
read_file (Vocabulary *self, GFile *source, gboolean is_own)
{
  g_autofree char *path = g_file_get_parse_name (source);
  g_autoptr (GError) error = NULL;
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *text = NULL;

  if (!g_file_load_contents (source, NULL, &text, NULL, NULL, &error)
      || !g_utf8_validate (text, -1, NULL)
      || !g_key_file_load_from_data (file, text + (g_str_has_prefix (text, "\ufeff") ? 3 : 0),
                                     (gsize) -1, G_KEY_FILE_NONE, &error))
    {
      g_ptr_array_add (self->faults,
                       g_strdup_printf (_ ("The vocabulary %s cannot be read: %s"), path,
                                        error != NULL ? error->message : _ ("It is not UTF-8.")));
      return;
    }

  g_auto (GStrv) groups = g_key_file_get_groups (file, NULL);

  for (char **group = groups; *group != NULL; group++)
    if (g_str_has_prefix (*group, "Export"))
      {
        Export export = { g_key_file_get_string_list (file, *group, "shown-by", NULL, NULL),
                          new_table (g_free) };

        read_pairs (file, *group, export.plain);
        g_array_prepend_val (self->exports, export);
      }
    else if (g_str_equal (*group, "Abbreviations"))
      read_pairs (file, *group, self->abbreviations);
    else
      read_lists (self, file, *group, path, is_own);
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static void
read_folder (Vocabulary *self, GFile *folder, gboolean is_own)
{
  g_autoptr (GFileEnumerator) children =
      g_file_enumerate_children (folder, G_FILE_ATTRIBUTE_STANDARD_NAME, 0, NULL, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  GFileInfo *info;

  while (children != NULL && g_file_enumerator_iterate (children, &info, NULL, NULL, NULL)
         && info != NULL)
    if (g_str_has_suffix (g_file_info_get_name (info), ".ini"))
      g_ptr_array_add (names, g_strdup (g_file_info_get_name (info)));
  g_ptr_array_sort (names, compare_names);
  for (guint i = 0; i < names->len; i++)
    {
      g_autoptr (GFile) file = g_file_get_child (folder, g_ptr_array_index (names, i));

      read_file (self, file, is_own);
    }
}

static gpointer
load (gpointer data)
{
  Vocabulary *self = data;
  g_autofree char *path = g_build_filename (g_get_user_config_dir (), "gantry", "vocabulary", NULL);
  g_autoptr (GFile) own = g_vfs_get_file_for_path (g_vfs_get_local (), path);
  g_autoptr (GFile) built_in =
      g_vfs_get_file_for_uri (g_vfs_get_local (), "resource://" RESOURCE_FOLDER);

  *self = (Vocabulary){ new_table (g_free), new_table (NULL), new_table (NULL), new_table (NULL),
                        new_table (g_free) };
  self->exports = g_array_new (FALSE, FALSE, sizeof (Export));
  self->faults = g_ptr_array_new ();
  for (int i = 0; i < GANTRY_N_WORD_CLASSES; i++)
    {
      self->classes[i] = new_table (NULL);
      self->written[i] = g_ptr_array_new ();
    }
  gantry_vocabulary_register_resource ();
  read_folder (self, built_in, FALSE);
  read_folder (self, own, TRUE);
  return self;
}

static const Vocabulary *
get_vocabulary (void)
{
  static Vocabulary vocabulary;
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, load, &vocabulary);
}

static gpointer
look_up (GHashTable *table, const char *text)
{
  g_autofree char *key = make_key (text);

  return g_hash_table_lookup (table, key);
}

const GantryKnownHeading *
gantry_vocabulary_find_heading (const char *key)
{
  return g_hash_table_lookup (get_vocabulary ()->headings, key);
}

const char *
gantry_vocabulary_expand (const char *key)
{
  return g_hash_table_lookup (get_vocabulary ()->abbreviations, key);
}

GantryStatus
gantry_vocabulary_find_status (const char *text)
{
  return GPOINTER_TO_INT (look_up (get_vocabulary ()->statuses, text));
}

GantryUnit
gantry_vocabulary_find_unit (const char *text)
{
  return GPOINTER_TO_INT (look_up (get_vocabulary ()->units, text));
}

int
gantry_vocabulary_find_priority (const char *text)
{
  return GPOINTER_TO_INT (look_up (get_vocabulary ()->priorities, text));
}

gboolean
gantry_vocabulary_has (GantryWordClass word_class, const char *text)
{
  return look_up (get_vocabulary ()->classes[word_class], text) != NULL;
}

gboolean
gantry_vocabulary_has_part (GantryWordClass word_class, const char *key)
{
  GHashTableIter iter;
  gpointer word;

  g_hash_table_iter_init (&iter, get_vocabulary ()->classes[word_class]);
  while (g_hash_table_iter_next (&iter, &word, NULL))
    if (g_unichar_iswide (g_utf8_get_char (word)) ? strstr (key, word) != NULL
        : strlen (word) >= MIN_PART_LENGTH        ? g_str_has_suffix (key, word)
                                                  : g_str_equal (key, word))
      return TRUE;
  return FALSE;
}

const GPtrArray *
gantry_vocabulary_list (GantryWordClass word_class)
{
  return get_vocabulary ()->written[word_class];
}

static gboolean
is_shown (const Export *export, GHashTable *present)
{
  for (char **sign = export->signs; sign != NULL && *sign != NULL; sign++)
    {
      g_auto (GStrv) parts = g_strsplit (*sign, "+", -1);
      char **part = parts;

      while (*part != NULL && look_up (present, *part) != NULL)
        part++;
      if (*part == NULL && part > parts)
        return TRUE;
    }
  return FALSE;
}

void
gantry_vocabulary_rename (const char **titles, int n_titles)
{
  const GArray *exports = get_vocabulary ()->exports;
  g_autoptr (GHashTable) present = new_table (NULL);

  for (int i = 0; i < n_titles; i++)
    g_hash_table_add (present, make_key (titles[i]));
  for (guint k = 0; k < exports->len; k++)
    {
      const Export *export = &g_array_index (exports, Export, k);

      if (!is_shown (export, present))
        continue;
      for (int i = 0; i < n_titles; i++)
        {
          const char *plain = look_up (export->plain, titles[i]);

          titles[i] = plain != NULL ? plain : titles[i];
        }
      return;
    }
}

const GPtrArray *
gantry_vocabulary_get_faults (void)
{
  return get_vocabulary ()->faults;
}
