/* A calendar's shifts as a strip of seven days. */

#pragma once

#include <gtk/gtk.h>

#include "model/project/project.h"

GtkWidget *gantry_week_picture_new (void);

/* It hides when @id, which may be NULL, is no calendar of @project. */
void gantry_week_picture_show (GtkWidget *picture, const GantryProject *project, const char *id);
