/* The small dialogs and helpers that every part of the window needs. */

#pragma once

#include <adwaita.h>

/* Data on a widget: the page of the manual for it and its children. */
#define GANTRY_HELP_PAGE "help-page"

/* @files lists one GFile or more. It is not called when the user cancels. */
typedef void (*GantryFilesChosen) (GListModel *files, gpointer owner);

/* Shows @chooser, modally, and takes it. Nothing is called once @owner, a GObject, is gone. */
void gantry_choose_files (GtkFileChooserNative *chooser, GantryFilesChosen chosen, gpointer owner);

/* Both texts are plain. */
void gantry_show_error (GtkWindow *parent, const char *heading, const char *message);

/* Gives a control its name for screen readers. */
void gantry_set_accessible_name (gpointer widget, const char *name);

/* Shows @text, or hides the label for NULL. */
void gantry_label_show (GtkLabel *label, const char *text);

/* Adds or removes a CSS class. */
void gantry_set_style (gpointer widget, const char *style, gboolean on);
