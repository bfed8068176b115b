/* Work, setups and idle time against capacity, for each machine, group, crew and tool, period by
 * period from now to the end of a plan. A load is read-only and does not refer to its plan. */

#pragma once

#include "model/plan/plan.h"

/* In an undated project these are round numbers of time units, a week the larger. */
typedef enum
{
  GANTRY_LOAD_BY_DAY,
  GANTRY_LOAD_BY_WEEK, /* From Monday. */
} GantryLoadPeriod;

/* Working minutes. What is left of @capacity is idle. */
typedef struct
{
  GantryMinutes capacity;
  GantryMinutes work;
  GantryMinutes setup;
} GantryLoadCell;

typedef struct
{
  const char *name; /* Interned. */
  int machine;      /* GANTRY_NO_MACHINE for a group, a crew or a tool. */
  int resource;     /* The crew or tool, whose minutes are those of all its members; else -1. */
  int group;        /* The row of the machine's group, or -1. */
  GantryLoadCell *cells; /* For each period. */
  GantryLoadCell total;  /* From now until the last operation of the plan ends. */
} GantryLoadRow;

typedef struct
{
  int n_periods;
  GantryMinutes *edges; /* n_periods + 1. The first may lie before now, where nothing counts. */
  int n_rows;
  GantryLoadRow *rows; /* In the project's order, each group just ahead of its machines; then crews
                          and tools. */
  int bottleneck; /* The row of the busiest machine, crew or tool, or -1 when there is no work. */
} GantryLoad;

GantryLoad *gantry_load_new (const GantryPlan *plan, GantryLoadPeriod period);
void gantry_load_free (GantryLoad *load);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryLoad, gantry_load_free)

static inline GantryMinutes
gantry_load_cell_idle (const GantryLoadCell *cell)
{
  return cell->capacity - cell->work - cell->setup;
}

/* The share of the capacity that work and setups take, from 0 to 1; 0 without capacity. */
static inline double
gantry_load_cell_use (const GantryLoadCell *cell)
{
  return cell->capacity > 0 ? (double) (cell->work + cell->setup) / (double) cell->capacity : 0;
}
