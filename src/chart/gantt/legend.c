/* The key to the chart's signs. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/draw/legend.h"

/* Which signs a plan has. */
typedef struct
{
  gboolean setup;
  gboolean outside;
  gboolean down;
  gboolean pinned;
  gboolean done;
  gboolean running;
} Signs;

static Signs
find_signs (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  Signs signs = { FALSE };

  for (int i = 0; i < problem->n_operations; i++)
    {
      const GantryOperation *operation = &problem->operations[i];

      signs.setup |= plan->slots[i].setup > 0;
      signs.outside |= plan->slots[i].machine == GANTRY_NO_MACHINE;
      signs.pinned |= operation->pinned && operation->state == GANTRY_STATE_OPEN;
      signs.done |= operation->state == GANTRY_STATE_DONE;
      signs.running |= operation->state == GANTRY_STATE_RUNNING;
    }
  for (int i = 0; i < problem->n_machines; i++)
    signs.down |= problem->machines[i].down != NULL && problem->machines[i].down->len > 0;
  return signs;
}

static void
add_colours (GantryLegend *legend, const GantryProblem *problem, GantryColouring colouring)
{
  const GantrySwatch *swatches = legend->painter.theme->swatches;

  if (colouring == GANTRY_COLOUR_BY_LATENESS)
    {
      gantry_legend_add (legend, GANTRY_SIGN_BAR, swatches[GANTRY_SWATCH_ON_TIME], _ ("On time"));
      gantry_legend_add (legend, GANTRY_SIGN_BAR, swatches[GANTRY_SWATCH_TIGHT],
                         _ ("Only just on time"));
    }
  else if (colouring == GANTRY_COLOUR_BY_JOB)
    gantry_legend_add (legend, GANTRY_SIGN_BAR, swatches[0], _ ("Work, coloured by job"));
  else if (problem->n_families > GANTRY_N_HUES)
    gantry_legend_add (legend, GANTRY_SIGN_BAR, swatches[0], _ ("Work, coloured by family"));
  else
    for (int family = 0; family < problem->n_families; family++)
      if (*problem->families[family] != '\0')
        gantry_legend_add (legend, GANTRY_SIGN_BAR, swatches[family], problem->families[family]);
}

static void
add_lateness (GantryLegend *legend, const GantryGantt *gantt, GantryColouring colouring)
{
  const GantryTheme *theme = legend->painter.theme;
  gboolean by_lateness = colouring == GANTRY_COLOUR_BY_LATENESS;
  gboolean late = gantt->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] > 0;

  if (gantt->kind == GANTRY_GANTT_BY_MACHINE)
    {
      if (late)
        gantry_legend_add (legend, GANTRY_SIGN_LATE,
                           theme->swatches[by_lateness ? GANTRY_SWATCH_LATE : 0], _ ("Late job"));
      return;
    }
  if (late && by_lateness)
    gantry_legend_add (legend, GANTRY_SIGN_BAR, theme->swatches[GANTRY_SWATCH_LATE],
                       _ ("Late job"));
  gantry_legend_add (legend, GANTRY_SIGN_THIN_LINE, gantry_swatch_solid (theme->rule),
                     _ ("Waiting"));
  if (gantt->plan->problem->features & GANTRY_FEATURE_DUE_DATES)
    gantry_legend_add (legend, GANTRY_SIGN_DUE, gantry_swatch_solid (theme->text), _ ("Due date"));
  if (late)
    gantry_legend_add (legend, GANTRY_SIGN_LINE, gantry_swatch_solid (theme->alert),
                       _ ("Time late"));
}

/* The signs are those of get_swatch() in ghost.c. */
static void
add_ghost (GantryLegend *legend, const GantryGantt *gantt)
{
  const GantrySwatch *swatches = legend->painter.theme->swatches;
  g_autofree char *moved = g_strdup_printf (_ ("Its place in “%s”"), gantt->ghost_name);
  g_autofree char *gone = g_strdup_printf (_ ("Only in “%s”"), gantt->ghost_name);
  gboolean has_moved = FALSE;
  gboolean has_stayed = FALSE;
  gboolean has_gone = FALSE;

  for (guint i = 0; i < gantt->ghost->len; i++)
    {
      const GantryGhostBar *bar = &g_array_index (gantt->ghost, GantryGhostBar, i);

      has_moved |= bar->moved && bar->operation >= 0;
      has_stayed |= !bar->moved;
      has_gone |= bar->operation < 0;
    }
  if (has_moved)
    gantry_legend_add (legend, GANTRY_SIGN_LINE, swatches[0], moved);
  if (has_stayed)
    gantry_legend_add (legend, GANTRY_SIGN_LINE, swatches[GANTRY_SWATCH_FADED], _ ("Not moved"));
  if (has_gone)
    gantry_legend_add (legend, GANTRY_SIGN_LINE, swatches[GANTRY_SWATCH_NEUTRAL], gone);
}

static void
add_groups (GantryLegend *legend, const GantryGantt *gantt)
{
  const GantryTheme *theme = legend->painter.theme;
  gboolean folded = FALSE;

  for (int row = 0; row < gantt->n_rows; row++)
    folded |= gantt->rows[row].kind == GANTRY_GANTT_GROUP;
  if (!folded)
    return;
  gantry_legend_add (legend, GANTRY_SIGN_BAR,
                     gantry_swatch_solid (gantry_theme_get_use_colour (theme, FALSE)),
                     _ ("A group’s load"));
  if (gantt->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] > 0)
    gantry_legend_add (legend, GANTRY_SIGN_BAR,
                       gantry_swatch_solid (gantry_theme_get_use_colour (theme, TRUE)),
                       _ ("Of that, late jobs"));
}

static void
add_supplies (GantryLegend *legend, const GantryGantt *gantt)
{
  const GantryTheme *theme = legend->painter.theme;
  GantrySwatch used = gantry_swatch_solid (gantry_theme_get_use_colour (theme, FALSE));

  if (gantry_gantt_find_row (gantt, GANTRY_ROW_RESOURCE, 0) >= 0)
    {
      gantry_legend_add (legend, GANTRY_SIGN_BAR, used, _ ("In use"));
      gantry_legend_add (legend, GANTRY_SIGN_BAR,
                         gantry_swatch_solid (gantry_theme_get_idle_colour (theme)), _ ("Free"));
    }
  if (gantry_gantt_find_row (gantt, GANTRY_ROW_MATERIAL, 0) >= 0)
    {
      gantry_legend_add (
          legend, GANTRY_SIGN_BAR,
          gantry_swatch_solid (gantry_colour_mix (used.fill, theme->background, 0.35)),
          _ ("Stock"));
      gantry_legend_add (legend, GANTRY_SIGN_BAR,
                         gantry_swatch_solid (gantry_theme_get_use_colour (theme, TRUE)),
                         _ ("To buy"));
    }
}

double
gantry_gantt_draw_legend (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                          GantryColouring colouring, double width)
{
  const GantryProblem *problem = gantt->plan->problem;
  GantryLegend legend = { { cr, theme }, .width = width };
  gboolean by_job = gantt->kind == GANTRY_GANTT_BY_JOB;
  Signs has = find_signs (gantt->plan);
  GantrySwatch ink = gantry_swatch_solid (theme->text);
  const struct
  {
    gboolean shown;
    GantrySign sign;
    GantrySwatch swatch;
    const char *label;
  } entries[] = {
    { has.setup && !by_job, GANTRY_SIGN_SETUP, ink, _ ("Setup") },
    { has.outside && by_job, GANTRY_SIGN_OUTSIDE, theme->swatches[0], _ ("Outside or by hand") },
    { (problem->features & GANTRY_FEATURE_CLOSED_TIME) != 0, GANTRY_SIGN_CLOSED, ink,
      _ ("Closed") },
    { gantt->folds != NULL, GANTRY_SIGN_FOLD, ink, _ ("All closed") },
    { has.down && !by_job, GANTRY_SIGN_DOWN, ink, _ ("Machine down") },
    { has.done, GANTRY_SIGN_BAR, theme->swatches[GANTRY_SWATCH_NEUTRAL], _ ("Done") },
    { has.running, GANTRY_SIGN_RUNNING, ink, _ ("Running") },
    { has.pinned, GANTRY_SIGN_PIN, ink, _ ("Pinned") },
    /* Always there on screen, so that selecting a job does not resize the chart. */
    { theme->kind != GANTRY_THEME_PAPER,
      GANTRY_SIGN_BAR,
      { theme->background, theme->chain },
      _ ("Holds up the selected job") },
    { gantt->whiskers != NULL, GANTRY_SIGN_WHISKER, gantry_swatch_solid (theme->dim_text),
      _ ("Done by then 9 times in 10") },
    { gantry_clock_is_dated (problem->clock), GANTRY_SIGN_NOW, gantry_swatch_solid (theme->accent),
      _ ("Now") },
  };

  add_colours (&legend, problem, colouring);
  add_lateness (&legend, gantt, colouring);
  if (gantt->ghost != NULL)
    add_ghost (&legend, gantt);
  add_groups (&legend, gantt);
  add_supplies (&legend, gantt);
  for (gsize i = 0; i < G_N_ELEMENTS (entries); i++)
    if (entries[i].shown)
      gantry_legend_add (&legend, entries[i].sign, entries[i].swatch, entries[i].label);
  return gantry_legend_get_height (&legend);
}
