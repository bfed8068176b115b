/* Short texts that tooltips, lists and the report share. They are plain, translated, and the
 * caller's. */

#pragma once

#include "model/plan/plan.h"

/* A due date as it was given: one at midnight is the end of the day before. */
char *gantry_due_word (const GantryClock *clock, GantryMinutes due);

/* Working time in hours and minutes, never in days, which would be read as shifts. */
char *gantry_work_word (const GantryClock *clock, GantryMinutes work);

/* "Mon 22 Mar 07:00 – 12:30", with the second day only when it is another. */
char *gantry_interval_word (const GantryClock *clock, GantrySpan span);

/* The whole days that @span touches: "Mon 22 Mar – Wed 24 Mar". Undated, its two numbers. */
char *gantry_days_word (const GantryClock *clock, GantrySpan span);

/* The name of an operation's step, borrowed; NULL where it would only repeat its machine's, as
 * "Mill" does on "Mill 2". */
const char *gantry_plan_get_telling_step (const GantryPlan *plan, int operation);

/* Whether @operation has no machine, but needs a crew or a tool. */
gboolean gantry_plan_is_by_hand (const GantryPlan *plan, int operation);

/* "By hand" or "Outside", borrowed, for an operation with no machine. */
const char *gantry_plan_name_elsewhere (const GantryPlan *plan, int operation);

/* "87%" for 0.87. Only a share of exactly 0 or 1 reads as none or all. */
char *gantry_share_word (double share);

/* Appends a line to @text, with no newline at the end. */
void gantry_lines_add (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);
