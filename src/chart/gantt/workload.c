/* How busy many machines are together: the row of a folded group, and the overview of the whole
 * plan. Time is cut into thin columns, each a gauge of work against working time. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/draw/time-axis.h"
#include "chart/words.h"

#define COLUMN_WIDTH 0.42 /* In ems. */

/* Working minutes, summed over machines. */
typedef struct
{
  GantryMinutes capacity;
  GantryMinutes busy;
  GantryMinutes late; /* The part of @busy that is for late jobs. */
} Column;

typedef struct
{
  int n_columns;
  GantryMinutes *edges;
  Column *columns;

  const GantryTimeline *timeline; /* Of the machine that was added last, */
  GantryMinutes *worked;          /* and its working minutes before each edge. */
} Workload;

static void
workload_clear (Workload *workload)
{
  g_free (workload->edges);
  g_free (workload->columns);
  g_free (workload->worked);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Workload, workload_clear)

/* Columns lie at fixed places of the axis, so that they do not flicker as it scrolls. */
static Workload
new_workload (const GantryViewport *viewport, const GantryTheme *theme)
{
  double step = MAX (ceil (COLUMN_WIDTH * theme->font_size / viewport->scale), 1);
  double first = floor (MAX (viewport->start, 0) / step);
  double last = viewport->start + (viewport->width - viewport->names_width) / viewport->scale;
  int n = (int) MAX (ceil (last / step) - first, 0);
  Workload workload = { n, g_new (GantryMinutes, n + 1), g_new0 (Column, n + 1), NULL,
                        g_new0 (GantryMinutes, n + 1) };

  for (int i = 0; i <= n; i++)
    workload.edges[i] = (GantryMinutes) gantry_folds_to_time (viewport->folds, (first + i) * step);
  return workload;
}

/* Adds the working minutes from @from to @until, which lie in @column or later ones. */
static void
add_work (Workload *workload, int *column, GantryMinutes from, GantryMinutes until, gboolean late)
{
  const GantryMinutes *worked = workload->worked;

  for (; *column < workload->n_columns && from < until; ++*column)
    {
      GantryMinutes minutes = MIN (until, worked[*column + 1]) - MAX (from, worked[*column]);

      workload->columns[*column].busy += MAX (minutes, 0);
      workload->columns[*column].late += late ? MAX (minutes, 0) : 0;
      if (until <= worked[*column + 1])
        break;
    }
}

static void
add_machine (Workload *workload, const GantryGantt *gantt, int machine)
{
  const GantryPlan *plan = gantt->plan;
  const GantryTimeline *timeline = plan->problem->machines[machine].timeline;
  GantryMinutes reached = 0;
  int column = 0;

  g_assert (timeline != NULL && workload->n_columns >= 0);
  for (int i = 0; timeline != workload->timeline && i <= workload->n_columns; i++)
    workload->worked[i] = gantry_timeline_worked (timeline, workload->edges[i]);
  workload->timeline = timeline;
  for (int i = 0; i < workload->n_columns; i++)
    workload->columns[i].capacity += workload->worked[i + 1] - workload->worked[i];

  for (int i = plan->sequence_start[machine];
       i < plan->sequence_start[machine + 1] && column < workload->n_columns; i++)
    {
      int operation = plan->sequence[i];
      const GantrySlot *slot = &plan->slots[operation];

      if (slot->end <= workload->edges[0])
        continue;

      GantryMinutes from = gantry_timeline_worked (timeline, slot->start) - slot->setup;
      GantryMinutes until = gantry_timeline_worked (timeline, slot->end);

      /* The operations of one load count once. */
      add_work (workload, &column, MAX (from, reached), until,
                gantt->late_jobs[plan->problem->operations[operation].job]);
      reached = MAX (reached, until);
    }
}

static void
add_row (Workload *workload, const GantryGantt *gantt, int row)
{
  for (int i = 0; i < gantt->n_chosen; i++)
    if (gantt->item_rows[gantt->chosen[i]] == row)
      add_machine (workload, gantt, gantt->chosen[i]);
}

/* A column is as high as its working time, against the fullest that there can be. */
static void
draw_workload (const Workload *workload, const GantryPainter *painter,
               const GantryViewport *viewport, GantryRect band, int n_machines, gboolean pale)
{
  const GantryTheme *theme = painter->theme;
  const GantryColour colours[] = {
    gantry_theme_get_idle_colour (theme),
    gantry_theme_get_use_colour (theme, FALSE),
    gantry_theme_get_use_colour (theme, TRUE),
  };

  for (gsize layer = 0; layer < G_N_ELEMENTS (colours); layer++)
    {
      for (int i = 0; i < workload->n_columns; i++)
        {
          const Column *column = &workload->columns[i];
          const GantryMinutes minutes[] = { column->capacity, column->busy, column->late };
          GantrySpan span = { workload->edges[i], workload->edges[i + 1] };
          GantryRect rect = gantry_viewport_place (viewport, 0, span);
          double most = gantry_folds_measure (viewport->folds, span) * n_machines;

          rect.height = band.height * MIN ((double) minutes[layer] / most, 1);
          rect.y = band.y + band.height - rect.height;
          gantry_trace_rect (painter, rect);
        }
      gantry_fill_traced (painter, gantry_colour_mix (colours[layer], theme->background,
                                                      pale && layer > 0 ? 0.55 : 0));
    }
}

void
gantry_scene_draw_group (const GantryScene *scene, int row)
{
  g_auto (Workload) workload = new_workload (scene->viewport, scene->theme);

  add_row (&workload, scene->gantt, row);
  draw_workload (&workload, scene->painter, scene->viewport, gantry_scene_band (scene, row),
                 scene->gantt->rows[row].n_machines, gantry_scene_is_quiet (scene));
}

void
gantry_gantt_describe_group (GString *text, const GantryGantt *gantt, int row, GantryMinutes time)
{
  const GantryClock *clock = gantt->plan->problem->clock;
  int n_machines = gantt->rows[row].n_machines;
  GantryMinutes edges[] = { 0, gantt->extent.end };
  GantryMinutes worked[G_N_ELEMENTS (edges)];
  Column column = { 0 };

  if (time >= 0 && gantry_span_has_dates (clock, (GantrySpan){ time, time }))
    for (int i = 0; i < 2; i++)
      edges[i] = gantry_clock_day_start (clock, time, i);
  add_row (&(Workload){ 1, edges, &column, NULL, worked }, gantt, row);

  g_autofree char *when = gantry_days_word (clock, (GantrySpan){ edges[0], edges[1] });
  g_autofree char *capacity = gantry_work_word (clock, column.capacity);
  g_autofree char *share =
      gantry_share_word ((double) column.busy / (double) MAX (column.capacity, 1));

  gantry_lines_add (text, ngettext ("%s, %d machine", "%s, %d machines", n_machines),
                    gantry_gantt_get_row_name (gantt, row), n_machines);
  gantry_lines_add (text, "%s", when);
  if (column.capacity > 0)
    gantry_lines_add (text, _ ("Busy for %s of %s"), share, capacity);
  else
    gantry_lines_add (text, "%s", _ ("Closed"));
}

void
gantry_gantt_draw_overview (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                            const GantryViewport *strip)
{
  const GantryProblem *problem = gantt->plan->problem;
  GantryPainter painter = { cr, theme };
  GantryPen pen = { GANTRY_TEXT_SMALL, theme->dim_text, GANTRY_ALIGN_LEFT };
  GantryRect band = { strip->names_width, 3, strip->width - strip->names_width, strip->height - 4 };
  double margin = 0.8 * theme->font_size;
  g_auto (Workload) workload = new_workload (strip, theme);
  g_auto (GantryTimeAxis) axis = { NULL };
  int n_machines = 0;

  for (int machine = 0; machine < problem->n_machines; machine++)
    if (gantt->kind != GANTRY_GANTT_BY_MACHINE || gantt->item_rows[machine] >= 0)
      {
        add_machine (&workload, gantt, machine);
        n_machines++;
      }

  gantry_paint_rect (&painter, (GantryRect){ 0, 0, strip->width, strip->height }, theme->panel);
  gantry_text_draw_within (&painter, pen, _ ("Whole plan"), margin, strip->height / 2,
                           strip->names_width - margin);
  gantry_paint_within (&painter, (GantryRect){ band.x, 0, band.width, strip->height });
  gantry_paint_rect (&painter, (GantryRect){ band.x, 0, band.width, strip->height },
                     theme->background);
  if (n_machines > 0)
    draw_workload (&workload, &painter, strip, band, n_machines, FALSE);
  gantry_time_axis_init (&axis, &painter, strip, problem->clock, GANTRY_TICK_MINUTE);
  gantry_time_axis_draw_in_strip (&axis);
  cairo_restore (cr);
  gantry_paint_down (&painter, band.x - theme->hairline, 0, strip->height, theme->rule);
  gantry_paint_across (&painter, 0, strip->width, 0, theme->rule);
  gantry_paint_across (&painter, 0, strip->width, strip->height - theme->hairline, theme->grid);
}
