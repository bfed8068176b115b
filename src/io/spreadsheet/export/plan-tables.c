#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/export/sheet-writer.h"

typedef struct
{
  GantryWorkbook *workbook;
  const GantryPlan *plan;
  const GantryProblem *problem;
} Export;

/* Lengths of time have no unit in an undated project. */
static GantrySheetWriter
begin_sheet (const Export *export, const char *name, const char *headers)
{
  g_autoptr (GString) line = g_string_new (headers);

  if (!gantry_clock_is_dated (export->problem->clock))
    g_string_replace (line, " (min)", "", 0);
  return gantry_write_sheet (export->workbook, name, line->str);
}

static void
write_due (GantrySheetWriter *writer, const Export *export, const GantryProblemJob *job)
{
  const GantryClock *clock = export->problem->clock;

  if (job->due == GANTRY_NO_DUE)
    gantry_write_gap (writer, 1);
  else if (gantry_clock_is_dated (clock) && gantry_clock_day_start (clock, job->due, 0) == job->due)
    {
      /* The planner knows the end of a day by that day's date. */
      GantryMoment day =
          gantry_clock_to_moment (clock, gantry_clock_day_start (clock, job->due, -1));

      day.minutes -=
          (day.minutes % GANTRY_MINUTES_PER_DAY + GANTRY_MINUTES_PER_DAY) % GANTRY_MINUTES_PER_DAY;
      gantry_write_moment (writer,
                           (GantryMoment){ .kind = GANTRY_MOMENT_DATE, .minutes = day.minutes });
    }
  else
    gantry_write_time (writer, export->problem->clock, job->due);
}

static const char *
get_status (const GantryOperation *operation)
{
  if (operation->state != GANTRY_STATE_OPEN)
    return operation->state == GANTRY_STATE_DONE ? "done" : "running";
  return operation->pinned ? "pinned" : "planned";
}

static void
write_step (GantrySheetWriter *writer, const Export *export, int index)
{
  const GantryOperation *operation = &export->problem->operations[index];

  gantry_write_text (writer, export->problem->jobs[operation->job].id);
  gantry_write_count (writer, operation->step + 1);
  gantry_write_text (writer, operation->name);
}

#define SLOT_HEADERS "Start,End,Setup (min),Work (min),Quantity,Family,Customer,Due,Status"

static void
write_slot (GantrySheetWriter *writer, const Export *export, int index)
{
  const GantryOperation *operation = &export->problem->operations[index];
  const GantryProblemJob *job = &export->problem->jobs[operation->job];
  GantrySlot slot = export->plan->slots[index];

  gantry_write_time (writer, export->problem->clock, slot.start);
  gantry_write_time (writer, export->problem->clock, slot.end);
  gantry_write_count (writer, slot.setup);
  if (operation->state == GANTRY_STATE_OPEN && slot.machine != GANTRY_NO_MACHINE)
    gantry_write_count (writer, gantry_operation_work_on (operation, slot.machine));
  else
    gantry_write_gap (writer, 1);
  gantry_write_decimal (writer, job->quantity);
  gantry_write_text (writer,
                     operation->family >= 0 ? export->problem->families[operation->family] : NULL);
  gantry_write_text (writer, job->customer);
  write_due (writer, export, job);
  gantry_write_text (writer, get_status (operation));
}

static void
add_operations (const Export *export)
{
  GantrySheetWriter writer =
      begin_sheet (export, "Plan", "Job,Step,Operation,Machine," SLOT_HEADERS);

  for (int i = 0; i < export->problem->n_operations; i++)
    {
      int machine = export->plan->slots[i].machine;

      gantry_write_row (&writer);
      write_step (&writer, export, i);
      gantry_write_text (
          &writer, machine != GANTRY_NO_MACHINE ? export->problem->machines[machine].id : NULL);
      write_slot (&writer, export, i);
    }
}

static void
add_jobs (const Export *export)
{
  GantrySheetWriter writer = begin_sheet (
      export, "Jobs",
      "Job,Customer,Routing,Quantity,Weight,Start,Finish,Due,Lateness (min),Late (min),Status");

  for (int i = 0; i < export->problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &export->problem->jobs[i];
      GantryMinutes lateness = gantry_plan_lateness (export->plan, i);

      gantry_write_row (&writer);
      gantry_write_text (&writer, job->id);
      gantry_write_text (&writer, job->customer);
      gantry_write_text (&writer, job->routing);
      gantry_write_decimal (&writer, job->quantity);
      gantry_write_decimal (&writer, job->weight * (GANTRY_DECIMAL_ONE / GANTRY_WEIGHT_ONE));
      gantry_write_time (&writer, export->problem->clock,
                         job->first < job->end ? export->plan->slots[job->first].start
                                               : export->plan->completions[i]);
      gantry_write_time (&writer, export->problem->clock, export->plan->completions[i]);
      write_due (&writer, export, job);
      if (job->due == GANTRY_NO_DUE)
        continue;
      gantry_write_count (&writer, lateness);
      gantry_write_count (&writer, MAX (lateness, 0));
      gantry_write_text (&writer, lateness > 0 ? "late" : "on time");
    }
}

#define DISPATCH_HEADERS "Machine,Position,Job,Step,Operation," SLOT_HEADERS

static void
write_machine_list (GantrySheetWriter *writer, const Export *export, int machine)
{
  const GantryPlan *plan = export->plan;
  int position = 0;

  for (int i = plan->sequence_start[machine]; i < plan->sequence_start[machine + 1]; i++)
    if (export->problem->operations[plan->sequence[i]].state != GANTRY_STATE_DONE)
      {
        gantry_write_row (writer);
        gantry_write_text (writer, export->problem->machines[machine].id);
        gantry_write_count (writer, ++position);
        write_step (writer, export, plan->sequence[i]);
        write_slot (writer, export, plan->sequence[i]);
      }
}

static void
add_dispatch (const Export *export)
{
  GantrySheetWriter writer = begin_sheet (export, "Dispatch", DISPATCH_HEADERS);

  for (int machine = 0; machine < export->problem->n_machines; machine++)
    write_machine_list (&writer, export, machine);
}

static void
add_machines (const Export *export)
{
  for (int machine = 0; machine < export->problem->n_machines; machine++)
    {
      GantrySheetWriter writer =
          begin_sheet (export, export->problem->machines[machine].id, DISPATCH_HEADERS);

      write_machine_list (&writer, export, machine);
    }
}

GantryWorkbook *
gantry_workbook_from_plan (const GantryPlan *plan, GantryPlanLists lists)
{
  Export export = { gantry_workbook_new (""), plan, plan->problem };

  if (lists & GANTRY_LIST_OPERATIONS)
    add_operations (&export);
  if (lists & GANTRY_LIST_JOBS)
    add_jobs (&export);
  if (lists & GANTRY_LIST_MACHINES)
    add_machines (&export);
  /* A workbook needs a sheet, even in a shop without machines. */
  if ((lists & GANTRY_LIST_DISPATCH) || export.workbook->sheets->len == 0)
    add_dispatch (&export);
  return export.workbook;
}
