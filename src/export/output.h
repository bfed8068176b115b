/* A view of a plan as the contents of files: drawn, or as the figures behind it. This is the one
 * way out for the window and the command line, and is safe on any thread. */

#pragma once

#include "chart/printout.h"

typedef enum
{
  GANTRY_OUTPUT_PDF,
  GANTRY_OUTPUT_PNG,
  GANTRY_OUTPUT_SVG,
  GANTRY_OUTPUT_XLSX,
  GANTRY_OUTPUT_CSV,
  GANTRY_OUTPUT_CSV_SEMICOLON,
} GantryOutputFormat;

/* Named by their extensions. */
extern const GantryChoice gantry_output_choices[];

typedef struct
{
  GPtrArray *files;    /* GBytes: one file, or a picture for each page. */
  GPtrArray *warnings; /* Sentences: the layout's, and on missing fonts and scaled pictures. */
} GantryOutput;

static inline gboolean
gantry_output_is_spreadsheet (GantryOutputFormat format)
{
  return format >= GANTRY_OUTPUT_XLSX;
}

/* A table takes only its view and its period from @options. Fails as gantry_printout_new() does, or
 * when @cancellable, which may be NULL, is cancelled. */
GantryOutput *gantry_output_new (const GantrySubject *subject, const GantryPrintOptions *options,
                                 GantryOutputFormat format, GCancellable *cancellable,
                                 GError **error);

/* Fails with GANTRY_ERROR_IMPOSSIBLE where @printout is too many pictures in @format. */
gboolean gantry_output_check_size (const GantryPrintout *printout, GantryOutputFormat format,
                                   GError **error);

/* The project's own tables, which need no plan. @format is a table's. */
GantryOutput *gantry_output_new_from_project (const GantryProject *project,
                                              GantryOutputFormat format, GError **error);
void gantry_output_free (GantryOutput *output);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryOutput, gantry_output_free)

/* Where the file at @index goes: the first to @path, and the rest to "plan-page-2.png" and so on.
 */
char *gantry_output_name_file (const char *path, guint index);

/* Writes each file in one step, so that a failure leaves what was there. */
gboolean gantry_output_save (const GantryOutput *output, const char *path, GError **error);

/* The pixels to the point of a picture for which no size is given. */
double gantry_output_get_default_scale (const GantryPrintout *printout);

/* One page on white, at @scale pixels to the point, as a new image surface whose status tells
 * whether it worked. The layout's warnings and the page's are added to @warnings, which frees its
 * strings. */
cairo_surface_t *gantry_output_draw_picture (const GantryPrintout *printout, int page, double scale,
                                             GPtrArray *warnings);
