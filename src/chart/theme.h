/* The colours and the type of every chart. A theme is a plain value: copy it, and change the font
 * to follow the desktop's. Lengths are in Cairo's user units: pixels on screen, points on paper. */

#pragma once

#include <glib.h>

typedef enum
{
  GANTRY_THEME_LIGHT,
  GANTRY_THEME_DARK,
  GANTRY_THEME_PAPER,
} GantryThemeKind;

typedef struct
{
  double red;
  double green;
  double blue;
  double alpha;
} GantryColour;

/* How a bar is painted. The theme's text colour is legible on every fill. */
typedef struct
{
  GantryColour fill;
  GantryColour edge;
} GantrySwatch;

/* The swatches of a theme: first the hues that tell jobs or families apart, then fixed meanings. */
enum
{
  GANTRY_N_HUES = 12,
  GANTRY_SWATCH_ON_TIME = GANTRY_N_HUES,
  GANTRY_SWATCH_TIGHT,
  GANTRY_SWATCH_LATE,
  GANTRY_SWATCH_NEUTRAL, /* Done work, and work that the colouring says nothing about. */
  GANTRY_SWATCH_FADED,   /* Work that stands back for a selection or a search. */
  GANTRY_N_SWATCHES,
};

#define GANTRY_N_SERIES_COLOURS 6

typedef struct
{
  GantryThemeKind kind;
  const char *font_family; /* Interned or static. */
  double font_size;
  double hairline; /* The thinnest line. */

  GantryColour background;
  GantryColour panel; /* Behind names and axes. */
  GantryColour text;
  GantryColour dim_text;
  GantryColour grid;
  GantryColour rule;
  GantryColour closed; /* Translucent: it is laid over bars, which pause there. */
  GantryColour accent;
  GantryColour alert;
  GantryColour chain;
  GantrySwatch swatches[GANTRY_N_SWATCHES];
  GantryColour series[GANTRY_N_SERIES_COLOURS]; /* For the lines and points of plots. */
} GantryTheme;

GantryTheme gantry_theme (GantryThemeKind kind);

/* For plots of amounts: of what is used, plainly or so as to @warn, and of what is not. */
GantryColour gantry_theme_get_use_colour (const GantryTheme *theme, gboolean warn);
GantryColour gantry_theme_get_idle_colour (const GantryTheme *theme);

/* The colour @share of the way from @from to @to. */
GantryColour gantry_colour_mix (GantryColour from, GantryColour to, double share);
GantryColour gantry_colour_fade (GantryColour colour, double alpha);
