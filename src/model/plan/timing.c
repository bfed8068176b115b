#include "model/plan/timing.h"

gboolean
gantry_passes_lots (const GantryProblem *problem, int operation, int machine, int next_machine)
{
  return problem->operations[operation].transfer > 0 && problem->machines[machine].capacity == 0
         && problem->machines[next_machine].capacity == 0;
}

typedef struct
{
  GantryWorkPeriod own;
  GantryWorkPeriod next;
  GantryDecimal quantity;
  GantryDecimal lot;
  GantryMinutes wait;
  GantryMinutes whole; /* The work of the whole quantity. */
  GantryMinutes idle;  /* The working minutes of the next step that must pass before it starts. */
} Overlap;

static GantryMinutes
work_for (const GantryWorkPeriod *run, GantryDecimal pieces)
{
  const GantryMode *mode = run->option->mode;
  GantryMinutes work = gantry_alternative_get_work (&mode->on, mode->efficiency, pieces);

  return run->stretch > 0 ? gantry_stretch (work, run->stretch) : work;
}

static GantryMinutes
lot_arrives (const Overlap *overlap, gint64 i)
{
  GantryDecimal pieces = MIN (overlap->quantity, (i + 1) * overlap->lot);
  GantryMinutes work = overlap->own.work - overlap->whole + work_for (&overlap->own, pieces);

  return gantry_timeline_finish (overlap->own.option->mode->run_time, overlap->own.start,
                                 MAX (work, 0))
         + overlap->wait;
}

/* Branch and bound: no lot of a range needs more than its last arrival less its first use. */
static void
wait_for_lots (Overlap *overlap, gint64 low, gint64 high)
{
  const GantryTimeline *time = overlap->next.option->mode->run_time;

  while (low <= high)
    {
      GantryMinutes arrival = gantry_timeline_worked (time, lot_arrives (overlap, high));
      GantryMinutes needed = arrival - work_for (&overlap->next, high * overlap->lot);
      gint64 middle = low + (high - low) / 2;

      overlap->idle = MAX (overlap->idle, needed);
      if (low == high || arrival - work_for (&overlap->next, low * overlap->lot) <= overlap->idle)
        return;
      wait_for_lots (overlap, low, middle);
      low = middle + 1;
      high--;
    }
}

GantryMinutes
gantry_follow_lots (const GantryProblem *problem, int operation, GantryWorkPeriod own,
                    GantryWorkPeriod next)
{
  const GantryOperation *passing = &problem->operations[operation];
  const GantryTimeline *time = next.option->mode->run_time;
  GantryDecimal quantity = problem->jobs[passing->job].quantity;
  Overlap overlap = { own,           next,
                      quantity,      passing->transfer,
                      passing->wait, work_for (&own, quantity) };
  GantryMinutes over =
      gantry_timeline_finish (own.option->mode->run_time, own.start, own.work) + passing->wait;
  GantryMinutes first = lot_arrives (&overlap, 0);

  if (next.work == 0)
    return over;

  /* It does not end before the last lot has arrived. */
  overlap.idle = MAX (gantry_timeline_worked (time, first),
                      gantry_timeline_worked (time, over - 1) + 1 - next.work);
  wait_for_lots (&overlap, 1, (quantity + overlap.lot - 1) / overlap.lot - 1);
  return overlap.idle > gantry_timeline_worked (time, first)
             ? gantry_timeline_opens (time, overlap.idle)
             : first;
}

GantryCost
gantry_total_cost (const GantryProblem *problem, GantryObjective objective,
                   const GantryMinutes *completions, GantryMinutes setup_time)
{
  gboolean maximum = gantry_objective_is_maximum (objective);
  GantryCost total = maximum ? -GANTRY_NEVER : 0;

  if (objective == GANTRY_OBJECTIVE_SETUP_TIME)
    return setup_time;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      GantryCost cost = gantry_job_cost (&problem->jobs[j], objective, completions[j]);

      total = maximum ? MAX (total, cost) : total + cost;
    }
  return total == -GANTRY_NEVER ? 0 : total;
}
