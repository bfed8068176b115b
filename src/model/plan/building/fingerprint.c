/* A hash of all that a plan depends on, to tell whether a saved plan is still up to date. */

#include "model/plan/building/builder.h"

static void
mix (guint64 *hash, gint64 value)
{
  *hash = (*hash ^ (guint64) value) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) + 1;
  *hash ^= *hash >> 29;
}

#define mix_all(hash, ...)                                                                         \
  G_STMT_START                                                                                     \
  {                                                                                                \
    const gint64 values[] = { __VA_ARGS__ };                                                       \
                                                                                                   \
    for (gsize at = 0; at < G_N_ELEMENTS (values); at++)                                           \
      mix (hash, values[at]);                                                                      \
  }                                                                                                \
  G_STMT_END

static void
mix_timeline (guint64 *hash, const GantryTimeline *timeline)
{
  for (int i = 0; i < timeline->n_spans; i++)
    mix_all (hash, timeline->spans[i].start, timeline->spans[i].end);
}

static void
mix_setups (guint64 *hash, const GantrySetupMatrix *setups, int n_families)
{
  for (int t = 0; t < setups->n_tables; t++)
    {
      const GantryChangeTable *table = &setups->tables[t];

      mix (hash, table->default_time);
      for (int i = 0; i < table->n_changes; i++)
        mix_all (hash, table->changes[i].from, table->changes[i].to, table->changes[i].time);
      if (setups->n_tables > 1 || setups->n_traits > 1)
        mix_all (hash, table->trait, table->initial, setups->longest);
    }
  for (int i = 0; setups->n_traits > 1 && i < n_families * setups->n_traits; i++)
    mix (hash, setups->values[i]);
}

/* Machines share timelines and matrices, so each is hashed once. */
static void
mix_machines (guint64 *hash, const GantryProblem *problem)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (NULL, NULL, NULL, g_free);

  for (int m = 0; m < problem->n_machines; m++)
    {
      const GantryProblemMachine *machine = &problem->machines[m];
      gconstpointer parts[] = { machine->timeline, machine->setups };

      mix_all (hash, machine->family, machine->free);
      for (gsize i = 0; i < G_N_ELEMENTS (parts) && parts[i] != NULL; i++)
        {
          guint64 *part = g_hash_table_lookup (known, parts[i]);

          if (part == NULL)
            {
              part = g_new0 (guint64, 1);
              if (i == 0)
                mix_timeline (part, machine->timeline);
              else
                mix_setups (part, machine->setups, problem->n_families);
              g_hash_table_insert (known, (gpointer) parts[i], part);
            }
          mix (hash, (gint64) *part);
        }
    }
}

static void
mix_option (guint64 *hash, const GantryOption *option)
{
  const GantryMode *mode = option->mode;

  mix_all (hash, option->setup, mode->on.fixed, mode->on.each, mode->on.per, mode->efficiency);
  for (int i = 0; i < mode->n_demands; i++)
    mix_all (hash, mode->demands[i].resource, mode->demands[i].setup, mode->demands[i].run);
}

/* What a classic problem lacks. It is apart so that those keep the hash that files have saved. */
static void
mix_further_rules (guint64 *hash, const GantryProblem *problem)
{
  for (int m = 0; m < problem->n_machines; m++)
    mix (hash, problem->machines[m].capacity);
  for (int j = 0; j < problem->n_jobs; j++)
    mix_all (hash, problem->jobs[j].makes, problem->jobs[j].quantity);
  for (int r = 0; r < problem->n_resources; r++)
    for (int i = 0; i < problem->resources[r].n_counts; i++)
      mix_all (hash, problem->resources[r].is_tool, problem->resources[r].counts[i].time,
               problem->resources[r].counts[i].amount);
  for (int r = 0; r < problem->n_materials; r++)
    for (int i = 0; i < problem->materials[r].n_arrivals; i++)
      mix_all (hash, problem->materials[r].lead, problem->materials[r].arrivals[i].time,
               problem->materials[r].arrivals[i].change);

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      mix_all (hash, operation->max_wait, operation->transfer, operation->room,
               operation->unbroken);
      for (int i = 0; i < operation->n_takes; i++)
        mix_all (hash, operation->takes[i].material, operation->takes[i].amount);
      for (int i = 0; i < operation->n_options; i++)
        mix_option (hash, &operation->options[i]);
      if (operation->only_option.mode != NULL)
        mix_option (hash, &operation->only_option);
    }
}

guint64
gantry_problem_take_fingerprint (const GantryProblem *problem)
{
  guint64 hash = 0;

  mix_all (&hash, gantry_clock_get_epoch (problem->clock), problem->n_machines, problem->n_jobs);
  mix_machines (&hash, problem);

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      mix_all (&hash, job->end, job->release, job->ready, job->due, job->weight,
               job->earliness_weight, job->n_after);
      for (int i = 0; i < job->n_after; i++)
        mix (&hash, job->after[i]);
    }

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      mix_all (&hash, operation->family, operation->lead, operation->wait, operation->pin_start,
               operation->state, operation->record.machine, operation->record.end,
               operation->n_options);
      for (int i = 0; i < operation->n_options; i++)
        mix_all (&hash, operation->options[i].machine, operation->options[i].work);
    }
  if (problem->features & ~GANTRY_FEATURES_CLASSIC)
    mix_further_rules (&hash, problem);
  return hash;
}
