#include "study/generator.h"

#include <math.h>

static const char *
name_by_number (int index)
{
  g_autofree char *name = g_strdup_printf ("%d", index + 1);

  return gantry_name (name);
}

double
gantry_generator_get (const GantryGenerator *generator, const char *key)
{
  const GantryParameter *parameter = gantry_parameters_find (generator->design->parameters, key);

  if (parameter->type == GANTRY_PARAMETER_CHOICE)
    return gantry_parameter_get_choice (parameter, generator->values, 0);
  return gantry_parameter_get_real (parameter, generator->values, 0);
}

int
gantry_generator_draw (GantryGenerator *generator, double low, double high)
{
  return gantry_random_between (&generator->random, (int) lround (low), (int) lround (high));
}

GantryMachine *
gantry_generator_add_machine (GantryGenerator *generator)
{
  int index = gantry_project_count (generator->project, GANTRY_ROW_MACHINE);

  return gantry_project_add (generator->project, GANTRY_ROW_MACHINE, name_by_number (index));
}

GantryJob *
gantry_generator_add_job (GantryGenerator *generator, const int *machines, const int *work,
                          int n_steps)
{
  const char *id = name_by_number (gantry_project_count (generator->project, GANTRY_ROW_JOB));
  GantryRouting *routing = gantry_project_add (generator->project, GANTRY_ROW_ROUTING, id);
  GantryJob *job = gantry_project_add (generator->project, GANTRY_ROW_JOB, id);

  job->routing = id;
  for (int i = 0; i < n_steps; i++)
    gantry_step_add_alternative (gantry_routing_add_step (routing, NULL),
                                 gantry_project_machine (generator->project, machines[i])->row.id,
                                 GANTRY_DECIMAL (work[i]), 0);
  return job;
}
