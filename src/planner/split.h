/* Dividing a job into lots that can run on different machines. */

#pragma once

#include "model/project/project.h"

/* Divides the quantity of @job into @n_lots as nearly equal as whole pieces allow. The job keeps
 * its id, its pins and the first lot; the others follow it in the project, as "SO-1001/2" and so
 * on. Jobs that came after it come after all. Fails, changing nothing, when it has begun or has
 * fewer pieces than lots. */
gboolean gantry_project_split_job (GantryProject *project, int job, int n_lots, GError **error);
