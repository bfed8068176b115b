/* The commands of gantry-cli. */

#pragma once

#include <glib.h>

/* @argv starts at the command's name. A failure sets @error, which main() prints; G_OPTION_ERROR
 * and GANTRY_ERROR_USAGE mean wrong usage. */
typedef gboolean GantryCommand (int argc, char **argv, GError **error);

GantryCommand gantry_command_solve;
GantryCommand gantry_command_front;
GantryCommand gantry_command_check;
GantryCommand gantry_command_methods;
GantryCommand gantry_command_explain;
GantryCommand gantry_command_promise;
GantryCommand gantry_command_risk;
GantryCommand gantry_command_export;
GantryCommand gantry_command_import;
GantryCommand gantry_command_refresh;
GantryCommand gantry_command_generate;
GantryCommand gantry_command_study;
