/* The options that commands share: which shop to open, and how to plan it.
 *
 *   GantryCliOptions options = GANTRY_CLI_OPTIONS_INIT;
 *   g_autoptr (GOptionContext) context = gantry_cli_context_new (_ ("FILE"), summary, entries);
 *
 *   gantry_cli_add_open_options (context, &options);
 *   gantry_cli_add_solve_options (context, &options);
 *   if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error))
 *     return FALSE;
 *
 *   g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &options, error);
 */

#pragma once

#include "io/open.h"

/* A plain value whose strings are interned. It must outlive the context that fills it. */
typedef struct
{
  GantryOpenOptions open;
  GantrySettings given; /* What the command line says: see gantry_cli_settings(). */
  gboolean has_threads;
  gboolean has_seed;
  gboolean has_freeze;
  gboolean has_hold_back;
  gboolean has_min_gain;
  gboolean has_spread;
  GantryDecimal spread;
} GantryCliOptions;

#define GANTRY_CLI_OPTIONS_INIT                                                                    \
  {                                                                                                \
    .given = GANTRY_SETTINGS_INIT                                                                  \
  }

/* @arguments and @summary are translated; @entries, the command's own, are not, and may be NULL. */
GOptionContext *gantry_cli_context_new (const char *arguments, const char *summary,
                                        const GOptionEntry *entries);

/* --instance, --due-factor and --common-due. */
void gantry_cli_add_open_options (GOptionContext *context, GantryCliOptions *options);

/* --objective, --method, --set, --idle, --time, --work, --threads, --seed, --freeze,
 * --from-scratch,
 * --min-gain, --hold-back and --spread. */
void gantry_cli_add_solve_options (GOptionContext *context, GantryCliOptions *options);

/* Parses the options, and leaves from @least to @most other arguments in @argv from index 1. */
gboolean gantry_cli_parse (GOptionContext *context, int *argc, char ***argv, int least, int most,
                           GError **error);

/* Sets both objectives of @given from "A,B". A NULL @text is wrong usage too. */
gboolean gantry_cli_parse_objectives (const char *text, GantrySettings *given, GError **error);

/* Read the value of @option: a whole number, and KEY=VALUE. They fail as wrong usage. */
gboolean gantry_cli_parse_count (const char *option, const char *text, guint64 least, guint64 most,
                                 guint64 *count, GError **error);
gboolean gantry_cli_assign (const char *option, const char *text, GantrySettings *settings,
                            GError **error);

/* gantry_open_file(), with its warnings printed to standard error. */
GantryOpened *gantry_cli_open (const char *path, const GantryCliOptions *options, GError **error);

/* Fails unless the folder of @output exists. Ask before a search: a minute is too long to wait for
 * news of a mistyped name. */
gboolean gantry_cli_check_folder (const char *output, GError **error);

gboolean gantry_cli_is_same_file (const char *a, const char *b);

/* Saves the project of @opened, which came from @input. Where @output is that same file, changes
 * that someone else has made to it meanwhile are not overwritten. */
gboolean gantry_cli_save (GantryOpened *opened, const char *input, const char *output,
                          GError **error);

/* Prints a translated sentence to standard error. */
void gantry_cli_warn (const char *message);

/* The settings for one plan: the project's, overridden by the command line's. */
GantrySettings gantry_cli_settings (const GantryCliOptions *options, const GantryProject *project);
