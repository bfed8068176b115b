/* The plan that one thread stands on where the machines' sequences alone do not fix the times: a
 * list of requests, which the timing kernel places in turn (the activity list of Hartmann, 1998). A
 * move edits a trial copy, and only what lies behind its first change is placed again.
 *
 * Steps that longest waits tie stand together in the list, and move as one. */

#pragma once

#include "model/random.h"
#include "solver/search/score.h"
#include "solver/search/shop/energy.h"

/* Where an operation lies in the plan that the list gives. */
typedef struct
{
  GantryMinutes start;
  GantryMinutes end;
  const GantryOption *option;
  gint32 setup;
  int previous; /* On its machine, or -1. */
  int next;
  int load;
  gboolean sets_up_early;
} GantryListSlot;

typedef struct
{
  const GantryScope *scope;
  const GantryProblem *problem;
  GantryEnergy *energy;
  GantryTimetable *timetable;
  gint64 work; /* Done since its owner last took it. */

  /* As of the last commit. */
  int n;
  GantryRequest *requests;
  GantryListSlot *slots;      /* For each operation. */
  GantryMinutes *completions; /* For each job. */
  GantryScore score;
  GantryCost second_cost;

  /* The trial differs only from @low up to and including @high. */
  GantryRequest *trial;
  int *positions; /* Of each movable operation in it. */
  int low;
  int high;

  /*< private >*/
  int n_valid; /* So many of @requests are in the timetable. */
  GantryRequest *spare;
  guint8 *carried;
} GantryActivityList;

/* The scope has something to move. */
GantryActivityList *gantry_activity_list_new (const GantryScope *scope);
void gantry_activity_list_free (GantryActivityList *list);

/* Stands on @plan, or as near it as a list comes. */
void gantry_activity_list_load (GantryActivityList *list, const GantryPlan *plan);

/* Makes the trial the list in order of time. */
void gantry_activity_list_sort (GantryActivityList *list);

/* The trial's request for a movable operation, to be changed. */
GantryRequest *gantry_activity_list_edit (GantryActivityList *list, int operation);

/* Moves @operation in the trial to in front of what is now at @position, together with all in
 * between that it waits for, or that waits for it. */
void gantry_activity_list_move (GantryActivityList *list, int operation, int position);

/* Places the trial. It becomes the list if the energy rises by no more than @limit, and is dropped
 * otherwise. Says whether the plan has changed. */
gboolean gantry_activity_list_try (GantryActivityList *list, double limit);

/* A timetable with the frozen operations of @scope, in front of which nothing goes. */
GantryTimetable *gantry_scope_new_timetable (const GantryScope *scope);

/* Places @n requests of a list behind what is frozen. FALSE when they do not fit. */
gboolean gantry_activity_list_place (GantryTimetable *timetable, const GantryRequest *requests,
                                     int n);

/* Whether the step before @operation is movable and tied to it. */
static inline gboolean
gantry_activity_list_is_tied (const GantryActivityList *list, int operation)
{
  const GantryOperation *data = &list->problem->operations[operation];

  return operation > list->scope->jobs[data->job].first && data[-1].max_wait != GANTRY_NEVER;
}
