/* Seeded projects for property tests. */

#pragma once

#include "model/project/project.h"

/* A project without faults of 1 to @max_jobs jobs, which mixes every feature of the model at
 * random: calendars over a change to summer time, setups, outside steps, links, progress, pins,
 * empty work. */
GantryProject *test_random_project (guint32 seed, int max_jobs);

/* The same with crews, tools, materials, lots, longest waits, ovens and the other further rules
 * mixed in. About a third of these have faults that only timing shows, such as a shortage. */
GantryProject *test_random_shop (guint32 seed, int max_jobs);
