/* What the shop search minimises: a smooth stand-in for its objectives, in which 1 is about one
 * minute of lateness for a typical job. Each thread has its own, and may re-aim it between moves.
 *
 * A greatest completion or lateness gives a search no slope to follow, so it becomes the sum of the
 * minutes by which jobs pass a ceiling. Small prices on machine time and on finishing late lead the
 * search across plateaus. */

#pragma once

#include "solver/search/scope.h"

typedef struct
{
  GantryMinutes due;
  GantryMinutes ceiling;
  double late;  /* For each minute after @due. */
  double early; /* For each minute before it. */
  double tardy; /* For missing it at all. */
  double over;  /* For each minute after @ceiling. */
  double tight; /* For the square of what it lacks of the safe margin. */
} GantryJobEnergy;

typedef struct
{
  const GantryScope *scope;
  double mean_work; /* Of an operation, with its setup: the shop's own unit of time. */
  double mean_setup;
  double mean_weight;
  GantryJobEnergy *jobs;

  /* Set by gantry_energy_aim(). */
  double aimed_flow;
  double aimed_setup;

  /* Prices: of a minute of a job's completion, of setup and of work, and of a moved operation. */
  double flow;
  double setup;
  double work;
  double moved;
} GantryEnergy;

/* One objective's part in the energy. */
typedef struct
{
  double weight;
  GantryCost ceiling; /* For an objective that is a maximum: the cost to stay within. */
} GantryAim;

/* A missed pin outweighs all else, and each minute by which it is missed counts a little. */
#define GANTRY_CONFLICT_ENERGY 1e12
#define GANTRY_PIN_DELAY_ENERGY 4.0

GantryEnergy *gantry_energy_new (const GantryScope *scope);
void gantry_energy_free (GantryEnergy *energy);

/* @aims are for the scope's objective and its second one. */
void gantry_energy_aim (GantryEnergy *energy, const GantryAim aims[2]);

/* Adds to an aim the prices that lead to the best GantryScore among plans of one cost. */
void gantry_energy_aim_at_ties (GantryEnergy *energy);

/* The energy of one unit of @objective's cost, at weight 1. */
double gantry_energy_scale (const GantryEnergy *energy, GantryObjective objective);

static inline double
gantry_energy_of_job (const GantryEnergy *energy, int job, GantryMinutes completion)
{
  const GantryJobEnergy *terms = &energy->jobs[job];
  GantryMinutes late = completion - terms->due;
  double lack = (double) CLAMP (late + energy->scope->safe_margin, 0, energy->scope->safe_margin);

  return terms->tight * lack * lack + energy->flow * completion
         + terms->over * MAX (completion - terms->ceiling, 0) + terms->tardy * (late > 0)
         + terms->late * MAX (late, 0) - terms->early * MIN (late, 0);
}
