#include "solver/search/shop/snapshot.h"

struct _GantrySnapshot
{
  GantrySchedule *schedule;
  gboolean unreported;

  /* The copy, by node. */
  int *next;
  int *machines;
  GantryMinutes *holds;

  /* The nodes in which the schedule may differ from it. */
  int n_changed;
  int *changed;
  guint8 *is_changed;
};

GantrySnapshot *
gantry_snapshot_new (GantrySchedule *schedule)
{
  GantrySnapshot *snapshot = g_new0 (GantrySnapshot, 1);

  snapshot->schedule = schedule;
  snapshot->next = g_new0 (int, schedule->n_nodes);
  snapshot->machines = g_new0 (int, schedule->n_nodes);
  snapshot->holds = g_new0 (GantryMinutes, schedule->n_nodes);
  snapshot->changed = g_new (int, schedule->n_nodes);
  snapshot->is_changed = g_new0 (guint8, schedule->n_nodes);
  return snapshot;
}

void
gantry_snapshot_free (GantrySnapshot *snapshot)
{
  g_free (snapshot->next);
  g_free (snapshot->machines);
  g_free (snapshot->holds);
  g_free (snapshot->changed);
  g_free (snapshot->is_changed);
  g_free (snapshot);
}

static inline void
note_change (GantrySnapshot *snapshot, int node)
{
  if (!snapshot->is_changed[node])
    {
      snapshot->is_changed[node] = TRUE;
      snapshot->changed[snapshot->n_changed++] = node;
    }
}

void
gantry_snapshot_follow (GantrySnapshot *snapshot)
{
  for (int i = 0; i < snapshot->schedule->n_saved; i++)
    note_change (snapshot, snapshot->schedule->saved[i].index);
}

void
gantry_snapshot_follow_load (GantrySnapshot *snapshot)
{
  for (int node = 0; node < snapshot->schedule->n_nodes; node++)
    note_change (snapshot, node);
}

void
gantry_snapshot_take (GantrySnapshot *snapshot)
{
  for (int i = 0; i < snapshot->n_changed; i++)
    {
      int index = snapshot->changed[i];
      const GantryNode *node = &snapshot->schedule->nodes[index];

      snapshot->next[index] = node->next;
      snapshot->machines[index] = node->machine;
      snapshot->holds[index] = node->hold;
      snapshot->is_changed[index] = FALSE;
    }
  snapshot->n_changed = 0;
  snapshot->unreported = TRUE;
}

void
gantry_snapshot_report (GantrySnapshot *snapshot, GantryThread *thread)
{
  const GantrySchedule *schedule = snapshot->schedule;
  const GantryScope *scope = schedule->scope;

  if (!snapshot->unreported)
    return;

  g_autofree int *order = g_new (int, scope->problem->n_open);
  int n = scope->n_frozen;

  gantry_scope_write_frozen (scope, order, snapshot->machines, snapshot->holds);
  for (int m = 0; m < scope->problem->n_machines; m++)
    {
      int anchor = gantry_schedule_anchor (schedule, m);

      for (int node = snapshot->next[anchor]; node != anchor; node = snapshot->next[node])
        order[n++] = node;
    }
  for (int i = 0; i < scope->n_movable; i++)
    if (snapshot->machines[schedule->by_rank[i]] == GANTRY_NO_MACHINE)
      order[n++] = schedule->by_rank[i];
  gantry_thread_report (thread, order, snapshot->machines, snapshot->holds);
  snapshot->unreported = FALSE;
}
