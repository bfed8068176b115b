/* One table for each kind of record says what its fields are. Copying, comparing, the project file,
 * renaming and the list of changes go by these tables, as editors, import and export may.
 *
 * A record is a row, the project itself, or an item in one of their lists, such as a step. */

#pragma once

#include "model/project/rows.h"

/* The comment gives the member's C type. */
typedef enum
{
  GANTRY_SPEC_NAME,        /* const char *; NULL when empty. */
  GANTRY_SPEC_TEXT,        /* const char *; NULL, for not given, differs from "". */
  GANTRY_SPEC_NUMBER,      /* GantryDecimal */
  GANTRY_SPEC_WEIGHT,      /* GantryDecimal with at most three decimals. */
  GANTRY_SPEC_DURATION,    /* GantryDecimal, of minutes. */
  GANTRY_SPEC_MINUTES,     /* GantryMinutes */
  GANTRY_SPEC_MOMENT,      /* GantryMoment */
  GANTRY_SPEC_BOOLEAN,     /* gboolean */
  GANTRY_SPEC_CHOICE,      /* An int or enum that counts in @choices. */
  GANTRY_SPEC_STEP,        /* int, from 0; users count from 1. */
  GANTRY_SPEC_TIME_OF_DAY, /* int */
  GANTRY_SPEC_DAYS,        /* guint; bit 0 is Monday. */
  GANTRY_SPEC_LIST,        /* GArray * of the records that @items describes. */
} GantrySpecType;

typedef enum
{
  GANTRY_SPEC_REQUIRED = 1 << 0, /* A file always has it. */
  GANTRY_SPEC_KEY = 1 << 1,     /* With the record's other keys, it tells it from its neighbours. */
  GANTRY_SPEC_DAY_END = 1 << 2, /* A bare date means the end of that day. */
  GANTRY_SPEC_VARIANT = 1 << 3, /* A choice that names the record's element: crew or tool. */
  GANTRY_SPEC_REFERENCE = 1 << 4,   /* It names a row of the kind @target. */
  GANTRY_SPEC_FAMILY = 1 << 5,      /* It names a family, or the value of a setup table's trait. */
  GANTRY_SPEC_NEEDED_IN_1 = 1 << 6, /* Leaving it out takes version 2. */
  GANTRY_SPEC_ORDERED = 1 << 7,     /* The order of the list's items has a meaning. */
} GantrySpecFlags;

typedef struct
{
  const char *key;
  const char *title; /* Untranslated. */
} GantrySpecChoice;

typedef struct _GantryRecordSpec GantryRecordSpec;

typedef struct
{
  const char *key;   /* The attribute in files; for a list, its items' element. */
  const char *title; /* Untranslated: see gantry_field_spec_get_title(). */
  GantrySpecType type;
  gsize offset;
  int version; /* 2 for what version 1 of the file format lacks; else 0. */
  GantrySpecFlags flags;

  /* Numbers are in the member's own unit. A @preset outside the range means "not given". */
  gint64 preset;
  gint64 least;
  gint64 most; /* For a list, of its items in one record; 0 for no limit of its own. */

  GantryRowKind target;
  const GantrySpecChoice *choices; /* Ends with a NULL key. */
  const GantryRecordSpec *items;
  const char *help; /* Untranslated, or NULL: what the title does not say. */
  const char *only; /* The one variant that has this field, or NULL. */

  /* Where this says FALSE, the value makes no difference, and is neither compared nor saved. */
  gboolean (*matters) (gconstpointer record);
} GantryFieldSpec;

struct _GantryRecordSpec
{
  const char *key;   /* The element in files, unless a field is the variant. */
  const char *title; /* Untranslated. */
  gsize size;
  const GantryFieldSpec *fields; /* Values, then lists. Ends with a NULL key. */
  guint most;                    /* How many a shop may have in all; 0 for any number. */
  const char *section;           /* For a row, the element that holds those of its kind. */
  int version;                   /* For a row, as a field's. */
  GDestroyNotify clear;          /* For an item that has lists of its own. */
};

const GantryRecordSpec *gantry_row_spec (GantryRowKind kind);

/* The values of GantryProject that belong to the shop; and its list of sources. */
extern const GantryRecordSpec gantry_project_spec;
extern const GantryFieldSpec gantry_sources_spec;

/* The field that is the record's variant, or NULL. */
const GantryFieldSpec *gantry_record_spec_get_variant (const GantryRecordSpec *spec);

/* The field with this key, or NULL. A path goes through lists: "step/on/each". */
const GantryFieldSpec *gantry_record_spec_find (const GantryRecordSpec *spec, const char *path);

const char *gantry_field_spec_get_title (const GantryFieldSpec *field);

/* A field's value, of which its type says the member. */
typedef struct
{
  const char *text;
  GantryMoment moment;
  gint64 number; /* For every other type but a list. */
} GantryFieldValue;

GantryFieldValue gantry_record_get (gconstpointer record, const GantryFieldSpec *field);

/* Interns the text. */
void gantry_record_set (gpointer record, const GantryFieldSpec *field, GantryFieldValue value);

/* Fails with a sentence unless a number lies in the field's range. */
gboolean gantry_field_spec_check (const GantryFieldSpec *field, gint64 number, GError **error);

static inline GArray *
gantry_record_get_list (gconstpointer record, const GantryFieldSpec *list)
{
  return G_STRUCT_MEMBER (GArray *, record, list->offset);
}

static inline gpointer
gantry_record_get_item (gconstpointer record, const GantryFieldSpec *list, guint index)
{
  return gantry_record_get_list (record, list)->data + index * list->items->size;
}

/* Inserts an item with its defaults at @index, or last for -1. The pointer holds until the list
 * next changes. */
gpointer gantry_record_insert_item (gpointer record, const GantryFieldSpec *list, int index);

/* The record's element in files: its key, or its variant such as "tool". */
const char *gantry_record_get_element (gconstpointer record, const GantryRecordSpec *spec);

/* Whether the field belongs to the record's variant, and matters. */
gboolean gantry_record_has (gconstpointer record, const GantryRecordSpec *spec,
                            const GantryFieldSpec *field);

/* Whether the field differs from its default; for a list, whether it has items. */
gboolean gantry_record_is_given (gconstpointer record, const GantryFieldSpec *field);

/* An empty array for this list. */
GArray *gantry_field_spec_new_list (const GantryFieldSpec *list);

/* Sets every field to its default, and makes the lists. */
void gantry_record_init (gpointer record, const GantryRecordSpec *spec);

/* Gives a record that was copied by assignment lists of its own. */
void gantry_record_unshare (gpointer record, const GantryRecordSpec *spec);
void gantry_record_clear (gpointer record, const GantryRecordSpec *spec);

/* Copies one field, be it a value or a list. */
void gantry_record_copy_field (gpointer to, gconstpointer from, const GantryFieldSpec *field);

gboolean gantry_record_equal (gconstpointer a, gconstpointer b, const GantryRecordSpec *spec);
gboolean gantry_record_field_equal (gconstpointer a, gconstpointer b, const GantryFieldSpec *field);
