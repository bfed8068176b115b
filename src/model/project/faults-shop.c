/* Faults of the rows that describe the shop. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/project/faults-private.h"
#include "model/project/working-time.h"

#define report(inspection, field, ...)                                                             \
  gantry_inspection_report (inspection, field, -1, -1, __VA_ARGS__)

static void
inspect_period (GantryInspection *inspection, const GantryPeriod *period, GantryField field,
                int item)
{
  if (period->from.kind == GANTRY_MOMENT_NONE || period->to.kind == GANTRY_MOMENT_NONE)
    gantry_inspection_report (inspection, field, item, -1,
                              _ ("A period needs a start and an end."));
  else if (gantry_inspect_moment (inspection, period->from, field, item)
           && gantry_inspect_moment (inspection, period->to, field, item)
           && gantry_clock_to_minutes (inspection->clock, period->to, GANTRY_DAY_END)
                      + (period->to.kind != GANTRY_MOMENT_DATE)
                  <= gantry_clock_to_minutes (inspection->clock, period->from, GANTRY_DAY_START))
    gantry_inspection_report (inspection, field, item, -1, _ ("A period ends before it starts."));
}

static void
inspect_periods (GantryInspection *inspection, const GArray *periods, GantryField field)
{
  for (int i = 0; i < (int) periods->len; i++)
    inspect_period (inspection, &g_array_index (periods, GantryPeriod, i), field, i);
}

/* Entry @i of a step's list, or for a @step of -1 of the row's own, must name a row of @kind. */
static void
inspect_reference (GantryInspection *inspection, GantryField field, int step, int i,
                   GantryRowKind kind, const char *id)
{
  static const char *const sentences[GANTRY_N_ROW_KINDS] = {
    [GANTRY_ROW_CALENDAR] = N_ ("There is no calendar “%s”."),
    [GANTRY_ROW_SETUP_TABLE] = N_ ("There is no setup table “%s”."),
    [GANTRY_ROW_RESOURCE] = N_ ("There is no crew or tool “%s”. Add it, or correct the name."),
    [GANTRY_ROW_MATERIAL] = N_ ("There is no material “%s”. Add it, or correct the name."),
  };

  if (gantry_index_find (inspection->index[kind], id) >= 0)
    return;

  g_autofree char *sentence = g_strdup_printf (_ (sentences[kind]), id != NULL ? id : "");

  if (step < 0)
    gantry_inspection_report (inspection, field, i, -1, "%s", sentence);
  else
    gantry_inspection_report (inspection, field, step, i, _ ("Step %d: %s"), step + 1, sentence);
}

static void
inspect_needs (GantryInspection *inspection, const GArray *needs, int step)
{
  if (needs->len > GANTRY_MAX_NEEDS)
    gantry_inspection_report (inspection, GANTRY_FIELD_NEEDS, MAX (step, 0), -1,
                              _ ("There are more needs in one list than the limit of %d."),
                              GANTRY_MAX_NEEDS);
  for (int i = 0; i < (int) needs->len; i++)
    inspect_reference (inspection, GANTRY_FIELD_NEEDS, step, i, GANTRY_ROW_RESOURCE,
                       g_array_index (needs, GantryNeed, i).resource);
}

void
gantry_inspect_takes (GantryInspection *inspection, const GArray *takes, int step)
{
  for (int i = 0; i < (int) takes->len; i++)
    inspect_reference (inspection, GANTRY_FIELD_TAKES, step, i, GANTRY_ROW_MATERIAL,
                       g_array_index (takes, GantryTake, i).material);
}

static void
inspect_resource (GantryInspection *inspection, const GantryResource *resource)
{
  if (resource->staff->len > GANTRY_MAX_STAFF)
    report (inspection, GANTRY_FIELD_SIZE, _ ("It has more entries than the limit of %d."),
            GANTRY_MAX_STAFF);
  for (int i = 0; i < (int) resource->staff->len; i++)
    {
      const char *calendar = g_array_index (resource->staff, GantryStaff, i).calendar;

      if (calendar != NULL)
        inspect_reference (inspection, GANTRY_FIELD_STAFF, -1, i, GANTRY_ROW_CALENDAR, calendar);
    }
  for (int i = 0; i < (int) resource->away->len; i++)
    inspect_period (inspection, &g_array_index (resource->away, GantryAway, i).period,
                    GANTRY_FIELD_AWAY, i);
}

static void
inspect_material (GantryInspection *inspection, const GantryMaterial *material)
{
  inspection->furthest_time = MAX (inspection->furthest_time, material->lead);
  for (int i = 0; i < (int) material->deliveries->len; i++)
    {
      GantryMoment at = g_array_index (material->deliveries, GantryDelivery, i).at;

      if (at.kind == GANTRY_MOMENT_NONE)
        gantry_inspection_report (inspection, GANTRY_FIELD_DELIVERY, i, -1,
                                  _ ("A delivery needs a time."));
      gantry_inspect_moment (inspection, at, GANTRY_FIELD_DELIVERY, i);
    }
}

static void
inspect_calendar (GantryInspection *inspection, const GantryCalendar *calendar)
{
  if (!gantry_clock_is_dated (inspection->clock))
    {
      report (inspection, GANTRY_FIELD_SHIFTS, _ ("A project without a “now” has no calendars."));
      return;
    }

  g_autoptr (GArray) spans = gantry_calendar_to_spans (calendar, inspection->clock);

  inspect_periods (inspection, calendar->closed, GANTRY_FIELD_CLOSED);
  inspect_periods (inspection, calendar->open, GANTRY_FIELD_OPEN);
  inspection->furthest_time = MAX (inspection->furthest_time, GANTRY_CALENDAR_HORIZON);
  if (spans->len == 0)
    report (inspection, GANTRY_FIELD_SHIFTS, _ ("It has no working time from now on."));
}

static void
inspect_setup_table (GantryInspection *inspection, const GantrySetupTable *table)
{
  g_autoptr (GHashTable) families = g_hash_table_new (NULL, NULL);
  GantryMinutes longest = table->default_time;

  for (guint i = 0; i < table->changes->len; i++)
    {
      const GantryChange *change = &g_array_index (table->changes, GantryChange, i);

      g_hash_table_add (families, (gpointer) change->from);
      g_hash_table_add (families, (gpointer) change->to);
      longest = MAX (longest, change->time);
    }
  inspection->longest_setup = MAX (inspection->longest_setup, longest);
  if (g_hash_table_size (families) > GANTRY_MAX_TABLE_FAMILIES)
    report (inspection, GANTRY_FIELD_SIZE, _ ("It lists more families than the limit of %d."),
            GANTRY_MAX_TABLE_FAMILIES);
}

static void
inspect_machine (GantryInspection *inspection, const GantryMachine *machine)
{
  if (gantry_inspection_lacks (inspection, GANTRY_ROW_CALENDAR, machine->calendar))
    report (inspection, GANTRY_FIELD_CALENDAR, _ ("There is no calendar “%s”."), machine->calendar);
  if (gantry_inspection_lacks (inspection, GANTRY_ROW_SETUP_TABLE, machine->setups))
    report (inspection, GANTRY_FIELD_SETUPS, _ ("There is no setup table “%s”."), machine->setups);
  if (machine->efficiency <= 0)
    gantry_faults_add (inspection->faults, inspection->project,
                       (GantryFault){ GANTRY_ROW_MACHINE, inspection->row, GANTRY_FIELD_VALUE, -1,
                                      -1, NULL, "efficiency" },
                       _ ("Its efficiency must be above 0."));
  if (machine->changeovers->len > GANTRY_MAX_CHANGEOVERS)
    report (inspection, GANTRY_FIELD_SIZE,
            _ ("It has more further setup tables than the limit of %d."), GANTRY_MAX_CHANGEOVERS);
  for (int i = 0; i < (int) machine->changeovers->len; i++)
    inspect_reference (inspection, GANTRY_FIELD_CHANGEOVER, -1, i, GANTRY_ROW_SETUP_TABLE,
                       g_array_index (machine->changeovers, GantryChangeover, i).table);
  inspect_periods (inspection, machine->down, GANTRY_FIELD_DOWN);
  inspect_needs (inspection, machine->needs, -1);
}

/* @last_step holds, for each machine, the last step that was seen to name it. */
static void
inspect_routing (GantryInspection *inspection, const GantryRouting *routing,
                 const GantryStep **last_step)
{
  if (gantry_inspection_lacks (inspection, GANTRY_ROW_MATERIAL, routing->makes))
    gantry_faults_add (
        inspection->faults, inspection->project,
        (GantryFault){ GANTRY_ROW_ROUTING, inspection->row, GANTRY_FIELD_VALUE, -1, -1, NULL,
                       "makes" },
        _ ("It makes “%s”, but there is no such material. Add it, or correct the name."),
        routing->makes);
  for (int k = 0; k < (int) routing->steps->len; k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);

      inspect_needs (inspection, step->needs, k);
      gantry_inspect_takes (inspection, step->takes, k);
      for (int i = 0; i < (int) step->on->len; i++)
        {
          const char *id = g_array_index (step->on, GantryAlternative, i).machine;
          int machine = gantry_index_find (inspection->index[GANTRY_ROW_MACHINE], id);

          if (id == NULL)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d needs a machine."), k + 1);
          else if (machine < 0)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d runs on “%s”, but there is no such machine."),
                                      k + 1, id);
          else if (last_step[machine] == step)
            gantry_inspection_report (inspection, GANTRY_FIELD_ON, k, i,
                                      _ ("Step %d lists “%s” twice."), k + 1, id);
          else
            last_step[machine] = step;
        }
    }
}

void
gantry_inspect_shop (GantryInspection *inspection)
{
  const GantryProject *project = inspection->project;
  g_autofree const GantryStep **last_step =
      g_new0 (const GantryStep *, gantry_project_count (project, GANTRY_ROW_MACHINE));

  for (GantryRowKind kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    for (int i = 0; kind != GANTRY_ROW_JOB && i < gantry_project_count (project, kind); i++)
      {
        gantry_inspect_row (inspection, kind, i);
        if (kind == GANTRY_ROW_CALENDAR)
          inspect_calendar (inspection, gantry_project_calendar (project, i));
        else if (kind == GANTRY_ROW_SETUP_TABLE)
          inspect_setup_table (inspection, gantry_project_setup_table (project, i));
        else if (kind == GANTRY_ROW_MACHINE)
          inspect_machine (inspection, gantry_project_machine (project, i));
        else if (kind == GANTRY_ROW_ROUTING)
          inspect_routing (inspection, gantry_project_routing (project, i), last_step);
        else if (kind == GANTRY_ROW_RESOURCE)
          inspect_resource (inspection, gantry_project_resource (project, i));
        else
          inspect_material (inspection, gantry_project_material (project, i));
      }
}
