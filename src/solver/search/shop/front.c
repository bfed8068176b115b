/* Trade-offs by annealing a weighted sum of two objectives, while the weights sweep from one to the
 * other (Czyzak and Jaszkiewicz, 1998). Every plan on the way that no other beats is kept, so the
 * hollows of the front, which no weighted sum prefers, are found too. */

#include "solver/search/shop/annealer.h"
#include "solver/search/shop/shop.h"

#include <math.h>

/* The stage is so many coolings. The first is for one objective alone, and has this share of it. */
#define N_STAGES 9
#define FIRST_STAGE 0.3

/* From one stage to the next the second objective gains this factor on the first. */
#define WEIGHT_STEP 2.5
#define LEAST_WEIGHT 0.002

#define FIRST_HEAT 1.0
#define LATER_HEAT 0.4
#define LAST_HEAT 0.02

/* Beyond so many points, a new one must stand apart by that share of the front's extent. */
#define PLENTY_OF_POINTS 16

/* The passes over all operations that must be searched for each report. */
#define REPORT_PASSES 200

typedef struct
{
  int conflicts;
  GantryCost costs[2];
} Point;

typedef struct
{
  GantryAnnealer *annealer;
  GArray *points; /* Point: reported, and beaten by no other. */
  GantryCost least[2];
  GantryCost margins[2];

  gboolean has_pending;
  Point pending; /* What the annealer has kept. */
  gint64 report_work;
} Sweep;

static Point
current_point (const Sweep *sweep)
{
  const GantryAnnealer *annealer = sweep->annealer;

  return (Point){ annealer->score.conflicts, { annealer->score.cost, annealer->second_cost } };
}

/* Whether @a is as good as @b, but for @margins. */
static gboolean
covers (const Point *a, const Point *b, const GantryCost *margins)
{
  if (a->conflicts != b->conflicts)
    return a->conflicts < b->conflicts;
  return a->costs[0] <= b->costs[0] + margins[0] && a->costs[1] <= b->costs[1] + margins[1];
}

static const GantryCost no_margins[2] = { 0, 0 };

static gboolean
is_new (const Sweep *sweep, const Point *point)
{
  gboolean crowds = FALSE;
  gboolean stands_out = point->costs[0] < sweep->least[0] || point->costs[1] < sweep->least[1];

  for (guint i = 0; i < sweep->points->len; i++)
    {
      const Point *other = &g_array_index (sweep->points, Point, i);

      if (covers (other, point, no_margins))
        return FALSE;
      stands_out |= covers (point, other, no_margins);
      crowds |= covers (other, point, sweep->margins);
    }
  return stands_out || !crowds;
}

static void
measure_points (Sweep *sweep)
{
  for (int k = 0; k < 2; k++)
    {
      GantryCost most = G_MININT64;

      sweep->least[k] = G_MAXINT64;
      for (guint i = 0; i < sweep->points->len; i++)
        {
          sweep->least[k] = MIN (sweep->least[k], g_array_index (sweep->points, Point, i).costs[k]);
          most = MAX (most, g_array_index (sweep->points, Point, i).costs[k]);
        }
      sweep->margins[k] =
          sweep->points->len < PLENTY_OF_POINTS ? 0 : (most - sweep->least[k]) / PLENTY_OF_POINTS;
    }
}

static void
add_point (Sweep *sweep, Point point)
{
  for (guint i = sweep->points->len; i-- > 0;)
    if (covers (&point, &g_array_index (sweep->points, Point, i), no_margins))
      g_array_remove_index_fast (sweep->points, i);
  g_array_append_val (sweep->points, point);
  measure_points (sweep);
}

static void
report_pending (Sweep *sweep)
{
  if (!sweep->has_pending)
    return;

  sweep->annealer->neighbourhood->report (sweep->annealer);
  add_point (sweep, sweep->pending);
  sweep->has_pending = FALSE;
  sweep->report_work += (gint64) REPORT_PASSES * sweep->annealer->scope->n_movable;
}

static void
consider_current (Sweep *sweep)
{
  Point point = current_point (sweep);

  sweep->annealer->unspent += sweep->points->len / 4;
  if (sweep->has_pending && covers (&sweep->pending, &point, no_margins))
    return;
  if (!is_new (sweep, &point))
    return;

  if (sweep->has_pending && !covers (&point, &sweep->pending, no_margins)
      && sweep->report_work <= sweep->annealer->work)
    {
      report_pending (sweep);
      if (!is_new (sweep, &point))
        return;
    }
  sweep->annealer->neighbourhood->keep (sweep->annealer);
  sweep->pending = point;
  sweep->has_pending = TRUE;
}

/* Counts stages, with the part of the current one as the fraction. */
static double
stage_at (double progress)
{
  if (progress < FIRST_STAGE)
    return progress / FIRST_STAGE;
  return 1 + (progress - FIRST_STAGE) / (1 - FIRST_STAGE) * (N_STAGES - 1);
}

/* Every other thread sweeps the other way. One that is alone ends on the far objective. */
static void
steer (Sweep *sweep, double stage)
{
  GantryAnnealer *annealer = sweep->annealer;
  int index = gantry_thread_get_index (annealer->thread);
  int near = index % 2, whole = (int) stage;
  double ratio = pow (WEIGHT_STEP, whole - N_STAGES / 2.0 + 0.5 * (index / 2 % 2));
  double first_heat = whole == 0 ? FIRST_HEAT : LATER_HEAT;
  double heat = first_heat * pow (LAST_HEAT / first_heat, stage - whole);
  GantryCost depth = 1 + (GantryCost) (heat * annealer->energy->mean_work);
  GantryAim aims[2];

  if (whole == 0 || whole >= N_STAGES - 1)
    ratio = whole == 0 ? LEAST_WEIGHT : 1 / LEAST_WEIGHT;
  aims[near] = (GantryAim){ MIN (1, 1 / ratio), sweep->least[near] - depth };
  aims[1 - near] = (GantryAim){ MIN (1, ratio), sweep->least[1 - near] - depth };
  gantry_annealer_aim (annealer, aims);
  gantry_annealer_set_heat (annealer, heat);
}

void
gantry_shop_front (GantryThread *thread)
{
  g_autoptr (GantryAnnealer) annealer = gantry_annealer_new (thread);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Point));
  Sweep sweep = { .annealer = annealer, .points = points };
  double stage = -1;

  annealer->neighbourhood->keep (annealer);
  sweep.pending = current_point (&sweep);
  sweep.has_pending = TRUE;
  report_pending (&sweep);

  while (gantry_annealer_spend (annealer))
    {
      double now = stage_at (gantry_thread_get_progress (thread));

      if (now != stage)
        {
          if ((int) now != (int) stage || sweep.report_work <= annealer->work)
            report_pending (&sweep);
          stage = now;
          steer (&sweep, stage);
        }
      if (gantry_annealer_step (annealer))
        consider_current (&sweep);
    }
  report_pending (&sweep);
}
