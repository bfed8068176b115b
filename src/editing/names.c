#include "editing/names.h"

#include <string.h>

/* Runs of digits are padded to this length, so that they compare as numbers. */
#define SORTED_DIGITS 20

char *
gantry_text_to_line (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *line = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean blank = g_unichar_iscntrl (c) || g_unichar_isspace (c) || c == 0xFFFE || c == 0xFFFF;

      g_string_append_unichar (line, blank ? ' ' : c);
    }
  return g_strstrip (g_string_free (line, FALSE));
}

char *
gantry_text_sort_key (const char *text)
{
  g_autofree char *folded = gantry_spelling_fold (text);
  GString *key = g_string_new (NULL);

  for (const char *p = folded; *p != '\0';)
    {
      size_t digits = strspn (p, "0123456789");

      for (size_t length = digits; digits > 0 && length < SORTED_DIGITS; length++)
        g_string_append_c (key, '0');
      g_string_append_len (key, p, (gssize) MAX (digits, 1));
      p += MAX (digits, 1);
    }
  return g_string_free (key, FALSE);
}

static int
compare_names (gconstpointer a, gconstpointer b, gpointer keys)
{
  const char *first = *(const char *const *) a;
  const char *second = *(const char *const *) b;
  int order = strcmp (g_hash_table_lookup (keys, first), g_hash_table_lookup (keys, second));

  return order != 0 ? order : strcmp (first, second);
}

GPtrArray *
gantry_names_sort (GHashTable *names)
{
  g_autoptr (GHashTable) keys = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  GPtrArray *sorted = g_ptr_array_new ();
  GHashTableIter iter;
  gpointer name;

  g_hash_table_iter_init (&iter, names);
  while (g_hash_table_iter_next (&iter, &name, NULL))
    {
      g_ptr_array_add (sorted, name);
      g_hash_table_insert (keys, name, gantry_text_sort_key (name));
    }
  g_ptr_array_sort_with_data (sorted, compare_names, keys);
  return sorted;
}

GPtrArray *
gantry_names_complete (const GPtrArray *choices, const char *typed, guint limit)
{
  g_autofree char *wanted = gantry_spelling_fold (typed);
  g_autoptr (GPtrArray) within = g_ptr_array_new ();
  GPtrArray *matches = g_ptr_array_new ();

  for (guint i = 0; i < choices->len && matches->len < limit; i++)
    {
      g_autofree char *folded = gantry_spelling_fold (g_ptr_array_index (choices, i));
      const char *match = strstr (folded, wanted);

      if (match != NULL)
        g_ptr_array_add (match == folded ? matches : within, g_ptr_array_index (choices, i));
    }
  for (guint i = 0; i < within->len && matches->len < limit; i++)
    g_ptr_array_add (matches, g_ptr_array_index (within, i));
  return matches;
}

void
gantry_suggest_name (const char *name, GHashTable *choices)
{
  if (name != NULL && *name != '\0')
    g_hash_table_add (choices, (gpointer) name);
}

void
gantry_suggest_ids (const GantryProject *project, GantryRowKind kind, GHashTable *choices)
{
  for (int i = 0; i < gantry_project_count (project, kind); i++)
    gantry_suggest_name (gantry_project_row (project, kind, i)->id, choices);
}

void
gantry_suggest_families (const GantryProject *project, GHashTable *choices)
{
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    gantry_suggest_name (gantry_project_job (project, i)->family, choices);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    {
      GArray *steps = gantry_project_routing (project, i)->steps;

      for (guint k = 0; k < steps->len; k++)
        gantry_suggest_name (g_array_index (steps, GantryStep, k).family, choices);
    }

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    {
      GArray *changes = gantry_project_setup_table (project, i)->changes;

      for (guint k = 0; k < changes->len; k++)
        {
          gantry_suggest_name (g_array_index (changes, GantryChange, k).from, choices);
          gantry_suggest_name (g_array_index (changes, GantryChange, k).to, choices);
        }
    }
}

const char *
gantry_names_match_id (const GantryProject *project, GantryRowKind kind, const char *typed)
{
  if (*typed == '\0' || gantry_project_find (project, kind, typed) >= 0)
    return gantry_name (typed);

  g_autofree char *wanted = gantry_spelling_fold (typed);
  const char *match = NULL;
  int n_matches = 0;

  for (int i = 0; i < gantry_project_count (project, kind); i++)
    {
      const char *id = gantry_project_row (project, kind, i)->id;
      g_autofree char *folded = gantry_spelling_fold (id);

      if (g_str_equal (folded, wanted))
        {
          match = id;
          n_matches++;
        }
    }
  return n_matches == 1 ? match : gantry_name (typed);
}

const char *
gantry_names_find_nearest (const GantryProject *project, GantryRowKind kind, const char *typed)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  for (int i = 0; i < gantry_project_count (project, kind); i++)
    g_ptr_array_add (ids, (gpointer) gantry_project_row (project, kind, i)->id);
  return gantry_spelling_find_nearest (typed, (const char *const *) ids->pdata, ids->len);
}

static char *
dup_stripped (const char *start, const char *end)
{
  return g_strstrip (g_strndup (start, end - start));
}

/* Where the id at @start ends: at the last separator that leaves a whole id, as an id may hold
 * commas of its own, and else at the first. */
static const char *
find_id_end (const GantryProject *project, GantryRowKind kind, const char *start)
{
  const char *end = start + strcspn (start, ",;");

  for (const char *further = end; *further != '\0';)
    {
      further += 1 + strcspn (further + 1, ",;");

      g_autofree char *id = dup_stripped (start, further);

      if (gantry_project_find (project, kind, id) >= 0)
        end = further;
    }
  return end;
}

GPtrArray *
gantry_names_split (const GantryProject *project, GantryRowKind kind, const char *text)
{
  GPtrArray *ids = g_ptr_array_new ();

  while (*text != '\0')
    {
      const char *end = find_id_end (project, kind, text);
      g_autofree char *typed = dup_stripped (text, end);
      const char *id = gantry_names_match_id (project, kind, typed);

      if (id != NULL && !g_ptr_array_find_with_equal_func (ids, id, g_str_equal, NULL))
        g_ptr_array_add (ids, (gpointer) id);
      text = *end != '\0' ? end + 1 : end;
    }
  return ids;
}
