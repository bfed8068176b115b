/* Which rows the chart has, and which of its time is folded. */

#include "chart/gantt/gantt-private.h"

static void
add_row (GantryGantt *gantt, GantryGanttRowKind kind, int item)
{
  gantt->rows[gantt->n_rows++] = (GantryGanttRow){ kind, item, .n_machines = 1 };
}

/* A table of how many of the chosen machines each group has. */
static GHashTable *
count_members (const GantryGantt *gantt)
{
  GHashTable *counts = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = 0; i < gantt->n_chosen; i++)
    {
      gpointer group = (gpointer) gantt->plan->problem->machines[gantt->chosen[i]].group;

      if (group != NULL)
        g_hash_table_insert (
            counts, group,
            GINT_TO_POINTER (GPOINTER_TO_INT (g_hash_table_lookup (counts, group)) + 1));
    }
  return counts;
}

static gboolean
is_folded (const GantryGantt *gantt, const char *group)
{
  return gantt->folded_groups != NULL
         && g_strv_contains ((const char *const *) gantt->folded_groups, group);
}

/* A folded group stands where its first machine would. */
static void
add_machine_rows (GantryGantt *gantt)
{
  g_autoptr (GHashTable) counts = count_members (gantt);
  g_autoptr (GHashTable) group_rows = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = 0; i < gantt->n_chosen; i++)
    {
      int machine = gantt->chosen[i];
      const char *group = gantt->plan->problem->machines[machine].group;
      int n_members = group != NULL ? GPOINTER_TO_INT (g_hash_table_lookup (counts, group)) : 1;
      gboolean folded = n_members > 1 && is_folded (gantt, group);
      gpointer row = GINT_TO_POINTER (gantt->n_rows);

      if (!folded || !g_hash_table_lookup_extended (group_rows, group, NULL, NULL))
        {
          add_row (gantt, folded ? GANTRY_GANTT_GROUP : GANTRY_GANTT_MACHINE, machine);
          gantt->rows[gantt->n_rows - 1].n_machines = n_members;
          if (folded)
            g_hash_table_insert (group_rows, (gpointer) group, row);
        }
      else
        row = g_hash_table_lookup (group_rows, group);
      gantt->item_rows[machine] = GPOINTER_TO_INT (row);
      gantt->has_groups |= n_members > 1;
    }
}

static void
add_supply_rows (GantryGantt *gantt)
{
  const GantryProblem *problem = gantt->plan->problem;

  for (int tools = FALSE; tools <= TRUE; tools++)
    for (int i = 0; i < problem->n_resources; i++)
      if (problem->resources[i].is_tool == tools)
        add_row (gantt, GANTRY_GANTT_RESOURCE, i);
  for (int i = 0; i < problem->n_materials; i++)
    add_row (gantt, GANTRY_GANTT_MATERIAL, i);
}

void
gantry_gantt_lay_out (GantryGantt *gantt)
{
  gboolean by_machine = gantt->kind == GANTRY_GANTT_BY_MACHINE;

  gantt->n_rows = 0;
  gantt->has_groups = FALSE;
  for (int item = 0; item < gantt->n_items; item++)
    gantt->item_rows[item] = -1;

  if (by_machine)
    add_machine_rows (gantt);
  if (by_machine && !gantt->hides_supplies && gantt->n_chosen == gantt->n_items)
    add_supply_rows (gantt);
  for (int i = 0; !by_machine && i < gantt->n_chosen; i++)
    {
      gantt->item_rows[gantt->chosen[i]] = gantt->n_rows;
      add_row (gantt, GANTRY_GANTT_JOB, gantt->chosen[i]);
    }

  g_clear_pointer (&gantt->folds, gantry_timeline_unref);
  if (gantt->folds_time)
    gantt->folds = gantry_folds_new (gantt->plan->problem, by_machine ? gantt->chosen : NULL,
                                     gantt->n_chosen, gantt->extent.end);
}

void
gantry_gantt_set_rows (GantryGantt *gantt, const int *items, int n_items)
{
  g_autofree guint8 *seen = g_new0 (guint8, gantt->n_items + 1);

  gantt->n_chosen = 0;
  for (int i = 0; i < n_items; i++)
    if (!seen[items[i]])
      {
        seen[items[i]] = TRUE;
        gantt->chosen[gantt->n_chosen++] = items[i];
      }
  gantry_gantt_lay_out (gantt);
}

void
gantry_gantt_fold_groups (GantryGantt *gantt, const char *const *groups)
{
  g_strfreev (gantt->folded_groups);
  gantt->folded_groups = g_strdupv ((char **) groups);
  gantry_gantt_lay_out (gantt);
}

void
gantry_gantt_show_supplies (GantryGantt *gantt, gboolean show)
{
  gantt->hides_supplies = !show;
  gantry_gantt_lay_out (gantt);
}

int
gantry_gantt_find_row (const GantryGantt *gantt, GantryRowKind kind, int index)
{
  if (kind == GANTRY_ROW_MACHINE)
    return gantry_gantt_get_item_row (gantt, index);
  for (int row = 0; row < gantt->n_rows; row++)
    if (gantt->rows[row].item == index
        && gantt->rows[row].kind
               == (kind == GANTRY_ROW_RESOURCE ? GANTRY_GANTT_RESOURCE : GANTRY_GANTT_MATERIAL))
      return row;
  return -1;
}

void
gantry_gantt_fold_closed_time (GantryGantt *gantt, gboolean fold)
{
  gantt->folds_time = fold;
  gantry_gantt_lay_out (gantt);
}

const GantryTimeline *
gantry_gantt_get_folds (const GantryGantt *gantt)
{
  return gantt->folds;
}

int
gantry_gantt_get_n_rows (const GantryGantt *gantt)
{
  return gantt->n_rows;
}

int
gantry_gantt_get_row_item (const GantryGantt *gantt, int row)
{
  return row >= 0 && row < gantt->n_rows && gantry_gantt_row_has_bars (&gantt->rows[row])
             ? gantt->rows[row].item
             : -1;
}

int
gantry_gantt_get_item_row (const GantryGantt *gantt, int item)
{
  return item >= 0 && item < gantt->n_items ? gantt->item_rows[item] : -1;
}

int
gantry_gantt_get_operation_row (const GantryGantt *gantt, int operation)
{
  const GantryProblem *problem = gantt->plan->problem;

  if (operation < 0 || operation >= problem->n_operations)
    return -1;
  return gantry_gantt_get_item_row (gantt, gantt->kind == GANTRY_GANTT_BY_JOB
                                               ? problem->operations[operation].job
                                               : gantt->plan->slots[operation].machine);
}

const char *
gantry_gantt_get_row_name (const GantryGantt *gantt, int row)
{
  const GantryProblem *problem = gantt->plan->problem;
  int item = gantt->rows[row].item;

  switch (gantt->rows[row].kind)
    {
    case GANTRY_GANTT_JOB:
      return problem->jobs[item].id;
    case GANTRY_GANTT_GROUP:
      return problem->machines[item].group;
    case GANTRY_GANTT_RESOURCE:
      return problem->resources[item].id;
    case GANTRY_GANTT_MATERIAL:
      return problem->materials[item].id;
    default:
      return problem->machines[item].id;
    }
}

const char *
gantry_gantt_get_row_group (const GantryGantt *gantt, int row)
{
  if (row < 0 || row >= gantt->n_rows || gantt->rows[row].n_machines < 2)
    return NULL;
  return gantt->plan->problem->machines[gantt->rows[row].item].group;
}
