#include "config.h"

#include "solver/search/sequence/descent.h"

#define N_SUCCESSORS 16

/* The setup that a chain of new links may add and still be followed, as a share of the mean. A
 * whole move may add a multiple of that. */
#define TOLERANCE 0.4
#define RELINK_TOLERANCES 2
#define MOVE_TOLERANCES 3

typedef struct
{
  int job;
  gint32 setup;
} Successor;

struct _GantryDescent
{
  GantryPermutation *permutation;
  GantryThread *thread;

  /* For the start and then each job, those that follow it with the least setup. */
  Successor *successors;
  int n_successors;
  GantryMinutes tolerance;

  int *noted;
  int n_noted;
  gboolean *is_noted;
};

static Successor *
successors_of (const GantryDescent *descent, int job)
{
  return descent->successors + (job + 1) * descent->n_successors;
}

/* Within a family setups tie, and then the nearest due date is the likeliest to follow. */
static gboolean
follows_better (const GantryPermutation *permutation, int job, Successor a, Successor b)
{
  GantryMinutes due = job >= 0 ? permutation->terms[job].due : 0;

  if (a.setup != b.setup)
    return a.setup < b.setup;
  return ABS (permutation->terms[a.job].due - due) < ABS (permutation->terms[b.job].due - due);
}

/* Returns the sum of all setups after @job. */
static double
list_successors (const GantryDescent *descent, int job)
{
  const GantryPermutation *permutation = descent->permutation;
  Successor *list = successors_of (descent, job);
  double sum = 0;
  int n = 0;

  for (int other = 0; other < permutation->n; other++)
    {
      Successor next = { other, (gint32) gantry_single_setup (permutation->single, job, other) };

      sum += next.setup;
      if (other == job
          || (n == descent->n_successors && !follows_better (permutation, job, next, list[n - 1])))
        continue;

      int i = n < descent->n_successors ? n++ : n - 1;

      for (; i > 0 && follows_better (permutation, job, next, list[i - 1]); i--)
        list[i] = list[i - 1];
      list[i] = next;
    }
  return sum;
}

GantryDescent *
gantry_descent_new (GantryPermutation *permutation, GantryThread *thread)
{
  GantryDescent *descent = g_new0 (GantryDescent, 1);
  double sum = 0;

  descent->permutation = permutation;
  descent->thread = thread;
  descent->noted = g_new (int, permutation->n + 1);
  descent->is_noted = g_new0 (gboolean, permutation->n + 1);
  descent->n_successors =
      permutation->single->has_setups ? MIN (permutation->n - 1, N_SUCCESSORS) : 0;
  descent->successors = g_new0 (Successor, (permutation->n + 1) * descent->n_successors + 1);
  for (int job = GANTRY_SINGLE_START; descent->n_successors > 0 && job < permutation->n; job++)
    {
      sum += list_successors (descent, job);
      gantry_thread_spend (thread, permutation->n);
    }
  descent->tolerance = (GantryMinutes) (TOLERANCE * sum / permutation->n / permutation->n);
  return descent;
}

void
gantry_descent_free (GantryDescent *descent)
{
  g_free (descent->successors);
  g_free (descent->noted);
  g_free (descent->is_noted);
  g_free (descent);
}

static void
note (GantryDescent *descent, int job)
{
  if (job < 0 || job == descent->permutation->n || descent->is_noted[job])
    return;
  descent->is_noted[job] = TRUE;
  descent->noted[descent->n_noted++] = job;
}

void
gantry_descent_exchange (GantryDescent *descent, GantryExchange exchange)
{
  const int seams[] = { exchange.first, exchange.middle, exchange.second, exchange.end };

  for (gsize i = 0; i < G_N_ELEMENTS (seams); i++)
    {
      note (descent, descent->permutation->jobs[seams[i] - 1]);
      note (descent, descent->permutation->jobs[seams[i]]);
    }
  gantry_permutation_exchange (descent->permutation, exchange);
}

static inline gboolean
try_exchange (GantryDescent *descent, int first, int middle, int second, int end)
{
  GantryExchange exchange = { first, middle, second, end };
  G_GNUC_UNUSED GantryCost before = descent->permutation->cost;

  if (!gantry_permutation_gains (descent->permutation, exchange))
    return FALSE;
  gantry_descent_exchange (descent, exchange);
  if (GANTRY_SELF_CHECK)
    g_assert_cmpint (descent->permutation->cost, <=, before);
  return TRUE;
}

/* Exchanges two neighbouring stretches, given the three seams in the order in which the new setups
 * link them. Only one direction round the three leaves a single sequence. */
static inline gboolean
try_seams (GantryDescent *descent, int a, int b, int c)
{
  if (a < b && b < c)
    return try_exchange (descent, a, b, b, c);
  if (b < c && c < a)
    return try_exchange (descent, b, c, c, a);
  if (c < a && a < b)
    return try_exchange (descent, c, a, a, b);
  return FALSE;
}

/* As in Lin and Kernighan's search, a chain of new setups is followed only while it saves time, or
 * nearly. That finds the promising ones among the n^3 exchanges in a few dozen steps. */
static gboolean
relink (GantryDescent *descent, int a)
{
  GantryPermutation *permutation = descent->permutation;
  const GantryPermutationPlace *places = permutation->places;
  const Successor *firsts = successors_of (descent, permutation->jobs[a - 1]);
  const GantryMinutes tolerance = descent->tolerance;

  for (int i = 0; i < descent->n_successors && firsts[i].setup - places[a].setup <= tolerance / 2;
       i++)
    {
      int b = permutation->position[firsts[i].job];
      const Successor *seconds = successors_of (descent, permutation->jobs[b - 1]);
      GantryMinutes added = (GantryMinutes) firsts[i].setup - places[a].setup - places[b].setup;
      int k = 0;

      if (b == a)
        continue;
      if (try_seams (descent, a, b, permutation->n))
        return TRUE;
      for (; k < descent->n_successors && added + seconds[k].setup <= tolerance; k++)
        {
          int c = permutation->position[seconds[k].job];

          if (added + seconds[k].setup + gantry_permutation_link (permutation, c, a)
                      - places[c].setup
                  <= RELINK_TOLERANCES * tolerance
              && try_seams (descent, a, b, c))
            return TRUE;
        }
      permutation->work += 2 + k;
    }
  return FALSE;
}

static gboolean
shift_job (GantryDescent *descent, int from)
{
  GantryPermutation *permutation = descent->permutation;
  int next = from + 1;
  GantryMinutes room = MOVE_TOLERANCES * descent->tolerance + permutation->places[from].setup
                       - gantry_permutation_added_setup (permutation, from, next);

  permutation->work += permutation->n / 2;
  for (int p = permutation->n; p >= 0; p--)
    {
      if (gantry_permutation_link (permutation, p, from)
                  + gantry_permutation_added_setup (permutation, next, p)
              > room
          || p == from || p == next)
        continue;
      if (p < from ? try_exchange (descent, p, from, from, next)
                   : try_exchange (descent, from, next, next, p))
        return TRUE;
    }
  return FALSE;
}

static void
swap_job (GantryDescent *descent, int p)
{
  GantryPermutation *permutation = descent->permutation;
  GantryMinutes room = MOVE_TOLERANCES * descent->tolerance;

  permutation->work += permutation->n / 2;
  for (int q = 0; q < permutation->n; q++)
    {
      int low = MIN (p, q), high = MAX (p, q);
      GantryMinutes added = gantry_permutation_added_setup (permutation, p, q)
                            + gantry_permutation_added_setup (permutation, q, p)
                            + gantry_permutation_added_setup (permutation, p + 1, q + 1)
                            + gantry_permutation_added_setup (permutation, q + 1, p + 1);

      if (added <= room && high - low > 1 && try_exchange (descent, low, low + 1, high, high + 1))
        return;
    }
}

/* Two neighbours that are on time stay so in the order of their due dates. That gains nothing, but
 * leaves the most slack for other moves (Congram, Potts and van de Velde). */
static gboolean
order_by_due_date (GantryDescent *descent, int p)
{
  const GantryPermutation *permutation = descent->permutation;

  if (permutation->single->has_setups || permutation->single->has_earliness
      || p + 1 == permutation->n || permutation->places[p + 1].lateness > 0
      || permutation->terms[permutation->jobs[p]].due
             <= permutation->terms[permutation->jobs[p + 1]].due)
    return FALSE;
  gantry_descent_exchange (descent, (GantryExchange){ p, p + 1, p + 1, p + 2 });
  return TRUE;
}

static void
improve_around (GantryDescent *descent, int job)
{
  int p = descent->permutation->position[job];

  if (!order_by_due_date (descent, p) && !relink (descent, p + 1) && !shift_job (descent, p))
    swap_job (descent, p);
}

gboolean
gantry_descent_repair (GantryDescent *descent)
{
  GantryPermutation *permutation = descent->permutation;
  GantryRandom *random = gantry_thread_get_random (descent->thread);
  gboolean more = TRUE;

  while (more && descent->n_noted > 0)
    {
      int i = gantry_random_below (random, descent->n_noted);
      int job = descent->noted[i];

      descent->noted[i] = descent->noted[--descent->n_noted];
      descent->is_noted[job] = FALSE;
      improve_around (descent, job);
      more = gantry_thread_spend (descent->thread, permutation->work);
      permutation->work = 0;
    }
  gantry_permutation_retime (permutation);
  return more;
}

gboolean
gantry_descent_finish (GantryDescent *descent)
{
  GantryCost before;

  do
    {
      before = descent->permutation->cost;
      for (int job = 0; job < descent->permutation->n; job++)
        note (descent, job);
      if (!gantry_descent_repair (descent))
        return FALSE;
    }
  while (descent->permutation->cost < before);
  return TRUE;
}
