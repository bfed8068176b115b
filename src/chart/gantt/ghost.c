/* Another plan, as thin bars under the chart's own. */

#include "chart/gantt/gantt-private.h"

/* Of a row's height. */
#define GHOST_TOP 0.76
#define GHOST_HEIGHT 0.15

static int
look_up (GHashTable *index, const char *id)
{
  gpointer position = NULL;

  return g_hash_table_lookup_extended (index, id, NULL, &position) ? GPOINTER_TO_INT (position)
                                                                   : -1;
}

static int
compare_items (gconstpointer a, gconstpointer b)
{
  return ((const GantryGhostBar *) a)->item - ((const GantryGhostBar *) b)->item;
}

static GArray *
match_ghost (const GantryGantt *gantt, const GantryPlan *ghost)
{
  const GantryProblem *own = gantt->plan->problem;
  const GantryProblem *other = ghost->problem;
  GantryMinutes shift = gantry_clock_get_epoch (other->clock) - gantry_clock_get_epoch (own->clock);
  g_autoptr (GHashTable) jobs = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) machines = g_hash_table_new (g_str_hash, g_str_equal);
  GArray *bars = g_array_new (FALSE, FALSE, sizeof (GantryGhostBar));

  for (int i = 0; i < own->n_jobs; i++)
    g_hash_table_insert (jobs, (gpointer) own->jobs[i].id, GINT_TO_POINTER (i));
  for (int i = 0; i < own->n_machines; i++)
    g_hash_table_insert (machines, (gpointer) own->machines[i].id, GINT_TO_POINTER (i));

  for (int i = 0; i < other->n_operations; i++)
    {
      const GantrySlot *slot = &ghost->slots[i];
      int step = other->operations[i].step;
      int job = look_up (jobs, other->jobs[other->operations[i].job].id);
      int machine = slot->machine >= 0 ? look_up (machines, other->machines[slot->machine].id) : -1;
      GantryGhostBar bar = { gantt->kind == GANTRY_GANTT_BY_JOB ? job : machine,
                             -1,
                             TRUE,
                             { slot->start + shift, slot->end + shift } };

      if (job >= 0 && own->jobs[job].first + step < own->jobs[job].end)
        {
          bar.operation = own->jobs[job].first + step;
          bar.moved = gantt->plan->slots[bar.operation].start != bar.span.start
                      || gantt->plan->slots[bar.operation].machine != machine;
        }
      if (bar.item >= 0)
        g_array_append_val (bars, bar);
    }
  g_array_sort (bars, compare_items);
  return bars;
}

void
gantry_gantt_set_ghost (GantryGantt *gantt, const GantryPlan *ghost, const char *name)
{
  g_clear_pointer (&gantt->ghost, g_array_unref);
  g_free (gantt->ghost_name);
  gantt->ghost_name = g_strdup (name);
  if (ghost != NULL)
    gantt->ghost = match_ghost (gantt, ghost);
}

/* What has moved keeps its colour, so that it can be found above; the rest is grey. */
static int
get_swatch (const GantryScene *scene, const GantryGhostBar *bar)
{
  if (bar->operation < 0)
    return GANTRY_SWATCH_NEUTRAL;
  if (!bar->moved
      || (scene->n_selected > 0
          && !gantry_scene_is_selected (scene, scene->problem->operations[bar->operation].job)))
    return GANTRY_SWATCH_FADED;
  return gantry_gantt_get_swatch (scene->gantt, scene->marks->colouring, bar->operation);
}

void
gantry_scene_draw_ghost (const GantryScene *scene)
{
  const GArray *ghost = scene->gantt->ghost;
  double hairline = scene->theme->hairline;
  GArray *rects[GANTRY_N_SWATCHES];

  if (ghost == NULL)
    return;

  for (int swatch = 0; swatch < GANTRY_N_SWATCHES; swatch++)
    rects[swatch] = g_array_new (FALSE, FALSE, sizeof (GantryRect));
  for (guint i = 0; i < ghost->len; i++)
    {
      const GantryGhostBar *bar = &g_array_index (ghost, GantryGhostBar, i);
      int row = scene->gantt->item_rows[bar->item];

      if (row < scene->first_row || row >= scene->end_row
          || !gantry_gantt_row_has_bars (&scene->gantt->rows[row])
          || bar->span.end < scene->span.start || bar->span.start > scene->span.end)
        continue;

      GantryRect rect = gantry_scene_row (scene, row, bar->span);

      rect.y += GHOST_TOP * rect.height;
      rect.height *= GHOST_HEIGHT;
      rect.width = MAX (rect.width - hairline, hairline);
      g_array_append_val (rects[get_swatch (scene, bar)], rect);
    }
  for (int swatch = 0; swatch < GANTRY_N_SWATCHES; swatch++)
    {
      for (guint i = 0; i < rects[swatch]->len; i++)
        gantry_trace_rect (scene->painter, g_array_index (rects[swatch], GantryRect, i));
      gantry_fill_traced (scene->painter, scene->theme->swatches[swatch].edge);
      g_array_unref (rects[swatch]);
    }
}
