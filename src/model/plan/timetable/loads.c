/* Which operations can be in an oven together. */

#include <string.h>

#include "model/limits.h"
#include "model/plan/timetable/bookings.h"

#define MOST_DEMANDS (4 * GANTRY_MAX_NEEDS)

typedef struct
{
  const GantryMode *parts[2];
  const GantryMode *result; /* One of the parts, @mode, or NULL. */
  GantryMode mode;
  GantryDemand demands[];
} Merger;

static guint
hash_merger (gconstpointer data)
{
  const Merger *merger = data;

  return g_direct_hash (merger->parts[0]) * 31 + g_direct_hash (merger->parts[1]);
}

static gboolean
mergers_equal (gconstpointer first, gconstpointer second)
{
  const Merger *a = first, *b = second;

  return a->parts[0] == b->parts[0] && a->parts[1] == b->parts[1];
}

GHashTable *
gantry_load_modes_new (void)
{
  return g_hash_table_new_full (hash_merger, mergers_equal, g_free, NULL);
}

typedef enum
{
  SETUP_CREWS = 1 << 0,
  RUN_CREWS = 1 << 1,
  OTHERS = 1 << 2,
} Needs;

/* Where @a needs less than the @n merged @demands. */
static Needs
find_shortfall (const GantryMode *a, const GantryDemand *demands, int n)
{
  Needs less = 0;

  for (int i = 0, k = 0; i < n; i++)
    {
      GantryDemand own = { 0 };

      if (k < a->n_demands && a->demands[k].resource == demands[i].resource)
        own = a->demands[k++];
      if (own.setup < demands[i].setup)
        less |= demands[i].is_tool ? OTHERS : SETUP_CREWS;
      if (own.run < demands[i].run)
        less |= demands[i].is_tool ? OTHERS : RUN_CREWS;
    }
  return less;
}

static int
merge_demands (const GantryMode *a, const GantryMode *b, GantryDemand *demands)
{
  int n = 0;

  for (int i = 0, k = 0; i < a->n_demands || k < b->n_demands; n++)
    {
      int order = i == a->n_demands   ? 1
                  : k == b->n_demands ? -1
                                      : a->demands[i].resource - b->demands[k].resource;

      demands[n] = order <= 0 ? a->demands[i++] : b->demands[k++];
      if (order == 0)
        {
          demands[n].setup = MAX (demands[n].setup, b->demands[k].setup);
          demands[n].run = MAX (demands[n].run, b->demands[k].run);
          k++;
        }
    }
  return n;
}

static Merger *
new_merger (const GantryMode *a, const GantryMode *b)
{
  Merger *merger =
      g_malloc0 (sizeof (Merger) + (a->n_demands + b->n_demands) * sizeof (GantryDemand));
  GantryMode *mode = &merger->mode;

  merger->parts[0] = a;
  merger->parts[1] = b;
  *mode = *a;
  mode->demands = merger->demands;
  mode->n_demands = merge_demands (a, b, merger->demands);
  mode->on.setup = MAX (a->on.setup, b->on.setup);
  mode->horizon = MIN (a->horizon, b->horizon);

  Needs a_lacks = find_shortfall (a, mode->demands, mode->n_demands);
  Needs b_lacks = find_shortfall (b, mode->demands, mode->n_demands);

  /* A mode that never has a setup has no working time for one that could be trusted. */
  if (mode->n_demands > MOST_DEMANDS
      || (a_lacks & b_lacks & RUN_CREWS && a->run_time != b->run_time)
      || (a_lacks & b_lacks & SETUP_CREWS && a->setup_time != b->setup_time)
      || ((a->on.setup == 0) != (b->on.setup == 0)
          && (a->on.setup > 0 ? a_lacks : b_lacks) & SETUP_CREWS))
    return merger;

  mode->run_time = a_lacks & RUN_CREWS ? b->run_time : a->run_time;
  mode->setup_time =
      a_lacks & SETUP_CREWS || (!(b_lacks & SETUP_CREWS) && b->on.setup > a->on.setup)
          ? b->setup_time
          : a->setup_time;
  merger->result = a_lacks == 0 && a->on.setup >= b->on.setup   ? a
                   : b_lacks == 0 && b->on.setup >= a->on.setup ? b
                                                                : mode;
  return merger;
}

const GantryMode *
gantry_load_modes_merge (GHashTable *load_modes, const GantryMode *a, const GantryMode *b)
{
  if (a == b || (b->n_demands == 0 && a->on.setup >= b->on.setup))
    return a;

  Merger *merger = g_hash_table_lookup (load_modes, &(Merger){ { a, b } });

  if (merger == NULL)
    g_hash_table_add (load_modes, merger = new_merger (a, b));
  return merger->result;
}

static gboolean
are_alike (const GantryProblem *problem, int machine, int a, int b)
{
  return gantry_setups_alike (problem->machines[machine].tables, problem->operations[a].family,
                              problem->operations[b].family);
}

/* Whether the operation's unbroken run is the one that its load has, and so is known to fit. */
static gboolean
keeps_unbroken (const GantryProblem *problem, const GantryRequest *requests, int n,
                const GantryMode *mode, GantryMinutes work)
{
  gboolean any = FALSE;

  for (int i = 0; i < n && !mode->run_time->always; i++)
    if (problem->operations[requests[i].operation].unbroken)
      {
        if (requests[i].option->work == work
            && requests[i].option->mode->run_time == mode->run_time)
          return TRUE;
        any = TRUE;
      }
  return !any;
}

gboolean
gantry_timetable_can_share (GantryTimetable *timetable, const GantryRequest *a,
                            const GantryRequest *b)
{
  const GantryProblem *problem = timetable->problem;
  int m = a->option != NULL ? a->option->machine : GANTRY_NO_MACHINE;

  return m != GANTRY_NO_MACHINE && problem->machines[m].capacity > 0 && b->option != NULL
         && b->option->machine == m && are_alike (problem, m, a->operation, b->operation);
}

int
gantry_timetable_count_load (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  const GantryProblem *problem = timetable->problem;

  if (n < 2 || !(requests[1].flags & GANTRY_PLACE_WITH_PREVIOUS) || requests->option == NULL)
    return 1;

  const GantryMode *mode = requests->option->mode;
  GantryDecimal room = problem->operations[requests->operation].room;
  GantryMinutes work = requests->option->work;
  int size = 1;

  for (; size < n && (requests[size].flags & GANTRY_PLACE_WITH_PREVIOUS); size++)
    {
      const GantryRequest *request = &requests[size];

      if (!gantry_timetable_can_share (timetable, requests, request)
          || !gantry_timetable_is_eligible (timetable, request->operation))
        break;
      room += problem->operations[request->operation].room;
      work = MAX (work, request->option->work);
      mode = gantry_load_modes_merge (timetable->bookings->load_modes, mode, request->option->mode);
      if (room > problem->machines[request->option->machine].capacity || mode == NULL || work == 0
          || !keeps_unbroken (problem, requests, size + 1, mode, work)
          || gantry_timetable_find_supply (timetable, requests, size + 1).time == GANTRY_NEVER)
        break;
    }
  return size;
}

gboolean
gantry_timetable_join_load (GantryTimetable *timetable, int first, GantryPlacing *placing)
{
  const GantryProblem *problem = timetable->problem;
  const GantryOperation *operation = &problem->operations[placing->operation];
  const GantryEntry *load = &timetable->entries[first];
  const GantrySlot *slot = &load->slot;
  GantryDecimal room = operation->room;
  int last = first;

  if (slot->start < placing->cause.time || load->work < MAX (placing->work, 1)
      || (operation->unbroken && slot->end - slot->start > load->work)
      || !are_alike (problem, slot->machine, first, placing->operation)
      || gantry_load_modes_merge (timetable->bookings->load_modes, load->mode, placing->mode)
             != load->mode)
    return FALSE;
  for (int o = first; o >= 0 && timetable->entries[o].load == first; o = timetable->entries[o].next)
    room += problem->operations[last = o].room;
  if (room > problem->machines[slot->machine].capacity)
    return FALSE;

  gantry_cause_raise (&placing->cause,
                      gantry_cause (GANTRY_CAUSE_LOAD, slot->machine, first, slot->start));
  placing->slot = (GantrySlot){ slot->machine, 0, slot->start, slot->end, slot->start };
  placing->mode = load->mode;
  placing->work = load->work;
  placing->previous = last;
  placing->load = first;
  return TRUE;
}
