/* What is written on a bar. A label has several forms and the longest that fits is used: the job
 * with its step, the job, the part of its name that differs from the others', or nothing. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/words.h"

#define MEASURED_LABELS 50
#define MOST_LISTED 8

/* In ems. */
#define PADDING 0.18
#define NARROWEST_CHARACTER 0.4
#define SIGN_WIDTH 0.95
#define ROOM_FOR_A_SIGN 4.5
#define ROOM_FOR_DETAIL 8.5
#define ROOM_TO_SHORTEN 7

typedef struct
{
  const char *name;
  const char *brief;  /* Or NULL. */
  const char *detail; /* Or NULL. */
  gboolean late;
} Wording;

static Wording
get_wording (const GantryScene *scene, const GantryBar *bar)
{
  const GantryProblem *problem = scene->problem;
  const GantryOperation *operation = &problem->operations[bar->operation];
  int machine = scene->plan->slots[bar->operation].machine;
  Wording wording = { .detail = gantry_plan_get_telling_step (scene->plan, bar->operation) };

  if (scene->marks->colouring == GANTRY_COLOUR_BY_FAMILY && operation->family >= 0
      && *problem->families[operation->family] != '\0')
    wording.detail = problem->families[operation->family];

  /* With one machine, its name on every bar would say nothing. */
  if (!gantry_scene_is_by_job (scene) || (problem->n_machines == 1 && machine != GANTRY_NO_MACHINE))
    {
      wording.name = problem->jobs[operation->job].id;
      wording.brief = wording.name + scene->gantt->shared_prefix;
      wording.late = bar->late;
    }
  else if (machine == GANTRY_NO_MACHINE)
    wording = (Wording){ operation->name != NULL
                             ? operation->name
                             : gantry_plan_name_elsewhere (scene->plan, bar->operation) };
  else
    {
      wording.name = problem->machines[machine].id;
      wording.brief = operation->name;
    }
  return wording;
}

/* Leaves in @label the longest form that fits @room, and returns whether there is one. */
static gboolean
choose_form (const GantryScene *scene, const Wording *wording, GantryTextStyle style, double room,
             GString *label)
{
  const char *const forms[] = { wording->name, wording->brief };

  for (gsize i = 0; i < G_N_ELEMENTS (forms) && forms[i] != NULL; i++)
    {
      g_string_assign (label, wording->late ? "! " : "");
      g_string_append (label, forms[i]);
      if (gantry_text_fits (scene->theme, style, label->str, room))
        return TRUE;
    }

  /* The line under the bar still says that it is late. */
  g_string_assign (label, wording->brief != NULL ? wording->brief : wording->name);
  return room >= ROOM_TO_SHORTEN * scene->theme->font_size
         || gantry_text_fits (scene->theme, style, label->str, room);
}

/* Leaves in @label the jobs of a load, or as many as fit and how many more there are. */
static gboolean
list_load (const GantryScene *scene, const GantryBar *bar, GantryTextStyle style, double room,
           GString *label)
{
  const GantryPlan *plan = scene->plan;
  int n = gantry_gantt_count_load (scene->gantt, bar->operation);

  for (int shown = MIN (n, MOST_LISTED); shown > 0; shown--)
    {
      g_string_truncate (label, 0);
      for (int i = 0; i < shown; i++)
        {
          int o = plan->sequence[plan->position[plan->loads[bar->operation]] + i];

          g_string_append_printf (label, "%s%s", i > 0 ? ", " : "",
                                  plan->problem->jobs[plan->problem->operations[o].job].id
                                      + scene->gantt->shared_prefix);
        }
      if (shown < n)
        g_string_append_printf (label, " +%d", n - shown);
      if (gantry_text_fits (scene->theme, style, label->str, room))
        return TRUE;
    }
  g_string_printf (label, "×%d", n);
  return gantry_text_fits (scene->theme, style, label->str, room);
}

/* Returns whether there was room. */
static gboolean
draw_label (const GantryScene *scene, const GantryBar *bar, double left, double right,
            GString *label)
{
  const GantryTheme *theme = scene->theme;
  double em = theme->font_size;
  double y = bar->rect.y + bar->rect.height / 2;
  Wording wording = get_wording (scene, bar);
  GantryPen pen = { wording.late ? GANTRY_TEXT_SMALL_STRONG : GANTRY_TEXT_SMALL,
                    bar->pale ? theme->dim_text : theme->text, GANTRY_ALIGN_CENTRE };

  if (gantry_gantt_count_load (scene->gantt, bar->operation) > 1
          ? !list_load (scene, bar, pen.style, right - left, label)
          : !choose_form (scene, &wording, pen.style, right - left, label))
    return FALSE;
  if (right - left < ROOM_FOR_DETAIL * em)
    {
      gantry_text_draw_within (scene->painter, pen, label->str, (left + right) / 2, y,
                               right - left);
      return TRUE;
    }

  pen.align = GANTRY_ALIGN_LEFT;
  left += PADDING * em;
  left += gantry_text_draw_within (scene->painter, pen, label->str, left, y, right - left) + em / 2;
  pen.style = GANTRY_TEXT_SMALL;
  pen.colour = gantry_colour_mix (pen.colour, theme->swatches[bar->swatch].fill, 0.25);
  if (wording.detail != NULL && gantry_text_fits (theme, pen.style, wording.detail, right - left))
    gantry_text_draw (scene->painter, pen, wording.detail, left, y);
  return TRUE;
}

/* Paper has no tooltips, so a bar too narrow for its name has it alongside if the row is free. */
static void
draw_label_beside (const GantryScene *scene, const GantryBar *bar)
{
  const GantryTheme *theme = scene->theme;
  const char *name = get_wording (scene, bar).brief;
  int next = gantry_plan_next (scene->plan, bar->operation);
  double left = bar->rect.x + bar->rect.width + PADDING * theme->font_size;
  double right = scene->viewport->width;
  GantryPen pen = { GANTRY_TEXT_SMALL, theme->dim_text, GANTRY_ALIGN_LEFT };

  if (next >= 0)
    right = MIN (right, gantry_scene_x (scene, scene->plan->slots[next].setup_start));
  /* A wider gap on its far side says which bar it belongs to. */
  if (gantry_text_fits (theme, pen.style, name, right - left - 3 * PADDING * theme->font_size))
    gantry_text_draw (scene->painter, pen, name, left, bar->rect.y + bar->rect.height / 2);
}

/* Draws the sign of a bar's state at @left, and returns the width that it took. A pin shows on the
 * thinnest bar, since it must be found to be released. */
static double
draw_state (const GantryScene *scene, const GantryBar *bar, double left, double room)
{
  const GantryOperation *operation = &scene->problem->operations[bar->operation];
  const GantryTheme *theme = scene->theme;
  double width = SIGN_WIDTH * theme->font_size;
  double y = bar->rect.y + bar->rect.height / 2;
  GantryColour colour = theme->text;
  GantrySign sign = operation->state == GANTRY_STATE_DONE ? GANTRY_SIGN_DONE : GANTRY_SIGN_RUNNING;

  if (operation->state == GANTRY_STATE_OPEN)
    {
      if (!operation->pinned || left < scene->area.x || left > scene->viewport->width)
        return 0;
      sign = GANTRY_SIGN_PIN;
      if (gantry_gantt_find_conflict (scene->gantt, bar->operation) != NULL)
        colour = theme->alert;
    }
  else if (room < ROOM_FOR_A_SIGN * theme->font_size)
    return 0;

  gantry_sign_draw (scene->painter, sign, gantry_swatch_solid (colour),
                    left + MIN (width, room) / 2, y);
  return width;
}

/* Narrows [*left, *right] to the wider side of the job's due mark, if that stands on the bar. */
static void
avoid_due_mark (const GantryScene *scene, const GantryBar *bar, double *left, double *right)
{
  GantryMinutes due = scene->problem->jobs[scene->problem->operations[bar->operation].job].due;
  double x = gantry_scene_x (scene, due);
  double reach = scene->theme->font_size * DUE_MARK_REACH;

  if (x + reach <= *left || x - reach >= *right)
    return;
  if (x - *left > *right - x)
    *right = x - reach;
  else
    *left = x + reach;
}

double
gantry_gantt_measure_label (const GantryGantt *gantt, const GantryTheme *theme)
{
  const GantryProblem *problem = gantt->plan->problem;
  int n_samples = MIN (problem->n_jobs, MEASURED_LABELS);
  double sum = 0;

  for (int i = 0; i < n_samples; i++)
    {
      const char *id = problem->jobs[(gint64) i * problem->n_jobs / n_samples].id;
      double width = gantry_text_width (theme, GANTRY_TEXT_SMALL_STRONG, id + gantt->shared_prefix);

      sum += MIN (width, ROOM_TO_SHORTEN * theme->font_size);
    }
  return sum / MAX (n_samples, 1) + 2 * PADDING * theme->font_size;
}

/* @from is where the bars before it in its row end: recorded work may overlap. */
static void
annotate (const GantryScene *scene, const GantryBar *bar, double from, double least_room,
          GString *label)
{
  const GantryTheme *theme = scene->theme;
  double left = MAX (bar->rect.x, from) + PADDING * theme->font_size;
  double right =
      MIN (bar->rect.x + bar->rect.width, scene->viewport->width) - PADDING * theme->font_size;

  if (bar->has_sign)
    left += draw_state (scene, bar, left, right - left);
  if (gantry_scene_is_by_job (scene))
    {
      const GantryOperation *operation = &scene->problem->operations[bar->operation];

      /* The next step may begin on top of this one. */
      if (bar->operation + 1 < scene->problem->jobs[operation->job].end && operation->transfer > 0)
        right = MIN (right, gantry_scene_x (scene, scene->plan->slots[bar->operation + 1].start));
      avoid_due_mark (scene, bar, &left, &right);
    }
  if (bar->rect.height < gantry_text_size (theme, GANTRY_TEXT_SMALL)
      || (right - left >= least_room && draw_label (scene, bar, left, right, label)))
    return;
  if (gantry_paints_paper (scene->painter) && !gantry_scene_is_by_job (scene)
      && bar->rect.x >= scene->area.x)
    draw_label_beside (scene, bar);
}

void
gantry_scene_draw_labels (const GantryScene *scene)
{
  g_autoptr (GString) label = g_string_new (NULL);
  int n_characters = gantry_scene_is_by_job (scene) ? 1 : scene->gantt->shortest_label;
  double least_room =
      MIN (n_characters * NARROWEST_CHARACTER, ROOM_TO_SHORTEN) * scene->theme->font_size;
  GantryRect covered = { 0 };

  for (guint i = 0; i < scene->bars->len; i++)
    {
      const GantryBar *bar = &g_array_index (scene->bars, GantryBar, i);
      double from = bar->rect.y == covered.y ? covered.x + covered.width : scene->area.x;

      if (bar->rect.x + bar->rect.width > from)
        {
          covered = bar->rect;
          annotate (scene, bar, from, least_room, label);
        }
      else if (bar->has_sign)
        draw_state (scene, bar, bar->rect.x, 0);
    }
}
