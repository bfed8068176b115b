/* The Gantt and Load charts on paper: which rows and dates they show, and at what scale they read.
 */

#include "config.h"

#include "chart/paper/views.h"

#include <glib/gi18n.h>

#include "chart/draw/names.h"
#include "chart/load-chart.h"
#include "chart/paper/table.h"
#include "chart/paper/tiling.h"
#include "chart/words.h"
#include "model/error.h"

/* The shares of bars that are to carry their job's name. */
#define NEEDED_SHARE 0.65
#define AMPLE_SHARE 0.97

/* Times the needed scale: a few tiny bars must not stretch all the others. */
#define MOST_AMPLE 5

/* In points. By job the row gives the name, and a bar need only be seen: a route reads better whole
 * than cut over pages. */
#define VISIBLE_BAR 1.0
#define LEAST_GANTT_ROW 9.2
#define LEAST_LOAD_ROW 17.5
#define NEEDED_PERIOD 15.0
#define AMPLE_PERIOD 24.0

typedef struct
{
  GantryGantt *gantt;
  GantryColouring colouring;
} PaperGantt;

static void
measure_gantt (gpointer chart, const GantryTheme *theme, GantryViewport *viewport)
{
  gantry_gantt_measure (((PaperGantt *) chart)->gantt, theme, viewport);
}

static void
draw_gantt (gpointer chart, const GantryPainter *painter, const GantryViewport *viewport)
{
  const PaperGantt *paper = chart;
  GantryGanttMarks marks = { .colouring = paper->colouring };

  gantry_gantt_draw (paper->gantt, painter->cr, painter->theme, viewport, &marks);
}

static double
draw_gantt_legend (gpointer chart, const GantryPainter *painter, double width)
{
  const PaperGantt *paper = chart;

  return gantry_gantt_draw_legend (paper->gantt, painter->cr, painter->theme, paper->colouring,
                                   width);
}

static const char *
name_gantt_row (gpointer chart, int row)
{
  return gantry_gantt_get_row_name (((PaperGantt *) chart)->gantt, row);
}

static gboolean
is_gantt_row_busy (gpointer chart, int row, GantrySpan span)
{
  return gantry_gantt_is_busy (((PaperGantt *) chart)->gantt, row, span);
}

/* The options' range, with an open end taken from @whole. */
static gboolean
choose_range (const GantryPrintout *printout, GantrySpan whole, GantrySpan *range, GError **error)
{
  GantrySpan asked = printout->options.range;

  range->start = asked.start > -GANTRY_NEVER ? asked.start : whole.start;
  range->end = asked.end < GANTRY_NEVER ? asked.end : whole.end;
  if (range->end <= range->start)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("The plan has nothing in this range."));
  return TRUE;
}

/* From today to the day on which the work ends: paper is for what is still to be done. */
static GantrySpan
find_whole_range (const GantryClock *clock, GantryMinutes end)
{
  if (!gantry_span_has_dates (clock, (GantrySpan){ 0, end }))
    return (GantrySpan){ 0, end + (end + 99) / 100 };
  if (end <= GANTRY_MINUTES_PER_DAY / 2)
    return (GantrySpan){ 0, (end / 60 + 1) * 60 };
  return (GantrySpan){ gantry_clock_day_start (clock, 0, 0),
                       gantry_clock_day_start (clock, end - 1, 1) };
}

static GantryMinutes
find_last_end (const GantryPrintout *printout)
{
  const GantryPlan *plan = printout->outcome->plan;
  GantryMinutes end = 1;

  for (int i = 0; i < plan->problem->n_operations; i++)
    if ((plan->slots[i].machine != GANTRY_NO_MACHINE || gantry_plan_is_by_hand (plan, i))
        && gantry_printout_shows_machine (printout, plan->slots[i].machine))
      end = MAX (end, plan->slots[i].end);
  return end;
}

/* When a job first needs a chosen machine in @range, or GANTRY_NEVER. */
static GantryMinutes
find_first_start (const GantryPrintout *printout, int job, GantrySpan range)
{
  const GantryPlan *plan = printout->outcome->plan;

  for (int i = plan->problem->jobs[job].first; i < plan->problem->jobs[job].end; i++)
    if (plan->slots[i].end >= range.start && plan->slots[i].start < range.end
        && gantry_printout_shows_machine (printout, plan->slots[i].machine))
      return plan->slots[i].start;
  return GANTRY_NEVER;
}

static int
compare_starts (gconstpointer a, gconstpointer b, gpointer data)
{
  const GantryMinutes *starts = data;
  GantryMinutes first = starts[*(const int *) a];
  GantryMinutes second = starts[*(const int *) b];

  return (first > second) - (first < second);
}

/* Jobs go in the order in which they start, so that each page's rows share their dates. */
static void
choose_jobs (const GantryPrintout *printout, GantryGantt *gantt, GantrySpan range)
{
  int n_jobs = printout->outcome->plan->problem->n_jobs;
  g_autofree GantryMinutes *starts = g_new (GantryMinutes, n_jobs);
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));

  for (int job = 0; job < n_jobs; job++)
    {
      starts[job] = find_first_start (printout, job, range);
      if (starts[job] < GANTRY_NEVER)
        g_array_append_val (jobs, job);
    }
  g_array_sort_with_data (jobs, compare_starts, starts);
  gantry_gantt_set_rows (gantt, (const int *) jobs->data, (int) jobs->len);
}

static int
compare_minutes (gconstpointer a, gconstpointer b)
{
  GantryMinutes first = *(const GantryMinutes *) a;
  GantryMinutes second = *(const GantryMinutes *) b;

  return (first > second) - (first < second);
}

/* The scale at which @share of the bars in @range are @width wide or more. */
static double
find_scale (const GantryGantt *gantt, GantrySpan range, double share, double width)
{
  const GantryPlan *plan = gantry_gantt_get_plan (gantt);
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (GantryMinutes));

  for (int i = 0; i < plan->problem->n_operations; i++)
    {
      GantryMinutes length = (GantryMinutes) gantry_folds_measure (
          gantry_gantt_get_folds (gantt), (GantrySpan){ plan->slots[i].start, plan->slots[i].end });

      if (length > 0 && plan->slots[i].end > range.start && plan->slots[i].start < range.end
          && gantry_gantt_get_row_item (gantt, gantry_gantt_get_operation_row (gantt, i)) >= 0)
        g_array_append_val (lengths, length);
    }
  if (lengths->len == 0)
    return 0;
  g_array_sort (lengths, compare_minutes);
  return width
         / (double) g_array_index (lengths, GantryMinutes, (guint) ((1 - share) * lengths->len));
}

/* A name that its column cannot hold is given in full on a page of its own, after the chart. */
static void
add_long_names (GantryPrintout *printout, const GantryTiledChart *chart, const GantryTiling *tiling)
{
  const GantryTableColumn columns[] = { { _ ("Row"), GANTRY_ALIGN_RIGHT }, { _ ("Name") } };
  GantryTable *table = gantry_table_new (printout, columns, G_N_ELEMENTS (columns));

  for (int row = 0; row < chart->n_rows; row++)
    if (!gantry_names_fit (&printout->theme, &tiling->viewport,
                           chart->name_row (chart->chart, row)))
      {
        gantry_table_take (table, g_strdup_printf ("%d", row + 1), NULL, GANTRY_CELL_PLAIN);
        gantry_table_add (table, chart->name_row (chart->chart, row), NULL, GANTRY_CELL_PLAIN);
      }

  int n_long = gantry_table_get_n_rows (table);

  if (n_long == 0)
    return;
  if (printout->options.fit == GANTRY_FIT_ONE_PAGE || printout->options.paper >= GANTRY_PAPER_ROLL)
    {
      gantry_printout_warn (printout,
                            ngettext ("%d name is too long for its column, and is shortened.",
                                      "%d names are too long for their column, and are shortened.",
                                      n_long),
                            n_long);
      return;
    }

  GantryFlow flow = { printout, tiling->size, printout->title, _ ("Long names in full"),
                      chart->name };

  gantry_flow_begin (&flow, flow.subheading);
  gantry_flow_add_table (&flow, table, 0, n_long);
}

static gboolean
add_chart (GantryPrintout *printout, const GantryTiledChart *chart, GError **error)
{
  g_auto (GantryTiling) tiling = { 0 };

  if (chart->n_rows == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("The plan has nothing for these machines and dates."));
  if (!gantry_tiling_init (&tiling, printout, chart, error))
    return FALSE;
  if (tiling.viewport.scale < chart->needed_scale / 2 && chart->labels_matter)
    gantry_printout_warn (printout, "%s",
                          _ ("At this size most bars are too narrow for their labels. Fewer dates, "
                             "larger paper or tiling over more pages would show them."));
  gantry_printout_add_tiles (printout, chart, &tiling);
  add_long_names (printout, chart, &tiling);
  return TRUE;
}

static void
fold_all_groups (GantryGantt *gantt)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (int row = 0; row < gantry_gantt_get_n_rows (gantt); row++)
    if (gantry_gantt_get_row_group (gantt, row) != NULL)
      g_strv_builder_add (builder, gantry_gantt_get_row_group (gantt, row));

  g_auto (GStrv) groups = g_strv_builder_end (builder);

  gantry_gantt_fold_groups (gantt, (const char *const *) groups);
}

/* The hour in which today's first recorded work began, or else the present one. */
static GantryMinutes
find_first_hour (const GantryPlan *plan, GantryMinutes midnight)
{
  GantryMinutes first = 0;

  for (int i = 0; i < plan->problem->n_operations; i++)
    if (plan->slots[i].start >= midnight)
      first = MIN (first, plan->slots[i].start);
  return first - (first - midnight) % 60;
}

/* The past cannot be folded, so last night is left off. Dates that are closed throughout are shown
 * as they are. */
static void
fold_time (const GantryPrintout *printout, GantryGantt *gantt, GantryTiledChart *chart)
{
  gantry_gantt_fold_closed_time (gantt, TRUE);
  if (gantry_folds_measure (gantry_gantt_get_folds (gantt), chart->range) == 0)
    gantry_gantt_fold_closed_time (gantt, FALSE);
  chart->folds = gantry_gantt_get_folds (gantt);
  if (chart->folds != NULL && printout->options.range.start == -GANTRY_NEVER
      && gantry_folds_measure (chart->folds, (GantrySpan){ 0, chart->range.end }) > 0)
    chart->range.start = find_first_hour (printout->outcome->plan, chart->range.start);
}

gboolean
gantry_printout_add_gantt (GantryPrintout *printout, GantryGanttRows rows, GError **error)
{
  const GantryPrintOptions *options = &printout->options;
  const GantryPlan *plan = printout->outcome->plan;
  gboolean by_job = rows == GANTRY_GANTT_BY_JOB;
  PaperGantt *paper = gantry_printout_keep (printout, g_new (PaperGantt, 1), g_free);
  GantryGantt *gantt = gantry_printout_keep (printout, gantry_gantt_new (plan, rows),
                                             (GDestroyNotify) gantry_gantt_free);
  GantryMinutes end = by_job ? gantry_gantt_get_extent (gantt).end : find_last_end (printout);
  GantryTiledChart chart = {
    .chart = paper,
    .name = _ (gantry_view_choices[by_job ? GANTRY_PRINT_JOBS : GANTRY_PRINT_GANTT].label),
    .labels_matter = !by_job,
    .least_row_height = LEAST_GANTT_ROW,
    .measure = measure_gantt,
    .draw = draw_gantt,
    .draw_legend = draw_gantt_legend,
    .name_row = name_gantt_row,
    .is_busy = is_gantt_row_busy,
  };

  *paper = (PaperGantt){ gantt, options->colouring };
  if (!choose_range (printout, find_whole_range (plan->problem->clock, end), &chart.range, error))
    return FALSE;
  if (by_job)
    choose_jobs (printout, gantt, chart.range);
  else if (options->machines != NULL)
    gantry_gantt_set_rows (gantt, options->machines, options->n_machines);
  if (options->by_group)
    fold_all_groups (gantt);
  if (!options->unfolded && options->fit != GANTRY_FIT_SCALE)
    fold_time (printout, gantt, &chart);

  double label = gantry_gantt_measure_label (gantt, &printout->theme);
  gboolean dated = gantry_span_has_dates (plan->problem->clock, chart.range);

  chart.n_rows = gantry_gantt_get_n_rows (gantt);
  chart.grain = (GantryTickStep){ dated ? GANTRY_TICK_MINUTE : GANTRY_TICK_NUMBER, 1 };
  chart.needed_scale = find_scale (gantt, chart.range, NEEDED_SHARE, by_job ? VISIBLE_BAR : label);
  chart.ample_scale = MIN (find_scale (gantt, chart.range, AMPLE_SHARE, 2 * label),
                           MOST_AMPLE * chart.needed_scale);
  return add_chart (printout, &chart, error);
}

static void
measure_load (gpointer chart, const GantryTheme *theme, GantryViewport *viewport)
{
  gantry_load_chart_measure (chart, theme, viewport);
}

static void
draw_load (gpointer chart, const GantryPainter *painter, const GantryViewport *viewport)
{
  gantry_load_chart_draw (chart, painter->cr, painter->theme, viewport, NULL, FALSE);
}

static double
draw_load_legend (gpointer chart, const GantryPainter *painter, double width)
{
  return gantry_load_chart_draw_legend (chart, painter->cr, painter->theme, width);
}

static const char *
name_load_row (gpointer chart, int row)
{
  return gantry_load_chart_get_row_name (chart, row);
}

gboolean
gantry_printout_add_load (GantryPrintout *printout, GError **error)
{
  const GantryPrintOptions *options = &printout->options;
  const GantryPlan *plan = printout->outcome->plan;
  GantryLoadChart *load =
      gantry_printout_keep (printout, gantry_load_chart_new (plan, options->by_week),
                            (GDestroyNotify) gantry_load_chart_free);
  GantrySpan whole = gantry_load_chart_get_extent (load);
  GantryMinutes period =
      MAX ((whole.end - whole.start) / MAX (gantry_load_chart_get_n_periods (load), 1), 1);
  GantryTiledChart chart = {
    .chart = load,
    .name = _ (gantry_view_choices[GANTRY_PRINT_LOAD].label),
    .grain = { options->by_week ? GANTRY_TICK_WEEK : GANTRY_TICK_DAY, 1 },
    .needed_scale = NEEDED_PERIOD / (double) period,
    .ample_scale = AMPLE_PERIOD / (double) period,
    .labels_matter = TRUE,
    .least_row_height = LEAST_LOAD_ROW,
    .measure = measure_load,
    .draw = draw_load,
    .draw_legend = draw_load_legend,
    .name_row = name_load_row,
  };

  if (!choose_range (printout, whole, &chart.range, error))
    return FALSE;
  if (!gantry_span_has_dates (plan->problem->clock, chart.range))
    chart.grain = (GantryTickStep){ GANTRY_TICK_NUMBER, period };
  gantry_load_chart_set_machines (load, options->machines, options->n_machines);
  chart.n_rows = gantry_load_chart_get_n_rows (load);
  return add_chart (printout, &chart, error);
}
