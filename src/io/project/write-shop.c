#include "io/project/format.h"
#include "io/save.h"

static void
write_periods (GantryXmlWriter *xml, const char *element, const GArray *periods)
{
  for (guint i = 0; i < periods->len; i++)
    {
      const GantryPeriod *period = &g_array_index (periods, GantryPeriod, i);

      gantry_xml_start (xml, element);
      gantry_xml_put_moment (xml, "from", period->from);
      gantry_xml_put_moment (xml, "to", period->to);
      gantry_xml_put_text (xml, "note", period->note);
      gantry_xml_end (xml);
    }
}

static void
write_shift (GantryXmlWriter *xml, const GantryShift *shift)
{
  g_autoptr (GString) days = g_string_new (NULL);
  g_autofree char *from = gantry_time_of_day_to_string (shift->from);
  g_autofree char *to = gantry_time_of_day_to_string (shift->to);

  for (guint day = 0; day < G_N_ELEMENTS (gantry_day_names); day++)
    if (shift->days & 1u << day)
      g_string_append_printf (days, days->len > 0 ? " %s" : "%s", gantry_day_names[day]);

  gantry_xml_start (xml, "shift");
  gantry_xml_put_text (xml, "days", days->str);
  gantry_xml_put_text (xml, "from", from);
  gantry_xml_put_text (xml, "to", to);
  gantry_xml_end (xml);
}

static void
write_calendar (GantryXmlWriter *xml, const GantryRow *row)
{
  const GantryCalendar *calendar = (const GantryCalendar *) row;

  for (guint i = 0; i < calendar->shifts->len; i++)
    write_shift (xml, &g_array_index (calendar->shifts, GantryShift, i));
  write_periods (xml, "closed", calendar->closed);
  write_periods (xml, "open", calendar->open);
}

static void
write_table (GantryXmlWriter *xml, const GantryRow *row)
{
  const GantrySetupTable *table = (const GantrySetupTable *) row;

  gantry_xml_put_unless_zero (xml, "default", table->default_time);
  for (guint i = 0; i < table->changes->len; i++)
    {
      const GantryChange *change = &g_array_index (table->changes, GantryChange, i);

      gantry_xml_start (xml, "change");
      gantry_xml_put_required (xml, "from", change->from);
      gantry_xml_put_required (xml, "to", change->to);
      gantry_xml_put_integer (xml, "time", change->time);
      gantry_xml_end (xml);
    }
}

static void
write_machine (GantryXmlWriter *xml, const GantryRow *row)
{
  const GantryMachine *machine = (const GantryMachine *) row;

  gantry_xml_put_text (xml, "group", machine->group);
  gantry_xml_put_text (xml, "calendar", machine->calendar);
  gantry_xml_put_text (xml, "setups", machine->setups);
  gantry_xml_put_text (xml, "initial", machine->initial);
  write_periods (xml, "down", machine->down);
}

static void
write_step (GantryXmlWriter *xml, const GantryStep *step)
{
  gantry_xml_start (xml, "step");
  gantry_xml_put_text (xml, "name", step->name);
  gantry_xml_put_text (xml, "family", step->family);
  gantry_xml_put_unless_zero (xml, "lead", step->lead);
  gantry_xml_put_unless_zero (xml, "wait", step->wait);
  for (guint i = 0; i < step->on->len; i++)
    {
      const GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);

      gantry_xml_start (xml, "on");
      gantry_xml_put_text (xml, "machine", on->machine);
      gantry_xml_put_decimal (xml, "fixed", on->fixed, 0);
      gantry_xml_put_decimal (xml, "each", on->each, 0);
      gantry_xml_end (xml);
    }
  gantry_xml_end (xml);
}

static void
write_routing (GantryXmlWriter *xml, const GantryRow *row)
{
  const GantryRouting *routing = (const GantryRouting *) row;

  for (guint i = 0; i < routing->steps->len; i++)
    write_step (xml, &g_array_index (routing->steps, GantryStep, i));
}

static void
write_progress (GantryXmlWriter *xml, const GantryProgress *progress)
{
  gantry_xml_start (xml, progress->running ? "running" : "done");
  gantry_xml_put_integer (xml, "step", progress->step + 1);
  gantry_xml_put_text (xml, "machine", progress->machine);
  gantry_xml_put_moment (xml, "start", progress->start);
  if (progress->running)
    gantry_xml_put_integer (xml, "remaining", progress->remaining);
  else
    gantry_xml_put_moment (xml, "end", progress->end);
  gantry_xml_end (xml);
}

static void
write_pin (GantryXmlWriter *xml, const GantryPin *pin)
{
  gantry_xml_start (xml, "pin");
  gantry_xml_put_integer (xml, "step", pin->step + 1);
  gantry_xml_put_text (xml, "machine", pin->machine);
  gantry_xml_put_moment (xml, "start", pin->start);
  gantry_xml_end (xml);
}

static void
write_job (GantryXmlWriter *xml, const GantryRow *row)
{
  const GantryJob *job = (const GantryJob *) row;

  gantry_xml_put_text (xml, "routing", job->routing);
  gantry_xml_put_decimal (xml, "quantity", job->quantity, GANTRY_DECIMAL_ONE);
  gantry_xml_put_text (xml, "family", job->family);
  gantry_xml_put_text (xml, "customer", job->customer);
  gantry_xml_put_moment (xml, "release", job->release);
  gantry_xml_put_moment (xml, "due", job->due);
  gantry_xml_put_decimal (xml, "weight", job->weight, GANTRY_DECIMAL_ONE);
  gantry_xml_put_decimal (xml, "earliness-weight", job->earliness_weight, 0);
  for (guint i = 0; i < job->after->len; i++)
    {
      gantry_xml_start (xml, "after");
      gantry_xml_put_required (xml, "job", g_array_index (job->after, const char *, i));
      gantry_xml_end (xml);
    }
  for (guint i = 0; i < job->progress->len; i++)
    write_progress (xml, &g_array_index (job->progress, GantryProgress, i));
  for (guint i = 0; i < job->pins->len; i++)
    write_pin (xml, &g_array_index (job->pins, GantryPin, i));
}

static void
write_rows (GantryXmlWriter *xml, const GantryProject *project, GantryRowKind kind)
{
  static const struct
  {
    const char *section;
    const char *element;
    void (*write) (GantryXmlWriter *xml, const GantryRow *row);
  } kinds[GANTRY_N_ROW_KINDS] = {
    [GANTRY_ROW_CALENDAR] = { "calendars", "calendar", write_calendar },
    [GANTRY_ROW_SETUP_TABLE] = { "setups", "table", write_table },
    [GANTRY_ROW_MACHINE] = { "machines", "machine", write_machine },
    [GANTRY_ROW_ROUTING] = { "routings", "routing", write_routing },
    [GANTRY_ROW_JOB] = { "jobs", "job", write_job },
  };

  if (gantry_project_count (project, kind) == 0)
    return;

  gantry_xml_start (xml, kinds[kind].section);
  for (int i = 0; i < gantry_project_count (project, kind); i++)
    {
      const GantryRow *row = gantry_project_row (project, kind, i);

      gantry_xml_start (xml, kinds[kind].element);
      gantry_xml_put_required (xml, "id", row->id);
      kinds[kind].write (xml, row);
      gantry_xml_end (xml);
    }
  gantry_xml_end (xml);
}

GBytes *
gantry_project_to_xml (const GantryProject *project)
{
  GantryXmlWriter *xml = gantry_xml_writer_new ();

  gantry_xml_start (xml, "gantry");
  gantry_xml_put_integer (xml, "version", GANTRY_FORMAT_VERSION);
  gantry_xml_put_text (xml, "name", project->name);
  gantry_xml_put_moment (xml, "now", project->now);
  gantry_xml_put_text (xml, "timezone", project->timezone);
  for (GantryRowKind kind = 0; kind <= GANTRY_ROW_JOB; kind++)
    write_rows (xml, project, kind);
  gantry_write_settings (xml, &project->settings);
  gantry_write_plans (xml, project);
  return gantry_xml_writer_finish (xml);
}
