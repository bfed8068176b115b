#include "config.h"

#include "app/import/trial.h"

#include <glib/gi18n.h>

#include "io/save.h"
#include "io/spreadsheet/import/questions.h"

/* One try, which its thread has to itself. */
typedef struct
{
  GPtrArray *files;     /* GFile */
  GPtrArray *workbooks; /* Of the first files, as far as they were read before. */
  GArray *choices;
  GantryProject *into;
  GantryImportOptions options;
  const char *encoding;
  char separator;
  gboolean guessed_encoding;
  GantryImport *import;
} Attempt;

struct _GantryTrial
{
  GObject parent_instance;

  Attempt wanted; /* With the workbooks and the import of the latest that has ended. */
  gboolean busy;
  gboolean outdated; /* Whether more is wanted than the running attempt knows of. */
};

G_DEFINE_FINAL_TYPE (GantryTrial, gantry_trial, G_TYPE_OBJECT)

static guint changed_signal;

static char *
get_memory_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "gantry", "import-choices.ini", NULL);
}

static void
clear_attempt (Attempt *attempt)
{
  g_ptr_array_unref (attempt->files);
  g_ptr_array_unref (attempt->workbooks);
  g_array_unref (attempt->choices);
  g_clear_pointer (&attempt->into, gantry_project_free);
  g_clear_pointer (&attempt->import, gantry_import_free);
}

static void
free_attempt (gpointer attempt)
{
  clear_attempt (attempt);
  g_free (attempt);
}

static GantryWorkbook *
load (Attempt *attempt, GFile *file, GError **error)
{
  const char *path = g_file_peek_path (file);

  if (path == NULL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                           _ ("Copy the file to this computer first, or mount its folder."));
      return NULL;
    }

  g_autoptr (GantryWorkbook) workbook =
      gantry_workbook_load (path, &(GantryTextOptions){ NULL, attempt->separator }, error);

  if (workbook == NULL || workbook->guessed_code == NULL)
    return g_steal_pointer (&workbook);
  attempt->guessed_encoding = TRUE;
  return attempt->encoding == NULL
             ? g_steal_pointer (&workbook)
             : gantry_workbook_load (
                 path, &(GantryTextOptions){ attempt->encoding, attempt->separator }, error);
}

static void
try_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Attempt *attempt = data;
  g_autoptr (GError) error = NULL;

  while (attempt->workbooks->len < attempt->files->len && error == NULL)
    {
      GantryWorkbook *workbook =
          load (attempt, g_ptr_array_index (attempt->files, attempt->workbooks->len), &error);

      if (workbook != NULL)
        g_ptr_array_add (attempt->workbooks, workbook);
    }
  attempt->options.choices = attempt->choices;
  attempt->options.into = attempt->into;
  attempt->import = error != NULL ? gantry_import_new_refused (error)
                                  : gantry_import_new (attempt->workbooks, &attempt->options);
  g_task_return_boolean (task, TRUE);
}

static void try_again (GantryTrial *self);

static void
on_tried (GObject *source, GAsyncResult *result, gpointer data)
{
  GantryTrial *self = GANTRY_TRIAL (source);
  Attempt *attempt = g_task_get_task_data (G_TASK (result));

  self->busy = FALSE;
  self->wanted.guessed_encoding |= attempt->guessed_encoding;
  if (attempt->encoding == self->wanted.encoding)
    {
      g_ptr_array_unref (self->wanted.workbooks);
      self->wanted.workbooks = g_ptr_array_ref (attempt->workbooks);
    }
  if (self->outdated)
    {
      try_again (self);
      return;
    }

  /* The widgets point into the old import until they have heard of the new one. */
  g_autoptr (GantryImport) old = self->wanted.import;

  self->wanted.import = g_steal_pointer (&attempt->import);
  g_signal_emit (self, changed_signal, 0);
}

static gpointer
copy_file (gconstpointer file, gpointer data)
{
  return g_object_ref ((gpointer) file);
}

static gpointer
copy_workbook (gconstpointer workbook, gpointer data)
{
  return gantry_workbook_ref ((gpointer) workbook);
}

/* One attempt runs at a time, however fast the user types. */
static void
try_again (GantryTrial *self)
{
  const Attempt *wanted = &self->wanted;

  self->outdated = self->busy;
  if (self->busy || wanted->files->len == 0)
    return;

  g_autoptr (GTask) task = g_task_new (self, NULL, on_tried, NULL);
  Attempt attempt = {
    .files = g_ptr_array_copy (wanted->files, copy_file, NULL),
    .workbooks = g_ptr_array_copy (wanted->workbooks, copy_workbook, NULL),
    .choices = gantry_choices_copy (wanted->choices),
    .into = wanted->into != NULL ? gantry_project_copy (wanted->into) : NULL,
    .options = wanted->options,
    .encoding = wanted->encoding,
    .separator = wanted->separator,
  };

  self->busy = TRUE;
  g_task_set_task_data (task, g_memdup2 (&attempt, sizeof attempt), free_attempt);
  g_task_run_in_thread (task, try_in_thread);
  g_signal_emit (self, changed_signal, 0);
}

void
gantry_trial_add_files (GantryTrial *self, GListModel *files)
{
  for (guint i = 0; i < g_list_model_get_n_items (files); i++)
    {
      g_autoptr (GFile) file = g_list_model_get_item (files, i);

      if (!g_ptr_array_find_with_equal_func (self->wanted.files, file, (GEqualFunc) g_file_equal,
                                             NULL))
        g_ptr_array_add (self->wanted.files, g_steal_pointer (&file));
    }
  try_again (self);
}

void
gantry_trial_add_source (GantryTrial *self, const GantrySourceSettings *settings)
{
  for (guint i = 0; i < settings->choices->len; i++)
    {
      const GantryImportChoice *choice = &g_array_index (settings->choices, GantryImportChoice, i);

      gantry_choices_set (self->wanted.choices, choice->aspect, choice->table, choice->column,
                          choice->value);
    }
  for (char **path = settings->paths; *path != NULL; path++)
    g_ptr_array_add (self->wanted.files, g_file_new_for_path (*path));
  self->wanted.separator = settings->text.separator;
  try_again (self);
}

gboolean
gantry_trial_keep_as_source (GantryTrial *self, GantryProject *project, const char *name,
                             GError **error)
{
  const Attempt *wanted = &self->wanted;
  g_auto (GantrySourceSettings) settings = { g_new0 (char *, wanted->files->len + 1),
                                             g_array_ref (wanted->choices),
                                             { wanted->encoding, wanted->separator },
                                             wanted->options };

  for (guint i = 0; i < wanted->files->len; i++)
    settings.paths[i] = g_file_get_path (g_ptr_array_index (wanted->files, i));
  return gantry_source_remember (project, name, &settings, wanted->import, error);
}

void
gantry_trial_set_options (GantryTrial *self, const GantryImportOptions *options,
                          const char *encoding)
{
  Attempt *wanted = &self->wanted;

  if (gantry_intern (encoding) != wanted->encoding)
    g_ptr_array_set_size (wanted->workbooks, 0);
  wanted->encoding = gantry_intern (encoding);
  wanted->options = *options;
  wanted->options.hours = gantry_intern (options->hours);
  wanted->options.timezone = gantry_intern (options->timezone);
  g_clear_pointer (&wanted->into, gantry_project_free);
  wanted->into = options->into != NULL ? gantry_project_copy (options->into) : NULL;
  try_again (self);
}

static void
set_choice (GantryTrial *self, GantryPlace place, GantryAspect aspect, int value)
{
  g_autofree char *letters =
      place.column != GANTRY_NO_COLUMN ? gantry_sheet_name_column (place.column) : NULL;

  /* Another header row gives other headers, and so another signature. */
  gantry_choices_set (self->wanted.choices, aspect,
                      aspect == GANTRY_ASPECT_HEADER_ROW ? place.table->sheet->name
                                                         : place.table->signature,
                      letters, value);
}

void
gantry_trial_choose (GantryTrial *self, GantryPlace place, GantryAspect aspect, int value)
{
  const GantryImportTable *table = place.table;

  /* A meaning moves here from the column that it was given to before. */
  for (int i = 0; i < table->n_columns && aspect == GANTRY_ASPECT_MEANING; i++)
    if (table->columns[i].chosen && (int) table->columns[i].meaning == value
        && !gantry_meaning_repeats (value, table->shape))
      set_choice (self, gantry_place_of_column (table, i), aspect, GANTRY_MEANING_NONE);
  set_choice (self, place, aspect, value);
  try_again (self);
}

void
gantry_trial_answer (GantryTrial *self, const GantryNote *note, guint index)
{
  const GantryAnswer *answer = &g_array_index (note->offered, GantryAnswer, index);

  if (answer->aspect != GANTRY_ASPECT_STATUS)
    {
      gantry_trial_choose (self, gantry_place_of_column (note->place.table, answer->column),
                           answer->aspect, answer->value);
      return;
    }
  gantry_answer_choose (note, index, self->wanted.import->tables, self->wanted.choices);
  try_again (self);
}

int
gantry_trial_get_choice (GantryTrial *self, GantryPlace place, GantryAspect aspect)
{
  return gantry_choices_find (self->wanted.choices, aspect, place.table, place.column);
}

static gboolean
bears_on_import (GantryTrial *self, guint index)
{
  const GantryImport *import = self->wanted.import;

  for (guint i = 0; import != NULL && i < import->tables->len; i++)
    if (gantry_choice_applies (&g_array_index (self->wanted.choices, GantryImportChoice, index),
                               g_ptr_array_index (import->tables, i)))
      return TRUE;
  return FALSE;
}

gboolean
gantry_trial_has_choices (GantryTrial *self)
{
  for (guint i = 0; i < self->wanted.choices->len; i++)
    if (bears_on_import (self, i))
      return TRUE;
  return FALSE;
}

void
gantry_trial_forget_choices (GantryTrial *self)
{
  for (guint i = self->wanted.choices->len; i-- > 0;)
    if (bears_on_import (self, i))
      g_array_remove_index (self->wanted.choices, i);
  try_again (self);
}

gboolean
gantry_trial_remember (GantryTrial *self, GError **error)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = get_memory_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  gsize size;

  if (self->wanted.choices->len == 0 && !g_file_test (path, G_FILE_TEST_EXISTS))
    return TRUE;
  gantry_choices_store (self->wanted.choices, file);

  char *text = g_key_file_to_data (file, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, size);

  g_mkdir_with_parents (folder, 0700);
  return gantry_file_replace (path, bytes, error);
}

gboolean
gantry_trial_is_busy (GantryTrial *self)
{
  return self->busy;
}

const GantryImport *
gantry_trial_get_import (GantryTrial *self)
{
  return self->wanted.import;
}

char *
gantry_trial_word_files (GantryTrial *self)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < self->wanted.files->len; i++)
    {
      g_autofree char *base = g_file_get_basename (g_ptr_array_index (self->wanted.files, i));
      g_autofree char *name = g_filename_display_name (base);

      gantry_list_append (names, name);
    }
  return g_string_free (names, FALSE);
}

gboolean
gantry_trial_guessed_encoding (GantryTrial *self)
{
  return self->wanted.guessed_encoding;
}

static void
gantry_trial_finalize (GObject *object)
{
  clear_attempt (&GANTRY_TRIAL (object)->wanted);
  G_OBJECT_CLASS (gantry_trial_parent_class)->finalize (object);
}

static void
gantry_trial_class_init (GantryTrialClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gantry_trial_finalize;
  changed_signal = g_signal_new ("changed", GANTRY_TYPE_TRIAL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
gantry_trial_init (GantryTrial *self)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = get_memory_path ();

  self->wanted.files = g_ptr_array_new_with_free_func (g_object_unref);
  self->wanted.workbooks = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);
  self->wanted.choices = gantry_choices_new ();
  if (g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL))
    gantry_choices_recall (self->wanted.choices, file);
}

GantryTrial *
gantry_trial_new (void)
{
  return g_object_new (GANTRY_TYPE_TRIAL, NULL);
}
