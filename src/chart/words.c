#include "config.h"

#include "chart/words.h"

#include <glib/gi18n.h>

#include "model/wording.h"

static char *
word_day (const GantryClock *clock, GantryMinutes time)
{
  GantryMoment moment = gantry_clock_to_moment (clock, time);
  gint64 minute =
      (moment.minutes % GANTRY_MINUTES_PER_DAY + GANTRY_MINUTES_PER_DAY) % GANTRY_MINUTES_PER_DAY;

  return gantry_moment_word ((GantryMoment){ GANTRY_MOMENT_DATE, 0, moment.minutes - minute },
                             clock);
}

char *
gantry_due_word (const GantryClock *clock, GantryMinutes due)
{
  if (gantry_clock_is_dated (clock) && gantry_clock_day_start (clock, due, 0) == due)
    return word_day (clock, due - 1);
  return gantry_time_word (clock, due);
}

char *
gantry_work_word (const GantryClock *clock, GantryMinutes work)
{
  return gantry_clock_is_dated (clock) ? gantry_hours_word (work) : gantry_span_word (clock, work);
}

static char *
join_range (const char *from, const char *to)
{
  /* Translators: a range of dates or times. */
  return g_strdup_printf (_ ("%s – %s"), from, to);
}

char *
gantry_interval_word (const GantryClock *clock, GantrySpan span)
{
  g_autofree char *from = gantry_time_word (clock, span.start);
  g_autofree char *to = NULL;
  g_autoptr (GDateTime) end = gantry_clock_to_date_time (clock, span.end);

  if (end != NULL && gantry_clock_day_start (clock, span.end, 0) <= span.start)
    to = g_date_time_format (end, "%H:%M");
  else
    to = gantry_time_word (clock, span.end);
  return join_range (from, to);
}

char *
gantry_days_word (const GantryClock *clock, GantrySpan span)
{
  if (!gantry_clock_is_dated (clock))
    return gantry_interval_word (clock, span);

  g_autofree char *from = word_day (clock, span.start);
  g_autofree char *to = word_day (clock, MAX (span.end - 1, span.start));

  return g_str_equal (from, to) ? g_steal_pointer (&from) : join_range (from, to);
}

const char *
gantry_plan_get_telling_step (const GantryPlan *plan, int operation)
{
  const char *step = plan->problem->operations[operation].name;
  int machine = plan->slots[operation].machine;

  if (step != NULL && machine != GANTRY_NO_MACHINE
      && g_str_has_prefix (plan->problem->machines[machine].id, step))
    return NULL;
  return step;
}

char *
gantry_share_word (double share)
{
  double percent = share > 0 && share < 1 ? CLAMP (100 * share, 1, 99) : 100 * share;

  /* Translators: a percentage. */
  return g_strdup_printf (_ ("%.0f%%"), percent);
}

void
gantry_lines_add (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

gboolean
gantry_plan_is_by_hand (const GantryPlan *plan, int operation)
{
  const GantryMode *mode = plan->problem->operations[operation].only_option.mode;

  return plan->slots[operation].machine == GANTRY_NO_MACHINE && mode != NULL && mode->n_demands > 0;
}

const char *
gantry_plan_name_elsewhere (const GantryPlan *plan, int operation)
{
  return gantry_plan_is_by_hand (plan, operation) ? _ ("By hand") : _ ("Outside");
}
