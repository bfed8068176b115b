#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/error.h"
#include "study/generator.h"

enum
{
  VARIABILITY_LOW,
  VARIABILITY_HIGH,
};

static const char *const variabilities[] = { "low", "high", NULL };
static const char *const due_types[] = { "I", "II", "III", "IV", NULL };

/* One machine, and jobs whose work is from @least to @most. Returns the work of each. */
static int *
draw_single_machine (GantryGenerator *generator, int least, int most, double *total)
{
  int n = (int) gantry_generator_get (generator, "jobs");
  int *work = g_new0 (int, n);

  gantry_generator_add_machine (generator);
  *total = 0;
  for (int j = 0; j < n; j++)
    {
      work[j] = gantry_generator_draw (generator, least, most);
      *total += work[j];
      gantry_generator_add_job (generator, (const int[]){ 0 }, &work[j], 1);
    }
  return work;
}

static int
count_jobs (const GantryGenerator *generator)
{
  return gantry_project_count (generator->project, GANTRY_ROW_JOB);
}

static GantryJob *
edit_job (GantryGenerator *generator, int index)
{
  return gantry_project_edit (generator->project, GANTRY_ROW_JOB, index);
}

static void
draw_due_dates (GantryGenerator *generator, double earliest, double latest)
{
  for (int j = 0; j < count_jobs (generator); j++)
    edit_job (generator, j)->due =
        gantry_moment_plain (gantry_generator_draw (generator, earliest, latest));
}

/* With a high tardiness factor and a wide range, some lie before the start. */
static void
draw_due_dates_by_factors (GantryGenerator *generator, double makespan)
{
  double middle = 1 - gantry_generator_get (generator, "tardiness");
  double range = gantry_generator_get (generator, "range");

  draw_due_dates (generator, makespan * (middle - range / 2), makespan * (middle + range / 2));
}

/* Each job is a family of its own. */
static void
draw_setup_table (GantryGenerator *generator, double mean_setup)
{
  GantrySetupTable *table = gantry_project_add (generator->project, GANTRY_ROW_SETUP_TABLE, "1");
  GantryMachine *machine = gantry_project_edit (generator->project, GANTRY_ROW_MACHINE, 0);
  int n = count_jobs (generator);

  machine->setups = table->row.id;
  machine->initial = gantry_name ("0");
  for (int to = 0; to < n; to++)
    edit_job (generator, to)->family = gantry_project_job (generator->project, to)->row.id;
  for (int from = -1; from < n; from++)
    for (int to = 0; to < n; to++)
      if (from != to)
        {
          GantryChange change = {
            from < 0 ? machine->initial : gantry_project_job (generator->project, from)->family,
            gantry_project_job (generator->project, to)->family,
            gantry_generator_draw (generator, 0, 2 * mean_setup),
          };

          g_array_append_val (table->changes, change);
        }
}

static void
draw_setups (GantryGenerator *generator)
{
  double total;

  g_free (draw_single_machine (generator, 50, 150, &total));

  double n = count_jobs (generator);
  double severity = gantry_generator_get (generator, "severity");
  /* A good sequence incurs only this share of the mean setup. */
  double share = MIN (0.4 + 10 / (n * n) - severity / 7, 1);

  draw_setup_table (generator, severity * total / n);
  draw_due_dates_by_factors (generator, total * (1 + share * severity));
  for (int j = 0; j < count_jobs (generator); j++)
    edit_job (generator, j)->weight = GANTRY_DECIMAL (gantry_generator_draw (generator, 1, 10));
}

static void
draw_early_tardy (GantryGenerator *generator)
{
  int most = gantry_generator_get (generator, "variability") == VARIABILITY_HIGH ? 100 : 10;
  int percent = (int) lround (100 * gantry_generator_get (generator, "lateness-share"));
  int divisor = 50;
  double total;

  g_free (draw_single_machine (generator, 1, most, &total));
  draw_due_dates_by_factors (generator, total);

  /* The two weights are a random multiple of the least pair that has the ratio. */
  while (100 % divisor != 0 || percent % divisor != 0)
    divisor--;

  int late = percent / divisor, early = (100 - percent) / divisor;
  int greatest_multiple = MAX (most / MAX (late, early), 1);
  int multiple = gantry_generator_draw (generator, 1, greatest_multiple);

  for (int j = 0; j < count_jobs (generator); j++)
    {
      edit_job (generator, j)->weight = GANTRY_DECIMAL (multiple * late);
      edit_job (generator, j)->earliness_weight = GANTRY_DECIMAL (multiple * early);
    }
}

static void
draw_composite (GantryGenerator *generator)
{
  int scheme = (int) gantry_generator_get (generator, "scheme") - 1;
  int quarters_less = scheme % 4;
  double total;
  g_autofree int *work = draw_single_machine (generator, 1, 10, &total);

  draw_due_dates_by_factors (generator, total);
  for (int j = 0; j < count_jobs (generator); j++)
    {
      GantryJob *job = edit_job (generator, j);
      int unit = scheme < 4 ? work[j] : 1;

      job->weight = GANTRY_DECIMAL (unit * gantry_generator_draw (generator, 1, 10));
      job->earliness_weight = quarters_less == 0
                                  ? GANTRY_DECIMAL (unit * gantry_generator_draw (generator, 1, 10))
                                  : job->weight / 4 * (4 - quarters_less);
    }
}

static void
draw_flowtime (GantryGenerator *generator)
{
  static const double shares[][2] = { { 0, 0.4 }, { 0.1, 0.3 }, { 0.25, 0.45 }, { 0.3, 1.3 } };
  const double *share = shares[(int) gantry_generator_get (generator, "due-dates")];
  int most = gantry_generator_get (generator, "variability") == VARIABILITY_HIGH ? 100 : 25;
  double total;

  g_free (draw_single_machine (generator, 0, most, &total));
  draw_due_dates (generator, share[0] * total, share[1] * total);
}

static void
draw_job_shop (GantryGenerator *generator)
{
  int n_jobs = (int) gantry_generator_get (generator, "jobs");
  int n_machines = (int) gantry_generator_get (generator, "machines");
  double due_factor = gantry_generator_get (generator, "due-factor");
  g_autofree int *machines = g_new0 (int, n_machines);
  g_autofree int *work = g_new0 (int, n_machines);

  for (int m = 0; m < n_machines; m++)
    {
      gantry_generator_add_machine (generator);
      machines[m] = m;
    }
  for (int j = 0; j < n_jobs; j++)
    {
      double total = 0;

      gantry_random_shuffle (&generator->random, machines, n_machines);
      for (int m = 0; m < n_machines; m++)
        total += work[m] = gantry_generator_draw (generator, 5, 99);
      /* 1.1 x 100 must not fall short of 110. */
      gantry_generator_add_job (generator, machines, work, n_machines)->due =
          gantry_moment_plain ((GantryMinutes) (due_factor * total + 1e-6));
    }
}

/* clang-format off */
#define JOBS(preset, most)                                                                         \
  { "jobs", N_ ("Jobs"), N_ ("The number of jobs."), GANTRY_PARAMETER_INTEGER, preset, 1, most }

#define DUE_FACTORS(tardiness, range)                                                              \
  { "tardiness", N_ ("Tardiness factor"),                                                          \
    N_ ("About the share of jobs that are late in a random sequence."),                            \
    GANTRY_PARAMETER_REAL, tardiness, 0, 1 },                                                      \
  { "range", N_ ("Due date range"), N_ ("The spread of due dates, as a share of the makespan."),   \
    GANTRY_PARAMETER_REAL, range, 0, 2 }
/* clang-format on */

static const GantryParameter setups_parameters[] = {
  JOBS ("50", 1000),
  DUE_FACTORS ("0.5", "0.5"),
  { "severity", N_ ("Setup severity"), N_ ("The mean setup over the mean processing time."),
    GANTRY_PARAMETER_REAL, "1", 0, 2.5 },
  { NULL },
};

static const GantryParameter early_tardy_parameters[] = {
  JOBS ("50", 10000),
  DUE_FACTORS ("0.4", "0.4"),
  { "variability", N_ ("Variability"), N_ ("Times and weights go up to 10 if low, 100 if high."),
    GANTRY_PARAMETER_CHOICE, "high", .choices = variabilities },
  { "lateness-share", N_ ("Weight of lateness"),
    N_ ("The tardiness weight over the sum of both weights."), GANTRY_PARAMETER_REAL, "0.5", 0.01,
    0.99 },
  { NULL },
};

static const GantryParameter composite_parameters[] = {
  JOBS ("20", 10000),
  DUE_FACTORS ("0.4", "0.6"),
  { "scheme", N_ ("Weight scheme"),
    N_ ("In 1 to 4 weights grow with the processing time. In 1 and 5 the earliness weight is drawn "
        "by itself; in the next three it is 3/4, 1/2 and 1/4 of the tardiness weight."),
    GANTRY_PARAMETER_INTEGER, "1", 1, 8 },
  { NULL },
};

static const GantryParameter flowtime_parameters[] = {
  JOBS ("30", 10000),
  { "variability", N_ ("Variability"), N_ ("Times go from 0 up to 25 if low, 100 if high."),
    GANTRY_PARAMETER_CHOICE, "high", .choices = variabilities },
  { "due-dates", N_ ("Due dates"),
    N_ ("As a share of all work: I from 0 to 0.4, II from 0.1 to 0.3, III from 0.25 to 0.45, IV "
        "from 0.3 to 1.3."),
    GANTRY_PARAMETER_CHOICE, "I", .choices = due_types },
  { NULL },
};

static const GantryParameter job_shop_parameters[] = {
  JOBS ("10", 2000),
  { "machines", N_ ("Machines"), N_ ("Each job visits each once, in a random order."),
    GANTRY_PARAMETER_INTEGER, "10", 1, 100 },
  { "due-factor", N_ ("Due date factor"), N_ ("A job’s due date over its work."),
    GANTRY_PARAMETER_REAL, "1.5", 0, 1000 },
  { NULL },
};

static const GantryDesign *const designs[] = {
  &(const GantryDesign){ "setups", N_ ("Weighted tardiness with setups"),
                         N_ ("One machine whose setup depends on the job before."),
                         "Valente and Alves 2008", setups_parameters,
                         GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, GANTRY_OBJECTIVE_NONE, draw_setups },
  &(const GantryDesign){ "early-tardy", N_ ("Early and tardy, common weights"),
                         N_ ("One machine. Every job costs the same when early, and when late."),
                         "Valente 2008", early_tardy_parameters, GANTRY_OBJECTIVE_EARLY_TARDY,
                         GANTRY_OBJECTIVE_NONE, draw_early_tardy },
  &(const GantryDesign){ "composite", N_ ("Early and tardy, weights by job"),
                         N_ ("One machine. Each job has its own costs of being early and late."),
                         "Almeida and Centeno 1998", composite_parameters,
                         GANTRY_OBJECTIVE_EARLY_TARDY, GANTRY_OBJECTIVE_NONE, draw_composite },
  &(const GantryDesign){ "flowtime", N_ ("Flowtime against tardy jobs"),
                         N_ ("One machine, for the trade-off between the two."),
                         "Erenay, Sabuncuoglu, Toptal and Tiwari 2010", flowtime_parameters,
                         GANTRY_OBJECTIVE_MEAN_FLOWTIME, GANTRY_OBJECTIVE_TARDY_JOBS,
                         draw_flowtime },
  &(const GantryDesign){
      "job-shop", N_ ("Job shop"),
      N_ ("Random routes and times from 5 to 99, with due dates in proportion to the work."),
      "Sabuncuoglu and Bayiz 1999", job_shop_parameters, GANTRY_OBJECTIVE_MAKESPAN,
      GANTRY_OBJECTIVE_NONE, draw_job_shop },
  NULL,
};

const GantryDesign *const *
gantry_designs (void)
{
  return designs;
}

const GantryDesign *
gantry_design_find (const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (const GantryDesign *const *design = designs; *design != NULL; design++)
    {
      if (g_str_equal ((*design)->name, name))
        return *design;
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", (*design)->name);
    }
  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
               _ ("There is no design “%s”. Choose from: %s."), name, names->str);
  return NULL;
}

/* Says how to make the instance again: "setups jobs=15, seed 7". */
static const char *
name_instance (const GantryDesign *design, const GantrySettings *values)
{
  g_autoptr (GString) name = g_string_new (design->name);

  for (const GantryParameter *parameter = design->parameters; parameter->key != NULL; parameter++)
    {
      const char *value = gantry_settings_get (values, parameter->key);

      if (value != NULL && !g_str_equal (value, parameter->preset))
        g_string_append_printf (name, " %s=%s", parameter->key, value);
    }
  g_string_append_printf (name, ", seed %" G_GUINT64_FORMAT, values->seed);
  return gantry_name (name->str);
}

GantryProject *
gantry_design_generate (const GantryDesign *design, const GantrySettings *values, GError **error)
{
  if (!gantry_parameters_check (design->parameters, design->name, values, error))
    return NULL;

  GantryGenerator generator = { design, values, gantry_random_new (values->seed, 0),
                                gantry_project_new () };

  generator.project->name = name_instance (design, values);
  generator.project->settings.objective = design->objective;
  design->draw (&generator);
  return generator.project;
}
