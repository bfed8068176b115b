/* Keeps a copy of a schedule as it stood at its best, and reports it. Copying costs only as much as
 * has changed since the last copy. The schedule must outlive its snapshot. */

#pragma once

#include "solver/search/shop/schedule.h"
#include "solver/search/thread.h"

typedef struct _GantrySnapshot GantrySnapshot;

GantrySnapshot *gantry_snapshot_new (GantrySchedule *schedule);
void gantry_snapshot_free (GantrySnapshot *snapshot);

/* To be called after each commit, and after each load. */
void gantry_snapshot_follow (GantrySnapshot *snapshot);
void gantry_snapshot_follow_load (GantrySnapshot *snapshot);

/* Copies the schedule as it stands. */
void gantry_snapshot_take (GantrySnapshot *snapshot);

/* Reports the copy, unless that has been done. */
void gantry_snapshot_report (GantrySnapshot *snapshot, GantryThread *thread);
