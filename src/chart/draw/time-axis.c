#include "config.h"

#include "chart/draw/time-axis.h"

#include <glib/gi18n.h>

#include "chart/draw/signs.h"
#include "chart/draw/text.h"

#define TIER_HEIGHT 1.75 /* In ems. */
#define LABEL_MARGIN 0.35
#define MAX_FORMATS 4
#define SAMPLE_OF_DAYS (G_GINT64_CONSTANT (28) * GANTRY_MINUTES_PER_DAY)
#define CLOSEST_FOLDS 1.5 /* In ems, on average. More marks would hide the chart. */

/* From fine to coarse. A pair of tiers is used once its lower divisions are @ems wide. */
static const struct
{
  GantryTickStep lower;
  GantryTickStep upper;
  double ems;
} scales[] = {
  { { GANTRY_TICK_MINUTE, 1 }, { GANTRY_TICK_DAY, 1 }, 4 },
  { { GANTRY_TICK_MINUTE, 5 }, { GANTRY_TICK_DAY, 1 }, 4 },
  { { GANTRY_TICK_MINUTE, 15 }, { GANTRY_TICK_DAY, 1 }, 4 },
  { { GANTRY_TICK_MINUTE, 30 }, { GANTRY_TICK_DAY, 1 }, 4 },
  { { GANTRY_TICK_MINUTE, 60 }, { GANTRY_TICK_DAY, 1 }, 2.6 },
  { { GANTRY_TICK_MINUTE, 120 }, { GANTRY_TICK_DAY, 1 }, 2.6 },
  { { GANTRY_TICK_MINUTE, 180 }, { GANTRY_TICK_DAY, 1 }, 2.6 },
  { { GANTRY_TICK_MINUTE, 360 }, { GANTRY_TICK_DAY, 1 }, 2.6 },
  { { GANTRY_TICK_DAY, 1 }, { GANTRY_TICK_WEEK, 1 }, 1.6 },
  { { GANTRY_TICK_WEEK, 1 }, { GANTRY_TICK_MONTH, 1 }, 2 },
  { { GANTRY_TICK_MONTH, 1 }, { GANTRY_TICK_MONTH, 12 }, 2.8 },
  { { GANTRY_TICK_MONTH, 3 }, { GANTRY_TICK_MONTH, 12 }, 2.8 },
  { { GANTRY_TICK_MONTH, 12 }, { GANTRY_TICK_MONTH, 120 }, 3.2 },
  { { GANTRY_TICK_MONTH, 120 }, { GANTRY_TICK_MONTH, 1200 }, 3.2 },
};

/* The ways to label a division, longest first, as formats for g_date_time_format(). */
typedef struct
{
  const char *formats[MAX_FORMATS];
} Labels;

static Labels
get_labels (GantryTickStep step, gboolean upper)
{
  switch (step.unit)
    {
    case GANTRY_TICK_MINUTE:
      return (Labels){ { "%H:%M", step.count >= 60 ? "%H" : NULL } };
    case GANTRY_TICK_DAY:
      if (upper)
        /* Translators: dates on a chart's axis, as for strftime; “%-d” is the day of the month. */
        return (Labels){ { _ ("%A %-d %B"), _ ("%a %-d %b"), _ ("%a %-d"), "%-d" } };
      return (Labels){ { _ ("%a %-d %b"), _ ("%a %-d"), "%-d" } };
    case GANTRY_TICK_WEEK:
      if (upper)
        /* Translators: as for strftime; “%-V” is the number of the week, “%-d %b” its Monday. */
        return (Labels){ { _ ("Week %-V, from %-d %B %Y"), _ ("Week %-V, %-d %b"), _ ("%-d %b") } };
      return (Labels){ { _ ("Week %-V, %-d %b"), _ ("%-d %b"), "%-d" } };
    default:
      if (step.count >= 12)
        return (Labels){ { "%Y" } };
      return upper ? (Labels){ { "%OB %Y", "%Ob %Y", "%Ob" } } : (Labels){ { "%OB", "%Ob" } };
    }
}

double
gantry_time_axis_height (const GantryTheme *theme, const GantryClock *clock)
{
  return round ((gantry_clock_is_dated (clock) ? 2 : 1.2) * TIER_HEIGHT * theme->font_size);
}

/* The usual width of a division. Folds shorten days and what is longer, and leave hours alone. */
static double
measure_division (const GantryTimeAxis *axis, GantryTickStep step)
{
  const GantryTimeline *folds = axis->viewport->folds;
  double length = gantry_tick_step_length (step);

  if (folds != NULL && step.unit >= GANTRY_TICK_DAY)
    {
      double usual =
          gantry_folds_measure (folds, (GantrySpan){ 0, SAMPLE_OF_DAYS }) / SAMPLE_OF_DAYS;

      /* Some days of a week are folded whole, which leaves the others longer. */
      length *= CLAMP (step.unit == GANTRY_TICK_DAY ? usual * 7 / 5 : usual, 0.05, 1);
    }
  return length * axis->viewport->scale;
}

static gboolean
choose_dates (GantryTimeAxis *axis, GantryTickUnit finest)
{
  double em = axis->painter->theme->font_size;

  for (gsize i = 0; i < G_N_ELEMENTS (scales); i++)
    if (scales[i].lower.unit >= finest
        && measure_division (axis, scales[i].lower) >= scales[i].ems * em)
      {
        axis->lower.step = scales[i].lower;
        axis->upper.step = scales[i].upper;
        return TRUE;
      }
  return FALSE;
}

static void
choose_numbers (GantryTimeAxis *axis, GantrySpan span)
{
  double digits = floor (log10 ((double) MAX (MAX (span.end, -span.start), 1))) + 1;
  double width = (0.6 * digits + 2.5) * axis->painter->theme->font_size;
  double count = gantry_round_step (MAX (width / axis->viewport->scale, 1));

  axis->lower.step = (GantryTickStep){ GANTRY_TICK_NUMBER, (gint64) round (count) };
}

/* Appends the ticks before the end of @span. After a fold the first is at the span's start, and the
 * next gives way if it would crowd that one's label. */
static void
append_hours (const GantryTimeAxis *axis, GantryTickStep step, GantrySpan span, gboolean after_fold,
              GArray *ticks)
{
  g_autoptr (GArray) round = gantry_ticks_new (axis->clock, step, span);

  if (after_fold)
    g_array_append_val (ticks, span.start);
  for (guint i = 0; i < round->len; i++)
    {
      GantryMinutes tick = g_array_index (round, GantryMinutes, i);

      if (tick < span.end && (!after_fold || tick >= span.start + step.count * 2 / 3))
        g_array_append_val (ticks, tick);
    }
}

/* Hours are counted afresh after each fold, from the time at which it ends. */
static GArray *
new_ticks (const GantryTimeAxis *axis, GantryTickStep step, GantrySpan span)
{
  const GantryTimeline *folds = axis->viewport->folds;

  if (folds == NULL || step.unit != GANTRY_TICK_MINUTE)
    return gantry_ticks_new (axis->clock, step, span);

  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (GantryMinutes));

  for (int i = gantry_timeline_find_span (folds, span.start); i < folds->n_spans; i++)
    {
      GantrySpan kept = folds->spans[i];
      GantrySpan past = { span.start, 0 };

      if (ticks->len == 0 && span.start < 0 && kept.start > 0)
        append_hours (axis, step, past, FALSE, ticks);
      if (kept.start >= span.end)
        break;

      gboolean after_fold = kept.start > 0 && kept.start >= span.start;

      kept = (GantrySpan){ after_fold ? kept.start : span.start, MIN (kept.end, span.end) };
      append_hours (axis, step, kept, after_fold, ticks);
    }
  g_array_append_val (ticks, span.end);
  return ticks;
}

void
gantry_time_axis_init (GantryTimeAxis *axis, const GantryPainter *painter,
                       const GantryViewport *viewport, const GantryClock *clock,
                       GantryTickUnit finest)
{
  GantrySpan span = gantry_viewport_get_span (viewport);

  *axis = (GantryTimeAxis){ painter, viewport, clock };
  if (gantry_span_has_dates (clock, span) && choose_dates (axis, finest))
    axis->upper.ticks = gantry_ticks_new (clock, axis->upper.step, span);
  else
    choose_numbers (axis, span);
  axis->lower.ticks = new_ticks (axis, axis->lower.step, span);
}

void
gantry_time_axis_clear (GantryTimeAxis *axis)
{
  g_clear_pointer (&axis->upper.ticks, g_array_unref);
  g_clear_pointer (&axis->lower.ticks, g_array_unref);
}

static double
tick_x (const GantryTimeAxis *axis, const GantryAxisTier *tier, guint index)
{
  return gantry_viewport_time_to_x (axis->viewport,
                                    (double) g_array_index (tier->ticks, GantryMinutes, index));
}

static void
draw_ticks (const GantryTimeAxis *axis, const GantryAxisTier *tier, double top, double bottom,
            GantryColour colour)
{
  for (guint i = 0; tier->ticks != NULL && i < tier->ticks->len; i++)
    {
      double x = tick_x (axis, tier, i);

      if (x > axis->viewport->names_width && x < axis->viewport->width)
        gantry_paint_down (axis->painter, x, top, bottom, colour);
    }
}

void
gantry_time_axis_draw_grid (const GantryTimeAxis *axis, double bottom)
{
  const GantryTheme *theme = axis->painter->theme;
  double top = axis->viewport->axis_height;

  draw_ticks (axis, &axis->lower, top, bottom, theme->grid);
  if (axis->lower.step.unit != GANTRY_TICK_WEEK)
    draw_ticks (axis, &axis->upper, top, bottom, theme->rule);
}

void
gantry_time_axis_draw_folds (const GantryTimeAxis *axis, double top, double bottom)
{
  const GantryViewport *viewport = axis->viewport;
  const GantryTimeline *folds = viewport->folds;
  GantrySpan span = gantry_viewport_get_span (viewport);

  if (folds == NULL)
    return;

  int first = gantry_timeline_find_span (folds, span.start);
  int last = gantry_timeline_find_span (folds, span.end);

  if ((last - first) * CLOSEST_FOLDS * axis->painter->theme->font_size > viewport->width)
    return;
  for (int i = first; i <= last; i++)
    {
      GantrySpan fold = gantry_folds_get (folds, i);
      double x = gantry_viewport_time_to_x (viewport, (double) fold.end);

      if (fold.end > fold.start && x > viewport->names_width + 1 && x < viewport->width - 1)
        gantry_sign_draw_fold (axis->painter, x, top, bottom,
                               fold.end - fold.start > GANTRY_MINUTES_PER_DAY);
    }
}

static char *
new_label (const GantryTimeAxis *axis, GantryMinutes time, const char *format)
{
  g_autoptr (GDateTime) date = gantry_clock_to_date_time (axis->clock, time);
  char *label = date != NULL ? g_date_time_format (date, format) : NULL;

  return label != NULL ? label : g_strdup ("");
}

/* The first format in which every whole division's label fits, so that they all look alike. */
static int
choose_format (const GantryTimeAxis *axis, const GantryAxisTier *tier, const Labels *labels,
               GantryTextStyle style, double room)
{
  int format = 0;

  for (guint i = 0; i + 1 < tier->ticks->len; i++)
    while (format + 1 < MAX_FORMATS && labels->formats[format + 1] != NULL)
      {
        g_autofree char *label = new_label (axis, g_array_index (tier->ticks, GantryMinutes, i),
                                            labels->formats[format]);

        if (gantry_text_fits (axis->painter->theme, style, label, room))
          break;
        format++;
      }
  return format;
}

/* Labels that name a stretch of time stay in view for as long as any of it is, in a shorter form
 * if need be. Those that name an instant stand at their tick. */
static void
draw_date_labels (const GantryTimeAxis *axis, const GantryAxisTier *tier, GantryPen pen, double y)
{
  const GantryViewport *viewport = axis->viewport;
  const GantryTheme *theme = axis->painter->theme;
  gboolean upper = tier == &axis->upper;
  Labels labels = get_labels (tier->step, upper);
  double margin = (pen.align == GANTRY_ALIGN_CENTRE ? 0.5 : 1) * LABEL_MARGIN * theme->font_size;
  double whole = measure_division (axis, tier->step);
  int first_format = choose_format (axis, tier, &labels, pen.style, whole - 3 * margin);

  for (guint i = 0; i + 1 < tier->ticks->len; i++)
    {
      double left = MAX (tick_x (axis, tier, i), viewport->names_width) + margin;
      double right = MIN (tick_x (axis, tier, i + 1), viewport->width) - margin;

      if (tier->step.unit == GANTRY_TICK_MINUTE && tick_x (axis, tier, i) + 1 < left - margin)
        continue;
      for (int f = first_format; f < MAX_FORMATS && labels.formats[f] != NULL; f++)
        {
          g_autofree char *label =
              new_label (axis, g_array_index (tier->ticks, GantryMinutes, i), labels.formats[f]);

          if (gantry_text_fits (theme, pen.style, label, right - left))
            {
              gantry_text_draw (axis->painter, pen, label,
                                pen.align == GANTRY_ALIGN_CENTRE ? (left + right) / 2 : left, y);
              break;
            }
          if (tier->step.unit == GANTRY_TICK_MINUTE || (!upper && viewport->folds == NULL))
            break;
        }
    }
}

static void
draw_number_labels (const GantryTimeAxis *axis, GantryPen pen, double y)
{
  const GantryTheme *theme = axis->painter->theme;

  for (guint i = 0; i < axis->lower.ticks->len; i++)
    {
      GantryMinutes time = g_array_index (axis->lower.ticks, GantryMinutes, i);
      double x = tick_x (axis, &axis->lower, i) + LABEL_MARGIN * theme->font_size;
      g_autofree char *label = g_strdup_printf ("%" G_GINT64_FORMAT, time);

      if (x > axis->viewport->names_width && time >= 0
          && gantry_text_fits (theme, pen.style, label, axis->viewport->width - x))
        gantry_text_draw (axis->painter, pen, label, x, y);
    }
}

static void
draw_corner (const GantryTimeAxis *axis, const char *heading, gboolean out_of_date, double y)
{
  const GantryTheme *theme = axis->painter->theme;
  double margin = gantry_paints_paper (axis->painter) ? 0 : 0.8 * theme->font_size;
  GantryPen pen = { GANTRY_TEXT_SMALL, theme->dim_text, GANTRY_ALIGN_LEFT };

  if (out_of_date)
    pen = (GantryPen){ GANTRY_TEXT_SMALL_STRONG, theme->alert, GANTRY_ALIGN_LEFT };
  gantry_text_draw_within (axis->painter, pen, out_of_date ? _ ("Out of date") : heading, margin, y,
                           axis->viewport->names_width - margin);
}

void
gantry_time_axis_draw (const GantryTimeAxis *axis, const char *heading, gboolean out_of_date)
{
  const GantryPainter *painter = axis->painter;
  const GantryViewport *viewport = axis->viewport;
  const GantryTheme *theme = painter->theme;
  double bottom = viewport->axis_height;
  double split = axis->upper.ticks != NULL ? bottom / 2 : 0;
  double lower_y = (split + bottom) / 2 - theme->hairline;
  GantryPen upper_pen = { GANTRY_TEXT_STRONG, theme->text, GANTRY_ALIGN_LEFT };
  GantryPen lower_pen = { GANTRY_TEXT_SMALL, theme->dim_text, GANTRY_ALIGN_LEFT };

  gantry_paint_rect (painter, (GantryRect){ 0, 0, viewport->width, bottom }, theme->panel);
  draw_ticks (axis, &axis->lower, split + (bottom - split) * 0.3, bottom,
              gantry_colour_mix (theme->grid, theme->rule, 0.5));
  draw_ticks (axis, &axis->upper, bottom * 0.1,
              axis->lower.step.unit == GANTRY_TICK_WEEK ? split : bottom, theme->rule);
  gantry_paint_across (painter, 0, viewport->width, bottom - theme->hairline, theme->rule);
  gantry_paint_down (painter, viewport->names_width - theme->hairline, 0, bottom, theme->rule);
  gantry_time_axis_draw_folds (axis, split + (bottom - split) * 0.1, bottom);
  draw_corner (axis, heading, out_of_date, lower_y);

  if (axis->upper.ticks == NULL)
    {
      draw_number_labels (axis, lower_pen, lower_y);
      return;
    }
  if (axis->lower.step.unit == GANTRY_TICK_DAY)
    lower_pen.align = GANTRY_ALIGN_CENTRE;
  draw_date_labels (axis, &axis->upper, upper_pen, split * 0.56);
  draw_date_labels (axis, &axis->lower, lower_pen, lower_y);
}

void
gantry_time_axis_draw_in_strip (const GantryTimeAxis *axis)
{
  const GantryTheme *theme = axis->painter->theme;
  const GantryAxisTier *tier = axis->upper.ticks != NULL ? &axis->upper : &axis->lower;
  GantryPen pen = { GANTRY_TEXT_SMALL, theme->text, GANTRY_ALIGN_LEFT };

  draw_ticks (axis, tier, 0, axis->viewport->height, theme->rule);
  if (axis->upper.ticks != NULL)
    draw_date_labels (axis, tier, pen, 0.75 * theme->font_size);
  else
    draw_number_labels (axis, pen, 0.75 * theme->font_size);
}
