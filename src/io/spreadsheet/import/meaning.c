#include "config.h"

#include "io/spreadsheet/import/meaning.h"

#include <glib/gi18n.h>

const GantryTerm gantry_meaning_terms[GANTRY_N_MEANINGS] = {
  [GANTRY_MEANING_NONE] = { "unused", N_ ("Not used") },
  [GANTRY_MEANING_JOB] = { "job", N_ ("Job") },
  [GANTRY_MEANING_CUSTOMER] = { "customer", N_ ("Customer") },
  [GANTRY_MEANING_PRODUCT] = { "product", N_ ("Product") },
  [GANTRY_MEANING_ROUTING] = { "routing", N_ ("Routing") },
  [GANTRY_MEANING_QUANTITY] = { "quantity", N_ ("Quantity") },
  [GANTRY_MEANING_RELEASE] = { "release", N_ ("Release date") },
  [GANTRY_MEANING_DUE] = { "due", N_ ("Due date") },
  [GANTRY_MEANING_DUE_TIME] = { "due-time", N_ ("Due time of day") },
  [GANTRY_MEANING_WEIGHT] = { "weight", N_ ("Weight (higher is more urgent)") },
  [GANTRY_MEANING_RANK] = { "rank", N_ ("Rank (1 is most urgent)") },
  [GANTRY_MEANING_EARLINESS_WEIGHT] = { "earliness-weight", N_ ("Earliness weight") },
  [GANTRY_MEANING_FAMILY] = { "family", N_ ("Setup family") },
  [GANTRY_MEANING_AFTER] = { "after", N_ ("After jobs") },
  [GANTRY_MEANING_LINE] = { "line", N_ ("Line of the order") },
  [GANTRY_MEANING_STATUS] = { "status", N_ ("Status") },
  [GANTRY_MEANING_MADE] = { "made", N_ ("Quantity made") },
  [GANTRY_MEANING_LEFT] = { "left", N_ ("Quantity left") },
  [GANTRY_MEANING_ACTUAL_START] = { "actual-start", N_ ("Actual start") },
  [GANTRY_MEANING_ACTUAL_END] = { "actual-end", N_ ("Actual end") },
  [GANTRY_MEANING_SEQUENCE] = { "step", N_ ("Step number") },
  [GANTRY_MEANING_OPERATION] = { "operation", N_ ("Step name") },
  [GANTRY_MEANING_MACHINE] = { "machine", N_ ("Machine") },
  [GANTRY_MEANING_TIME] = { "time", N_ ("Time") },
  [GANTRY_MEANING_EACH] = { "each", N_ ("Time per piece") },
  [GANTRY_MEANING_SETUP] = { "setup", N_ ("Fixed setup time") },
  [GANTRY_MEANING_SPEED] = { "speed", N_ ("Speed") },
  [GANTRY_MEANING_LEAD] = { "lead", N_ ("Time outside") },
  [GANTRY_MEANING_WAIT] = { "wait", N_ ("Wait after") },
  [GANTRY_MEANING_TIME_UNIT] = { "time-unit", N_ ("Unit of time") },
  [GANTRY_MEANING_STEP_FAMILY] = { "step-family", N_ ("Family of the step") },
  [GANTRY_MEANING_BASE_QUANTITY] = { "base-quantity", N_ ("Base quantity") },
  [GANTRY_MEANING_ROUTE] = { "route", N_ ("Machines in turn") },
  [GANTRY_MEANING_CREW] = { "crew", N_ ("Crew") },
  [GANTRY_MEANING_CREW_SIZE] = { "crew-size", N_ ("Number of people") },
  [GANTRY_MEANING_TOOL] = { "tool", N_ ("Tool") },
  [GANTRY_MEANING_USAGE] = { "usage", N_ ("Material per piece") },
  [GANTRY_MEANING_MATERIAL] = { "material", N_ ("Material") },
  [GANTRY_MEANING_PER_CYCLE] = { "per-cycle", N_ ("Pieces per cycle") },
  [GANTRY_MEANING_TRANSFER] = { "transfer", N_ ("Transfer lot") },
  [GANTRY_MEANING_MAX_WAIT] = { "max-wait", N_ ("Longest wait") },
  [GANTRY_MEANING_UNBROKEN] = { "unbroken", N_ ("Unbroken") },
  [GANTRY_MEANING_SIZE] = { "size", N_ ("Room per piece") },
  [GANTRY_MEANING_GROUP] = { "group", N_ ("Group") },
  [GANTRY_MEANING_COUNT] = { "count", N_ ("Number of machines") },
  [GANTRY_MEANING_CALENDAR] = { "calendar", N_ ("Calendar") },
  [GANTRY_MEANING_SETUP_TABLE] = { "setup-table", N_ ("Setup table") },
  [GANTRY_MEANING_INITIAL] = { "initial", N_ ("Set up for") },
  [GANTRY_MEANING_EFFICIENCY] = { "efficiency", N_ ("Efficiency") },
  [GANTRY_MEANING_CAPACITY] = { "capacity", N_ ("Oven capacity") },
  [GANTRY_MEANING_STOCK] = { "stock", N_ ("Stock") },
  [GANTRY_MEANING_FROM] = { "from", N_ ("From") },
  [GANTRY_MEANING_TO] = { "to", N_ ("To") },
  [GANTRY_MEANING_DEFAULT] = { "default", N_ ("Default time") },
  [GANTRY_MEANING_DAYS] = { "days", N_ ("Days of the week") },
  [GANTRY_MEANING_STATE] = { "state", N_ ("State") },
  [GANTRY_MEANING_NOTE] = { "note", N_ ("Note") },
  [GANTRY_MEANING_REMAINING] = { "remaining", N_ ("Time remaining") },
  [GANTRY_MEANING_PROJECT] = { "project", N_ ("Project name") },
  [GANTRY_MEANING_NOW] = { "now", N_ ("Now") },
  [GANTRY_MEANING_TIMEZONE] = { "timezone", N_ ("Time zone") },
  [GANTRY_MEANING_GRID] = { "grid", N_ ("Part of the grid") },
};

const GantryTerm gantry_shape_terms[GANTRY_N_SHAPES] = {
  [GANTRY_SHAPE_NONE] = { "unused", N_ ("Not used") },
  [GANTRY_SHAPE_OPERATIONS] = { "operations", N_ ("Jobs with their operations") },
  [GANTRY_SHAPE_ROUTES] = { "routes", N_ ("Jobs with a machine and a time for each step") },
  [GANTRY_SHAPE_JOBS] = { "jobs", N_ ("Jobs") },
  [GANTRY_SHAPE_ROUTINGS] = { "routings", N_ ("Routings") },
  [GANTRY_SHAPE_MACHINES] = { "machines", N_ ("Machines") },
  [GANTRY_SHAPE_ALTERNATIVES] = { "alternatives", N_ ("Machines that can run each step") },
  [GANTRY_SHAPE_NEEDS] = { "needs", N_ ("Resources that each step needs together") },
  [GANTRY_SHAPE_GRID] = { "grid", N_ ("Times on each machine in turn") },
  [GANTRY_SHAPE_CHOICE_GRID] = { "choice-grid", N_ ("Times on any one machine") },
  [GANTRY_SHAPE_MACHINE_ORDER] = { "machine-order", N_ ("The machine of each step") },
  [GANTRY_SHAPE_VISIT_ORDER] = { "visit-order", N_ ("The step on each machine") },
  [GANTRY_SHAPE_RESOURCES] = { "resources", N_ ("Crews and tools") },
  [GANTRY_SHAPE_STOCK] = { "stock", N_ ("Stock of materials") },
  [GANTRY_SHAPE_BILL] = { "bill", N_ ("Bills of material") },
  [GANTRY_SHAPE_PURCHASES] = { "purchases", N_ ("Open purchases") },
  [GANTRY_SHAPE_SETUP_MATRIX] = { "setup-matrix", N_ ("Setups as a matrix") },
  [GANTRY_SHAPE_SETUP_LIST] = { "setup-list", N_ ("Setups as a list") },
  [GANTRY_SHAPE_SHIFTS] = { "shifts", N_ ("Shifts") },
  [GANTRY_SHAPE_EXCEPTIONS] = { "holidays", N_ ("Holidays and overtime") },
  [GANTRY_SHAPE_DOWNTIME] = { "downtime", N_ ("Downtime") },
  [GANTRY_SHAPE_PROGRESS] = { "progress", N_ ("Progress and pins") },
  [GANTRY_SHAPE_PROJECT] = { "project", N_ ("Project") },
  [GANTRY_SHAPE_DETAILS] = { "details", N_ ("Details, as Gantry exports them") },
};

#define FROM_TO GANTRY_MEANINGS_BETWEEN
#define OF_JOB FROM_TO (JOB, ACTUAL_END)
#define OF_STEP FROM_TO (SEQUENCE, SIZE)
#define OF_PERIOD (FROM_TO (FROM, TO) | GANTRY_MEANS (NOTE))
#define OF_GRID (OF_JOB | GANTRY_MEANS (MACHINE) | GANTRY_MEANS (GRID))
#define OF_ORDER (GANTRY_MEANS (JOB) | FROM_TO (PRODUCT, ROUTING) | GANTRY_MEANS (GRID))

GantryMeanings
gantry_shape_get_meanings (GantryShape shape)
{
  static const GantryMeanings meanings[GANTRY_N_SHAPES] = {
    [GANTRY_SHAPE_OPERATIONS] = OF_JOB | OF_STEP | GANTRY_MEANS (GROUP),
    [GANTRY_SHAPE_ROUTES] = OF_JOB | FROM_TO (MACHINE, TIME),
    [GANTRY_SHAPE_JOBS] = OF_JOB,
    [GANTRY_SHAPE_ROUTINGS] =
        FROM_TO (PRODUCT, ROUTING) | GANTRY_MEANS (FAMILY) | OF_STEP | GANTRY_MEANS (GROUP),
    [GANTRY_SHAPE_MACHINES] =
        GANTRY_MEANS (MACHINE) | GANTRY_MEANS (SPEED) | FROM_TO (GROUP, CAPACITY),
    [GANTRY_SHAPE_ALTERNATIVES] = FROM_TO (OPERATION, MACHINE),
    [GANTRY_SHAPE_NEEDS] = FROM_TO (OPERATION, MACHINE),
    [GANTRY_SHAPE_GRID] = OF_GRID,
    [GANTRY_SHAPE_CHOICE_GRID] = OF_GRID | FROM_TO (SEQUENCE, OPERATION),
    [GANTRY_SHAPE_MACHINE_ORDER] = OF_ORDER,
    [GANTRY_SHAPE_VISIT_ORDER] = OF_ORDER,
    [GANTRY_SHAPE_RESOURCES] = FROM_TO (CREW, TOOL) | FROM_TO (COUNT, CALENDAR),
    [GANTRY_SHAPE_STOCK] = GANTRY_MEANS (MATERIAL) | GANTRY_MEANS (STOCK) | GANTRY_MEANS (LEAD),
    [GANTRY_SHAPE_BILL] = FROM_TO (PRODUCT, ROUTING) | FROM_TO (SEQUENCE, OPERATION)
                          | GANTRY_MEANS (BASE_QUANTITY) | FROM_TO (USAGE, MATERIAL),
    [GANTRY_SHAPE_PURCHASES] = GANTRY_MEANS (MATERIAL) | GANTRY_MEANS (QUANTITY)
                               | GANTRY_MEANS (DUE) | FROM_TO (STATUS, LEFT) | GANTRY_MEANS (NOTE),
    [GANTRY_SHAPE_SETUP_MATRIX] = GANTRY_MEANS (FROM) | GANTRY_MEANS (TO) | GANTRY_MEANS (GRID),
    [GANTRY_SHAPE_SETUP_LIST] =
        FROM_TO (MACHINE, TIME) | GANTRY_MEANS (SETUP_TABLE) | FROM_TO (FROM, DEFAULT),
    [GANTRY_SHAPE_SHIFTS] =
        GANTRY_MEANS (MACHINE) | GANTRY_MEANS (CALENDAR) | FROM_TO (FROM, TO) | GANTRY_MEANS (DAYS),
    [GANTRY_SHAPE_EXCEPTIONS] = GANTRY_MEANS (CALENDAR) | GANTRY_MEANS (STATE) | OF_PERIOD,
    [GANTRY_SHAPE_DOWNTIME] = GANTRY_MEANS (MACHINE) | OF_PERIOD,
    [GANTRY_SHAPE_PROGRESS] = GANTRY_MEANS (JOB) | GANTRY_MEANS (SEQUENCE) | GANTRY_MEANS (MACHINE)
                              | FROM_TO (FROM, TO) | GANTRY_MEANS (STATE)
                              | GANTRY_MEANS (REMAINING),
    [GANTRY_SHAPE_PROJECT] = FROM_TO (PROJECT, TIMEZONE),
  };

  return meanings[shape] | GANTRY_MEANS (NONE);
}

gboolean
gantry_meaning_repeats (GantryMeaning meaning, GantryShape shape)
{
  if (meaning == GANTRY_MEANING_MACHINE || meaning == GANTRY_MEANING_TIME)
    return shape == GANTRY_SHAPE_ROUTES
           || (meaning == GANTRY_MEANING_MACHINE
               && (shape == GANTRY_SHAPE_OPERATIONS || shape == GANTRY_SHAPE_ROUTINGS));
  return meaning == GANTRY_MEANING_NONE || meaning == GANTRY_MEANING_GRID
         || meaning == GANTRY_MEANING_TIME_UNIT || meaning == GANTRY_MEANING_STATUS;
}

GantryValueType
gantry_meaning_get_type (GantryMeaning meaning, GantryShape shape)
{
  switch (meaning)
    {
    case GANTRY_MEANING_QUANTITY:
    case GANTRY_MEANING_WEIGHT:
    case GANTRY_MEANING_RANK:
    case GANTRY_MEANING_EARLINESS_WEIGHT:
    case GANTRY_MEANING_SPEED:
    case GANTRY_MEANING_COUNT:
    case GANTRY_MEANING_MADE:
    case GANTRY_MEANING_LEFT:
    case GANTRY_MEANING_BASE_QUANTITY:
    case GANTRY_MEANING_CREW_SIZE:
    case GANTRY_MEANING_USAGE:
    case GANTRY_MEANING_PER_CYCLE:
    case GANTRY_MEANING_TRANSFER:
    case GANTRY_MEANING_SIZE:
    case GANTRY_MEANING_EFFICIENCY:
    case GANTRY_MEANING_CAPACITY:
    case GANTRY_MEANING_STOCK:
      return GANTRY_VALUE_NUMBER;
    case GANTRY_MEANING_TIME:
    case GANTRY_MEANING_EACH:
    case GANTRY_MEANING_SETUP:
    case GANTRY_MEANING_LEAD:
    case GANTRY_MEANING_WAIT:
    case GANTRY_MEANING_MAX_WAIT:
    case GANTRY_MEANING_DEFAULT:
    case GANTRY_MEANING_REMAINING:
      return GANTRY_VALUE_DURATION;
    case GANTRY_MEANING_RELEASE:
    case GANTRY_MEANING_DUE:
    case GANTRY_MEANING_NOW:
    case GANTRY_MEANING_ACTUAL_START:
    case GANTRY_MEANING_ACTUAL_END:
      return GANTRY_VALUE_MOMENT;
    case GANTRY_MEANING_FROM:
    case GANTRY_MEANING_TO:
      return shape >= GANTRY_SHAPE_EXCEPTIONS ? GANTRY_VALUE_MOMENT : GANTRY_VALUE_TEXT;
    case GANTRY_MEANING_GRID:
      return shape == GANTRY_SHAPE_MACHINE_ORDER || shape == GANTRY_SHAPE_VISIT_ORDER
                 ? GANTRY_VALUE_TEXT
                 : GANTRY_VALUE_DURATION;
    default:
      return GANTRY_VALUE_TEXT;
    }
}

gboolean
gantry_meaning_has_unit (GantryMeaning meaning, GantryShape shape)
{
  return meaning == GANTRY_MEANING_SPEED
         || gantry_meaning_get_type (meaning, shape) >= GANTRY_VALUE_DURATION;
}
