/* Writes the shop as the tables of fields describe it. */

#include "io/project/format.h"
#include "io/save.h"

static gboolean
needs_version_2 (gconstpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    {
      gboolean given = gantry_record_is_given (record, field);

      if ((given ? field->version > 1 : (field->flags & GANTRY_SPEC_NEEDED_IN_1) != 0)
          && gantry_record_has (record, spec, field))
        return TRUE;
      for (guint i = 0; field->items != NULL && i < gantry_record_get_list (record, field)->len;
           i++)
        if (needs_version_2 (gantry_record_get_item (record, field, i), field->items))
          return TRUE;
    }
  return spec->version > 1;
}

int
gantry_project_get_format_version (const GantryProject *project)
{
  const GantrySettings *settings = &project->settings;

  if (settings->hold_back != GANTRY_HOLD_BACK_OFF || settings->min_gain != GANTRY_DEFAULT_MIN_GAIN
      || settings->allow_for_delays || needs_version_2 (project, &gantry_project_spec))
    return 2;
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    for (int i = 0; i < gantry_project_count (project, kind); i++)
      if (needs_version_2 (gantry_project_row (project, kind, i), gantry_row_spec (kind)))
        return 2;
  return 1;
}

static void write_list (GantryXmlWriter *xml, gconstpointer record, const GantryFieldSpec *list);

static void
write_fields (GantryXmlWriter *xml, gconstpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    {
      if ((field->flags & GANTRY_SPEC_VARIANT) || !gantry_record_has (record, spec, field))
        continue;
      if (field->type == GANTRY_SPEC_LIST)
        write_list (xml, record, field);
      else
        gantry_xml_put_field (xml, record, field);
    }
}

static void
write_record (GantryXmlWriter *xml, const char *key, gconstpointer record,
              const GantryRecordSpec *spec)
{
  gboolean varies = gantry_record_spec_get_variant (spec) != NULL;

  gantry_xml_start (xml, varies ? gantry_record_get_element (record, spec) : key);
  write_fields (xml, record, spec);
  gantry_xml_end (xml);
}

static void
write_list (GantryXmlWriter *xml, gconstpointer record, const GantryFieldSpec *list)
{
  for (guint i = 0; i < gantry_record_get_list (record, list)->len; i++)
    write_record (xml, list->key, gantry_record_get_item (record, list, i), list->items);
}

void
gantry_write_shop (GantryXmlWriter *xml, const GantryProject *project)
{
  /* Each kind after those that it refers to. */
  static const GantryRowKind order[GANTRY_N_ROW_KINDS] = {
    GANTRY_ROW_CALENDAR, GANTRY_ROW_RESOURCE, GANTRY_ROW_MATERIAL, GANTRY_ROW_SETUP_TABLE,
    GANTRY_ROW_MACHINE,  GANTRY_ROW_ROUTING,  GANTRY_ROW_JOB,
  };

  write_fields (xml, project, &gantry_project_spec);
  for (int k = 0; k < GANTRY_N_ROW_KINDS; k++)
    {
      const GantryRecordSpec *spec = gantry_row_spec (order[k]);

      if (gantry_project_count (project, order[k]) == 0)
        continue;
      gantry_xml_start (xml, spec->section);
      for (int i = 0; i < gantry_project_count (project, order[k]); i++)
        write_record (xml, spec->key, gantry_project_row (project, order[k], i), spec);
      gantry_xml_end (xml);
    }
}

GBytes *
gantry_project_to_xml (const GantryProject *project)
{
  GantryXmlWriter *xml = gantry_xml_writer_new ();
  int version = gantry_project_get_format_version (project);

  gantry_xml_start (xml, gantry_project_spec.key);
  gantry_xml_put_integer (xml, "version", version);
  gantry_write_shop (xml, project);
  if (project->sources->len > 0)
    {
      gantry_xml_start (xml, gantry_sources_spec.items->section);
      write_list (xml, project, &gantry_sources_spec);
      gantry_xml_end (xml);
    }
  gantry_write_settings (xml, &project->settings);
  gantry_write_plans (xml, project, version);
  return gantry_xml_writer_finish (xml);
}
