/* What got better, what got worse and what moved between two plans. They may belong to different
 * problems, even with different nows: jobs and machines are matched by name. A comparison is
 * read-only and keeps both plans alive. */

#pragma once

#include "model/plan/outcome.h"

typedef enum
{
  GANTRY_TREND_SAME,
  GANTRY_TREND_BETTER,
  GANTRY_TREND_WORSE,
} GantryTrend;

/* A job whose finish or lateness differs. */
typedef struct
{
  int job;                   /* In the problem of @after. */
  GantryMinutes delay;       /* How much later it finishes; negative when sooner. */
  GantryMinutes late_before; /* 0 when on time. */
  GantryMinutes late_after;
} GantryJobChange;

typedef struct
{
  GantryPlan *before;
  GantryPlan *after;
  double differences[GANTRY_N_OBJECTIVES]; /* After less before, as users see values. */
  GArray *gains;                           /* GantryJobChange: less late or sooner, most first. */
  GArray *losses;                          /* GantryJobChange: the opposite. */
  GArray *moved;    /* int: open operations of @after with another start or machine. */
  int n_reassigned; /* How many of those changed machine. */
} GantryComparison;

/* For each job of @problem, in a new array, the job of @other with its id, or -1. */
int *gantry_problem_match_jobs (const GantryProblem *problem, const GantryProblem *other);

GantryComparison *gantry_comparison_new (const GantryPlan *before, const GantryPlan *after);
void gantry_comparison_free (GantryComparison *comparison);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryComparison, gantry_comparison_free)

GantryTrend gantry_comparison_trend (const GantryComparison *comparison, GantryObjective objective);

/* "+2 h 10 min" or "−4"; NULL when the measure is the same. */
char *gantry_comparison_word (const GantryComparison *comparison, GantryObjective objective);

/* "3 h late instead of on time", "2 h sooner". */
char *gantry_job_change_word (const GantryJobChange *change, const GantryClock *clock);
