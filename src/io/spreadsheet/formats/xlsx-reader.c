/* Finds the parts of an xlsx workbook by their relationships (ECMA-376, part 2). */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/formats/xlsx-escapes.h"
#include "io/spreadsheet/formats/xlsx-sheet.h"
#include "io/spreadsheet/formats/xlsx-styles.h"
#include "model/error.h"

#define MAX_LINKS (4 * GANTRY_MAX_SHEETS)

typedef struct
{
  char *folder;        /* That the targets of links are relative to. */
  GHashTable *by_id;   /* The path of each worksheet. */
  GHashTable *by_type; /* The path of each other part, by the last word of its type. */
} Links;

typedef struct
{
  GantryXlsx *xlsx;
  const Links *links;
} Contents;

static void
clear_links (Links *links)
{
  g_clear_pointer (&links->folder, g_free);
  g_clear_pointer (&links->by_id, g_hash_table_unref);
  g_clear_pointer (&links->by_type, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Links, clear_links)

static gboolean
start_link (gpointer data, const char *name, GantryElement *element, GError **error)
{
  Links *links = data;

  if (!g_str_equal (name, "Relationship"))
    return TRUE;
  if (g_hash_table_size (links->by_id) + g_hash_table_size (links->by_type) > MAX_LINKS)
    return gantry_archive_refuse_damage (error);

  char *path = g_canonicalize_filename (gantry_element_get (element, "Target"), links->folder);
  g_autofree char *type = g_path_get_basename (gantry_element_get (element, "Type"));

  if (g_str_equal (type, "worksheet"))
    g_hash_table_insert (links->by_id, g_strdup (gantry_element_get (element, "Id")), path);
  else
    g_hash_table_insert (links->by_type, g_steal_pointer (&type), path);
  return TRUE;
}

/* Reads what the part at the absolute @path links to; "/" is the archive itself. */
static gboolean
read_links (GantryArchive *archive, const char *path, Links *links, GError **error)
{
  static const GantryPartReader part = { start_link };

  links->folder = g_path_get_dirname (path);
  links->by_id = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  links->by_type = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  g_autofree char *list = g_strdup_printf ("%s/_rels%s.rels", links->folder, strrchr (path, '/'));

  return !gantry_archive_has (archive, list)
         || gantry_archive_read (archive, list, &part, links, error);
}

static gboolean
start_in_settings (gpointer data, const char *name, GantryElement *element, GError **error)
{
  GantryXlsx *xlsx = data;

  if (g_str_equal (name, "workbookPr"))
    xlsx->filler.workbook->from_1904 |= gantry_element_is_true (element, "date1904");
  else if (g_str_equal (name, "calcPr"))
    xlsx->uncalculated = gantry_element_is_true (element, "fullCalcOnLoad");
  return TRUE;
}

static gboolean
start_in_contents (gpointer data, const char *name, GantryElement *element, GError **error)
{
  Contents *contents = data;
  GantryFiller *filler = &contents->xlsx->filler;

  if (!g_str_equal (name, "sheet"))
    return TRUE;

  /* A sheet that is no worksheet holds a chart or a macro. */
  const char *path =
      g_hash_table_lookup (contents->links->by_id, gantry_element_get (element, "id"));

  if (path == NULL)
    return TRUE;

  g_autoptr (GString) title = g_string_new (NULL);

  gantry_xlsx_unescape (title, gantry_element_get (element, "name"));
  if (!gantry_filler_begin_sheet (filler, title->str, error))
    return FALSE;
  filler->sheet->hidden = g_str_has_suffix (gantry_element_get (element, "state"), "idden");
  return gantry_xlsx_read_sheet (contents->xlsx, path, error);
}

static gboolean
read_workbook (GantryXlsx *xlsx, const char *path, GError **error)
{
  static const GantryPartReader settings = { start_in_settings }, sheets = { start_in_contents };
  g_auto (Links) links = { 0 };

  if (!read_links (xlsx->archive, path, &links, error))
    return FALSE;

  const char *styles = g_hash_table_lookup (links.by_type, "styles");
  const char *strings = g_hash_table_lookup (links.by_type, "sharedStrings");
  Contents contents = { xlsx, &links };

  if (styles != NULL && !gantry_xlsx_read_styles (xlsx->archive, styles, xlsx->styles, error))
    return FALSE;
  if (strings != NULL && gantry_archive_has (xlsx->archive, strings)
      && !gantry_xlsx_read_strings (xlsx, strings, error))
    return FALSE;
  return gantry_archive_read (xlsx->archive, path, &settings, xlsx, error)
         && gantry_archive_read (xlsx->archive, path, &sheets, &contents, error);
}

gboolean
gantry_xlsx_read (GantryWorkbook *workbook, GantryArchive *archive, GError **error)
{
  g_autoptr (GArray) styles = g_array_new (FALSE, FALSE, sizeof (GantryXlsxStyle));
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  GantryXlsx xlsx = { archive, { .workbook = workbook }, styles, strings };
  g_auto (Links) links = { 0 };

  if (!read_links (archive, "/", &links, error))
    return FALSE;

  const char *path = g_hash_table_lookup (links.by_type, "officeDocument");

  if (path == NULL)
    path = "/xl/workbook.xml";
  if (g_str_has_suffix (path, ".xml") && gantry_archive_has (archive, path)
      && !read_workbook (&xlsx, path, error))
    return FALSE;
  if (workbook->sheets->len == 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("This archive holds no sheets that Gantry can read. Save the "
                           "spreadsheet as .xlsx, .ods or CSV."));
  return TRUE;
}
