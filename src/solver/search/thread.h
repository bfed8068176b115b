/* One thread of `auto`, as a search sees it. The coordinator owns its threads.
 *
 * A search is a plain loop: it calls gantry_thread_spend() as it goes and returns when that says
 * so. Each time they have done a fixed amount of work the threads meet inside that call, and only
 * there do they learn of each other's plans. So a run depends on counted work, never on timing. */

#pragma once

#include "model/random.h"
#include "solver/search/scope.h"

typedef struct _GantryThread GantryThread;

/* Runs on every thread at once, for one stage. A run may have several stages. */
typedef void (*GantrySearch) (GantryThread *thread);

const GantryScope *gantry_thread_get_scope (const GantryThread *thread);

/* From 0. */
int gantry_thread_get_index (const GantryThread *thread);
GantryRandom *gantry_thread_get_random (GantryThread *thread);

/* Counts @work and says whether to go on. A unit is one operation timed, or about as much of
 * anything else: 20 to 80 ns. The call is cheap; make it at least every few milliseconds. */
gboolean gantry_thread_spend (GantryThread *thread, gint64 work);

/* How much of the stage was over at the last barrier, from 0 to 1. */
double gantry_thread_get_progress (const GantryThread *thread);

/* The best plan that this thread has found or heard of. Never NULL; valid until the next call that
 * spends or reports. */
const GantryPlan *gantry_thread_get_best (const GantryThread *thread);

/* Hands in a plan, as the arguments of gantry_plan_new(). It is timed and checked in full, so
 * report only what may be a gain. A search may still report once it has been told to stop. */
void gantry_thread_report (GantryThread *thread, const int *order, const int *machines,
                           const GantryMinutes *not_before);

void gantry_thread_report_timetable (GantryThread *thread, const GantryTimetable *timetable);

/* States that no plan within the scope costs less than @bound. */
void gantry_thread_prove (GantryThread *thread, GantryCost bound);

/* States that no plan within the scope has fewer than @conflicts. A bound on the cost then need
 * hold only for plans with that many. */
void gantry_thread_prove_conflicts (GantryThread *thread, int conflicts);

/* For the convergence plot: the cost that the search stands on. */
void gantry_thread_note (GantryThread *thread, GantryCost current);

/* Sends a copy of @size bytes to the other threads, who get it at the next barrier. */
void gantry_thread_send (GantryThread *thread, gconstpointer data, gsize size);

/* The oldest unread message of this stage, or NULL. */
GBytes *gantry_thread_receive (GantryThread *thread);
