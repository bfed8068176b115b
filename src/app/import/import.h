/* The window's way in from spreadsheets. */

#pragma once

#include "app/window.h"

/* Asks for files, and opens the Import dialog on them. */
void gantry_import_present (GantryWindow *window);

/* @files lists GFile. */
void gantry_import_present_files (GantryWindow *window, GListModel *files);

/* Reads the project's sources again and plans. Without a source it only plans. */
void gantry_import_refresh (GantryWindow *window);
