/* The rows that show an amount over time: a crew's or a tool's use against its count, and a
 * material's stock, which is drawn below the line where only buying more would cover the plan. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/words.h"
#include "model/plan/usage.h"
#include "model/wording.h"

typedef struct
{
  const GantryLevel *levels;
  int n_levels;
} Curve;

/* Where amounts lie in a row. */
typedef struct
{
  double zero;
  double per_unit;
} Scale;

static void
make_levels (const GantryGantt *gantt)
{
  g_autoptr (GArray) uses = gantry_plan_list_uses (gantt->plan, -1);
  g_autoptr (GPtrArray) movements = gantry_plan_list_movements (gantt->plan);

  for (int resource = 0; resource < gantt->plan->problem->n_resources; resource++)
    g_ptr_array_add (gantt->levels, gantry_uses_add_up (uses, resource));
  for (guint material = 0; material < movements->len; material++)
    {
      const GArray *own = movements->pdata[material];
      GArray *levels = g_array_new (FALSE, TRUE, sizeof (GantryLevel));

      g_array_set_size (levels, own->len + 1);
      for (guint i = 0; i < own->len; i++)
        g_array_index (levels, GantryLevel, i) =
            (GantryLevel){ g_array_index (own, GantryMovement, i).time,
                           g_array_index (own, GantryMovement, i).change };
      gantry_levels_accumulate (levels);
      g_ptr_array_add (gantt->levels, levels);
    }
}

/* Its use, or its stock. */
static Curve
get_curve (const GantryGantt *gantt, int row)
{
  int first =
      gantt->rows[row].kind == GANTRY_GANTT_MATERIAL ? gantt->plan->problem->n_resources : 0;

  if (gantt->levels->len == 0)
    make_levels (gantt);

  const GArray *levels = gantt->levels->pdata[first + gantt->rows[row].item];

  return (Curve){ (const GantryLevel *) levels->data, (int) levels->len };
}

/* Empty for a material. */
static Curve
get_count (const GantryGantt *gantt, int row)
{
  if (gantt->rows[row].kind == GANTRY_GANTT_MATERIAL)
    return (Curve){ NULL, 0 };

  const GantryProblemResource *resource = &gantt->plan->problem->resources[gantt->rows[row].item];

  return (Curve){ resource->counts, resource->n_counts };
}

/* The level that holds at @time, or the first. */
static int
seek (Curve curve, GantryMinutes time)
{
  int low = 0;

  for (int high = curve.n_levels; high - low > 1;)
    {
      int middle = low + (high - low) / 2;

      *(curve.levels[middle].time <= time ? &low : &high) = middle;
    }
  return low;
}

static GantryDecimal
get_amount (Curve curve, GantryMinutes time)
{
  return curve.n_levels > 0 ? curve.levels[seek (curve, time)].amount : 0;
}

/* The least and the greatest amount up to @until, with 0 and what @range had. */
static GantrySpan
widen (GantrySpan range, Curve curve, GantryMinutes until)
{
  for (int i = 0; i < curve.n_levels && curve.levels[i].time <= until; i++)
    range = (GantrySpan){ MIN (range.start, curve.levels[i].amount),
                          MAX (range.end, curve.levels[i].amount) };
  return range;
}

static GantryMinutes
find_shortage (Curve stock)
{
  for (int i = 0; i < stock.n_levels; i++)
    if (stock.levels[i].amount < 0)
      return stock.levels[i].time;
  return GANTRY_NEVER;
}

/* Fills the parts of @curve that have this @sign. */
static void
fill_curve (const GantryScene *scene, Curve curve, Scale scale, int sign, GantryColour colour)
{
  for (int i = seek (curve, scene->span.start);
       i < curve.n_levels && curve.levels[i].time < scene->span.end; i++)
    {
      GantryMinutes end = i + 1 < curve.n_levels ? curve.levels[i + 1].time : scene->span.end;
      double left = gantry_scene_x (scene, curve.levels[i].time);
      double height = (double) (sign * curve.levels[i].amount) * scale.per_unit;

      if (height <= 0)
        continue;
      height = MAX (gantry_snap (scene->painter, height), scene->theme->hairline);
      gantry_trace_rect (scene->painter,
                         (GantryRect){ left, sign > 0 ? scale.zero - height : scale.zero,
                                       gantry_scene_x (scene, end) - left, height });
    }
  gantry_fill_traced (scene->painter, colour);
}

static void
mark_shortage (const GantryScene *scene, GantryRect band, GantryMinutes time)
{
  double x = gantry_scene_x (scene, time);
  GantryPen pen = { GANTRY_TEXT_SMALL_STRONG, scene->theme->alert, GANTRY_ALIGN_LEFT };

  if (time < scene->span.start || time >= scene->span.end)
    return;
  gantry_paint_down (scene->painter, x, band.y, band.y + band.height, scene->theme->alert);
  gantry_text_draw (scene->painter, pen, _ ("Runs out"), x + scene->theme->font_size / 3,
                    band.y + band.height / 3);
}

void
gantry_scene_draw_level (const GantryScene *scene, int row)
{
  const GantryTheme *theme = scene->theme;
  Curve curve = get_curve (scene->gantt, row);
  Curve count = get_count (scene->gantt, row);
  GantryMinutes until = scene->gantt->extent.end;
  GantrySpan range = widen (widen ((GantrySpan){ 0, 1 }, curve, until), count, until);
  GantryRect band = gantry_scene_band (scene, row);
  double per_unit = band.height / (double) (range.end - range.start);
  Scale scale = { gantry_snap (scene->painter, band.y + (double) range.end * per_unit), per_unit };
  double paleness = gantry_scene_is_quiet (scene) ? 0.55 : count.n_levels == 0 ? 0.35 : 0;

  gantry_paint_within (scene->painter, gantry_scene_row (scene, row, scene->span));
  fill_curve (scene, count, scale, 1, gantry_theme_get_idle_colour (theme));
  fill_curve (
      scene, curve, scale, 1,
      gantry_colour_mix (gantry_theme_get_use_colour (theme, FALSE), theme->background, paleness));
  fill_curve (
      scene, curve, scale, -1,
      gantry_colour_mix (gantry_theme_get_use_colour (theme, TRUE), theme->background, paleness));
  mark_shortage (scene, band, find_shortage (curve));
  cairo_restore (scene->painter->cr);
}

static void
add_users (GString *text, const GantryPlan *plan, int resource, GantryMinutes time)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) uses = gantry_plan_list_uses (plan, resource);

  for (guint i = 0; i < uses->len; i++)
    {
      const GantryUse *use = &g_array_index (uses, GantryUse, i);
      const char *job = problem->jobs[problem->operations[use->operation].job].id;
      int machine = plan->slots[use->operation].machine;

      if (use->span.start > time || use->span.end <= time)
        continue;
      if (machine == GANTRY_NO_MACHINE)
        gantry_lines_add (text, "%s", job);
      else
        gantry_lines_add (text, use->for_setup ? _ ("Setup for %s on %s") : _ ("%s on %s"), job,
                          problem->machines[machine].id);
    }
}

void
gantry_gantt_describe_level (GString *text, const GantryGantt *gantt, int row, GantryMinutes time)
{
  const GantryClock *clock = gantt->plan->problem->clock;
  Curve curve = get_curve (gantt, row);
  GantryDecimal level = get_amount (curve, time);
  g_autofree char *when = gantry_time_word (clock, MAX (time, 0));
  g_autofree char *amount = gantry_number_word (ABS (level));
  g_autofree char *count = gantry_number_word (get_amount (get_count (gantt, row), time));

  gantry_lines_add (text, _ ("%s, %s"), gantry_gantt_get_row_name (gantt, row), when);
  if (gantt->rows[row].kind == GANTRY_GANTT_RESOURCE)
    {
      gantry_lines_add (text, _ ("%s of %s in use"), amount, count);
      add_users (text, gantt->plan, gantt->rows[row].item, MAX (time, 0));
      return;
    }

  gantry_lines_add (text, level < 0 ? _ ("%s must be bought by then") : _ ("%s in stock"), amount);
  if (find_shortage (curve) != GANTRY_NEVER)
    {
      g_autofree char *end = gantry_time_word (clock, find_shortage (curve));

      gantry_lines_add (text, _ ("Without a purchase it runs out %s"), end);
    }
}
