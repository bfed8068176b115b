/* Plans as a project keeps them: by name and not by index, so that they outlive edits. They are
 * reference counted, and read-only once shared. outcome.h makes them and brings them back. */

#pragma once

#include "model/project/settings.h"
#include "model/project/trace.h"

typedef struct _GantryProject GantryProject;

/* What a run says about the plan that it found. */
typedef struct
{
  const char *method;
  GantryObjective objective;
  GantryIdle idle;        /* Allowed or never. */
  GantryCost lower_bound; /* Or GANTRY_NO_BOUND. */
  gboolean optimal;
  double seconds;
  gboolean holds_back; /* Jobs were held back. It is saved with their slots. */

  /* How much less a plan from scratch would cost; 0 if unknown. It is not saved. */
  GantryCost scratch_gain;
} GantryOrigin;

typedef struct
{
  const char *job;
  int step;
  const char *machine; /* NULL for an outside step. */
  GantryMinutes start;
  GantryMinutes end;
  GantryMinutes setup_start; /* GANTRY_NEVER with no setup, and from a file of version 1. */
  gboolean shares_load;      /* It is in the same oven load as the slot before it. */
  gboolean held_back;        /* It starts later than it could, on purpose. */
} GantrySavedSlot;

typedef struct
{
  const char *name; /* Of a kept plan. */
  GantryOrigin origin;
  guint64 fingerprint; /* Of the problem that it was made for. */
  GantryMoment now;    /* What its times count from, with its offset; none when undated. */
  double values[GANTRY_N_OBJECTIVES];
  GArray *slots;      /* GantrySavedSlot: the open operations, in the plan's order. */
  GantryTrace *trace; /* Owned, or NULL. */

  /* The shop that a kept plan was made for, from gantry_project_copy_shop(). Owned, or NULL. The
   * slots of a plan that has it name its rows, so edits of the project leave them alone. */
  GantryProject *shop;
} GantrySavedPlan;

typedef struct
{
  const char *method;
  GantryObjective objectives[2];
  GPtrArray *plans; /* GantrySavedPlan, by rising first objective. */
} GantrySavedFront;

GantrySavedPlan *gantry_saved_plan_new (void);
GantrySavedPlan *gantry_saved_plan_copy (const GantrySavedPlan *saved);
GantrySavedPlan *gantry_saved_plan_ref (const GantrySavedPlan *saved);
void gantry_saved_plan_unref (GantrySavedPlan *saved);

GantrySavedFront *gantry_saved_front_new (const char *method, GantryObjective first,
                                          GantryObjective second);
GantrySavedFront *gantry_saved_front_ref (const GantrySavedFront *front);
void gantry_saved_front_unref (GantrySavedFront *front);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySavedPlan, gantry_saved_plan_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySavedFront, gantry_saved_front_unref)
