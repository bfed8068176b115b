#include "config.h"

#include "app/document/private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (GantryDocument, gantry_document, G_TYPE_OBJECT)

enum
{
  PROP_RUNNING = 1,
  PROP_MODIFIED,
  PROP_FILE,
  PROP_TITLE,
  N_PROPERTIES,
};

static GParamSpec *properties[N_PROPERTIES];

static char *
make_title (GantryDocument *self)
{
  const GantryProject *project = gantry_document_get_project (self);

  if (project->name != NULL)
    return g_strdup (project->name);
  if (self->file == NULL)
    return g_strdup (_ ("New Project"));

  g_autofree char *name = g_file_get_basename (self->file);

  return g_filename_display_name (name);
}

void
gantry_document_announce_identity (GantryDocument *self)
{
  g_free (self->title);
  self->title = make_title (self);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TITLE]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODIFIED]);
}

void
gantry_document_announce_derived (GantryDocument *self, gboolean selection_moved)
{
  gantry_document_propose (self, NULL, NULL, NULL);
  gantry_document_announce_identity (self);
  g_signal_emit_by_name (self, "changed");
  g_signal_emit_by_name (self, "plan-changed");
  if (selection_moved)
    g_signal_emit_by_name (self, "selection-changed");
}

void
gantry_document_announce_run (GantryDocument *self)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_RUNNING]);
  g_signal_emit_by_name (self, "progress");
}

void
gantry_document_load (GantryDocument *self, GantryProject *project, GFile *file)
{
  gboolean was_running = gantry_document_drop_run (self);

  g_clear_pointer (&self->history, gantry_history_free);
  self->history = gantry_history_new (project);
  g_set_object (&self->file, file);
  g_array_set_size (self->selected_jobs, 0);
  g_ptr_array_set_size (self->selected_ids, 0);
  gantry_document_clear_derived (self);
  gantry_document_derive (self);
  gantry_document_refind_selection (self);

  g_signal_emit_by_name (self, "loaded");
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FILE]);
  gantry_document_announce_derived (self, TRUE);
  if (was_running)
    gantry_document_announce_run (self);
}

void
gantry_document_request_open (GantryDocument *self, GantryProject *project)
{
  g_signal_emit_by_name (self, "open-requested", project);
  gantry_project_free (project);
}

GFile *
gantry_document_get_file (GantryDocument *self)
{
  return self->file;
}

const char *
gantry_document_get_title (GantryDocument *self)
{
  return self->title;
}

gboolean
gantry_document_is_modified (GantryDocument *self)
{
  return gantry_history_is_modified (self->history);
}

void
gantry_document_mark_saved (GantryDocument *self, GFile *file)
{
  gantry_history_mark_saved (self->history);
  if (g_set_object (&self->file, file))
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FILE]);
  gantry_document_announce_identity (self);
}

void
gantry_document_mark_unsaved (GantryDocument *self)
{
  gantry_history_mark_unsaved (self->history);
  gantry_document_announce_identity (self);
}

const GantryProject *
gantry_document_get_project (GantryDocument *self)
{
  return self->source;
}

const GantryProject *
gantry_document_get_latest (GantryDocument *self)
{
  return gantry_history_get_project (self->history);
}

GantryProject *
gantry_document_begin_edit (GantryDocument *self)
{
  GantryProject *project = gantry_project_copy (gantry_document_get_latest (self));

  if (self->live != NULL)
    gantry_project_adopt (project, self->live);
  return project;
}

void
gantry_document_set_settings (GantryDocument *self, const GantrySettings *settings,
                              const char *label)
{
  if (gantry_settings_equal (settings, &gantry_document_get_latest (self)->settings))
    return;

  GantryProject *project = gantry_document_begin_edit (self);

  project->settings = *settings;
  gantry_document_commit (self, project, label);
}

void
gantry_document_adopt (GantryDocument *self, const GantryOutcome *outcome, const char *label)
{
  g_autoptr (GantryOutcome) adopted = gantry_outcome_ref (outcome);

  gantry_document_abandon_run (self);

  GantryProject *project = gantry_document_begin_edit (self);

  gantry_project_adopt (project, adopted);
  gantry_history_commit (self->history, project, label);
  gantry_document_announce_change (self, adopted);
}

const char *
gantry_document_get_undo_label (GantryDocument *self)
{
  return gantry_history_get_undo_label (self->history);
}

const char *
gantry_document_get_redo_label (GantryDocument *self)
{
  return gantry_history_get_redo_label (self->history);
}

static void
travel (GantryDocument *self, gboolean (*step) (GantryHistory *))
{
  if (!step (self->history))
    return;

  gboolean was_running = gantry_document_drop_run (self);

  gantry_document_announce_change_soon (self);
  if (was_running)
    gantry_document_announce_run (self);
}

void
gantry_document_undo (GantryDocument *self)
{
  travel (self, gantry_history_undo);
}

void
gantry_document_redo (GantryDocument *self)
{
  travel (self, gantry_history_redo);
}

void
gantry_document_reveal_row (GantryDocument *self, const GantryFault *place)
{
  g_signal_emit_by_name (self, "reveal-row", place);
}

void
gantry_document_reveal_plan (GantryDocument *self)
{
  g_signal_emit_by_name (self, "reveal-plan");
}

void
gantry_document_reveal_place (GantryDocument *self, GantryRowKind kind, int index,
                              GantryMinutes time)
{
  g_signal_emit_by_name (self, "reveal-place", (int) kind, index, (gint64) time);
}

static void
emit_toast (GantryDocument *self, gboolean offer_undo, const char *format, va_list arguments)
{
  g_autofree char *text = g_strdup_vprintf (format, arguments);

  g_signal_emit_by_name (self, "toast", text, offer_undo);
}

void
gantry_document_toast (GantryDocument *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  emit_toast (self, FALSE, format, arguments);
  va_end (arguments);
}

void
gantry_document_toast_undo (GantryDocument *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  emit_toast (self, TRUE, format, arguments);
  va_end (arguments);
}

static void
gantry_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  GantryDocument *self = GANTRY_DOCUMENT (object);

  switch (id)
    {
    case PROP_RUNNING:
      g_value_set_boolean (value, gantry_document_is_running (self));
      break;
    case PROP_MODIFIED:
      g_value_set_boolean (value, gantry_document_is_modified (self));
      break;
    case PROP_FILE:
      g_value_set_object (value, self->file);
      break;
    case PROP_TITLE:
      g_value_set_string (value, self->title);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, spec);
    }
}

static void
gantry_document_finalize (GObject *object)
{
  GantryDocument *self = GANTRY_DOCUMENT (object);

  gantry_document_drop_run (self);
  gantry_document_clear_derived (self);
  gantry_history_free (self->history);
  g_clear_object (&self->file);
  g_free (self->title);
  g_array_unref (self->selected_jobs);
  g_ptr_array_unref (self->selected_ids);
  g_byte_array_unref (self->job_flags);
  G_OBJECT_CLASS (gantry_document_parent_class)->finalize (object);
}

static void
add_signal (const char *name, guint n_arguments, GType first, GType second)
{
  g_signal_new (name, GANTRY_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                n_arguments, first, second);
}

static void
gantry_document_class_init (GantryDocumentClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  const GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = gantry_document_get_property;
  object_class->finalize = gantry_document_finalize;

  properties[PROP_RUNNING] = g_param_spec_boolean ("running", NULL, NULL, FALSE, flags);
  properties[PROP_MODIFIED] = g_param_spec_boolean ("modified", NULL, NULL, FALSE, flags);
  properties[PROP_FILE] = g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, flags);
  properties[PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, NULL, flags);
  g_object_class_install_properties (object_class, N_PROPERTIES, properties);

  add_signal ("loaded", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("changed", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("retiming", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("proposal-changed", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("risk-changed", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("plan-changed", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("progress", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("selection-changed", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("reveal-row", 1, G_TYPE_POINTER, G_TYPE_NONE);
  add_signal ("reveal-plan", 0, G_TYPE_NONE, G_TYPE_NONE);
  add_signal ("toast", 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  add_signal ("open-requested", 1, G_TYPE_POINTER, G_TYPE_NONE);
  g_signal_new ("reveal-place", GANTRY_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT64);
}

static void
gantry_document_init (GantryDocument *self)
{
  self->selected_jobs = g_array_new (FALSE, FALSE, sizeof (int));
  self->selected_ids = g_ptr_array_new ();
  self->job_flags = g_byte_array_new ();
  self->selected_step = -1;
  g_signal_connect (self, "plan-changed", G_CALLBACK (gantry_document_assess_risk), NULL);
  g_signal_connect (self, "notify::running", G_CALLBACK (gantry_document_assess_risk), NULL);
}

GantryDocument *
gantry_document_new (void)
{
  GantryDocument *self = g_object_new (GANTRY_TYPE_DOCUMENT, NULL);

  gantry_document_load (self, gantry_project_new (), NULL);
  return self;
}
