/* What the cases of a study have measured so far. Cases are numbered from 0, size after size. */

#pragma once

#include "study/study.h"

struct _GantryResults
{
  const GantryStudy *study;
  GantryStudyScope scope;
  int n_cases;
  double **values; /* For each case: the study's n_values, or NULL until it has run. */
};

/* Every @count-th case from number @index on. */
typedef struct
{
  int index;
  int count;
} GantryShard;

#define GANTRY_SHARD_ALL ((GantryShard){ 0, 1 })

GantryResults *gantry_results_new (const GantryStudy *study, const GantryStudyScope *scope);
void gantry_results_free (GantryResults *results);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryResults, gantry_results_free)

/* Called on the caller's thread a few times a second. FALSE stops the study. */
typedef gboolean (*GantryStudyWatcher) (int done, int total, gpointer data);

/* Runs the cases of @shard on @threads, or on all cores for 0. @folder is for a study that reads
 * its instances, and @watcher may be NULL. Being stopped is no failure. */
gboolean gantry_results_run (GantryResults *results, GantryShard shard, const char *folder,
                             int threads, GantryStudyWatcher watcher, gpointer data,
                             GError **error);

int gantry_results_count_missing (const GantryResults *results);

/* The values of one instance of the scope's size at @size_index, or NULL. */
static inline const double *
gantry_results_get (const GantryResults *results, int size_index, int instance)
{
  return results->values[size_index * results->scope.instances + instance];
}

#define GANTRY_NO_FACTOR (-1)

/* The table of @report over the cases that have run; with a @factor, for each of its levels. */
GantryStudyTable *gantry_results_tabulate (const GantryResults *results,
                                           const GantryStudyReport *report, int factor);
