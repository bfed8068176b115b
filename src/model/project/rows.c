#include "model/project/rows.h"

#include "model/limits.h"
#include "model/project/fields.h"

const char *
gantry_name (const char *text)
{
  return text != NULL && text[0] != '\0' ? gantry_intern (text) : NULL;
}

GantryRow *
gantry_row_new (GantryRowKind kind, const char *id)
{
  const GantryRecordSpec *spec = gantry_row_spec (kind);
  GantryRow *row = g_malloc0 (spec->size);

  gantry_record_init (row, spec);
  row->kind = kind;
  row->id = gantry_intern (id != NULL ? id : "");
  g_atomic_ref_count_init (&row->references);
  return row;
}

GantryRow *
gantry_row_copy (const GantryRow *row)
{
  const GantryRecordSpec *spec = gantry_row_spec (row->kind);
  GantryRow *copy = g_memdup2 (row, spec->size);

  g_atomic_ref_count_init (&copy->references);
  gantry_record_unshare (copy, spec);
  return copy;
}

GantryRow *
gantry_row_ref (const GantryRow *row)
{
  GantryRow *shared = (GantryRow *) row;

  g_atomic_ref_count_inc (&shared->references);
  return shared;
}

void
gantry_row_unref (GantryRow *row)
{
  if (!g_atomic_ref_count_dec (&row->references))
    return;
  gantry_record_clear (row, gantry_row_spec (row->kind));
  g_free (row);
}

gboolean
gantry_row_equal (const GantryRow *a, const GantryRow *b)
{
  return a == b || (a->kind == b->kind && gantry_record_equal (a, b, gantry_row_spec (a->kind)));
}

GantryStep *
gantry_routing_add_step (GantryRouting *routing, const char *name)
{
  const GantryRecordSpec *spec = gantry_row_spec (GANTRY_ROW_ROUTING);
  GantryStep *step =
      gantry_record_insert_item (routing, gantry_record_spec_find (spec, "step"), -1);

  step->name = gantry_name (name);
  return step;
}

void
gantry_step_copy (GantryStep *to, const GantryStep *from)
{
  const GantryRecordSpec *spec =
      gantry_record_spec_find (gantry_row_spec (GANTRY_ROW_ROUTING), "step")->items;

  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    gantry_record_copy_field (to, from, field);
}

void
gantry_step_add_alternative (GantryStep *step, const char *machine, GantryDecimal fixed,
                             GantryDecimal each)
{
  GantryAlternative alternative = { gantry_name (machine), fixed, each };

  g_array_append_val (step->on, alternative);
}

GantryMinutes
gantry_alternative_get_work (const GantryAlternative *on, GantryDecimal efficiency,
                             GantryDecimal pieces)
{
  return gantry_decimal_ceil_cycles (on->fixed, on->each, on->per, efficiency, pieces);
}

GantryMinutes
gantry_step_get_work_on (const GantryStep *step, const GantryAlternative *on,
                         GantryDecimal efficiency, GantryDecimal capacity, GantryDecimal pieces)
{
  GantryMinutes work = gantry_alternative_get_work (on, efficiency, pieces);

  if (capacity == 0 || work > GANTRY_MAX_NUMBER)
    return work;

  gint64 loads = (gantry_decimal_scale (0, step->size, pieces) + capacity - 1) / capacity;

  return work * CLAMP (loads, 1, (gint64) GANTRY_MAX_NUMBER + 1);
}

GantryMinutes
gantry_step_get_work (const GantryStep *step, GantryDecimal pieces)
{
  return step->lead + gantry_decimal_ceil_work (0, step->each, pieces);
}

static int
find_trait (const GArray *traits, const char *name)
{
  for (int i = (int) traits->len; i-- > 0;)
    if (g_strcmp0 (g_array_index (traits, GantryTrait, i).name, name) == 0)
      return i;
  return -1;
}

const char *
gantry_step_get_trait (const GantryStep *step, const GantryJob *job, const char *name)
{
  if (name == NULL)
    return step->family == NULL ? job->family : step->family[0] != '\0' ? step->family : NULL;

  const GArray *traits = find_trait (step->traits, name) >= 0 ? step->traits : job->traits;
  int index = find_trait (traits, name);

  return index >= 0 ? g_array_index (traits, GantryTrait, index).value : NULL;
}

void
gantry_traits_set (GArray *traits, const char *name, const char *value)
{
  GantryTrait trait = { gantry_name (name), gantry_name (value) };
  int index = find_trait (traits, name);

  if (index >= 0 && trait.value != NULL)
    g_array_index (traits, GantryTrait, index) = trait;
  else if (index >= 0)
    g_array_remove_index (traits, index);
  else if (trait.value != NULL)
    g_array_append_val (traits, trait);
}

gboolean
gantry_calendar_closes_nights (const GantryCalendar *calendar)
{
  for (guint i = 0; calendar->closed->len > 0 && i < calendar->shifts->len; i++)
    {
      const GantryShift *shift = &g_array_index (calendar->shifts, GantryShift, i);

      if (shift->to > 0 && shift->to <= shift->from)
        return TRUE;
    }
  return FALSE;
}

/* Progress, pins and pieces made all begin with their step. */

G_STATIC_ASSERT (offsetof (GantryProgress, step) == 0 && offsetof (GantryPin, step) == 0
                 && offsetof (GantryMade, step) == 0);

static const int *
entry_at (GArray *entries, guint i)
{
  return (const int *) (entries->data + (gsize) i * g_array_get_element_size (entries));
}

static gconstpointer
find_entry (GArray *entries, int step)
{
  for (guint i = 0; i < entries->len; i++)
    if (*entry_at (entries, i) == step)
      return entry_at (entries, i);
  return NULL;
}

static void
clear_entry (GArray *entries, int step)
{
  for (guint i = entries->len; i-- > 0;)
    if (*entry_at (entries, i) == step)
      g_array_remove_index (entries, i);
}

static void
set_entry (GArray *entries, int step, gconstpointer entry)
{
  guint i = 0;

  clear_entry (entries, step);
  while (i < entries->len && *entry_at (entries, i) < step)
    i++;
  g_array_insert_vals (entries, i, entry, 1);
}

const GantryProgress *
gantry_job_find_progress (const GantryJob *job, int step)
{
  return find_entry (job->progress, step);
}

const GantryPin *
gantry_job_find_pin (const GantryJob *job, int step)
{
  return find_entry (job->pins, step);
}

void
gantry_job_set_progress (GantryJob *job, GantryProgress progress)
{
  progress.machine = gantry_name (progress.machine);
  set_entry (job->progress, progress.step, &progress);
}

void
gantry_job_set_pin (GantryJob *job, GantryPin pin)
{
  pin.machine = gantry_name (pin.machine);
  set_entry (job->pins, pin.step, &pin);
}

GantryDecimal
gantry_job_get_made (const GantryJob *job, int step)
{
  const GantryMade *made = find_entry (job->made, step);

  return made != NULL ? made->quantity : 0;
}

void
gantry_job_set_made (GantryJob *job, int step, GantryDecimal quantity)
{
  if (quantity != 0)
    set_entry (job->made, step, &(GantryMade){ step, quantity });
  else
    clear_entry (job->made, step);
}

void
gantry_job_clear_pin (GantryJob *job, int step)
{
  clear_entry (job->pins, step);
}
