#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/project/format.h"
#include "io/project/xml-values.h"
#include "model/limits.h"
#include "model/plan/problem.h"

/* Beyond any plan within the limits, and far from overflow. */
#define MAX_SLOT_TIME (G_GINT64_CONSTANT (1) << 52)

static double
get_seconds (GantryXmlReader *xml, const char *attribute)
{
  double seconds = gantry_xml_get_real (xml, attribute, 0);

  if (seconds < 0 || seconds > GANTRY_MAX_NUMBER)
    gantry_xml_reject (xml, attribute,
                       g_error_new (GANTRY_ERROR, GANTRY_ERROR_MALFORMED,
                                    _ ("Seconds are from 0 to %d."), GANTRY_MAX_NUMBER));
  return seconds;
}

static GantryObjective
require_objective (GantryXmlReader *xml, const char *attribute)
{
  gantry_xml_require (xml, attribute);
  return gantry_xml_get_objective (xml, attribute);
}

static const char *
require_method (GantryXmlReader *xml)
{
  gantry_xml_require (xml, "method");
  return gantry_xml_get_text (xml, "method");
}

GantrySettings *
gantry_read_settings (GantryXmlReader *xml, GantryProject *project)
{
  GantrySettings *settings = &project->settings;

  settings->method = gantry_xml_get_name (xml, "method");
  settings->objective = gantry_xml_get_objective (xml, "objective");
  settings->second = gantry_xml_get_objective (xml, "second-objective");
  settings->idle = gantry_xml_get_idle (xml, "idle");
  settings->seconds = get_seconds (xml, "seconds");
  settings->work = gantry_xml_get_integer (xml, "work", 0, G_MAXINT64, 0);
  settings->threads = gantry_xml_get_integer (xml, "threads", 0, G_MAXINT, 0);
  settings->seed = gantry_xml_get_bits (xml, "seed", 10, GANTRY_DEFAULT_SEED);
  settings->freeze = gantry_xml_get_minutes (xml, "freeze");
  settings->replan = gantry_xml_get_boolean (xml, "replan");
  if (gantry_xml_get (xml, "hold-back") != NULL)
    settings->hold_back = gantry_xml_get_minutes (xml, "hold-back");
  settings->min_gain = gantry_xml_get_real (xml, "min-gain", GANTRY_DEFAULT_MIN_GAIN);
  if (settings->min_gain < 0 || settings->min_gain > 1)
    gantry_xml_reject (
        xml, "min-gain",
        g_error_new_literal (GANTRY_ERROR, GANTRY_ERROR_MALFORMED, _ ("A share is from 0 to 1.")));
  settings->allow_for_delays = gantry_xml_get_boolean (xml, "allow-for-delays");
  return settings;
}

static gpointer
read_parameter (GantryXmlReader *xml, gpointer settings)
{
  const char *key = gantry_xml_get_text (xml, "key");
  const char *value = gantry_xml_get_text (xml, "value");

  gantry_xml_require (xml, "key");
  gantry_xml_require (xml, "value");
  if (key != NULL && !gantry_settings_set (settings, key, value))
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT, _ ("There are more parameters than the limit of %d."),
                     GANTRY_MAX_PARAMETERS);
  return NULL;
}

static GantrySavedPlan *
new_plan (GantryXmlReader *xml)
{
  GantrySavedPlan *saved = gantry_saved_plan_new ();
  GantryOrigin *origin = &saved->origin;

  saved->name = gantry_xml_get_name (xml, "name");
  origin->method = require_method (xml);
  origin->objective = require_objective (xml, "objective");
  origin->idle = gantry_xml_get_idle (xml, "idle") == GANTRY_IDLE_NEVER ? GANTRY_IDLE_NEVER
                                                                        : GANTRY_IDLE_ALLOWED;
  origin->lower_bound =
      gantry_xml_get_integer (xml, "cost-bound", -G_MAXINT64, G_MAXINT64, GANTRY_NO_BOUND);
  origin->optimal = gantry_xml_get_boolean (xml, "optimal");
  origin->seconds = get_seconds (xml, "seconds");
  saved->fingerprint = gantry_xml_get_bits (xml, "fingerprint", 16, 0);
  saved->now = gantry_xml_get_moment (xml, "now");
  return saved;
}

static gpointer
read_plan_in_force (GantryXmlReader *xml, gpointer parent)
{
  GantryProject *project = parent;

  gantry_project_take_plan (project, new_plan (xml));
  return project->plan;
}

static gpointer
read_kept_plan (GantryXmlReader *xml, gpointer parent)
{
  GantryProject *project = parent;
  GantrySavedPlan *saved = new_plan (xml);

  gantry_xml_require (xml, "name");
  saved->name = gantry_xml_get_text (xml, "name");
  g_ptr_array_add (project->kept_plans, saved);
  return saved;
}

static gpointer
read_kept_shop (GantryXmlReader *xml, gpointer parent)
{
  GantrySavedPlan *saved = parent;

  g_clear_pointer (&saved->shop, gantry_project_free);
  saved->shop = gantry_project_new ();
  gantry_read_shop_attributes (xml, saved->shop);
  return saved->shop;
}

void
gantry_complete_kept_plans (GantryProject *project)
{
  g_autoptr (GantryProblem) problem =
      project->kept_plans->len > 0 ? gantry_problem_new (project, NULL) : NULL;

  for (guint i = 0; problem != NULL && i < project->kept_plans->len; i++)
    {
      GantrySavedPlan *saved = g_ptr_array_index (project->kept_plans, i);

      if (saved->shop == NULL && saved->fingerprint == problem->fingerprint)
        saved->shop = gantry_project_copy_shop (project);
    }
}

static gpointer
read_front (GantryXmlReader *xml, gpointer parent)
{
  GantryProject *project = parent;
  const char *method = require_method (xml);
  GantryObjective first = require_objective (xml, "objective");
  GantrySavedFront *front =
      gantry_saved_front_new (method, first, require_objective (xml, "second-objective"));

  g_ptr_array_add (project->fronts, front);
  return front;
}

static gpointer
read_plan_of_front (GantryXmlReader *xml, gpointer parent)
{
  GantrySavedFront *front = parent;
  GantrySavedPlan *saved = new_plan (xml);

  g_ptr_array_add (front->plans, saved);
  return saved;
}

static gpointer
read_metrics (GantryXmlReader *xml, gpointer parent)
{
  GantrySavedPlan *saved = parent;

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    saved->values[objective] = gantry_xml_get_real (xml, gantry_objective_get_name (objective), 0);
  return NULL;
}

static gpointer
read_slot (GantryXmlReader *xml, gpointer parent)
{
  GantrySavedPlan *saved = parent;
  GantrySavedSlot slot;

  gantry_xml_require (xml, "job");
  gantry_xml_require (xml, "start");
  gantry_xml_require (xml, "end");
  slot.job = gantry_xml_get_text (xml, "job");
  slot.step = gantry_xml_get_step (xml);
  slot.machine = gantry_xml_get_name (xml, "machine");
  slot.start = gantry_xml_get_integer (xml, "start", -MAX_SLOT_TIME, MAX_SLOT_TIME, 0);
  slot.end = gantry_xml_get_integer (xml, "end", -MAX_SLOT_TIME, MAX_SLOT_TIME, 0);
  slot.setup_start =
      gantry_xml_get_integer (xml, "setup-start", -MAX_SLOT_TIME, MAX_SLOT_TIME, GANTRY_NEVER);
  slot.shares_load = gantry_xml_get_boolean (xml, "shares-load");
  slot.held_back = gantry_xml_get_boolean (xml, "held-back");
  g_array_append_val (saved->slots, slot);
  return NULL;
}

static GantryTrace *
new_trace (GantryXmlReader *xml)
{
  const char *method = require_method (xml);

  return gantry_trace_new (method, require_objective (xml, "objective"));
}

static gpointer
read_trace_of_plan (GantryXmlReader *xml, gpointer parent)
{
  GantrySavedPlan *saved = parent;

  g_clear_pointer (&saved->trace, gantry_trace_unref);
  saved->trace = new_trace (xml);
  return saved->trace;
}

static gpointer
read_earlier_trace (GantryXmlReader *xml, gpointer parent)
{
  GantryProject *project = parent;
  GantryTrace *trace = new_trace (xml);

  g_ptr_array_add (project->traces, trace);
  return trace;
}

static gpointer
read_sample (GantryXmlReader *xml, gpointer parent)
{
  GantryTrace *trace = parent;
  GantrySample sample;

  sample.seconds = get_seconds (xml, "seconds");
  sample.best = gantry_xml_get_real (xml, "best", NAN);
  sample.current = gantry_xml_get_real (xml, "current", NAN);
  sample.bound = gantry_xml_get_real (xml, "bound", NAN);
  sample.phase = gantry_xml_get_name (xml, "phase");
  g_array_append_val (trace->samples, sample);
  return NULL;
}

static const GantryXmlElement in_trace[] = { { "sample", read_sample }, { NULL } };
static const GantryXmlElement in_plan[] = {
  { "slot", read_slot },
  { "metrics", read_metrics, .once = TRUE },
  { "trace", read_trace_of_plan, in_trace, .once = TRUE },
  { NULL },
};
static const GantryXmlElement in_kept[] = {
  { "slot", read_slot },
  { "metrics", read_metrics, .once = TRUE },
  { "trace", read_trace_of_plan, in_trace, .once = TRUE },
  { "shop", read_kept_shop, gantry_shop_children, .once = TRUE, .counts_apart = TRUE },
  { NULL },
};
static const GantryXmlElement in_front[] = { { "plan", read_plan_of_front, in_plan }, { NULL } };

const GantryXmlElement gantry_settings_children[] = { { "set", read_parameter }, { NULL } };
const GantryXmlElement gantry_plans_children[] = {
  { "plan", read_plan_in_force, in_plan, .once = TRUE },
  { "kept", read_kept_plan, in_kept },
  { "front", read_front, in_front },
  { "trace", read_earlier_trace, in_trace },
  { NULL },
};
