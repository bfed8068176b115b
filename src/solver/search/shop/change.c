/* Changes to a schedule. A changed node marks its successors as stale, and stale nodes are retimed
 * in order of rank until none is left. As the ranks are nearly in the order of the arcs, few nodes
 * are timed twice; and a delay dies out at the first idle time that absorbs it. */

#include "solver/search/shop/schedule.h"

/* In place of the end of a node that is being linked. */
#define UNTIMED (-1)

/* The energy of running past the end of a calendar, which nothing makes up for. */
#define FORBIDDEN (1e6 * GANTRY_CONFLICT_ENERGY)

void
gantry_schedule_begin (GantrySchedule *schedule)
{
  if (G_UNLIKELY (++schedule->stamp == 0))
    {
      for (int i = 0; i < schedule->n_nodes; i++)
        schedule->nodes[i].stamp = 0;
      schedule->stamp = 1;
    }
  schedule->delta = 0;
  schedule->n_saved = 0;
  schedule->first_word = G_MAXINT;
  schedule->last_word = schedule->last_hope = -1;
}

/* The node, saved so that it may be altered. */
static inline GantryNode *
edit (GantrySchedule *schedule, int index)
{
  GantryNode *node = &schedule->nodes[index];

  if (node->stamp != schedule->stamp)
    {
      GantrySavedNode *saved = &schedule->saved[schedule->n_saved++];

      saved->index = index;
      saved->node = *node;
      node->stamp = schedule->stamp;
    }
  return node;
}

/* Without a branch, as @needed is hard to predict. */
static inline void
mark_if (GantrySchedule *schedule, int index, gboolean needed, gboolean hopeful)
{
  int rank = schedule->nodes[index].rank;
  int none = needed - 1;

  /* In a large shop, what retiming it will read is not in the cache. */
  __builtin_prefetch (&schedule->steps[index]);
  __builtin_prefetch (&schedule->nodes[index + 1]);
  __builtin_prefetch (&schedule->nodes[schedule->nodes[index].next]);

  schedule->stale[rank >> 6] |= (guint64) needed << (rank & 63);
  schedule->first_word = MIN ((guint) schedule->first_word, (guint) (rank >> 6 | none));
  schedule->last_word = MAX (schedule->last_word, rank >> 6 | none);
  schedule->last_hope = MAX (schedule->last_hope, rank | ((needed & hopeful) - 1));
}

static inline void
mark (GantrySchedule *schedule, int index, gboolean hopeful)
{
  mark_if (schedule, index, TRUE, hopeful);
}

/* The energy that depends on a node's times. */
static inline double
time_energy (const GantrySchedule *schedule, const GantryNodeData *step, GantryMinutes pin,
             GantryMinutes start, GantryMinutes end)
{
  double energy = 0;

  if (end == UNTIMED)
    return 0;
  if (step->last)
    energy = gantry_energy_of_job (schedule->energy, step->job, end + step->wait);
  if (G_UNLIKELY (step->pinned) && start != pin)
    energy += GANTRY_CONFLICT_ENERGY + GANTRY_PIN_DELAY_ENERGY * (start - pin);
  return energy;
}

/* The energy that depends on a node's place on a machine. */
static inline double
place_energy (const GantrySchedule *schedule, int index)
{
  const GantryEnergy *energy = schedule->energy;
  const GantryNode *node = &schedule->nodes[index];

  return energy->setup * node->setup + energy->work * node->work
         + energy->moved * (node->previous != schedule->steps[index].home);
}

static void
set_previous (GantrySchedule *schedule, int index, int previous)
{
  GantryNode *node = edit (schedule, index);

  edit (schedule, previous)->next = index;
  node->previous = previous;
  if (gantry_schedule_is_anchor (schedule, index))
    return;

  node->setup =
      node->own_setup
      + gantry_machine_setup (&schedule->problem->machines[node->machine],
                              schedule->steps[previous].family, schedule->steps[index].family);
  schedule->delta += place_energy (schedule, index);
}

static void
replace_previous (GantrySchedule *schedule, int index, int previous)
{
  if (!gantry_schedule_is_anchor (schedule, index))
    {
      schedule->delta -= place_energy (schedule, index);
      mark (schedule, index, TRUE);
    }
  set_previous (schedule, index, previous);
}

void
gantry_schedule_unlink (GantrySchedule *schedule, int operation)
{
  GantryNode *node = edit (schedule, operation);

  schedule->delta -=
      time_energy (schedule, &schedule->steps[operation], node->hold, node->start, node->end);
  if (node->machine != GANTRY_NO_MACHINE)
    {
      schedule->delta -= place_energy (schedule, operation);
      replace_previous (schedule, node->next, node->previous);
    }
  node->machine = GANTRY_ABSENT;
  schedule->work += 2;
}

void
gantry_schedule_hold (GantrySchedule *schedule, int operation, GantryMinutes until)
{
  edit (schedule, operation)->hold = until;
  mark (schedule, operation, TRUE);
}

static void
mark_followers (GantrySchedule *schedule, int job, gboolean hopeful)
{
  const GantryProblemJob *data = &schedule->problem->jobs[job];

  for (int i = 0; i < data->n_followers; i++)
    if (!gantry_scope_job_is_fixed (schedule->scope, data->followers[i]))
      mark (schedule, schedule->scope->jobs[data->followers[i]].first, hopeful);
}

G_ALWAYS_INLINE static inline void
retime (GantrySchedule *schedule, int index)
{
  GantryNode *node = &schedule->nodes[index];
  const GantryNodeData *step = &schedule->steps[index];

  if (node->machine == GANTRY_ABSENT)
    return;

  GantryMinutes ready = MAX (gantry_schedule_ready (schedule, index), node->hold);
  GantryTimes times = { ready, ready + node->work, 0 };

  if (node->machine != GANTRY_NO_MACHINE)
    {
      const GantryProblemMachine *machine = &schedule->problem->machines[node->machine];

      times = gantry_times_behind (machine->timeline, &schedule->nodes[node->previous], node->setup,
                                   ready, node->work);
      if (G_UNLIKELY (times.end > machine->horizon))
        schedule->delta += FORBIDDEN;
    }
  if (times.end == node->end)
    return;

  gboolean hopeful = (times.end < node->end) | (node->end == UNTIMED);
  GantryMinutes busy = MAX (times.worked, node->worked);

  edit (schedule, index);
  if (step->last | step->pinned)
    schedule->delta += time_energy (schedule, step, node->hold, times.start, times.end)
                       - time_energy (schedule, step, node->hold, node->start, node->end);
  node->start = times.start;
  node->end = times.end;
  node->worked = times.worked;

  /* Only a successor that it touches, before or after the change, can move. */
  if (node->machine != GANTRY_NO_MACHINE)
    {
      const GantryNode *next = &schedule->nodes[node->next];

      mark_if (schedule, node->next,
               (busy + next->setup + next->work >= next->worked)
                   & !gantry_schedule_is_anchor (schedule, node->next),
               hopeful);
    }
  mark_if (schedule, index + 1, (hopeful | (times.end + step->wait > node[1].start)) & !step->last,
           hopeful);
  if (G_UNLIKELY (step->linked & step->last))
    mark_followers (schedule, step->job, hopeful);
}

void
gantry_schedule_link (GantrySchedule *schedule, int operation, int machine, int next)
{
  const GantryOperation *data = &schedule->problem->operations[operation];
  GantryNode *node = edit (schedule, operation);

  node->machine = machine;
  node->end = UNTIMED;
  node->work = data->lead;
  if (machine != GANTRY_NO_MACHINE)
    {
      const GantryOption *option = gantry_operation_find_option (data, machine);

      node->work = option->work;
      node->own_setup = option->setup;
      set_previous (schedule, operation, schedule->nodes[next].previous);
      replace_previous (schedule, next, operation);
    }
  retime (schedule, operation);
  schedule->work += 4;
}

gboolean
gantry_schedule_settle (GantrySchedule *schedule, double limit)
{
  /* Where earliness costs, a delay may be a gain too. */
  gboolean regular = !gantry_scope_aims_at (schedule->scope, GANTRY_OBJECTIVE_EARLY_TARDY)
                     || schedule->scope->may_idle;

  while (schedule->first_word <= schedule->last_word)
    {
      guint64 *word = &schedule->stale[schedule->first_word];

      if (*word == 0)
        {
          schedule->first_word++;
          continue;
        }

      int rank = schedule->first_word * 64 + __builtin_ctzll (*word);

      if (schedule->delta > limit && rank > schedule->last_hope && regular)
        return FALSE;
      *word &= *word - 1;
      retime (schedule, schedule->by_rank[rank]);
      schedule->work++;
    }
  schedule->first_word = G_MAXINT;
  schedule->last_word = schedule->last_hope = -1;
  return schedule->delta <= limit;
}

void
gantry_schedule_undo (GantrySchedule *schedule)
{
  for (int word = schedule->first_word; word <= schedule->last_word; word++)
    schedule->stale[word] = 0;
  for (int i = 0; i < schedule->n_saved; i++)
    schedule->nodes[schedule->saved[i].index] = schedule->saved[i].node;
  schedule->work += schedule->n_saved / 4;
}
