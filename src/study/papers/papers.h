/* The rows of the table of studies, and what they share. Studies solve through the same runs as
 * users do, so every plan that they count has passed the checker. */

#pragma once

#include <math.h>

#include "io/open.h"
#include "solver/run.h"
#include "study/papers/published.h"
#include "study/results.h"
#include "study/statistics.h"

extern const GantryStudy gantry_study_setups;
extern const GantryStudy gantry_study_setups_rescaled;
extern const GantryStudy gantry_study_cicirello;
extern const GantryStudy gantry_study_early_tardy;
extern const GantryStudy gantry_study_composite;
extern const GantryStudy gantry_study_flowtime;
extern const GantryStudy gantry_study_job_shop;
extern const GantryStudy gantry_study_job_shop_rules;
extern const GantryStudy gantry_study_job_shop_widths;
extern const GantryStudy gantry_study_setups_widths;
extern const GantryStudy gantry_study_early_tardy_rules;
extern const GantryStudy gantry_study_flowtime_large;

/* A method as a paper runs it. */
typedef struct
{
  const char *label; /* The paper's. */
  const char *method;
  GantryAssignment parameters[GANTRY_MAX_PARAMETERS + 1]; /* Ends with a NULL key. */
} GantryContender;

/* The instance of @design with combination number @combination of @factors, which end with a NULL
 * key. The first factor changes fastest. */
GantryProblem *gantry_case_generate (const GantryCase *one, const char *design,
                                     const GantryFactor *factors, int combination, GError **error);

/* The instance in the case's folder that has @name, alone or with ".txt" or ".instance". */
GantryProblem *gantry_case_open (const GantryCase *one, const char *name,
                                 const GantryOpenOptions *options, GError **error);

/* Runs @contender to its end on this thread, and adds the processor time to @seconds. */
GantryRun *gantry_case_run (const GantryCase *one, const GantryProblem *problem,
                            GantryObjective objective, GantryObjective second,
                            const GantryContender *contender, double *seconds, GError **error);

/* Runs @count contenders, and stores the value and the time of each: NAN for one that the papers
 * found too slow at this size. */
gboolean gantry_case_solve (const GantryCase *one, const GantryProblem *problem,
                            GantryObjective objective, const GantryContender *contenders, int count,
                            double *values, double *seconds, GError **error);

#define GANTRY_STUDY_COLUMNS(...) ((const GantryStudyTableColumn[]){ __VA_ARGS__, { NULL } })
#define GANTRY_JOBS_COLUMN                                                                         \
  {                                                                                                \
    "jobs", N_ ("Jobs"), GANTRY_STUDY_TABLE_LABEL                                                  \
  }
#define GANTRY_METHOD_COLUMN                                                                       \
  {                                                                                                \
    "method", N_ ("Method"), GANTRY_STUDY_TABLE_LABEL                                              \
  }
#define GANTRY_TIME_COLUMN                                                                         \
  {                                                                                                \
    "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE                                     \
  }
#define GANTRY_COMPARISON_COLUMNS(kind)                                                            \
  { "better", N_ ("Better (%)"), kind }, { "equal", N_ ("Equal (%)"), kind },                      \
      { "worse", N_ ("Worse (%)"), kind },                                                         \
  {                                                                                                \
    "p", N_ ("Wilcoxon p"), GANTRY_STUDY_TABLE_FIGURE                                              \
  }

/* Fills those columns, as pairs, with the paper's three figures from @column of its @row on. */
void gantry_add_comparison (GantryStudyTable *table, const GArray *pairs, const char *published,
                            const char *row, int column);

/* The job shop instance of this name, with each job due at one and a half times its work. */
GantryProblem *gantry_job_shop_open (const GantryCase *one, const char *name, GError **error);

/* Of the 48 instances in the order of Sabuncuoglu and Bayiz's tables. */
#define GANTRY_N_JOB_SHOPS 48
const char *gantry_job_shop_get_name (int index);
double gantry_job_shop_get_optimum (const char *name);

/* The designs that two studies share. */
extern const GantryFactor gantry_early_tardy_factors[];
extern const GantryFactor gantry_flowtime_factors[];

/* The plan of @front, a GPtrArray of GantryOutcome, with so many tardy jobs; or NULL. */
const GantryPlan *gantry_front_find_point (const GPtrArray *front, GantryCost tardy);
