/* What the files that build a problem share. Each reads one part of a project that has no faults of
 * its own, in the order in which they stand here. */

#pragma once

#include "model/plan/problem.h"
#include "model/project/faults.h"

/* Numbers the families: each is a row of values, one for each trait that a setup table goes by. */
typedef struct _GantryFamilyTable GantryFamilyTable;

typedef struct
{
  GantryProblem *problem;
  const GantryProject *project;
  GHashTable *index[GANTRY_N_ROW_KINDS];
  GArray *faults;
  GantryFamilyTable *families;

  GantryMinutes horizon;            /* How far calendars reach. */
  gsize calendar_bytes;             /* What they take so far. */
  const GantryTimeline *always;     /* Never closed. */
  const GantryTimeline **calendars; /* For each calendar, once asked for. */
  GHashTable *crew_times;           /* Answers of gantry_builder_get_crew_time(). */
  GantryOption *next_option;
} GantryBuilder;

#define gantry_builder_find(builder, kind, id) gantry_index_find ((builder)->index[kind], id)

/* Notes a fault in a row of the project. */
#define gantry_builder_report(builder, kind, row, field, item, key, ...)                           \
  gantry_faults_add ((builder)->faults, (builder)->project,                                        \
                     (GantryFault){ kind, row, field, item, -1, NULL, key }, __VA_ARGS__)

/* Zeroed memory that lives as long as the problem. */
#define gantry_builder_new0(builder, type, n)                                                      \
  ((type *) gantry_builder_keep (builder, g_new0 (type, (gsize) (n) + 1)))

gpointer gantry_builder_keep (GantryBuilder *builder, gpointer block);

GantryFamilyTable *gantry_family_table_new (const GantryProject *project);
void gantry_family_table_free (GantryFamilyTable *families);

/* The family of a job's step, which is added if it is new. */
int gantry_family_table_add_step (GantryFamilyTable *families, const GantryStep *step,
                                  const GantryJob *job);

/* The family that has only this name. */
int gantry_family_table_add_name (GantryFamilyTable *families, const char *name);

/* The working time of machines, and the counts of crews and tools. */
void gantry_builder_read_time (GantryBuilder *builder);

/* Whether the calendars so far take too much memory. The builder then cuts corners, and its problem
 * is only good for being freed and built again with a nearer horizon. */
gboolean gantry_builder_is_over_budget (const GantryBuilder *builder);

/* The minutes of @within in which a crew counts at least @amount, which it does in the end. */
const GantryTimeline *gantry_builder_get_crew_time (GantryBuilder *builder,
                                                    const GantryTimeline *within, int crew,
                                                    GantryDecimal amount);

/* @on is NULL for a step with no machine. */
void gantry_builder_read_mode (GantryBuilder *builder, const GantryStep *step,
                               const GantryAlternative *on, GantryMode *mode);

/* Those of all steps of a routing, in a row: one for each alternative, or for a step with none. */
const GantryMode *gantry_builder_get_modes (GantryBuilder *builder, int routing);

/* Why a mode without a @run_time can never be used, as a new sentence. */
char *gantry_builder_explain_mode (GantryBuilder *builder, const GantryMode *mode, int step);

/* Jobs and their operations, without those that are held. */
void gantry_builder_read_jobs (GantryBuilder *builder);

/* Reads where and when @operation may run. */
void gantry_builder_read_choices (GantryBuilder *builder, GantryOperation *operation,
                                  const GantryStep *step, const GantryMode *modes);

/* Gives a shallow copy of a problem jobs, operations and options of its own, and reads the due
 * dates and pins of the jobs in @rows again. */
void gantry_builder_revise_jobs (GantryBuilder *builder, const int *rows, int n_rows);

/* Which jobs are held, and those that the others come after. Gives the problem its count of jobs.
 */
void gantry_builder_read_holds (GantryBuilder *builder);
void gantry_builder_read_links (GantryBuilder *builder);

/* The record of a done or running step. */
void gantry_builder_read_progress (GantryBuilder *builder, GantryOperation *operation,
                                   const GantryStep *step, const GantryMode *modes,
                                   const GantryProgress *progress);
void gantry_builder_list_running_uses (GantryBuilder *builder);

/* The machines' tables and what they are set up for, once all families are known. */
void gantry_builder_read_setups (GantryBuilder *builder);

/* What an open operation takes. */
void gantry_builder_read_takes (GantryBuilder *builder, GantryOperation *operation,
                                const GantryStep *step);

/* Arrivals, shortages, and an order of the jobs in which each gets what it takes. */
void gantry_builder_read_materials (GantryBuilder *builder);

/* Reports the longest waits that cannot be kept even in an empty shop. */
void gantry_builder_try_longest_waits (GantryBuilder *builder);

guint64 gantry_problem_take_fingerprint (const GantryProblem *problem);
