/* The least overtime that makes a job as little late as overtime can.
 *
 * Only closed hours that interrupt the job's chain can matter. Each such stretch is tried at full
 * length, and the one that helps most is shortened until it only just does. While the job is still
 * late, another stretch joins it. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/wording.h"
#include "planner/hours.h"
#include "planner/remedy/trial.h"

#define LONGEST_STRETCH ((GantryMinutes) 8 * 60)
#define MOST_STRETCHES 3

/* How many stretches are tried in a round: as many as this many operations timed pay for. */
#define BUDGET 40000
#define LEAST_CANDIDATES 4
#define MOST_CANDIDATES 24

typedef struct
{
  int operation; /* Its machine works, with the crews that it needs. */
  int machine;   /* Or GANTRY_NO_MACHINE. */
  GantrySpan span;
} Stretch;

typedef struct
{
  const GantryProject *project; /* With the stretches of earlier rounds. */
  Stretch stretch;
} Attempt;

/* Overtime does not mend a machine that is down. */
static void
add_stretch (GArray *stretches, const GantryProblem *problem, Stretch stretch)
{
  const GArray *down =
      stretch.machine != GANTRY_NO_MACHINE ? problem->machines[stretch.machine].down : NULL;

  stretch.span.end = MIN (stretch.span.end, stretch.span.start + LONGEST_STRETCH);
  for (guint i = 0; down != NULL && i < down->len; i++)
    if (g_array_index (down, GantrySpan, i).end > stretch.span.start)
      stretch.span.end = MIN (stretch.span.end, g_array_index (down, GantrySpan, i).start);

  for (guint i = 0; i < stretches->len; i++)
    if (g_array_index (stretches, Stretch, i).machine == stretch.machine
        && g_array_index (stretches, Stretch, i).span.start == stretch.span.start)
      return;
  if (stretch.span.start < stretch.span.end)
    g_array_append_val (stretches, stretch);
}

/* People come in on a free day at the hour when they usually do, or stay on after a shift. */
static void
add_closure (GArray *stretches, const GantryPlan *plan, int operation, GantrySpan closed)
{
  Stretch stretch = { operation, plan->slots[operation].machine, closed };
  GantryMinutes free_days = (closed.end - closed.start - 1) / GANTRY_MINUTES_PER_DAY;

  add_stretch (stretches, plan->problem, stretch);
  if (free_days == 0)
    return;
  stretch.span.start = closed.end - free_days * GANTRY_MINUTES_PER_DAY;
  add_stretch (stretches, plan->problem, stretch);
}

/* The closures between @from and the end of @operation, latest first. */
static void
add_closures (GArray *stretches, const GantryPlan *plan, int operation, GantryMinutes from)
{
  const GantrySlot *slot = &plan->slots[operation];
  const GantryTimeline *timeline = plan->modes[operation]->run_time;

  for (int i = gantry_timeline_find_span (timeline, slot->end - 1);
       i >= 0 && timeline->spans[i].start > from && stretches->len < MOST_CANDIDATES * 8; i--)
    add_closure (stretches, plan, operation,
                 (GantrySpan){ MAX (i > 0 ? timeline->spans[i - 1].end : 0, from),
                               timeline->spans[i].start });
}

static int
compare_stretches (gconstpointer a, gconstpointer b, gpointer data)
{
  GantryMinutes due = *(const GantryMinutes *) data;

  return (((const Stretch *) a)->span.start >= due) - (((const Stretch *) b)->span.start >= due);
}

/* Those before the due date come first, as only they can meet it. */
static GArray *
find_stretches (const GantryPlan *plan, int job)
{
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  GArray *stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  guint most = CLAMP (BUDGET / MAX (plan->problem->n_open, 1), LEAST_CANDIDATES, MOST_CANDIDATES);

  for (guint i = why->chain->len; i-- > 0;)
    {
      int operation = g_array_index (why->chain, int, i);
      GantryMinutes from = plan->problem->operations[operation].state == GANTRY_STATE_OPEN
                               ? gantry_plan_ready (plan, operation)
                               : 0;

      if (i > 0)
        from = plan->slots[g_array_index (why->chain, int, i - 1)].end;
      add_closures (stretches, plan, operation, from);
    }
  g_array_sort_with_data (stretches, compare_stretches, &plan->problem->jobs[job].due);
  return g_array_set_size (stretches, MIN (stretches->len, most));
}

/* Whether a crew that the run needs is not there for all of @span. */
static gboolean
is_short (const GantryProblem *problem, const GantryDemand *demand, GantrySpan span)
{
  const GantryProblemResource *crew = &problem->resources[demand->resource];

  for (int i = 0; !demand->is_tool && i < crew->n_counts && crew->counts[i].time < span.end; i++)
    if (crew->counts[i].amount < demand->run
        && (i + 1 == crew->n_counts || crew->counts[i + 1].time > span.start))
      return TRUE;
  return FALSE;
}

static GantryRemedyTrial *
try_stretch (const GantryLateJob *late, GantryMinutes length, gconstpointer data)
{
  const Attempt *attempt = data;
  GantryProject *project = gantry_project_copy (attempt->project);
  GantrySpan span = { attempt->stretch.span.start, attempt->stretch.span.start + length };
  const GantryMode *mode = late->plan->modes[attempt->stretch.operation];

  if (attempt->stretch.machine != GANTRY_NO_MACHINE)
    gantry_project_add_overtime (project, attempt->stretch.machine, span, GANTRY_OVERTIME_MACHINE,
                                 _ ("Overtime"), NULL);
  for (int i = 0; i < mode->n_demands; i++)
    if (is_short (late->plan->problem, &mode->demands[i], span))
      gantry_project_add_crew_overtime (project, mode->demands[i].resource, mode->demands[i].run,
                                        span, _ ("Overtime"));
  return gantry_remedy_trial_new (late, project);
}

/* The trial with one more stretch than @base, which it puts in @chosen; NULL when none helps. */
static GantryRemedyTrial *
add_best_stretch (const GantryLateJob *late, const GantryRemedyTrial *base, Stretch *chosen)
{
  g_autoptr (GArray) stretches = find_stretches (base->plan, late->job);
  g_autoptr (GantryRemedyTrial) best = NULL;
  GantryMinutes least = 0;

  for (guint i = 0; i < stretches->len; i++)
    {
      Attempt attempt = { base->project, g_array_index (stretches, Stretch, i) };
      GantryMinutes length = attempt.stretch.span.end - attempt.stretch.span.start;

      if (best != NULL && best->lateness == 0)
        length = MIN (length, least - 1);
      if (length == 0)
        continue;

      g_autoptr (GantryRemedyTrial) trial = try_stretch (late, length, &attempt);

      if (trial->lateness > 0 && trial->lateness >= (best != NULL ? best : base)->lateness)
        continue;
      if (trial->lateness == 0)
        gantry_remedy_trial_lessen (&trial, &length, late, try_stretch, &attempt);
      g_clear_pointer (&best, gantry_remedy_trial_free);
      best = g_steal_pointer (&trial);
      least = length;
      *chosen = attempt.stretch;
    }
  if (best == NULL)
    return NULL;
  if (best->lateness > 0)
    gantry_remedy_trial_lessen (&best, &least, late, try_stretch,
                                &(Attempt){ base->project, *chosen });
  chosen->span.end = chosen->span.start + least;
  return g_steal_pointer (&best);
}

static char *
word_workers (const GantryPlan *plan, const Stretch *stretch)
{
  const GantryProblem *problem = plan->problem;
  const GantryMode *mode = plan->modes[stretch->operation];
  GString *names = g_string_new (
      stretch->machine != GANTRY_NO_MACHINE ? problem->machines[stretch->machine].id : NULL);

  for (int i = 0; i < mode->n_demands; i++)
    if (is_short (problem, &mode->demands[i], stretch->span))
      g_string_append_printf (names, names->len > 0 ? _ (" with %s") : "%s",
                              problem->resources[mode->demands[i].resource].id);
  return g_string_free (names, FALSE);
}

static char *
word_stretches (const GantryPlan *plan, const Stretch *stretches, int n)
{
  const GantryProblem *problem = plan->problem;
  GString *text = g_string_new (NULL);

  for (int i = 0; i < n; i++)
    {
      const Stretch *stretch = &stretches[i];
      g_autofree char *workers = word_workers (plan, stretch);
      g_autofree char *span =
          gantry_span_word (problem->clock, stretch->span.end - stretch->span.start);
      g_autofree char *time = gantry_time_word (problem->clock, stretch->span.start);

      /* Translators: a length of time, who works it, and a date and time. */
      g_string_append_printf (
          text, i == 0 ? _ ("%s of overtime on %s from %s") : _ (", and %s on %s from %s"), span,
          workers, time);
    }
  return g_string_free (text, FALSE);
}

void
gantry_try_overtime (GantryLateJob *late)
{
  g_autoptr (GantryRemedyTrial) trial =
      gantry_remedy_trial_new (late, gantry_project_copy (late->project));
  Stretch stretches[MOST_STRETCHES];
  GantryMinutes total = 0;
  int n = 0;

  for (; n < MOST_STRETCHES && trial->lateness > 0; n++)
    {
      GantryRemedyTrial *longer = add_best_stretch (late, trial, &stretches[n]);

      if (longer == NULL)
        break;
      gantry_remedy_trial_free (trial);
      trial = longer;
      total += stretches[n].span.end - stretches[n].span.start;
    }
  if (n > 0 && trial->lateness < gantry_worthwhile_lateness (late))
    gantry_remedy_trial_offer (trial, late, GANTRY_REMEDY_OVERTIME, total,
                               word_stretches (late->plan, stretches, n));
}
