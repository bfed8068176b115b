#include "chart/paper/views.h"

typedef struct
{
  gpointer object;
  GDestroyNotify destroy;
} Kept;

static void
clear_kept (gpointer data)
{
  Kept *kept = data;

  kept->destroy (kept->object);
}

gpointer
gantry_printout_keep (GantryPrintout *printout, gpointer object, GDestroyNotify destroy)
{
  Kept kept = { object, destroy };

  g_array_append_val (printout->kept, kept);
  return object;
}

void
gantry_printout_warn (GantryPrintout *printout, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (printout->warnings, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

gboolean
gantry_printout_shows_machine (const GantryPrintout *printout, int machine)
{
  for (int i = 0; i < printout->options.n_machines; i++)
    if (printout->options.machines[i] == machine)
      return TRUE;
  return printout->options.machines == NULL;
}

static gboolean
add_view (GantryPrintout *printout, const GantryProject *project, GError **error)
{
  switch (printout->options.view)
    {
    case GANTRY_PRINT_GANTT:
      return gantry_printout_add_gantt (printout, GANTRY_GANTT_BY_MACHINE, error);
    case GANTRY_PRINT_JOBS:
      return gantry_printout_add_gantt (printout, GANTRY_GANTT_BY_JOB, error);
    case GANTRY_PRINT_LOAD:
      return gantry_printout_add_load (printout, error);
    case GANTRY_PRINT_FRONT:
      return gantry_printout_add_fronts (printout, project, error);
    case GANTRY_PRINT_CONVERGENCE:
      return gantry_printout_add_convergence (printout, project, error);
    case GANTRY_PRINT_DISPATCH:
      return gantry_printout_add_dispatch_lists (printout, error);
    case GANTRY_PRINT_REPORT:
      return gantry_printout_add_report (printout, project, error);
    default:
      gantry_printout_add_work_list (printout, (int) printout->options.view - GANTRY_PRINT_SETUPS);
      return TRUE;
    }
}

GantryPrintout *
gantry_printout_new (const GantrySubject *subject, const GantryPrintOptions *options,
                     GError **error)
{
  g_autoptr (GantryPrintout) printout = g_atomic_rc_box_new0 (GantryPrintout);

  printout->theme = gantry_theme (GANTRY_THEME_PAPER);
  printout->outcome = gantry_outcome_ref (subject->outcome);
  printout->options = *options;
  printout->title = gantry_text_for_page (subject->title);
  printout->out_of_date = subject->out_of_date;
  printout->pages = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_page_free);
  printout->warnings = g_ptr_array_new_with_free_func (g_free);
  printout->kept = g_array_new (FALSE, FALSE, sizeof (Kept));
  g_array_set_clear_func (printout->kept, clear_kept);

  if (options->machines != NULL)
    {
      int *machines = gantry_printout_keep (printout, g_new (int, options->n_machines + 1), g_free);

      for (int i = 0; i < options->n_machines; i++)
        machines[i] = options->machines[i];
      printout->options.machines = machines;
    }
  return add_view (printout, subject->project, error) ? g_steal_pointer (&printout) : NULL;
}

GantryPrintout *
gantry_printout_ref (const GantryPrintout *printout)
{
  return g_atomic_rc_box_acquire ((GantryPrintout *) printout);
}

static void
clear_printout (gpointer data)
{
  GantryPrintout *printout = data;

  g_ptr_array_unref (printout->pages);
  g_ptr_array_unref (printout->warnings);
  g_array_unref (printout->kept);
  gantry_outcome_unref (printout->outcome);
  g_free (printout->title);
}

void
gantry_printout_unref (GantryPrintout *printout)
{
  g_atomic_rc_box_release_full (printout, clear_printout);
}

int
gantry_printout_get_n_pages (const GantryPrintout *printout)
{
  return (int) printout->pages->len;
}

GantryPageSize
gantry_printout_get_page_size (const GantryPrintout *printout, int page)
{
  return ((const GantryPage *) g_ptr_array_index (printout->pages, page))->size;
}
