/* The fields of every record. A new one needs its member in rows.h, its line here, and its entry in
 * docs/file-format.md and data/schemas/gantry.xsd, which a test holds to these tables. */

#include "config.h"

#include "model/project/fields.h"

#include <glib/gi18n.h>

#include "model/limits.h"
#include "model/project/project.h"

/* A field begins with its key, its title and its member in the structure that RECORD names. */
#define FIELD(type, key, title, member) key, title, GANTRY_SPEC_##type, offsetof (RECORD, member)
#define ANY_DECIMAL .most = GANTRY_DECIMAL (GANTRY_MAX_NUMBER)

#define NAME(...) FIELD (NAME, __VA_ARGS__)
#define TEXT(...) FIELD (TEXT, __VA_ARGS__)
#define MOMENT(...) FIELD (MOMENT, __VA_ARGS__)
#define BOOLEAN(...) FIELD (BOOLEAN, __VA_ARGS__), .most = 1
#define NUMBER(...) FIELD (NUMBER, __VA_ARGS__), ANY_DECIMAL
#define WEIGHT(...) FIELD (WEIGHT, __VA_ARGS__), ANY_DECIMAL
#define DURATION(...) FIELD (DURATION, __VA_ARGS__), ANY_DECIMAL
#define MINUTES(...) FIELD (MINUTES, __VA_ARGS__), .most = GANTRY_MAX_NUMBER
#define COUNT(...) FIELD (NUMBER, __VA_ARGS__), .most = GANTRY_DECIMAL (GANTRY_MAX_COUNT)
#define CHOICE(key, title, member, list)                                                           \
  FIELD (CHOICE, key, title, member), .choices = (list), .most = G_N_ELEMENTS (list) - 2
#define LIST(key, title, member, spec) FIELD (LIST, key, title, member), .items = &(spec)
#define REFERENCE(key, title, member, kind, more)                                                  \
  NAME (key, title, member), .target = GANTRY_ROW_##kind, .flags = GANTRY_SPEC_REFERENCE | (more)

#define ID(title) TEXT ("id", title, row.id), .flags = REQUIRED_KEY
#define STEP FIELD (STEP, "step", N_ ("Step"), step), .most = GANTRY_MAX_NUMBER - 1
#define SPREAD                                                                                     \
  FIELD (NUMBER, "spread", N_ ("Spread"), spread), V2,                                             \
      .help = N_ ("How much times vary: 0.3 is three tenths of their length"),                     \
      .most = GANTRY_DECIMAL (GANTRY_MAX_SPREAD)

#define REQUIRED_KEY (GANTRY_SPEC_REQUIRED | GANTRY_SPEC_KEY)
#define ONE GANTRY_DECIMAL_ONE
#define V2 .version = 2

#define DEFINE_SPEC(name, key, title, ...)                                                         \
  static const GantryRecordSpec name##_spec = { key, title, sizeof (RECORD), name##_fields,        \
                                                __VA_ARGS__ }

/* For the lists whose items are bare names. */
typedef struct
{
  const char *name;
} Name;

static void clear_step (gpointer step);
static void clear_source (gpointer source);

static gboolean
closing_matters (gconstpointer calendar)
{
  return gantry_calendar_closes_nights (calendar);
}

/* clang-format off */

/* Calendars */

#define RECORD GantryShift
static const GantryFieldSpec shift_fields[] = {
  { FIELD (DAYS, "days", N_ ("Days"), days), .flags = GANTRY_SPEC_REQUIRED, .most = 0x7F },
  { FIELD (TIME_OF_DAY, "from", N_ ("From"), from), .flags = REQUIRED_KEY,
    .most = GANTRY_MINUTES_PER_DAY },
  { FIELD (TIME_OF_DAY, "to", N_ ("To"), to), .flags = GANTRY_SPEC_REQUIRED,
    .most = GANTRY_MINUTES_PER_DAY },
  { NULL },
};
DEFINE_SPEC (shift, "shift", N_ ("Shift"));
#undef RECORD

#define RECORD GantryPeriod
static const GantryFieldSpec period_fields[] = {
  { MOMENT ("from", N_ ("From"), from), .flags = GANTRY_SPEC_KEY },
  { MOMENT ("to", N_ ("To"), to), .flags = GANTRY_SPEC_DAY_END },
  { NAME ("note", N_ ("Note"), note) },
  { NULL },
};
DEFINE_SPEC (period, "period", N_ ("Period"));
#undef RECORD

static const GantrySpecChoice closings[] = {
  { "hours", N_ ("From midnight to midnight") }, { "whole-shifts", N_ ("Whole shifts") }, { NULL },
};

#define RECORD GantryCalendar
static const GantryFieldSpec calendar_fields[] = {
  { ID (N_ ("Calendar")) },
  { CHOICE ("closing", N_ ("Closing"), whole_shifts, closings),
    .help = N_ ("Whether a holiday takes out the night shift that begins on it, whole"), V2, .matters = closing_matters },
  { LIST ("shift", N_ ("Shifts"), shifts, shift_spec) },
  { LIST ("closed", N_ ("Holidays"), closed, period_spec) },
  { LIST ("open", N_ ("Overtime"), open, period_spec) },
  { NULL },
};
DEFINE_SPEC (calendar, "calendar", N_ ("Calendar"), GANTRY_MAX_MACHINES, "calendars");
#undef RECORD

/* Crews and tools */

#define RECORD GantryStaff
static const GantryFieldSpec staff_fields[] = {
  { COUNT ("count", N_ ("Count"), count), .preset = ONE },
  { REFERENCE ("calendar", N_ ("Calendar"), calendar, CALENDAR, GANTRY_SPEC_KEY) },
  { NULL },
};
DEFINE_SPEC (staff, "staff", N_ ("Staff"));
#undef RECORD

#define RECORD GantryAway
static const GantryFieldSpec away_fields[] = {
  { COUNT ("count", N_ ("Count"), count), .preset = ONE },
  { MOMENT ("from", N_ ("From"), period.from), .flags = GANTRY_SPEC_KEY },
  { MOMENT ("to", N_ ("To"), period.to), .flags = GANTRY_SPEC_DAY_END },
  { NAME ("note", N_ ("Note"), period.note) },
  { NULL },
};
DEFINE_SPEC (away, "away", N_ ("Away"));
#undef RECORD

static const GantrySpecChoice resource_kinds[] = {
  { "crew", N_ ("Crew") }, { "tool", N_ ("Tool") }, { NULL },
};

#define RECORD GantryResource
static const GantryFieldSpec resource_fields[] = {
  { ID (N_ ("Crew or Tool")) },
  { CHOICE ("kind", N_ ("Kind"), is_tool, resource_kinds),
    .help = N_ ("A crew works by its calendars. A tool is held from the setup to the end of the run."), .flags = GANTRY_SPEC_VARIANT },
  { COUNT ("count", N_ ("Count"), count), .preset = ONE, .only = "tool" },
  { LIST ("staff", N_ ("Staff"), staff, staff_spec), .most = GANTRY_MAX_STAFF, .only = "crew" },
  { LIST ("away", N_ ("Away"), away, away_spec) },
  { NULL },
};
DEFINE_SPEC (resource, "resource", N_ ("Crew or Tool"), GANTRY_MAX_RESOURCES, "resources", V2);
#undef RECORD

static const GantrySpecChoice phases[] = {
  { "run", N_ ("For the run") }, { "setup", N_ ("For the setup") }, { "both", N_ ("For both") },
  { NULL },
};

#define RECORD GantryNeed
static const GantryFieldSpec need_fields[] = {
  { REFERENCE ("resource", N_ ("Crew or Tool"), resource, RESOURCE, REQUIRED_KEY) },
  { COUNT ("amount", N_ ("Amount"), amount),
    .help = N_ ("0.5 is one person who minds two machines"), .preset = ONE },
  { CHOICE ("for", N_ ("Needed"), phase, phases) },
  { NULL },
};
DEFINE_SPEC (need, "needs", N_ ("Need"));
#undef RECORD

/* Materials */

#define RECORD GantryDelivery
static const GantryFieldSpec delivery_fields[] = {
  { MOMENT ("at", N_ ("Arrives"), at) },
  { NUMBER ("quantity", N_ ("Quantity"), quantity), .flags = GANTRY_SPEC_REQUIRED },
  { NAME ("note", N_ ("Note"), note), .flags = GANTRY_SPEC_KEY },
  { NULL },
};
DEFINE_SPEC (delivery, "delivery", N_ ("Delivery"));
#undef RECORD

#define RECORD GantryMaterial
static const GantryFieldSpec material_fields[] = {
  { ID (N_ ("Material")) },
  { NUMBER ("stock", N_ ("Stock"), stock) },
  { MINUTES ("lead", N_ ("Lead Time"), lead), .preset = GANTRY_NOT_GIVEN,
    .help = N_ ("How long a purchase takes. Empty means that it cannot be bought.") },
  { LIST ("delivery", N_ ("Deliveries"), deliveries, delivery_spec) },
  { NULL },
};
DEFINE_SPEC (material, "material", N_ ("Material"), GANTRY_MAX_MATERIALS, "materials", V2);
#undef RECORD

#define RECORD GantryTake
static const GantryFieldSpec job_take_fields[] = {
  { STEP, .flags = GANTRY_SPEC_KEY },
  { REFERENCE ("material", N_ ("Material"), material, MATERIAL, REQUIRED_KEY) },
  { NUMBER ("fixed", N_ ("Per Job"), fixed) },
  { NUMBER ("each", N_ ("Per Piece"), each) },
  { NULL },
};
DEFINE_SPEC (job_take, "takes", N_ ("Material"), GANTRY_MAX_TAKES);

/* A step's are a job's without the step. */
static const GantryRecordSpec take_spec = {
  "takes", N_ ("Material"), sizeof (RECORD), job_take_fields + 1, GANTRY_MAX_TAKES,
};
#undef RECORD

/* Setup tables */

#define RECORD GantryChange
static const GantryFieldSpec change_fields[] = {
  { NAME ("from", N_ ("From"), from), .flags = REQUIRED_KEY | GANTRY_SPEC_FAMILY },
  { NAME ("to", N_ ("To"), to), .flags = REQUIRED_KEY | GANTRY_SPEC_FAMILY },
  { MINUTES ("time", N_ ("Time"), time), .flags = GANTRY_SPEC_REQUIRED },
  { NULL },
};
DEFINE_SPEC (change, "change", N_ ("Changeover"));
#undef RECORD

#define RECORD GantrySetupTable
static const GantryFieldSpec table_fields[] = {
  { ID (N_ ("Setup Table")) },
  { NAME ("by", N_ ("Goes By"), by),
    .help = N_ ("A trait such as “colour”. Empty means the family."), V2 },
  { MINUTES ("default", N_ ("Default"), default_time) },
  { LIST ("change", N_ ("Changeovers"), changes, change_spec) },
  { NULL },
};
DEFINE_SPEC (table, "table", N_ ("Setup Table"), GANTRY_MAX_MACHINES, "setups");
#undef RECORD

#define RECORD GantryTrait
static const GantryFieldSpec trait_fields[] = {
  { NAME ("name", N_ ("Trait"), name), .flags = REQUIRED_KEY },
  { NAME ("value", N_ ("Value"), value), .flags = GANTRY_SPEC_REQUIRED },
  { NULL },
};
DEFINE_SPEC (trait, "trait", N_ ("Trait"));
#undef RECORD

/* Machines */

#define RECORD GantryChangeover
static const GantryFieldSpec changeover_fields[] = {
  { REFERENCE ("table", N_ ("Setup Table"), table, SETUP_TABLE, REQUIRED_KEY) },
  { TEXT ("initial", N_ ("Set Up For"), initial), .flags = GANTRY_SPEC_FAMILY },
  { NULL },
};
DEFINE_SPEC (changeover, "changeover", N_ ("Setup Table"));
#undef RECORD

static const GantrySpecChoice combinations[] = {
  { "sum", N_ ("Add up") }, { "longest", N_ ("The longest counts") }, { NULL },
};

#define RECORD GantryMachine
static const GantryFieldSpec machine_fields[] = {
  { ID (N_ ("Machine")) },
  { NAME ("group", N_ ("Group"), group) },
  { REFERENCE ("calendar", N_ ("Calendar"), calendar, CALENDAR, 0) },
  { REFERENCE ("setups", N_ ("Setup Table"), setups, SETUP_TABLE, 0) },
  { TEXT ("initial", N_ ("Set Up For"), initial), .flags = GANTRY_SPEC_FAMILY },
  { CHOICE ("combine", N_ ("Several Setups"), combine, combinations),
    .help = N_ ("How the times of its setup tables make one setup"), V2 },
  { FIELD (NUMBER, "efficiency", N_ ("Efficiency"), efficiency),
    .help = N_ ("0.9 means that work takes a ninth longer than the routing says"), V2, .preset = ONE,
    .least = ONE / GANTRY_MAX_EFFICIENCY, .most = GANTRY_DECIMAL (GANTRY_MAX_EFFICIENCY) },
  { NUMBER ("capacity", N_ ("Oven Capacity"), capacity),
    .help = N_ ("With a capacity, jobs of one family can share a load"), V2, .least = 1 },
  { SPREAD, .preset = GANTRY_NOT_GIVEN },
  { LIST ("down", N_ ("Downtime"), down, period_spec) },
  { LIST ("changeover", N_ ("Further Setup Tables"), changeovers, changeover_spec), V2,
    .most = GANTRY_MAX_CHANGEOVERS },
  { LIST ("needs", N_ ("Needs"), needs, need_spec), V2, .most = GANTRY_MAX_NEEDS },
  { NULL },
};
DEFINE_SPEC (machine, "machine", N_ ("Machine"), GANTRY_MAX_MACHINES, "machines");
#undef RECORD

/* Routings */

#define RECORD GantryAlternative
static const GantryFieldSpec on_fields[] = {
  { REFERENCE ("machine", N_ ("Machine"), machine, MACHINE, GANTRY_SPEC_KEY) },
  { MINUTES ("setup", N_ ("Setup"), setup),
    .help = N_ ("Done before every job, on top of the machine’s setup tables"), V2 },
  { DURATION ("fixed", N_ ("Fixed Time"), fixed) },
  { DURATION ("each", N_ ("Time per Piece"), each) },
  { NUMBER ("per", N_ ("Pieces per Cycle"), per),
    .help = N_ ("The time per piece then counts once for each cycle"), V2, .least = 1 },
  { NULL },
};
DEFINE_SPEC (on, "on", N_ ("Machine"), GANTRY_MAX_OPTIONS);
#undef RECORD

#define RECORD GantryStep
static const GantryFieldSpec step_fields[] = {
  { NAME ("name", N_ ("Name"), name), .flags = GANTRY_SPEC_KEY },
  { TEXT ("family", N_ ("Family"), family), .flags = GANTRY_SPEC_FAMILY },
  { MINUTES ("lead", N_ ("Lead Time"), lead) },
  { DURATION ("each", N_ ("Time per Piece by Hand"), each), V2 },
  { MINUTES ("wait", N_ ("Wait"), wait) },
  { MINUTES ("max-wait", N_ ("Longest Wait"), max_wait),
    .help = N_ ("The next step starts within this time"), V2, .preset = GANTRY_NOT_GIVEN },
  { NUMBER ("transfer", N_ ("Transfer Lot"), transfer),
    .help = N_ ("The next step may start once so many pieces are done"), V2, .least = 1 },
  { BOOLEAN ("unbroken", N_ ("Unbroken"), unbroken),
    .help = N_ ("It cannot pause for a night or a break"), V2 },
  { NUMBER ("size", N_ ("Room per Piece"), size),
    .help = N_ ("How much of an oven’s capacity a piece takes"), V2, .preset = ONE },
  { SPREAD, .preset = GANTRY_NOT_GIVEN },
  { LIST ("on", N_ ("Machines"), on, on_spec) },
  { LIST ("needs", N_ ("Needs"), needs, need_spec), V2, .most = GANTRY_MAX_NEEDS },
  { LIST ("takes", N_ ("Materials"), takes, take_spec), V2 },
  { LIST ("trait", N_ ("Traits"), traits, trait_spec), V2, .most = GANTRY_MAX_TRAITS },
  { NULL },
};
DEFINE_SPEC (step, "step", N_ ("Step"), GANTRY_MAX_OPERATIONS, .clear = clear_step);
#undef RECORD

#define RECORD GantryRouting
static const GantryFieldSpec routing_fields[] = {
  { ID (N_ ("Routing")) },
  { REFERENCE ("makes", N_ ("Makes"), makes, MATERIAL, 0),
    .help = N_ ("The material whose stock gains each job’s quantity"), V2 },
  { LIST ("step", N_ ("Steps"), steps, step_spec), .flags = GANTRY_SPEC_ORDERED },
  { NULL },
};
DEFINE_SPEC (routing, "routing", N_ ("Routing"), GANTRY_MAX_JOBS, "routings");
#undef RECORD

/* Jobs */

#define RECORD Name
static const GantryFieldSpec after_fields[] = {
  { REFERENCE ("job", N_ ("Job"), name, JOB, REQUIRED_KEY) },
  { NULL },
};
DEFINE_SPEC (after, "after", N_ ("After"));
#undef RECORD

static const GantrySpecChoice states[] = {
  { "done", N_ ("Done") }, { "running", N_ ("Running") }, { NULL },
};

#define RECORD GantryProgress
static const GantryFieldSpec progress_fields[] = {
  { STEP, .flags = REQUIRED_KEY },
  { CHOICE ("state", N_ ("State"), running, states), .flags = GANTRY_SPEC_VARIANT },
  { REFERENCE ("machine", N_ ("Machine"), machine, MACHINE, 0) },
  { MOMENT ("start", N_ ("Start"), start) },
  { MOMENT ("end", N_ ("End"), end), .flags = GANTRY_SPEC_NEEDED_IN_1, .only = "done" },
  { MINUTES ("remaining", N_ ("Remaining"), remaining), .flags = GANTRY_SPEC_NEEDED_IN_1,
    .preset = GANTRY_NOT_GIVEN, .only = "running" },
  { NULL },
};
DEFINE_SPEC (progress, "progress", N_ ("Progress"));
#undef RECORD

#define RECORD GantryMade
static const GantryFieldSpec made_fields[] = {
  { STEP, .flags = REQUIRED_KEY },
  { NUMBER ("quantity", N_ ("Quantity"), quantity), .flags = GANTRY_SPEC_REQUIRED },
  { NULL },
};
DEFINE_SPEC (made, "made", N_ ("Made"));
#undef RECORD

#define RECORD GantryPin
static const GantryFieldSpec pin_fields[] = {
  { STEP, .flags = REQUIRED_KEY },
  { REFERENCE ("machine", N_ ("Machine"), machine, MACHINE, 0) },
  { MOMENT ("start", N_ ("Start"), start) },
  { NULL },
};
DEFINE_SPEC (pin, "pin", N_ ("Pin"));
#undef RECORD

#define RECORD GantryJob
static const GantryFieldSpec job_fields[] = {
  { ID (N_ ("Job")) },
  { REFERENCE ("routing", N_ ("Routing"), routing, ROUTING, 0) },
  { NUMBER ("quantity", N_ ("Quantity"), quantity), .preset = ONE },
  { NAME ("family", N_ ("Family"), family), .flags = GANTRY_SPEC_FAMILY },
  { NAME ("customer", N_ ("Customer"), customer) },
  { MOMENT ("release", N_ ("Release"), release) },
  { MOMENT ("due", N_ ("Due"), due), .flags = GANTRY_SPEC_DAY_END },
  { WEIGHT ("weight", N_ ("Weight"), weight), .preset = ONE },
  { WEIGHT ("earliness-weight", N_ ("Earliness Weight"), earliness_weight) },
  { BOOLEAN ("hold", N_ ("On Hold"), hold),
    .help = N_ ("It is left out of the plan, with the jobs that come after it"), V2 },
  { LIST ("after", N_ ("After"), after, after_spec) },
  { LIST ("progress", N_ ("Progress"), progress, progress_spec) },
  { LIST ("pin", N_ ("Pins"), pins, pin_spec) },
  { LIST ("made", N_ ("Made"), made, made_spec), V2 },
  { LIST ("takes", N_ ("Materials"), takes, job_take_spec), V2 },
  { LIST ("trait", N_ ("Traits"), traits, trait_spec), V2, .most = GANTRY_MAX_TRAITS },
  { NULL },
};
DEFINE_SPEC (job, "job", N_ ("Job"), GANTRY_MAX_JOBS, "jobs");
#undef RECORD

/* Sources */

#define RECORD Name
static const GantryFieldSpec file_fields[] = {
  { NAME ("path", N_ ("File"), name), .flags = REQUIRED_KEY },
  { NULL },
};
DEFINE_SPEC (file, "file", N_ ("File"));
#undef RECORD

#define RECORD GantryAssignment
static const GantryFieldSpec answer_fields[] = {
  { TEXT ("key", N_ ("Question"), key), .flags = REQUIRED_KEY },
  { TEXT ("value", N_ ("Answer"), value) },
  { NULL },
};
DEFINE_SPEC (answer, "answer", N_ ("Answer"));
#undef RECORD

#define RECORD GantrySource
static const GantryFieldSpec source_fields[] = {
  { NAME ("name", N_ ("Name"), name), .flags = GANTRY_SPEC_KEY },
  { LIST ("file", N_ ("Files"), files, file_spec) },
  { LIST ("answer", N_ ("Answers"), answers, answer_spec) },
  { NULL },
};
DEFINE_SPEC (source, "source", N_ ("Source"), GANTRY_MAX_SOURCES, "sources", .clear = clear_source);
#undef RECORD

/* The project */

#define RECORD GantryProject
static const GantryFieldSpec project_fields[] = {
  { NAME ("name", N_ ("Name"), name) },
  { MOMENT ("now", N_ ("Now"), now) },
  { NAME ("timezone", N_ ("Time Zone"), timezone) },
  { SPREAD },
  { NULL },
};
const GantryRecordSpec gantry_project_spec = {
  "gantry", N_ ("Project"), sizeof (RECORD), project_fields,
};
const GantryFieldSpec gantry_sources_spec = {
  LIST ("source", N_ ("Sources"), sources, source_spec), V2,
};
#undef RECORD

/* clang-format on */

static void
clear_step (gpointer step)
{
  gantry_record_clear (step, &step_spec);
}

static void
clear_source (gpointer source)
{
  gantry_record_clear (source, &source_spec);
}

const GantryRecordSpec *
gantry_row_spec (GantryRowKind kind)
{
  static const GantryRecordSpec *const specs[GANTRY_N_ROW_KINDS] = {
    [GANTRY_ROW_CALENDAR] = &calendar_spec, [GANTRY_ROW_SETUP_TABLE] = &table_spec,
    [GANTRY_ROW_MACHINE] = &machine_spec,   [GANTRY_ROW_ROUTING] = &routing_spec,
    [GANTRY_ROW_JOB] = &job_spec,           [GANTRY_ROW_RESOURCE] = &resource_spec,
    [GANTRY_ROW_MATERIAL] = &material_spec,
  };

  return specs[kind];
}
