/* How the document follows its history: at once, or in a large shop on another thread. One thread
 * works at a time. When the project has moved on meanwhile, its result is dropped and it starts
 * again, so a run of keys costs one redrawing of the chart. */

#include "config.h"

#include "app/document/private.h"

/* A shop of this size is retimed within a frame. */
#define QUICK_OPERATIONS 2000

static GantryDerivation *
new_derivation (GantryDocument *self, const GantryOutcome *known)
{
  return gantry_derivation_new (gantry_document_get_latest (self), self->source, self->problem,
                                known);
}

static void
publish (GantryDocument *self, GantryDerivation *derivation)
{
  self->retiming = FALSE;
  gantry_document_take_derivation (self, derivation);
  gantry_document_announce_derived (self, gantry_document_refind_selection (self));
  gantry_document_resume_run (self);
}

void
gantry_document_derive (GantryDocument *self)
{
  g_autoptr (GantryDerivation) derivation = new_derivation (self, NULL);

  self->n_edits++;
  self->retiming = FALSE;
  gantry_derivation_run (derivation);
  gantry_document_take_derivation (self, derivation);
}

static void
retime_now (GantryDocument *self, const GantryOutcome *known)
{
  g_autoptr (GantryDerivation) derivation = new_derivation (self, known);

  gantry_derivation_run (derivation);
  publish (self, derivation);
}

static void
run_derivation (GTask *task, gpointer source, gpointer derivation, GCancellable *cancellable)
{
  gantry_derivation_run (derivation);
  g_task_return_boolean (task, TRUE);
}

static void start_thread (GantryDocument *self);

static void
on_thread_done (GObject *object, GAsyncResult *result, gpointer n_edits)
{
  GantryDocument *self = GANTRY_DOCUMENT (object);

  self->thread_is_busy = FALSE;
  if (self->retiming && GPOINTER_TO_UINT (n_edits) == self->n_edits)
    publish (self, g_task_get_task_data (G_TASK (result)));
  else if (self->retiming)
    start_thread (self);
}

static void
start_thread (GantryDocument *self)
{
  g_autoptr (GTask) task =
      g_task_new (self, NULL, on_thread_done, GUINT_TO_POINTER (self->n_edits));

  self->thread_is_busy = TRUE;

  /* After input and drawing, so that the edit itself shows first. */
  g_task_set_priority (task, G_PRIORITY_DEFAULT_IDLE);
  g_task_set_task_data (task, new_derivation (self, NULL), (GDestroyNotify) gantry_derivation_free);
  g_task_run_in_thread (task, run_derivation);
}

static gboolean
is_large (GantryDocument *self)
{
  if (self->problem != NULL)
    return self->problem->n_operations > QUICK_OPERATIONS;
  return gantry_project_count (self->source, GANTRY_ROW_JOB) > QUICK_OPERATIONS / 10;
}

void
gantry_document_announce_change (GantryDocument *self, const GantryOutcome *known)
{
  self->n_edits++;
  retime_now (self, known);
}

void
gantry_document_announce_change_soon (GantryDocument *self)
{
  if (!is_large (self))
    {
      gantry_document_announce_change (self, NULL);
      return;
    }

  self->n_edits++;
  self->retiming = TRUE;
  if (!self->thread_is_busy)
    start_thread (self);
  gantry_document_announce_identity (self);
  g_signal_emit_by_name (self, "retiming");
}

gboolean
gantry_document_is_retiming (GantryDocument *self)
{
  return self->retiming;
}

void
gantry_document_finish_retiming (GantryDocument *self)
{
  if (self->retiming)
    retime_now (self, NULL);
}
