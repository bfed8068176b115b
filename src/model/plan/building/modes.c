/* The ways in which steps are done: what each needs, and when all of that is there. */

#include "config.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "model/plan/building/builder.h"
#include "model/wording.h"

static int
add_needs (const GantryBuilder *builder, const GArray *needs, GantryDemand *demands, int n)
{
  for (guint i = 0; i < needs->len; i++)
    {
      const GantryNeed *need = &g_array_index (needs, GantryNeed, i);
      int resource = gantry_builder_find (builder, GANTRY_ROW_RESOURCE, need->resource);
      gboolean is_tool = builder->problem->resources[resource].is_tool;
      int k = 0;

      if (need->amount == 0)
        continue;
      while (k < n && demands[k].resource != resource)
        k++;
      if (k == n)
        demands[n++] = (GantryDemand){ resource, is_tool, 0, 0 };
      demands[k].setup += is_tool || need->phase != GANTRY_NEED_RUN ? need->amount : 0;
      demands[k].run += is_tool || need->phase != GANTRY_NEED_SETUP ? need->amount : 0;
    }
  return n;
}

static int
compare_demands (const void *a, const void *b)
{
  return ((const GantryDemand *) a)->resource - ((const GantryDemand *) b)->resource;
}

static GantryDecimal
find_greatest_count (const GantryProblemResource *resource)
{
  GantryDecimal most = 0;

  for (int i = 0; i < resource->n_counts && resource->counts[i].time < resource->horizon; i++)
    most = MAX (most, resource->counts[i].amount);
  return most;
}

/* NULL when there is no such minute. */
static const GantryTimeline *
find_time (GantryBuilder *builder, const GantryMode *mode, const GantryTimeline *open,
           gboolean for_setup)
{
  gboolean narrowed = FALSE;

  for (int i = 0; i < mode->n_demands; i++)
    {
      const GantryDemand *demand = &mode->demands[i];
      const GantryProblemResource *resource = &builder->problem->resources[demand->resource];
      GantryDecimal amount = for_setup ? demand->setup : demand->run;

      if (amount > resource->counts[resource->n_counts - 1].amount)
        return NULL;
      if (amount > 0 && !demand->is_tool)
        {
          open = gantry_builder_get_crew_time (builder, open, demand->resource, amount);
          narrowed = TRUE;
        }
    }
  return narrowed && open->spans[0].start >= mode->horizon ? NULL : open;
}

void
gantry_builder_read_mode (GantryBuilder *builder, const GantryStep *step,
                          const GantryAlternative *on, GantryMode *mode)
{
  const GantryProblem *problem = builder->problem;
  int m = on != NULL ? gantry_builder_find (builder, GANTRY_ROW_MACHINE, on->machine) : -1;
  const GantryMachine *row = m >= 0 ? gantry_project_machine (builder->project, m) : NULL;
  const GantryTimeline *open = row != NULL ? problem->machines[m].timeline : builder->always;
  GantryDecimal spread = step->spread >= 0                 ? step->spread
                         : row != NULL && row->spread >= 0 ? row->spread
                                                           : builder->project->spread;
  GantryDemand demands[2 * GANTRY_MAX_NEEDS];
  int n = add_needs (builder, step->needs, demands, 0);

  n = row != NULL ? add_needs (builder, row->needs, demands, n) : n;
  qsort (demands, n, sizeof *demands, compare_demands);
  *mode = (GantryMode){
    .n_demands = n,
    .demands =
        n > 0 ? gantry_builder_keep (builder, g_memdup2 (demands, n * sizeof *demands)) : NULL,
    .on = on != NULL ? *on : (GantryAlternative){ 0 },
    .efficiency = row != NULL ? row->efficiency : GANTRY_DECIMAL_ONE,
    .horizon = row != NULL ? problem->machines[m].horizon : GANTRY_NEVER,
    .spread = (double) MAX (spread, 0) / GANTRY_DECIMAL_ONE,
  };
  for (int i = 0; i < n; i++)
    mode->horizon = MIN (mode->horizon, problem->resources[demands[i].resource].horizon);

  gboolean sets_up =
      row != NULL && (row->setups != NULL || row->changeovers->len > 0 || mode->on.setup > 0);

  mode->setup_time = sets_up ? find_time (builder, mode, open, TRUE) : open;
  mode->run_time = mode->setup_time != NULL ? find_time (builder, mode, open, FALSE) : NULL;
}

const GantryMode *
gantry_builder_get_modes (GantryBuilder *builder, int routing)
{
  const GArray *steps = gantry_project_routing (builder->project, routing)->steps;
  const GantryStep *step = (const GantryStep *) steps->data;
  gsize n = 0;

  if (builder->problem->modes[routing] != NULL)
    return builder->problem->modes[routing];
  for (guint k = 0; k < steps->len; k++)
    n += MAX (step[k].on->len, 1);

  GantryMode *mode = gantry_builder_keep (builder, g_new (GantryMode, n));

  builder->problem->modes[routing] = mode;
  for (guint k = 0; k < steps->len; k++)
    {
      if (step[k].on->len == 0)
        gantry_builder_read_mode (builder, &step[k], NULL, mode++);
      for (guint i = 0; i < step[k].on->len; i++)
        gantry_builder_read_mode (builder, &step[k],
                                  &g_array_index (step[k].on, GantryAlternative, i), mode++);
    }
  return builder->problem->modes[routing];
}

char *
gantry_builder_explain_mode (GantryBuilder *builder, const GantryMode *mode, int step)
{
  g_autoptr (GString) names = g_string_new (mode->on.machine);

  for (int i = 0; i < mode->n_demands; i++)
    {
      const GantryDemand *demand = &mode->demands[i];
      const GantryProblemResource *resource = &builder->problem->resources[demand->resource];
      GantryDecimal amount = mode->setup_time == NULL ? demand->setup : demand->run;
      GantryDecimal most = find_greatest_count (resource);

      if (amount > most)
        {
          g_autofree char *needed = gantry_number_word (amount);
          g_autofree char *there = gantry_number_word (most);

          return g_strdup_printf (_ ("Step %d needs %s of “%s”, which never counts more than %s. "
                                     "Raise its count, or lower the need."),
                                  step + 1, needed, resource->id, there);
        }
      if (amount > 0 && !demand->is_tool)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", resource->id);
    }
  return g_strdup_printf (_ ("Step %d needs these at once, but they never work at the same time: "
                             "%s. Give them a shift in common."),
                          step + 1, names->str);
}
