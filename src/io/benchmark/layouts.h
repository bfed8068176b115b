/* The layouts of benchmark files, and what their readers share. Jobs and machines are named "1",
 * "2" and so on, and each job has a routing of its own name. */

#pragma once

#include "io/benchmark/scanner.h"
#include "io/open.h"

/* One instance of a file. */
typedef struct
{
  const char *name; /* Interned. NULL where the file gives none. */
  GantryScanner start;
  int n_jobs; /* Where the instance does not state it. */
} GantryInstance;

typedef struct
{
  GantryFormat format;

  /* Whether the file, called @name, looks like this layout. */
  gboolean (*recognise) (GantryScanner file, const char *name);

  /* Appends a GantryInstance for each that the file holds. NULL when it is one as a whole. */
  gboolean (*list) (GantryScanner *file, const char *name, GArray *instances, GError **error);

  /* Fills an empty project, moving @instance's scanner. */
  gboolean (*read) (GantryInstance *instance, GantryProject *project, GError **error);
} GantryLayout;

extern const GantryLayout gantry_layout_job_shop;
extern const GantryLayout gantry_layout_job_shop_library;
extern const GantryLayout gantry_layout_taillard;
extern const GantryLayout gantry_layout_flexible;
extern const GantryLayout gantry_layout_uneven_job_shop;
extern const GantryLayout gantry_layout_flow_shop;
extern const GantryLayout gantry_layout_psplib;
extern const GantryLayout gantry_layout_setups;
extern const GantryLayout gantry_layout_weighted_tardiness;
extern const GantryLayout gantry_layout_common_due_date;

/* The interned name of the job or machine at @index. */
const char *gantry_instance_name (int index);

void gantry_instance_add_machines (GantryProject *project, int count);

/* Adds the next job, and returns its empty routing. */
GantryRouting *gantry_instance_add_job (GantryProject *project);

gboolean gantry_instance_read_job_count (GantryScanner *scanner, int *count, GError **error);
gboolean gantry_instance_read_time (GantryScanner *scanner, int *time, GError **error);
