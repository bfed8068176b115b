/* What to put on paper or in a picture, and how. The window's dialog and the command line fill in
 * the same options, from the same tables of choices. Options are a plain value. */

#pragma once

#include "chart/gantt.h"

typedef enum
{
  GANTRY_PRINT_GANTT,
  GANTRY_PRINT_JOBS,
  GANTRY_PRINT_LOAD,
  GANTRY_PRINT_FRONT,
  GANTRY_PRINT_CONVERGENCE,
  GANTRY_PRINT_DISPATCH,
  GANTRY_PRINT_REPORT,

  /* In the order of GantryWorkListKind. */
  GANTRY_PRINT_SETUPS,
  GANTRY_PRINT_OVEN_LOADS,
  GANTRY_PRINT_PURCHASES,
} GantryPrintView;

typedef enum
{
  GANTRY_PAPER_A4,
  GANTRY_PAPER_A3,
  GANTRY_PAPER_LETTER,
  GANTRY_PAPER_TABLOID,
  GANTRY_PAPER_ROLL, /* 36 inches wide, and cut to the chart's length. */
  GANTRY_PAPER_NONE, /* A picture: a slide, made taller for many rows or longer for a scale. */
} GantryPaper;

typedef enum
{
  GANTRY_ORIENTATION_AUTO, /* Charts across, lists upright. */
  GANTRY_ORIENTATION_LANDSCAPE,
  GANTRY_ORIENTATION_PORTRAIT,
} GantryOrientation;

typedef enum
{
  GANTRY_FIT_READABLE, /* As many pages as it takes for most bars to carry their names. */
  GANTRY_FIT_ONE_PAGE,
  GANTRY_FIT_SCALE,
} GantryFit;

typedef struct
{
  GantryPrintView view;
  GantryColouring colouring;
  gboolean by_week;    /* Load is otherwise by day. */
  gboolean by_group;   /* Each group of machines is one row of load in the Gantt chart. */
  gboolean unfolded;   /* Closed time is shown in full, as it always is to a scale. */
  GantrySpan range;    /* An end at GANTRY_NEVER, or a start at minus that, is the plan's own. */
  const int *machines; /* Borrowed; NULL for all. */
  int n_machines;

  GantryPaper paper;
  GantryOrientation orientation;
  GantryFit fit;
  GantryMinutes scale; /* The time across a page, or along a metre of a roll or a picture. */

  /* Of a PNG. At most one is given, and the other is 0. */
  int pixel_width;
  int resolution; /* Dots to the inch. */
} GantryPrintOptions;

#define GANTRY_MIN_PIXEL_WIDTH 200
#define GANTRY_MAX_PIXEL_WIDTH 1000000
#define GANTRY_MIN_RESOLUTION 30
#define GANTRY_MAX_RESOLUTION 9600
#define GANTRY_DEFAULT_RESOLUTION 144

/* The whole Gantt chart, readable, on the usual paper of the user's country. */
GantryPrintOptions gantry_print_options_default (void);

/* Whether a view has a time axis that can be scaled, or holds a chart that has. */
gboolean gantry_print_view_has_scale (GantryPrintView view);

/* Whether it can be narrowed to some dates and machines. */
gboolean gantry_print_view_has_range (GantryPrintView view);

/* Each table is indexed by its enumeration, and ends with a NULL name. Pass labels to gettext. */
typedef struct
{
  const char *name;
  const char *label;
} GantryChoice;

extern const GantryChoice gantry_view_choices[];
extern const GantryChoice gantry_paper_choices[];
extern const GantryChoice gantry_orientation_choices[];
extern const GantryChoice gantry_fit_choices[];
extern const GantryChoice gantry_colouring_choices[];
extern const GantryChoice gantry_period_choices[];      /* Indexed by @by_week. */
extern const GantryChoice gantry_closed_time_choices[]; /* Indexed by @unfolded. */

/* The index of @name, in any case, or -1. */
int gantry_choice_find (const GantryChoice *choices, const char *name);

/* Reads the first or last time of a range as people type it: a bare date includes its whole day,
 * and empty text leaves that end open. */
gboolean gantry_print_range_read (const char *from, const char *to, const GantryClock *clock,
                                  GantrySpan *range, GError **error);

/* Reads a scale: a length of time such as "2d" or "8 h", or in an undated project a number. */
gboolean gantry_print_scale_read (const char *text, GantryMinutes *scale, GError **error);
