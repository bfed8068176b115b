/* The rows that a planner edits: calendars, setup tables, machines, routings, jobs, resources and
 * materials. fields.c has each member's name in files, its default and its limits.
 *
 * Every string in the model is interned (see gantry_name()), so it is never freed and may be copied
 * by assignment. NULL means "not given". Rows refer to each other by id, and a reference may
 * dangle: that is a fault for faults.h to find, not a reason to lose the planner's work.
 *
 * Every array exists, if empty. Rows are shared between a project and its copies. Change one only
 * through the pointer that gantry_project_edit() or gantry_project_add() returned. */

#pragma once

#include "model/decimal.h"
#include "model/intern.h"
#include "model/time/moment.h"

/* The interned copy of @text; NULL for NULL or "". */
const char *gantry_name (const char *text);

/* A decimal or a number of minutes that is left out, where 0 would mean something. */
#define GANTRY_NOT_GIVEN (-1)

typedef enum
{
  GANTRY_ROW_CALENDAR,
  GANTRY_ROW_SETUP_TABLE,
  GANTRY_ROW_MACHINE,
  GANTRY_ROW_ROUTING,
  GANTRY_ROW_JOB,
  GANTRY_ROW_RESOURCE,
  GANTRY_ROW_MATERIAL,
  GANTRY_N_ROW_KINDS,
} GantryRowKind;

/* The first member of every row. */
typedef struct
{
  GantryRowKind kind;
  gatomicrefcount references;
  const char *id; /* Never NULL. */
} GantryRow;

typedef struct
{
  guint days; /* Bit 0 is Monday. */
  int from;   /* Minutes of the day. */
  int to;     /* On the next day unless it is after @from. */
} GantryShift;

/* A holiday, overtime or downtime. */
typedef struct
{
  GantryMoment from;
  GantryMoment to;
  const char *note;
} GantryPeriod;

typedef struct
{
  GantryRow row;
  GArray *shifts; /* GantryShift */
  GArray *closed; /* GantryPeriod */
  GArray *open;   /* GantryPeriod */

  /* Closing on bare dates removes the shifts that begin on those days, whole, instead of the hours
   * from midnight to midnight. Set it in a calendar that the user makes. */
  gboolean whole_shifts;
} GantryCalendar;

typedef struct
{
  GantryDecimal count;
  const char *calendar; /* NULL for always. */
} GantryStaff;

typedef struct
{
  GantryPeriod period;
  GantryDecimal count;
} GantryAway;

/* A crew or a tool. */
typedef struct
{
  GantryRow row;
  gboolean is_tool;
  GantryDecimal count; /* Of a tool. */
  GArray *staff;       /* GantryStaff, of a crew. */
  GArray *away;        /* GantryAway */
} GantryResource;

typedef enum
{
  GANTRY_NEED_RUN,
  GANTRY_NEED_SETUP,
  GANTRY_NEED_BOTH,
} GantryNeedPhase;

typedef struct
{
  const char *resource;
  GantryDecimal amount;
  GantryNeedPhase phase; /* A tool is held through both, whatever this says. */
} GantryNeed;

typedef struct
{
  GantryMoment at;
  GantryDecimal quantity;
  const char *note;
} GantryDelivery;

typedef struct
{
  GantryRow row;
  GantryDecimal stock;
  GantryMinutes lead; /* GANTRY_NOT_GIVEN when it cannot be bought. */
  GArray *deliveries; /* GantryDelivery */
} GantryMaterial;

/* A step takes @fixed + @each x the job's quantity at its start. */
typedef struct
{
  int step; /* In a job's own list; 0 in a step's. */
  const char *material;
  GantryDecimal fixed;
  GantryDecimal each;
} GantryTake;

/* What a setup table may go by instead of the family. A NULL value is the empty name. */
typedef struct
{
  const char *name;
  const char *value;
} GantryTrait;

/* A NULL family is the empty name. Of two changes for one pair, the later counts. */
typedef struct
{
  const char *from;
  const char *to;
  GantryMinutes time;
} GantryChange;

typedef struct
{
  GantryRow row;
  GantryMinutes default_time;
  GArray *changes; /* GantryChange */
  const char *by;  /* The trait whose values the changes name; NULL for the family. */
} GantrySetupTable;

/* A further setup table of a machine. */
typedef struct
{
  const char *table;
  const char *initial; /* As a machine's. */
} GantryChangeover;

/* How the times of a machine's setup tables make one setup. */
typedef enum
{
  GANTRY_COMBINE_SUM,
  GANTRY_COMBINE_LONGEST,
} GantryCombine;

typedef struct
{
  GantryRow row;
  const char *group;
  const char *calendar;
  const char *setups;
  const char *initial; /* NULL when unknown; "" (interned) when set up for the empty family. */
  GArray *down;        /* GantryPeriod */
  GArray *changeovers; /* GantryChangeover */
  GantryCombine combine;
  GantryDecimal efficiency;
  GantryDecimal capacity; /* Of an oven; 0 for any other machine. */
  GantryDecimal spread;   /* GANTRY_NOT_GIVEN for the project's. */
  GArray *needs;          /* GantryNeed */
} GantryMachine;

/* One machine that a step can run on. */
typedef struct
{
  const char *machine;
  GantryDecimal fixed;
  GantryDecimal each;
  GantryMinutes setup; /* Added to that of the machine's tables. */
  GantryDecimal per;   /* Pieces in a cycle, which then takes @each; 0 for no cycles. */
} GantryAlternative;

typedef struct
{
  const char *name;
  const char *family; /* NULL for the job's; "" (interned) for the empty family. */
  GantryMinutes lead;
  GantryMinutes wait;
  GArray *on;             /* GantryAlternative; empty for a step done outside or by hand. */
  GantryDecimal each;     /* Minutes a piece on top of @lead, in a step with no machine. */
  GantryDecimal transfer; /* Pieces in a lot that goes on to the next step; 0 for all at once. */
  GantryMinutes max_wait; /* Until the next step starts, or GANTRY_NOT_GIVEN. */
  gboolean unbroken;
  GantryDecimal size;   /* The room that a piece takes in an oven. */
  GantryDecimal spread; /* GANTRY_NOT_GIVEN for the machine's. */
  GArray *needs;        /* GantryNeed */
  GArray *takes;        /* GantryTake */
  GArray *traits;       /* GantryTrait */
} GantryStep;

typedef struct
{
  GantryRow row;
  GArray *steps;     /* GantryStep */
  const char *makes; /* A material. */
} GantryRouting;

/* A step that is done or running. Steps count from 0 here, and from 1 wherever a user sees them. */
typedef struct
{
  int step;
  gboolean running;
  const char *machine;
  GantryMoment start;
  GantryMoment end;        /* When done. It may be left out, with the machine and the start. */
  GantryMinutes remaining; /* When running. GANTRY_NOT_GIVEN to go by the pieces made. */
} GantryProgress;

/* The pieces that a step has finished. */
typedef struct
{
  int step;
  GantryDecimal quantity;
} GantryMade;

typedef struct
{
  int step;
  const char *machine;
  GantryMoment start;
} GantryPin;

typedef struct
{
  GantryRow row;
  const char *routing;
  const char *family;
  const char *customer;
  GantryDecimal quantity;
  GantryDecimal weight;
  GantryDecimal earliness_weight;
  GantryMoment release;
  GantryMoment due;
  GArray *after;    /* const char *, the ids of jobs */
  GArray *progress; /* GantryProgress */
  GArray *pins;     /* GantryPin */
  gboolean hold;
  GArray *made;   /* GantryMade */
  GArray *takes;  /* GantryTake */
  GArray *traits; /* GantryTrait */
} GantryJob;

/* A row with the defaults of the file format. Interns @id. */
GantryRow *gantry_row_new (GantryRowKind kind, const char *id);

/* A copy that shares nothing with @row. */
GantryRow *gantry_row_copy (const GantryRow *row);
GantryRow *gantry_row_ref (const GantryRow *row);
void gantry_row_unref (GantryRow *row);
gboolean gantry_row_equal (const GantryRow *a, const GantryRow *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRow, gantry_row_unref)

/* Appends a step with no machines. The pointer holds until the steps next change. */
GantryStep *gantry_routing_add_step (GantryRouting *routing, const char *name);

/* Makes @to a copy of @from that shares nothing with it. */
void gantry_step_copy (GantryStep *to, const GantryStep *from);
void gantry_step_add_alternative (GantryStep *step, const char *machine, GantryDecimal fixed,
                                  GantryDecimal each);

/* The working minutes that @pieces take on a machine with this @efficiency. */
GantryMinutes gantry_alternative_get_work (const GantryAlternative *on, GantryDecimal efficiency,
                                           GantryDecimal pieces);

/* The same with the loads of an oven of this @capacity, or of another machine for 0. */
GantryMinutes gantry_step_get_work_on (const GantryStep *step, const GantryAlternative *on,
                                       GantryDecimal efficiency, GantryDecimal capacity,
                                       GantryDecimal pieces);

/* The same for a step with no machine. */
GantryMinutes gantry_step_get_work (const GantryStep *step, GantryDecimal pieces);

/* The step's value of the trait @name, else the job's, else NULL. A NULL @name asks for the family.
 * The empty name comes back as NULL. */
const char *gantry_step_get_trait (const GantryStep *step, const GantryJob *job, const char *name);

/* Sets a trait in an array of GantryTrait. An empty @value removes it. */
void gantry_traits_set (GArray *traits, const char *name, const char *value);

/* Whether @whole_shifts makes a difference: a shift runs past midnight, and days are closed. */
gboolean gantry_calendar_closes_nights (const GantryCalendar *calendar);

/* 0 when none is recorded; setting 0 removes the record. */
GantryDecimal gantry_job_get_made (const GantryJob *job, int step);
void gantry_job_set_made (GantryJob *job, int step, GantryDecimal quantity);

/* NULL when the step has none. */
const GantryProgress *gantry_job_find_progress (const GantryJob *job, int step);
const GantryPin *gantry_job_find_pin (const GantryJob *job, int step);

/* Each replaces what the step had. */
void gantry_job_set_progress (GantryJob *job, GantryProgress progress);
void gantry_job_set_pin (GantryJob *job, GantryPin pin);
void gantry_job_clear_pin (GantryJob *job, int step);
