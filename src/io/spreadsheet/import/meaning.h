/* What a column can mean, and what shape a table can have. */

#pragma once

#include <glib.h>

#include "io/spreadsheet/values/form.h"

typedef enum
{
  GANTRY_MEANING_NONE,

  /* Of a job. */
  GANTRY_MEANING_JOB,
  GANTRY_MEANING_CUSTOMER,
  GANTRY_MEANING_PRODUCT, /* Names a routing, or what one makes. */
  GANTRY_MEANING_ROUTING,
  GANTRY_MEANING_QUANTITY,
  GANTRY_MEANING_RELEASE,
  GANTRY_MEANING_DUE,
  GANTRY_MEANING_DUE_TIME, /* The time of day that goes with the due date. */
  GANTRY_MEANING_WEIGHT,
  GANTRY_MEANING_RANK, /* A priority in which 1 is the most urgent. */
  GANTRY_MEANING_EARLINESS_WEIGHT,
  GANTRY_MEANING_FAMILY,
  GANTRY_MEANING_AFTER,
  GANTRY_MEANING_LINE, /* Of an order with several, each of which is a job. */

  /* How far the job or the step of a row has come. */
  GANTRY_MEANING_STATUS,
  GANTRY_MEANING_MADE,
  GANTRY_MEANING_LEFT,
  GANTRY_MEANING_ACTUAL_START,
  GANTRY_MEANING_ACTUAL_END,

  /* Of a step. */
  GANTRY_MEANING_SEQUENCE,
  GANTRY_MEANING_OPERATION,
  GANTRY_MEANING_MACHINE,
  GANTRY_MEANING_TIME,
  GANTRY_MEANING_EACH,
  GANTRY_MEANING_SETUP, /* Added to the step's fixed time. */
  GANTRY_MEANING_SPEED,
  GANTRY_MEANING_LEAD,
  GANTRY_MEANING_WAIT,
  GANTRY_MEANING_TIME_UNIT, /* Of the times in its row. */
  GANTRY_MEANING_STEP_FAMILY,
  GANTRY_MEANING_BASE_QUANTITY, /* The pieces that the row's time is for. */
  GANTRY_MEANING_ROUTE,         /* All machines of a job in one cell: "M1-M2-M3". */
  GANTRY_MEANING_CREW,
  GANTRY_MEANING_CREW_SIZE,
  GANTRY_MEANING_TOOL,
  GANTRY_MEANING_USAGE, /* Of the material, for one piece. */
  GANTRY_MEANING_MATERIAL,
  GANTRY_MEANING_PER_CYCLE,
  GANTRY_MEANING_TRANSFER,
  GANTRY_MEANING_MAX_WAIT,
  GANTRY_MEANING_UNBROKEN,
  GANTRY_MEANING_SIZE,

  /* Of a machine. */
  GANTRY_MEANING_GROUP,
  GANTRY_MEANING_COUNT,
  GANTRY_MEANING_CALENDAR,
  GANTRY_MEANING_SETUP_TABLE,
  GANTRY_MEANING_INITIAL,
  GANTRY_MEANING_EFFICIENCY,
  GANTRY_MEANING_CAPACITY,

  GANTRY_MEANING_STOCK,

  /* Of setups, shifts, periods, progress and the project. */
  GANTRY_MEANING_FROM,
  GANTRY_MEANING_TO,
  GANTRY_MEANING_DEFAULT,
  GANTRY_MEANING_DAYS,
  GANTRY_MEANING_STATE,
  GANTRY_MEANING_NOTE,
  GANTRY_MEANING_REMAINING,
  GANTRY_MEANING_PROJECT,
  GANTRY_MEANING_NOW,
  GANTRY_MEANING_TIMEZONE,

  GANTRY_MEANING_GRID, /* One of the many columns of a grid or a matrix. */
  GANTRY_N_MEANINGS,
} GantryMeaning;

typedef guint64 GantryMeanings;

G_STATIC_ASSERT (GANTRY_N_MEANINGS <= 64);

#define GANTRY_MEANING_BIT(meaning) ((GantryMeanings) 1 << (meaning))
#define GANTRY_MEANS(name) GANTRY_MEANING_BIT (GANTRY_MEANING_##name)
#define GANTRY_MEANINGS_BETWEEN(first, last) (2 * GANTRY_MEANS (last) - GANTRY_MEANS (first))
#define GANTRY_MEANINGS_OF_PROGRESS GANTRY_MEANINGS_BETWEEN (STATUS, ACTUAL_END)
#define GANTRY_MEANINGS_OF_WORK (GANTRY_MEANS (TIME) | GANTRY_MEANS (EACH) | GANTRY_MEANS (SPEED))

typedef enum
{
  GANTRY_SHAPE_NONE,
  GANTRY_SHAPE_OPERATIONS, /* A row for each operation of a job, or for each job of one. */
  GANTRY_SHAPE_ROUTES,     /* A row for each job, with a machine and a time for each step. */
  GANTRY_SHAPE_JOBS,
  GANTRY_SHAPE_ROUTINGS,
  GANTRY_SHAPE_MACHINES,
  GANTRY_SHAPE_ALTERNATIVES, /* Operations with the machines that can run them. */
  GANTRY_SHAPE_NEEDS,        /* Operations with all that they hold at once. */
  GANTRY_SHAPE_GRID,         /* Jobs against the machines that they visit, with times. */
  GANTRY_SHAPE_CHOICE_GRID,  /* The same, where a job runs on just one of them. */
  GANTRY_SHAPE_MACHINE_ORDER,
  GANTRY_SHAPE_VISIT_ORDER, /* Jobs against machines, with the place of each in the route. */
  GANTRY_SHAPE_RESOURCES,
  GANTRY_SHAPE_STOCK,
  GANTRY_SHAPE_BILL,
  GANTRY_SHAPE_PURCHASES,
  GANTRY_SHAPE_SETUP_MATRIX,
  GANTRY_SHAPE_SETUP_LIST,
  GANTRY_SHAPE_SHIFTS,
  GANTRY_SHAPE_EXCEPTIONS, /* Holidays and overtime. */
  GANTRY_SHAPE_DOWNTIME,
  GANTRY_SHAPE_PROGRESS,
  GANTRY_SHAPE_PROJECT,
  GANTRY_SHAPE_DETAILS, /* See details.h. */
  GANTRY_N_SHAPES,
} GantryShape;

/* What a status says of an order or of a step. A later one outweighs an earlier. */
typedef enum
{
  GANTRY_STATUS_NONE, /* The tables do not say. */
  GANTRY_STATUS_OPEN,
  GANTRY_STATUS_STARTED,
  GANTRY_STATUS_HELD,
  GANTRY_STATUS_FINISHED,
  GANTRY_STATUS_CANCELLED,
  GANTRY_N_STATUSES,
} GantryStatus;

/* A value of one of these lists, as flags spell it and as the window says it. */
typedef struct
{
  const char *name;
  const char *label; /* To be translated. */
} GantryTerm;

extern const GantryTerm gantry_meaning_terms[GANTRY_N_MEANINGS];
extern const GantryTerm gantry_shape_terms[GANTRY_N_SHAPES];

/* What the columns of a table of this shape may mean. */
GantryMeanings gantry_shape_get_meanings (GantryShape shape);

/* Whether several columns of one table may have this meaning. */
gboolean gantry_meaning_repeats (GantryMeaning meaning, GantryShape shape);

GantryValueType gantry_meaning_get_type (GantryMeaning meaning, GantryShape shape);

/* Whether its values are times, or pieces in a time. */
gboolean gantry_meaning_has_unit (GantryMeaning meaning, GantryShape shape);
