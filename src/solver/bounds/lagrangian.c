/* Machines may be overbooked, but each minute has a price, and the shop is credited with the price
 * of all its minutes (Hoitomt, Luh and Pattipati, 1993). Every job then decides alone when to
 * finish.
 *
 * Prices never rise with time. So for a given completion a job is cheapest with each step as late
 * as can be, and the later the completion, the cheaper its machine time. Setups between families,
 * links and all further rules are left out, which only lowers the bound. */

#include "solver/bounds/lagrangian.h"

#include <math.h>
#include <string.h>

#include "model/plan/alone.h"
#include "model/plan/timing.h"
#include "model/random.h"

#define N_PERIODS 96
#define N_SAMPLES 14    /* Completions that are tried for a job while prices are adjusted. */
#define N_REFINEMENTS 5 /* Halvings of the distance between two of them. */
#define PROOF_DEPTH 14  /* Halvings of a job's range of completions in the proof. */

/* The step shrinks by this factor after so many adjustments without a gain, until it is too small.
 */
#define SHRINKING 0.7
#define PATIENCE 10
#define LEAST_STEP 0.0002
#define TRIAL_ADJUSTMENTS 60
#define GROWTH 1.3
#define AVERAGING 0.1
#define SHARPNESS 12

typedef struct
{
  GantryMinutes first; /* The machine's worked minutes when it is first free. */
  double length;       /* Of a period, in worked minutes; 0 for a machine without prices. */
  double prices[N_PERIODS];
  double sums[N_PERIODS + 1]; /* The price of all time before each period. */
  double use[N_PERIODS];
  double direction[N_PERIODS];
  double best[N_PERIODS];
} Machine;

struct _GantryLagrangian
{
  const GantryProblem *problem;
  GantryObjective objective;
  double known;
  GantryRandom random;
  Machine *machines;
  GantryMinutes *earliest;
  GantryMinutes horizon; /* When all prices have ended. */

  double step;
  double unpriced;
  double best;
  int n_idle;
  int n_adjustments;
  gint64 work;
};

static void
lay_out_periods (GantryLagrangian *self)
{
  const GantryProblem *problem = self->problem;
  GantryMinutes last = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    last = MAX (last, self->earliest[j]);
  for (int o = 0; o < problem->n_operations; o++)
    for (int i = 0;
         problem->operations[o].state == GANTRY_STATE_OPEN && i < problem->operations[o].n_options;
         i++)
      {
        const GantryOption *option = &problem->operations[o].options[i];

        self->machines[option->machine].length +=
            (double) (option->work + option->setup) / problem->operations[o].n_options;
      }
  for (int m = 0; m < problem->n_machines; m++)
    {
      const GantryProblemMachine *data = &problem->machines[m];
      Machine *machine = &self->machines[m];
      double minutes =
          fmax (1.2 * machine->length, (double) gantry_timeline_worked (data->timeline, last));

      machine->first = gantry_timeline_worked (data->timeline, data->free);
      machine->length = data->capacity == 0 && machine->length > 0 ? ceil (minutes / N_PERIODS) : 0;
      self->horizon =
          MAX (self->horizon, gantry_timeline_finish (data->timeline, data->free,
                                                      (GantryMinutes) machine->length * N_PERIODS));
    }
}

GantryLagrangian *
gantry_lagrangian_new (const GantryProblem *problem, GantryObjective objective, GantryCost known)
{
  GantryLagrangian *self = g_new0 (GantryLagrangian, 1);

  *self = (GantryLagrangian){
    problem,
    objective,
    (double) known,
    gantry_random_new (0, 0),
    g_new0 (Machine, problem->n_machines + 1),
    gantry_problem_time_alone (problem, NULL, NULL),
    .step = 0.1,
    .best = -G_MAXDOUBLE,
  };
  lay_out_periods (self);
  return self;
}

void
gantry_lagrangian_free (GantryLagrangian *relaxation)
{
  g_free (relaxation->machines);
  g_free (relaxation->earliest);
  g_free (relaxation);
}

static inline double
price_until (const Machine *machine, double minutes)
{
  int period = (int) MIN (minutes / machine->length, N_PERIODS);

  if (period == N_PERIODS)
    return machine->sums[period];
  return machine->sums[period] + machine->prices[period] * (minutes - period * machine->length);
}

static void
book (Machine *machine, double from, double to, double share)
{
  for (int p = (int) MIN (from / machine->length, N_PERIODS);
       p < N_PERIODS && p * machine->length < to; p++)
    machine->use[p] +=
        share * (fmin (to, (p + 1) * machine->length) - fmax (from, p * machine->length));
}

/* What @option pays if it ends by @end; G_MAXFLOAT when it cannot. It books @share of itself. */
static inline double
price_option (GantryLagrangian *self, const GantryOption *option, GantryMinutes end, double share)
{
  Machine *machine = &self->machines[option->machine];
  double last =
      (double) (gantry_timeline_worked (self->problem->machines[option->machine].timeline, end)
                - machine->first);
  double first = last - (double) (option->work + option->setup);

  if (first < 0 || machine->length == 0)
    return first < 0 ? G_MAXFLOAT : 0;
  if (share > 0)
    book (machine, first, last, share);
  return price_until (machine, last) - price_until (machine, first);
}

/* Machines that cost nearly the same share the work. Were it all booked on the cheapest, no change
 * of one price would look like a gain. */
static void
book_operation (GantryLagrangian *self, const GantryOperation *operation, GantryMinutes end,
                double least)
{
  double sum = 0;

  for (int pass = 0; pass < 2; pass++)
    for (int i = 0; i < operation->n_options; i++)
      {
        double share = pow ((least + 1) / (price_option (self, &operation->options[i], end, 0) + 1),
                            SHARPNESS);

        if (pass == 0)
          sum += share;
        else
          price_option (self, &operation->options[i], end, share / sum);
      }
}

/* The least that @operation pays if it ends by @end, which then becomes its latest start. */
static double
price_operation (GantryLagrangian *self, const GantryOperation *operation, GantryMinutes *end,
                 gboolean books)
{
  GantryMinutes start = operation->n_options > 0 ? -GANTRY_NEVER : *end - operation->lead;
  double least = operation->n_options > 0 ? G_MAXFLOAT : 0;

  for (int i = 0; i < operation->n_options; i++)
    {
      const GantryOption *option = &operation->options[i];
      double price = price_option (self, option, *end, 0);
      GantryMinutes latest = gantry_latest_start (self->problem->machines[option->machine].timeline,
                                                  *end, option->work);

      start = MAX (start, latest);
      least = fmin (least, price);
    }
  if (books)
    book_operation (self, operation, *end, least);
  self->work += operation->n_options;
  *end = start;
  return least;
}

static double
price_job (GantryLagrangian *self, const GantryProblemJob *job, GantryMinutes completion,
           gboolean books)
{
  double price = 0;

  for (int o = job->end - 1; o >= job->first_open && price < G_MAXFLOAT; o--)
    {
      const GantryOperation *operation = &self->problem->operations[o];
      GantryMinutes end = completion - operation->wait;

      completion = end;
      price += price_operation (self, operation, &completion, books);

      /* A step that passes on lots need not be over before the next one is. */
      if (o > job->first_open && operation[-1].transfer > 0)
        completion = end;
    }
  return price;
}

static double
value_at (GantryLagrangian *self, const GantryProblemJob *job, GantryMinutes completion)
{
  return (double) gantry_job_cost (job, self->objective, completion)
         + price_job (self, job, completion, FALSE);
}

/* The completions among which the best lies. Beyond the last, all its steps are free of charge. */
static GantrySpan
find_range (const GantryLagrangian *self, int j)
{
  const GantryProblemJob *job = &self->problem->jobs[j];
  GantryMinutes first = self->objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME
                            ? self->earliest[j]
                            : MAX (self->earliest[j], job->due);

  return (GantrySpan){ first, MAX (first, self->horizon + self->earliest[j]) };
}

static gboolean
can_wait_for_ever (const GantryLagrangian *self, const GantryProblemJob *job)
{
  return gantry_job_cost (job, self->objective, GANTRY_NEVER / 4 / MAX (job->weight, 1)) == 0;
}

/* A good completion, by samples that lie elsewhere each time. It books the job there. */
static double
settle_job (GantryLagrangian *self, int j)
{
  const GantryProblemJob *job = &self->problem->jobs[j];
  GantrySpan range = find_range (self, j);
  double gap = (double) (range.end - range.start) / N_SAMPLES,
         offset = gantry_random_unit (&self->random);
  GantryMinutes best = range.start;
  double least = value_at (self, job, best);

  for (int i = 0; i < N_SAMPLES + 2 * N_REFINEMENTS; i++)
    {
      int k = i - N_SAMPLES;
      GantryMinutes time = k < 0 ? range.start + (GantryMinutes) ((i + offset) * gap)
                                 : best + (GantryMinutes) ldexp (k % 2 ? gap : -gap, -1 - k / 2);

      if (time <= range.start || (double) gantry_job_cost (job, self->objective, time) >= least)
        continue;

      double value = value_at (self, job, time);

      best = value < least ? time : best;
      least = fmin (least, value);
    }
  price_job (self, job, best, TRUE);
  return least;
}

/* Sets the sums, and returns the price of all time. */
static double
add_up_prices (GantryLagrangian *self)
{
  double total = 0;

  for (int m = 0; m < self->problem->n_machines; m++)
    {
      Machine *machine = &self->machines[m];

      for (int p = 0; p < N_PERIODS; p++)
        machine->sums[p + 1] = machine->sums[p] + machine->prices[p] * machine->length;
      memset (machine->use, 0, sizeof machine->use);
      total += machine->sums[N_PERIODS];
    }
  return total;
}

/* The nearest prices that never rise and are not negative, by pooling adjacent violators. */
static void
make_falling (double *prices)
{
  double sums[N_PERIODS];
  int sizes[N_PERIODS], n = 0;

  for (int p = 0; p < N_PERIODS; p++)
    {
      sums[n] = prices[p];
      for (sizes[n++] = 1; n > 1 && sums[n - 2] * sizes[n - 1] < sums[n - 1] * sizes[n - 2]; n--)
        {
          sums[n - 2] += sums[n - 1];
          sizes[n - 2] += sizes[n - 1];
        }
    }
  for (int i = 0, p = 0; i < n; i++)
    for (int k = 0; k < sizes[i]; k++)
      prices[p++] = fmax (sums[i] / sizes[i], 0);
}

/* The volume algorithm (Barahona and Anbil, 2000): a step from the best prices along the mean
 * overbooking. Only the part of it that the prices can follow counts towards its length. */
static void
adjust_prices (GantryLagrangian *self)
{
  double weight = fmax (AVERAGING, 1.0 / ++self->n_adjustments), norm = 0;

  for (int pass = 0; pass < 2; pass++)
    {
      double length = pass == 0 ? 1e-6 : self->step * (self->known - self->best) / fmax (norm, 1);

      for (int m = 0; m < self->problem->n_machines; m++)
        {
          Machine *machine = &self->machines[m];

          for (int p = 0; p < N_PERIODS; p++)
            {
              if (pass == 0)
                machine->direction[p] +=
                    weight * (machine->use[p] - machine->length - machine->direction[p]);
              machine->prices[p] = machine->best[p] + length * machine->direction[p];
            }
          make_falling (machine->prices);
          for (int p = 0; pass == 0 && p < N_PERIODS; p++)
            norm += pow ((machine->prices[p] - machine->best[p]) / length, 2);
        }
    }
}

gboolean
gantry_lagrangian_improve (GantryLagrangian *relaxation, gint64 *work)
{
  GantryLagrangian *self = relaxation;
  const GantryProblem *problem = self->problem;
  double value = -add_up_prices (self);

  self->work = (gint64) problem->n_machines * N_PERIODS / 2;
  for (int j = 0; j < problem->n_jobs; j++)
    if (problem->jobs[j].first_open == problem->jobs[j].end)
      value += (double) gantry_job_cost (&problem->jobs[j], self->objective, self->earliest[j]);
    else if (!can_wait_for_ever (self, &problem->jobs[j]))
      value += settle_job (self, j);

  self->step = value > self->best ? fmin (self->step * GROWTH, 2) : self->step;
  self->n_idle = value > self->best ? 0 : self->n_idle + 1;
  for (int m = 0; value > self->best && m < problem->n_machines; m++)
    memcpy (self->machines[m].best, self->machines[m].prices, sizeof self->machines[m].best);
  self->best = fmax (self->best, value);
  self->unpriced = self->n_adjustments == 0 ? value : self->unpriced;
  adjust_prices (self);
  for (; self->n_idle >= PATIENCE; self->n_idle -= PATIENCE)
    self->step *= SHRINKING;
  *work += self->work;

  /* Where no machine is short of time, no price ever gains. */
  gboolean has_prices = self->n_adjustments < TRIAL_ADJUSTMENTS || self->best > self->unpriced;

  return self->step > LEAST_STEP && self->best < self->known && has_prices;
}

/* Branch and bound: no completion in a range costs less than the first, or pays less than the last.
 */
static void
bound_range (GantryLagrangian *self, const GantryProblemJob *job, GantrySpan range,
             double last_price, int depth, double *least)
{
  double bound = (double) gantry_job_cost (job, self->objective, range.start) + last_price;
  GantryMinutes middle = range.start + (range.end - range.start) / 2;

  if (bound >= *least)
    return;
  if (depth == 0 || range.start == range.end)
    {
      *least = bound;
      return;
    }
  bound_range (self, job, (GantrySpan){ range.start, middle }, price_job (self, job, middle, FALSE),
               depth - 1, least);
  bound_range (self, job, (GantrySpan){ middle + 1, range.end }, last_price, depth - 1, least);
}

GantryCost
gantry_lagrangian_prove (GantryLagrangian *relaxation, gint64 *work)
{
  GantryLagrangian *self = relaxation;
  const GantryProblem *problem = self->problem;

  for (int m = 0; m < problem->n_machines; m++)
    memcpy (self->machines[m].prices, self->machines[m].best, sizeof self->machines[m].best);

  double credit = add_up_prices (self), sum = 0;

  self->work = 0;
  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      if (job->first_open == job->end)
        sum += (double) gantry_job_cost (job, self->objective, self->earliest[j]);
      if (job->first_open == job->end || can_wait_for_ever (self, job))
        continue;

      GantrySpan range = find_range (self, j);
      double least =
          fmin (settle_job (self, j), (double) gantry_job_cost (job, self->objective, range.end));

      bound_range (self, job, range, price_job (self, job, range.end, FALSE), PROOF_DEPTH, &least);
      sum += least;
    }
  *work += self->work;

  /* With room for the rounding of doubles. */
  return (GantryCost) ceil (sum - credit - 1e-9 * (fabs (sum) + credit) - 1e-6);
}
