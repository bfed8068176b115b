/* Asks into how many lots the selected job is to be divided. */

#pragma once

#include <gtk/gtk.h>

#include "app/document.h"

void gantry_split_present (GtkWindow *parent, GantryDocument *document);
