/* The base of the charts of rows against time. It owns the viewport and the theme, scrolls, zooms,
 * and keeps the last picture until something changes. A subclass says what there is and draws it.
 */

#pragma once

#include <adwaita.h>

#include "chart/viewport.h"

#define GANTRY_TYPE_TIME_VIEW (gantry_time_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (GantryTimeView, gantry_time_view, GANTRY, TIME_VIEW, GtkWidget)

typedef struct
{
  int n_rows;
  GantrySpan extent;      /* The whole plan. */
  GantrySpan reach;       /* How far one can scroll. It holds @extent. */
  GantrySpan first_sight; /* What to show until the user zooms or scrolls. */
} GantryTimeContent;

struct _GantryTimeViewClass
{
  GtkWidgetClass parent_class;

  /* Sets the sizes of the names, the axis and the rows in @viewport, and fills in @content. Returns
   * FALSE when there is nothing to show, and the other two are then not called. */
  gboolean (*measure) (GantryTimeView *self, const GantryTheme *theme, GantryViewport *viewport,
                       GantryTimeContent *content);
  void (*draw) (GantryTimeView *self, cairo_t *cr, const GantryTheme *theme,
                const GantryViewport *viewport);

  /* Returns the legend's height. With a NULL @cr it only measures. */
  double (*draw_legend) (GantryTimeView *self, cairo_t *cr, const GantryTheme *theme, double width);

  /* Draws all of the content in a low strip. May be NULL. */
  void (*draw_overview) (GantryTimeView *self, cairo_t *cr, const GantryTheme *theme,
                         const GantryViewport *strip);
};

const GantryViewport *gantry_time_view_get_viewport (GantryTimeView *self);

/* About the middle of the view. */
void gantry_time_view_zoom (GantryTimeView *self, double factor);

/* Shows the whole plan. */
void gantry_time_view_fit (GantryTimeView *self);

/* The rest is for subclasses. */

/* The picture must be drawn again. */
void gantry_time_view_redraw (GantryTimeView *self);

/* The content must be measured again too. */
void gantry_time_view_remeasure (GantryTimeView *self);

/* Forgets the zoom and the place, for another project. */
void gantry_time_view_reset (GantryTimeView *self);

/* Moves the view by so many pixels. From then on it stays where it is when the plan changes. */
void gantry_time_view_scroll_by (GantryTimeView *self, double dx, double dy);

void gantry_time_view_reveal (GantryTimeView *self, GantryRect rect);
