/* The time that a machine takes to change from one family to another.
 *
 * A problem's "family" stands for a family's name together with the values of the traits that setup
 * tables go by. So one look-up answers for all the tables of a machine. */

#pragma once

#include "model/limits.h"
#include "model/time/moment.h"

#define GANTRY_NO_FAMILY (-1)

typedef struct
{
  int from;
  int to;
  GantryMinutes time;
} GantryListedChange;

/* One of a machine's tables. Values of traits are numbers; -1 is unknown. */
typedef struct
{
  int trait; /* 0 is the family's name. */
  int initial;
  GantryMinutes default_time;
  int n_changes;
  const GantryListedChange *changes; /* Sorted. None takes the time that it would unlisted. */
} GantryChangeTable;

/* All the tables of a machine. */
typedef struct
{
  /* A matrix of the answers, where there is memory for it; else @times is NULL. */
  int size;
  int *position; /* Of each of the problem's families in the matrix, or -1. */
  gint32 *times;
  GantryMinutes default_time;

  gboolean longest; /* The tables' times do not add up. */
  int n_tables;
  GantryChangeTable tables[GANTRY_MAX_CHANGEOVERS + 1];

  gboolean takes_time; /* Between some two families. */

  /* Trait t of family f has the value values[f * n_traits + t]. A family whose values are -1 stands
   * for each table's initial value. */
  int n_traits;
  const int *values;
} GantrySetupMatrix;

/* From the tables themselves, without the matrix. */
GantryMinutes gantry_setups_look_up (const GantrySetupMatrix *setups, int from, int to);

/* Whether two families agree in name, and in each trait that the tables go by. */
gboolean gantry_setups_alike (const GantrySetupMatrix *setups, int a, int b);

/* @setups may be NULL, and @from GANTRY_NO_FAMILY. */
static inline GantryMinutes
gantry_setups_get_time (const GantrySetupMatrix *setups, int from, int to)
{
  if (setups == NULL || from == GANTRY_NO_FAMILY)
    return 0;
  if (G_UNLIKELY (setups->times == NULL))
    return gantry_setups_look_up (setups, from, to);

  int row = setups->position[from];
  int column = setups->position[to];

  if (row < 0 || column < 0)
    return from == to ? 0 : setups->default_time;
  return setups->times[row * setups->size + column];
}
