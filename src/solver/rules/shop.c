#include "solver/rules/shop.h"

#include <math.h>

/* Due dates and pins reach back along routings and links, so this goes from the last job. */
static void
look_ahead (GantryShop *shop, int j)
{
  const GantryProblem *problem = shop->problem;
  const GantryProblemJob *job = &problem->jobs[j];
  GantryMinutes due = job->due, deadline = GANTRY_NEVER, remaining = 0;

  for (int i = 0; i < job->n_followers; i++)
    {
      const GantryProblemJob *follower = &problem->jobs[job->followers[i]];
      GantryMinutes its_due = shop->jobs[job->followers[i]].due;

      if (follower->first_open == follower->end)
        continue;
      if (its_due != GANTRY_NO_DUE)
        due = MIN (due, its_due - shop->operations[follower->first_open].remaining);
      deadline = MIN (deadline, shop->operations[follower->first_open].pin_deadline);
    }

  for (int o = job->end - 1; o >= job->first; o--)
    {
      const GantryOperation *operation = &problem->operations[o];
      GantryMinutes length = operation->least_work + operation->wait;

      remaining += length;
      if (deadline != GANTRY_NEVER)
        deadline -= length;
      if (operation->pin_start != GANTRY_NO_PIN)
        deadline = MIN (deadline, operation->pin_start);
      shop->operations[o] =
          (GantryShopOperation){ remaining, deadline, operation->options, operation->n_options };
      if (operation->n_options == 0 && !gantry_problem_is_basic (problem))
        shop->operations[o] =
            (GantryShopOperation){ remaining, deadline, &operation->only_option, 1 };
      if (o == job->first_open && o > job->first && operation[-1].max_wait != GANTRY_NEVER)
        shop->operations[o].pin_deadline =
            MIN (deadline, operation[-1].record.end + operation[-1].max_wait);
    }
  shop->jobs[j] = (GantryShopJob){ due, remaining };
}

static int
compare_pins (gconstpointer a, gconstpointer b, gpointer operations)
{
  const GantryOperation *x = (const GantryOperation *) operations + *(const int *) a;
  const GantryOperation *y = (const GantryOperation *) operations + *(const int *) b;

  if (x->pin_start != y->pin_start)
    return x->pin_start < y->pin_start ? -1 : 1;
  return x->n_options - y->n_options;
}

/* The machine that is free soonest after the pin, given when each one's earlier bookings end. */
static const GantryOption *
book (const GantryProblem *problem, const GantryOperation *operation, GantryMinutes *free)
{
  const GantryOption *best = operation->options;
  GantryMinutes best_start = GANTRY_NEVER;

  for (int i = 0; i < operation->n_options; i++)
    {
      const GantryOption *option = &operation->options[i];
      GantryMinutes start =
          gantry_timeline_next_open (problem->machines[option->machine].timeline,
                                     MAX (free[option->machine], operation->pin_start));

      if (start < best_start || (start == best_start && option->work < best->work))
        {
          best = option;
          best_start = start;
        }
    }
  free[best->machine] =
      gantry_timeline_finish (problem->machines[best->machine].timeline, best_start, best->work);
  return best;
}

static void
list_bookings (GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;
  g_autofree GantryMinutes *free = g_new0 (GantryMinutes, problem->n_machines + 1);
  g_autofree int *pinned = g_new (int, problem->n_operations + 1);
  int n = 0;

  for (int m = 0; m < problem->n_machines; m++)
    free[m] = problem->machines[m].free;
  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].pin_start != GANTRY_NO_PIN && problem->operations[o].n_options > 0)
      pinned[n++] = o;
  g_qsort_with_data (pinned, n, sizeof (int), compare_pins, problem->operations);

  shop->bookings = g_new (int, n);
  shop->booking_start = g_new0 (int, problem->n_machines + 1);
  for (int i = 0; i < n; i++)
    {
      GantryShopOperation *operation = &shop->operations[pinned[i]];

      operation->options = book (problem, &problem->operations[pinned[i]], free);
      operation->n_options = 1;
      shop->booking_start[operation->options->machine]++;
    }

  for (int m = 0; m < problem->n_machines; m++)
    shop->booking_start[m + 1] += shop->booking_start[m];
  for (int i = n; i-- > 0;)
    shop->bookings[--shop->booking_start[shop->operations[pinned[i]].options->machine]] = pinned[i];
}

/* Between the operations that could follow each other on a machine, sampled in the list's order. */
static void
average_work_and_setups (GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;
  g_autofree int *families = g_new (int, problem->n_machines + 1);
  double work = 0, setups = 0;
  int n_works = 0, n_setups = 0;

  for (int m = 0; m < problem->n_machines; m++)
    families[m] = problem->machines[m].family;

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      for (int i = 0; operation->state == GANTRY_STATE_OPEN && i < operation->n_options; i++)
        {
          int m = operation->options[i].machine;

          work += (double) operation->options[i].work;
          n_works++;
          setups +=
              (double) gantry_machine_setup (&problem->machines[m], families[m], operation->family);
          n_setups += problem->machines[m].setups != NULL;
          families[m] = operation->family;
        }
    }
  for (int o = 0; n_works == 0 && o < problem->n_operations; o++)
    work += (double) problem->operations[o].lead / problem->n_operations;
  shop->mean_work = work / MAX (n_works, 1);
  shop->mean_setup = setups / MAX (n_setups, 1);
}

/* The rule was made for one machine, so it is scaled for an average one. */
static void
scale_atcs (GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;
  double sum = 0, earliest = INFINITY, latest = -INFINITY;
  int n = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    if (shop->jobs[j].due != GANTRY_NO_DUE)
      {
        double due = (double) shop->jobs[j].due;

        sum += due;
        earliest = fmin (earliest, due);
        latest = fmax (latest, due);
        n++;
      }

  average_work_and_setups (shop);
  shop->scale =
      gantry_atcs_scale (MAX (problem->n_open / MAX (problem->n_machines, 1), 1), shop->mean_work,
                         shop->mean_setup, sum / MAX (n, 1), n > 0 ? latest - earliest : 0);
}

GantryShop *
gantry_shop_new (const GantryProblem *problem)
{
  GantryShop *shop = g_new0 (GantryShop, 1);

  shop->problem = problem;
  shop->operations = g_new0 (GantryShopOperation, problem->n_operations + 1);
  shop->jobs = g_new0 (GantryShopJob, problem->n_jobs + 1);
  for (int i = problem->n_jobs; i-- > 0;)
    look_ahead (shop, problem->job_order[i]);
  list_bookings (shop);
  scale_atcs (shop);
  return shop;
}

void
gantry_shop_free (GantryShop *shop)
{
  g_free (shop->operations);
  g_free (shop->jobs);
  g_free (shop->bookings);
  g_free (shop->booking_start);
  g_free (shop);
}
