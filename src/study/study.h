/* The papers' experiments. A study is a number of cases, each one instance put to several methods.
 * A case depends on nothing but its own number and the seed, so cases may run in any order, on any
 * thread or machine, and give the same table. */

#pragma once

#include "study/table.h"

#define GANTRY_STUDY_MAX_SIZES 16
#define GANTRY_STUDY_MAX_INSTANCES 100000

/* What to run of a study. A plain value. */
typedef struct
{
  int sizes[GANTRY_STUDY_MAX_SIZES + 1]; /* Numbers of jobs, ending with 0. */
  int instances;                         /* Of each size; or in all, when they are read. */
  guint64 seed;
} GantryStudyScope;

#define GANTRY_MAX_LEVELS 12

/* A parameter of a design, and the values that a study gives it. */
typedef struct
{
  const char *key;
  const char *levels[GANTRY_MAX_LEVELS + 1]; /* Ends with NULL. */
} GantryFactor;

typedef struct _GantryStudy GantryStudy;

typedef struct
{
  const GantryStudy *study;
  int size;  /* 0 when instances are read. */
  int index; /* Among those of its size. */
  guint64 seed;
  const char *folder;
  const int *stopped; /* Atomic. Once set, a case fails at its next method. */
} GantryCase;

typedef struct _GantryResults GantryResults;

/* The keys of the columns that a plot takes. Without @x there is no plot. */
typedef struct
{
  const char *x;
  const char *y;
  const char *series;
  const char *panel; /* Or NULL. */
} GantryStudyPlot;

/* One of the tables that a study's results give. The title is untranslated. */
typedef struct
{
  const char *name;
  const char *title;
  void (*tabulate) (const GantryResults *results, GantryStudyTable *table);
  const GantryStudyTableColumn *columns;
  GantryStudyPlot plot;
} GantryStudyReport;

/* The title and description are untranslated. */
struct _GantryStudy
{
  const char *name;
  const char *title;
  const char *description;
  const char *source;
  GantryStudyScope scope; /* The default. Without sizes, instances are read from a folder. */
  int largest_size;
  int n_values;                /* That a case measures. */
  const GantryFactor *factors; /* Or NULL. A case's index counts through them, the first fastest. */
  const GantryStudyReport *reports; /* Ends with a NULL name. The first is the main one. */

  gboolean (*measure) (const GantryCase *one, double *values, GError **error);
};

/* Every study, ending with NULL. */
const GantryStudy *const *gantry_studies (void);

/* Fails with GANTRY_ERROR_USAGE, listing the names. */
const GantryStudy *gantry_study_find (const char *name, GError **error);

/* The main one for NULL. Fails likewise. */
const GantryStudyReport *gantry_study_find_report (const GantryStudy *study, const char *name,
                                                   GError **error);

/* The position of the factor with this key. Fails likewise, with -1. */
int gantry_study_find_factor (const GantryStudy *study, const char *key, GError **error);

/* The position, among its levels, of the level that the case with @index has of a factor. */
int gantry_study_get_level (const GantryStudy *study, int factor, int index);

static inline gboolean
gantry_study_reads_instances (const GantryStudy *study)
{
  return study->scope.sizes[0] == 0;
}

/* The default scope, but for what is given: @sizes such as "15,25", @instances and @seed, each of
 * which may be NULL. Fails with GANTRY_ERROR_USAGE. */
gboolean gantry_study_parse_scope (const GantryStudy *study, const char *sizes,
                                   const char *instances, const char *seed, GantryStudyScope *scope,
                                   GError **error);
