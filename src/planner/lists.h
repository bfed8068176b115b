/* The lists that a plan gives besides each machine's, as cells that paper and spreadsheets word in
 * their own ways. */

#pragma once

#include "model/plan/plan.h"

typedef enum
{
  GANTRY_WORK_LIST_SETUPS, /* For each crew that does any, in order of time. */
  GANTRY_WORK_LIST_LOADS,  /* For each oven. */
  GANTRY_WORK_LIST_PURCHASES,
} GantryWorkListKind;

typedef enum
{
  GANTRY_WORK_LIST_TEXT,
  GANTRY_WORK_LIST_NUMBER,
  GANTRY_WORK_LIST_TIME,
} GantryWorkListType;

typedef struct
{
  const char *title; /* Untranslated. */
  GantryWorkListType type;
} GantryWorkListColumn;

#define GANTRY_WORK_LIST_WIDTH 8

typedef struct
{
  int machine; /* Or GANTRY_NO_MACHINE. */
  GantrySpan span;
  struct
  {
    const char *text; /* The problem's, or NULL. */
    gint64 number;    /* A GantryDecimal, or minutes from now. */
  } cells[GANTRY_WORK_LIST_WIDTH];
} GantryWorkListRow;

typedef struct
{
  const char *title;      /* Untranslated, as is the next. */
  const char *when_empty; /* A sentence. */
  gboolean dealt_out;     /* Rows with the same first cell go to the same people. */
  int n_columns;
  GantryWorkListColumn columns[GANTRY_WORK_LIST_WIDTH];
} GantryWorkListForm;

const GantryWorkListForm *gantry_work_list_get_form (GantryWorkListKind kind);

/* A new array of GantryWorkListRow. */
GArray *gantry_work_list_new (const GantryPlan *plan, GantryWorkListKind kind);
