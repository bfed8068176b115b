/* The genetic algorithm of Erenay and others (2010), section 5.2. A chromosome is an early set. For
 * each number of tardy jobs, a population is bred once for each weight of the fitness. */

#include <math.h>
#include <string.h>

#include "model/random.h"
#include "solver/front/archive.h"

#define WEIGHT_STEPS 10
#define NEIGHBOURS 5 /* Of each end of the front, in the first population. */
#define CHILDREN 2

typedef struct
{
  guint8 *genes;
  GantryTradeOff result;
} Member;

typedef struct
{
  GantryFrontArchive *archive;
  const GantryGenetic *options;
  int n;
  GantryRandom random;
  int target;      /* The number of tardy jobs that is sought. */
  double weight;   /* Of missing it, against flowtime. */
  Member *members; /* The population, then room for the children. */
  Member *founders;
  int n_founders;
  guint8 **openings; /* Of the initial heuristic, by the number of tardy jobs; made on demand. */
} Breeder;

static Member *
members_new (int count, int n)
{
  Member *members = g_new0 (Member, count);

  for (int i = 0; i < count; i++)
    members[i].genes = g_new0 (guint8, n);
  return members;
}

static void
members_free (Member *members, int count)
{
  for (int i = 0; i < count; i++)
    g_free (members[i].genes);
  g_free (members);
}

/* The least is the fittest. Both terms are scaled to the ends of the front. */
static double
get_fitness (const Breeder *breeder, const Member *member)
{
  const GantryFrontArchive *archive = breeder->archive;

  if (member->result.flowtime == GANTRY_INFEASIBLE_SET)
    return INFINITY;

  double miss = (double) ABS (member->result.tardy - breeder->target)
                / (archive->spt.tardy - archive->moore.tardy);
  double excess = (double) (member->result.flowtime - archive->spt.flowtime)
                  / (double) (archive->moore.flowtime - archive->spt.flowtime);

  return breeder->weight * miss + (1 - breeder->weight) * excess;
}

/* A random job whose gene is @flag, or -1. */
static int
draw_gene (Breeder *breeder, const guint8 *genes, gboolean flag)
{
  int count = 0;

  for (int j = 0; j < breeder->n; j++)
    count += genes[j] == flag;
  if (count == 0)
    return -1;

  int skip = gantry_random_below (&breeder->random, count);
  int job = 0;

  while (genes[job] != flag || skip-- > 0)
    job++;
  return job;
}

/* Whether @job can go next, at @time, with at most @allowed of the @waiting jobs tardy. */
static gboolean
can_go_next (Breeder *breeder, const guint8 *waiting, int job, GantryMinutes time, int allowed)
{
  GantryFlowtime *shop = breeder->archive->shop;
  g_autofree guint8 *others = g_memdup2 (waiting, breeder->n);
  GantryMinutes end = time + shop->work[job];

  others[job] = FALSE;
  gantry_effort_spend (&breeder->archive->effort, breeder->n);
  return (end > shop->due[job]) + gantry_flowtime_moore (shop, end, others) <= allowed;
}

/* The paper's initial heuristic: each position gets the shortest job after which Moore's rule can
 * still keep to @allowed tardy jobs. */
static guint8 *
build_opening (Breeder *breeder, int allowed)
{
  const GantryFlowtime *shop = breeder->archive->shop;
  g_autofree guint8 *waiting = gantry_flowtime_new_early_set (shop);
  guint8 *early_set = gantry_flowtime_new_early_set (shop);
  GantryMinutes time = 0;

  memset (waiting, TRUE, breeder->n);
  for (int job = 0; job < breeder->n && !breeder->archive->effort.over; job++)
    if (waiting[job] && can_go_next (breeder, waiting, job, time, allowed))
      {
        waiting[job] = FALSE;
        time += shop->work[job];
        early_set[job] = time <= shop->due[job];
        allowed -= !early_set[job];
        job = -1;
      }
  return early_set;
}

/* Adds a copy of @genes in which @flips random ones that were @flag are not. */
static void
add_founder (Breeder *breeder, const guint8 *genes, gboolean flag, int flips)
{
  if (breeder->n_founders >= breeder->options->population)
    return;

  Member *member = &breeder->founders[breeder->n_founders++];
  g_autofree int *jobs = g_new0 (int, breeder->n);
  int count = 0;

  memcpy (member->genes, genes, breeder->n);
  for (int j = 0; j < breeder->n; j++)
    if (genes[j] == flag)
      jobs[count++] = j;
  gantry_random_shuffle (&breeder->random, jobs, count);
  for (int i = 0; i < MIN (flips, count); i++)
    member->genes[jobs[i]] = !flag;
  member->result = gantry_front_archive_try (breeder->archive, member->genes);
}

static void
found_population (Breeder *breeder)
{
  static const int offsets[] = { 0, -1, 1, 2 };
  GantryFrontArchive *archive = breeder->archive;
  g_autofree guint8 *genes = gantry_flowtime_new_early_set (archive->shop);

  breeder->n_founders = 0;
  /* Each twice: the second stands in for the heuristic of Köksalan and Keha. */
  for (gsize i = 0; i < 2 * G_N_ELEMENTS (offsets); i++)
    {
      int tardy =
          CLAMP (breeder->target + offsets[i / 2], archive->moore.tardy, archive->spt.tardy);

      if (breeder->openings[tardy] == NULL)
        breeder->openings[tardy] = build_opening (breeder, tardy);
      add_founder (breeder, breeder->openings[tardy], FALSE, 0);
    }

  gantry_flowtime_read_on_time (archive->shop, archive->shop->by_due, genes);
  add_founder (breeder, genes, FALSE, 0);
  add_founder (breeder, archive->spt_early_set, FALSE, 0);
  add_founder (breeder, archive->moore_early_set, FALSE, 0);
  for (int i = 0; i < NEIGHBOURS; i++)
    {
      add_founder (breeder, archive->spt_early_set, FALSE, archive->spt.tardy - breeder->target);
      add_founder (breeder, archive->moore_early_set, TRUE, breeder->target - archive->moore.tardy);
    }

  memset (genes, TRUE, breeder->n);
  while (breeder->n_founders < breeder->options->population)
    add_founder (breeder, genes, TRUE, breeder->target);
}

static Member *
draw_member (Breeder *breeder)
{
  return &breeder->members[gantry_random_below (&breeder->random, breeder->options->population)];
}

static const Member *
hold_tournament (Breeder *breeder)
{
  const Member *winner = draw_member (breeder);

  for (int i = 1; i < breeder->options->tournament; i++)
    {
      const Member *rival = draw_member (breeder);

      if (get_fitness (breeder, rival) < get_fitness (breeder, winner))
        winner = rival;
    }
  return winner;
}

/* Moves the least fit of the first @count members behind the others. */
static void
cull (Breeder *breeder, int count)
{
  Member *members = breeder->members;
  double worst_fitness = -INFINITY;
  int worst = 0;

  for (int i = 0; i < count; i++)
    if (get_fitness (breeder, &members[i]) >= worst_fitness)
      {
        worst_fitness = get_fitness (breeder, &members[i]);
        worst = i;
      }

  Member culled = members[worst];

  members[worst] = members[count - 1];
  members[count - 1] = culled;
}

/* Two parents exchange the genes between two points. */
static void
cross_over (Breeder *breeder)
{
  int population = breeder->options->population;
  const Member *winner = hold_tournament (breeder);
  const Member *parents[CHILDREN] = { winner, draw_member (breeder) };
  int a = gantry_random_below (&breeder->random, breeder->n);
  int b = gantry_random_below (&breeder->random, breeder->n);

  for (int i = 0; i < CHILDREN; i++)
    {
      Member *child = &breeder->members[population + i];

      memcpy (child->genes, parents[i]->genes, breeder->n);
      memcpy (child->genes + MIN (a, b), parents[1 - i]->genes + MIN (a, b), ABS (a - b) + 1);
      child->result = gantry_front_archive_try (breeder->archive, child->genes);
    }
  for (int i = CHILDREN; i > 0; i--)
    cull (breeder, population + i);
}

/* A job in the set and one outside it change roles. */
static void
mutate (Breeder *breeder)
{
  Member *member = draw_member (breeder);
  int in_set = draw_gene (breeder, member->genes, TRUE);
  int released = draw_gene (breeder, member->genes, FALSE);

  if (in_set < 0 || released < 0)
    return;
  member->genes[in_set] = FALSE;
  member->genes[released] = TRUE;
  member->result = gantry_front_archive_try (breeder->archive, member->genes);
}

static void
breed (Breeder *breeder)
{
  const GantryGenetic *options = breeder->options;
  double best = INFINITY;

  for (int i = 0; i < options->population; i++)
    {
      memcpy (breeder->members[i].genes, breeder->founders[i].genes, breeder->n);
      breeder->members[i].result = breeder->founders[i].result;
    }

  for (int crossovers = 0, fruitless = 0;
       crossovers < options->crossovers && fruitless < options->patience
       && !breeder->archive->effort.over;
       crossovers++)
    {
      double before = best;

      cross_over (breeder);
      mutate (breeder);
      for (int i = 0; i < options->population; i++)
        best = fmin (best, get_fitness (breeder, &breeder->members[i]));
      fruitless = best < before ? 0 : fruitless + 1;
    }
}

void
gantry_front_archive_search_genetic (GantryFrontArchive *archive, const GantryGenetic *options,
                                     int most_tardy)
{
  if (most_tardy < archive->moore.tardy)
    return;

  g_autoptr (GPtrArray) openings = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_set_size (openings, archive->spt.tardy + 1);

  Breeder breeder = {
    .archive = archive,
    .options = options,
    .n = archive->shop->n,
    .random = gantry_random_new (gantry_run_get_settings (archive->run)->seed, 0),
    .members = members_new (options->population + CHILDREN, archive->shop->n),
    .founders = members_new (options->population, archive->shop->n),
    .openings = (guint8 **) openings->pdata,
  };

  for (int target = most_tardy; target >= archive->moore.tardy && !archive->effort.over; target--)
    {
      breeder.target = target;
      found_population (&breeder);
      for (int step = 0; step <= WEIGHT_STEPS; step++)
        {
          breeder.weight = (double) step / WEIGHT_STEPS;
          breed (&breeder);
        }
      gantry_front_archive_publish (archive);
      gantry_run_set_progress (archive->run, (double) (archive->spt.tardy - target)
                                                 / (archive->spt.tardy - archive->moore.tardy));
    }
  members_free (breeder.members, options->population + CHILDREN);
  members_free (breeder.founders, options->population);
}
