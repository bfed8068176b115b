/* The checker: that there is enough of each crew, tool and material at every minute. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/checking/check.h"

static int
compare_bookings (gconstpointer first, gconstpointer second)
{
  const GantryBooking *a = first, *b = second;

  if (a->index != b->index)
    return a->index - b->index;
  return (a->time > b->time) - (a->time < b->time);
}

static gboolean
is_last_of_minute (const GArray *bookings, guint i)
{
  const GantryBooking *booking = &g_array_index (bookings, GantryBooking, i);

  return i + 1 == bookings->len || compare_bookings (booking, booking + 1) != 0;
}

static void
add (GArray *bookings, int index, int operation, GantryMinutes time, GantryDecimal change)
{
  g_array_append_vals (bookings, &(GantryBooking){ index, operation, time, change }, 1);
}

static gboolean
refuse_shortage (const GantryCheck *check, int operation, const char *id)
{
  g_autofree char *reason = g_strdup_printf (_ ("There is not enough of “%s”."), id);

  return gantry_check_refuse (check, operation, reason);
}

gboolean
gantry_check_resources (const GantryCheck *check)
{
  const GantryProblem *problem = check->problem;
  GArray *bookings = check->bookings;
  GantryMinutes end = 0;

  for (guint i = 0; i < bookings->len; i++)
    end = MAX (end, g_array_index (bookings, GantryBooking, i).time);
  for (int r = 0; r < problem->n_resources; r++)
    {
      const GantryLevel *counts = problem->resources[r].counts;

      for (int i = 0; i < problem->resources[r].n_counts && counts[i].time < end; i++)
        add (bookings, r, -1, counts[i].time,
             counts[i].amount - (i > 0 ? counts[i - 1].amount : 0));
    }
  for (int i = 0; i < problem->n_running_uses; i++)
    {
      const GantryUse *use = &problem->running_uses[i];

      add (bookings, use->resource, -1, use->span.start, -use->amount);
      add (bookings, use->resource, -1, use->span.end, use->amount);
    }
  g_array_sort (bookings, compare_bookings);

  GantryDecimal spare = 0;
  int n_users = 0, user = -1;

  for (guint i = 0; i < bookings->len; i++)
    {
      const GantryBooking *booking = &g_array_index (bookings, GantryBooking, i);

      spare = (i > 0 && booking[-1].index == booking->index ? spare : 0) + booking->change;
      if (booking->operation >= 0)
        n_users += booking->change < 0 ? 1 : -1;
      if (booking->operation >= 0 && booking->change < 0)
        user = booking->operation;
      if (spare < 0 && n_users > 0 && is_last_of_minute (bookings, i))
        return refuse_shortage (check, user, problem->resources[booking->index].id);
    }
  return TRUE;
}

gboolean
gantry_check_materials (const GantryCheck *check)
{
  const GantryProblem *problem = check->problem;
  g_autoptr (GArray) bookings = g_array_new (FALSE, FALSE, sizeof (GantryBooking));

  for (int i = 0; i < problem->n_materials; i++)
    for (int k = 0; k < problem->materials[i].n_arrivals; k++)
      add (bookings, i, -1, problem->materials[i].arrivals[k].time,
           problem->materials[i].arrivals[k].change);
  for (int j = 0; j < problem->n_jobs; j++)
    if (problem->jobs[j].makes != GANTRY_NO_MATERIAL
        && problem->jobs[j].first_open < problem->jobs[j].end)
      add (bookings, problem->jobs[j].makes, -1, check->completions[j], problem->jobs[j].quantity);
  for (int o = 0; o < problem->n_operations; o++)
    for (int i = 0; i < problem->operations[o].n_takes; i++)
      add (bookings, problem->operations[o].takes[i].material, o, check->plan->slots[o].start,
           -problem->operations[o].takes[i].amount);
  g_array_sort (bookings, compare_bookings);

  GantryDecimal stock = 0;
  int taker = -1;

  for (guint i = 0; i < bookings->len; i++)
    {
      const GantryBooking *booking = &g_array_index (bookings, GantryBooking, i);
      const GantryProblemMaterial *material = &problem->materials[booking->index];

      stock = (i > 0 && booking[-1].index == booking->index ? stock : 0) + booking->change;
      taker = booking->operation >= 0 ? booking->operation : taker;
      if (stock < 0 && booking->time < material->lead && is_last_of_minute (bookings, i))
        return refuse_shortage (check, taker, material->id);
    }
  return TRUE;
}
