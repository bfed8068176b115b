#include "solver/risk/scenarios.h"

#include <math.h>
#include <string.h>

#include "model/plan/timing.h"

#define MOST_LANES 64
#define FEW_LANES 16
#define TIMETABLE_LANES 8

/* With more operations than this, more moves are worth more than more scenarios. */
#define MOST_WIDE_OPERATIONS 600

/* These keep a lane's sums within 32 bits. */
#define LONGEST_PLAN 10000000
#define GREATEST_FACTOR 50.0
#define LATEST (1 << 30)

#define CONFLICT_COST 1e15

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
#define VECTORISED __attribute__ ((target_clones ("avx2", "default")))
#else
#define VECTORISED
#endif

typedef gint32 Lanes[MOST_LANES];

struct _GantryScenarios
{
  const GantryProblem *problem;
  GantryObjective objective;
  int n_lanes;
  float (*normals)[MOST_LANES]; /* For each operation, as are the next five. */
  float (*factors)[MOST_LANES];
  double *spreads; /* What its factors are for; negative before they are made. */
  Lanes *kept;     /* Its ends. */
  Lanes *tried;
  gint32 **ends;      /* One of those two. */
  gboolean *conflict; /* Twice: as kept, and as tried. */
  int *lasts;         /* For each machine. */

  GantryTimetable *timetable; /* NULL where lanes do. */
  double *stretch;
};

static gboolean
fits_lanes (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;

  for (int o = 0; o < problem->n_operations; o++)
    for (int i = 0; i < problem->operations[o].n_options; i++)
      if (problem->operations[o].options[i].work > LONGEST_PLAN)
        return FALSE;
  return gantry_problem_is_basic (problem) && plan->costs[GANTRY_OBJECTIVE_MAKESPAN] < LONGEST_PLAN;
}

GantryScenarios *
gantry_scenarios_new (const GantryPlan *plan, GantryObjective objective)
{
  const GantryProblem *problem = plan->problem;
  GantryScenarios *self = g_new0 (GantryScenarios, 1);
  gsize n = problem->n_operations + 1;

  self->problem = problem;
  self->objective = objective;
  self->n_lanes = problem->n_open <= MOST_WIDE_OPERATIONS ? MOST_LANES : FEW_LANES;
  self->normals = g_malloc0_n (n, sizeof *self->normals);
  self->factors = g_malloc0_n (n, sizeof *self->factors);
  self->spreads = g_new0 (double, n);
  if (!fits_lanes (plan))
    {
      self->n_lanes = TIMETABLE_LANES;
      self->timetable = gantry_timetable_new (problem);
      self->stretch = g_new0 (double, n);
      return self;
    }
  self->kept = g_new0 (Lanes, n);
  self->tried = g_new0 (Lanes, n);
  self->ends = g_new0 (gint32 *, n);
  self->conflict = g_new0 (gboolean, 2 * n);
  self->lasts = g_new (int, problem->n_machines + 1);
  return self;
}

void
gantry_scenarios_free (GantryScenarios *self)
{
  g_clear_pointer (&self->timetable, gantry_timetable_free);
  g_free (self->normals);
  g_free (self->factors);
  g_free (self->spreads);
  g_free (self->kept);
  g_free (self->tried);
  g_free (self->ends);
  g_free (self->conflict);
  g_free (self->lasts);
  g_free (self->stretch);
  g_free (self);
}

/* In antithetic pairs, so that a few lanes are not all slow or all quick for one operation. */
void
gantry_scenarios_draw (GantryScenarios *self, GantryRandom *random)
{
  for (int o = 0; o < self->problem->n_operations; o++)
    {
      self->spreads[o] = -1;
      for (int lane = 0; lane < self->n_lanes; lane += 2)
        {
          self->normals[o][lane] = (float) gantry_draw_normal (random);
          self->normals[o][lane + 1] = -self->normals[o][lane];
        }
    }
}

static const float *
get_factors (GantryScenarios *self, int operation, double spread)
{
  float *factors = self->factors[operation];

  for (int lane = 0; self->spreads[operation] != spread && lane < self->n_lanes; lane++)
    factors[lane] =
        lane == 0 ? 1
                  : (float) fmin (gantry_spread_get_factor (spread, self->normals[operation][lane]),
                                  GREATEST_FACTOR);
  self->spreads[operation] = spread;
  return factors;
}

static double
try_in_timetable (GantryScenarios *self, const int *order, const int *machines)
{
  const GantryProblem *problem = self->problem;
  double sum = 0;

  for (int lane = 0; lane < self->n_lanes; lane++)
    {
      GantryList list = { order, machines, .stretch = lane > 0 ? self->stretch : NULL };

      for (int i = 0; i < problem->n_open; i++)
        {
          int o = order[i];
          const GantryOption *option =
              gantry_operation_find_option (&problem->operations[o], machines[o]);

          self->stretch[o] = get_factors (self, o, option->mode->spread)[lane];
        }
      if (!gantry_timetable_place_list (self->timetable, &list))
        return INFINITY;
      sum += (double) gantry_timetable_cost (self->timetable, self->objective) / self->n_lanes;
      sum += lane == 0 ? CONFLICT_COST * self->timetable->n_conflicts : 0;
    }
  return sum;
}

static inline void
fill (gint32 *lanes, int n, GantryMinutes time)
{
  gint32 value = (gint32) CLAMP (time, -LATEST, LATEST);

  for (int lane = 0; lane < n; lane++)
    lanes[lane] = value;
}

static inline void
wait_for (gint32 *restrict lanes, int n, const gint32 *restrict ends, GantryMinutes lag)
{
  gint32 delay = (gint32) MIN (lag, LONGEST_PLAN);

  for (int lane = 0; lane < n; lane++)
    lanes[lane] = MAX (lanes[lane], ends[lane] + delay);
}

static inline void
find_ready (const GantryScenarios *self, int o, int n, gint32 *ready)
{
  const GantryProblem *problem = self->problem;
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];

  fill (ready, n, MAX (job->ready, operation->pin_start));
  if (o > job->first_open)
    wait_for (ready, n, self->ends[o - 1], operation[-1].wait);
  for (int i = 0; o == job->first_open && i < job->n_after; i++)
    {
      const GantryProblemJob *before = &problem->jobs[job->after[i]];
      Lanes recorded;

      fill (recorded, n, before->first_open < before->end ? before->recorded_end : before->ready);
      wait_for (ready, n, recorded, 0);
      if (before->first_open < before->end)
        wait_for (ready, n, self->ends[before->end - 1], problem->operations[before->end - 1].wait);
    }
}

/* The arithmetic of gantry_place(). Returns the nominal start. */
static inline GantryMinutes
time_lanes (const GantryTimeline *timeline, int n, const gint32 *free, GantryMinutes setup,
            gint32 *restrict starts, const gint32 *restrict works, gint32 *restrict ends)
{
  if (timeline == NULL || timeline->always)
    {
      wait_for (starts, n, free, setup);
      for (int lane = 0; lane < n; lane++)
        ends[lane] = MIN (starts[lane] + works[lane], LATEST);
      return starts[0];
    }
  for (int lane = 0; lane < n; lane++)
    {
      GantryMinutes start =
          gantry_earliest_start (timeline, free[lane], setup, starts[lane], works[lane]);

      starts[lane] = (gint32) MIN (start, LATEST);
      ends[lane] = (gint32) MIN (gantry_timeline_finish (timeline, start, works[lane]), LATEST);
    }
  return starts[0];
}

/* Returns the setup time of the whole list. */
VECTORISED static GantryMinutes
time_list (GantryScenarios *self, const int *order, const int *machines, int from)
{
  const GantryProblem *problem = self->problem;
  int n = self->n_lanes & ~7;
  GantryMinutes setup_time = 0;

  g_assert (n > 0);
  for (int i = 0; i < problem->n_open; i++)
    {
      int o = order[i];
      const GantryOperation *operation = &problem->operations[o];
      const GantryOption *option = gantry_operation_find_option (operation, machines[o]);
      const GantryProblemMachine *machine =
          machines[o] >= 0 ? &problem->machines[machines[o]] : NULL;
      int last = machine != NULL ? self->lasts[machines[o]] : -1;
      GantryMinutes setup = 0;

      if (machine != NULL)
        {
          setup =
              gantry_option_setup (problem, operation, option,
                                   last >= 0 ? problem->operations[last].family : machine->family);
          self->lasts[machines[o]] = o;
        }
      setup_time += setup;
      self->ends[o] = i < from ? self->kept[o] : self->tried[o];
      self->conflict[2 * o + 1] = self->conflict[2 * o];
      if (i < from)
        continue;

      const float *factors = get_factors (self, o, option->mode->spread);
      float work = (float) option->work;
      Lanes starts, works, idle;

      for (int lane = 0; lane < n; lane++)
        works[lane] = (gint32) (work * factors[lane] + 0.5F);
      if (last < 0)
        fill (idle, n, machine != NULL ? machine->free : 0);
      find_ready (self, o, n, starts);
      self->conflict[2 * o + 1] =
          gantry_misses_pin (operation, time_lanes (machine != NULL ? machine->timeline : NULL, n,
                                                    last >= 0 ? self->ends[last] : idle, setup,
                                                    starts, works, self->tried[o]));
    }
  return setup_time;
}

/* Jobs with nothing open cost the same in every plan, and are left out. */
static double
find_mean_cost (const GantryScenarios *self)
{
  const GantryProblem *problem = self->problem;
  gboolean is_maximum = gantry_objective_is_maximum (self->objective);
  GantryCost costs[MOST_LANES];
  double sum = 0;

  for (int lane = 0; lane < MOST_LANES; lane++)
    costs[lane] = is_maximum ? -LATEST : 0;
  for (const GantryProblemJob *job = problem->jobs; job < problem->jobs + problem->n_jobs; job++)
    for (int lane = 0; job->first_open < job->end && lane < self->n_lanes; lane++)
      {
        GantryCost cost =
            gantry_job_cost (job, self->objective,
                             gantry_job_completion (problem, job, self->ends[job->end - 1][lane]));

        costs[lane] = is_maximum ? MAX (costs[lane], cost) : costs[lane] + cost;
      }
  for (int lane = 0; lane < self->n_lanes; lane++)
    sum += (double) costs[lane];
  return sum / self->n_lanes;
}

double
gantry_scenarios_try (GantryScenarios *self, const int *order, const int *machines, int from,
                      gint64 *work)
{
  const GantryProblem *problem = self->problem;

  if (self->timetable != NULL)
    {
      *work += (gint64) 4 * self->n_lanes * problem->n_open;
      return try_in_timetable (self, order, machines);
    }

  memset (self->lasts, -1, problem->n_machines * sizeof *self->lasts);

  GantryMinutes setup_time = time_list (self, order, machines, from);
  double cost =
      self->objective == GANTRY_OBJECTIVE_SETUP_TIME ? (double) setup_time : find_mean_cost (self);

  for (int i = 0; (problem->features & GANTRY_FEATURE_TIME_PINS) && i < problem->n_open; i++)
    cost += CONFLICT_COST * self->conflict[2 * order[i] + 1];
  *work += (gint64) (problem->features & GANTRY_FEATURE_CLOSED_TIME ? self->n_lanes : 2)
           * (problem->n_open - from);
  return cost;
}

void
gantry_scenarios_keep (GantryScenarios *self, const int *order, int from)
{
  for (int i = from; self->timetable == NULL && i < self->problem->n_open; i++)
    {
      int o = order[i];

      memcpy (self->kept[o], self->tried[o], self->n_lanes * sizeof (gint32));
      self->conflict[2 * o] = self->conflict[2 * o + 1];
    }
}
