/* Reads the shop by a grammar that is derived from the tables of fields. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/project/format.h"
#include "io/project/xml-values.h"
#include "io/text.h"
#include "model/limits.h"

typedef struct
{
  GantryProject *project;
  int version;
  GHashTable *families; /* That the setup table in hand has listed. */
} Reading;

GantryXmlElement gantry_shop_children[GANTRY_N_ROW_KINDS + 1];

static void
read_attributes (GantryXmlReader *xml, gpointer record, const GantryRecordSpec *spec)
{
  const char *element = gantry_xml_get_element (xml);

  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->flags & GANTRY_SPEC_VARIANT)
      gantry_record_set (
          record, field,
          (GantryFieldValue){ .number = g_str_equal (element, field->choices[1].key) });
    else if (field->type != GANTRY_SPEC_LIST
             && (field->only == NULL || g_str_equal (field->only, element)))
      gantry_xml_get_field (xml, record, field);
}

void
gantry_read_shop_attributes (GantryXmlReader *xml, GantryProject *project)
{
  read_attributes (xml, project, &gantry_project_spec);
}

static gpointer
read_row (GantryXmlReader *xml, gpointer project)
{
  GantryRowKind kind = GPOINTER_TO_INT (gantry_xml_get_data (xml));
  gpointer row = gantry_project_add (project, kind, NULL);

  read_attributes (xml, row, gantry_row_spec (kind));
  return row;
}

static gpointer
read_item (GantryXmlReader *xml, gpointer record)
{
  const GantryFieldSpec *list = gantry_xml_get_data (xml);
  gpointer item = gantry_record_insert_item (record, list, -1);

  read_attributes (xml, item, list->items);
  return item;
}

static gpointer
read_change (GantryXmlReader *xml, gpointer table)
{
  GHashTable *families = ((Reading *) gantry_xml_get_top (xml))->families;
  GantryChange *change = read_item (xml, table);

  if (((GantrySetupTable *) table)->changes->len == 1)
    g_hash_table_remove_all (families);
  g_hash_table_add (families, (gpointer) change->from);
  g_hash_table_add (families, (gpointer) change->to);
  if (g_hash_table_size (families) > GANTRY_MAX_TABLE_FAMILIES)
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT,
                     _ ("The setup table lists more families than the limit of %d."),
                     GANTRY_MAX_TABLE_FAMILIES);
  return change;
}

static void add_lists (GArray *grammar, const GantryRecordSpec *spec, const char *variant);

static GArray *
new_grammar (void)
{
  return g_array_new (TRUE, TRUE, sizeof (GantryXmlElement));
}

static const GantryXmlElement *
finish_grammar (GArray *grammar)
{
  return (const GantryXmlElement *) g_array_free (grammar, FALSE);
}

/* Adds @element for the records of @spec: once, or once for each variant. */
static void
add_record (GArray *grammar, GantryXmlElement element, const GantryRecordSpec *spec)
{
  const GantryFieldSpec *variant = gantry_record_spec_get_variant (spec);

  for (int i = 0; i <= (variant != NULL ? variant->most : 0); i++)
    {
      GArray *children = new_grammar ();

      if (variant != NULL)
        element.name = variant->choices[i].key;
      add_lists (children, spec, element.name);
      element.children = finish_grammar (children);
      element.most = spec->most;
      g_array_append_val (grammar, element);
    }
}

static void
add_list (GArray *grammar, const GantryFieldSpec *list)
{
  gboolean of_changes = g_str_equal (list->key, "change");

  add_record (grammar,
              (GantryXmlElement){ list->key, of_changes ? read_change : read_item, .data = list },
              list->items);
}

static void
add_lists (GArray *grammar, const GantryRecordSpec *spec, const char *variant)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->type == GANTRY_SPEC_LIST
        && (field->only == NULL || g_str_equal (field->only, variant)))
      add_list (grammar, field);
}

static gpointer
read_settings (GantryXmlReader *xml, gpointer project)
{
  return gantry_read_settings (xml, project);
}

/* Also fills gantry_shop_children. Both last as long as the program. */
static gpointer
build_project_children (gpointer unused)
{
  GArray *grammar = new_grammar (), *sources = new_grammar ();

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      const GantryRecordSpec *spec = gantry_row_spec (kind);
      GArray *rows = new_grammar ();

      add_record (rows, (GantryXmlElement){ spec->key, read_row, .data = GINT_TO_POINTER (kind) },
                  spec);
      gantry_shop_children[kind] = (GantryXmlElement){ spec->section, NULL, finish_grammar (rows) };
    }
  add_list (sources, &gantry_sources_spec);

  const GantryXmlElement others[] = {
    { gantry_sources_spec.items->section, NULL, finish_grammar (sources) },
    { "settings", read_settings, gantry_settings_children, .once = TRUE },
    { "plans", NULL, gantry_plans_children, .once = TRUE },
  };

  g_array_append_vals (grammar, gantry_shop_children, GANTRY_N_ROW_KINDS);
  g_array_append_vals (grammar, others, G_N_ELEMENTS (others));
  return g_array_free (grammar, FALSE);
}

static gpointer
read_project (GantryXmlReader *xml, gpointer parent)
{
  Reading *reading = parent;
  const char *text = gantry_xml_get_trimmed (xml, "version");
  double version = text != NULL ? g_ascii_strtod (text, NULL) : 0;

  gantry_xml_require (xml, "version");
  if (version > GANTRY_FORMAT_VERSION)
    gantry_xml_fail (xml, GANTRY_ERROR_VERSION,
                     _ ("The project has format version %s, and this Gantry reads up to version "
                        "%d. Open it with a newer Gantry."),
                     text, GANTRY_FORMAT_VERSION);

  GantryDecimal exact = gantry_xml_get_amount (xml, "version", 0);

  if (exact == 0 || exact % GANTRY_DECIMAL_ONE != 0)
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED, _ ("There is no format version “%s”."),
                     text != NULL ? text : "");
  reading->version = (int) (exact / GANTRY_DECIMAL_ONE);
  gantry_read_shop_attributes (xml, reading->project);
  return reading->project;
}

/* A file says how a calendar closes only where that makes a difference. The others are like new
 * ones, for the holidays and night shifts that they may get. */
static void
complete_calendars (GantryProject *project)
{
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_CALENDAR); i++)
    {
      GantryCalendar *calendar = gantry_project_edit (project, GANTRY_ROW_CALENDAR, i);

      calendar->whole_shifts |= !gantry_calendar_closes_nights (calendar);
    }
}

GantryProject *
gantry_project_from_xml (GBytes *text, gboolean is_utf8, const char *name, GPtrArray *warnings,
                         GError **error)
{
  static GOnce once = G_ONCE_INIT;
  const GantryXmlElement root = { gantry_project_spec.key, read_project,
                                  g_once (&once, build_project_children, NULL) };
  g_autoptr (GantryProject) project = gantry_project_new ();
  g_autoptr (GHashTable) families = g_hash_table_new (NULL, NULL);
  Reading reading = { .project = project, .families = families };

  if (!gantry_xml_read (text, is_utf8, name, &root, &reading, warnings, error))
    return NULL;
  if (reading.version < gantry_project_get_format_version (project))
    g_ptr_array_add (warnings, gantry_text_locate (
                                   name, 0,
                                   _ ("The file says that it is of version 1, but has parts "
                                      "of version 2. They count, and saving makes it version 2.")));
  complete_calendars (project);
  gantry_complete_kept_plans (project);
  return g_steal_pointer (&project);
}
