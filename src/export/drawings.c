/* A printout as PDF, SVG or PNG. */

#include "config.h"

#include "export/output-private.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#include "chart/draw/text-log.h"
#include "chart/paper/pages.h"
#include "model/error.h"

#define POINTS_PER_INCH 72.0
#define LONGEST_PICTURE 32767 /* Cairo's limit, in pixels. */
#define MOST_PIXELS 128e6     /* In one picture: half a gigabyte. */

/* With no size given, a long printout's pictures share this many pixels, down to a resolution at
 * which 6 points can still be read. */
#define DEFAULT_PIXELS 64e6
#define LEAST_DEFAULT_RESOLUTION 96

/* In all the pictures of one export. More would take minutes, and nobody leafs through them. */
#define MOST_PIXELS_IN_ALL 256e6
#define MOST_PICTURES 1000

#define MOST_FONT_WARNINGS 5

static cairo_status_t
append_bytes (void *contents, const unsigned char *data, unsigned int length)
{
  g_string_append_len (contents, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  return status == CAIRO_STATUS_SUCCESS
         || gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("The chart could not be drawn: %s."),
                         cairo_status_to_string (status));
}

/* Takes @contents, and adds it to the output if @status is good. */
static gboolean
add_file (GantryOutput *output, GString *contents, cairo_status_t status, GError **error)
{
  g_ptr_array_add (output->files, g_string_free_to_bytes (contents));
  return check_status (status, error);
}

static void
add_layout_warnings (const GantryPrintout *printout, GPtrArray *warnings)
{
  for (guint i = 0; i < printout->warnings->len; i++)
    g_ptr_array_add (warnings, g_strdup (g_ptr_array_index (printout->warnings, i)));
}

static void
warn_of_fonts (const GantryTextLog *log, GPtrArray *warnings)
{
  guint n_texts = log->lacking_fonts->len;

  for (guint i = 0; i < MIN (n_texts, MOST_FONT_WARNINGS); i++)
    g_ptr_array_add (warnings,
                     g_strdup_printf (_ ("No installed font has all the characters of “%s”, "
                                         "so some print as boxes."),
                                      (const char *) g_ptr_array_index (log->lacking_fonts, i)));
  if (n_texts > MOST_FONT_WARNINGS)
    g_ptr_array_add (warnings, g_strdup_printf (ngettext ("A font is missing for %u more text.",
                                                          "A font is missing for %u more texts.",
                                                          n_texts - MOST_FONT_WARNINGS),
                                                n_texts - MOST_FONT_WARNINGS));
}

static cairo_status_t
draw_page (const GantryPrintout *printout, int page, cairo_surface_t *surface, double scale,
           GantryTextLog *log)
{
  cairo_t *cr = cairo_create (surface);

  /* A picture may be shown on any colour; paper brings its own white. */
  if (cairo_surface_get_type (surface) != CAIRO_SURFACE_TYPE_PDF)
    {
      cairo_set_source_rgb (cr, 1, 1, 1);
      cairo_paint (cr);
    }
  cairo_scale (cr, scale, scale);
  gantry_text_log_attach (log, cr);
  gantry_printout_draw (printout, page, cr);

  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  return status;
}

static int
add_bookmark (cairo_surface_t *surface, int parent, const char *label, guint page)
{
  g_autofree char *link = g_strdup_printf ("page=%u", page + 1);
  g_autofree char *text = gantry_text_for_page (label);

  return cairo_pdf_surface_add_outline (surface, parent, text, link, 0);
}

/* Sections have bookmarks of their own only where there are several. */
static void
add_bookmarks (const GantryPrintout *printout, cairo_surface_t *surface)
{
  const GantryPage *const *pages = (const GantryPage *const *) printout->pages->pdata;
  guint n_pages = printout->pages->len;
  gboolean nested = pages[0]->section != pages[n_pages - 1]->section;
  int parent = CAIRO_PDF_OUTLINE_ROOT;

  for (guint i = 0; n_pages > 1 && i < n_pages; i++)
    {
      gboolean opens = i == 0 || pages[i]->section != pages[i - 1]->section;
      gboolean closes = i + 1 == n_pages || pages[i]->section != pages[i + 1]->section;

      if (nested && opens)
        parent = add_bookmark (surface, CAIRO_PDF_OUTLINE_ROOT, pages[i]->section, i);
      if (pages[i]->bookmark != NULL && !(opens && closes))
        add_bookmark (surface, parent, pages[i]->bookmark, i);
    }
}

static gboolean
write_pdf (GantryOutput *output, const GantryPrintout *printout, GantryTextLog *log,
           GCancellable *cancellable, GError **error)
{
  GString *contents = g_string_new (NULL);
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append_bytes, contents, 1, 1);
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, printout->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Gantry " GANTRY_VERSION);
  for (int page = 0; page < gantry_printout_get_n_pages (printout) && status == CAIRO_STATUS_SUCCESS
                     && !g_cancellable_is_cancelled (cancellable);
       page++)
    {
      GantryPageSize size = gantry_printout_get_page_size (printout, page);

      cairo_pdf_surface_set_size (surface, size.width, size.height);
      status = draw_page (printout, page, surface, 1, log);
      cairo_surface_show_page (surface);
    }
  if (status == CAIRO_STATUS_SUCCESS && !g_cancellable_is_cancelled (cancellable))
    add_bookmarks (printout, surface);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return add_file (output, contents, status, error)
         && !g_cancellable_set_error_if_cancelled (cancellable, error);
}

static void
append_length (GString *svg, const char *attribute, double value)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (svg, " %s=\"%s\"", attribute,
                          g_ascii_formatd (number, sizeof number, "%.2f", value));
}

/* Cairo embeds the outline of each glyph, which looks the same everywhere but cannot be selected or
 * searched. The words themselves go over the outlines, unpainted. */
static void
add_selectable_text (GString *svg, const GArray *lines)
{
  const char *end = g_strrstr_len (svg->str, (gssize) svg->len, "</svg>");

  if (end == NULL)
    return;
  g_string_truncate (svg, end - svg->str);
  g_string_append (svg, "<g fill-opacity=\"0\" font-family=\"sans-serif\">\n");
  for (guint i = 0; i < lines->len; i++)
    {
      const GantryTextLine *line = &g_array_index (lines, GantryTextLine, i);
      g_autofree char *escaped = g_markup_escape_text (line->text, -1);

      g_string_append (svg, "<text");
      append_length (svg, "x", line->x);
      append_length (svg, "y", line->baseline);
      append_length (svg, "font-size", line->size);
      append_length (svg, "textLength", line->width);
      g_string_append_printf (svg, " lengthAdjust=\"spacingAndGlyphs\">%s</text>\n", escaped);
    }
  g_string_append (svg, "</g>\n</svg>\n");
}

static gboolean
write_svg (GantryOutput *output, const GantryPrintout *printout, int page, GantryTextLog *log,
           GError **error)
{
  GantryPageSize size = gantry_printout_get_page_size (printout, page);
  GString *contents = g_string_new (NULL);
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (append_bytes, contents, size.width, size.height);

  g_array_set_size (log->lines, 0);

  cairo_status_t status = draw_page (printout, page, surface, 1, log);

  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  add_selectable_text (contents, log->lines);
  return add_file (output, contents, status, error);
}

static cairo_surface_t *
draw_picture (const GantryPrintout *printout, int page, double scale, GantryTextLog *log)
{
  GantryPageSize size = gantry_printout_get_page_size (printout, page);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) MAX (round (size.width * scale), 1),
                                  (int) MAX (round (size.height * scale), 1));

  draw_page (printout, page, surface, scale, log);
  cairo_surface_flush (surface);
  return surface;
}

cairo_surface_t *
gantry_output_draw_picture (const GantryPrintout *printout, int page, double scale,
                            GPtrArray *warnings)
{
  g_autoptr (GantryTextLog) log = gantry_text_log_new (FALSE);
  cairo_surface_t *surface = draw_picture (printout, page, scale, log);

  add_layout_warnings (printout, warnings);
  warn_of_fonts (log, warnings);
  return surface;
}

double
gantry_output_get_default_scale (const GantryPrintout *printout)
{
  double area = 0;

  for (int page = 0; page < gantry_printout_get_n_pages (printout); page++)
    {
      GantryPageSize size = gantry_printout_get_page_size (printout, page);

      area += size.width * size.height;
    }
  return CLAMP (sqrt (DEFAULT_PIXELS / area), LEAST_DEFAULT_RESOLUTION / POINTS_PER_INCH,
                GANTRY_DEFAULT_RESOLUTION / POINTS_PER_INCH);
}

static double
get_wanted_scale (const GantryPrintout *printout, GantryPageSize size)
{
  const GantryPrintOptions *options = &printout->options;

  return options->pixel_width > 0  ? options->pixel_width / size.width
         : options->resolution > 0 ? options->resolution / POINTS_PER_INCH
                                   : gantry_output_get_default_scale (printout);
}

gboolean
gantry_output_check_size (const GantryPrintout *printout, GantryOutputFormat format, GError **error)
{
  int n_pages = gantry_printout_get_n_pages (printout);
  GantryPageSize size = gantry_printout_get_page_size (printout, 0);
  double pixels = size.width * size.height * pow (get_wanted_scale (printout, size), 2);

  if ((format == GANTRY_OUTPUT_PNG && MIN (pixels, MOST_PIXELS) * n_pages > MOST_PIXELS_IN_ALL)
      || (format != GANTRY_OUTPUT_PDF && n_pages > MOST_PICTURES))
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        ngettext ("This would be %d picture file. Export it as one PDF, or choose "
                                  "fewer machines or dates.",
                                  "This would be %d picture files. Export it as one PDF, or choose "
                                  "fewer machines or dates.",
                                  n_pages),
                        n_pages);
  return TRUE;
}

static gboolean
write_png (GantryOutput *output, const GantryPrintout *printout, int page, GantryTextLog *log,
           GError **error)
{
  GantryPageSize size = gantry_printout_get_page_size (printout, page);
  double wanted = get_wanted_scale (printout, size);
  double largest = MIN (LONGEST_PICTURE / MAX (size.width, size.height),
                        sqrt (MOST_PIXELS / (size.width * size.height)));
  cairo_surface_t *surface = draw_picture (printout, page, MIN (wanted, largest), log);
  GString *contents = g_string_new (NULL);
  cairo_status_t status = cairo_surface_write_to_png_stream (surface, append_bytes, contents);

  if (wanted > largest)
    g_ptr_array_add (
        output->warnings,
        g_strdup_printf (_ ("A picture of %.0f × %.0f pixels would be too large, so it "
                            "is scaled down to %d × %d."),
                         size.width * wanted, size.height * wanted,
                         cairo_image_surface_get_width (surface),
                         cairo_image_surface_get_height (surface)));
  cairo_surface_destroy (surface);
  return add_file (output, contents, status, error);
}

static gboolean
write_pictures (GantryOutput *output, const GantryPrintout *printout, GantryOutputFormat format,
                GantryTextLog *log, GCancellable *cancellable, GError **error)
{
  int n_pages = gantry_printout_get_n_pages (printout);

  for (int page = 0; page < n_pages; page++)
    if (g_cancellable_set_error_if_cancelled (cancellable, error)
        || !(format == GANTRY_OUTPUT_PNG ? write_png : write_svg) (output, printout, page, log,
                                                                   error))
      return FALSE;
  if (n_pages > 1)
    g_ptr_array_add (
        output->warnings,
        g_strdup_printf (ngettext ("One picture cannot hold it all, so it is split into %d file.",
                                   "One picture cannot hold it all, so it is split into %d files.",
                                   n_pages),
                         n_pages));
  return TRUE;
}

static void
drop_repeats (GPtrArray *sentences)
{
  for (guint i = sentences->len, first; i-- > 0;)
    if (g_ptr_array_find_with_equal_func (sentences, g_ptr_array_index (sentences, i), g_str_equal,
                                          &first)
        && first < i)
      g_ptr_array_remove_index (sentences, i);
}

gboolean
gantry_output_add_drawings (GantryOutput *output, const GantryPrintout *printout,
                            GantryOutputFormat format, GCancellable *cancellable, GError **error)
{
  g_autoptr (GantryTextLog) log = gantry_text_log_new (format == GANTRY_OUTPUT_SVG);

  if (!gantry_output_check_size (printout, format, error))
    return FALSE;
  add_layout_warnings (printout, output->warnings);
  if (format == GANTRY_OUTPUT_PDF
          ? !write_pdf (output, printout, log, cancellable, error)
          : !write_pictures (output, printout, format, log, cancellable, error))
    return FALSE;
  warn_of_fonts (log, output->warnings);
  drop_repeats (output->warnings);
  return TRUE;
}
