/* A problem's materials: what comes, what is taken, and whether the one covers the other. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/building/builder.h"
#include "model/wording.h"

#define JOBS_NAMED 5

static GantryDecimal
add (GantryDecimal a, GantryDecimal b)
{
  return MIN (a + b, GANTRY_DECIMAL_HUGE);
}

static int
compare_portions (gconstpointer a, gconstpointer b)
{
  return ((const GantryPortion *) a)->material - ((const GantryPortion *) b)->material;
}

void
gantry_builder_read_takes (GantryBuilder *builder, GantryOperation *operation,
                           const GantryStep *step)
{
  const GantryJob *job =
      gantry_project_job (builder->project, builder->problem->jobs[operation->job].row);

  if (step->takes->len + job->takes->len == 0)
    return;

  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (GantryPortion));

  for (guint i = 0; i < step->takes->len + job->takes->len; i++)
    {
      gboolean own = i >= step->takes->len;
      const GantryTake *take = own ? &g_array_index (job->takes, GantryTake, i - step->takes->len)
                                   : &g_array_index (step->takes, GantryTake, i);

      if (own && take->step != operation->step)
        continue;

      GantryPortion portion = { gantry_builder_find (builder, GANTRY_ROW_MATERIAL, take->material),
                                gantry_decimal_scale (take->fixed, take->each, job->quantity) };

      if (portion.amount > 0)
        g_array_append_val (all, portion);
    }
  g_array_sort (all, compare_portions);

  GantryPortion *takes = gantry_builder_new0 (builder, GantryPortion, all->len);

  operation->takes = takes;
  for (guint i = 0; i < all->len; i++)
    {
      GantryPortion portion = g_array_index (all, GantryPortion, i);

      if (operation->n_takes == 0 || takes[operation->n_takes - 1].material != portion.material)
        takes[operation->n_takes++].material = portion.material;
      takes[operation->n_takes - 1].amount =
          add (takes[operation->n_takes - 1].amount, portion.amount);
    }
}

static int
compare_movements (gconstpointer a, gconstpointer b)
{
  GantryMinutes x = ((const GantryMovement *) a)->time, y = ((const GantryMovement *) b)->time;

  return (x > y) - (x < y);
}

static void
read_arrivals (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  g_autofree GArray **arrivals = g_new0 (GArray *, problem->n_materials + 1);

  for (int i = 0; i < problem->n_materials; i++)
    {
      const GantryMaterial *row = gantry_project_material (builder->project, i);

      problem->materials[i].id = row->row.id;
      problem->materials[i].lead = row->lead != GANTRY_NOT_GIVEN ? row->lead : GANTRY_NEVER;
      arrivals[i] = g_array_new (FALSE, FALSE, sizeof (GantryMovement));
      g_array_append_vals (arrivals[i], &(GantryMovement){ 0, row->stock, -1 }, 1);
      for (guint k = 0; k < row->deliveries->len; k++)
        {
          const GantryDelivery *delivery = &g_array_index (row->deliveries, GantryDelivery, k);
          GantryMinutes at =
              gantry_clock_to_minutes (problem->clock, delivery->at, GANTRY_DAY_START);

          g_array_append_vals (arrivals[i],
                               &(GantryMovement){ MAX (at, 0), delivery->quantity, -1 }, 1);
        }
    }

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];
      GantryMovement made = { MAX (job->recorded_end, 0), job->quantity, job->end - 1 };

      if (job->makes != GANTRY_NO_MATERIAL && job->first_open < job->end)
        problem->materials[job->makes].is_made = TRUE;
      if (job->makes != GANTRY_NO_MATERIAL && job->first_open == job->end
          && (made.time > 0 || problem->operations[made.operation].state != GANTRY_STATE_DONE))
        g_array_append_val (arrivals[job->makes], made);
    }

  for (int i = 0; i < problem->n_materials; i++)
    {
      g_array_sort (arrivals[i], compare_movements);
      problem->materials[i].n_arrivals = (int) arrivals[i]->len;
      problem->materials[i].arrivals =
          gantry_builder_keep (builder, g_array_free (arrivals[i], FALSE));
    }
}

static GantryDecimal
sum_takes (const GantryProblem *problem, int job, int material)
{
  GantryDecimal sum = 0;

  for (int o = problem->jobs[job].first_open; o < problem->jobs[job].end; o++)
    for (int i = 0; i < problem->operations[o].n_takes; i++)
      if (problem->operations[o].takes[i].material == material)
        sum = add (sum, problem->operations[o].takes[i].amount);
  return sum;
}

/* The first few of the jobs that take @material, without those that are @left_out. */
static char *
name_takers (const GantryProblem *problem, int material, const gboolean *left_out)
{
  GString *names = g_string_new (NULL);
  int n = 0;

  for (int j = 0; j < problem->n_jobs && n <= JOBS_NAMED; j++)
    if ((left_out == NULL || !left_out[j]) && sum_takes (problem, j, material) > 0)
      {
        g_string_append (names, n > 0 ? ", " : "");
        g_string_append (names, n++ < JOBS_NAMED ? problem->jobs[j].id : "…");
      }
  return g_string_free (names, FALSE);
}

/* The totals of a material. */
typedef struct
{
  GantryDecimal given; /* Whatever the plan. */
  GantryDecimal made;
  GantryDecimal taken;
} Balance;

static Balance *
add_up (const GantryProblem *problem)
{
  Balance *balances = g_new0 (Balance, problem->n_materials + 1);

  for (int i = 0; i < problem->n_materials; i++)
    for (int k = 0; k < problem->materials[i].n_arrivals; k++)
      balances[i].given = add (balances[i].given, problem->materials[i].arrivals[k].change);
  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      if (job->makes != GANTRY_NO_MATERIAL && job->first_open < job->end)
        balances[job->makes].made = add (balances[job->makes].made, job->quantity);
    }
  for (int o = 0; o < problem->n_operations; o++)
    for (int i = 0; i < problem->operations[o].n_takes; i++)
      {
        GantryPortion take = problem->operations[o].takes[i];

        balances[take.material].taken = add (balances[take.material].taken, take.amount);
      }
  return balances;
}

static gboolean
check_balances (GantryBuilder *builder, const Balance *balances)
{
  const GantryProblem *problem = builder->problem;
  guint n_faults = builder->faults->len;

  /* Naming the jobs takes a pass over all of them, so not every shortage of many is listed. */
  for (int i = 0; i < problem->n_materials && builder->faults->len < n_faults + 100; i++)
    {
      GantryDecimal supply = add (balances[i].given, balances[i].made);

      if (MAX (supply, balances[i].taken) == GANTRY_DECIMAL_HUGE)
        gantry_builder_report (
            builder, GANTRY_ROW_MATERIAL, i, GANTRY_FIELD_VALUE, -1, "stock",
            _ ("Its amounts are too large to add up. Count it in a larger unit."));
      else if (balances[i].taken > supply && problem->materials[i].lead == GANTRY_NEVER)
        {
          g_autofree char *amount = gantry_number_word (balances[i].taken - supply);
          g_autofree char *jobs = name_takers (problem, i, NULL);

          gantry_builder_report (
              builder, GANTRY_ROW_MATERIAL, i, GANTRY_FIELD_VALUE, -1, "stock",
              _ ("It is short by %s, for the jobs %s. Add stock, a delivery or a "
                 "job that makes it, or give it a lead time so that it can be bought."),
              amount, jobs);
        }
    }
  return builder->faults->len == n_faults;
}

/* The jobs without which some material would be short, with all that they come after. */
static gboolean *
find_makers (const GantryProblem *problem, const Balance *balances)
{
  gboolean *makers = g_new0 (gboolean, problem->n_jobs + 1);

  for (int i = problem->n_jobs; i-- > 0;)
    {
      int j = problem->job_order[i];
      const GantryProblemJob *job = &problem->jobs[j];

      makers[j] |= job->makes != GANTRY_NO_MATERIAL && job->first_open < job->end
                   && problem->materials[job->makes].lead == GANTRY_NEVER
                   && balances[job->makes].taken > balances[job->makes].given;
      for (int k = 0; makers[j] && k < job->n_after; k++)
        makers[job->after[k]] = TRUE;
    }
  return makers;
}

/* A material of which @stock has too little for the job, or -1. */
static int
find_lack (const GantryProblem *problem, int j, GantryDecimal *stock, gboolean take)
{
  const GantryProblemJob *job = &problem->jobs[j];
  int lack = -1;

  for (int sign = -1; sign <= (take ? -1 : 1); sign += 2)
    for (int o = job->first_open; o < job->end; o++)
      for (int i = 0; i < problem->operations[o].n_takes; i++)
        {
          GantryPortion portion = problem->operations[o].takes[i];

          stock[portion.material] += sign * portion.amount;
          if (stock[portion.material] < 0
              && problem->materials[portion.material].lead == GANTRY_NEVER)
            lack = portion.material;
        }
  return lack;
}

/* The state of the search for an order of the makers. */
typedef struct
{
  const GantryProblem *problem;
  GantryDecimal *stock;
  gboolean *listed;
  int *order;
  int n;
} Sorting;

static gboolean
is_free_to_go (const Sorting *sorting, int j)
{
  const GantryProblemJob *job = &sorting->problem->jobs[j];

  for (int k = 0; k < job->n_after; k++)
    if (!sorting->listed[job->after[k]])
      return FALSE;
  return !sorting->listed[j];
}

/* Lists each maker that has what it takes, and says whether there was one. */
static gboolean
list_supplied (Sorting *sorting, const gboolean *makers, gboolean backwards)
{
  const GantryProblem *problem = sorting->problem;
  int before = sorting->n;

  for (int i = 0; i < problem->n_jobs; i++)
    {
      int j = problem->job_order[backwards ? problem->n_jobs - 1 - i : i];
      const GantryProblemJob *job = &problem->jobs[j];

      if (!makers[j] || !is_free_to_go (sorting, j)
          || find_lack (problem, j, sorting->stock, FALSE) >= 0)
        continue;
      find_lack (problem, j, sorting->stock, TRUE);
      if (job->makes != GANTRY_NO_MATERIAL && job->first_open < job->end)
        sorting->stock[job->makes] += job->quantity;
      sorting->listed[j] = TRUE;
      sorting->order[sorting->n++] = j;
    }
  return sorting->n > before;
}

static void
report_circle (GantryBuilder *builder, const Sorting *sorting, const gboolean *makers)
{
  const GantryProblem *problem = builder->problem;
  g_autofree gboolean *left_out = g_new0 (gboolean, problem->n_jobs + 1);
  g_autoptr (GString) others = g_string_new (NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  int first = -1;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      int lack = makers[j] && is_free_to_go (sorting, j)
                     ? find_lack (problem, j, sorting->stock, FALSE)
                     : -1;

      left_out[j] = !makers[j] || sorting->listed[j];
      if (lack < 0 || g_hash_table_size (seen) == JOBS_NAMED
          || !g_hash_table_add (seen, &problem->materials[lack]))
        continue;
      g_string_append_printf (others, "%s%s", first >= 0 ? ", " : "", problem->materials[lack].id);
      first = first >= 0 ? first : lack;
    }

  g_autofree char *jobs = name_takers (problem, first, left_out);

  gantry_builder_report (builder, GANTRY_ROW_MATERIAL, first, GANTRY_FIELD_VALUE, -1, "stock",
                         _ ("The jobs %s take it, but what would make it waits for them in turn. "
                            "Add stock or a delivery of one of these: %s."),
                         jobs, others->str);
}

/* Puts the makers first, each behind those that supply it. A maker that is listed too soon may take
 * what a later one needed to begin, so a second try goes from the other end. */
static void
order_makers (GantryBuilder *builder, const Balance *balances)
{
  GantryProblem *problem = builder->problem;
  g_autofree gboolean *makers = find_makers (problem, balances);
  g_autofree GantryDecimal *stock = g_new0 (GantryDecimal, problem->n_materials + 1);
  g_autofree gboolean *listed = g_new0 (gboolean, problem->n_jobs + 1);
  Sorting sorting = { problem, stock, listed, gantry_builder_new0 (builder, int, problem->n_jobs) };

  for (int j = 0; j < problem->n_jobs; j++)
    problem->n_makers += makers[j];
  for (int backwards = 0; backwards < 2 && sorting.n < problem->n_makers; backwards++)
    {
      while (sorting.n > 0)
        listed[sorting.order[--sorting.n]] = FALSE;
      for (int i = 0; i < problem->n_materials; i++)
        stock[i] = balances[i].given;
      while (list_supplied (&sorting, makers, backwards))
        continue;
    }
  if (sorting.n < problem->n_makers)
    {
      report_circle (builder, &sorting, makers);
      return;
    }
  for (int i = 0; i < problem->n_jobs; i++)
    if (!makers[problem->job_order[i]])
      sorting.order[sorting.n++] = problem->job_order[i];
  problem->job_order = sorting.order;
}

void
gantry_builder_read_materials (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;

  problem->n_materials = gantry_project_count (builder->project, GANTRY_ROW_MATERIAL);
  problem->materials = gantry_builder_new0 (builder, GantryProblemMaterial, problem->n_materials);
  if (problem->n_materials == 0)
    return;
  read_arrivals (builder);

  g_autofree Balance *balances = add_up (problem);

  if (check_balances (builder, balances))
    order_makers (builder, balances);
}
