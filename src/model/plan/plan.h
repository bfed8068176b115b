/* A machine, a start and an end for every operation of a problem. A plan is read-only, reference
 * counted, and keeps its problem alive. It exists only once the checker has passed it. */

#pragma once

#include "model/plan/timetable.h"

/* A pin that the plan misses, or a longest wait after a step that is done or running. */
typedef struct
{
  int operation;
  char *reason;
} GantryConflict;

struct _GantryPlan
{
  GantryProblem *problem;
  GantrySlot *slots;          /* For each operation. */
  GantryMinutes *completions; /* For each job. */
  GantryCost costs[GANTRY_N_OBJECTIVES];
  int n_conflicts;
  GantryConflict *conflicts;

  /* The problem's n_open open operations, by start, each behind all that it waits for. */
  int *order;

  /* Each machine's operations in order, done and running ones first: those of machine m are from
   * sequence[sequence_start[m]] up to sequence[sequence_start[m + 1]]. */
  int *sequence;
  int *sequence_start;
  int *position; /* Of each operation in @sequence; -1 when it has no machine. */

  /* For each operation: the first of its oven load, which the others follow in the sequence; else
   * itself. */
  int *loads;
  const GantryMode **modes; /* For each that is not done: what it needs, or its load does. */

  /*< private >*/
  GHashTable *load_modes;
};

/* Turns machine sequences into times. Each operation starts as early as it can.
 *
 * @order lists every open operation once; each machine runs its operations in that order, and the
 * order between machines only says who gets a crew, a tool or a material first. Where these bind,
 * gantry_timetable_place_list() has the details. @machines, indexed by operation, may be NULL for
 * each one's first option. @not_before, indexed likewise, may be NULL; it holds operations back on
 * purpose.
 *
 * Fails with GANTRY_ERROR_IMPOSSIBLE when the sequences wait for each other in a circle, with
 * GANTRY_ERROR_LIMIT when a machine runs out of calendar, and otherwise as the checker does. */
GantryPlan *gantry_plan_new (const GantryProblem *problem, const int *order, const int *machines,
                             const GantryMinutes *not_before, GError **error);

/* The same with all that a list may hold but @stretch. It sorts the list where the other fails. */
GantryPlan *gantry_plan_new_from_list (const GantryProblem *problem, const GantryList *list,
                                       GError **error);

/* The order, machines and loads of @plan for a @problem with the same operations. */
GantryPlan *gantry_plan_retime (const GantryPlan *plan, const GantryProblem *problem,
                                const GantryMinutes *not_before, GError **error);

/* The plan that a timetable holds, which must be complete. */
GantryPlan *gantry_plan_new_from_timetable (const GantryTimetable *timetable, GError **error);

GantryPlan *gantry_plan_ref (const GantryPlan *plan);
void gantry_plan_unref (GantryPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryPlan, gantry_plan_unref)

double gantry_plan_value (const GantryPlan *plan, GantryObjective objective);

/* Negative when @a is better: fewer conflicts, then a lower cost. 0 when they tie on both. */
int gantry_plan_compare (const GantryPlan *a, const GantryPlan *b, GantryObjective objective);

/* Completion less due date; 0 for a job without one. */
GantryMinutes gantry_plan_lateness (const GantryPlan *plan, int job);

/* A new array of int: the jobs that are late, the most overdue first. */
GArray *gantry_plan_find_late_jobs (const GantryPlan *plan);

/* When the job arrives at an open operation: with transfer lots, when enough of it has. */
GantryMinutes gantry_plan_ready (const GantryPlan *plan, int operation);

/* The neighbour on its machine, or -1. */
int gantry_plan_previous (const GantryPlan *plan, int operation);
int gantry_plan_next (const GantryPlan *plan, int operation);

/* When its setup ends. Its start when it has none. */
GantryMinutes gantry_plan_setup_end (const GantryPlan *plan, int operation);

/* A new array, for each operation: why an open one starts no sooner. */
GantryCause *gantry_plan_find_causes (const GantryPlan *plan);

/* Writes the plan's order with the jobs that are @moved, a flag for each job, begun at @time: each
 * of their steps stands in front of what starts once it could be there. */
void gantry_plan_list_with_jobs_at (const GantryPlan *plan, const gboolean *moved,
                                    GantryMinutes time, int *order);

/* The machine of each operation, in a new array, as gantry_plan_new() takes them. */
int *gantry_plan_dup_machines (const GantryPlan *plan);
