#include "config.h"

#include "solver/single/search.h"

#include <string.h>

#include "solver/single/lower-bounds.h"

gboolean
gantry_single_search_fits (const GantryProblem *problem, const GantrySettings *settings,
                           GError **error)
{
  return gantry_single_fits_objective (problem, settings->objective, error);
}

GantrySingleSearch *
gantry_single_search_new (GantryRun *run)
{
  GantrySingleSearch *search = g_new0 (GantrySingleSearch, 1);
  GantrySingle *single =
      gantry_single_new (gantry_run_get_problem (run), gantry_run_get_settings (run)->objective);

  search->run = search->effort.run = run;
  search->single = single;
  search->rule = gantry_run_get_choice (run, "rule", gantry_single_default_rule (single));
  search->best = gantry_single_apply_rule (
      single, search->rule, gantry_run_get_real (run, "lookahead", 0), &search->effort);
  search->best_cost = gantry_single_cost (single, search->best);
  search->bound = gantry_single_quick_bound (single);
  gantry_single_search_publish (search);
  gantry_single_raise_bound (single, run, search->bound);
  return search;
}

void
gantry_single_search_finish (GantrySingleSearch *search)
{
  gantry_single_search_publish (search);
  gantry_single_free (search->single);
  g_free (search->best);
  g_free (search);
}

gboolean
gantry_single_search_consider (GantrySingleSearch *search, const int *sequence, GantryCost cost)
{
  if (cost >= search->best_cost)
    return FALSE;
  if (GANTRY_SELF_CHECK)
    g_assert_cmpint (cost, ==, gantry_single_cost (search->single, sequence));

  memcpy (search->best, sequence, search->single->n * sizeof (int));
  search->best_cost = cost;
  search->offered = FALSE;
  return TRUE;
}

void
gantry_single_search_publish (GantrySingleSearch *search)
{
  if (!search->offered)
    gantry_single_offer (search->single, search->run, search->best, NULL);
  search->offered = TRUE;
}

double
gantry_setting_interpolate (const GantrySetting *table, int n)
{
  while (table[1].n < n && table[2].n != 0)
    table++;
  return table[0].value
         + (table[1].value - table[0].value) * (n - table[0].n) / (table[1].n - table[0].n);
}
