/* A plan in a planner's words, for the window, the command line and the report alike. A summary
 * owns its text, which is translated and plain: escape it for markup. */

#pragma once

#include "planner/comparison.h"

typedef struct
{
  GantryObjective objective; /* What it measures. */
  char *text;                /* "3 of 45 jobs late" */
  char *change;              /* "−4", or NULL when it is the same or there is no earlier plan. */
  GantryTrend trend;
} GantrySummaryLine;

#define GANTRY_SUMMARY_MAX_LINES 5

typedef struct
{
  int n_lines;
  GantrySummaryLine lines[GANTRY_SUMMARY_MAX_LINES]; /* The headline first. */
  char *quality; /* These two as the functions below word them. */
  char *scratch_gain;
  char *conflicts; /* "2 pins are not held", or NULL. */
  char *moved;     /* "12 operations moved, 3 to another machine", or NULL. */
} GantrySummary;

/* What is proved: "No plan has less lateness", "Within 2% of the best possible", or NULL when
 * little is known. */
char *gantry_outcome_word_quality (const GantryOutcome *outcome);

/* What keeping to the plan in force costs, or NULL when nothing or unknown. */
char *gantry_outcome_word_scratch_gain (const GantryOutcome *outcome);

/* @change may be NULL. Otherwise it compares an earlier plan with that of @outcome. */
GantrySummary *gantry_summary_new (const GantryOutcome *outcome, const GantryComparison *change);
void gantry_summary_free (GantrySummary *summary);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySummary, gantry_summary_free)

/* All of it, a line for each statement, each ending in a newline. */
char *gantry_summary_to_text (const GantrySummary *summary);
