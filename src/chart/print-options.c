#include "config.h"

#include "chart/print-options.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/platform.h"
#include "model/wording.h"

const GantryChoice gantry_view_choices[] = {
  [GANTRY_PRINT_GANTT] = { "gantt", N_ ("Gantt chart by machine") },
  [GANTRY_PRINT_JOBS] = { "jobs", N_ ("Gantt chart by job") },
  [GANTRY_PRINT_LOAD] = { "load", N_ ("Load") },
  [GANTRY_PRINT_FRONT] = { "front", N_ ("Trade-offs") },
  [GANTRY_PRINT_CONVERGENCE] = { "convergence", N_ ("Convergence") },
  [GANTRY_PRINT_DISPATCH] = { "dispatch", N_ ("Dispatch lists") },
  [GANTRY_PRINT_REPORT] = { "report", N_ ("Report") },
  [GANTRY_PRINT_SETUPS] = { "setups", N_ ("Setups by crew") },
  [GANTRY_PRINT_OVEN_LOADS] = { "oven-loads", N_ ("Oven loads") },
  [GANTRY_PRINT_PURCHASES] = { "purchases", N_ ("What to buy") },
  { NULL },
};

const GantryChoice gantry_paper_choices[] = {
  [GANTRY_PAPER_A4] = { "a4", N_ ("A4") },
  [GANTRY_PAPER_A3] = { "a3", N_ ("A3") },
  [GANTRY_PAPER_LETTER] = { "letter", N_ ("Letter") },
  [GANTRY_PAPER_TABLOID] = { "tabloid", N_ ("Tabloid") },
  [GANTRY_PAPER_ROLL] = { "roll", N_ ("Plotter roll") },
  [GANTRY_PAPER_NONE] = { "none", N_ ("None: a slide") },
  { NULL },
};

const GantryChoice gantry_orientation_choices[] = {
  [GANTRY_ORIENTATION_AUTO] = { "auto", N_ ("Automatic") },
  [GANTRY_ORIENTATION_LANDSCAPE] = { "landscape", N_ ("Landscape") },
  [GANTRY_ORIENTATION_PORTRAIT] = { "portrait", N_ ("Portrait") },
  { NULL },
};

const GantryChoice gantry_fit_choices[] = {
  [GANTRY_FIT_READABLE] = { "readable", N_ ("Readable") },
  [GANTRY_FIT_ONE_PAGE] = { "page", N_ ("Fit on one page") },
  [GANTRY_FIT_SCALE] = { "scale", N_ ("To a scale") },
  { NULL },
};

const GantryChoice gantry_colouring_choices[] = {
  [GANTRY_COLOUR_BY_JOB] = { "job", N_ ("Job") },
  [GANTRY_COLOUR_BY_FAMILY] = { "family", N_ ("Family") },
  [GANTRY_COLOUR_BY_LATENESS] = { "lateness", N_ ("Lateness") },
  { NULL },
};

const GantryChoice gantry_period_choices[] = {
  { "day", N_ ("Day") },
  { "week", N_ ("Week") },
  { NULL },
};

const GantryChoice gantry_closed_time_choices[] = {
  { "fold", N_ ("Folded") },
  { "show", N_ ("In full") },
  { NULL },
};

int
gantry_choice_find (const GantryChoice *choices, const char *name)
{
  for (int i = 0; choices[i].name != NULL; i++)
    if (g_ascii_strcasecmp (choices[i].name, name) == 0)
      return i;
  return -1;
}

GantryPrintOptions
gantry_print_options_default (void)
{
  return (GantryPrintOptions){ .range = { -GANTRY_NEVER, GANTRY_NEVER },
                               .paper = gantry_platform_uses_letter () ? GANTRY_PAPER_LETTER
                                                                       : GANTRY_PAPER_A4 };
}

gboolean
gantry_print_view_has_range (GantryPrintView view)
{
  return view != GANTRY_PRINT_FRONT && view != GANTRY_PRINT_CONVERGENCE;
}

gboolean
gantry_print_view_has_scale (GantryPrintView view)
{
  return gantry_print_view_has_range (view) && view != GANTRY_PRINT_DISPATCH
         && view < GANTRY_PRINT_SETUPS;
}

static gboolean
read_end (const char *text, const GantryClock *clock, GantryDayEdge edge, GantryMinutes *time,
          GError **error)
{
  GantryMoment moment = { GANTRY_MOMENT_NONE };

  if (text != NULL && !gantry_moment_read (text, clock, &moment, error))
    return FALSE;
  if (moment.kind != GANTRY_MOMENT_NONE)
    *time = gantry_clock_to_minutes (clock, moment, edge);
  return TRUE;
}

gboolean
gantry_print_range_read (const char *from, const char *to, const GantryClock *clock,
                         GantrySpan *range, GError **error)
{
  GantrySpan read = { -GANTRY_NEVER, GANTRY_NEVER };

  if (!read_end (from, clock, GANTRY_DAY_START, &read.start, error)
      || !read_end (to, clock, GANTRY_DAY_END, &read.end, error))
    return FALSE;
  if (read.end <= read.start)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("The range must end after it starts."));
  *range = read;
  return TRUE;
}

gboolean
gantry_print_scale_read (const char *text, GantryMinutes *scale, GError **error)
{
  GantryDecimal minutes;

  if (!gantry_duration_read (text, &minutes, error))
    return FALSE;
  if (minutes < GANTRY_DECIMAL_ONE)
    return gantry_fail (
        error, GANTRY_ERROR_USAGE,
        _ ("The scale “%s” is too small: give the time across a page, such as “2d”."), text);
  *scale = minutes / GANTRY_DECIMAL_ONE;
  return TRUE;
}
