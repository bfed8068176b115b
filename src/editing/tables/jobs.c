/* The table of jobs, with when each finishes in the plan. */

#include "config.h"

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/project/edits.h"
#include "model/wording.h"

#include <glib/gi18n.h>

static gboolean
write_routing (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
               GError **error)
{
  const char *routing = gantry_names_match_id (table->project, GANTRY_ROW_ROUTING, text);

  return gantry_project_reroute (table->project, record, routing, error);
}

static int
planned_job (const GantryDataTable *table, int record)
{
  return gantry_data_table_find_planned_job (table,
                                             gantry_project_job (table->project, record)->row.id);
}

static void
read_finish (const GantryDataTable *table, const GantryColumn *column, int record,
             GantryTableCell *cell)
{
  int job = planned_job (table, record);

  if (job >= 0)
    gantry_table_cell_set_time (cell, table->plan->problem->clock, table->plan->completions[job]);
  else if (table->plan != NULL && !table->stale && table->plan->problem->n_held > 0)
    cell->hint = g_strdup (_ ("On hold"));
}

static void
read_lateness (const GantryDataTable *table, const GantryColumn *column, int record,
               GantryTableCell *cell)
{
  int job = planned_job (table, record);

  if (job < 0 || table->plan->problem->jobs[job].due == GANTRY_NO_DUE)
    return;

  cell->value = gantry_plan_lateness (table->plan, job);
  cell->late = cell->value > 0;
  if (cell->late)
    {
      cell->text = gantry_span_word (table->clock, cell->value);
      cell->plain = g_strdup_printf ("%" G_GINT64_FORMAT, cell->value);
    }
  else
    cell->hint = g_strdup (_ ("On time"));
}

static gboolean
is_uncertain (const GantryDataTable *table)
{
  return table->plan != NULL && gantry_problem_is_uncertain (table->plan->problem);
}

static void
read_chance (const GantryDataTable *table, const GantryColumn *column, int record,
             GantryTableCell *cell)
{
  int job = planned_job (table, record);

  if (job < 0 || table->risk == NULL || table->risk->plan != table->plan
      || table->plan->problem->jobs[job].due == GANTRY_NO_DUE)
    return;

  cell->value = (gint64) (100 * table->risk->jobs[job].on_time);
  cell->late = table->risk->jobs[job].on_time < GANTRY_RISK_SAFE_CHANCE;
  cell->text = g_strdup_printf (_ ("%d%%"), (int) cell->value);
}

static void
read_links (const GantryDataTable *table, const GantryColumn *column, int record,
            GantryTableCell *cell)
{
  GArray *after = gantry_project_job (table->project, record)->after;
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < after->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "",
                            g_array_index (after, const char *, i));
  cell->text = g_string_free (text, after->len == 0);
}

static gboolean
write_links (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
             GError **error)
{
  g_autoptr (GPtrArray) ids = gantry_names_split (table->project, GANTRY_ROW_JOB, text);
  GantryJob *job = gantry_named_edit (table, record, 0);

  g_array_set_size (job->after, 0);
  g_array_append_vals (job->after, ids->pdata, ids->len);
  return TRUE;
}

static void
read_progress (const GantryDataTable *table, const GantryColumn *column, int record,
               GantryTableCell *cell)
{
  GArray *progress = gantry_project_job (table->project, record)->progress;
  int running = -1;

  for (guint i = 0; i < progress->len; i++)
    if (g_array_index (progress, GantryProgress, i).running)
      running = g_array_index (progress, GantryProgress, i).step;

  cell->value = 2 * progress->len - (running >= 0);
  if (running >= 0)
    cell->text = g_strdup_printf (_ ("Step %d running"), running + 1);
  else if (progress->len > 0)
    cell->text =
        g_strdup_printf (ngettext ("%u step done", "%u steps done", progress->len), progress->len);
}

static void
read_pins (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  gantry_table_cell_set_count (cell, (int) gantry_project_job (table->project, record)->pins->len);
}

static void
suggest_jobs (const GantryDataTable *table, GHashTable *choices)
{
  gantry_suggest_ids (table->project, GANTRY_ROW_JOB, choices);
}

static void
suggest_customers (const GantryDataTable *table, GHashTable *choices)
{
  for (int i = 0; i < gantry_project_count (table->project, GANTRY_ROW_JOB); i++)
    gantry_suggest_name (gantry_project_job (table->project, i)->customer, choices);
}

static const GantryColumn columns[] = {
  GANTRY_NAME_COLUMN (N_ ("Job"), 11),
  {
      .title = N_ ("Routing"),
      .description = N_ ("The steps that make it"),
      .width = 16,
      .offset = offsetof (GantryJob, routing),
      .refers = TRUE,
      .target = GANTRY_ROW_ROUTING,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_ROUTING),
      .write = write_routing,
  },
  {
      .title = N_ ("Quantity"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 7,
      .offset = offsetof (GantryJob, quantity),
      .preset = GANTRY_DECIMAL_ONE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_QUANTITY),
  },
  {
      .title = N_ ("Due"),
      .description = N_ ("A date alone means the end of that day. Try “fri”, “24 Mar 14:00” or "
                         "“+3d”."),
      .type = GANTRY_COLUMN_MOMENT,
      .width = 15,
      .offset = offsetof (GantryJob, due),
      .edge = GANTRY_DAY_END,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_DUE),
  },
  {
      .title = N_ ("Weight"),
      .description = N_ ("How much its lateness counts: 2 is twice as much as 1"),
      .type = GANTRY_COLUMN_WEIGHT,
      .width = 6,
      .offset = offsetof (GantryJob, weight),
      .preset = GANTRY_DECIMAL_ONE,
  },
  {
      .title = N_ ("Finishes"),
      .description = N_ ("When the plan completes it"),
      .type = GANTRY_COLUMN_MOMENT,
      .width = 15,
      .computed = TRUE,
      .from_plan = TRUE,
      .read = read_finish,
  },
  {
      .title = N_ ("Late"),
      .description = N_ ("How long after its due date the plan completes it"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 10,
      .computed = TRUE,
      .from_plan = TRUE,
      .read = read_lateness,
  },
  {
      .title = N_ ("Chance on Time"),
      .description = N_ ("How often it is on time when times vary by their spread"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 5,
      .computed = TRUE,
      .from_plan = TRUE,
      .is_used = is_uncertain,
      .read = read_chance,
  },
  {
      .title = N_ ("Customer"),
      .width = 16,
      .offset = offsetof (GantryJob, customer),
      .suggest = suggest_customers,
  },
  {
      .title = N_ ("Family"),
      .description = N_ ("Its colour, material or tooling. A change of family takes a setup."),
      .width = 9,
      .offset = offsetof (GantryJob, family),
      .suggest = gantry_family_suggest,
  },
  {
      .title = N_ ("Release"),
      .description = N_ ("Nothing of it starts before this"),
      .type = GANTRY_COLUMN_MOMENT,
      .width = 15,
      .offset = offsetof (GantryJob, release),
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_RELEASE),
  },
  {
      .title = N_ ("After"),
      .description = N_ ("Jobs that must be complete before it starts, with commas between them"),
      .width = 12,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_AFTER),
      .read = read_links,
      .write = write_links,
      .suggest = suggest_jobs,
  },
  {
      .title = N_ ("Earliness Weight"),
      .description = N_ ("How much finishing early counts against a just-in-time plan"),
      .type = GANTRY_COLUMN_WEIGHT,
      .width = 6,
      .offset = offsetof (GantryJob, earliness_weight),
  },
  {
      .title = N_ ("Progress"),
      .description = N_ ("Change it among the job’s steps"),
      .width = 13,
      .computed = TRUE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_PROGRESS) | GANTRY_FIELD_BIT (GANTRY_FIELD_MADE),
      .read = read_progress,
  },
  {
      .title = N_ ("Pins"),
      .description = N_ ("How many of its steps are pinned"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 4,
      .computed = TRUE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_PIN),
      .read = read_pins,
  },
};

const GantryTableClass gantry_jobs_class = GANTRY_NAMED_CLASS (GANTRY_ROW_JOB, columns);
