/* A validated, read-only snapshot of a project, in flat arrays of integers. It is reference counted
 * and safe to share between threads, so the project may be edited while a search runs.
 *
 * Machines, resources and materials have the indices that they had in the project. Jobs keep their
 * order, but those on hold are left out: convert with a job's @row and the problem's @job_of_row.
 * Times are minutes from now. */

#pragma once

#include "model/plan/gates.h"
#include "model/plan/setups.h"
#include "model/project/project.h"
#include "model/time/timeline.h"

#define GANTRY_NO_MACHINE (-1)
#define GANTRY_NO_MATERIAL (-1)
#define GANTRY_NO_PIN (-1)
#define GANTRY_NO_DUE GANTRY_NEVER

/* What an operation needs of one crew or tool: its step's and its machine's needs, added up. */
typedef struct
{
  int resource;
  gboolean is_tool; /* Then both amounts are the same. */
  GantryDecimal setup;
  GantryDecimal run;
} GantryDemand;

/* One way to do a step: on one of its machines, or on none. The jobs of a routing share it. */
typedef struct
{
  /* The minutes in which the machine is open and each crew counts enough. */
  const GantryTimeline *run_time;
  const GantryTimeline *setup_time;
  int n_demands;
  const GantryDemand *demands; /* By resource. */
  GantryAlternative on;        /* Its @setup adds to that of the machine's tables. */
  GantryDecimal efficiency;
  GantryMinutes horizon; /* Where its calendars end, or GANTRY_NEVER. */
  double spread;         /* The step's, else the machine's, else the project's. */
} GantryMode;

/* One machine that an operation may run on, and its working minutes there. */
typedef struct
{
  int machine;
  gint32 setup; /* The step's own, as in @mode. */
  GantryMinutes work;
  const GantryMode *mode;
} GantryOption;

typedef enum
{
  GANTRY_STATE_OPEN, /* To be planned. */
  GANTRY_STATE_RUNNING,
  GANTRY_STATE_DONE,
} GantryState;

/* Where and when an operation runs. */
typedef struct
{
  int machine;         /* GANTRY_NO_MACHINE for a step done outside or by hand. */
  GantryMinutes setup; /* Working minutes before @start. Of an oven load, the first carries it. */
  GantryMinutes start;
  GantryMinutes end;
  GantryMinutes setup_start; /* In a plan or a timetable; @start when there is no setup. */
} GantrySlot;

typedef struct
{
  int material;
  GantryDecimal amount;
} GantryPortion;

typedef struct
{
  int job;
  int step;
  int family;
  int n_options; /* 0 for a step with no machine; 1 when pinned to a machine. */
  const GantryOption *options;
  GantryMinutes lead;       /* The work of a step with no machine, else 0. */
  GantryMinutes wait;       /* Elapsed time after it. */
  GantryMinutes least_work; /* Its shortest option, or its lead. */
  GantryMinutes pin_start;  /* The minute that it is pinned to, or GANTRY_NO_PIN. */
  gboolean pinned;          /* To a machine, a time or both. */
  GantryState state;
  GantrySlot record; /* Unless open: the times that every plan keeps. */
  const char *name;  /* The step's, or NULL. */

  /* How it is done when there is no choice: with no machine, or running, with the work left. */
  GantryOption only_option;

  GantryMinutes max_wait; /* Until the next step, if that is open; else GANTRY_NEVER. */
  GantryDecimal transfer; /* The lot in which pieces may go on to the next, open step; else 0. */
  GantryDecimal room;     /* In an oven. */
  gboolean unbroken;
  gboolean untimed; /* Done, nobody knows when. */
  int n_takes;      /* 0 once it has taken its share. */
  const GantryPortion *takes;
} GantryOperation;

/* A job's operations are consecutive: done and running ones from @first, open ones from @first_open
 * up to but not including @end. */
typedef struct
{
  int first;
  int first_open;
  int end;
  GantryMinutes release;      /* May be in the past. */
  GantryMinutes ready;        /* After now, the release, and the recorded steps and their waits. */
  GantryMinutes recorded_end; /* Of its done and running steps and their waits; or -GANTRY_NEVER. */
  GantryMinutes due;          /* Or GANTRY_NO_DUE. */
  GantryCost weight;          /* In thousandths. */
  GantryCost earliness_weight;
  int n_after;
  int n_followers;
  const int *after;     /* Jobs that must be complete before @first_open starts. */
  const int *followers; /* Jobs that have this one in @after. */
  const char *id;
  const char *routing;
  const char *customer;
  const char *family;
  GantryDecimal quantity;
  int makes; /* The material that gains @quantity on completion, or GANTRY_NO_MATERIAL. */
  int row;   /* Its index in the project. */
} GantryProblemJob;

typedef struct
{
  GantryTimeline *timeline;
  const GantrySetupMatrix *setups; /* NULL when its tables never take time. */
  int family;                      /* What its first open operation changes from, if any. */
  GantryMinutes free;              /* When its running operations end, else 0. */
  GantryMinutes horizon;           /* Where its calendar ends, or GANTRY_NEVER. */
  const char *id;
  const char *group;
  GArray *down;                    /* GantrySpan: its downtime, merged. */
  GantryDecimal capacity;          /* Of an oven, else 0. */
  const GantrySetupMatrix *tables; /* As @setups, but never NULL: for gantry_setups_alike(). */
} GantryProblemMachine;

/* An amount that holds from @time until the next level of its list. */
typedef struct
{
  GantryMinutes time;
  GantryDecimal amount;
} GantryLevel;

/* Turns a GArray of GantryLevel that holds changes, in any order, into their running sum. */
void gantry_levels_accumulate (GArray *changes);

/* A crew or a tool. */
typedef struct
{
  const char *id;
  gboolean is_tool;
  int n_counts;
  GantryLevel *counts;   /* How many there are, from minute 0 on. */
  GantryMinutes horizon; /* Where its calendars end, or GANTRY_NEVER. */
} GantryProblemResource;

/* An @amount of a crew or a tool that an operation has for a stretch of time. */
typedef struct
{
  int resource;
  int operation; /* Of an oven load, the first. */
  gboolean for_setup;
  GantrySpan span;
  GantryDecimal amount;
} GantryUse;

/* A change of a material's stock. */
typedef struct
{
  GantryMinutes time;
  GantryDecimal change;
  int operation; /* That takes it, or the last of the job that makes it; else -1. */
} GantryMovement;

typedef struct
{
  const char *id;
  GantryMinutes lead; /* From then on any amount can be bought; or GANTRY_NEVER. */
  gboolean is_made;   /* By a job that has open steps. */
  int n_arrivals;

  /* What comes whatever the plan, by time: the stock at minute 0, deliveries, and jobs with no open
   * step. */
  GantryMovement *arrivals;
} GantryProblemMaterial;

typedef struct _GantryProblem
{
  const char *name;
  GantryClock *clock;
  GantryFeatures features;
  GantryMinutes
      latest_time;     /* No sensible plan reaches this far, and no cost overflows up to it. */
  guint64 fingerprint; /* Of all that a plan depends on. Names are no part of it. */

  int n_jobs;
  int n_machines;
  int n_operations;
  int n_open; /* Operations still to be planned. */
  int n_families;
  int n_resources;
  int n_materials;
  int n_held;
  int n_running_uses;
  GantryProblemJob *jobs;
  GantryProblemMachine *machines;
  GantryOperation *operations;
  GantryProblemResource *resources;
  GantryProblemMaterial *materials;
  GantryUse *running_uses; /* What the running steps have. */
  const char **families;   /* Their interned names; "" for the empty one. Several may share one. */
  const char **held;       /* The ids of the jobs on hold, and of those that come after them. */
  int *job_of_row;         /* For each job of the project; -1 when it is held. */

  /* Every job, each behind all that it comes after and those that make what it must have. */
  int *job_order;
  int n_makers; /* The first so many in that order make all that cannot be had otherwise. */

  /*< private >*/
  GPtrArray *parts; /* Blocks of memory. */
  GHashTable *timelines;
  const GantryMode **modes; /* For each routing that a job has: those of all its steps. */
  GantryOption *options;
  gsize room_for_options;      /* What they take without pins. */
  struct _GantryProblem *base; /* Lends a revised problem all but its jobs and operations. */
} GantryProblem;

/* Fails with GANTRY_ERROR_FAULTY, naming the first faults, when the project has any. */
GantryProblem *gantry_problem_new (const GantryProject *project, GError **error);

/* As gantry_project_find_faults(). Where that finds none, the faults that show only with times and
 * amounts: shortages, materials that wait for each other, unbroken steps that fit no working time,
 * and longest waits that no plan can keep. */
GArray *gantry_problem_find_faults (const GantryProject *project);

/* The same as gantry_problem_new(), several times quicker, for a @project that differs from that of
 * @old only in the due dates and pins of the jobs in @rows. */
GantryProblem *gantry_problem_revise (const GantryProblem *old, const GantryProject *project,
                                      const int *rows, int n_rows, GError **error);

GantryProblem *gantry_problem_ref (const GantryProblem *problem);
void gantry_problem_unref (GantryProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryProblem, gantry_problem_unref)

/* Weighted tardiness where there are due dates, else makespan. */
GantryObjective gantry_problem_default_objective (const GantryProblem *problem);

/* Whether it has only GANTRY_FEATURES_BASIC. */
static inline gboolean
gantry_problem_is_basic (const GantryProblem *problem)
{
  return (problem->features & ~GANTRY_FEATURES_BASIC) == 0;
}

/* How an open or running @operation is done on @machine, which is GANTRY_NO_MACHINE for a step with
 * none. NULL when it may not run there. */
static inline const GantryOption *
gantry_operation_find_option (const GantryOperation *operation, int machine)
{
  if (operation->only_option.mode != NULL)
    return operation->only_option.machine == machine ? &operation->only_option : NULL;
  for (int i = 0; i < operation->n_options; i++)
    if (operation->options[i].machine == machine)
      return &operation->options[i];
  return NULL;
}

/* The working minutes of @operation on @machine, or -1 when it may not run there. */
static inline GantryMinutes
gantry_operation_work_on (const GantryOperation *operation, int machine)
{
  for (int i = 0; i < operation->n_options; i++)
    if (operation->options[i].machine == machine)
      return operation->options[i].work;
  return -1;
}

/* The setup of a machine's tables between two families. @from may be GANTRY_NO_FAMILY. */
static inline GantryMinutes
gantry_machine_setup (const GantryProblemMachine *machine, int from, int to)
{
  return gantry_setups_get_time (machine->setups, from, to);
}

/* The whole setup of @operation by @option, behind an operation of the family @from. */
static inline GantryMinutes
gantry_option_setup (const GantryProblem *problem, const GantryOperation *operation,
                     const GantryOption *option, int from)
{
  return gantry_machine_setup (&problem->machines[option->machine], from, operation->family)
         + option->setup;
}
