/* Job shops: the standard layout, OR-Library's collection of it, Taillard's layout, and flexible
 * job shops as Brandimarte wrote them. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/benchmark/layouts.h"
#include "model/limits.h"

#define MAX_TITLE_LINES 4

typedef struct
{
  GantryScanner *scanner;
  int n_jobs;
  int n_machines;
  int first_machine; /* 0 or 1. */
  int n_operations;  /* Read so far. */
  int n_options;
} Shop;

/* Reads all the jobs. With a NULL @project it only checks them. */
typedef gboolean (*ReadJobs) (Shop *shop, GantryProject *project, GError **error);

static gboolean
read_size (Shop *shop, GError **error)
{
  GantryScanner header = *shop->scanner;

  if (!gantry_instance_read_job_count (shop->scanner, &shop->n_jobs, error)
      || !gantry_scanner_read_size (shop->scanner, _ ("Number of machines"), 1, GANTRY_MAX_MACHINES,
                                    &shop->n_machines, error))
    return FALSE;

  /* Seeds, bounds or the mean number of machines may follow. */
  if (shop->scanner->line == header.line)
    gantry_scanner_skip_line (shop->scanner);
  return TRUE;
}

static gboolean
count_operations (Shop *shop, gint64 count, GError **error)
{
  if (shop->n_operations + count > GANTRY_MAX_OPERATIONS)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("There are more operations than the limit of %d."),
                        GANTRY_MAX_OPERATIONS);
  shop->n_operations += count;
  return TRUE;
}

static gboolean
read_machine (Shop *shop, int *machine, GError **error)
{
  if (!gantry_scanner_read (shop->scanner, _ ("Machine"), shop->first_machine,
                            shop->first_machine + shop->n_machines - 1, machine, error))
    return FALSE;
  *machine -= shop->first_machine;
  return TRUE;
}

/* Reads @count pairs of a machine and a time as the next step of @routing, which may be NULL. */
static gboolean
read_step (Shop *shop, GantryRouting *routing, int count, GError **error)
{
  GantryStep *step = routing != NULL ? gantry_routing_add_step (routing, NULL) : NULL;

  for (int i = 0, machine, time; i < count; i++)
    {
      if (!read_machine (shop, &machine, error)
          || !gantry_instance_read_time (shop->scanner, &time, error))
        return FALSE;
      if (step != NULL)
        gantry_step_add_alternative (step, gantry_instance_name (machine), GANTRY_DECIMAL (time),
                                     0);
    }
  return TRUE;
}

static GantryRouting *
add_job (GantryProject *project)
{
  return project != NULL ? gantry_instance_add_job (project) : NULL;
}

static gboolean
read_standard_jobs (Shop *shop, GantryProject *project, GError **error)
{
  if (!count_operations (shop, (gint64) shop->n_jobs * shop->n_machines, error))
    return FALSE;
  for (int job = 0; job < shop->n_jobs; job++)
    {
      GantryRouting *routing = add_job (project);

      if (!gantry_scanner_check_row (shop->scanner, 2 * shop->n_machines, error))
        return FALSE;
      for (int step = 0; step < shop->n_machines; step++)
        if (!read_step (shop, routing, 1, error))
          return FALSE;
    }
  return gantry_scanner_check_done (shop->scanner, error);
}

/* A line of pairs for each job, of any length, which may end in "-1 -1". */
static gboolean
read_uneven_jobs (Shop *shop, GantryProject *project, GError **error)
{
  for (int job = 0; job < shop->n_jobs; job++)
    {
      GantryRouting *routing = add_job (project);
      int n_words = gantry_scanner_count_words (shop->scanner);

      if (!gantry_scanner_check_row (shop->scanner, MAX (n_words + n_words % 2, 2), error)
          || !count_operations (shop, n_words / 2, error))
        return FALSE;
      for (int left = n_words / 2; left > 0; left--)
        if (!(left == 1 && n_words > 2 && gantry_scanner_accept (shop->scanner, "-1 -1"))
            && !read_step (shop, routing, 1, error))
          return FALSE;
    }
  return gantry_scanner_check_done (shop->scanner, error);
}

/* Taillard's flow shops: a line of times for each machine. */
static gboolean
read_flow_matrix (Shop *shop, GantryProject *project, GError **error)
{
  if (!count_operations (shop, (gint64) shop->n_jobs * shop->n_machines, error))
    return FALSE;
  gantry_scanner_accept (shop->scanner, "processing times :");
  for (int job = 0; job < shop->n_jobs; job++)
    add_job (project);
  for (int machine = 0; machine < shop->n_machines; machine++)
    {
      if (!gantry_scanner_check_row (shop->scanner, shop->n_jobs, error))
        return FALSE;
      for (int job = 0, time; job < shop->n_jobs; job++)
        {
          if (!gantry_instance_read_time (shop->scanner, &time, error))
            return FALSE;
          if (project != NULL)
            gantry_step_add_alternative (
                gantry_routing_add_step (gantry_project_edit (project, GANTRY_ROW_ROUTING, job),
                                         NULL),
                gantry_instance_name (machine), GANTRY_DECIMAL (time), 0);
        }
    }
  return gantry_scanner_check_done (shop->scanner, error);
}

static gboolean
read_flexible_job (Shop *shop, GantryRouting *routing, GError **error)
{
  int n_steps, count;

  if (!gantry_scanner_read_size (shop->scanner, _ ("Number of operations"), 1,
                                 GANTRY_MAX_OPERATIONS, &n_steps, error)
      || !count_operations (shop, n_steps, error))
    return FALSE;
  for (int step = 0; step < n_steps; step++)
    {
      if (!gantry_scanner_read (shop->scanner, _ ("Number of machines"), 1, shop->n_machines,
                                &count, error))
        return FALSE;
      shop->n_options += count;
      if (shop->n_options > GANTRY_MAX_OPTIONS)
        return gantry_fail (error, GANTRY_ERROR_LIMIT,
                            _ ("There are more choices of machine than the limit of %d."),
                            GANTRY_MAX_OPTIONS);
      if (!read_step (shop, routing, count, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_flexible_jobs (Shop *shop, GantryProject *project, GError **error)
{
  for (int job = 0; job < shop->n_jobs; job++)
    {
      GantryScanner start = *shop->scanner;
      int n_numbers = 1 - shop->n_operations - 2 * shop->n_options;

      if (!read_flexible_job (shop, add_job (project), error))
        return FALSE;
      n_numbers += shop->n_operations + 2 * shop->n_options;
      if (!gantry_scanner_check_row (&start, n_numbers, error))
        {
          *shop->scanner = start;
          return FALSE;
        }
    }
  return gantry_scanner_check_done (shop->scanner, error);
}

static gboolean
read_taillard_times (Shop *shop, GantryRouting *routing, GError **error)
{
  if (!gantry_scanner_check_row (shop->scanner, shop->n_machines, error))
    return FALSE;
  for (int step = 0, time; step < shop->n_machines; step++)
    {
      if (!gantry_instance_read_time (shop->scanner, &time, error))
        return FALSE;
      if (routing != NULL)
        gantry_step_add_alternative (gantry_routing_add_step (routing, NULL), NULL,
                                     GANTRY_DECIMAL (time), 0);
    }
  return TRUE;
}

static gboolean
read_taillard_machines (Shop *shop, GantryRouting *routing, GError **error)
{
  if (!gantry_scanner_check_row (shop->scanner, shop->n_machines, error))
    return FALSE;
  for (int step = 0, machine; step < shop->n_machines; step++)
    {
      if (!read_machine (shop, &machine, error))
        return FALSE;
      if (routing != NULL)
        g_array_index (g_array_index (routing->steps, GantryStep, step).on, GantryAlternative, 0)
            .machine = gantry_instance_name (machine);
    }
  return TRUE;
}

static gboolean
read_taillard_jobs (Shop *shop, GantryProject *project, GError **error)
{
  if (!count_operations (shop, (gint64) shop->n_jobs * shop->n_machines, error))
    return FALSE;

  gantry_scanner_accept (shop->scanner, "Times");
  for (int job = 0; job < shop->n_jobs; job++)
    if (!read_taillard_times (shop, add_job (project), error))
      return FALSE;

  gantry_scanner_accept (shop->scanner, "Machines");
  for (int job = 0; job < shop->n_jobs; job++)
    if (!read_taillard_machines (
            shop, project != NULL ? gantry_project_edit (project, GANTRY_ROW_ROUTING, job) : NULL,
            error))
      return FALSE;
  return gantry_scanner_check_done (shop->scanner, error);
}

/* Whether the shop at @scanner reads without error when its machines count from @first_machine. */
static gboolean
reads_well (GantryScanner scanner, ReadJobs read_jobs, int first_machine)
{
  Shop shop = { .scanner = &scanner, .first_machine = first_machine };

  return read_size (&shop, NULL) && read_jobs (&shop, NULL, NULL);
}

static gboolean
reads_at_all (GantryScanner scanner, ReadJobs read_jobs)
{
  return reads_well (scanner, read_jobs, 0) || reads_well (scanner, read_jobs, 1);
}

/* Machines count from @usual_first, unless only the other way fits: copies of every layout exist
 * with both. */
static gboolean
read_shop (GantryScanner *scanner, ReadJobs read_jobs, int usual_first, GantryProject *project,
           GError **error)
{
  Shop shop = { .scanner = scanner, .first_machine = usual_first };
  gboolean fits = reads_well (*scanner, read_jobs, usual_first);

  if (!fits && (fits = reads_well (*scanner, read_jobs, 1 - usual_first)))
    shop.first_machine = 1 - usual_first;
  if (!read_size (&shop, error))
    return FALSE;
  gantry_instance_add_machines (project, shop.n_machines);
  return read_jobs (&shop, fits ? project : NULL, error);
}

static gboolean
has_header_of (const GantryScanner *scanner, int n_numbers)
{
  return gantry_scanner_at_number (scanner) && gantry_scanner_count_words (scanner) == n_numbers;
}

/* Rules and a description may come first, and the description may start with a number. */
static void
skip_title (GantryScanner *scanner)
{
  for (int i = 0; i < MAX_TITLE_LINES && !has_header_of (scanner, 2); i++)
    gantry_scanner_skip_line (scanner);
}

static gboolean
is_standard (GantryScanner file, const char *name)
{
  if (gantry_scanner_at_number (&file))
    return has_header_of (&file, 2);
  skip_title (&file);
  return reads_at_all (file, read_standard_jobs);
}

static gboolean
read_standard (GantryInstance *instance, GantryProject *project, GError **error)
{
  skip_title (&instance->start);
  return read_shop (&instance->start, read_standard_jobs, 0, project, error);
}

/* Whether @file, with its header of two numbers, is not in the standard layout but in this one. */
static gboolean
only_reads_as (GantryScanner file, ReadJobs read_jobs)
{
  return has_header_of (&file, 2) && reads_at_all (file, read_jobs)
         && !reads_at_all (file, read_standard_jobs);
}

/* A standard file with a pair missing reads this way too. So rows must end in "-1 -1", or more than
 * a few must differ from the number of machines. */
static gboolean
is_uneven (GantryScanner file, const char *name)
{
  Shop shop = { .scanner = &file };
  int n_odd = 0;

  if (!only_reads_as (file, read_uneven_jobs) || !read_size (&shop, NULL))
    return FALSE;
  for (; !gantry_scanner_at_end (&file); gantry_scanner_skip_line (&file))
    n_odd += gantry_scanner_count_words (&file) != 2 * shop.n_machines;
  return n_odd > MAX (1, shop.n_jobs / 10) || n_odd == shop.n_jobs;
}

static gboolean
read_uneven (GantryInstance *instance, GantryProject *project, GError **error)
{
  return read_shop (&instance->start, read_uneven_jobs, 0, project, error);
}

#define FLOW_TITLE "number of jobs, number of machines, initial seed"

static gboolean
is_flow_matrix (GantryScanner file, const char *name)
{
  return only_reads_as (file, read_flow_matrix) || gantry_scanner_accept (&file, FLOW_TITLE);
}

static gboolean
list_flow_matrices (GantryScanner *file, const char *name, GArray *instances, GError **error)
{
  while (gantry_scanner_seek (file, FLOW_TITLE))
    {
      gantry_scanner_skip_line (file);
      g_array_append_vals (instances, &(GantryInstance){ .start = *file }, 1);
    }
  return TRUE;
}

static gboolean
read_flow_shop (GantryInstance *instance, GantryProject *project, GError **error)
{
  return read_shop (&instance->start, read_flow_matrix, 0, project, error);
}

static gboolean
is_flexible (GantryScanner file, const char *name)
{
  return has_header_of (&file, 3) || only_reads_as (file, read_flexible_jobs);
}

static gboolean
read_flexible (GantryInstance *instance, GantryProject *project, GError **error)
{
  return read_shop (&instance->start, read_flexible_jobs, 1, project, error);
}

static gboolean
is_taillard (GantryScanner file, const char *name)
{
  return only_reads_as (file, read_taillard_jobs)
         || (gantry_scanner_seek (&file, "Times") && gantry_scanner_at_number (&file));
}

/* An instance starts at the last line of numbers before "Times". */
static gboolean
list_taillard (GantryScanner *file, const char *name, GArray *instances, GError **error)
{
  GantryInstance instance = { .start = *file };

  for (; !gantry_scanner_at_end (file); gantry_scanner_skip_line (file))
    {
      GantryScanner line = *file;

      if (gantry_scanner_at_number (&line))
        instance.start = line;
      else if (gantry_scanner_accept (&line, "Times"))
        g_array_append_val (instances, instance);
    }
  return TRUE;
}

static gboolean
read_taillard (GantryInstance *instance, GantryProject *project, GError **error)
{
  return read_shop (&instance->start, read_taillard_jobs, 1, project, error);
}

/* Moves to the name in the next line that is just "instance NAME". */
static gboolean
seek_instance (GantryScanner *file)
{
  for (; !gantry_scanner_at_end (file); gantry_scanner_skip_line (file))
    if (gantry_scanner_count_words (file) == 2 && gantry_scanner_accept (file, "instance"))
      return TRUE;
  return FALSE;
}

static gboolean
is_library (GantryScanner file, const char *name)
{
  return seek_instance (&file);
}

static gboolean
list_library (GantryScanner *file, const char *name, GArray *instances, GError **error)
{
  while (seek_instance (file))
    {
      g_autofree char *word = gantry_scanner_take_word (file);
      GantryInstance instance = { .name = gantry_name (word), .start = *file };

      g_array_append_val (instances, instance);
    }
  return TRUE;
}

const GantryLayout gantry_layout_job_shop = { GANTRY_FORMAT_JOB_SHOP, is_standard, NULL,
                                              read_standard };
const GantryLayout gantry_layout_job_shop_library = { GANTRY_FORMAT_JOB_SHOP_LIBRARY, is_library,
                                                      list_library, read_standard };
const GantryLayout gantry_layout_taillard = { GANTRY_FORMAT_TAILLARD, is_taillard, list_taillard,
                                              read_taillard };
const GantryLayout gantry_layout_flexible = { GANTRY_FORMAT_FLEXIBLE, is_flexible, NULL,
                                              read_flexible };

const GantryLayout gantry_layout_uneven_job_shop = { GANTRY_FORMAT_JOB_SHOP, is_uneven, NULL,
                                                     read_uneven };
const GantryLayout gantry_layout_flow_shop = { GANTRY_FORMAT_FLOW_SHOP, is_flow_matrix,
                                               list_flow_matrices, read_flow_shop };
