#include "support/random-project.h"

#include "support/support.h"

typedef struct
{
  GRand *random;
  GantryProject *project;
  GantryClock *clock;
  int scale;           /* Minutes of a long operation. */
  guint busy_machines; /* A bit for each that has an operation running. */
} Maker;

static const char *const families[] = { NULL, "red", "blue <&> white", "grün" };

static int
below (const Maker *maker, int n)
{
  return g_rand_int_range (maker->random, 0, n);
}

static gboolean
one_in (const Maker *maker, int n)
{
  return below (maker, n) == 0;
}

static const char *
any_family (const Maker *maker)
{
  return gantry_name (families[below (maker, G_N_ELEMENTS (families))]);
}

static const char *
any_id (const Maker *maker, GantryRowKind kind)
{
  int n = gantry_project_count (maker->project, kind);

  return n > 0 ? gantry_project_row (maker->project, kind, below (maker, n))->id : NULL;
}

static gpointer
add_row (const Maker *maker, GantryRowKind kind, const char *stem)
{
  g_autofree char *id =
      g_strdup_printf ("%s %d", stem, gantry_project_count (maker->project, kind) + 1);

  return gantry_project_add (maker->project, kind, id);
}

static GantryMoment
at (const Maker *maker, GantryMinutes time)
{
  return gantry_clock_to_moment (maker->clock, time);
}

/* Some time from a little before now, now and then as a whole day. */
static GantryMoment
any_moment (const Maker *maker, int operations_ahead)
{
  GantryMoment moment = at (maker, below (maker, operations_ahead * maker->scale) - maker->scale);

  if (moment.kind == GANTRY_MOMENT_WALL && one_in (maker, 4))
    return (GantryMoment){ GANTRY_MOMENT_DATE, 0,
                           moment.minutes - moment.minutes % GANTRY_MINUTES_PER_DAY };
  return moment;
}

static void
maybe_add_period (const Maker *maker, GArray *periods)
{
  GantryMinutes from = below (maker, 8 * maker->scale) - maker->scale;
  GantryPeriod period = { at (maker, from), at (maker, from + 1 + below (maker, 2 * maker->scale)),
                          one_in (maker, 2) ? gantry_name ("A “note”") : NULL };

  if (one_in (maker, 3))
    g_array_append_val (periods, period);
}

static void
add_calendar (const Maker *maker)
{
  static const GantryShift shifts[] = {
    { 0x1f, 6 * 60, 14 * 60 },
    { 0x3f, 14 * 60, 22 * 60 + 30 },
    { 0x7f, 22 * 60, 6 * 60 },
    { 0x60, 0, 0 },
  };
  GantryCalendar *calendar = add_row (maker, GANTRY_ROW_CALENDAR, "Calendar");

  for (int n = 1 + below (maker, 2); n > 0; n--)
    g_array_append_vals (calendar->shifts, &shifts[below (maker, G_N_ELEMENTS (shifts))], 1);
  maybe_add_period (maker, calendar->closed);
  maybe_add_period (maker, calendar->open);
}

static void
add_setup_table (const Maker *maker)
{
  GantrySetupTable *table = add_row (maker, GANTRY_ROW_SETUP_TABLE, "Setups");

  table->default_time = below (maker, maker->scale / 4);
  for (gsize from = 0; from < G_N_ELEMENTS (families); from++)
    for (gsize to = 0; to < G_N_ELEMENTS (families); to++)
      {
        GantryChange change = { gantry_name (families[from]), gantry_name (families[to]),
                                below (maker, maker->scale / 2) };

        if (one_in (maker, from == to ? 8 : 2))
          g_array_append_val (table->changes, change);
      }
}

static void
add_machine (const Maker *maker)
{
  GantryMachine *machine = add_row (maker, GANTRY_ROW_MACHINE, "Machine");

  machine->group = one_in (maker, 2) ? gantry_name ("Cell") : NULL;
  machine->calendar = one_in (maker, 4) ? NULL : any_id (maker, GANTRY_ROW_CALENDAR);
  machine->setups = one_in (maker, 3) ? NULL : any_id (maker, GANTRY_ROW_SETUP_TABLE);
  machine->initial = any_family (maker);
  maybe_add_period (maker, machine->down);
}

static void
add_step (const Maker *maker, GantryRouting *routing)
{
  g_autofree char *name = g_strdup_printf ("Step %u", routing->steps->len + 1);
  GantryStep *step = gantry_routing_add_step (routing, name);
  int n_machines = gantry_project_count (maker->project, GANTRY_ROW_MACHINE);
  int first = below (maker, n_machines);
  int n_options = one_in (maker, 7) ? 0 : 1 + one_in (maker, 3);

  step->family = one_in (maker, 3) ? any_family (maker) : NULL;
  step->wait = one_in (maker, 5) ? below (maker, maker->scale) : 0;
  step->lead = n_options == 0 ? below (maker, 2 * maker->scale) : 0;
  for (int i = 0; i < MIN (n_options, n_machines); i++)
    {
      gboolean empty = one_in (maker, 12);
      GantryDecimal fixed = GANTRY_DECIMAL (below (maker, maker->scale));
      GantryDecimal each = GANTRY_DECIMAL (below (maker, maker->scale)) / 100;

      gantry_step_add_alternative (
          step, gantry_project_machine (maker->project, (first + i) % n_machines)->row.id,
          empty ? 0 : fixed, empty ? 0 : each);
    }
}

static const char *
any_machine_of (const Maker *maker, const GantryStep *step)
{
  if (step->on->len == 0)
    return NULL;
  return g_array_index (step->on, GantryAlternative, below (maker, (int) step->on->len)).machine;
}

static void
add_progress (Maker *maker, GantryJob *job, const GArray *steps)
{
  int n_done = below (maker, (int) steps->len + 1);
  GantryMinutes time = -(GantryMinutes) (n_done + 1) * maker->scale;

  for (int k = 0; k <= n_done && k < (int) steps->len; k++)
    {
      GantryProgress progress = {
        .step = k,
        .running = k == n_done,
        .machine = any_machine_of (maker, &g_array_index (steps, GantryStep, k)),
        .start = at (maker, time),
      };
      int machine = gantry_project_find (maker->project, GANTRY_ROW_MACHINE, progress.machine);
      guint bit = progress.running && machine >= 0 ? 1U << machine : 0;

      time += below (maker, maker->scale);
      if (progress.running)
        {
          progress.start = at (maker, -below (maker, 2));
          progress.remaining = below (maker, maker->scale);
        }
      else
        progress.end = at (maker, time);
      if (!(maker->busy_machines & bit))
        gantry_job_set_progress (job, progress);
      maker->busy_machines |= bit;
    }
}

static void
add_pin (const Maker *maker, GantryJob *job, const GArray *steps)
{
  GantryPin pin = { .step = below (maker, (int) steps->len) };

  if (!one_in (maker, 5))
    pin.machine = any_machine_of (maker, &g_array_index (steps, GantryStep, pin.step));
  if (pin.machine == NULL || !one_in (maker, 3))
    pin.start = any_moment (maker, 10);
  if (gantry_job_find_progress (job, pin.step) == NULL)
    gantry_job_set_pin (job, pin);
}

static void
add_job (Maker *maker)
{
  const char *earlier = any_id (maker, GANTRY_ROW_JOB);
  GantryJob *job = add_row (maker, GANTRY_ROW_JOB, "Job");
  const GantryRouting *routing = gantry_project_routing (
      maker->project, below (maker, gantry_project_count (maker->project, GANTRY_ROW_ROUTING)));

  job->routing = routing->row.id;
  job->family = any_family (maker);
  job->customer = one_in (maker, 2) ? gantry_name ("Smith & Sons") : NULL;
  job->quantity = GANTRY_DECIMAL (1 + below (maker, 40)) / 2;
  job->weight = GANTRY_DECIMAL (below (maker, 17)) / 4;
  job->earliness_weight = GANTRY_DECIMAL (below (maker, 9)) / 8;
  if (one_in (maker, 3))
    job->release = any_moment (maker, 4);
  if (!one_in (maker, 6))
    job->due = any_moment (maker, 10);
  if (earlier != NULL && one_in (maker, 5))
    g_array_append_val (job->after, earlier);
  if (one_in (maker, 5))
    add_progress (maker, job, routing->steps);
  if (one_in (maker, 5))
    add_pin (maker, job, routing->steps);
}

GantryProject *
test_random_project (guint32 seed, int max_jobs)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  Maker maker = { random, gantry_project_new () };
  gboolean dated = !one_in (&maker, 3);

  maker.project->name = gantry_name ("Random shop");
  maker.scale = dated ? 400 : 20;
  if (dated)
    {
      maker.project->now =
          test_moment (one_in (&maker, 2) ? "2027-03-26T09:30" : "2027-10-29T21:00");
      maker.project->timezone = gantry_name ("Europe/Berlin");
    }

  maker.clock = gantry_project_new_clock (maker.project);

  for (int n = dated ? below (&maker, 3) : 0; n > 0; n--)
    add_calendar (&maker);
  for (int n = below (&maker, 3); n > 0; n--)
    add_setup_table (&maker);
  for (int n = 1 + below (&maker, 4); n > 0; n--)
    add_machine (&maker);
  for (int n = 1 + below (&maker, 4); n > 0; n--)
    {
      GantryRouting *routing = add_row (&maker, GANTRY_ROW_ROUTING, "Routing");

      for (int k = 1 + below (&maker, 3); k > 0; k--)
        add_step (&maker, routing);
    }
  for (int n = 1 + below (&maker, max_jobs); n > 0; n--)
    add_job (&maker);
  gantry_clock_unref (maker.clock);
  return maker.project;
}

static void
add_resource (const Maker *maker)
{
  GantryResource *resource = add_row (maker, GANTRY_ROW_RESOURCE, "Resource");
  g_autoptr (GArray) periods = g_array_new (FALSE, FALSE, sizeof (GantryPeriod));

  resource->is_tool = one_in (maker, 3);
  if (resource->is_tool)
    resource->count = GANTRY_DECIMAL (1 + !one_in (maker, 3));
  for (int n = resource->is_tool ? 0 : 1 + below (maker, 3); n > 0; n--)
    {
      GantryStaff staff = { GANTRY_DECIMAL (1 + below (maker, 2)),
                            one_in (maker, 3) ? NULL : any_id (maker, GANTRY_ROW_CALENDAR) };

      g_array_append_val (resource->staff, staff);
    }
  maybe_add_period (maker, periods);
  if (periods->len > 0)
    g_array_append_vals (
        resource->away,
        &(GantryAway){ g_array_index (periods, GantryPeriod, 0), GANTRY_DECIMAL_ONE }, 1);
}

static void
add_material (const Maker *maker)
{
  GantryMaterial *material = add_row (maker, GANTRY_ROW_MATERIAL, "Material");
  GantryDelivery delivery = { any_moment (maker, 8), GANTRY_DECIMAL (below (maker, 60)) };

  material->stock = GANTRY_DECIMAL (below (maker, 30));
  if (one_in (maker, 2))
    material->lead = below (maker, 8 * maker->scale);
  if (one_in (maker, 2))
    g_array_append_val (material->deliveries, delivery);
}

static void
maybe_add_need (const Maker *maker, GArray *needs)
{
  GantryNeed need = { any_id (maker, GANTRY_ROW_RESOURCE),
                      GANTRY_DECIMAL_ONE / (1 + one_in (maker, 3)), below (maker, 3) };

  if (need.resource != NULL && one_in (maker, 3))
    g_array_append_val (needs, need);
}

static void
maybe_add_take (const Maker *maker, GArray *takes, int chance)
{
  GantryTake take = { 0, any_id (maker, GANTRY_ROW_MATERIAL), GANTRY_DECIMAL (below (maker, 3)),
                      GANTRY_DECIMAL (below (maker, 5)) / 4 };

  if (take.material != NULL && one_in (maker, chance))
    g_array_append_val (takes, take);
}

static void
add_machine_rules (const Maker *maker, GantryMachine *machine)
{
  GantryChangeover changeover = { any_id (maker, GANTRY_ROW_SETUP_TABLE), any_family (maker) };

  machine->initial = machine->setups != NULL ? machine->initial : NULL;
  if (changeover.table != NULL && one_in (maker, 3))
    g_array_append_val (machine->changeovers, changeover);
  machine->combine = below (maker, 2);
  if (one_in (maker, 4))
    machine->efficiency = GANTRY_DECIMAL (5 + below (maker, 10)) / 10;
  if (one_in (maker, 4))
    machine->capacity = GANTRY_DECIMAL (10 + below (maker, 40));
  maybe_add_need (maker, machine->needs);
}

static void
add_step_rules (const Maker *maker, GantryStep *step)
{
  for (guint i = 0; i < step->on->len; i++)
    {
      g_array_index (step->on, GantryAlternative, i).setup =
          one_in (maker, 4) ? below (maker, maker->scale / 4) : 0;
      g_array_index (step->on, GantryAlternative, i).per =
          one_in (maker, 4) ? GANTRY_DECIMAL (1 + below (maker, 4)) : 0;
    }
  if (step->on->len == 0)
    step->each = GANTRY_DECIMAL (below (maker, 4)) / 2;
  if (one_in (maker, 3))
    step->transfer = GANTRY_DECIMAL (1 + below (maker, 12)) / 2;
  if (one_in (maker, 4))
    step->max_wait = step->wait + below (maker, 2) * below (maker, 3 * maker->scale);
  step->unbroken = one_in (maker, 8);
  step->size = GANTRY_DECIMAL (1 + below (maker, 4)) / 2;
  maybe_add_need (maker, step->needs);
  maybe_add_need (maker, step->needs);
  maybe_add_take (maker, step->takes, 3);
  if (one_in (maker, 6))
    gantry_traits_set (step->traits, "colour", any_family (maker));
}

static void
add_job_rules (const Maker *maker, GantryJob *job)
{
  for (guint i = 0; i < job->progress->len; i++)
    {
      GantryProgress *progress = &g_array_index (job->progress, GantryProgress, i);

      if (progress->running && progress->machine != NULL && one_in (maker, 2))
        progress->remaining = GANTRY_NOT_GIVEN;
      if (!progress->running && one_in (maker, 4))
        *progress = (GantryProgress){ .step = progress->step, .remaining = progress->remaining };
    }
  if (one_in (maker, 5))
    gantry_job_set_made (job, 0, job->quantity / 2);
  job->hold = job->progress->len == 0 && one_in (maker, 15);
  maybe_add_take (maker, job->takes, 8);
  gantry_traits_set (job->traits, "colour", any_family (maker));
}

GantryProject *
test_random_shop (guint32 seed, int max_jobs)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (~seed);
  GantryProject *project = test_random_project (seed, max_jobs);
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  const Maker maker = { random, project, clock, gantry_clock_is_dated (clock) ? 400 : 20 };

  for (int n = below (&maker, 4); n > 0; n--)
    add_resource (&maker);
  for (int n = below (&maker, 3); n > 0; n--)
    add_material (&maker);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    if (one_in (&maker, 3))
      ((GantrySetupTable *) gantry_project_edit (project, GANTRY_ROW_SETUP_TABLE, i))->by =
          gantry_name ("colour");
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    add_machine_rules (&maker, gantry_project_edit (project, GANTRY_ROW_MACHINE, i));
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    {
      GantryRouting *routing = gantry_project_edit (project, GANTRY_ROW_ROUTING, i);

      routing->makes = one_in (&maker, 2) ? any_id (&maker, GANTRY_ROW_MATERIAL) : NULL;
      for (guint k = 0; k < routing->steps->len; k++)
        add_step_rules (&maker, &g_array_index (routing->steps, GantryStep, k));
    }
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    add_job_rules (&maker, gantry_project_edit (project, GANTRY_ROW_JOB, i));
  return project;
}
