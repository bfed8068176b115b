#include "config.h"

#include "editing/names.h"
#include "editing/properties.h"
#include "model/error.h"
#include "model/platform.h"
#include "model/wording.h"
#include "planner/progress/roll.h"

#include <glib/gi18n.h>

void
gantry_project_set_name (GantryProject *project, const char *text)
{
  g_autofree char *name = gantry_text_to_line (text);

  project->name = gantry_name (name);
}

typedef struct
{
  const GantryClock *from;
  const GantryClock *to;
  gboolean out_of_range;
} Redating;

/* A time that did not suit the old clock was a fault, and may be right as it stands. */
static void
redate (Redating *redating, GantryMoment *moment, GantryDayEdge edge)
{
  if (moment->kind == GANTRY_MOMENT_NONE
      || (moment->kind == GANTRY_MOMENT_PLAIN) == gantry_clock_is_dated (redating->from))
    return;

  GantryMinutes time = gantry_clock_to_minutes (redating->from, *moment, edge);
  GantryMoment parsed;

  *moment = gantry_clock_to_moment (redating->to, time);

  g_autofree char *text = gantry_moment_to_string (*moment);

  if (!gantry_moment_parse (text, &parsed, NULL))
    redating->out_of_range = TRUE;
}

static void
redate_record (Redating *redating, gpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    if (field->type == GANTRY_SPEC_MOMENT)
      redate (redating, G_STRUCT_MEMBER_P (record, field->offset),
              field->flags & GANTRY_SPEC_DAY_END ? GANTRY_DAY_END : GANTRY_DAY_START);
    else if (field->type == GANTRY_SPEC_LIST)
      for (guint i = 0; i < gantry_record_get_list (record, field)->len; i++)
        redate_record (redating, gantry_record_get_item (record, field, i), field->items);
}

static gboolean
redate_project (GantryProject *project, GantryMoment now, GError **error)
{
  g_autoptr (GantryProject) copy = gantry_project_copy (project);
  g_autoptr (GantryClock) from = gantry_project_new_clock (project);
  g_autoptr (GantryClock) to = gantry_clock_new (now, project->timezone);
  Redating redating = { from, to, FALSE };

  if (!gantry_clock_is_dated (to) && gantry_project_count (project, GANTRY_ROW_CALENDAR) > 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("A project with calendars needs to know the date."));

  for (GantryRowKind kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    for (int i = 0; i < gantry_project_count (copy, kind); i++)
      redate_record (&redating, gantry_project_edit (copy, kind, i), gantry_row_spec (kind));
  if (redating.out_of_range)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("Some of the project’s times could not be written that way."));

  GantryProject old = *project;

  *project = *copy;
  *copy = old;
  project->now = now;
  return TRUE;
}

gboolean
gantry_project_set_now (GantryProject *project, const char *text, GError **error)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  gboolean was_dated = gantry_clock_is_dated (clock);
  g_autoptr (GantryClock) reader = gantry_clock_new (
      was_dated ? project->now : gantry_zone_get_present (project->timezone), project->timezone);
  GantryMoment now;

  if (!gantry_moment_read (text, reader, &now, error))
    return FALSE;
  if (was_dated != (now.kind != GANTRY_MOMENT_NONE))
    return redate_project (project, now, error);

  gboolean forward = was_dated && gantry_clock_to_minutes (clock, now, GANTRY_DAY_START) > 0;

  /* A project with faults cannot be rolled, and its date may be the very thing to mend. */
  if (!forward || !gantry_project_roll_forward (project, now, FALSE, NULL, NULL))
    project->now = now;
  return TRUE;
}

GPtrArray *
gantry_list_zones (void)
{
  g_autofree char *path = g_build_filename (gantry_platform_get_zone_folder (), "zone.tab", NULL);
  g_autoptr (GHashTable) zones = g_hash_table_new (NULL, NULL);
  g_autofree char *contents = NULL;

  gantry_suggest_name (gantry_name ("UTC"), zones);
  if (g_file_get_contents (path, &contents, NULL, NULL))
    {
      g_auto (GStrv) lines = g_strsplit (contents, "\n", -1);

      for (char **line = lines; *line != NULL; line++)
        {
          g_auto (GStrv) fields = g_strsplit (*line, "\t", -1);

          if (**line != '#' && g_strv_length (fields) >= 3)
            gantry_suggest_name (gantry_name (fields[2]), zones);
        }
    }
  return gantry_names_sort (zones);
}
