/* Plays the shop through in order of time: whenever a machine is free, it takes the waiting
 * operation with the highest priority. A pass costs about as much as the queues are long. A
 * simulation is one thread's scratch space, and its shop must outlive it. */

#pragma once

#include "solver/rules/draft.h"

/* An operation's claim on a machine. */
typedef struct
{
  GantryMinutes end_by; /* For its job to be on time. */
  float merit;          /* The logarithm of its priority once it has no slack. */
} GantryClaim;

/* What is taken off a merit. */
typedef struct
{
  const GantryClaim *claims; /* For each operation. */
  float slack;               /* For each working minute that it could still wait. */
  float setup;               /* For each minute of setup. */
  float slowness;            /* For taking twice as long here as on its quickest machine. */
} GantryPolicy;

typedef struct _GantrySimulation GantrySimulation;

GantrySimulation *gantry_simulation_new (const GantryShop *shop);
void gantry_simulation_free (GantrySimulation *simulation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySimulation, gantry_simulation_free)

/* Returns the work done. */
gint64 gantry_simulation_run (GantrySimulation *simulation, const GantryPolicy *policy);

/* Of the last pass: the plan, and the working minutes for which each operation queued. */
const GantryDraft *gantry_simulation_get_draft (const GantrySimulation *simulation);
const GantryMinutes *gantry_simulation_get_waits (const GantrySimulation *simulation);
