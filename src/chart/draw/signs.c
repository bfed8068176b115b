#include "chart/draw/signs.h"

#include "chart/draw/text.h"

#define NARROWEST_HATCH 4 /* In hairlines. */

typedef struct
{
  double x;
  double y;
} Corner;

static const Corner square[] = { { -0.9, -0.9 }, { 0.9, -0.9 }, { 0.9, 0.9 }, { -0.9, 0.9 } };
static const Corner triangle[] = { { 0, -1.25 }, { 1.2, 0.85 }, { -1.2, 0.85 } };
static const Corner diamond[] = { { 0, -1.25 }, { 1.25, 0 }, { 0, 1.25 }, { -1.25, 0 } };
static const Corner pointing_down[] = { { -1, -0.7 }, { 1, -0.7 }, { 0, 0.8 } };
static const Corner pointing_right[] = { { -0.7, -0.9 }, { 0.9, 0 }, { -0.7, 0.9 } };
static const Corner tick[] = { { -0.9, 0 }, { -0.3, 0.7 }, { 0.9, -0.8 } };
static const Corner chevron_right[] = { { -0.45, -0.9 }, { 0.45, 0 }, { -0.45, 0.9 } };
static const Corner chevron_down[] = { { -0.9, -0.45 }, { 0, 0.45 }, { 0.9, -0.45 } };
static const Corner pushpin[] = {
  { -0.7, -1.4 }, { 0.7, -1.4 },  { 0.45, -1 }, { 0.45, -0.3 },  { 1, 0.35 },   { 0.2, 0.35 },
  { 0, 1.6 },     { -0.2, 0.35 }, { -1, 0.35 }, { -0.45, -0.3 }, { -0.45, -1 },
};

static void
trace_corners (cairo_t *cr, const Corner *corners, gsize n_corners, double x, double y, double size)
{
  cairo_new_sub_path (cr);
  for (gsize i = 0; i < n_corners; i++)
    cairo_line_to (cr, x + corners[i].x * size, y + corners[i].y * size);
}

/* Fills the traced shape inside a rim of the background, so that it shows on anything. */
static void
fill_with_rim (const GantryPainter *painter, GantryColour colour)
{
  cairo_close_path (painter->cr);
  cairo_set_line_join (painter->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (painter->cr, 2 * painter->theme->hairline);
  gantry_paint_colour (painter, painter->theme->background);
  cairo_stroke_preserve (painter->cr);
  cairo_set_line_join (painter->cr, CAIRO_LINE_JOIN_MITER);
  gantry_fill_traced (painter, colour);
}

void
gantry_sign_draw_point (const GantryPainter *painter, GantrySign shape, GantrySwatch swatch,
                        double x, double y, double radius)
{
  cairo_t *cr = painter->cr;

  cairo_new_path (cr);
  if (shape == GANTRY_SIGN_SQUARE)
    trace_corners (cr, square, G_N_ELEMENTS (square), x, y, radius);
  else if (shape == GANTRY_SIGN_TRIANGLE)
    trace_corners (cr, triangle, G_N_ELEMENTS (triangle), x, y, radius);
  else if (shape == GANTRY_SIGN_DIAMOND)
    trace_corners (cr, diamond, G_N_ELEMENTS (diamond), x, y, radius);
  else
    cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
  gantry_paint_colour (painter, swatch.fill);
  cairo_fill_preserve (cr);
  gantry_stroke_traced (painter, swatch.edge, painter->theme->font_size / 9);
}

void
gantry_sign_draw_setups (const GantryPainter *painter, const GantryRect *rects, guint n_rects,
                         GantryColour ink)
{
  const GantryTheme *theme = painter->theme;

  g_autofree GantryRect *wide = g_new (GantryRect, n_rects);
  guint n_wide = 0;

  /* No hatching shows in so narrow a strip, which gets the grey that it would average to. */
  for (guint i = 0; i < n_rects; i++)
    if (rects[i].width < NARROWEST_HATCH * theme->hairline)
      gantry_trace_rect (painter, rects[i]);
    else
      wide[n_wide++] = rects[i];
  gantry_fill_traced (painter, gantry_colour_mix (theme->background, ink, 0.36));

  for (guint i = 0; i < n_wide; i++)
    gantry_trace_rect (painter, wide[i]);
  gantry_fill_traced (painter, gantry_colour_mix (theme->background, ink, 0.16));
  gantry_paint_hatch (painter, wide, n_wide, ink, FALSE);
}

void
gantry_sign_draw_downtime (const GantryPainter *painter, GantryRect rect)
{
  const GantryTheme *theme = painter->theme;

  gantry_paint_hatch (painter, &rect, 1, gantry_colour_mix (theme->background, theme->alert, 0.42),
                      TRUE);
}

void
gantry_sign_draw_outside (const GantryPainter *painter, GantryRect rect, GantrySwatch swatch)
{
  double hairline = painter->theme->hairline;

  gantry_paint_rect (painter, rect,
                     gantry_colour_mix (swatch.fill, painter->theme->background, 0.7));
  cairo_rectangle (painter->cr, rect.x + hairline / 2, rect.y + hairline / 2, rect.width - hairline,
                   rect.height - hairline);
  gantry_stroke_dashed (painter, swatch.edge, hairline);
}

void
gantry_sign_draw_fold (const GantryPainter *painter, double x, double top, double bottom,
                       gboolean long_fold)
{
  const GantryTheme *theme = painter->theme;
  double unit = gantry_paints_paper (painter) ? 1.5 * theme->hairline : theme->hairline;
  double width = (long_fold ? 5 : 3) * unit;
  GantryRect mark = { gantry_snap (painter, x) - gantry_snap (painter, width / 2 - 0.01), top,
                      width, bottom - top };
  GantryColour ink = gantry_colour_mix (theme->rule, theme->dim_text, long_fold ? 0.5 : 0.1);

  gantry_paint_rect (painter, mark, gantry_colour_fade (theme->closed, 0.8));
  gantry_paint_down (painter, mark.x, top, bottom, ink);
  gantry_paint_down (painter, mark.x + width - theme->hairline, top, bottom, ink);
}

void
gantry_sign_draw_whisker (const GantryPainter *painter, double left, double right, double y,
                          GantryColour colour)
{
  double reach = gantry_snap (painter, painter->theme->font_size / 3);
  double weight = (gantry_paints_paper (painter) ? 2 : 1) * painter->theme->hairline;

  y = gantry_snap (painter, y - weight / 2);
  gantry_trace_rect (painter, (GantryRect){ left, y, right - left, weight });
  gantry_trace_rect (painter,
                     (GantryRect){ right - weight, y - reach, weight, 2 * reach + weight });
  gantry_fill_traced (painter, colour);
}

GantryRect
gantry_sign_late_line (const GantryPainter *painter, GantryRect bar)
{
  double weight = gantry_paints_paper (painter) ? 1.3 : round (painter->theme->font_size / 4.5);

  return (GantryRect){ bar.x, bar.y + bar.height - painter->theme->hairline, bar.width, weight };
}

static void
draw_area (const GantryPainter *painter, GantrySign sign, GantrySwatch swatch, GantryRect sample)
{
  const GantryTheme *theme = painter->theme;
  GantryPen pen = { GANTRY_TEXT_SMALL_STRONG, theme->text, GANTRY_ALIGN_CENTRE };

  switch (sign)
    {
    case GANTRY_SIGN_SETUP:
      gantry_sign_draw_setups (painter, &sample, 1, theme->dim_text);
      break;
    case GANTRY_SIGN_CLOSED:
      gantry_paint_rect (painter, sample, theme->closed);
      break;
    case GANTRY_SIGN_DOWN:
      gantry_sign_draw_downtime (painter, sample);
      break;
    case GANTRY_SIGN_OUTSIDE:
      gantry_sign_draw_outside (painter, sample, swatch);
      break;
    case GANTRY_SIGN_LATE:
      gantry_paint_boxes (painter, &sample, 1, swatch);
      gantry_paint_rect (painter, gantry_sign_late_line (painter, sample), theme->alert);
      gantry_text_draw (painter, pen, "!", sample.x + sample.width / 2,
                        sample.y + sample.height / 2);
      break;
    default:
      gantry_paint_boxes (painter, &sample, 1, swatch);
      break;
    }
}

static void
draw_line (const GantryPainter *painter, GantrySign sign, GantryColour colour, double x, double y)
{
  double em = painter->theme->font_size;

  cairo_move_to (painter->cr, x - em, y);
  cairo_line_to (painter->cr, x + em, y);
  if (sign == GANTRY_SIGN_DASHED_LINE)
    gantry_stroke_dashed (painter, colour, em / 8);
  else
    gantry_stroke_traced (painter, colour, sign == GANTRY_SIGN_LINE ? em / 5 : em / 10);
}

static void
draw_glyph (const GantryPainter *painter, GantrySign sign, GantryColour colour, double x, double y)
{
  cairo_t *cr = painter->cr;
  double size = painter->theme->font_size / 3;

  switch (sign)
    {
    case GANTRY_SIGN_DUE:
      trace_corners (cr, diamond, G_N_ELEMENTS (diamond), x, y, size * 1.1);
      fill_with_rim (painter, colour);
      break;
    case GANTRY_SIGN_NOW:
      trace_corners (cr, pointing_down, G_N_ELEMENTS (pointing_down), x, y, size * 1.1);
      fill_with_rim (painter, colour);
      break;
    case GANTRY_SIGN_PIN:
      trace_corners (cr, pushpin, G_N_ELEMENTS (pushpin), x, y, size);
      fill_with_rim (painter, colour);
      break;
    case GANTRY_SIGN_RUNNING:
      trace_corners (cr, pointing_right, G_N_ELEMENTS (pointing_right), x, y, size);
      gantry_fill_traced (painter, colour);
      break;
    case GANTRY_SIGN_FOLDED:
    case GANTRY_SIGN_UNFOLDED:
      trace_corners (cr, sign == GANTRY_SIGN_FOLDED ? chevron_right : chevron_down,
                     G_N_ELEMENTS (chevron_down), x, y, size);
      gantry_stroke_traced (painter, colour, size / 2.8);
      break;
    case GANTRY_SIGN_DONE:
      trace_corners (cr, tick, G_N_ELEMENTS (tick), x, y, size);
      gantry_stroke_traced (painter, colour, size / 2.6);
      break;
    default:
      cairo_move_to (cr, x - 1.3 * size, y - 1.3 * size);
      cairo_line_to (cr, x + 1.3 * size, y + 1.3 * size);
      cairo_move_to (cr, x + 1.3 * size, y - 1.3 * size);
      cairo_line_to (cr, x - 1.3 * size, y + 1.3 * size);
      gantry_stroke_traced (painter, colour, size / 2);
      break;
    }
}

void
gantry_sign_draw (const GantryPainter *painter, GantrySign sign, GantrySwatch swatch, double x,
                  double y)
{
  double em = painter->theme->font_size;
  GantryRect sample = { gantry_snap (painter, x - em), gantry_snap (painter, y - 0.55 * em),
                        gantry_snap (painter, 2 * em), gantry_snap (painter, 1.1 * em) };

  if (sign <= GANTRY_SIGN_LATE)
    draw_area (painter, sign, swatch, sample);
  else if (sign == GANTRY_SIGN_FOLD)
    gantry_sign_draw_fold (painter, x, sample.y, sample.y + sample.height, TRUE);
  else if (sign == GANTRY_SIGN_WHISKER)
    gantry_sign_draw_whisker (painter, x - em, x + em, y, swatch.edge);
  else if (sign >= GANTRY_SIGN_CIRCLE)
    gantry_sign_draw_point (painter, sign, swatch, x, y, em / 3);
  else if (sign >= GANTRY_SIGN_LINE && sign <= GANTRY_SIGN_DASHED_LINE)
    draw_line (painter, sign, swatch.edge, x, y);
  else
    draw_glyph (painter, sign, swatch.edge, x, y);
}

gboolean
gantry_sign_is_wide (GantrySign sign)
{
  return sign <= GANTRY_SIGN_LATE || (sign >= GANTRY_SIGN_LINE && sign <= GANTRY_SIGN_WHISKER);
}
