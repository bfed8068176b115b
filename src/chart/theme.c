#include "chart/theme.h"

/* Neighbours differ in lightness as well as in hue, so that they stay apart in grey. */
static const guint32 hues[GANTRY_N_HUES] = {
  0x3b82d6, 0xf0a62b, 0x25a07a, 0xd96ba8, 0x3fc1e0, 0xb0703c,
  0x9bc53d, 0x8062d0, 0xe6cf35, 0x4f7d96, 0xef7d57, 0x5fcfb0,
};

/* After Okabe and Ito's palette for colour-blind readers. */
static const guint32 series[GANTRY_N_SERIES_COLOURS] = {
  0x0072b2, 0xd55e00, 0x009e73, 0xb05a9a, 0xb8860b, 0x3f9fd0,
};

static GantryColour
rgb (guint32 value)
{
  return (GantryColour){ (value >> 16) / 255.0, ((value >> 8) & 0xff) / 255.0,
                         (value & 0xff) / 255.0, 1 };
}

GantryColour
gantry_colour_mix (GantryColour from, GantryColour to, double share)
{
  return (GantryColour){
    from.red + (to.red - from.red) * share,
    from.green + (to.green - from.green) * share,
    from.blue + (to.blue - from.blue) * share,
    from.alpha + (to.alpha - from.alpha) * share,
  };
}

GantryColour
gantry_colour_fade (GantryColour colour, double alpha)
{
  colour.alpha *= alpha;
  return colour;
}

static GantrySwatch
make_swatch (const GantryTheme *theme, guint32 hue, double strength)
{
  GantryColour fill = gantry_colour_mix (theme->background, rgb (hue), strength);
  /* On paper the edge alone may have to part two bars: a printer can turn both fills one grey. */
  GantryColour deep =
      gantry_colour_mix (rgb (hue), theme->text, theme->kind == GANTRY_THEME_PAPER ? 0.5 : 0.2);

  return (GantrySwatch){ fill, gantry_colour_mix (fill, deep, MIN (1, 1.7 * strength)) };
}

static void
fill_swatches (GantryTheme *theme)
{
  gboolean dark = theme->kind == GANTRY_THEME_DARK;

  for (int i = 0; i < GANTRY_N_HUES; i++)
    theme->swatches[i] = make_swatch (theme, hues[i], dark ? 0.38 : 0.44);
  theme->swatches[GANTRY_SWATCH_ON_TIME] = make_swatch (theme, 0x3b82d6, 0.26);
  theme->swatches[GANTRY_SWATCH_TIGHT] = make_swatch (theme, 0xf0b429, dark ? 0.38 : 0.62);
  theme->swatches[GANTRY_SWATCH_LATE] = make_swatch (theme, 0xe5484d, dark ? 0.58 : 0.62);
  theme->swatches[GANTRY_SWATCH_NEUTRAL] = make_swatch (theme, 0x8b9099, 0.32);
  theme->swatches[GANTRY_SWATCH_FADED] = make_swatch (theme, 0x8b9099, 0.17);

  for (int i = 0; i < GANTRY_N_SERIES_COLOURS; i++)
    theme->series[i] = gantry_colour_mix (rgb (series[i]), rgb (0xffffff), dark ? 0.3 : 0);
}

static GantryTheme
light_theme (void)
{
  return (GantryTheme){
    .font_size = 12,
    .hairline = 1,
    .background = rgb (0xffffff),
    .panel = rgb (0xfafafa),
    .text = rgb (0x1c1f26),
    .dim_text = rgb (0x656b76),
    .grid = rgb (0xe9ebee),
    .rule = rgb (0xc4c8cf),
    .closed = gantry_colour_fade (rgb (0xe6e8ed), 0.78),
    .accent = rgb (0x1c71d8),
    .alert = rgb (0xb3121f),
    .chain = rgb (0xd96a00),
  };
}

static GantryTheme
dark_theme (void)
{
  return (GantryTheme){
    .font_size = 12,
    .hairline = 1,
    .background = rgb (0x2d2f34),
    .panel = rgb (0x2a2b2f),
    .text = rgb (0xf4f5f7),
    .dim_text = rgb (0xa5aab3),
    .grid = rgb (0x3a3d43),
    .rule = rgb (0x575b63),
    .closed = gantry_colour_fade (rgb (0x0c0d0f), 0.7),
    .accent = rgb (0x78aeed),
    .alert = rgb (0xff8f85),
    .chain = rgb (0xffb04a),
  };
}

static GantryTheme
paper_theme (void)
{
  GantryTheme theme = light_theme ();

  theme.font_size = 7;
  theme.hairline = 0.35;
  theme.panel = theme.background;
  theme.text = rgb (0x000000);
  theme.dim_text = rgb (0x50555e);
  theme.grid = rgb (0xd9dce1);
  theme.rule = rgb (0x8d929b);
  theme.closed = gantry_colour_fade (rgb (0xe1e4e9), 0.74);
  theme.accent = rgb (0x1558ad);
  theme.alert = rgb (0x9e0b17);
  return theme;
}

GantryTheme
gantry_theme (GantryThemeKind kind)
{
  GantryTheme theme = kind == GANTRY_THEME_LIGHT  ? light_theme ()
                      : kind == GANTRY_THEME_DARK ? dark_theme ()
                                                  : paper_theme ();

  theme.kind = kind;
  theme.font_family = "Sans";
  fill_swatches (&theme);
  return theme;
}

GantryColour
gantry_theme_get_idle_colour (const GantryTheme *theme)
{
  return gantry_colour_mix (
      theme->grid, theme->kind == GANTRY_THEME_DARK ? theme->rule : theme->background, 0.25);
}

GantryColour
gantry_theme_get_use_colour (const GantryTheme *theme, gboolean warn)
{
  GantrySwatch swatch = theme->swatches[warn ? GANTRY_SWATCH_LATE : 0];

  return gantry_colour_mix (swatch.fill, swatch.edge, 0.2);
}
