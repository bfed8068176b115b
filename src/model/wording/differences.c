#include "config.h"

#include "model/wording/differences.h"

#include <glib/gi18n.h>

#include "model/wording/fields.h"

/* Lists of the same length are compared item by item, so that one new time is shown as such. */
static void
compare_records (GString *text, const char *place, gconstpointer before, gconstpointer after,
                 const GantryRecordSpec *spec, const GantryClock *clock)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    {
      if (gantry_record_field_equal (before, after, field)
          || !(gantry_record_has (before, spec, field) || gantry_record_has (after, spec, field)))
        continue;

      const char *separator = text->len > 0 ? ", " : "";
      const char *title = gantry_field_spec_get_title (field);

      if (field->type != GANTRY_SPEC_LIST)
        {
          g_autofree char *old = gantry_field_word (before, field, clock);
          g_autofree char *new = gantry_field_word (after, field, clock);

          g_string_append_printf (text, "%s%s%s %s → %s", separator, place, title,
                                  old != NULL ? old : "–", new != NULL ? new : "–");
          continue;
        }

      guint n_before = gantry_record_get_list (before, field)->len;
      guint n_after = gantry_record_get_list (after, field)->len;

      if (n_before != n_after)
        g_string_append_printf (text, "%s%s%s %u → %u", separator, place, title, n_before, n_after);
      for (guint i = 0; n_before == n_after && i < n_after; i++)
        {
          g_autofree char *inner =
              n_after > 1 ? g_strdup_printf ("%s%s %u: ", place, _ (field->items->title), i + 1)
                          : g_strdup_printf ("%s%s: ", place, _ (field->items->title));

          compare_records (text, inner, gantry_record_get_item (before, field, i),
                           gantry_record_get_item (after, field, i), field->items, clock);
        }
    }
}

char *
gantry_row_word_differences (const GantryRow *before, const GantryRow *after,
                             const GantryClock *clock)
{
  GString *text = g_string_new (NULL);

  if (before != after)
    compare_records (text, "", before, after, gantry_row_spec (after->kind), clock);
  return g_string_free (text, text->len == 0);
}

/* Takes @text, which may be NULL. */
static void
add_line (GPtrArray *lines, const GantryRow *row, char *text)
{
  if (text != NULL)
    g_ptr_array_add (lines, g_strdup_printf ("%s “%s”: %s", _ (gantry_row_spec (row->kind)->title),
                                             row->id, text));
  g_free (text);
}

GPtrArray *
gantry_project_word_differences (const GantryProject *before, const GantryProject *after)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GantryClock) clock = gantry_project_new_clock (after);
  g_autoptr (GString) own = g_string_new (NULL);

  compare_records (own, "", before, after, &gantry_project_spec, clock);
  if (own->len > 0)
    g_ptr_array_add (lines, g_strdup (own->str));
  for (GantryRowKind kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      g_autoptr (GHashTable) old = gantry_project_new_index (before, kind);
      g_autoptr (GHashTable) new = gantry_project_new_index (after, kind);

      for (int i = 0; i < gantry_project_count (after, kind); i++)
        {
          const GantryRow *row = gantry_project_row (after, kind, i);
          int was = gantry_index_find (old, row->id);

          add_line (lines, row,
                    was < 0 ? g_strdup (_ ("added"))
                            : gantry_row_word_differences (gantry_project_row (before, kind, was),
                                                           row, clock));
        }
      for (int i = 0; i < gantry_project_count (before, kind); i++)
        if (gantry_index_find (new, gantry_project_row (before, kind, i)->id) < 0)
          add_line (lines, gantry_project_row (before, kind, i), g_strdup (_ ("removed")));
    }
  return lines;
}
