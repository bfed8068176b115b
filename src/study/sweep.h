/* A study of the user's own: one parameter of a method takes several values, on the same instances
 * of a design. Each value is tested against the first. */

#pragma once

#include "model/project/settings.h"
#include "study/study.h"

/* Each string is as on the command line. */
typedef struct
{
  const char *design;
  const char *method;   /* May be NULL when @vary is "method=…". */
  const char *vary;     /* "KEY=A,B,…", where the key is "method" or one of its parameters. */
  const char *factor;   /* The same for a parameter of the design. May be NULL. */
  GantrySettings fixed; /* Parameters of the design or of the method. */
} GantrySweepRequest;

/* Fails with GANTRY_ERROR_USAGE. */
GantryStudy *gantry_sweep_new (const GantrySweepRequest *request, GError **error);
void gantry_sweep_free (GantryStudy *sweep);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryStudy, gantry_sweep_free)
