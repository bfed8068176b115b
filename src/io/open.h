/* Opens any file that holds a shop: a project or a benchmark instance, recognised by its content.
 * Safe on any thread. What is returned belongs to the caller. */

#pragma once

#include "model/project/project.h"

typedef enum
{
  GANTRY_FORMAT_PROJECT, /* The only one that is also written. */
  GANTRY_FORMAT_JOB_SHOP,
  GANTRY_FORMAT_JOB_SHOP_LIBRARY,
  GANTRY_FORMAT_TAILLARD,
  GANTRY_FORMAT_FLEXIBLE,
  GANTRY_FORMAT_SETUPS,
  GANTRY_FORMAT_WEIGHTED_TARDINESS,
  GANTRY_FORMAT_COMMON_DUE_DATE,
  GANTRY_FORMAT_FLOW_SHOP,
  GANTRY_FORMAT_PSPLIB,
} GantryFormat;

typedef enum
{
  GANTRY_DUE_AS_GIVEN,
  GANTRY_DUE_BY_JOB_WORK, /* floor (factor x the job's work) */
  GANTRY_DUE_BY_ALL_WORK, /* floor (factor x the work of all jobs) */
} GantryDueRule;

/* Zeroed options are the defaults. */
typedef struct
{
  const char *instance; /* A name, or a number from 1. NULL for the first, with a warning. */
  GantryDueRule due_rule;
  GantryDecimal due_factor;
} GantryOpenOptions;

typedef struct
{
  GantryProject *project; /* May be stolen. It may have faults: see faults.h. */
  GantryFormat format;
  GPtrArray *instances; /* The names of all that a benchmark file holds; empty for a project. */
  GPtrArray *warnings;  /* Sentences to show to the user. */
  gboolean incomplete;  /* Saving would drop parts of the file, which @warnings name. */
  char *stamp;          /* Of the file as it was read, for gantry_project_save(). */
} GantryOpened;

/* @options may be NULL. Messages start with the file's name, and give the line where there is one.
 * Fails in G_FILE_ERROR when the file cannot be read, and otherwise in GANTRY_ERROR. */
GantryOpened *gantry_open_file (const char *path, const GantryOpenOptions *options, GError **error);

/* As gantry_open_file(). @name stands for the file's name. */
GantryOpened *gantry_open_bytes (GBytes *bytes, const char *name, const GantryOpenOptions *options,
                                 GError **error);

void gantry_opened_free (GantryOpened *opened);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryOpened, gantry_opened_free)

/* The project alone, opened with the default options. */
GantryProject *gantry_project_load (const char *path, GError **error);

/* Translated: "flexible job shop instance". */
const char *gantry_format_get_label (GantryFormat format);
