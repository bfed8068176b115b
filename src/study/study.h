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

typedef struct
{
  int size;  /* 0 when instances are read. */
  int index; /* Among those of its size. */
  guint64 seed;
  const char *folder;
  const int *stopped; /* Atomic. Once set, a case fails at its next method. */
} GantryCase;

typedef struct _GantryResults GantryResults;

/* The title and description are untranslated. */
typedef struct
{
  const char *name;
  const char *title;
  const char *description;
  const char *source;
  GantryStudyScope scope; /* The default. Without sizes, instances are read from a folder. */
  int largest_size;
  int n_values; /* That a case measures. */
  const GantryStudyTableColumn *columns;

  gboolean (*measure) (const GantryCase *one, double *values, GError **error);
  void (*tabulate) (const GantryResults *results, GantryStudyTable *table);
} GantryStudy;

/* Every study, ending with NULL. */
const GantryStudy *const *gantry_studies (void);

/* Fails with GANTRY_ERROR_USAGE, listing the names. */
const GantryStudy *gantry_study_find (const char *name, GError **error);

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
