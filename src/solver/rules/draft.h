/* A plan in the making: operations are added one by one at the ends of the machines' sequences.
 *
 * A draft is one block of memory without pointers, so that a beam search can copy it. GantryDraft
 * is a view of such a block. For a problem that is not basic it has a timetable too, which decides
 * all times, and cannot be copied. */

#pragma once

#include "model/plan/plan.h"
#include "model/plan/timing.h"
#include "solver/rules/shop.h"

typedef struct
{
  GantryMinutes setup_time;
  int n_placed;
  int n_conflicts;
} GantryDraftTotals;

typedef struct
{
  GantryMinutes ready; /* For @next; once all is placed, its completion. */
  int next;            /* Its first operation that is not placed. */
  int n_awaited;       /* Jobs that it comes after and that are not complete. */
} GantryDraftJob;

typedef struct
{
  GantryMinutes free;
  int family;
} GantryDraftMachine;

typedef struct
{
  const GantryShop *shop;
  GantryDraftTotals *totals;
  GantryDraftJob *jobs;
  GantryDraftMachine *machines;
  int *order; /* These two are for gantry_plan_new(). */
  int *assigned;
  GantryTimetable *timetable;
} GantryDraft;

gsize gantry_draft_size (const GantryShop *shop);
GantryDraft gantry_draft_view (const GantryShop *shop, gconstpointer block);

/* A draft that owns its block, in which only the outside steps that wait for nothing are placed. */
GantryDraft *gantry_draft_new (const GantryShop *shop);
void gantry_draft_free (GantryDraft *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryDraft, gantry_draft_free)

/* Takes a draft back to that state. */
void gantry_draft_reset (const GantryDraft *draft);

/* Places the next operation of a waiting job, and the outside steps that then wait for nothing.
 * @woken, if not NULL, gets the jobs that thereby come to wait for a machine, and has room for all
 * jobs. Returns how many there are. */
int gantry_draft_place (const GantryDraft *draft, int job, const GantryOption *option, int *woken);

/* With a timetable: the same for the first of @n @jobs, with the steps that are tied to it, or with
 * as many of the others as fit into its load. It places nothing where a material lacks. */
int gantry_draft_place_load (const GantryDraft *draft, const int *jobs, int n,
                             const GantryOption *option, int *woken);

/* With a timetable: the working minutes from @time that the next operation of @job would wait by
 * @option, for its setup and for all else, together with those of the steps that are tied to it. */
GantryMinutes gantry_draft_find_delay (const GantryDraft *draft, int job,
                                       const GantryOption *option, GantryMinutes time);

/* Completes a draft with a timetable in which all jobs wait for materials that others took. */
void gantry_draft_place_rest (const GantryDraft *draft);

/* When the next operation of a waiting job could start, but for machines and resources.
 * GANTRY_NEVER while a material is still to be made. */
GantryMinutes gantry_draft_arrival (const GantryDraft *draft, int job);

/* Of a complete draft. */
GantryPlan *gantry_draft_to_plan (const GantryDraft *draft, GError **error);
GantryCost gantry_draft_cost (const GantryDraft *draft, GantryObjective objective);

/* The first minute after the bookings that the next operation of @job would upset by @option, or 0.
 */
GantryMinutes gantry_draft_yield_until (const GantryDraft *draft, int job,
                                        const GantryOption *option);

/* The option by which the next operation of @job is over soonest; @favourite wins a tie. */
const GantryOption *gantry_draft_quickest (const GantryDraft *draft, int job,
                                           const GantryOption *favourite);

/* Whether @job waits for a machine. */
static inline gboolean
gantry_draft_is_waiting (const GantryDraft *draft, int job)
{
  return draft->jobs[job].next < draft->shop->problem->jobs[job].end
         && draft->jobs[job].n_awaited == 0;
}

/* Where the next operation of @job would lie. */
static inline GantrySlot
gantry_draft_try (const GantryDraft *draft, int job, const GantryOption *option)
{
  const GantryProblem *problem = draft->shop->problem;
  const GantryDraftMachine *machine = &draft->machines[option->machine];

  if (draft->timetable != NULL)
    {
      GantryRequest request = { draft->jobs[job].next, option,
                                GANTRY_PLACE_IN_GAP | GANTRY_PLACE_ALONE };
      GantryPlacing placing;

      gantry_timetable_fit (draft->timetable, &request, &placing);
      return placing.slot;
    }

  return gantry_place (problem, &problem->operations[draft->jobs[job].next], option, machine->free,
                       machine->family, draft->jobs[job].ready);
}

/* The turn of a waiting job: when the machine could turn to it. Setups are left out, or the
 * shortest setup would always win and the rule would have no say. */
static inline GantryMinutes
gantry_draft_turn (const GantryDraft *draft, int job, const GantryOption *option)
{
  const GantryShop *shop = draft->shop;
  int m = option->machine;
  GantryMinutes turn = MAX (draft->machines[m].free, draft->jobs[job].ready);

  if (shop->booking_start[m] < shop->booking_start[m + 1])
    {
      GantryMinutes pin = shop->problem->operations[draft->jobs[job].next].pin_start;
      GantryMinutes held =
          pin != GANTRY_NO_PIN ? pin : gantry_draft_yield_until (draft, job, option);

      turn = MAX (turn, held);
    }
  return gantry_timeline_next_open (shop->problem->machines[m].timeline, turn);
}
