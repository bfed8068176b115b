/* An instance while a design draws it. Jobs and machines are named 1, 2, … as in benchmarks. */

#pragma once

#include "study/design.h"

struct _GantryGenerator
{
  const GantryDesign *design;
  const GantrySettings *values;
  GantryRandom random;
  GantryProject *project;
};

/* A parameter's value; for a choice, its index. */
double gantry_generator_get (const GantryGenerator *generator, const char *key);

/* A whole number from @low to @high, which need not be whole. */
int gantry_generator_draw (GantryGenerator *generator, double low, double high);

GantryMachine *gantry_generator_add_machine (GantryGenerator *generator);

/* A job with a routing of its own, whose steps take @work on @machines, counted from 0. */
GantryJob *gantry_generator_add_job (GantryGenerator *generator, const int *machines,
                                     const int *work, int n_steps);
