/* A project says in two ways what an assembly is made from. Its other orders of the same routing
 * come after the jobs that make their parts, and its steps take materials that a routing makes. */

#include "config.h"

#include "planner/promise/order.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/limits.h"
#include "model/project/edits.h"
#include "model/wording.h"

/* Ends bills of material that are circular, or that multiply without bound. */
#define MOST_PARTS 200

typedef struct
{
  GantryProject *project;
  int order; /* The jobs before it were there already. */
} Bill;

static double
to_real (GantryDecimal value)
{
  return (double) value / (double) GANTRY_DECIMAL_ONE;
}

/* Sums of decimals as doubles may come out a hair above a whole number. */
static GantryDecimal
to_pieces (double quantity)
{
  return GANTRY_DECIMAL (CLAMP (ceil (quantity - 1e-6), 1, GANTRY_MAX_NUMBER));
}

/* Customers' orders have due dates, and most of them share the start of their ids. */
static const char *
find_order_id (const GantryProject *project)
{
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const char *last = _ ("Order 1");
  int most = 0;

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      g_autofree char *stem = g_strndup (job->row.id, strcspn (job->row.id, "0123456789"));
      int count = GPOINTER_TO_INT (g_hash_table_lookup (counts, stem)) + 1;

      if (job->due.kind == GANTRY_MOMENT_NONE
          || job->row.id[strlen (stem) + strspn (job->row.id + strlen (stem), "0123456789-")] != 0)
        continue;
      g_hash_table_insert (counts, g_steal_pointer (&stem), GINT_TO_POINTER (count));
      if (count >= most)
        {
          most = count;
          last = job->row.id;
        }
    }
  return gantry_project_free_id (project, GANTRY_ROW_JOB, last);
}

/* The job of this routing that says most about its parts, the latest of equals; or NULL. */
static const GantryJob *
find_precedent (const Bill *bill, const char *routing)
{
  const GantryJob *precedent = NULL;

  for (int j = 0; j < bill->order; j++)
    {
      const GantryJob *job = gantry_project_job (bill->project, j);

      if (g_strcmp0 (job->routing, routing) == 0
          && (precedent == NULL
              || job->after->len + job->takes->len
                     >= precedent->after->len + precedent->takes->len))
        precedent = job;
    }
  return precedent;
}

/* NULL when there are too many already. */
static GantryJob *
add_part (const Bill *bill, const char *routing, double quantity, const GantryJob *precedent)
{
  if (gantry_project_count (bill->project, GANTRY_ROW_JOB) - bill->order > MOST_PARTS)
    return NULL;

  const GantryJob *order = gantry_project_job (bill->project, bill->order);
  g_autofree char *wish = g_strdup_printf ("%s %s", order->row.id, routing);
  GantryJob *part = gantry_project_add (
      bill->project, GANTRY_ROW_JOB, gantry_project_free_id (bill->project, GANTRY_ROW_JOB, wish));

  part->routing = routing;
  part->quantity = to_pieces (quantity);
  part->customer = order->customer;
  part->release = order->release;
  if (precedent != NULL)
    {
      part->family = precedent->family;
      g_array_append_vals (part->traits, precedent->traits->data, precedent->traits->len);
    }
  return part;
}

/* How many of @part go into one piece of the jobs that come after it. */
static double
find_share (const Bill *bill, const GantryJob *part)
{
  double assembled = 0;

  for (int j = 0; j < bill->order; j++)
    {
      const GantryJob *job = gantry_project_job (bill->project, j);

      for (guint i = 0; i < job->after->len; i++)
        if (g_str_equal (g_array_index (job->after, const char *, i), part->row.id))
          assembled += to_real (job->quantity);
    }
  return assembled > 0 ? to_real (part->quantity) / assembled : 1;
}

/* A link between two jobs of one routing only puts them in order. */
static void
copy_parts (const Bill *bill, GantryJob *job, const GantryJob *precedent)
{
  g_array_append_vals (job->takes, precedent->takes->data, precedent->takes->len);
  for (guint i = 0; i < precedent->after->len; i++)
    {
      const char *id = g_array_index (precedent->after, const char *, i);
      const GantryJob *old = gantry_project_job (
          bill->project, gantry_project_find (bill->project, GANTRY_ROW_JOB, id));

      if (g_str_equal (old->routing, job->routing))
        continue;

      GantryJob *part =
          add_part (bill, old->routing, find_share (bill, old) * to_real (job->quantity), old);

      if (part == NULL)
        return;
      g_array_append_val (job->after, part->row.id);
      copy_parts (bill, part, old);
    }
}

/* @step is -1 for a job's own list, whose entries name theirs. */
static void
subtract_takes (const GantryJob *job, const GArray *takes, int step, GHashTable *materials,
                double *balances)
{
  for (guint i = 0; i < takes->len; i++)
    {
      const GantryTake *take = &g_array_index (takes, GantryTake, i);
      int taker = step >= 0 ? step : take->step;

      if (gantry_job_find_progress (job, taker) == NULL && gantry_job_get_made (job, taker) == 0)
        balances[gantry_index_find (materials, take->material)] -=
            to_real (take->fixed) + to_real (take->each) * to_real (job->quantity);
    }
}

/* What is left of each material once all jobs are complete. */
static double *
find_balances (const GantryProject *project)
{
  int n_materials = gantry_project_count (project, GANTRY_ROW_MATERIAL);
  g_autoptr (GHashTable) materials = gantry_project_new_index (project, GANTRY_ROW_MATERIAL);
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  double *balances = g_new0 (double, n_materials + 1);

  for (int m = 0; m < n_materials; m++)
    {
      const GantryMaterial *material = gantry_project_material (project, m);

      balances[m] = to_real (material->stock);
      for (guint i = 0; i < material->deliveries->len; i++)
        balances[m] += to_real (g_array_index (material->deliveries, GantryDelivery, i).quantity);
    }
  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      const GantryRouting *routing =
          gantry_project_routing (project, gantry_index_find (routings, job->routing));
      const GantryProgress *last = gantry_job_find_progress (job, (int) routing->steps->len - 1);

      if (job->hold)
        continue;
      subtract_takes (job, job->takes, -1, materials, balances);
      for (guint k = 0; k < routing->steps->len; k++)
        subtract_takes (job, g_array_index (routing->steps, GantryStep, k).takes, (int) k,
                        materials, balances);
      if (routing->makes != NULL && (last == NULL || last->running))
        balances[gantry_index_find (materials, routing->makes)] += to_real (job->quantity);
    }
  return balances;
}

/* Adds a job for one material that is short and cannot be bought. FALSE when there is none. */
static gboolean
cover_a_shortage (const Bill *bill)
{
  g_autofree double *balances = find_balances (bill->project);

  for (int r = 0; r < gantry_project_count (bill->project, GANTRY_ROW_ROUTING); r++)
    {
      const GantryRouting *routing = gantry_project_routing (bill->project, r);
      int m = routing->makes != NULL
                  ? gantry_project_find (bill->project, GANTRY_ROW_MATERIAL, routing->makes)
                  : -1;

      if (m < 0 || balances[m] > -1e-6
          || gantry_project_material (bill->project, m)->lead != GANTRY_NOT_GIVEN)
        continue;

      const GantryJob *precedent = find_precedent (bill, routing->row.id);
      GantryJob *part = add_part (bill, routing->row.id, -balances[m], precedent);

      if (part != NULL && precedent != NULL)
        copy_parts (bill, part, precedent);
      return part != NULL;
    }
  return FALSE;
}

void
gantry_project_add_order (GantryProject *project, const GantryEnquiry *enquiry)
{
  Bill bill = { project, gantry_project_count (project, GANTRY_ROW_JOB) };
  const GantryJob *precedent = find_precedent (&bill, enquiry->routing);
  const char *id = gantry_name (enquiry->id) != NULL ? enquiry->id : find_order_id (project);
  GantryJob *job = gantry_project_add (project, GANTRY_ROW_JOB, id);

  job->routing = gantry_name (enquiry->routing);
  job->quantity = enquiry->quantity;
  job->customer = gantry_name (enquiry->customer);
  job->family = gantry_name (enquiry->family);
  job->release = enquiry->release;
  for (int i = 0; i < enquiry->n_traits; i++)
    gantry_traits_set (job->traits, enquiry->traits[i].name, enquiry->traits[i].value);

  if (precedent != NULL && !enquiry->without_parts)
    copy_parts (&bill, job, precedent);
  while (cover_a_shortage (&bill))
    continue;
}

void
gantry_order_word_parts (const GantryProject *project, int job, GStrvBuilder *notes)
{
  g_autoptr (GString) parts = g_string_new (NULL);

  for (int j = job + 1; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *part = gantry_project_job (project, j);
      g_autofree char *quantity = gantry_number_word (part->quantity);

      g_string_append (parts, j > job + 1 ? ", " : "");
      g_string_append_printf (parts, _ ("%s × %s"), quantity, part->routing);
    }
  if (parts->len == 0)
    return;

  g_autofree char *note = g_strdup_printf (_ ("Its parts are made first: %s."), parts->str);

  g_strv_builder_add (notes, note);
}
