/* A list for each machine of what it is to run, in order. Each starts on a page of its own, so that
 * the stack can be dealt out; they share one table, so that their columns line up. */

#include "config.h"

#include "chart/paper/views.h"

#include <glib/gi18n.h>

#include "chart/paper/table.h"
#include "chart/words.h"
#include "model/error.h"
#include "model/wording.h"

typedef struct
{
  int machine;
  int first_row;
  int end_row;
  int n_operations;
  GantryMinutes work;
  GantryMinutes setup;
} List;

static const char *
name_place (const GantryPlan *plan, int operation)
{
  int machine = plan->slots[operation].machine;

  return machine != GANTRY_NO_MACHINE ? plan->problem->machines[machine].id
                                      : gantry_plan_name_elsewhere (plan, operation);
}

/* The time of day over its date, which keeps the column narrow and the hour easy to find. */
static void
add_time (GantryTable *table, const GantryClock *clock, GantryMinutes time)
{
  g_autoptr (GDateTime) date = gantry_clock_to_date_time (clock, time);

  if (date == NULL)
    gantry_table_take (table, gantry_time_word (clock, time), NULL, GANTRY_CELL_PLAIN);
  else
    gantry_table_take (table, g_date_time_format (date, "%H:%M"),
                       gantry_days_word (clock, (GantrySpan){ time, time }), GANTRY_CELL_PLAIN);
}

static void
add_part (GantryTable *table, const GantryProblem *problem, const GantryOperation *operation)
{
  const GantryProblemJob *job = &problem->jobs[operation->job];
  int n_steps = job->end - job->first;
  g_autofree char *step = NULL;

  if (n_steps == 1)
    step = g_strdup (operation->name);
  else if (operation->name != NULL)
    /* Translators: a step's name, its number and how many the job has. */
    step = g_strdup_printf (_ ("%s, %d of %d"), operation->name, operation->step + 1, n_steps);
  else
    step = g_strdup_printf (_ ("Step %d of %d"), operation->step + 1, n_steps);
  gantry_table_add (table, g_strcmp0 (job->routing, job->id) != 0 ? job->routing : NULL, step,
                    GANTRY_CELL_PLAIN);
}

static void
add_setup (GantryTable *table, const GantryPlan *plan, int operation, gboolean shown)
{
  const GantryProblem *problem = plan->problem;
  GantryMinutes setup = shown ? plan->slots[operation].setup : 0;
  int family = problem->operations[operation].family;
  g_autofree char *length = setup > 0 ? gantry_work_word (problem->clock, setup) : NULL;

  gantry_table_add (table, length, setup > 0 && family >= 0 ? problem->families[family] : NULL,
                    GANTRY_CELL_PLAIN);
}

static void
add_due (GantryTable *table, const GantryPlan *plan, int job)
{
  GantryMinutes due = plan->problem->jobs[job].due;

  gantry_table_take (
      table, due != GANTRY_NO_DUE ? gantry_due_word (plan->problem->clock, due) : NULL,
      gantry_plan_lateness (plan, job) > 0 ? g_strdup (_ ("! Late")) : NULL, GANTRY_CELL_ALERT);
}

static void
add_neighbour (GantryTable *table, const GantryPlan *plan, const GantryProblemJob *job,
               int operation, const char *otherwise)
{
  if (operation >= job->first && operation < job->end)
    gantry_table_add (table, name_place (plan, operation),
                      gantry_plan_get_telling_step (plan, operation), GANTRY_CELL_PLAIN);
  else
    gantry_table_add (table, NULL, job->end - job->first > 1 ? otherwise : NULL, GANTRY_CELL_PLAIN);
}

static void
add_row (GantryTable *table, const GantryPlan *plan, int operation, int number, gboolean with_setup)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *step = &problem->operations[operation];
  const GantryProblemJob *job = &problem->jobs[step->job];

  gantry_table_add (table, NULL, NULL, GANTRY_CELL_BOX);
  gantry_table_take (table, g_strdup_printf ("%d", number), NULL, GANTRY_CELL_PLAIN);
  gantry_table_add (table, job->id,
                    step->state == GANTRY_STATE_RUNNING ? _ ("Running") : job->customer,
                    GANTRY_CELL_STRONG);
  add_part (table, problem, step);
  gantry_table_take (table, gantry_number_word (job->quantity), NULL, GANTRY_CELL_PLAIN);
  add_setup (table, plan, operation, with_setup);
  add_time (table, problem->clock, plan->slots[operation].start);
  add_time (table, problem->clock, plan->slots[operation].end);
  add_due (table, plan, step->job);
  add_neighbour (table, plan, job, operation - 1, _ ("First step"));
  add_neighbour (table, plan, job, operation + 1, _ ("Last step"));
}

static void
add_setup_row (GantryTable *table, const GantryPlan *plan, int operation, GantrySpan span)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *step = &problem->operations[operation];

  gantry_table_add (table, NULL, NULL, GANTRY_CELL_BOX);
  gantry_table_add (table, NULL, NULL, GANTRY_CELL_PLAIN);
  gantry_table_add (table, problem->jobs[step->job].id, _ ("Setup only"), GANTRY_CELL_STRONG);
  add_part (table, problem, step);
  gantry_table_add (table, NULL, NULL, GANTRY_CELL_PLAIN);
  add_setup (table, plan, operation, TRUE);
  add_time (table, problem->clock, span.start);
  add_time (table, problem->clock, span.end);
  gantry_table_end_row (table);
}

static gboolean
is_in_range (GantrySpan span, GantrySpan range)
{
  return span.start < range.end && MAX (span.end, span.start + 1) > range.start;
}

/* A setup has a row of its own when it begins on an earlier day than its operation, or when the
 * dates hold only one of the two. */
static void
add_operation (GantryTable *table, const GantryPrintout *printout, int operation, int number,
               List *list)
{
  const GantryPlan *plan = printout->outcome->plan;
  const GantryClock *clock = plan->problem->clock;
  const GantrySlot *slot = &plan->slots[operation];
  const GantryTimeline *timeline = plan->problem->machines[slot->machine].timeline;
  GantrySpan setup = { slot->setup_start, gantry_plan_setup_end (plan, operation) };
  gboolean sets_up = slot->setup > 0 && is_in_range (setup, printout->options.range);
  gboolean runs = is_in_range ((GantrySpan){ slot->start, slot->end }, printout->options.range);
  gboolean apart = !runs
                   || (gantry_clock_is_dated (clock)
                       && setup.start < gantry_clock_day_start (clock, slot->start, 0));

  if (sets_up && apart)
    add_setup_row (table, plan, operation, setup);
  list->setup += sets_up ? slot->setup : 0;
  if (!runs)
    return;
  add_row (table, plan, operation, number, sets_up && !apart);
  list->n_operations++;
  list->work +=
      gantry_timeline_worked (timeline, slot->end) - gantry_timeline_worked (timeline, slot->start);
}

static List
fill_list (GantryTable *table, const GantryPrintout *printout, int machine)
{
  const GantryPlan *plan = printout->outcome->plan;
  List list = { machine, gantry_table_get_n_rows (table) };
  int number = 0;

  for (int i = plan->sequence_start[machine]; i < plan->sequence_start[machine + 1]; i++)
    if (plan->problem->operations[plan->sequence[i]].state != GANTRY_STATE_DONE)
      add_operation (table, printout, plan->sequence[i], ++number, &list);
  list.end_row = gantry_table_get_n_rows (table);
  return list;
}

static char *
word_totals (const GantryClock *clock, const List *list)
{
  int count = list->n_operations;
  g_autofree char *work = gantry_work_word (clock, list->work);
  g_autofree char *setup = gantry_work_word (clock, list->setup);

  if (count == 0)
    return list->setup > 0 ? g_strdup_printf (_ ("Setups: %s"), setup) : NULL;
  if (list->setup == 0)
    return g_strdup_printf (ngettext ("%d operation, work %s", "%d operations, work %s", count),
                            count, work);
  return g_strdup_printf (
      ngettext ("%d operation, work %s, setups %s", "%d operations, work %s, setups %s", count),
      count, work, setup);
}

static void
add_pages (GantryPrintout *printout, GantryTable *table, const List *list)
{
  const GantryProblem *problem = printout->outcome->plan->problem;
  const char *machine = problem->machines[list->machine].id;
  g_autofree char *subheading = g_strdup_printf (_ ("Dispatch list for %s"), printout->title);
  g_autofree char *totals = word_totals (problem->clock, list);
  /* A benchmark's machines are bare numbers, which make poor headings. */
  g_autofree char *heading = g_ascii_string_to_unsigned (machine, 10, 0, G_MAXINT, NULL, NULL)
                                 ? g_strdup_printf (_ ("Machine %s"), machine)
                                 : g_strdup (machine);
  GantryFlow flow = { printout,   gantry_printout_get_sheet (printout, FALSE),          heading,
                      subheading, _ (gantry_view_choices[GANTRY_PRINT_DISPATCH].label), totals };

  gantry_flow_begin (&flow, heading);
  if (list->first_row == list->end_row)
    gantry_flow_add_paragraph (&flow, _ ("Nothing is planned on this machine."), GANTRY_TEXT_BODY);
  else
    gantry_flow_add_table (&flow, table, list->first_row, list->end_row);
}

gboolean
gantry_printout_add_dispatch_lists (GantryPrintout *printout, GError **error)
{
  const GantryProblem *problem = printout->outcome->plan->problem;
  GantryAlign times =
      gantry_clock_is_dated (problem->clock) ? GANTRY_ALIGN_LEFT : GANTRY_ALIGN_RIGHT;
  const GantryTableColumn columns[] = {
    { "" },
    /* Translators: short for “number”: an operation's place in its machine's sequence. */
    { _ ("No."), GANTRY_ALIGN_RIGHT },
    { _ ("Job") },
    { _ ("Part and step") },
    /* Translators: short for “quantity”. */
    { _ ("Qty"), GANTRY_ALIGN_RIGHT },
    { _ ("Setup"), times },
    { _ ("Start"), times },
    { _ ("End"), times },
    { _ ("Due"), times },
    { _ ("Comes from") },
    { _ ("Goes to") },
  };
  GantryTable *table = gantry_table_new (printout, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) lists = g_array_new (FALSE, FALSE, sizeof (List));

  for (int machine = 0; machine < problem->n_machines; machine++)
    if (gantry_printout_shows_machine (printout, machine))
      {
        List list = fill_list (table, printout, machine);

        g_array_append_val (lists, list);
      }
  if (lists->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("There is no machine to make a list for."));

  for (guint i = 0; i < lists->len; i++)
    add_pages (printout, table, &g_array_index (lists, List, i));
  return TRUE;
}
