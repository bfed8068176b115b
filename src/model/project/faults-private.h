/* What the files that look for faults share. */

#pragma once

#include "model/project/faults.h"

typedef struct
{
  const GantryProject *project;
  GantryClock *clock;
  GHashTable *index[GANTRY_N_ROW_KINDS];
  GArray *faults;

  GantryRowKind kind; /* The row in hand. */
  int row;

  /* Running totals, to tell whether the project is too large. */
  gint64 n_operations;
  gint64 n_options;
  gint64 n_takes;
  double work;
  double weight;
  GantryMinutes furthest_time;
  GantryMinutes longest_setup;
} GantryInspection;

/* Notes a fault in the row in hand, whose name goes in front of the sentence. */
void gantry_inspection_report (GantryInspection *inspection, GantryField field, int item,
                               int subitem, const char *format, ...) G_GNUC_PRINTF (5, 6);

/* Reports a date in an undated project, and a plain number in a dated one. */
gboolean gantry_inspect_moment (GantryInspection *inspection, GantryMoment moment,
                                GantryField field, int item);

/* Makes a row the one in hand, and checks its id. */
void gantry_inspect_row (GantryInspection *inspection, GantryRowKind kind, int row);

/* Whether @id names no row of its @kind. NULL does not. */
gboolean gantry_inspection_lacks (const GantryInspection *inspection, GantryRowKind kind,
                                  const char *id);

/* A step's list, or for a @step of -1 the row's own. */
void gantry_inspect_takes (GantryInspection *inspection, const GArray *takes, int step);

/* All rows but the jobs. */
void gantry_inspect_shop (GantryInspection *inspection);
void gantry_inspect_jobs (GantryInspection *inspection);
