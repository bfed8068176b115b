/* What `gantry-cli export` is asked for. A request owns its strings, which are NULL where an option
 * was not given. Everything wrong with one fails with GANTRY_ERROR_USAGE. */

#pragma once

#include "cli/plan/options.h"
#include "export/output.h"

typedef struct
{
  GantryCliOptions shared;
  char *input;
  char *output;
  char *view;
  char *objectives;
  char *from;
  char *to;
  char **machines;
  char *colour;
  char *period;
  char *closed_time;
  gboolean groups;
  char *paper;
  char *orientation;
  gboolean fit;
  char *scale;
  char *width;
  char *resolution;
  gboolean semicolon;
} GantryExportRequest;

#define GANTRY_EXPORT_REQUEST_INIT                                                                 \
  {                                                                                                \
    .shared = GANTRY_CLI_OPTIONS_INIT                                                              \
  }

gboolean gantry_export_request_parse (GantryExportRequest *request, int argc, char **argv,
                                      GError **error);
void gantry_export_request_clear (GantryExportRequest *request);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryExportRequest, gantry_export_request_clear)

/* Whether it is for the project's own tables, which are no view of a plan. */
gboolean gantry_export_request_wants_tables (const GantryExportRequest *request);

/* The format, by the output's extension, and the options that do not depend on the project. */
gboolean gantry_export_request_read_layout (const GantryExportRequest *request,
                                            GantryOutputFormat *format, GantryPrintOptions *options,
                                            GError **error);

/* Those that do: the dates, and the machines, for which @options borrows @machines, an array of
 * int. */
gboolean gantry_export_request_read_scope (const GantryExportRequest *request,
                                           const GantryProject *project,
                                           GantryPrintOptions *options, GArray *machines,
                                           GError **error);
