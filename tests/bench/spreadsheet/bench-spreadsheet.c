/* Times the import of 50,000 rows, from a file's bytes to the project's XML, and the refusal of a
 * workbook that unpacks to gigabytes. Exits with 1 when a target is missed. */

#include <gsf/gsf.h>
#include <time.h>

#include "io/save.h"
#include "io/spreadsheet/export/sheet-writer.h"
#include "io/spreadsheet/import.h"
#include "model/error.h"

#define N_ROWS 50000
#define IMPORT_SECONDS 2.0
#define REFUSAL_SECONDS 1.0
#define BOMB_MEGABYTES 2048

typedef struct
{
  gint64 wall;
  clock_t cpu;
} Stopwatch;

static gboolean missed;

static Stopwatch
start (void)
{
  return (Stopwatch){ g_get_monotonic_time (), clock () };
}

static void
report (const char *what, Stopwatch began, double target)
{
  double seconds = (double) (g_get_monotonic_time () - began.wall) / G_USEC_PER_SEC;

  g_print ("%-42s %5.2f s (CPU %.2f s), target %.0f s%s\n", what, seconds,
           (double) (clock () - began.cpu) / CLOCKS_PER_SEC, target,
           seconds < target ? "" : ": MISSED");
  missed |= seconds >= target;
}

static void
write_numbered (GantrySheetWriter *writer, const char *stem, int number)
{
  g_autofree char *text = g_strdup_printf ("%s %d", stem, number);

  gantry_write_text (writer, text);
}

static GBytes *
make_orders (guint32 seed, int n_steps, GantryWorkbookFormat format)
{
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_new ("");
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  GantrySheetWriter writer = gantry_write_sheet (
      workbook, "Orders", "Order,Customer,Due,Quantity,Step,Operation,Machine,Total time (h)");
  GantryMoment due;

  for (int row = 0; row < N_ROWS; row++)
    {
      int job = row / n_steps;

      gantry_moment_from_date (2027, 1 + job % 12, 1 + job % 28, -1, &due, NULL);
      gantry_write_row (&writer);
      write_numbered (&writer, "Order", job);
      write_numbered (&writer, "Müller", job % 300);
      gantry_write_moment (&writer, due);
      gantry_write_count (&writer, 1 + job % 90);
      gantry_write_count (&writer, 10 * (row % n_steps + 1));
      write_numbered (&writer, "Operation", row % n_steps);
      write_numbered (&writer, "Machine", g_rand_int_range (random, 0, 60));
      gantry_write_decimal (&writer, GANTRY_DECIMAL (g_rand_int_range (random, 1, 40)) / 4);
    }
  return gantry_workbook_write (workbook, format, NULL);
}

/* Takes @file. */
static GantryProject *
time_import (const char *what, GBytes *file, const GantryProject *into)
{
  g_autoptr (GPtrArray) workbooks =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);
  Stopwatch began = start ();

  g_ptr_array_add (workbooks, gantry_workbook_read (file, "orders", NULL, NULL));

  g_autoptr (GantryImport) import =
      gantry_import_new (workbooks, &(GantryImportOptions){ .into = into });

  g_assert_nonnull (import->project);
  g_bytes_unref (gantry_project_to_xml (import->project));
  report (what, began, IMPORT_SECONDS);
  g_bytes_unref (file);
  return g_steal_pointer (&import->project);
}

static void
time_bomb (void)
{
  g_autofree char *spaces = g_strnfill (1 << 20, ' ');
  g_autoptr (GError) error = NULL;
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *zip = gsf_outfile_zip_new (memory, NULL);
  GsfOutput *part =
      gsf_outfile_new_child_full (zip, "xl/workbook.xml", FALSE, "deflate-level", 1, NULL);

  gsf_output_puts (part, "<workbook>");
  for (int i = 0; i < BOMB_MEGABYTES; i++)
    gsf_output_puts (part, spaces);
  gsf_output_close (part);
  gsf_output_close (GSF_OUTPUT (zip));

  g_autoptr (GBytes) file = g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                                         gsf_output_size (memory));
  Stopwatch began = start ();

  g_assert_null (gantry_workbook_read (file, "bomb.xlsx", NULL, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT);
  report ("Refusing an xlsx that unpacks to 2 GB", began, REFUSAL_SECONDS);
  g_object_unref (part);
  g_object_unref (zip);
  g_object_unref (memory);
}

int
main (void)
{
  g_autoptr (GantryProject) project =
      time_import ("CSV, 10,000 jobs of 5 steps", make_orders (1, 5, GANTRY_WORKBOOK_CSV), NULL);

  gantry_project_free (
      time_import ("xlsx, 10,000 jobs of 5 steps", make_orders (1, 5, GANTRY_WORKBOOK_XLSX), NULL));
  gantry_project_free (time_import ("CSV with decimal commas, 50,000 jobs",
                                    make_orders (1, 1, GANTRY_WORKBOOK_CSV_SEMICOLON), NULL));
  gantry_project_free (time_import ("CSV update that changes every job",
                                    make_orders (2, 5, GANTRY_WORKBOOK_CSV), project));
  time_bomb ();
  return missed;
}
