#include "config.h"

#include <glib/gi18n.h>

#include "model/wording.h"
#include "planner/doubts/private.h"

/* Rounding is worth a word when it adds this share to the work of a step's jobs, and a minute. */
#define ROUNDING_SHARE 0.2

#define PLACE(kind, row, field, key)                                                               \
  {                                                                                                \
    GANTRY_ROW_##kind, row, GANTRY_FIELD_##field, -1, -1, NULL, key                                \
  }

void
gantry_doubts_add (GArray *doubts, const GantryProject *project, GantryDoubt doubt,
                   const char *format, ...)
{
  g_autoptr (GArray) faults = gantry_faults_new ();
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *sentence = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  gantry_faults_add (faults, project, doubt.place, "%s", sentence);
  doubt.place.message = g_steal_pointer (&g_array_index (faults, GantryFault, 0).message);
  g_array_append_val (doubts, doubt);
}

static void
doubt_unused (GArray *doubts, const GantryProject *project)
{
  g_autoptr (GHashTable) tables = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) calendars = g_hash_table_new (NULL, NULL);
  int n_machines = gantry_project_count (project, GANTRY_ROW_MACHINE);

  for (int m = 0; m < n_machines; m++)
    {
      const GantryMachine *machine = gantry_project_machine (project, m);

      g_hash_table_add (calendars, (gpointer) machine->calendar);
      g_hash_table_add (tables, (gpointer) machine->setups);
      for (guint i = 0; i < machine->changeovers->len; i++)
        g_hash_table_add (
            tables, (gpointer) g_array_index (machine->changeovers, GantryChangeover, i).table);
    }

  gboolean calendar_lacks = g_hash_table_contains (calendars, NULL),
           table_lacks = g_hash_table_contains (tables, NULL);

  for (int r = 0; r < gantry_project_count (project, GANTRY_ROW_RESOURCE); r++)
    for (guint i = 0; i < gantry_project_resource (project, r)->staff->len; i++)
      g_hash_table_add (calendars, (gpointer) g_array_index (
                                       gantry_project_resource (project, r)->staff, GantryStaff, i)
                                       .calendar);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    if (!g_hash_table_contains (tables, gantry_project_setup_table (project, i)->row.id))
      gantry_doubts_add (
          doubts, project,
          (GantryDoubt){ GANTRY_DOUBT_UNUSED_TABLE, PLACE (SETUP_TABLE, i, ID, NULL),
                         table_lacks ? g_strdup (_ ("Use on Machines Without One")) : NULL },
          _ ("No machine uses it, so its setups are not planned."));
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_CALENDAR); i++)
    if (!g_hash_table_contains (calendars, gantry_project_calendar (project, i)->row.id))
      gantry_doubts_add (
          doubts, project,
          (GantryDoubt){ GANTRY_DOUBT_UNUSED_CALENDAR, PLACE (CALENDAR, i, ID, NULL),
                         calendar_lacks ? g_strdup (_ ("Use on Machines Without One")) : NULL },
          _ ("No machine or crew uses it, so its hours have no effect."));
}

/* For each machine, whether some step runs there with no crew to limit its hours. */
static gboolean *
find_unattended (const GantryProject *project)
{
  g_autoptr (GHashTable) machines = gantry_project_new_index (project, GANTRY_ROW_MACHINE);
  gboolean *unattended = g_new0 (gboolean, gantry_project_count (project, GANTRY_ROW_MACHINE) + 1);

  for (int r = 0; r < gantry_project_count (project, GANTRY_ROW_ROUTING); r++)
    for (guint k = 0; k < gantry_project_routing (project, r)->steps->len; k++)
      {
        const GantryStep *step =
            &g_array_index (gantry_project_routing (project, r)->steps, GantryStep, k);

        for (guint i = 0; step->needs->len == 0 && i < step->on->len; i++)
          unattended[gantry_index_find (
              machines, g_array_index (step->on, GantryAlternative, i).machine)] = TRUE;
      }
  return unattended;
}

static gboolean
closes_whole_days (const GantryCalendar *calendar)
{
  for (guint i = 0; i < calendar->closed->len; i++)
    if (g_array_index (calendar->closed, GantryPeriod, i).from.kind == GANTRY_MOMENT_DATE
        && g_array_index (calendar->closed, GantryPeriod, i).to.kind == GANTRY_MOMENT_DATE)
      return TRUE;
  return FALSE;
}

/* Ovens often do run through the night. A calendar of 24 hours says that another machine does too.
 */
static void
doubt_hours (GArray *doubts, const GantryProject *project)
{
  g_autofree gboolean *unattended = find_unattended (project);
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);
  int n_machines = gantry_project_count (project, GANTRY_ROW_MACHINE), most = 0;
  const char *usual = NULL;

  for (int m = 0; m < n_machines; m++)
    {
      const char *calendar = gantry_project_machine (project, m)->calendar;
      int count = GPOINTER_TO_INT (g_hash_table_lookup (counts, calendar)) + 1;

      g_hash_table_insert (counts, (gpointer) calendar, GINT_TO_POINTER (count));
      if (calendar != NULL && count > most)
        {
          most = count;
          usual = calendar;
        }
    }
  for (int m = 0; usual != NULL && m < n_machines; m++)
    {
      const GantryMachine *machine = gantry_project_machine (project, m);

      if (machine->calendar == NULL && machine->capacity == 0 && machine->needs->len == 0
          && unattended[m])
        gantry_doubts_add (
            doubts, project,
            (GantryDoubt){ GANTRY_DOUBT_NO_CALENDAR, PLACE (MACHINE, m, CALENDAR, NULL),
                           g_strdup_printf (_ ("Use “%s”"), usual), usual },
            _ ("It has no calendar, so it works round the clock while others do not. "
               "If that is right, give it a calendar of 24 hours."));
    }

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_CALENDAR); i++)
    if (!gantry_project_calendar (project, i)->whole_shifts
        && gantry_calendar_closes_nights (gantry_project_calendar (project, i))
        && closes_whole_days (gantry_project_calendar (project, i)))
      gantry_doubts_add (
          doubts, project,
          (GantryDoubt){ GANTRY_DOUBT_CUT_NIGHTS, PLACE (CALENDAR, i, VALUE, "closing"),
                         g_strdup (_ ("Close Whole Shifts")) },
          _ ("Its holidays run from midnight to midnight, and so cut night shifts in two."));
}

static void
doubt_dates (GArray *doubts, const GantryProject *project, GantryObjective objective)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  gboolean earliness = FALSE;

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      GantryMinutes release = gantry_clock_to_minutes (clock, job->release, GANTRY_DAY_START);

      earliness |= job->earliness_weight > 0;
      if (job->due.kind == GANTRY_MOMENT_NONE
          || release <= MAX (gantry_clock_to_minutes (clock, job->due, GANTRY_DAY_END), 0))
        continue;

      g_autofree char *from = gantry_moment_word (job->release, clock),
                      *to = gantry_moment_word (job->due, clock);

      gantry_doubts_add (doubts, project,
                         (GantryDoubt){ GANTRY_DOUBT_LATE_RELEASE, PLACE (JOB, j, RELEASE, NULL),
                                        g_strdup (_ ("Swap the Dates")) },
                         _ ("It is released on %s, after it is due on %s."), from, to);
    }
  if (objective == GANTRY_OBJECTIVE_EARLY_TARDY && !earliness)
    gantry_doubts_add (
        doubts, project,
        (GantryDoubt){ GANTRY_DOUBT_NO_EARLINESS, PLACE (JOB, -1, VALUE, "earliness-weight"),
                       g_strdup (_ ("Start as Late as Is Safe")) },
        _ ("No job has an earliness weight, so this aim holds nothing back. Set some, or "
           "have jobs start as late as is safe."));
}

static void
doubt_rounding (GArray *doubts, const GantryProject *project)
{
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  int n_routings = gantry_project_count (project, GANTRY_ROW_ROUTING);
  g_autofree double *exact = g_new0 (double, 2 * n_routings + 1);
  double *rounded = exact + n_routings;

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      int r = gantry_index_find (routings, job->routing);
      const GArray *steps = gantry_project_routing (project, r)->steps;

      for (guint k = 0; k < steps->len; k++)
        {
          const GArray *all = g_array_index (steps, GantryStep, k).on;
          const GantryAlternative *on = (const GantryAlternative *) all->data;

          if (all->len == 0 || on->per > 0)
            continue;
          exact[r] += (double) gantry_decimal_scale (on->fixed, on->each, job->quantity)
                      / GANTRY_DECIMAL_ONE;
          rounded[r] += (double) gantry_decimal_ceil_work (on->fixed, on->each, job->quantity);
        }
    }

  /* Each job may have a routing of its own, so the short ones count together. */
  double all_exact = 0, all_rounded = 0;
  int first = -1;

  for (int r = n_routings; r-- > 0;)
    if (rounded[r] > exact[r] * (1 + ROUNDING_SHARE))
      {
        all_exact += exact[r];
        all_rounded += rounded[r];
        first = r;
      }
  if (all_rounded - all_exact >= 1)
    gantry_doubts_add (
        doubts, project, (GantryDoubt){ GANTRY_DOUBT_ROUNDING, PLACE (ROUTING, first, ID, NULL) },
        _ ("Each operation is rounded up to whole minutes, which turns %.1f min of very "
           "short work into %.0f min. Plan such jobs together as one."),
        all_exact, all_rounded);
}

static void
clear_doubt (gpointer data)
{
  GantryDoubt *doubt = data;

  g_free (doubt->place.message);
  g_free (doubt->fix);
}

GArray *
gantry_project_find_doubts (const GantryProject *project, GantryObjective objective)
{
  GArray *doubts = g_array_new (FALSE, FALSE, sizeof (GantryDoubt));

  g_array_set_clear_func (doubts, clear_doubt);
  doubt_unused (doubts, project);
  doubt_hours (doubts, project);
  gantry_doubt_families (doubts, project);
  doubt_dates (doubts, project, objective);
  doubt_rounding (doubts, project);
  return doubts;
}

static void
assign (GantryProject *project, GantryRowKind kind, int row)
{
  for (int m = 0; m < gantry_project_count (project, GANTRY_ROW_MACHINE); m++)
    {
      GantryMachine *machine = gantry_project_edit (project, GANTRY_ROW_MACHINE, m);
      const char **reference = kind == GANTRY_ROW_CALENDAR ? &machine->calendar : &machine->setups;

      if (*reference == NULL)
        *reference = gantry_project_row (project, kind, row)->id;
    }
}

static void
swap_dates (GantryJob *job)
{
  GantryMoment release = job->release;

  job->release = job->due;
  job->due = release;
}

void
gantry_project_fix_doubt (GantryProject *project, const GantryDoubt *doubt)
{
  gpointer row = doubt->place.row >= 0
                     ? gantry_project_edit (project, doubt->place.kind, doubt->place.row)
                     : NULL;

  if (row == NULL)
    project->settings.hold_back = 0;
  else if (doubt->kind == GANTRY_DOUBT_FAMILY)
    gantry_fix_family (project, doubt);
  else if (doubt->kind == GANTRY_DOUBT_NO_CALENDAR)
    ((GantryMachine *) row)->calendar = doubt->value;
  else if (doubt->kind == GANTRY_DOUBT_CUT_NIGHTS)
    ((GantryCalendar *) row)->whole_shifts = TRUE;
  else if (doubt->kind == GANTRY_DOUBT_LATE_RELEASE)
    swap_dates (row);
  else if (doubt->kind != GANTRY_DOUBT_ROUNDING)
    assign (project, doubt->place.kind, doubt->place.row);
}
