/* What can be done to any record, given its table of fields. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/project/fields.h"

#define MEMBER(type, record, field) G_STRUCT_MEMBER (type, record, (field)->offset)

const GantryFieldSpec *
gantry_record_spec_find (const GantryRecordSpec *spec, const char *path)
{
  gsize length = strcspn (path, "/");

  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (strncmp (field->key, path, length) == 0 && field->key[length] == '\0')
      {
        if (path[length] == '\0')
          return field;
        return field->items != NULL ? gantry_record_spec_find (field->items, path + length + 1)
                                    : NULL;
      }
  return NULL;
}

const char *
gantry_field_spec_get_title (const GantryFieldSpec *field)
{
  return _ (field->title);
}

GantryFieldValue
gantry_record_get (gconstpointer record, const GantryFieldSpec *field)
{
  switch (field->type)
    {
    case GANTRY_SPEC_NAME:
    case GANTRY_SPEC_TEXT:
      return (GantryFieldValue){ .text = MEMBER (const char *, record, field) };
    case GANTRY_SPEC_MOMENT:
      return (GantryFieldValue){ .moment = MEMBER (GantryMoment, record, field) };
    case GANTRY_SPEC_NUMBER:
    case GANTRY_SPEC_WEIGHT:
    case GANTRY_SPEC_DURATION:
    case GANTRY_SPEC_MINUTES:
      return (GantryFieldValue){ .number = MEMBER (gint64, record, field) };
    case GANTRY_SPEC_BOOLEAN:
      return (GantryFieldValue){ .number = MEMBER (gboolean, record, field) != FALSE };
    case GANTRY_SPEC_LIST:
      return (GantryFieldValue){ .number = gantry_record_get_list (record, field)->len };
    default:
      return (GantryFieldValue){ .number = MEMBER (int, record, field) };
    }
}

void
gantry_record_set (gpointer record, const GantryFieldSpec *field, GantryFieldValue value)
{
  switch (field->type)
    {
    case GANTRY_SPEC_NAME:
      MEMBER (const char *, record, field) = gantry_name (value.text);
      break;
    case GANTRY_SPEC_TEXT:
      MEMBER (const char *, record, field) = gantry_intern (value.text);
      break;
    case GANTRY_SPEC_MOMENT:
      MEMBER (GantryMoment, record, field) = value.moment;
      break;
    case GANTRY_SPEC_NUMBER:
    case GANTRY_SPEC_WEIGHT:
    case GANTRY_SPEC_DURATION:
    case GANTRY_SPEC_MINUTES:
      MEMBER (gint64, record, field) = value.number;
      break;
    case GANTRY_SPEC_LIST:
      g_return_if_reached ();
    default:
      MEMBER (int, record, field) = (int) value.number;
    }
}

gboolean
gantry_field_spec_check (const GantryFieldSpec *field, gint64 number, GError **error)
{
  gboolean is_decimal = field->type == GANTRY_SPEC_NUMBER || field->type == GANTRY_SPEC_WEIGHT
                        || field->type == GANTRY_SPEC_DURATION;

  if (number >= field->least && number <= field->most)
    return field->type != GANTRY_SPEC_WEIGHT || gantry_decimal_is_weight (number)
           || gantry_fail (error, GANTRY_ERROR_MALFORMED,
                           _ ("A weight has at most three decimals."));
  if (number <= 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, "%s",
                        field->least > 0 ? _ ("It must be more than 0.")
                                         : _ ("It cannot be negative."));

  gint64 limit = number > field->most ? field->most : field->least;
  g_autofree char *text = gantry_decimal_to_string (is_decimal ? limit : GANTRY_DECIMAL (limit));

  return gantry_fail (
      error, GANTRY_ERROR_LIMIT,
      number > field->most ? _ ("It can be at most %s.") : _ ("It must be at least %s."), text);
}

gpointer
gantry_record_insert_item (gpointer record, const GantryFieldSpec *list, int index)
{
  GArray *items = gantry_record_get_list (record, list);
  gsize size = list->items->size;
  guint at = index < 0 ? items->len : (guint) index;

  g_array_set_size (items, items->len + 1);

  char *item = gantry_record_get_item (record, list, at);

  memmove (item + size, item, (items->len - 1 - at) * size);
  memset (item, 0, size);
  gantry_record_init (item, list->items);
  return item;
}

const GantryFieldSpec *
gantry_record_spec_get_variant (const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->flags & GANTRY_SPEC_VARIANT)
      return field;
  return NULL;
}

const char *
gantry_record_get_element (gconstpointer record, const GantryRecordSpec *spec)
{
  const GantryFieldSpec *variant = gantry_record_spec_get_variant (spec);

  return variant != NULL ? variant->choices[MEMBER (int, record, variant) != 0].key : spec->key;
}

gboolean
gantry_record_has (gconstpointer record, const GantryRecordSpec *spec, const GantryFieldSpec *field)
{
  return (field->only == NULL
          || g_str_equal (field->only, gantry_record_get_element (record, spec)))
         && (field->matters == NULL || field->matters (record));
}

gboolean
gantry_record_is_given (gconstpointer record, const GantryFieldSpec *field)
{
  GantryFieldValue value = gantry_record_get (record, field);

  return value.text != NULL || value.moment.kind != GANTRY_MOMENT_NONE
         || value.number != field->preset;
}

GArray *
gantry_field_spec_new_list (const GantryFieldSpec *list)
{
  GArray *items = g_array_new (FALSE, TRUE, list->items->size);

  g_array_set_clear_func (items, list->items->clear);
  return items;
}

void
gantry_record_init (gpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->type == GANTRY_SPEC_LIST)
      MEMBER (GArray *, record, field) = gantry_field_spec_new_list (field);
    else
      gantry_record_set (record, field, (GantryFieldValue){ .number = field->preset });
}

static GArray *
copy_list (gconstpointer record, const GantryFieldSpec *list)
{
  const GArray *items = gantry_record_get_list (record, list);
  GArray *copy = g_array_append_vals (gantry_field_spec_new_list (list), items->data, items->len);

  for (guint i = 0; list->items->clear != NULL && i < copy->len; i++)
    gantry_record_unshare (copy->data + i * list->items->size, list->items);
  return copy;
}

void
gantry_record_unshare (gpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->type == GANTRY_SPEC_LIST)
      MEMBER (GArray *, record, field) = copy_list (record, field);
}

void
gantry_record_clear (gpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->type == GANTRY_SPEC_LIST)
      g_clear_pointer (&MEMBER (GArray *, record, field), g_array_unref);
}

void
gantry_record_copy_field (gpointer to, gconstpointer from, const GantryFieldSpec *field)
{
  if (field->type != GANTRY_SPEC_LIST)
    {
      gantry_record_set (to, field, gantry_record_get (from, field));
      return;
    }

  GArray *copy = copy_list (from, field);

  g_clear_pointer (&MEMBER (GArray *, to, field), g_array_unref);
  MEMBER (GArray *, to, field) = copy;
}

gboolean
gantry_record_field_equal (gconstpointer a, gconstpointer b, const GantryFieldSpec *field)
{
  GantryFieldValue x = gantry_record_get (a, field), y = gantry_record_get (b, field);

  if (x.number != y.number || (x.text != y.text && g_strcmp0 (x.text, y.text) != 0))
    return FALSE;
  if (field->type == GANTRY_SPEC_MOMENT)
    return gantry_moment_equal (x.moment, y.moment);
  for (guint i = 0; field->type == GANTRY_SPEC_LIST && i < x.number; i++)
    if (!gantry_record_equal (gantry_record_get_item (a, field, i),
                              gantry_record_get_item (b, field, i), field->items))
      return FALSE;
  return TRUE;
}

gboolean
gantry_record_equal (gconstpointer a, gconstpointer b, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (!gantry_record_field_equal (a, b, field) && gantry_record_has (a, spec, field))
      return FALSE;
  return TRUE;
}
