/* A problem's working time: of machines, of crews, and of both together. */

#include <string.h>

#include "model/plan/building/builder.h"
#include "model/project/working-time.h"

#define CALENDAR_BUDGET ((gsize) 192 << 20)

/* A horizon is never nearer, whatever it takes. */
#define LEAST_HORIZON ((GantryMinutes) 14 * GANTRY_MINUTES_PER_DAY)

static guint
hash_timeline (gconstpointer data)
{
  const GantryTimeline *timeline = data;
  guint64 hash = 0;

  for (int i = 0; i < timeline->n_spans; i++)
    hash = hash * 31 + (guint64) timeline->spans[i].start * 7 + (guint64) timeline->spans[i].end;
  return (guint) (hash ^ hash >> 32);
}

static gboolean
timelines_equal (gconstpointer first, gconstpointer second)
{
  const GantryTimeline *a = first, *b = second;

  return a->n_spans == b->n_spans
         && memcmp (a->spans, b->spans, a->n_spans * sizeof (GantrySpan)) == 0;
}

/* Equal timelines are one, so that they compare as pointers. */
static GantryTimeline *
share_timeline (GantryBuilder *builder, const GArray *spans)
{
  GantryTimeline key = { .n_spans = (int) spans->len, .spans = (GantrySpan *) spans->data };
  GantryTimeline *timeline = g_hash_table_lookup (builder->problem->timelines, &key);

  if (timeline == NULL)
    {
      timeline = gantry_timeline_new (spans);
      g_hash_table_add (builder->problem->timelines, timeline);
      builder->calendar_bytes += gantry_timeline_get_size (timeline);
    }
  return timeline;
}

gboolean
gantry_builder_is_over_budget (const GantryBuilder *builder)
{
  return builder->calendar_bytes > CALENDAR_BUDGET && builder->horizon > LEAST_HORIZON;
}

static const GantryTimeline *
share_from (GantryBuilder *builder, GArray *spans, GantryMinutes always_from)
{
  GantrySpan beyond = { always_from, GANTRY_NEVER };

  g_array_append_val (spans, beyond);
  gantry_spans_merge (spans);
  return share_timeline (builder, spans);
}

static const GantryTimeline *
get_calendar (GantryBuilder *builder, const char *id)
{
  int index = gantry_builder_find (builder, GANTRY_ROW_CALENDAR, id);

  if (index < 0 || gantry_builder_is_over_budget (builder))
    return builder->always;
  if (builder->calendars[index] == NULL)
    {
      g_autoptr (GArray) spans = gantry_calendar_to_spans (
          gantry_project_calendar (builder->project, index), builder->problem->clock);

      builder->calendars[index] = share_from (builder, spans, builder->horizon);
    }
  return builder->calendars[index];
}

static void
read_machine (GantryBuilder *builder, const GantryMachine *row, GantryProblemMachine *machine)
{
  const GantryTimeline *regular = get_calendar (builder, row->calendar);

  machine->id = row->row.id;
  machine->group = row->group;
  machine->capacity = row->capacity;
  machine->down = gantry_periods_to_spans (row->down, builder->problem->clock);
  machine->timeline = (GantryTimeline *) regular;
  machine->horizon = regular->always ? GANTRY_NEVER : builder->horizon;
  machine->family = row->initial != NULL
                        ? gantry_family_table_add_name (builder->families, row->initial)
                        : GANTRY_NO_FAMILY;
  if (machine->down->len == 0 || gantry_builder_is_over_budget (builder))
    return;

  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  g_array_append_vals (spans, regular->spans, regular->n_spans);
  gantry_spans_subtract (spans, machine->down);
  machine->timeline = share_timeline (builder, spans);
}

static void
add_changes (GArray *changes, GantrySpan span, GantryDecimal count)
{
  GantryLevel both[] = { { MAX (span.start, 0), count }, { MAX (span.end, 0), -count } };

  g_array_append_vals (changes, both, span.end < GANTRY_NEVER ? 2 : 1);
}

/* Entries on one calendar count as one, so that a long list of people costs no more than a short.
 */
static void
add_staff (GantryBuilder *builder, const GArray *staff, GArray *changes, GantryMinutes *horizon)
{
  const GantryStaff *entries = (const GantryStaff *) staff->data;

  for (guint i = 0; i < staff->len; i++)
    {
      GantryDecimal count = 0;
      guint first = 0;

      while (entries[first].calendar != entries[i].calendar)
        first++;
      if (first < i)
        continue;
      for (guint k = i; k < staff->len; k++)
        count += entries[k].calendar == entries[i].calendar ? entries[k].count : 0;

      const GantryTimeline *timeline = get_calendar (builder, entries[i].calendar);

      for (int k = 0; k < timeline->n_spans; k++)
        add_changes (changes, timeline->spans[k], count);
      if (!timeline->always)
        *horizon = builder->horizon;
    }
}

static void
read_resource (GantryBuilder *builder, const GantryResource *row, GantryProblemResource *resource)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (GantryLevel));

  resource->id = row->row.id;
  resource->is_tool = row->is_tool;
  resource->horizon = GANTRY_NEVER;
  add_changes (changes, (GantrySpan){ 0, GANTRY_NEVER }, row->is_tool ? row->count : 0);
  if (!row->is_tool)
    add_staff (builder, row->staff, changes, &resource->horizon);
  for (guint i = 0; i < row->away->len; i++)
    {
      const GantryAway *away = &g_array_index (row->away, GantryAway, i);

      add_changes (changes, gantry_period_to_span (&away->period, builder->problem->clock),
                   -away->count);
    }

  gantry_levels_accumulate (changes);
  builder->calendar_bytes += changes->len * sizeof (GantryLevel);
  resource->n_counts = (int) changes->len;
  resource->counts =
      gantry_builder_keep (builder, g_realloc_n (g_array_free (changes, FALSE), resource->n_counts,
                                                 sizeof (GantryLevel)));
}

typedef struct
{
  const GantryTimeline *within;
  gint64 crew;
  GantryDecimal amount;
} CrewKey;

static guint
hash_crew_key (gconstpointer data)
{
  const CrewKey *key = data;

  return g_direct_hash (key->within) ^ (guint) (key->crew * 8191 + key->amount % 1000003);
}

static gboolean
crew_keys_equal (gconstpointer first, gconstpointer second)
{
  const CrewKey *a = first, *b = second;

  return a->within == b->within && a->crew == b->crew && a->amount == b->amount;
}

void
gantry_builder_read_time (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  const GantryProject *project = builder->project;
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  problem->timelines = g_hash_table_new_full (hash_timeline, timelines_equal,
                                              (GDestroyNotify) gantry_timeline_unref, NULL);
  builder->crew_times = g_hash_table_new_full (hash_crew_key, crew_keys_equal, g_free, NULL);
  builder->always = share_from (builder, none, 0);
  builder->calendars = gantry_builder_new0 (builder, const GantryTimeline *,
                                            gantry_project_count (project, GANTRY_ROW_CALENDAR));

  problem->n_machines = gantry_project_count (project, GANTRY_ROW_MACHINE);
  problem->machines = gantry_builder_new0 (builder, GantryProblemMachine, problem->n_machines);
  for (int m = 0; m < problem->n_machines; m++)
    read_machine (builder, gantry_project_machine (project, m), &problem->machines[m]);

  problem->n_resources = gantry_project_count (project, GANTRY_ROW_RESOURCE);
  problem->resources = gantry_builder_new0 (builder, GantryProblemResource, problem->n_resources);
  for (int r = 0; r < problem->n_resources; r++)
    read_resource (builder, gantry_project_resource (project, r), &problem->resources[r]);
}

const GantryTimeline *
gantry_builder_get_crew_time (GantryBuilder *builder, const GantryTimeline *within, int crew,
                              GantryDecimal amount)
{
  const GantryProblemResource *resource = &builder->problem->resources[crew];
  CrewKey key = { within, crew, amount };
  const GantryTimeline *timeline = g_hash_table_lookup (builder->crew_times, &key);

  if (timeline != NULL || gantry_builder_is_over_budget (builder))
    return timeline != NULL ? timeline : within;

  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  for (int i = 0; i < resource->n_counts; i++)
    {
      GantrySpan span = { resource->counts[i].time, i + 1 < resource->n_counts
                                                        ? resource->counts[i + 1].time
                                                        : GANTRY_NEVER };

      if (resource->counts[i].amount >= amount)
        g_array_append_val (spans, span);
    }
  gantry_spans_intersect (spans, within);
  timeline = share_timeline (builder, spans);
  g_hash_table_insert (builder->crew_times, g_memdup2 (&key, sizeof key), (gpointer) timeline);
  return timeline;
}
