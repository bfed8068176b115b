/* Each move takes an operation on one critical path to either end of its block, an end of a block
 * into it (Zhang, Li, Guan and Rao, 2007), an operation to where it saves setup time, or a critical
 * operation to another machine (Mastrolilli and Gambardella, 2000).
 *
 * Moves are estimated from ends and tails (Balas and Vazacopoulos, 1998). An estimate counts in the
 * working minutes of the machine concerned, in which that machine has no calendar. */

#include "solver/search/graph/block-moves.h"

/* For how many moves an order, or a machine, stays tabu. */
static const int LEAST_TENURE = 4;
static const int TENURE_RANGE = 10;
static const int LEAST_MACHINE_TENURE = 5;
static const int MACHINE_TENURE_RANGE = 20;

/* What a minute of extra work on the machines counts, in quarters of a minute of the estimate. */
static const int WORK_PRICE = 1;

/* Moves that cannot gain one part in so many of a mean operation would only keep the search on a
 * plateau. */
static const int NEGLIGIBLE = 64;

/* How far an operation goes to save setup time. */
static const int SETUP_REACH = 12;

#define BAN_BITS 14

/* The best of the moves seen so far, drawn evenly from those that tie. */
typedef struct
{
  GantryGraphMove move;
  gint64 value;
  int n_ties;
} Choice;

/* The longest paths through operations that follow each other on a machine. A path enters either
 * from the machine or from a job, and leaves likewise. */
typedef struct
{
  int work;    /* From the machine, to the machine. */
  int end;     /* From a job, to the machine. */
  int tail;    /* From the machine, to a job. */
  int longest; /* From a job, to a job. */
} Segment;

/* An operation of the block at hand. */
typedef struct
{
  Segment alone;
  int node;
  int setup;
  int free;   /* The end of the node before it. */
  int follow; /* The tail of the node behind it. */
} Member;

struct _GantryBlockMoves
{
  const GantryGraph *graph;
  GantryRandom *random;
  int negligible;

  /* The move until which one node may not go ahead of another, or of a machine's anchor. Pairs that
   * share an entry by chance are tabu together. */
  guint32 now;
  guint32 bans[1 << BAN_BITS];

  int *path; /* From its end. */
  int *block_ends;
  Member *block;
  int lateness; /* Of the block or the operation at hand. */
  int aspiration;
  Choice allowed;
  Choice banned;
  int work;
};

GantryBlockMoves *
gantry_block_moves_new (const GantryGraph *graph, GantryRandom *random)
{
  GantryBlockMoves *self = g_new0 (GantryBlockMoves, 1);

  self->graph = graph;
  self->random = random;
  self->negligible = graph->mean_work / NEGLIGIBLE;
  self->path = g_new (int, graph->n);
  self->block_ends = g_new0 (int, graph->n + 2);
  self->block = g_new (Member, graph->n);
  return self;
}

void
gantry_block_moves_free (GantryBlockMoves *moves)
{
  g_free (moves->path);
  g_free (moves->block_ends);
  g_free (moves->block);
  g_free (moves);
}

void
gantry_block_moves_forget (GantryBlockMoves *moves)
{
  memset (moves->bans, 0, sizeof moves->bans);
  moves->now = 0;
}

static inline guint32 *
ban (GantryBlockMoves *self, guint32 first, guint32 second)
{
  return &self->bans[(first * 0x9e3779b1U + second * 0x85ebca77U) >> (32 - BAN_BITS)];
}

/* Follows a longest path back from @node, and forks at random. Returns the number of its blocks. */
static int
find_critical_path (GantryBlockMoves *self, int node)
{
  const GantryGraph *graph = self->graph;
  int *path = self->path, *block_ends = self->block_ends;
  guint64 coins = gantry_random_next (self->random);
  int n = 0, n_blocks = 0;

  while (gantry_graph_in_window (graph, node))
    {
      GantryArcs arcs = graph->before[node];
      int queues = gantry_graph_queues (graph, node, (int) ((coins >> (n & 63)) & 1));

      path[n++] = node;
      block_ends[n_blocks + 1] = n;
      n_blocks += !queues;
      if (G_UNLIKELY (graph->release[node] > 0) && !queues
          && graph->release[node] > gantry_graph_arrival (graph, node))
        break;
      node = arcs.job ^ ((arcs.job ^ arcs.machine) & -queues);
    }
  return n_blocks + (block_ends[n_blocks] < n);
}

/* Without a price on @extra_work, a flexible shop drifts towards slow machines until all are full.
 */
static inline void
consider (GantryBlockMoves *self, GantryGraphMove move, int estimate, int extra_work,
          gboolean banned)
{
  Choice *choice = &self->allowed;
  gint64 gain = (gint64) self->lateness - estimate;
  gint64 value = (gint64) WORK_PRICE * extra_work - 4 * gain;

  if (banned && gain <= self->aspiration)
    {
      if (choice->n_ties > 0)
        return;
      choice = &self->banned;
      value = 0;
    }
  if (value < choice->value)
    *choice = (Choice){ move, value, 1 };
  else if (value == choice->value && gantry_random_below (self->random, ++choice->n_ties) == 0)
    choice->move = move;
}

static inline gboolean
is_promising (const GantryBlockMoves *self, int estimate)
{
  return ((gint64) estimate - self->lateness) * 4 <= self->allowed.value;
}

static inline gboolean
may_lead_to (const GantryGraph *graph, int from, int to)
{
  return graph->tail[from] - graph->work[from] >= graph->tail[to]
             ? gantry_graph_may_lead_to (graph, from, to)
             : from == to;
}

static inline Segment
join (Segment a, int setup, Segment b)
{
  return (Segment){ a.work + setup + b.work, MAX (a.end + setup + b.work, b.end),
                    MAX (a.tail, a.work + setup + b.tail),
                    MAX (MAX (a.longest, b.longest), a.end + setup + b.tail) };
}

/* The longest path through @segment, on a machine that is free from @free and has @follow to come.
 */
static inline int
longest_through (int free, Segment segment, int follow)
{
  return MAX (MAX (segment.longest, free + segment.tail),
              MAX (segment.end, free + segment.work) + follow);
}

/* Offers to put the members from @split to @last, which are @back, ahead of those from @first on,
 * which are @front. One of the two is a single operation. */
static void
offer (GantryBlockMoves *self, const Member *first, const Member *split, const Member *last,
       Segment front, Segment back)
{
  const GantryGraph *graph = self->graph;
  int machine = graph->machine[first->node];
  int previous = graph->before[first->node].machine, next = graph->after[last->node].machine;
  int ahead = gantry_graph_setup (graph, machine, previous, split->node);
  int between = gantry_graph_setup (graph, machine, last->node, first->node);
  int behind = gantry_graph_setup (graph, machine, split[-1].node, next);
  int estimate =
      longest_through (first->free + ahead, join (back, between, front), behind + last->follow);
  gboolean later = split == first + 1, banned = FALSE;

  if (!is_promising (self, estimate)
      || (later ? may_lead_to (graph, graph->after[first->node].job, last->node)
                : may_lead_to (graph, first->node, graph->before[last->node].job)))
    return;

  for (const Member *a = split; a <= last; a++)
    for (const Member *b = first; b < split; b++)
      banned |= *ban (self, a->node, b->node) > self->now;
  consider (self,
            later ? (GantryGraphMove){ first->node, machine, last->node }
                  : (GantryGraphMove){ last->node, machine, previous },
            estimate, 0, banned);
}

/* Most moves fail even without their new setups. */
static inline void
try_exchange (GantryBlockMoves *self, const Member *first, const Member *split, const Member *last,
              Segment front, Segment back)
{
  if (is_promising (self, longest_through (first->free, join (back, 0, front), last->follow)))
    offer (self, first, split, last, front, back);
}

/* The moves that give the block a new first operation. Each is estimated in constant time. */
static inline void
try_front (GantryBlockMoves *self, const Member *first, const Member *last)
{
  Segment passed = first[1].alone, ahead = first->alone;

  try_exchange (self, first, first + 1, first + 1, ahead, passed);
  for (const Member *member = first + 2; member <= last; member++)
    {
      ahead = join (ahead, member[-1].setup, member[-1].alone);
      passed = join (passed, member->setup, member->alone);
      try_exchange (self, first, first + 1, member, first->alone, passed);
      try_exchange (self, first, member, member, ahead, member->alone);
    }
}

/* The same for a new last operation. */
static inline void
try_back (GantryBlockMoves *self, const Member *first, const Member *last)
{
  Segment passed = last[-1].alone, behind = last->alone;

  try_exchange (self, last - 1, last, last, passed, behind);
  for (const Member *member = last - 1; member-- > first;)
    {
      behind = join (member[1].alone, member[2].setup, behind);
      passed = join (member->alone, member[1].setup, passed);
      try_exchange (self, member, member + 1, last, member->alone, behind);
      try_exchange (self, member, last, last, passed, last->alone);
    }
}

/* The setup time that @node adds between two others. */
static inline int
added_setup (const GantryGraph *graph, int previous, int node, int next)
{
  int machine = graph->machine[node];

  return gantry_graph_setup (graph, machine, previous, node) - graph->own_setup[node]
         + gantry_graph_setup (graph, machine, node, next)
         - gantry_graph_setup (graph, machine, previous, next);
}

/* The moves of @member within its block that save setup time. */
static void
try_saving_setup (GantryBlockMoves *self, const Member *first, const Member *member,
                  const Member *last)
{
  const GantryGraph *graph = self->graph;
  int node = member->node;
  int worthwhile =
      added_setup (graph, graph->before[node].machine, node, graph->after[node].machine)
      - self->negligible;
  Segment passed = { 0 };

  if (worthwhile <= 0)
    return;

  for (int i = 1; i <= MIN (last - member, SETUP_REACH); i++, self->work += 3)
    {
      const Member *other = member + i;

      passed = i == 1 ? other->alone : join (passed, other->setup, other->alone);
      if (added_setup (graph, other->node, node, graph->after[other->node].machine) < worthwhile)
        try_exchange (self, member, member + 1, other, member->alone, passed);
    }
  for (int i = 1; i <= MIN (member - first, SETUP_REACH); i++, self->work += 3)
    {
      const Member *other = member - i;

      passed = i == 1 ? other->alone : join (other->alone, other[1].setup, passed);
      if (added_setup (graph, graph->before[other->node].machine, node, other->node) < worthwhile)
        try_exchange (self, other, member, member, passed, member->alone);
    }
}

static inline const GantryTimeline *
timeline_of (const GantryGraph *graph, int machine)
{
  return graph->scope->problem->machines[machine].timeline;
}

static inline int
worked_tail (const GantryTimeline *timeline, int tail)
{
  return -gantry_graph_worked (timeline, -tail);
}

/* @node on a machine with @timeline, where it takes @work. */
static inline Segment
segment_of (const GantryGraph *graph, int node, const GantryTimeline *timeline, int work)
{
  GantryArcs after = graph->after[node];
  int head = gantry_graph_arrival (graph, node);
  int rest = graph->tail[after.job] + after.job_length - graph->work[node];

  if (!graph->linear)
    {
      head = gantry_graph_worked (timeline, MAX (head, graph->release[node]));
      rest = worked_tail (timeline, rest);
      if (graph->deadline[node] < GANTRY_GRAPH_FAR)
        rest = MAX (rest, worked_tail (timeline, -graph->deadline[node]) - work);
    }
  return (Segment){ work, head + work, work + rest, head + work + rest };
}

static inline int
lateness_of (const GantryGraph *graph, int node)
{
  const GantryTimeline *timeline = timeline_of (graph, graph->machine[node]);

  return gantry_graph_worked (timeline, graph->end[node]) - graph->work[node]
         + worked_tail (timeline, graph->tail[node]);
}

/* But for setups, only a new first or last operation can shorten the path through a block, and not
 * even that where the machine can start no sooner or end no later. @nodes run from its end. */
static inline void
try_block (GantryBlockMoves *self, const int *nodes, int n)
{
  const GantryGraph *graph = self->graph;
  const GantryProblemMachine *machine = &graph->scope->problem->machines[graph->machine[*nodes]];
  const GantryTimeline *timeline = machine->timeline;
  Member *first = self->block, *last = first + n - 1;
  int previous = graph->before[nodes[n - 1]].machine, next = graph->after[nodes[0]].machine;
  int free = gantry_graph_worked (timeline, graph->end[previous]), setup_time = 0;

  for (int i = 0; i < n; i++)
    {
      int node = nodes[n - 1 - i];
      Member member = {
        segment_of (graph, node, timeline, graph->work[node]),
        node,
        gantry_graph_setup_of (graph, node),
        free,
        worked_tail (timeline, graph->tail[graph->after[node].machine]),
      };

      first[i] = member;
      free = MAX (free + member.setup + member.alone.work, member.alone.end);
      setup_time = MAX (setup_time, member.setup);
    }
  self->lateness = lateness_of (graph, first->node);

  int front = gantry_graph_in_window (graph, previous)
              || first->alone.end - first->alone.work - first->free > self->negligible;
  int back = gantry_graph_in_window (graph, next)
             || last->alone.tail - last->alone.work - last->follow > self->negligible;

  if (front)
    try_front (self, first, last);
  if (back && first + front < last)
    try_back (self, first + front, last);
  for (int i = 0; setup_time > self->negligible && i < n; i++)
    try_saving_setup (self, first, first + i, last);
}

/* Finds the best place for @node by another option. Along a machine ends rise and tails fall, so it
 * lies between the last that ends before the job arrives and the first with a short tail. */
static void
try_option (GantryBlockMoves *self, int node, const GantryOption *option)
{
  const GantryGraph *graph = self->graph;
  int machine = option->machine, extra_work = (int) option->work - graph->work[node];
  const GantryTimeline *timeline = timeline_of (graph, machine);
  Segment alone = segment_of (graph, node, timeline, (int) option->work);

  if (((gint64) alone.longest - self->lateness) * 4 + (gint64) WORK_PRICE * extra_work
      > self->allowed.value)
    return;

  gboolean banned = *ban (self, node, gantry_graph_anchor (graph, machine)) > self->now;
  int arrival = gantry_graph_arrival (graph, node), exit = graph->exit[machine];
  int previous = graph->entry[machine], next = graph->after[previous].machine;

  for (; next != exit && graph->end[next] <= arrival; next = graph->after[next].machine)
    {
      previous = next;
      self->work++;
    }
  while (!may_lead_to (graph, graph->after[node].job, previous))
    {
      int free = gantry_graph_worked (timeline, graph->end[previous])
                 + gantry_graph_setup (graph, machine, previous, node) + option->setup
                 - graph->own_setup[node];
      int follow = worked_tail (timeline, graph->tail[next]);
      int setup = gantry_graph_setup (graph, machine, node, next);

      consider (self, (GantryGraphMove){ node, machine, previous },
                longest_through (free, alone, setup + follow), extra_work, banned);
      self->work += 4;
      if (next == exit || setup + follow <= alone.tail - alone.work)
        break;
      previous = next;
      next = graph->after[next].machine;
    }
}

static void
try_other_machines (GantryBlockMoves *self, int node)
{
  const GantryGraph *graph = self->graph;
  int n_options = gantry_graph_count_options (graph, node);

  if (n_options < 2)
    return;

  const GantryOption *options = gantry_graph_operation (graph, node)->options;

  self->lateness = lateness_of (graph, node);
  self->work += n_options;
  for (int i = 0; i < n_options; i++)
    if (options[i].machine != graph->machine[node])
      try_option (self, node, &options[i]);
}

static void
ban_return (GantryBlockMoves *self, GantryGraphMove move)
{
  const GantryGraph *graph = self->graph;
  int moved = move.node;
  guint32 until = self->now + LEAST_TENURE + gantry_random_below (self->random, TENURE_RANGE);

  if (move.machine != graph->machine[moved])
    *ban (self, moved, gantry_graph_anchor (graph, graph->machine[moved])) =
        self->now + LEAST_MACHINE_TENURE + gantry_random_below (self->random, MACHINE_TENURE_RANGE);
  else if (graph->place[move.previous] > graph->place[moved])
    for (int node = move.previous; node != moved; node = graph->before[node].machine)
      *ban (self, moved, node) = until;
  else
    for (int node = graph->after[move.previous].machine; node != moved;
         node = graph->after[node].machine)
      *ban (self, node, moved) = until;
  self->now++;
}

gboolean
gantry_block_moves_choose (GantryBlockMoves *moves, int last, int aspiration, GantryGraphMove *move,
                           int *work)
{
  GantryBlockMoves *self = moves;
  int n_blocks = find_critical_path (self, last), length = self->block_ends[n_blocks];

  self->aspiration = aspiration;
  self->allowed = self->banned = (Choice){ .value = G_MAXINT64 };
  self->work = 6 * length;
  for (int i = 0; i < n_blocks; i++)
    {
      const int *nodes = self->path + self->block_ends[i];
      int n = self->block_ends[i + 1] - self->block_ends[i];

      if (n > 1 && self->graph->machine[*nodes] != GANTRY_NO_MACHINE)
        try_block (self, nodes, n);
    }
  for (int i = 0; self->graph->flexible && i < length; i++)
    try_other_machines (self, self->path[i]);

  *work += self->work / 4;
  if (self->allowed.n_ties + self->banned.n_ties == 0)
    return FALSE;
  *move = self->allowed.n_ties > 0 ? self->allowed.move : self->banned.move;
  ban_return (self, *move);
  return TRUE;
}
