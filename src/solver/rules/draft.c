#include "solver/rules/draft.h"

gsize
gantry_draft_size (const GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;

  return sizeof (GantryDraftTotals) + problem->n_jobs * sizeof (GantryDraftJob)
         + problem->n_machines * sizeof (GantryDraftMachine)
         + (problem->n_open + problem->n_operations) * sizeof (int);
}

GantryDraft
gantry_draft_view (const GantryShop *shop, gconstpointer block)
{
  GantryDraft draft = { shop, (GantryDraftTotals *) block };

  draft.jobs = (GantryDraftJob *) (draft.totals + 1);
  draft.machines = (GantryDraftMachine *) (draft.jobs + shop->problem->n_jobs);
  draft.order = (int *) (draft.machines + shop->problem->n_machines);
  draft.assigned = draft.order + shop->problem->n_open;
  return draft;
}

static void
append (const GantryDraft *draft, int job, GantrySlot slot)
{
  int o = draft->jobs[job].next++;
  const GantryOperation *operation = &draft->shop->problem->operations[o];

  draft->order[draft->totals->n_placed++] = o;
  draft->assigned[o] = slot.machine;
  draft->totals->setup_time += slot.setup;
  draft->totals->n_conflicts += gantry_is_conflict (operation, slot.start);
  draft->jobs[job].ready = operation->transfer > 0 ? slot.start : slot.end + operation->wait;
  if (slot.machine != GANTRY_NO_MACHINE && slot.end >= draft->machines[slot.machine].free)
    draft->machines[slot.machine] = (GantryDraftMachine){ slot.end, operation->family };
}

/* With a timetable they take their turn, as they may need crews or materials. */
static void
place_outside_steps (const GantryDraft *draft, int job)
{
  const GantryProblem *problem = draft->shop->problem;
  const GantryDraftJob *state = &draft->jobs[job];

  while (gantry_draft_is_waiting (draft, job)
         && draft->shop->operations[state->next].n_options == 0)
    append (draft, job, gantry_place_outside (&problem->operations[state->next], state->ready));
}

/* Follows up on what was placed from position @from of the order: a job that is now complete frees
 * those that come after it, whose outside steps may complete them in turn. */
static int
release_followers (const GantryDraft *draft, int from, int *woken)
{
  const GantryProblem *problem = draft->shop->problem;
  int n_woken = 0;

  for (int i = from; i < draft->totals->n_placed; i++)
    {
      int j = problem->operations[draft->order[i]].job;
      const GantryProblemJob *job = &problem->jobs[j];

      for (int k = 0; draft->order[i] == job->end - 1 && k < job->n_followers; k++)
        {
          int other = job->followers[k];
          GantryDraftJob *follower = &draft->jobs[other];

          if (follower->n_awaited == 0)
            continue;
          follower->ready = MAX (follower->ready, draft->jobs[j].ready);
          follower->n_awaited--;
          place_outside_steps (draft, other);
          if (woken != NULL && gantry_draft_is_waiting (draft, other))
            woken[n_woken++] = other;
        }
    }
  return n_woken;
}

static GantryDraftJob
begin_job (const GantryProblem *problem, int j)
{
  const GantryProblemJob *job = &problem->jobs[j];
  GantryDraftJob state = { job->ready, job->first_open, 0 };

  if (job->first_open == job->end)
    return (GantryDraftJob){ job->recorded_end, job->end, 0 };

  if (job->first_open > job->first && problem->operations[job->first_open - 1].transfer > 0)
    state.ready = 0;
  for (int i = 0; i < job->n_after; i++)
    {
      const GantryProblemJob *other = &problem->jobs[job->after[i]];

      if (other->first_open < other->end)
        state.n_awaited++;
      else
        state.ready = MAX (state.ready, other->recorded_end);
    }
  return state;
}

void
gantry_draft_reset (const GantryDraft *draft)
{
  const GantryProblem *problem = draft->shop->problem;

  *draft->totals = (GantryDraftTotals){ 0 };
  if (draft->timetable != NULL)
    gantry_timetable_undo (draft->timetable, 0);
  for (int m = 0; m < problem->n_machines; m++)
    draft->machines[m] =
        (GantryDraftMachine){ problem->machines[m].free, problem->machines[m].family };
  for (int j = 0; j < problem->n_jobs; j++)
    {
      draft->jobs[j] = begin_job (problem, j);
      place_outside_steps (draft, j);
    }
  release_followers (draft, 0, NULL);
}

GantryDraft *
gantry_draft_new (const GantryShop *shop)
{
  GantryDraft *draft = g_new (GantryDraft, 1);

  *draft = gantry_draft_view (shop, g_malloc0 (gantry_draft_size (shop)));
  if (!gantry_problem_is_basic (shop->problem))
    draft->timetable = gantry_timetable_new (shop->problem);
  gantry_draft_reset (draft);
  return draft;
}

void
gantry_draft_free (GantryDraft *draft)
{
  g_clear_pointer (&draft->timetable, gantry_timetable_free);
  g_free (draft->totals);
  g_free (draft);
}

int
gantry_draft_place (const GantryDraft *draft, int job, const GantryOption *option, int *woken)
{
  GantrySlot slot = gantry_draft_try (draft, job, option);
  int from = draft->totals->n_placed;

  append (draft, job, slot);
  place_outside_steps (draft, job);
  if (!gantry_draft_is_waiting (draft, job))
    return release_followers (draft, from, woken);

  if (woken != NULL)
    woken[0] = job;
  return 1;
}

/* The requests for the first job's tied steps, or for the load of as many jobs as have room. */
static GArray *
list_requests (const GantryDraft *draft, const int *jobs, int n, const GantryOption *option)
{
  const GantryProblem *problem = draft->shop->problem;
  GArray *requests = g_array_new (FALSE, FALSE, sizeof (GantryRequest));
  int first = draft->jobs[jobs[0]].next;
  int n_tied = gantry_count_tied_steps (&problem->operations[first]);
  GantryDecimal room = problem->operations[first].room;

  for (int i = 0; i < n_tied; i++)
    g_array_append_vals (
        requests, &(GantryRequest){ first + i, i == 0 ? option : NULL, GANTRY_PLACE_IN_GAP }, 1);
  for (int i = 1; n_tied == 1 && i < n; i++)
    {
      int o = draft->jobs[jobs[i]].next;
      const GantryOperation *operation = &problem->operations[o];
      GantryRequest request = { o, gantry_operation_find_option (operation, option->machine),
                                GANTRY_PLACE_WITH_PREVIOUS };

      if (room + operation->room > problem->machines[option->machine].capacity
          || operation->max_wait != GANTRY_NEVER || operation->pin_start != GANTRY_NO_PIN)
        continue;
      room += operation->room;
      g_array_append_val (requests, request);
    }
  return requests;
}

int
gantry_draft_place_load (const GantryDraft *draft, const int *jobs, int n,
                         const GantryOption *option, int *woken)
{
  const GantryOperation *operations = draft->shop->problem->operations;
  GantryTimetable *timetable = draft->timetable;
  int from = timetable->n_placed, n_woken = 0;
  GantryRequest only = { draft->jobs[jobs[0]].next, option, GANTRY_PLACE_IN_GAP };

  if (n > 1 || operations[only.operation].max_wait != GANTRY_NEVER)
    {
      g_autoptr (GArray) requests = list_requests (draft, jobs, n, option);

      if (operations[only.operation].max_wait != GANTRY_NEVER)
        gantry_timetable_place_tied (timetable, (GantryRequest *) requests->data,
                                     (int) requests->len);
      else if (gantry_timetable_place (timetable, (GantryRequest *) requests->data,
                                       (int) requests->len)
               >= 0)
        gantry_timetable_place (timetable, &only, 1);
    }
  else
    gantry_timetable_place (timetable, &only, 1);

  for (int i = from; i < timetable->n_placed; i++)
    append (draft, operations[timetable->order[i]].job,
            timetable->entries[timetable->order[i]].slot);
  for (int i = from; i < timetable->n_placed; i++)
    {
      int o = timetable->order[i], job = operations[o].job;

      if (draft->jobs[job].next == o + 1 && gantry_draft_is_waiting (draft, job))
        woken[n_woken++] = job;
    }
  return n_woken + release_followers (draft, from, woken + n_woken);
}

GantryMinutes
gantry_draft_find_delay (const GantryDraft *draft, int job, const GantryOption *option,
                         GantryMinutes time)
{
  GantryTimetable *timetable = draft->timetable;
  const GantryTimeline *timeline = option->mode->run_time;
  int first = draft->jobs[job].next, n_placed = timetable->n_placed;
  GantryMinutes setups = timetable->setup_time;

  if (draft->shop->problem->operations[first].max_wait == GANTRY_NEVER)
    return gantry_timeline_worked (timeline, gantry_draft_try (draft, job, option).start)
           - gantry_timeline_worked (timeline, time);

  g_autoptr (GArray) requests = list_requests (draft, &job, 1, option);

  if (!gantry_timetable_place_tied (timetable, (GantryRequest *) requests->data,
                                    (int) requests->len))
    return GANTRY_NEVER;

  GantryMinutes delay = gantry_timeline_worked (timeline, timetable->entries[first].slot.start)
                        - gantry_timeline_worked (timeline, time) + timetable->setup_time - setups
                        - timetable->entries[first].slot.setup;

  gantry_timetable_undo (timetable, n_placed);
  return delay;
}

void
gantry_draft_place_rest (const GantryDraft *draft)
{
  const GantryProblem *problem = draft->shop->problem;
  int n = draft->totals->n_placed;

  for (int i = 0; i < problem->n_jobs; i++)
    for (int o = draft->jobs[problem->job_order[i]].next;
         o < problem->jobs[problem->job_order[i]].end; o++)
      {
        draft->order[n++] = o;
        draft->assigned[o] = GANTRY_NO_MACHINE;
      }
  gantry_timetable_place_list (draft->timetable,
                               &(GantryList){ draft->order, .flags = GANTRY_PLACE_IN_GAP });
  draft->totals->n_conflicts = draft->timetable->n_conflicts + n - draft->timetable->n_placed;
}

GantryMinutes
gantry_draft_arrival (const GantryDraft *draft, int job)
{
  int o = draft->jobs[job].next;

  if (draft->timetable == NULL)
    return MAX (draft->jobs[job].ready, draft->shop->problem->operations[o].pin_start);
  return gantry_timetable_ready (draft->timetable, &(GantryRequest){ o },
                                 draft->shop->operations[o].options)
      .time;
}

GantryPlan *
gantry_draft_to_plan (const GantryDraft *draft, GError **error)
{
  if (draft->timetable != NULL)
    return gantry_plan_new_from_timetable (draft->timetable, error);
  return gantry_plan_new (draft->shop->problem, draft->order, draft->assigned, NULL, error);
}

GantryCost
gantry_draft_cost (const GantryDraft *draft, GantryObjective objective)
{
  const GantryProblem *problem = draft->shop->problem;

  if (draft->timetable != NULL)
    return gantry_timetable_cost (draft->timetable, objective);

  g_autofree GantryMinutes *completions = g_new (GantryMinutes, problem->n_jobs);

  for (int j = 0; j < problem->n_jobs; j++)
    completions[j] = draft->jobs[j].ready;
  return gantry_total_cost (problem, objective, completions, draft->totals->setup_time);
}

/* The first of a machine's bookings that is pinned to @time or later. */
static int
find_booking (const GantryShop *shop, int machine, GantryMinutes time)
{
  int low = shop->booking_start[machine], high = shop->booking_start[machine + 1];

  while (low < high)
    {
      int middle = (low + high) / 2;

      if (shop->problem->operations[shop->bookings[middle]].pin_start < time)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* Yielding ends once the pinned minute has passed, so a booking whose job never comes in time holds
 * nothing up for good. */
GantryMinutes
gantry_draft_yield_until (const GantryDraft *draft, int job, const GantryOption *option)
{
  const GantryShop *shop = draft->shop;
  const GantryProblem *problem = shop->problem;
  int m = option->machine;
  int family = problem->operations[draft->jobs[job].next].family;
  GantryMinutes end = gantry_draft_try (draft, job, option).end;
  GantryMinutes until = 0;

  for (int i = find_booking (shop, m, draft->machines[m].free); i < shop->booking_start[m + 1]; i++)
    {
      const GantryOperation *booked = &problem->operations[shop->bookings[i]];

      if (draft->jobs[booked->job].next > shop->bookings[i] || booked->job == job)
        continue;
      if (gantry_timeline_finish (problem->machines[m].timeline, end,
                                  gantry_option_setup (problem, booked,
                                                       shop->operations[shop->bookings[i]].options,
                                                       family))
          <= booked->pin_start)
        break;
      until = booked->pin_start + 1;
    }
  return until;
}

static GantryMinutes
estimate_end (const GantryDraft *draft, int job, const GantryOption *option)
{
  const GantryShop *shop = draft->shop;

  /* Taking a machine ahead of its booking would break the pin. */
  if (shop->booking_start[option->machine] < shop->booking_start[option->machine + 1]
      && gantry_draft_yield_until (draft, job, option) > 0)
    return GANTRY_NEVER;
  return gantry_draft_try (draft, job, option).end;
}

const GantryOption *
gantry_draft_quickest (const GantryDraft *draft, int job, const GantryOption *favourite)
{
  const GantryShopOperation *operation = &draft->shop->operations[draft->jobs[job].next];

  if (operation->n_options == 1)
    return favourite;

  GantryMinutes soonest = estimate_end (draft, job, favourite);

  for (int i = 0; i < operation->n_options; i++)
    {
      GantryMinutes end = estimate_end (draft, job, &operation->options[i]);

      if (end < soonest)
        {
          soonest = end;
          favourite = &operation->options[i];
        }
    }
  return favourite;
}
