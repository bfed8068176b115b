/* The XML parts of a zip archive, as xlsx and ods files hold them. Parts are streamed, never
 * unpacked whole; no DTD is read, and all parts together may not exceed the unpacked limit. */

#pragma once

#include <glib.h>

typedef struct _GantryArchive GantryArchive;

/* An element that has just begun. Valid during the call that it is passed to. */
typedef struct _GantryElement GantryElement;

/* Names come without their namespace. @end gets the text since the last tag. Either may be NULL,
 * and stops the reading by failing. */
typedef struct
{
  gboolean (*start) (gpointer data, const char *name, GantryElement *element, GError **error);
  gboolean (*end) (gpointer data, const char *name, const char *text, GError **error);
} GantryPartReader;

GantryArchive *gantry_archive_open (GBytes *bytes, GError **error);
void gantry_archive_free (GantryArchive *archive);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryArchive, gantry_archive_free)

gboolean gantry_archive_has (GantryArchive *archive, const char *path);
gboolean gantry_archive_read (GantryArchive *archive, const char *path,
                              const GantryPartReader *reader, gpointer data, GError **error);

/* The value of an attribute, or "". It holds until the next call for this element. */
const char *gantry_element_get (GantryElement *element, const char *attribute);
gboolean gantry_element_has (const GantryElement *element, const char *attribute);
gboolean gantry_element_is_true (GantryElement *element, const char *attribute);

/* A whole number from 0 to G_MAXINT, else @fallback. */
int gantry_element_get_count (GantryElement *element, const char *attribute, int fallback);

/* The text between the previous tag and this one. */
const char *gantry_element_get_text_before (const GantryElement *element);

gboolean gantry_archive_refuse_damage (GError **error);
