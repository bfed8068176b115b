#include "config.h"

#include "io/spreadsheet/import.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/summary.h"
#include "io/spreadsheet/update/carry.h"
#include "model/project/faults.h"

static void
recognise (GantryRecognition *recognition, const GPtrArray *workbooks)
{
  const GPtrArray *faults = gantry_vocabulary_get_faults ();
  gboolean any_used = FALSE;

  for (guint i = 0; i < faults->len; i++)
    gantry_notes_add (recognition->notes, GANTRY_NOTE_WARNING, GANTRY_NOWHERE, "%s",
                      (const char *) faults->pdata[i]);
  for (guint i = 0; i < workbooks->len; i++)
    gantry_find_tables (recognition, g_ptr_array_index (workbooks, i));
  gantry_recognise_shapes (recognition);
  gantry_find_joins (recognition);
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      gantry_drop_other_rows (table, recognition->notes);
      any_used |= table->shape != GANTRY_SHAPE_NONE;
    }
  gantry_recognise_contents (recognition);
  gantry_decide_forms (recognition);
  gantry_ask_about_unknowns (recognition);
  gantry_name_unused (recognition);
  if (!any_used)
    gantry_notes_add (recognition->notes, GANTRY_NOTE_FAULT, GANTRY_NOWHERE,
                      recognition->tables->len == 0
                          ? _ ("There is nothing to import: no cell is filled.")
                          : _ ("No table was recognised. Say what the columns mean, or give them "
                               "headers such as Job, Machine, Time and Due."));
}

/* What the model finds wrong, unless it was wrong before. Gantry's own tables come back as they
 * went out, with any faults, as long as the project can be opened. */
static void
note_faults (GantryBuilder *builder)
{
  g_autoptr (GArray) faults = gantry_project_find_faults (builder->project);
  g_autoptr (GArray) before =
      builder->old != NULL && faults->len > 0 ? gantry_project_find_faults (builder->old) : NULL;
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; before != NULL && i < before->len; i++)
    g_hash_table_add (known, g_array_index (before, GantryFault, i).message);
  for (guint i = 0; i < faults->len; i++)
    {
      const GantryFault *fault = &g_array_index (faults, GantryFault, i);
      gboolean bearable = builder->own_tables && fault->field != GANTRY_FIELD_SIZE;

      if (!g_hash_table_contains (known, fault->message))
        gantry_notes_add (builder->notes, bearable ? GANTRY_NOTE_WARNING : GANTRY_NOTE_FAULT,
                          gantry_builder_get_place (builder, fault->kind, fault->row), "%s",
                          fault->message);
    }
}

static void
note_lack_of_jobs (GantryBuilder *builder)
{
  const GantryImportTable *order =
      gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINE_ORDER, GANTRY_MEANING_NONE);

  if (order != NULL && !gantry_builder_find_table (builder, GANTRY_SHAPE_GRID, GANTRY_MEANING_NONE))
    gantry_builder_refuse (builder, gantry_place_of_table (order),
                           _ ("An order of machines needs a table of times beside it."));
  else if (gantry_project_count (builder->project, GANTRY_ROW_JOB) == 0 && builder->old == NULL
           && !builder->own_tables)
    gantry_builder_refuse (builder, GANTRY_NOWHERE,
                           g_hash_table_size (builder->ended) > 0
                               ? _ ("All orders are finished or cancelled.")
                               : _ ("The tables hold no jobs. Import the jobs along with them, or "
                                    "import them into a project that has its jobs."));
}

static void
build (GantryBuilder *builder, const GantryImportOptions *options)
{
  gantry_build_calendars (builder);
  gantry_build_setups (builder);
  gantry_build_resources (builder);
  gantry_build_stock (builder);
  gantry_build_machines (builder, options->n_machines);
  gantry_build_work (builder);
  gantry_build_bills (builder);
  gantry_build_downtime (builder);
  gantry_attach_setups (builder);
  gantry_attach_calendars (builder, options->hours);
  if (builder->old != NULL)
    gantry_carry_records (builder);
  gantry_build_progress (builder);
  gantry_build_details (builder);
  gantry_build_clock (builder, options->now, options->timezone);
  if (gantry_notes_stop_import (builder->notes))
    return;
  gantry_apply_reports (builder);
  gantry_machines_name_unused_speeds (builder);
  note_lack_of_jobs (builder);
  note_faults (builder);
  if (!gantry_notes_stop_import (builder->notes))
    gantry_doubt_amount_of_work (builder);
}

static GantryImport *
new_empty (void)
{
  GantryImport *import = g_new0 (GantryImport, 1);

  import->tables = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_import_table_free);
  gantry_notes_init (&import->notes);
  gantry_import_changes_init (&import->changes);
  return import;
}

GantryImport *
gantry_import_new_refused (const GError *error)
{
  GantryImport *import = new_empty ();

  gantry_notes_add (&import->notes, GANTRY_NOTE_FAULT, GANTRY_NOWHERE, "%s", error->message);
  return import;
}

GantryImport *
gantry_import_new (const GPtrArray *workbooks, const GantryImportOptions *options)
{
  GantryImport *import = new_empty ();
  g_autoptr (GArray) no_choices = gantry_choices_new ();
  const GArray *choices = options->choices != NULL ? options->choices : no_choices;

  recognise (&(GantryRecognition){ import->tables, choices, options->into, &import->notes },
             workbooks);
  /* Cells that are read in an undecided form would give faults that are none. */
  if (gantry_notes_stop_import (&import->notes))
    return import;

  g_auto (GantryBuilder) builder = { import->tables, choices, &import->notes, options->into };

  gantry_builder_init (&builder);
  build (&builder, options);
  import->n_implied_machines = builder.n_implied_machines;
  if (gantry_notes_stop_import (&import->notes))
    return import;
  if (options->into != NULL)
    gantry_import_changes_find (&import->changes, &builder);
  import->n_ended = (int) g_hash_table_size (builder.ended);
  gantry_remove_leftovers (&builder, options->remove_missing);
  import->project = g_steal_pointer (&builder.project);
  return import;
}

void
gantry_import_free (GantryImport *import)
{
  g_clear_pointer (&import->project, gantry_project_free);
  gantry_import_changes_clear (&import->changes);
  gantry_notes_clear (&import->notes);
  g_ptr_array_unref (import->tables);
  g_free (import);
}
