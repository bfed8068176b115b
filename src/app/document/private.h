/* What the files of GantryDocument share: document.c has the object and its history, retiming.c
 * and outcomes.c what follows from the project, planning.c the runs, and selection.c the selection.
 */

#pragma once

#include "app/document.h"
#include "app/document/derivation.h"
#include "app/document/worker.h"
#include "model/project/history.h"

/* An outcome that the chart shows under a name. */
typedef struct
{
  GantryOutcome *outcome;
  char *name;
} GantryNamedOutcome;

/* Why a run was started. */
typedef enum
{
  GANTRY_PURPOSE_PLAN,
  GANTRY_PURPOSE_FOLLOW_EDIT, /* Its plan joins the undo step of the edit. */
  GANTRY_PURPOSE_EXAMPLE,     /* Its plan is as good as part of what was opened. */
  GANTRY_PURPOSE_FROM_SCRATCH,
  GANTRY_PURPOSE_IMPROVE,
  GANTRY_PURPOSE_FRONT,
} GantryPurpose;

struct _GantryDocument
{
  GObject parent_instance;

  GantryHistory *history;
  GFile *file;
  char *title;

  guint n_edits;
  gboolean retiming; /* The history is ahead of @source. */
  gboolean thread_is_busy;

  GantryProject *source; /* The project that the members below follow from. */
  GantryClock *clock;
  GArray *faults;
  GArray *doubts;
  GantryProblem *problem;
  GantryOutcome *outcome;
  gboolean out_of_date;
  GantryOutcome *settled;  /* The latest outcome that was up to date, */
  GantryOutcome *previous; /* and the one before it. */
  GantryNamedOutcome preview;
  GantryNamedOutcome ghost;
  GantryProposal proposal;
  GantryRisk *risk;
  gboolean simulating; /* Another thread is working out a risk. */

  GantryRunWorker *worker; /* NULL unless a run is in progress. */
  GantryPurpose purpose;
  gboolean run_is_due;           /* One for @purpose starts once the plan is retimed, */
  GantrySettings front_settings; /* with these if it is for a front. */
  GantryOutcome *live;
  GPtrArray *live_front;

  GArray *selected_jobs;
  GPtrArray *selected_ids; /* Beside @selected_jobs, to find them again after an edit. */
  GByteArray *job_flags;
  int selected_step; /* Of the leading job, or -1. */
};

/* Brings all that follows from the project up to date, and tells everyone. @known, or NULL, is the
 * project's plan as an outcome, which spares restoring it. If the shop has changed, its problem is
 * the new one. */
void gantry_document_announce_change (GantryDocument *self, const GantryOutcome *known);

/* The same, on another thread if the shop is large. */
void gantry_document_announce_change_soon (GantryDocument *self);
void gantry_document_announce_identity (GantryDocument *self);
void gantry_document_announce_derived (GantryDocument *self, gboolean selection_moved);

/* These tell nobody. */
void gantry_document_derive (GantryDocument *self);
void gantry_document_take_derivation (GantryDocument *self, GantryDerivation *derivation);
void gantry_document_clear_derived (GantryDocument *self);

/* Ends any run and tells nobody. Returns whether there was one. */
gboolean gantry_document_drop_run (GantryDocument *self);
void gantry_document_announce_run (GantryDocument *self);

/* Starts the run that the last edit called for, if any. */
void gantry_document_resume_run (GantryDocument *self);

/* Finds the selected jobs again. Returns whether their indices are others. */
gboolean gantry_document_refind_selection (GantryDocument *self);

/* Has the risk of the shown plan worked out, if it needs one. */
void gantry_document_assess_risk (GantryDocument *self);
