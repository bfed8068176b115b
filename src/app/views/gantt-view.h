/* The Gantt chart of a document's plan, to look at and to work in. While the project has faults it
 * goes on showing the last plan, which cannot then be touched. */

#pragma once

#include "app/document.h"
#include "app/views/time-view.h"
#include "chart/gantt.h"

#define GANTRY_TYPE_GANTT_VIEW (gantry_gantt_view_get_type ())
G_DECLARE_FINAL_TYPE (GantryGanttView, gantry_gantt_view, GANTRY, GANTT_VIEW, GantryTimeView)

GtkWidget *gantry_gantt_view_new (GantryDocument *document, GantryGanttRows rows);

/* NULL when there is no plan to show. */
GantryGantt *gantry_gantt_view_get_chart (GantryGanttView *self);

/* References @jobs, a GArray of the project's jobs that a search found, and fades all others. NULL
 * ends that. */
void gantry_gantt_view_set_matches (GantryGanttView *self, GArray *jobs);

/* Shows only the machines whose name or group holds @words, and with @only_late only the rows that
 * have late jobs. */
void gantry_gantt_view_set_filter (GantryGanttView *self, const char *words, gboolean only_late);

/* Folds every group of machines into one row, or none. */
void gantry_gantt_view_fold_groups (GantryGanttView *self, gboolean fold);

/* Scrolls to a machine, a resource or a material at @time. */
void gantry_gantt_view_reveal_place (GantryGanttView *self, GantryRowKind kind, int index,
                                     GantryMinutes time);

/* While set, dragging along a machine's row sweeps out downtime or overtime. */
void gantry_gantt_view_set_marking (GantryGanttView *self, gboolean marking);

/* Scrolls to the selected operation, or to the selected job unless some of it is in view. */
void gantry_gantt_view_reveal_selection (GantryGanttView *self);

/* Picks up the selected operation, for the arrow keys to move. */
void gantry_gantt_view_pick_up (GantryGanttView *self);
