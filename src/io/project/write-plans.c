#include "io/project/format.h"

void
gantry_write_settings (GantryXmlWriter *xml, const GantrySettings *settings)
{
  static const GantrySettings defaults = GANTRY_SETTINGS_INIT;

  if (gantry_settings_equal (settings, &defaults))
    return;

  g_autofree char *seed = g_strdup_printf ("%" G_GUINT64_FORMAT, settings->seed);

  gantry_xml_start (xml, "settings");
  gantry_xml_put_text (xml, "method", settings->method);
  gantry_xml_put_objective (xml, "objective", settings->objective);
  gantry_xml_put_objective (xml, "second-objective", settings->second);
  gantry_xml_put_text (xml, "idle", gantry_idle_get_name (settings->idle));
  if (settings->seconds > 0)
    gantry_xml_put_real (xml, "seconds", settings->seconds);
  gantry_xml_put_unless_zero (xml, "work", settings->work);
  gantry_xml_put_unless_zero (xml, "threads", settings->threads);
  if (settings->seed != defaults.seed)
    gantry_xml_put_text (xml, "seed", seed);
  gantry_xml_put_unless_zero (xml, "freeze", settings->freeze);
  gantry_xml_put_boolean (xml, "replan", settings->replan);
  if (settings->hold_back != GANTRY_HOLD_BACK_OFF)
    gantry_xml_put_integer (xml, "hold-back", settings->hold_back);
  if (settings->min_gain != defaults.min_gain)
    gantry_xml_put_real (xml, "min-gain", settings->min_gain);
  gantry_xml_put_boolean (xml, "allow-for-delays", settings->allow_for_delays);
  for (int i = 0; i < settings->n_parameters; i++)
    {
      gantry_xml_start (xml, "set");
      gantry_xml_put_required (xml, "key", settings->parameters[i].key);
      gantry_xml_put_required (xml, "value", settings->parameters[i].value);
      gantry_xml_end (xml);
    }
  gantry_xml_end (xml);
}

static void
write_trace (GantryXmlWriter *xml, const GantryTrace *trace)
{
  gantry_xml_start (xml, "trace");
  gantry_xml_put_required (xml, "method", trace->method);
  gantry_xml_put_objective (xml, "objective", trace->objective);
  for (guint i = 0; i < trace->samples->len; i++)
    {
      const GantrySample *sample = &g_array_index (trace->samples, GantrySample, i);

      gantry_xml_start (xml, "sample");
      gantry_xml_put_real (xml, "seconds", sample->seconds);
      gantry_xml_put_real (xml, "best", sample->best);
      gantry_xml_put_real (xml, "current", sample->current);
      gantry_xml_put_real (xml, "bound", sample->bound);
      gantry_xml_put_text (xml, "phase", sample->phase);
      gantry_xml_end (xml);
    }
  gantry_xml_end (xml);
}

static void
write_origin (GantryXmlWriter *xml, const GantryOrigin *origin)
{
  gantry_xml_put_required (xml, "method", origin->method);
  gantry_xml_put_objective (xml, "objective", origin->objective);
  gantry_xml_put_text (xml, "idle", gantry_idle_get_name (origin->idle));
  if (origin->lower_bound != GANTRY_NO_BOUND)
    gantry_xml_put_integer (xml, "cost-bound", origin->lower_bound);
  gantry_xml_put_boolean (xml, "optimal", origin->optimal);
  gantry_xml_put_real (xml, "seconds", origin->seconds);
}

static void
write_slot (GantryXmlWriter *xml, const GantrySavedSlot *slot, int version)
{
  gantry_xml_start (xml, "slot");
  gantry_xml_put_required (xml, "job", slot->job);
  gantry_xml_put_integer (xml, "step", slot->step + 1);
  gantry_xml_put_text (xml, "machine", slot->machine);
  gantry_xml_put_integer (xml, "start", slot->start);
  gantry_xml_put_integer (xml, "end", slot->end);
  if (version > 1)
    {
      if (slot->setup_start != GANTRY_NEVER)
        gantry_xml_put_integer (xml, "setup-start", slot->setup_start);
      gantry_xml_put_boolean (xml, "shares-load", slot->shares_load);
      gantry_xml_put_boolean (xml, "held-back", slot->held_back);
    }
  gantry_xml_end (xml);
}

/* Leaves the element open. */
static void
start_plan (GantryXmlWriter *xml, const char *element, const char *name,
            const GantrySavedPlan *saved, int version)
{
  g_autofree char *fingerprint = g_strdup_printf ("%016" G_GINT64_MODIFIER "x", saved->fingerprint);

  gantry_xml_start (xml, element);
  gantry_xml_put_text (xml, "name", name);
  write_origin (xml, &saved->origin);
  gantry_xml_put_text (xml, "fingerprint", fingerprint);
  gantry_xml_put_moment (xml, "now", saved->now);

  gantry_xml_start (xml, "metrics");
  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    gantry_xml_put_real (xml, gantry_objective_get_name (objective), saved->values[objective]);
  gantry_xml_end (xml);

  for (guint i = 0; i < saved->slots->len; i++)
    write_slot (xml, &g_array_index (saved->slots, GantrySavedSlot, i), version);
  if (saved->trace != NULL)
    write_trace (xml, saved->trace);
}

static void
write_plan (GantryXmlWriter *xml, const GantrySavedPlan *saved, int version)
{
  start_plan (xml, "plan", saved->name, saved, version);
  gantry_xml_end (xml);
}

static void
write_kept_plan (GantryXmlWriter *xml, const GantrySavedPlan *saved, const GantryProject *project,
                 int version)
{
  gboolean has_own_shop = saved->shop != NULL && !gantry_project_equal_shop (saved->shop, project);

  if (has_own_shop && version == 1)
    version = gantry_project_get_format_version (saved->shop);
  start_plan (xml, "kept", saved->name != NULL ? saved->name : "", saved, version);
  if (has_own_shop)
    {
      gantry_xml_start (xml, "shop");
      gantry_write_shop (xml, saved->shop);
      gantry_xml_end (xml);
    }
  gantry_xml_end (xml);
}

static void
write_front (GantryXmlWriter *xml, const GantrySavedFront *front, int version)
{
  gantry_xml_start (xml, "front");
  gantry_xml_put_required (xml, "method", front->method);
  gantry_xml_put_objective (xml, "objective", front->objectives[0]);
  gantry_xml_put_objective (xml, "second-objective", front->objectives[1]);
  for (guint i = 0; i < front->plans->len; i++)
    write_plan (xml, g_ptr_array_index (front->plans, i), version);
  gantry_xml_end (xml);
}

void
gantry_write_plans (GantryXmlWriter *xml, const GantryProject *project, int version)
{
  if (project->plan == NULL
      && project->kept_plans->len + project->fronts->len + project->traces->len == 0)
    return;

  gantry_xml_start (xml, "plans");
  if (project->plan != NULL)
    write_plan (xml, project->plan, version);
  for (guint i = 0; i < project->kept_plans->len; i++)
    write_kept_plan (xml, g_ptr_array_index (project->kept_plans, i), project, version);
  for (guint i = 0; i < project->fronts->len; i++)
    write_front (xml, g_ptr_array_index (project->fronts, i), version);
  for (guint i = 0; i < project->traces->len; i++)
    write_trace (xml, g_ptr_array_index (project->traces, i));
  gantry_xml_end (xml);
}
