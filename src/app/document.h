/* The project that one window shows, with all that follows from it: its history, its problem or
 * faults, its plan, the run in progress and the selection. Every part of the window reads this and
 * listens to it; no part knows another. A window keeps one document for life.
 *
 * It belongs to the main thread. What a getter returns is the document's own, and holds until the
 * next signal unless the caller takes a reference.
 *
 * Signals, none with arguments unless they are given:
 *   "loaded"             Another project took its place. "changed" follows.
 *   "changed"            An edit, undo, redo or finished run. "plan-changed" follows.
 *   "retiming"           The latest project is another, and "changed" will follow in a while.
 *   "plan-changed"       Any of the outcomes below is another, or went out of date.
 *   "progress"           A run began, ended or went on: its share, trace and front are newer.
 *   "proposal-changed"
 *   "risk-changed"
 *   "selection-changed"
 *   "reveal-row"         (const GantryFault *place) The editors are to show this cell.
 *   "reveal-plan"        The chart is to come forward, and show the selection.
 *   "reveal-place"       (int kind, int index, gint64 time) The chart is to show this.
 *   "toast"              (const char *text, gboolean offer_undo)
 *   "open-requested"     (const GantryProject *project)
 * Properties, to bind or watch: "running", "modified", "file" and "title". */

#pragma once

#include <gio/gio.h>

#include "model/plan/outcome.h"
#include "model/plan/risk.h"
#include "model/project/faults.h"
#include "planner/doubts.h"

#define GANTRY_TYPE_DOCUMENT (gantry_document_get_type ())
G_DECLARE_FINAL_TYPE (GantryDocument, gantry_document, GANTRY, DOCUMENT, GObject)

/* Holds an empty project. */
GantryDocument *gantry_document_new (void);

/* Takes @project, with a new history in which it counts as saved. @file may be NULL. */
void gantry_document_load (GantryDocument *self, GantryProject *project, GFile *file);

/* Takes @project, a new one without a file, for the window to open once unsaved work is safe. */
void gantry_document_request_open (GantryDocument *self, GantryProject *project);

/* NULL until the project is first saved. */
GFile *gantry_document_get_file (GantryDocument *self);

/* The project's name, else its file's. Never NULL. */
const char *gantry_document_get_title (GantryDocument *self);
gboolean gantry_document_is_modified (GantryDocument *self);
void gantry_document_mark_saved (GantryDocument *self, GFile *file);
void gantry_document_mark_unsaved (GantryDocument *self);

/* Editing */

/* The project that the problem, the plans and the selection below belong to. */
const GantryProject *gantry_document_get_project (GantryDocument *self);

/* The project's clock, also when it has faults. */
const GantryClock *gantry_document_get_clock (GantryDocument *self);

/* A copy of the latest project to change and commit, or to free. During a run its plan is the best
 * so far. */
GantryProject *gantry_document_begin_edit (GantryDocument *self);

/* Takes @project as one undo step. @label is translated and says what changed: "Change due date".
 * A run in progress starts again on the new data. */
void gantry_document_commit (GantryDocument *self, GantryProject *project, const char *label);

/* The same, for a @project whose plan in force is @outcome already, made for it as it stands. That
 * spares building its problem again. */
void gantry_document_commit_planned (GantryDocument *self, GantryProject *project,
                                     const GantryOutcome *outcome, const char *label);

/* The same as gantry_document_commit(), for an edit that a key makes. In a large shop the plan is
 * retimed on another thread, as it is after undo and redo. Until then the edit is only in the
 * latest project, and all else still describes the project before it. */
void gantry_document_commit_soon (GantryDocument *self, GantryProject *project, const char *label);
const GantryProject *gantry_document_get_latest (GantryDocument *self);
gboolean gantry_document_is_retiming (GantryDocument *self);

/* Brings everything up to the latest project at once. The window does so before its commands, and
 * before a click or a plain key reaches the chart or the sidebar. */
void gantry_document_finish_retiming (GantryDocument *self);

/* Commits a change of settings alone, unless they are the same. */
void gantry_document_set_settings (GantryDocument *self, const GantrySettings *settings,
                                   const char *label);

/* Commits @outcome as the plan in force. */
void gantry_document_adopt (GantryDocument *self, const GantryOutcome *outcome, const char *label);

/* NULL when there is no such step. Undo and redo abandon a run in progress. */
const char *gantry_document_get_undo_label (GantryDocument *self);
const char *gantry_document_get_redo_label (GantryDocument *self);
void gantry_document_undo (GantryDocument *self);
void gantry_document_redo (GantryDocument *self);

/* The problem and its plans */

/* GantryFault; empty when there are none. */
const GArray *gantry_document_get_faults (GantryDocument *self);

/* GantryDoubt; empty while there are faults. */
const GArray *gantry_document_get_doubts (GantryDocument *self);

/* NULL while the project has faults. */
const GantryProblem *gantry_document_get_problem (GantryDocument *self);

/* The aim: the one in the settings, else the problem's default. */
GantryObjective gantry_document_get_objective (GantryDocument *self);

/* The plan in force, or during a run the best so far. It is always a plan of the present problem,
 * whose jobs are those that are not held. NULL before the first plan and while there are faults. */
const GantryOutcome *gantry_document_get_outcome (GantryDocument *self);

/* Whether the data has changed since the plan was made. The outcome is then the old plan, carried
 * over to the new data. */
gboolean gantry_document_is_out_of_date (GantryDocument *self);

/* The last finished, up-to-date plan before this one, to say what got better; or NULL. It may be of
 * an earlier problem: match jobs by id. */
const GantryOutcome *gantry_document_get_previous (GantryDocument *self);

/* Shows @outcome in the chart in place of the plan in force, under a bar that names it and offers
 * to adopt it. It must be a plan of the present problem. NULL, or any edit, ends the preview. */
void gantry_document_set_preview (GantryDocument *self, const GantryOutcome *outcome,
                                  const char *name);
const GantryOutcome *gantry_document_get_preview (GantryDocument *self);
const char *gantry_document_get_preview_name (GantryDocument *self);

/* The preview if there is one, else the outcome. */
const GantryOutcome *gantry_document_get_shown (GantryDocument *self);

/* A plan, perhaps of other data, to draw faintly under the shown one. NULL, or an edit of the shop,
 * takes it away. */
void gantry_document_set_ghost (GantryDocument *self, const GantryOutcome *outcome,
                                const char *name);
const GantryOutcome *gantry_document_get_ghost (GantryDocument *self);
const char *gantry_document_get_ghost_name (GantryDocument *self);

/* A change to the shop that is on offer, such as a remedy for a late job. */
typedef struct
{
  GantryProject *project; /* The changed shop, whose plan in force is @outcome; or NULL. */
  GantryOutcome *outcome;
  char *name;
} GantryProposal;

/* Has the chart show a proposal, and copies its parts. Without @project it cannot be applied. A
 * NULL @outcome ends it, as does any edit, run or preview. It is not the shown outcome, whose
 * indices are the present project's. */
void gantry_document_propose (GantryDocument *self, const GantryProject *project,
                              const GantryOutcome *outcome, const char *name);

/* NULL when there is none. */
const GantryProposal *gantry_document_get_proposal (GantryDocument *self);

/* How the shown plan fares when times are uncertain. NULL when the project has no spread, during a
 * run, and until another thread has worked it out for that very plan. */
const GantryRisk *gantry_document_get_risk (GantryDocument *self);

/* Planning. A run that cannot start says why in a toast. Its result is one undo step. */

/* Plans by the project's settings, from the present plan. */
void gantry_document_plan (GantryDocument *self);

/* The first plan of an example that has just been loaded. It is no step, and no work to lose. */
void gantry_document_plan_example (GantryDocument *self);

/* The same without regard to the plan in force. */
void gantry_document_plan_from_scratch (GantryDocument *self);

/* Goes on from the present plan with `auto`, for longer. */
void gantry_document_keep_improving (GantryDocument *self);

/* @settings name two objectives and a method for fronts. The front joins the project's. */
void gantry_document_find_front (GantryDocument *self, const GantrySettings *settings);

/* Ends the run and keeps its best. */
void gantry_document_stop (GantryDocument *self);

/* Ends the run and keeps nothing of it. */
void gantry_document_abandon_run (GantryDocument *self);

gboolean gantry_document_is_running (GantryDocument *self);

/* From 0 to 1. */
double gantry_document_get_progress (GantryDocument *self);

/* Of the run in progress, with its defaults filled in; or NULL. */
const GantrySettings *gantry_document_get_run_settings (GantryDocument *self);

/* Of the run in progress, else of the plan in force; or NULL. Earlier ones are in the project. */
const GantryTrace *gantry_document_get_trace (GantryDocument *self);

/* The GantryOutcome of the front being found, or NULL. Finished fronts are in the project. */
const GPtrArray *gantry_document_get_live_front (GantryDocument *self);

/* Selection. It is kept by id, so it outlives edits; the indices here are the project's. */

/* The first of @jobs leads. No operation is selected. */
void gantry_document_select_jobs (GantryDocument *self, const int *jobs, int n_jobs);

/* Selects one job alone, or nothing for -1. */
void gantry_document_select_job (GantryDocument *self, int job);

/* Selects an operation of the present problem, and its job alone. */
void gantry_document_select_operation (GantryDocument *self, int operation);

/* Adds a job to the selection, or takes it out. */
void gantry_document_toggle_job (GantryDocument *self, int job);

/* A GArray of int, the leading job first. */
const GArray *gantry_document_get_selected_jobs (GantryDocument *self);
gboolean gantry_document_is_job_selected (GantryDocument *self, int job);

/* Each is -1 for none. */
int gantry_document_get_selected_job (GantryDocument *self);
int gantry_document_get_selected_operation (GantryDocument *self);

/* The same by the jobs of the present problem, which lacks those that are held. */
int gantry_document_get_planned_job (GantryDocument *self);
void gantry_document_select_planned_job (GantryDocument *self, int job);

/* Asking the window */

/* The message of @place is not used. */
void gantry_document_reveal_row (GantryDocument *self, const GantryFault *place);
void gantry_document_reveal_plan (GantryDocument *self);

/* Has the chart show a machine, a resource or a material at @time. */
void gantry_document_reveal_place (GantryDocument *self, GantryRowKind kind, int index,
                                   GantryMinutes time);

/* Plain text, shown for a moment. The second has an Undo button. */
void gantry_document_toast (GantryDocument *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void gantry_document_toast_undo (GantryDocument *self, const char *format, ...)
    G_GNUC_PRINTF (2, 3);
