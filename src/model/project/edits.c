/* Edits of whole rows, and the references that follow them. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/project/edits-private.h"
#include "model/project/fields.h"

#define MAX_COUNTER_DIGITS 15

typedef struct
{
  GantryRowKind kind; /* Of the row that is named, or FAMILY. */
  const char *from;
  const char *to;
  gboolean apply; /* Else only look. */
  gboolean found;
} Renaming;

#define FAMILY GANTRY_N_ROW_KINDS

const char *
gantry_project_free_id (const GantryProject *project, GantryRowKind kind, const char *wish)
{
  if (gantry_project_find (project, kind, wish) < 0)
    return gantry_intern (wish);

  g_autoptr (GHashTable) taken = gantry_project_new_index (project, kind);
  int length = (int) strlen (wish);
  int digits = 0;

  while (digits < MIN (length, MAX_COUNTER_DIGITS) && g_ascii_isdigit (wish[length - digits - 1]))
    digits++;

  gint64 counter = digits > 0 ? g_ascii_strtoll (wish + length - digits, NULL, 10) : 1;

  while (TRUE)
    {
      g_autofree char *id = g_strdup_printf ("%.*s%s%0*" G_GINT64_FORMAT, length - digits, wish,
                                             digits > 0 ? "" : " ", digits, ++counter);

      if (gantry_index_find (taken, id) < 0)
        return gantry_intern (id);
    }
}

static GantrySavedPlan *
edit_plan (const GantrySavedPlan *saved, GantrySlotEdit *edit, gpointer data)
{
  if (saved->shop != NULL)
    return gantry_saved_plan_ref (saved);

  g_autoptr (GantrySavedPlan) copy = gantry_saved_plan_copy (saved);
  gboolean changed = FALSE;
  guint n = 0;

  for (guint i = 0; i < saved->slots->len; i++)
    {
      const GantrySavedSlot *old = &g_array_index (saved->slots, GantrySavedSlot, i);
      GantrySavedSlot slot = *old;

      if (edit (&slot, data))
        g_array_index (copy->slots, GantrySavedSlot, n++) = slot;
      changed |= slot.job != old->job || slot.step != old->step || slot.machine != old->machine;
    }
  g_array_set_size (copy->slots, n);
  return gantry_saved_plan_ref (changed || n < saved->slots->len ? copy : saved);
}

void
gantry_project_edit_slots (GantryProject *project, GantrySlotEdit *edit, gpointer data)
{
  if (project->plan != NULL)
    gantry_project_take_plan (project, edit_plan (project->plan, edit, data));

  for (guint i = 0; i < project->kept_plans->len; i++)
    {
      g_autoptr (GantrySavedPlan) old = project->kept_plans->pdata[i];

      project->kept_plans->pdata[i] = edit_plan (old, edit, data);
    }

  for (guint i = 0; i < project->fronts->len; i++)
    {
      g_autoptr (GantrySavedFront) old = project->fronts->pdata[i];
      GantrySavedFront *front =
          gantry_saved_front_new (old->method, old->objectives[0], old->objectives[1]);

      for (guint k = 0; k < old->plans->len; k++)
        g_ptr_array_add (front->plans, edit_plan (old->plans->pdata[k], edit, data));
      project->fronts->pdata[i] = front;
    }
}

/* Visits one place that names a row of @kind. */
static void
follow (Renaming *renaming, GantryRowKind kind, const char **reference)
{
  if (kind != renaming->kind || g_strcmp0 (*reference, renaming->from) != 0)
    return;
  renaming->found = TRUE;
  if (renaming->apply)
    *reference = renaming->to;
}

static void
follow_in_record (Renaming *renaming, gpointer record, const GantryRecordSpec *spec)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    {
      const char **text = &G_STRUCT_MEMBER (const char *, record, field->offset);

      if (field->flags & GANTRY_SPEC_REFERENCE)
        follow (renaming, field->target, text);
      else if ((field->flags & GANTRY_SPEC_FAMILY)
               && (field->type == GANTRY_SPEC_NAME || *text != NULL))
        follow (renaming, FAMILY, text);
      for (guint i = 0;
           field->type == GANTRY_SPEC_LIST && i < gantry_record_get_list (record, field)->len; i++)
        follow_in_record (renaming, gantry_record_get_item (record, field, i), field->items);
    }
}

static void
follow_in_row (Renaming *renaming, GantryRow *row)
{
  /* A table that goes by a trait lists its values, and no families. */
  if (row->kind != GANTRY_ROW_SETUP_TABLE || ((GantrySetupTable *) row)->by == NULL)
    follow_in_record (renaming, row, gantry_row_spec (row->kind));
}

static gboolean
follow_in_slot (GantrySavedSlot *slot, gpointer renaming)
{
  follow (renaming, GANTRY_ROW_JOB, &slot->job);
  follow (renaming, GANTRY_ROW_MACHINE, &slot->machine);
  return TRUE;
}

/* Looks at each row first, so that those which do not change stay shared. */
static void
follow_everywhere (GantryProject *project, GantryRowKind named, const char *from, const char *to)
{
  Renaming renaming = { named, from, to, TRUE };

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    for (int i = 0; i < gantry_project_count (project, kind); i++)
      {
        Renaming look = { named, from, to, FALSE };

        follow_in_row (&look, project->rows[kind]->pdata[i]);
        if (look.found)
          follow_in_row (&renaming, gantry_project_edit (project, kind, i));
      }
  if (named == GANTRY_ROW_JOB || named == GANTRY_ROW_MACHINE)
    gantry_project_edit_slots (project, follow_in_slot, &renaming);
}

gboolean
gantry_project_rename (GantryProject *project, GantryRowKind kind, int index, const char *id,
                       GError **error)
{
  const char *old = gantry_project_row (project, kind, index)->id;

  id = gantry_name (id);
  if (id == NULL)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("A name cannot be empty."));
  if (id == old)
    return TRUE;
  if (gantry_project_find (project, kind, id) >= 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("The name “%s” is taken."), id);

  ((GantryRow *) gantry_project_edit (project, kind, index))->id = id;

  /* Where two rows shared the name, its references stay with the other. */
  if (gantry_project_find (project, kind, old) < 0)
    follow_everywhere (project, kind, old, id);
  return TRUE;
}

void
gantry_project_rename_family (GantryProject *project, const char *from, const char *to)
{
  follow_everywhere (project, FAMILY, gantry_name (from), gantry_name (to));

  /* Steps and machines spell the empty family out, because to them NULL means something else. */
  if (gantry_name (from) == NULL && gantry_name (to) != NULL)
    follow_everywhere (project, FAMILY, "", gantry_name (to));
}

int
gantry_project_duplicate (GantryProject *project, GantryRowKind kind, int index)
{
  GantryRow *copy = gantry_row_copy (gantry_project_row (project, kind, index));

  copy->id = gantry_project_free_id (project, kind, copy->id);
  if (kind == GANTRY_ROW_JOB)
    {
      g_array_set_size (((GantryJob *) copy)->progress, 0);
      g_array_set_size (((GantryJob *) copy)->pins, 0);
      g_array_set_size (((GantryJob *) copy)->made, 0);
    }
  gantry_project_insert (project, index + 1, copy);
  return index + 1;
}

static void
unlink_job (GantryProject *project, const char *id)
{
  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    for (guint i = gantry_project_job (project, j)->after->len; i-- > 0;)
      if (g_strcmp0 (g_array_index (gantry_project_job (project, j)->after, const char *, i), id)
          == 0)
        {
          GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, j);

          g_array_remove_index (job->after, i);
        }
}

void
gantry_project_remove (GantryProject *project, GantryRowKind kind, int index)
{
  const char *id = gantry_project_row (project, kind, index)->id;

  g_ptr_array_remove_index (project->rows[kind], index);
  if (kind == GANTRY_ROW_JOB && gantry_project_find (project, kind, id) < 0)
    unlink_job (project, id);
}
