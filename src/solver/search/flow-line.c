/* Iterated greedy for makespan (Ruiz and Stutzle, 2007): a few jobs are taken out of one sequence
 * that all machines follow, and put back where they cost least. All places for a job are priced at
 * once (Taillard, 1990). Where no job may wait at all, each pair of neighbours has a fixed
 * distance, and a place is priced from three of those. */

#include "solver/search/flow-line.h"

#include <math.h>
#include <string.h>

#define HANDLED                                                                                    \
  (GANTRY_FEATURE_DUE_DATES | GANTRY_FEATURE_EMPTY_OPERATIONS | GANTRY_FEATURE_MAX_WAITS)
#define MOST_JOBS 1000
#define LONGEST_PLAN (G_MAXINT / 4)

#define JOBS_TAKEN_OUT 4
#define JOBS_TAKEN_OUT_WITHOUT_WAITS 10

/* In mean operation times. */
static const double TEMPERATURE = 0.04;

typedef struct
{
  GantryThread *thread;
  GantryRandom *random;
  const GantryProblem *problem;
  int n_jobs;
  int n_steps;
  int *work;      /* By job and step. */
  int *distances; /* From one job's start to the next's, with job n_jobs for either end; or NULL. */
  int *heads;     /* By place and step. */
  int *tails;
  gboolean goes_on;
} Line;

typedef struct
{
  int n;
  int makespan;
  int jobs[MOST_JOBS + 1];
} Sequence;

static const int *
work_of (const Line *line, int job)
{
  return line->work + (gsize) job * line->n_steps;
}

static int *
new_distances (const Line *line)
{
  int width = line->n_jobs + 1;
  int *distances = g_new0 (int, width *width);

  for (int a = 0; a < line->n_jobs; a++)
    for (int b = 0; b < width; b++)
      for (int k = 0, lead = 0; k < line->n_steps; k++)
        {
          lead += work_of (line, a)[k];
          distances[a * width + b] = MAX (distances[a * width + b], lead);
          lead -= b < line->n_jobs ? work_of (line, b)[k] : 0;
        }
  return distances;
}

static int
find_place_without_waits (const Line *line, Sequence *sequence, int job)
{
  int width = line->n_jobs + 1, least = G_MAXINT, place = 0, sum = 0;

  sequence->jobs[sequence->n] = line->n_jobs;
  for (int i = 0, before = line->n_jobs; i <= sequence->n; before = sequence->jobs[i++])
    {
      int next = sequence->jobs[i];
      int more = line->distances[before * width + job] + line->distances[job * width + next]
                 - line->distances[before * width + next];

      sum += line->distances[before * width + next];
      place = more < least ? i : place;
      least = MIN (least, more);
    }
  sequence->makespan = sum + least;
  return place;
}

static void
time_sequence (const Line *line, const Sequence *sequence)
{
  int m = line->n_steps, n = sequence->n;

  memset (line->tails + (gsize) n * m, 0, m * sizeof (int));
  for (int i = 0; i < n; i++)
    {
      const int *first = work_of (line, sequence->jobs[i]),
                *last = work_of (line, sequence->jobs[n - 1 - i]);
      int *heads = line->heads + (gsize) i * m, *tails = line->tails + (gsize) (n - 1 - i) * m;

      /* Two chains side by side, as each step of one waits for the step before. */
      for (int k = 0, head = 0, tail = 0; k < m; k++)
        {
          heads[m + k] = head = MAX (head, heads[k]) + first[k];
          tails[m - 1 - k] = tail = MAX (tail, tails[2 * m - 1 - k]) + last[m - 1 - k];
        }
    }
}

/* Ties go to the place that leaves least room on the machines' longest paths. */
static int
find_place (const Line *line, Sequence *sequence, int job)
{
  const int *work = work_of (line, job);
  int m = line->n_steps, place = 0;
  gint64 least_sum = 0;

  time_sequence (line, sequence);
  sequence->makespan = G_MAXINT;
  for (int i = 0; i <= sequence->n; i++)
    {
      const int *heads = line->heads + (gsize) i * m, *tails = line->tails + (gsize) i * m;
      int longest = 0;
      gint64 sum = 0;

      for (int k = 0, end = 0; k < m && longest <= sequence->makespan; k++)
        {
          end = MAX (end, heads[k]) + work[k];
          longest = MAX (longest, end + tails[k]);
          sum += end + tails[k];
        }
      if (longest < sequence->makespan || (longest == sequence->makespan && sum < least_sum))
        {
          sequence->makespan = longest;
          least_sum = sum;
          place = i;
        }
    }
  return place;
}

static void
insert (Line *line, Sequence *sequence, int job)
{
  int place = line->distances != NULL ? find_place_without_waits (line, sequence, job)
                                      : find_place (line, sequence, job);

  memmove (sequence->jobs + place + 1, sequence->jobs + place,
           (sequence->n++ - place) * sizeof (int));
  sequence->jobs[place] = job;
  line->goes_on = gantry_thread_spend (
      line->thread, 1 + sequence->n * (line->distances != NULL ? 1 : line->n_steps) / 12);
}

static int
take_out (Sequence *sequence, int place)
{
  int job = sequence->jobs[place];

  memmove (sequence->jobs + place, sequence->jobs + place + 1,
           (--sequence->n - place) * sizeof (int));
  return job;
}

/* Puts each job in its best place, until a round of all gains nothing. */
static void
descend (Line *line, Sequence *sequence)
{
  int turns[MOST_JOBS], n = sequence->n;

  memcpy (turns, sequence->jobs, n * sizeof (int));
  gantry_random_shuffle (line->random, turns, n);
  for (int turn = 0, idle = 0; idle < n && line->goes_on; turn = (turn + 1) % n)
    {
      int before = sequence->makespan, place = 0;

      while (sequence->jobs[place] != turns[turn])
        place++;
      insert (line, sequence, take_out (sequence, place));
      idle = sequence->makespan < before ? 1 : idle + 1;
    }
}

static void
report (const Line *line, const Sequence *sequence)
{
  const GantryProblem *problem = line->problem;
  g_autofree int *order = g_new (int, problem->n_open);
  g_autofree GantryMinutes *starts = g_new0 (GantryMinutes, problem->n_operations);
  GantryMinutes start = 0;

  for (int i = 0, n = 0; i < sequence->n; i++)
    {
      const GantryProblemJob *job = &problem->jobs[sequence->jobs[i]];

      if (line->distances != NULL && i > 0)
        start += line->distances[sequence->jobs[i - 1] * (line->n_jobs + 1) + sequence->jobs[i]];
      starts[job->first] = start;
      for (int o = job->first; o < job->end; o++)
        order[n++] = o;
    }
  gantry_thread_report (line->thread, order, NULL, starts);
}

static int
compare_work (gconstpointer a, gconstpointer b, gpointer line)
{
  int difference = 0;

  for (int k = 0; k < ((const Line *) line)->n_steps; k++)
    difference += work_of (line, *(const int *) b)[k] - work_of (line, *(const int *) a)[k];
  return difference;
}

/* The longest jobs first (Nawaz, Enscore and Ham, 1983). */
static void
construct (Line *line, Sequence *sequence)
{
  int jobs[MOST_JOBS];

  for (int j = 0; j < line->n_jobs; j++)
    jobs[j] = j;
  g_qsort_with_data (jobs, line->n_jobs, sizeof (int), compare_work, line);
  for (int j = 0; j < line->n_jobs; j++)
    insert (line, sequence, jobs[j]);
}

static void
iterate (Line *line, double mean_work)
{
  int n_out = MIN (line->distances != NULL ? JOBS_TAKEN_OUT_WITHOUT_WAITS : JOBS_TAKEN_OUT,
                   line->n_jobs - 1);
  Sequence current = { 0 };

  construct (line, &current);
  for (Sequence trial = current;; trial = current)
    {
      int out[JOBS_TAKEN_OUT_WITHOUT_WAITS];

      if (current.makespan
          < gantry_thread_get_best (line->thread)->costs[GANTRY_OBJECTIVE_MAKESPAN])
        report (line, &current);
      gantry_thread_note (line->thread, current.makespan);
      if (!line->goes_on)
        return;
      for (int i = 0; i < n_out; i++)
        out[i] = take_out (&trial, gantry_random_below (line->random, trial.n));
      for (int i = 0; i < n_out; i++)
        insert (line, &trial, out[i]);
      descend (line, &trial);
      if (trial.makespan - current.makespan
          <= -TEMPERATURE * mean_work * log (1 - gantry_random_unit (line->random)))
        current = trial;
    }
}

static void
search (GantryThread *thread)
{
  const GantryProblem *problem = gantry_thread_get_scope (thread)->problem;
  int n_steps = problem->jobs[0].end;
  g_autofree int *work = g_new0 (int, problem->n_operations);
  g_autofree int *heads = g_new0 (int, problem->n_operations + n_steps);
  g_autofree int *tails = g_new0 (int, problem->n_operations + n_steps);
  Line line = { thread,  gantry_thread_get_random (thread),
                problem, problem->n_jobs,
                n_steps, work,
                NULL,    heads,
                tails,   TRUE };
  double sum = 0;

  for (int o = 0; o < problem->n_operations; o++)
    sum += work[o] = (int) problem->operations[o].least_work;

  g_autofree int *distances =
      problem->features & GANTRY_FEATURE_MAX_WAITS ? new_distances (&line) : NULL;

  line.distances = distances;
  iterate (&line, sum / problem->n_operations);
}

GantrySearch
gantry_flow_line_search_for (const GantryScope *scope)
{
  const GantryProblem *problem = scope->problem;
  int n_steps = problem->jobs[0].end;
  g_autofree gboolean *visited = g_new0 (gboolean, problem->n_machines + 1);
  GantryMinutes work = 0;

  if (scope->objective != GANTRY_OBJECTIVE_MAKESPAN
      || !gantry_features_check (problem->features, HANDLED, NULL) || scope->n_frozen > 0
      || problem->n_jobs > MOST_JOBS || problem->n_jobs < 2
      || (gint64) n_steps * problem->n_jobs != problem->n_operations)
    return NULL;

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];
      gboolean ties =
          (problem->features & GANTRY_FEATURE_MAX_WAITS) && operation->step + 1 < n_steps;
      int m = operation->options->machine;

      if (operation->step != o % n_steps
          || m != problem->operations[operation->step].options->machine
          || (o < n_steps && visited[m]) || operation->max_wait != (ties ? 0 : GANTRY_NEVER))
        return NULL;
      visited[m] = TRUE;
      work += operation->least_work;
    }
  return work < LONGEST_PLAN ? search : NULL;
}
