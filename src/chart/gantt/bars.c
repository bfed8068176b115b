/* The bars in view. They are gathered first and then filled a colour at a time, and a bar that
 * would only repaint the pixel of its neighbour is left out. */

#include "chart/gantt/gantt-private.h"

#define PALENESS 0.58
#define STAGGER 0.3 /* Of a bar's height. */

/* In hairlines. A narrower setup is not shown. */
#define NARROWEST_SETUP 1.0

static gboolean
is_in_chain (const GantryScene *scene, GHashTable *chain, int operation)
{
  return scene->marks->n_chain > 0 && g_hash_table_contains (chain, &operation);
}

static GantryBar
make_bar (const GantryScene *scene, GHashTable *chain, int row, int operation)
{
  const GantryGanttMarks *marks = scene->marks;
  const GantrySlot *slot = &scene->plan->slots[operation];
  const GantryOperation *step = &scene->problem->operations[operation];
  int job = step->job;
  gboolean stands_out =
      gantry_scene_is_selected (scene, job) || is_in_chain (scene, chain, operation);
  GantryBar bar = {
    .operation = operation,
    .has_sign = step->state != GANTRY_STATE_OPEN || step->pinned,
    .rect = gantry_scene_bar (scene, row, (GantrySpan){ slot->start, slot->end }),
    .swatch = gantry_gantt_get_swatch (scene->gantt, marks->colouring, operation),
    .late = scene->gantt->late_jobs[job] && step->state != GANTRY_STATE_DONE,
  };

  if (marks->matching_jobs != NULL && !marks->matching_jobs[job] && !stands_out)
    {
      bar.swatch = GANTRY_SWATCH_FADED;
      bar.pale = TRUE;
    }
  if (marks->matching_jobs == NULL && scene->n_selected > 0 && !gantry_scene_is_by_job (scene))
    bar.pale = !stands_out;
  bar.pale |= marks->out_of_date;
  return bar;
}

static void
gather_setup (const GantryScene *scene, int row, int operation, GArray *setups)
{
  const GantrySlot *slot = &scene->plan->slots[operation];

  if ((double) slot->setup * scene->viewport->scale < NARROWEST_SETUP * scene->theme->hairline)
    return;

  GantryMinutes start = slot->setup_start;
  GantryMinutes end = gantry_plan_setup_end (scene->plan, operation);

  if (end > scene->span.start && start < scene->span.end)
    {
      GantryRect rect = gantry_scene_bar (scene, row, (GantrySpan){ start, end });

      g_array_append_val (setups, rect);
    }
}

/* Adds @bar, unless it lies on the sliver before it and is no more worth seeing. */
static void
keep_bar (const GantryScene *scene, const GantryBar *bar)
{
  GArray *bars = scene->bars;
  GantryBar *last = bars->len > 0 ? &g_array_index (bars, GantryBar, bars->len - 1) : NULL;
  double hairline = scene->theme->hairline;
  gboolean covered = last != NULL && last->rect.y == bar->rect.y && bar->rect.width <= hairline
                     && last->rect.width <= hairline && bar->rect.x < last->rect.x + hairline / 2;

  if (!covered || bar->has_sign || (last->pale && !bar->pale))
    g_array_append_vals (bars, bar, 1);
  else
    last->late |= bar->late;
}

/* A load is one bar. It has the look of the member that is most worth seeing. */
static GantryBar
make_load_bar (const GantryScene *scene, GHashTable *chain, int row, const int *members, int n)
{
  GantryBar bar = make_bar (scene, chain, row, members[0]);

  for (int i = 1; i < n; i++)
    {
      GantryBar other = make_bar (scene, chain, row, members[i]);

      if (other.pale != bar.pale ? bar.pale : other.late && !bar.late)
        bar = other;
    }
  return bar;
}

/* Steps of a job that overlap lie high and low by turns, so that both ends of each show. */
static void
stagger (const GantryScene *scene, GantryBar *bar)
{
  int o = bar->operation;
  const GantryProblemJob *job = &scene->problem->jobs[scene->problem->operations[o].job];
  const GantrySlot *slots = scene->plan->slots;
  double shift = gantry_snap (scene->painter, STAGGER * bar->rect.height);

  if (!(o > job->first && slots[o].start < slots[o - 1].end)
      && !(o + 1 < job->end && slots[o + 1].start < slots[o].end))
    return;
  bar->rect.y += (o - job->first) % 2 * shift;
  bar->rect.height -= shift;
}

static void
gather_row (const GantryScene *scene, GHashTable *chain, int row, GArray *setups)
{
  const GantryGantt *gantt = scene->gantt;
  int item = gantt->rows[row].item;

  for (int i = gantry_gantt_seek (gantt, item, scene->span.start); i < gantt->lane_start[item + 1];
       i++)
    {
      int operation = gantt->lanes[i];
      const GantrySlot *slot = &scene->plan->slots[operation];

      if (!gantry_scene_is_by_job (scene))
        gather_setup (scene, row, operation, setups);
      if (slot->start > scene->span.end)
        break;
      if (slot->end < scene->span.start)
        continue;

      int n = scene->plan->loads[operation] == operation
                  ? gantry_gantt_count_load (gantt, operation)
                  : 1;
      GantryBar bar = make_load_bar (scene, chain, row, &gantt->lanes[i], n);

      if (gantry_scene_is_by_job (scene))
        stagger (scene, &bar);
      keep_bar (scene, &bar);
      i += n - 1;
    }
}

/* On the row of a folded group, the bars of the selected jobs. */
static void
gather_marked (const GantryScene *scene, GHashTable *chain, int row)
{
  for (int i = 0; scene->n_selected > 0 && i < scene->problem->n_operations; i++)
    {
      const GantrySlot *slot = &scene->plan->slots[i];

      if (gantry_scene_is_selected (scene, scene->problem->operations[i].job)
          && gantry_gantt_get_operation_row (scene->gantt, i) == row
          && slot->end >= scene->span.start && slot->start <= scene->span.end)
        {
          GantryBar bar = make_bar (scene, chain, row, i);

          keep_bar (scene, &bar);
        }
    }
}

static GantrySwatch
get_swatch (const GantryScene *scene, int number, gboolean pale)
{
  GantrySwatch swatch = scene->theme->swatches[number];

  if (pale && number != GANTRY_SWATCH_FADED)
    {
      swatch.fill = gantry_colour_mix (swatch.fill, scene->theme->background, PALENESS);
      swatch.edge = gantry_colour_mix (swatch.edge, scene->theme->background, PALENESS);
    }
  return swatch;
}

static gboolean
is_outside (const GantryScene *scene, const GantryBar *bar)
{
  return scene->plan->slots[bar->operation].machine == GANTRY_NO_MACHINE;
}

static void
draw_by_swatch (const GantryScene *scene, gboolean pale)
{
  GArray *groups[GANTRY_N_SWATCHES];

  for (int number = 0; number < GANTRY_N_SWATCHES; number++)
    groups[number] = g_array_new (FALSE, FALSE, sizeof (GantryRect));
  for (guint i = 0; i < scene->bars->len; i++)
    {
      GantryBar *bar = &g_array_index (scene->bars, GantryBar, i);

      if (bar->pale != pale)
        continue;
      if (is_outside (scene, bar))
        gantry_sign_draw_outside (scene->painter, bar->rect, get_swatch (scene, bar->swatch, pale));
      else
        g_array_append_val (groups[bar->swatch], bar->rect);
    }
  for (int number = 0; number < GANTRY_N_SWATCHES; number++)
    {
      gantry_paint_boxes (scene->painter, (const GantryRect *) groups[number]->data,
                          groups[number]->len, get_swatch (scene, number, pale));
      g_array_unref (groups[number]);
    }
}

/* A thread from each job's release to its completion, which shows between bars as its waiting. */
static void
draw_threads (const GantryScene *scene)
{
  for (int row = scene->first_row; row < scene->end_row; row++)
    {
      int job = scene->gantt->rows[row].item;
      const GantryProblemJob *facts = &scene->problem->jobs[job];
      GantrySpan life = { MAX (facts->release, 0), scene->plan->completions[job] };

      if (facts->first < facts->end)
        life.start = MIN (life.start, scene->plan->slots[facts->first].start);

      GantryRect rect = gantry_scene_bar (scene, row, life);

      gantry_paint_across (scene->painter, rect.x, rect.x + rect.width, rect.y + rect.height / 2,
                           gantry_colour_mix (scene->theme->rule, scene->theme->dim_text, 0.3));
    }
}

void
gantry_scene_draw_bars (const GantryScene *scene)
{
  const GantryGanttMarks *marks = scene->marks;
  const GantryTheme *theme = scene->theme;
  g_autoptr (GArray) setups = g_array_new (FALSE, FALSE, sizeof (GantryRect));
  g_autoptr (GHashTable) chain = g_hash_table_new (g_int_hash, g_int_equal);
  gboolean quiet = gantry_scene_is_quiet (scene);

  for (int i = 0; i < marks->n_chain; i++)
    g_hash_table_add (chain, (gpointer) &marks->chain[i]);
  for (int row = scene->first_row; row < scene->end_row; row++)
    if (gantry_gantt_row_has_bars (&scene->gantt->rows[row]))
      gather_row (scene, chain, row, setups);
    else if (scene->gantt->rows[row].kind == GANTRY_GANTT_GROUP)
      gather_marked (scene, chain, row);

  if (gantry_scene_is_by_job (scene))
    draw_threads (scene);
  gantry_sign_draw_setups (
      scene->painter, (const GantryRect *) setups->data, setups->len,
      gantry_colour_mix (theme->dim_text, theme->background, quiet ? 0.55 : 0.1));
  draw_by_swatch (scene, TRUE);
  draw_by_swatch (scene, FALSE);
}

static void
draw_late_lines (const GantryScene *scene, gboolean pale)
{
  const GantryTheme *theme = scene->theme;
  GantryRect run = { 0 };

  /* The lines of neighbours join, which spares Cairo most of them in a dense chart. */
  for (guint i = 0; i < scene->bars->len; i++)
    {
      const GantryBar *bar = &g_array_index (scene->bars, GantryBar, i);

      if (!bar->late || bar->pale != pale)
        continue;

      GantryRect line = gantry_sign_late_line (scene->painter, bar->rect);

      if (line.y == run.y && line.x <= run.x + run.width)
        run.width = MAX (run.width, line.x + line.width - run.x);
      else
        {
          gantry_trace_rect (scene->painter, run);
          run = line;
        }
    }
  gantry_trace_rect (scene->painter, run);
  gantry_fill_traced (scene->painter,
                      gantry_colour_mix (theme->alert, theme->background, pale ? PALENESS : 0));
}

/* By job, the line runs under the time past the due date, so that its length is the lateness. */
static void
draw_overruns (const GantryScene *scene)
{
  for (int row = scene->first_row; row < scene->end_row; row++)
    {
      int job = scene->gantt->rows[row].item;
      GantrySpan overrun = { scene->problem->jobs[job].due, scene->plan->completions[job] };

      if (overrun.end > overrun.start)
        gantry_trace_rect (
            scene->painter,
            gantry_sign_late_line (scene->painter, gantry_scene_bar (scene, row, overrun)));
    }
  gantry_fill_traced (scene->painter, scene->theme->alert);
}

void
gantry_scene_draw_lateness (const GantryScene *scene)
{
  if (gantry_scene_is_by_job (scene))
    {
      draw_overruns (scene);
      return;
    }
  draw_late_lines (scene, TRUE);
  draw_late_lines (scene, FALSE);
}
