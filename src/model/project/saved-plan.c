#include "model/project/saved-plan.h"

#include "model/project/project.h"

GantrySavedPlan *
gantry_saved_plan_new (void)
{
  GantrySavedPlan *saved = g_atomic_rc_box_new0 (GantrySavedPlan);

  saved->origin.idle = GANTRY_IDLE_ALLOWED;
  saved->origin.lower_bound = GANTRY_NO_BOUND;
  saved->slots = g_array_new (FALSE, FALSE, sizeof (GantrySavedSlot));
  return saved;
}

GantrySavedPlan *
gantry_saved_plan_copy (const GantrySavedPlan *saved)
{
  GantrySavedPlan *copy = g_atomic_rc_box_dup (sizeof *saved, (GantrySavedPlan *) saved);

  copy->slots = g_array_copy (saved->slots);
  copy->trace = saved->trace != NULL ? gantry_trace_ref (saved->trace) : NULL;
  copy->shop = saved->shop != NULL ? gantry_project_copy (saved->shop) : NULL;
  return copy;
}

GantrySavedPlan *
gantry_saved_plan_ref (const GantrySavedPlan *saved)
{
  return g_atomic_rc_box_acquire ((GantrySavedPlan *) saved);
}

static void
clear_plan (gpointer data)
{
  GantrySavedPlan *saved = data;

  g_array_unref (saved->slots);
  g_clear_pointer (&saved->trace, gantry_trace_unref);
  g_clear_pointer (&saved->shop, gantry_project_free);
}

void
gantry_saved_plan_unref (GantrySavedPlan *saved)
{
  g_atomic_rc_box_release_full (saved, clear_plan);
}

GantrySavedFront *
gantry_saved_front_new (const char *method, GantryObjective first, GantryObjective second)
{
  GantrySavedFront *front = g_atomic_rc_box_new0 (GantrySavedFront);

  front->method = gantry_intern (method);
  front->objectives[0] = first;
  front->objectives[1] = second;
  front->plans = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_saved_plan_unref);
  return front;
}

GantrySavedFront *
gantry_saved_front_ref (const GantrySavedFront *front)
{
  return g_atomic_rc_box_acquire ((GantrySavedFront *) front);
}

static void
clear_front (gpointer front)
{
  g_ptr_array_unref (((GantrySavedFront *) front)->plans);
}

void
gantry_saved_front_unref (GantrySavedFront *front)
{
  g_atomic_rc_box_release_full (front, clear_front);
}
