/* The manual, as pages that are installed with the program. */

#pragma once

#include "app/window.h"

/* The name of the page for what has the focus, such as "editing". */
const char *gantry_help_choose_page (GantryWindow *window);

/* The file of that page, or NULL when the manual is not there. */
char *gantry_help_find_page (const char *name);

void gantry_help_present (GantryWindow *window);
