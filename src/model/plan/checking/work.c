/* The checker: when work is done. It finds working time by walking the machine's calendar and the
 * crews' counts, and reads no timeline that was made from them. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/checking/check.h"

/* A setup or a run of @n operations together. */
typedef struct
{
  const GantryCheck *check;
  const int *operations;
  int n;
  int machine;
  gboolean is_setup;
  gboolean without_crews;
} Work;

static const GantryOption *
option_of (const Work *work, int i)
{
  return gantry_operation_find_option (&work->check->problem->operations[work->operations[i]],
                                       work->machine);
}

/* Plans lie near the head of a long calendar, so the search gallops from there. It finds the last
 * of @n times, @stride apart, that is at or before @time; or -1. */
static int
find_last (const GantryMinutes *times, int stride, int n, GantryMinutes time)
{
  int low = 0, high = 1;

  while (high < n && times[(gsize) high * stride] <= time)
    high = MIN (4 * high, n);
  while (low < high)
    {
      int middle = (low + high) / 2;

      if (times[(gsize) middle * stride] <= time)
        low = middle + 1;
      else
        high = middle;
    }
  return low - 1;
}

/* Whether the work can go on at @time, and in @until how long that at least stays so. */
static gboolean
can_work (const Work *work, GantryMinutes time, GantryMinutes *until)
{
  const GantryProblem *problem = work->check->problem;
  gboolean can = TRUE;

  *until = GANTRY_NEVER;
  if (work->machine != GANTRY_NO_MACHINE)
    {
      const GantryTimeline *open = problem->machines[work->machine].timeline;
      int i = find_last (&open->spans->start, 2, open->n_spans, time);

      can = i >= 0 && time < open->spans[i].end;
      *until = can ? open->spans[i].end : open->spans[i + 1].start;
    }
  for (int i = 0; problem->n_resources > 0 && !work->without_crews && i < work->n; i++)
    for (int k = 0; k < option_of (work, i)->mode->n_demands; k++)
      {
        const GantryDemand *demand = &option_of (work, i)->mode->demands[k];
        const GantryProblemResource *crew = &problem->resources[demand->resource];
        GantryDecimal amount = work->is_setup ? demand->setup : demand->run;

        if (crew->is_tool || amount == 0)
          continue;

        int level = find_last (&crew->counts->time, 2, crew->n_counts, time);

        can &= crew->counts[level].amount >= amount;
        if (level + 1 < crew->n_counts)
          *until = MIN (*until, crew->counts[level + 1].time);
      }
  return can;
}

/* The most that an operation of the work, before the @n-th, needs of a resource. */
static GantryDecimal
most_needed (const Work *work, int n, int resource)
{
  GantryDecimal most = 0;

  for (int i = 0; i < n; i++)
    for (int k = 0; k < option_of (work, i)->mode->n_demands; k++)
      {
        const GantryDemand *demand = &option_of (work, i)->mode->demands[k];

        if (demand->resource == resource)
          most = MAX (most, work->is_setup ? demand->setup : demand->run);
      }
  return most;
}

static void
book (const Work *work, gboolean tools, GantryMinutes from, GantryMinutes to)
{
  for (int i = 0; work->check->problem->n_resources > 0 && from < to && i < work->n; i++)
    for (int k = 0; k < option_of (work, i)->mode->n_demands; k++)
      {
        const GantryDemand *demand = &option_of (work, i)->mode->demands[k];
        GantryDecimal more = (work->is_setup ? demand->setup : demand->run)
                             - most_needed (work, i, demand->resource);
        GantryBooking both[] = { { demand->resource, work->operations[i], from, -more },
                                 { demand->resource, work->operations[i], to, more } };

        if (demand->is_tool == tools && more > 0)
          g_array_append_vals (work->check->bookings, both, G_N_ELEMENTS (both));
      }
}

/* When @minutes of work from @time are over: never, where its machine and crews meet no more. */
static GantryMinutes
walk (const Work *work, GantryMinutes time, GantryMinutes minutes, gboolean books)
{
  while (minutes > 0 && time < GANTRY_NEVER)
    {
      GantryMinutes until;

      if (can_work (work, time, &until))
        {
          until = MIN (until, time + minutes);
          minutes -= until - time;
          if (books)
            book (work, FALSE, time, until);
        }
      time = until;
    }
  return time;
}

static GantryMinutes
nominal_work (const Work *work, GantryDecimal pieces)
{
  const GantryMode *mode = option_of (work, 0)->mode;

  return gantry_alternative_get_work (&mode->on, mode->efficiency, pieces);
}

gboolean
gantry_check_lots (const GantryCheck *check, int operation)
{
  const GantryOperation *passing = &check->problem->operations[operation - 1];
  const GantrySlot *slot = &check->plan->slots[operation];
  Work maker = { check, &(int){ operation - 1 }, 1, slot[-1].machine };
  const Work user = { check, &operation, 1, slot->machine };
  GantryDecimal quantity = check->problem->jobs[passing->job].quantity;
  GantryMinutes head_start = nominal_work (&maker, quantity) - option_of (&maker, 0)->work;
  GantryMinutes made = 0, made_at = MAX (slot[-1].start, 0), used = 0, used_at = slot->start;
  gboolean starves = slot->end < slot[-1].end + passing->wait;

  /* A running step is a fact, even where its crew is never enough. */
  maker.without_crews =
      passing->state == GANTRY_STATE_RUNNING && walk (&maker, 0, 1, FALSE) >= GANTRY_NEVER;
  for (GantryDecimal before = 0; !starves && (before == 0 || before < quantity);
       before += passing->transfer)
    {
      GantryMinutes to_make =
          nominal_work (&maker, MIN (quantity, before + passing->transfer)) - head_start;
      GantryMinutes to_use = before > 0 ? nominal_work (&user, before) : 0;

      made_at = walk (&maker, made_at, to_make - made, FALSE);
      made = MAX (made, to_make);
      used_at = walk (&user, used_at, to_use - used, FALSE);
      used = to_use;
      starves =
          (before > 0 ? walk (&user, used_at, 1, FALSE) - 1 : used_at) < made_at + passing->wait;
    }
  return !starves
         || gantry_check_refuse (check, operation,
                                 _ ("It needs pieces that the step before has not passed on."));
}

static gboolean
check_run (const Work *run)
{
  const GantryCheck *check = run->check;
  const GantrySlot *first = &check->plan->slots[run->operations[0]];
  GantryMinutes minutes = 0, until;

  for (int i = 0; i < run->n; i++)
    minutes = MAX (minutes, option_of (run, i)->work);
  if (minutes > 0 && !can_work (run, first->start, &until))
    return gantry_check_refuse (check, run->operations[0],
                                _ ("It starts while its machine is closed or its crew is away."));

  GantryMinutes end = walk (run, first->start, minutes, TRUE);

  book (run, TRUE, first->setup > 0 ? first->setup_start : first->start, end);
  for (int i = 0; i < run->n; i++)
    {
      int o = run->operations[i];

      if (check->plan->slots[o].end != end)
        return gantry_check_refuse (check, o, _ ("It does not end when its work does."));
      if (check->problem->operations[o].unbroken && end - first->start != minutes)
        return gantry_check_refuse (check, o, _ ("It pauses, but must run unbroken."));
    }
  return TRUE;
}

static gboolean
check_load (const Work *run)
{
  const GantryProblem *problem = run->check->problem;
  const GantryProblemMachine *oven = &problem->machines[run->machine];
  const GantryOperation *first = &problem->operations[run->operations[0]];
  GantryDecimal room = first->room;

  for (int i = 1; i < run->n; i++)
    {
      int o = run->operations[i];

      room += problem->operations[o].room;
      if (room > oven->capacity)
        return gantry_check_refuse (run->check, o, _ ("Its load is too big for the oven."));
      if (!gantry_setups_alike (oven->tables, first->family, problem->operations[o].family))
        return gantry_check_refuse (run->check, o, _ ("It shares its load with another family."));
      if (run->check->plan->slots[o].setup != 0)
        return gantry_check_refuse (run->check, o, _ ("It has the wrong setup."));
    }
  return TRUE;
}

/* Behind an operation of @family that ends at @free. */
static gboolean
check_setup (const Work *run, GantryMinutes free, int family)
{
  const GantryCheck *check = run->check;
  const Work work = { check, run->operations, run->n, run->machine, TRUE };
  int o = run->operations[0];
  const GantryOperation *operation = &check->problem->operations[o];
  const GantrySlot *slot = &check->plan->slots[o];
  GantryMinutes setup = 0;

  for (int i = 0; i < run->n; i++)
    setup = MAX (setup, option_of (run, i)->setup);
  setup +=
      gantry_machine_setup (&check->problem->machines[run->machine], family, operation->family);
  if (slot->setup != setup)
    return gantry_check_refuse (check, o, _ ("It has the wrong setup."));

  GantryMinutes start = setup > 0 ? slot->setup_start : slot->start;

  if (start < free || walk (&work, start, setup, TRUE) > slot->start)
    return gantry_check_refuse (check, o, _ ("It has no room on its machine."));
  if (check->no_idling && operation->pin_start == GANTRY_NO_PIN
      && walk (run, free, setup + 1, FALSE) <= slot->start
      && walk (run, check->arrivals[o], 1, FALSE) <= slot->start)
    return gantry_check_refuse (check, o, _ ("It waits on purpose."));
  return TRUE;
}

static gboolean
check_machine (const GantryCheck *check, int m)
{
  const GantryPlan *plan = check->plan;
  const GantryProblemMachine *machine = &check->problem->machines[m];
  const int *end = plan->sequence + plan->sequence_start[m + 1];
  GantryMinutes free = machine->free;
  int family = machine->family;

  for (const int *next = plan->sequence + plan->sequence_start[m]; next < end;)
    {
      Work run = { check, next++, 1, m };
      int o = run.operations[0];

      if (check->problem->operations[o].state != GANTRY_STATE_OPEN)
        continue;
      for (;
           machine->capacity > 0 && next < end && plan->slots[*next].start == plan->slots[o].start;
           next++)
        run.n++;
      if (!check_run (&run) || !check_load (&run) || !check_setup (&run, free, family))
        return FALSE;
      free = plan->slots[o].end;
      family = check->problem->operations[o].family;
    }
  return TRUE;
}

gboolean
gantry_check_work (const GantryCheck *check)
{
  for (int o = 0; o < check->problem->n_operations; o++)
    {
      const GantryOperation *operation = &check->problem->operations[o];

      if (operation->state != GANTRY_STATE_OPEN || operation->n_options > 0)
        continue;
      if (check->plan->slots[o].setup != 0)
        return gantry_check_refuse (check, o, _ ("It has the wrong setup."));
      if (!check_run (&(Work){ check, &o, 1, GANTRY_NO_MACHINE }))
        return FALSE;
      if (check->no_idling && operation->pin_start == GANTRY_NO_PIN
          && check->plan->slots[o].start > check->arrivals[o])
        return gantry_check_refuse (check, o, _ ("It waits on purpose."));
    }
  for (int m = 0; m < check->problem->n_machines; m++)
    if (!check_machine (check, m))
      return FALSE;
  return TRUE;
}
