/* All sums are taken in a machine's worked minutes, where an operation and its setup are plain
 * intervals however many nights they span. */

#include "planner/load.h"

#include "model/limits.h"
#include "model/plan/usage.h"

#define DAYS_PER_WEEK 7

/* How many periods an undated plan gets at most, "by day" and "by week". */
#define FINE_PERIODS 24
#define COARSE_PERIODS 6

static GantryMinutes
find_last_end (const GantryPlan *plan)
{
  GantryMinutes end = 1;

  for (int o = 0; o < plan->problem->n_operations; o++)
    if (plan->slots[o].machine != GANTRY_NO_MACHINE
        || (plan->modes[o] != NULL && plan->modes[o]->n_demands > 0))
      end = MAX (end, plan->slots[o].end);
  return end;
}

/* The least of 1, 2, 5, 10, 20 and so on that covers @end in @most periods. */
static GantryMinutes
find_round_length (GantryMinutes end, int most)
{
  static const int digits[] = { 1, 2, 5 };

  for (GantryMinutes scale = 1;; scale *= 10)
    for (gsize i = 0; i < G_N_ELEMENTS (digits); i++)
      if (digits[i] * scale * most >= end)
        return digits[i] * scale;
}

static GantryMinutes
find_edge (const GantryClock *clock, GantryLoadPeriod period, GantryMinutes end, int index)
{
  if (!gantry_clock_is_dated (clock))
    return index
           * find_round_length (end, period == GANTRY_LOAD_BY_DAY ? FINE_PERIODS : COARSE_PERIODS);
  if (period == GANTRY_LOAD_BY_DAY)
    return gantry_clock_day_start (clock, 0, index);

  g_autoptr (GDateTime) now = gantry_clock_to_date_time (clock, 0);
  int since_monday = g_date_time_get_day_of_week (now) - 1;

  return gantry_clock_day_start (clock, 0, index * DAYS_PER_WEEK - since_monday);
}

static void
lay_out_periods (GantryLoad *load, const GantryClock *clock, GantryLoadPeriod period,
                 GantryMinutes end)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (GantryMinutes));
  GantryMinutes edge = 0;

  while (edge < end && edges->len <= GANTRY_MAX_HORIZON_DAYS)
    {
      edge = find_edge (clock, period, end, (int) edges->len);
      g_array_append_val (edges, edge);
    }
  load->n_periods = (int) edges->len - 1;
  load->edges = (GantryMinutes *) (gpointer) g_array_free (edges, FALSE);
}

static int
add_row (GantryLoad *load, const char *name, int machine, int group)
{
  load->rows[load->n_rows] = (GantryLoadRow){
    .name = name,
    .machine = machine,
    .resource = -1,
    .group = group,
    .cells = g_new0 (GantryLoadCell, load->n_periods),
  };
  return load->n_rows++;
}

static void
lay_out_rows (GantryLoad *load, const GantryProblem *problem)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  load->rows = g_new (GantryLoadRow, 2 * problem->n_machines + problem->n_resources);
  for (int first = 0; first < problem->n_machines; first++)
    {
      const char *group = problem->machines[first].group;

      if (group == NULL)
        add_row (load, problem->machines[first].id, first, -1);
      else if (g_hash_table_add (seen, (gpointer) group))
        {
          int heading = add_row (load, group, GANTRY_NO_MACHINE, -1);

          for (int m = first; m < problem->n_machines; m++)
            if (problem->machines[m].group == group)
              add_row (load, problem->machines[m].id, m, heading);
        }
    }
}

static GantryMinutes
overlap (GantryMinutes start, GantryMinutes end, const GantryMinutes *edge)
{
  return MAX (MIN (end, edge[1]) - MAX (start, edge[0]), 0);
}

static void
measure_machine (const GantryLoad *load, GantryLoadRow *row, const GantryPlan *plan,
                 GantryMinutes last_end)
{
  const GantryTimeline *timeline = plan->problem->machines[row->machine].timeline;
  g_autofree GantryMinutes *edges = g_new0 (GantryMinutes, load->n_periods + 1);
  int first = 0;

  for (int p = 0; p < load->n_periods; p++)
    {
      edges[p + 1] = gantry_timeline_worked (timeline, load->edges[p + 1]);
      row->cells[p].capacity = edges[p + 1] - edges[p];
    }
  row->total.capacity = gantry_timeline_worked (timeline, last_end);

  for (int i = plan->sequence_start[row->machine]; i < plan->sequence_start[row->machine + 1]; i++)
    {
      const GantrySlot *slot = &plan->slots[plan->sequence[i]];
      GantryMinutes start = gantry_timeline_worked (timeline, slot->start);
      GantryMinutes end = gantry_timeline_worked (timeline, slot->end);
      GantryMinutes setup_start =
          slot->setup > 0 ? gantry_timeline_worked (timeline, slot->setup_start) : start;

      if (plan->loads[plan->sequence[i]] != plan->sequence[i])
        continue;
      row->total.work += end - start;
      row->total.setup += slot->setup;
      while (first < load->n_periods && edges[first + 1] <= setup_start)
        first++;
      for (int p = first; p < load->n_periods && edges[p] < end; p++)
        {
          row->cells[p].setup += overlap (setup_start, setup_start + slot->setup, &edges[p]);
          row->cells[p].work += overlap (start, end, &edges[p]);
        }
    }
}

/* Adds an @amount throughout @span to @sums: one for each period, and last the total up to
 * @last_end. */
static void
spread_over (const GantryLoad *load, GantrySpan span, GantryDecimal amount, GantryMinutes last_end,
             double *sums)
{
  double count = (double) MAX (amount, 0) / GANTRY_DECIMAL_ONE;

  for (int p = 0; p < load->n_periods && load->edges[p] < span.end; p++)
    sums[p] += count * (double) overlap (span.start, span.end, &load->edges[p]);
  sums[load->n_periods] +=
      count * (double) overlap (span.start, span.end, (GantryMinutes[]){ 0, last_end });
}

static void
add_resource (GantryLoad *load, const GantryPlan *plan, int index, GantryMinutes last_end)
{
  const GantryProblemResource *resource = &plan->problem->resources[index];
  g_autoptr (GArray) uses = gantry_plan_list_uses (plan, index);
  int n = load->n_periods + 1;
  g_autofree double *capacity = g_new0 (double, 3 * n);
  double *work = capacity + n, *setup = work + n;

  if (uses->len == 0)
    return;

  GantryLoadRow *row = &load->rows[add_row (load, resource->id, GANTRY_NO_MACHINE, -1)];

  row->resource = index;
  for (int i = 0; i < resource->n_counts && resource->counts[i].time < load->edges[n - 1]; i++)
    spread_over (load,
                 (GantrySpan){ resource->counts[i].time, i + 1 < resource->n_counts
                                                             ? resource->counts[i + 1].time
                                                             : GANTRY_NEVER },
                 resource->counts[i].amount, last_end, capacity);
  for (guint i = 0; i < uses->len; i++)
    {
      const GantryUse *use = &g_array_index (uses, GantryUse, i);

      spread_over (load, use->span, use->amount, last_end, use->for_setup ? setup : work);
    }
  for (int p = 0; p < n; p++)
    *(p < n - 1 ? &row->cells[p] : &row->total) =
        (GantryLoadCell){ (GantryMinutes) MAX (capacity[p], work[p] + setup[p]),
                          (GantryMinutes) work[p], (GantryMinutes) setup[p] };
}

static void
add_cell (GantryLoadCell *sum, const GantryLoadCell *cell)
{
  sum->capacity += cell->capacity;
  sum->work += cell->work;
  sum->setup += cell->setup;
}

static void
add_to_group (GantryLoad *load, const GantryLoadRow *row)
{
  GantryLoadRow *group = &load->rows[row->group];

  add_cell (&group->total, &row->total);
  for (int p = 0; p < load->n_periods; p++)
    add_cell (&group->cells[p], &row->cells[p]);
}

GantryLoad *
gantry_load_new (const GantryPlan *plan, GantryLoadPeriod period)
{
  GantryLoad *load = g_new0 (GantryLoad, 1);
  GantryMinutes last_end = find_last_end (plan);
  double busiest = 0;

  lay_out_periods (load, plan->problem->clock, period, last_end);
  lay_out_rows (load, plan->problem);
  for (int r = 0; r < plan->problem->n_resources; r++)
    add_resource (load, plan, r, last_end);
  load->bottleneck = -1;

  for (int r = 0; r < load->n_rows; r++)
    {
      GantryLoadRow *row = &load->rows[r];

      if (row->machine != GANTRY_NO_MACHINE)
        measure_machine (load, row, plan, last_end);
      else if (row->resource < 0)
        continue;
      if (row->group >= 0)
        add_to_group (load, row);
      if (gantry_load_cell_use (&row->total) > busiest)
        {
          busiest = gantry_load_cell_use (&row->total);
          load->bottleneck = r;
        }
    }
  return load;
}

void
gantry_load_free (GantryLoad *load)
{
  for (int r = 0; r < load->n_rows; r++)
    g_free (load->rows[r].cells);
  g_free (load->rows);
  g_free (load->edges);
  g_free (load);
}
