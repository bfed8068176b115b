/* From the last operation to the first, each goes as late as it can while all others stay. */

#include "model/plan/hold-back.h"

#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

/* Tied steps get later by at most their longest wait in one pass. */
#define MOST_PASSES 200

typedef struct
{
  GantryTimetable *timetable;
  const GantryPlan *plan;
  GantryMinutes margin;
  GantryMinutes frozen;
} Holding;

/* The latest completion that the job's own due date allows; GANTRY_NEVER when only those that wait
 * for it decide, and -1 when it stays where it is. */
static GantryMinutes
find_deadline (const Holding *holding, int j)
{
  const GantryProblem *problem = holding->plan->problem;
  const GantryProblemJob *job = &problem->jobs[j];
  GantryMinutes completion = holding->plan->completions[j];

  if (job->due == GANTRY_NO_DUE)
    return holding->margin >= 0 && job->n_followers > 0 ? GANTRY_NEVER : -1;
  if (holding->margin < 0)
    return job->earliness_weight > 0 ? completion : -1;

  int last = job->end - 1;

  while (last > job->first_open && problem->operations[last].n_options == 0)
    last--;

  GantryMinutes deadline =
      gantry_latest_start (holding->plan->modes[last]->run_time, job->due, holding->margin);

  return deadline >= completion ? deadline : -1;
}

/* How much of its material comes later when a job does: its whole oven load moves with it. */
static GantryDecimal
find_made_together (const GantryTimetable *timetable, const GantryProblemJob *job)
{
  const GantryProblem *problem = timetable->problem;
  int first = timetable->entries[job->end - 1].load;
  GantryDecimal made = 0;

  for (int o = first; o >= 0 && timetable->entries[o].load == first; o = timetable->entries[o].next)
    {
      const GantryProblemJob *other = &problem->jobs[problem->operations[o].job];

      if (o + 1 == other->end && other->makes == job->makes)
        made += other->quantity;
    }
  return made;
}

/* The latest completion that the jobs behind it, and the stock of what it makes, allow. */
static GantryMinutes
find_need (const GantryTimetable *timetable, int j)
{
  const GantryProblem *problem = timetable->problem;
  const GantryProblemJob *job = &problem->jobs[j];
  GantryMinutes need = GANTRY_NEVER;

  for (int i = 0; i < job->n_followers; i++)
    if (problem->jobs[job->followers[i]].first_open < problem->jobs[job->followers[i]].end)
      need = MIN (need, timetable->entries[problem->jobs[job->followers[i]].first_open].slot.start);
  if (job->makes == GANTRY_NO_MATERIAL)
    return need;

  const GantryProfile *stock = &timetable->bookings->stock[job->makes];
  GantryDecimal made = find_made_together (timetable, job);

  for (int i = 0; i < stock->n; i++)
    if (stock->levels[i].amount < made
        && (i + 1 == stock->n || stock->levels[i + 1].time > timetable->completions[j]))
      return MIN (need, MAX (stock->levels[i].time, timetable->completions[j]));
  return need;
}

/* The latest start at which @o still passes on its lots in time, by bisection. */
static GantryMinutes
lead_lots (const GantryTimetable *timetable, int o)
{
  const GantryEntry *entry = &timetable->entries[o];
  GantryMinutes low = entry->slot.start, high = entry[1].slot.start;

  while (low < high)
    {
      GantryMinutes middle = high - (high - low) / 2;
      GantryWorkPeriod own = { entry->option, middle, entry->work },
                       next = { entry[1].option, 0, entry[1].work };

      if (gantry_follow_lots (timetable->problem, o, own, next) <= entry[1].slot.start)
        low = middle;
      else
        high = middle - 1;
    }
  return low;
}

/* How late @o may start as far as its job goes. */
static GantryMinutes
find_latest (const Holding *holding, int o)
{
  const GantryTimetable *timetable = holding->timetable;
  const GantryProblem *problem = timetable->problem;
  const GantryOperation *operation = &problem->operations[o];
  const GantryEntry *entry = &timetable->entries[o];
  GantryMinutes deadline = find_deadline (holding, operation->job), latest;

  if (deadline < 0 || operation->pin_start != GANTRY_NO_PIN || entry->slot.start < holding->frozen)
    return 0;
  if (o + 1 == problem->jobs[operation->job].end)
    {
      deadline = MIN (deadline, find_need (timetable, operation->job));
      if (deadline == GANTRY_NEVER)
        return 0;
      latest = gantry_latest_start (entry->mode->run_time, deadline - operation->wait, entry->work);
    }
  else if (gantry_passes_lots (problem, o, entry->slot.machine, entry[1].slot.machine))
    latest = lead_lots (timetable, o);
  else
    latest = gantry_latest_start (entry->mode->run_time, entry[1].slot.start - operation->wait,
                                  entry->work);
  if (operation->step > 0 && operation[-1].max_wait != GANTRY_NEVER)
    latest = MIN (latest, entry[-1].slot.end + operation[-1].max_wait);
  return latest;
}

static gboolean
put_off (const Holding *holding, int first)
{
  GantryTimetable *timetable = holding->timetable;
  const GantryEntry *entries = timetable->entries, *entry = &entries[first];
  GantryMinutes latest = gantry_latest_start (
      entry->mode->run_time, MIN (entry->mode->horizon, GANTRY_NEVER / 2), entry->work);
  gboolean unbroken = FALSE;
  int next = first;

  for (; next >= 0 && entries[next].load == first; next = entries[next].next)
    {
      latest = MIN (latest, find_latest (holding, next));
      unbroken |= timetable->problem->operations[next].unbroken;
    }
  if (next >= 0)
    latest = MIN (latest, gantry_latest_start (entry->mode->run_time,
                                               entries[next].slot.setup_start, entry->work)
                              - (entry->work == 0));
  return latest > entry->slot.start
         && gantry_timetable_put_off (timetable, first, unbroken, latest);
}

static GantryPlan *
make_plan (const GantryTimetable *timetable, const GantryPlan *before)
{
  g_autoptr (GError) error = NULL;
  GantryPlan *held = gantry_plan_new_from_timetable (timetable, &error);

  if (held == NULL)
    g_critical ("Holding back broke the plan: %s", error->message);
  return held != NULL ? held : gantry_plan_ref (before);
}

GantryPlan *
gantry_plan_hold_back (const GantryPlan *plan, GantryMinutes margin, GantryMinutes frozen)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new_from_plan (plan);
  const Holding holding = { timetable, plan, margin, frozen };
  int n_passes = problem->features & GANTRY_FEATURE_MAX_WAITS ? MOST_PASSES : 1;
  gboolean moved = TRUE;

  while (moved && n_passes-- > 0)
    {
      moved = FALSE;
      for (int i = problem->n_open; i-- > 0;)
        if (plan->loads[plan->order[i]] == plan->order[i])
          moved |= put_off (&holding, plan->order[i]);
    }

  return make_plan (timetable, plan);
}

GantryPlan *
gantry_plan_put_off_setups (const GantryPlan *plan, GantryMinutes frozen)
{
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new_from_plan (plan);

  for (int i = plan->problem->n_open; i-- > 0;)
    if (plan->slots[plan->order[i]].setup > 0 && plan->slots[plan->order[i]].setup_start >= frozen)
      gantry_timetable_put_off_setup (timetable, plan->order[i]);
  return make_plan (timetable, plan);
}
