/* The timing kernel: a plan in the making, under every rule of the shop. It says when an operation
 * is ready and where it fits from then on, and each answer names what bound it.
 *
 * Operations are placed one by one, each after all that it waits for. What is placed never moves,
 * but the latest placings can be undone. A timetable belongs to one thread, and its problem must
 * outlive it. */

#pragma once

#include "model/plan/problem.h"

typedef struct _GantryPlan GantryPlan;

/* The comments say what a cause's @index and @operation are, where it has them. */
typedef enum
{
  GANTRY_CAUSE_NOW,
  GANTRY_CAUSE_RELEASE,
  GANTRY_CAUSE_STEP, /* An earlier step and its wait: that operation. */
  GANTRY_CAUSE_LOT,  /* A transfer lot: the operation that passes it on. */
  GANTRY_CAUSE_JOB,  /* A job that it comes after, and its last operation. */
  GANTRY_CAUSE_PIN,
  GANTRY_CAUSE_CHOICE,   /* It is held back on purpose. */
  GANTRY_CAUSE_MACHINE,  /* The machine, and the operation that it is busy with. */
  GANTRY_CAUSE_SETUP,    /* The machine, and the operation that it changes from, if any. */
  GANTRY_CAUSE_RESOURCE, /* The crew or tool, which is busy or away: see gantry_uses_find_user(). */
  GANTRY_CAUSE_MATERIAL, /* The material, and the last operation of a job that brings it, if any. */
  GANTRY_CAUSE_UNBROKEN, /* The machine, whose earlier stretches of working time are too short. */
  GANTRY_CAUSE_LOAD,     /* The oven, and the operation that its load waits for. */
  GANTRY_CAUSE_MAX_WAIT, /* The next step, which could not follow in time: that operation. */

  /* From gantry_find_closure() alone. */
  GANTRY_CAUSE_CLOSED,   /* The machine, by its calendar. */
  GANTRY_CAUSE_DOWNTIME, /* The machine. */
  GANTRY_CAUSE_ABSENCE,  /* The crew, of which too few are there. */
} GantryCauseKind;

typedef struct
{
  GantryCauseKind kind;
  int index;          /* Or -1. */
  int operation;      /* Or -1. */
  GantryMinutes time; /* Until when it binds; GANTRY_NEVER when nothing placed lifts it. */
} GantryCause;

typedef enum
{
  GANTRY_PLACE_LAST = 0,               /* Behind all that is on its machine, or in the last load. */
  GANTRY_PLACE_IN_GAP = 1 << 0,        /* Or earlier, wherever it moves no other run. */
  GANTRY_PLACE_NEW_LOAD = 1 << 1,      /* Not into an oven load that is there. */
  GANTRY_PLACE_WITH_PREVIOUS = 1 << 2, /* One load with the request before, which waits for it. */
  GANTRY_PLACE_ALONE = 1 << 3, /* As if materials, and all that is not placed, were there. */
  GANTRY_PLACE_PATIENTLY =
      1 << 4, /* However often the step before must shift for a longest wait. */
  GANTRY_PLACE_SET_UP_EARLY = 1 << 5, /* Else a setup goes as late as it can. */
} GantryPlaceFlags;

/* What to place. All but @operation may be left 0. */
typedef struct
{
  int operation;
  const GantryOption *option; /* NULL for the one by which it ends soonest. */
  GantryPlaceFlags flags;
  GantryMinutes not_before;
  const GantrySlot *former; /* If it starts as there, its setup keeps its time too where it can. */
  double stretch;           /* A factor on its work. Its longest wait then binds nothing. */
} GantryRequest;

/* Where an operation fits. */
typedef struct
{
  int operation;
  const GantryOption *option;
  const GantryMode *mode; /* The option's, or what its load needs. */
  GantrySlot slot;
  GantryMinutes work;
  double stretch;
  gboolean sets_up_early;
  GantryCause cause; /* Why it starts no sooner. From its time to the start, work is closed. */
  int previous;      /* The placed operation before it on its machine, or -1. */
  int load;          /* The first operation of its oven load; else itself. */

  /* In a gap it may change the setup of the operation behind it, to this. */
  GantryMinutes next_setup;
  GantryMinutes next_setup_start;
} GantryPlacing;

/* An operation in a timetable. Done and running ones count as placed, but are in no sequence. */
typedef struct
{
  gboolean placed;
  int previous; /* On its machine, or -1. */
  int next;
  int load;
  int rank;       /* Its place in the order of placing. */
  int first_rank; /* That of the first that was placed in one go with it. */
  const GantryOption *option;
  const GantryMode *mode;
  GantryMinutes work;
  double stretch;
  GantrySlot slot;
} GantryEntry;

/* For reading only. */
typedef struct
{
  const GantryProblem *problem;
  GantryEntry *entries;       /* For each operation. */
  GantryMinutes *completions; /* For each job whose last step is placed. */
  int *firsts;                /* For each machine: its first placed operation, or -1. */
  int *lasts;
  int n_placed;
  int n_fixed; /* Nothing goes in front of the first so many placings. This one may be set. */
  int *order;  /* In which they were placed. */
  GantryMinutes setup_time;
  int n_conflicts; /* Missed pins, and missed longest waits after done and running steps. */

  /*< private >*/
  struct _GantryBookings *bookings;
} GantryTimetable;

/* With only the done and running operations. */
GantryTimetable *gantry_timetable_new (const GantryProblem *problem);

/* With every operation where @plan has it. */
GantryTimetable *gantry_timetable_new_from_plan (const GantryPlan *plan);
void gantry_timetable_free (GantryTimetable *timetable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryTimetable, gantry_timetable_free)

/* Whether the step before @operation, or each job that it comes after, is placed. */
gboolean gantry_timetable_is_eligible (const GantryTimetable *timetable, int operation);

/* When an eligible operation may start by @option, as far as its job, its pin and its materials
 * go. GANTRY_NEVER while a material that it takes is still to be made. */
GantryCause gantry_timetable_ready (const GantryTimetable *timetable, const GantryRequest *request,
                                    const GantryOption *option);

/* The earliest place for an eligible operation, which changes nothing. FALSE, with the cause, when
 * there is none. It does not look at longest waits: gantry_timetable_place() does. */
gboolean gantry_timetable_fit (GantryTimetable *timetable, const GantryRequest *request,
                               GantryPlacing *placing);

/* Places what gantry_timetable_fit() has just found. */
void gantry_timetable_commit (GantryTimetable *timetable, const GantryPlacing *placing);

/* Fits and commits @n requests in turn, and shifts earlier ones until every longest wait is kept.
 * Returns -1, or with nothing placed the index of the request that failed: it is not eligible, it
 * lacks a material, or its longest wait is still missed after a few shifts. */
int gantry_timetable_place (GantryTimetable *timetable, const GantryRequest *requests, int n);

/* The same for @n steps of a job that longest waits tie: see gantry_count_tied_steps(). It shifts
 * them as far as it takes, and tries other machines if it must. */
gboolean gantry_timetable_place_tied (GantryTimetable *timetable, const GantryRequest *requests,
                                      int n);

/* Whether @a and @b are alike enough for one load of the oven of their options. */
gboolean gantry_timetable_can_share (GantryTimetable *timetable, const GantryRequest *a,
                                     const GantryRequest *b);

/* Places @operation in @slot without asking whether it fits, behind all that is on its machine: to
 * copy a valid plan, in its order, to a problem that has more jobs. */
void gantry_timetable_put (GantryTimetable *timetable, int operation, GantrySlot slot);

/* Takes back all but the first @n_placed placings, which is a @first_rank. */
void gantry_timetable_undo (GantryTimetable *timetable, int n_placed);

/* Why a placed operation starts no sooner in its place in the sequence, while all else stays. */
GantryCause gantry_timetable_explain (GantryTimetable *timetable, int operation);

/* Why work by @mode on @machine cannot go on at @time, or GANTRY_CAUSE_NOW when it can. */
GantryCause gantry_find_closure (const GantryProblem *problem, int machine, const GantryMode *mode,
                                 GantryMinutes time);

/* Of a complete timetable. */
GantryCost gantry_timetable_cost (const GantryTimetable *timetable, GantryObjective objective);

/* Every open operation in a list, and what to keep to. Arrays other than @order are indexed by
 * operation, and may be NULL. */
typedef struct
{
  const int *order;
  const int *machines; /* Without it, each goes where it ends soonest. */
  const GantryMinutes *not_before;

  /* The slots of a plan to stay near: what shared a load there does again, nothing else does, and a
   * setup keeps its time if it can. With its order, machines and starts this gives that plan. A
   * slot on no machine stands for a new operation. */
  const GantrySlot *former;

  /* Factors on the work, to simulate what may happen. Longest waits then bind nothing. */
  const double *stretch;
  GantryPlaceFlags flags;
} GantryList;

/* Moves each of the open operations in @order behind all that it waits for, and behind the jobs
 * that make what it takes. */
void gantry_list_sort (const GantryProblem *problem, int *order);

/* The same without regard to materials, but so that each machine keeps its sequence. FALSE when
 * that cannot be. */
gboolean gantry_list_sort_sequences (const GantryProblem *problem, int *order, const int *machines);

/* Empties the timetable and places the list, sorted. Steps whose longest wait cannot be kept in
 * that order go later. FALSE when they fit nowhere. */
gboolean gantry_timetable_place_list (GantryTimetable *timetable, const GantryList *list);
