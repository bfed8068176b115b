/* Planning a changed copy of the project, to see what the change does for one job. Private to this
 * folder. */

#pragma once

#include "planner/explanation.h"
#include "planner/insertion.h"
#include "planner/remedy/remedy.h"

/* The late job, and what is known about it so far. */
typedef struct
{
  const GantryProject *project;
  const GantryPlan *plan;
  int job;
  GantryExplanation *why;

  /* Its lateness once it is moved ahead of work that can wait. A change that also moves it must do
   * better, or it would get the credit for the move. */
  GantryMinutes to_beat;
  GPtrArray *remedies; /* Where those that are found go. */
} GantryLateJob;

/* What a remedy must bring the lateness below. A smaller gain is not worth the trouble. */
static inline GantryMinutes
gantry_worthwhile_lateness (const GantryLateJob *late)
{
  return late->why->lateness - late->why->lateness / 20;
}

typedef struct
{
  GantryProject *project;
  GantryPlan *plan; /* NULL when the changed project cannot be planned, or misses another pin. */
  int n_lots;
  GantryMinutes lateness; /* Of the job's latest lot; GANTRY_NEVER without a plan. */
} GantryRemedyTrial;

void gantry_remedy_trial_free (GantryRemedyTrial *trial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRemedyTrial, gantry_remedy_trial_free)

/* Takes @project, and carries the plan over to it with every sequence as it is. */
GantryRemedyTrial *gantry_remedy_trial_new (const GantryLateJob *late, GantryProject *project);

/* Inserts the job again, if that makes it less late. */
void gantry_remedy_trial_move_ahead (GantryRemedyTrial *trial, const GantryLateJob *late,
                                     GantryLeeway leeway);

/* Makes the trial for an @amount of some change. */
typedef GantryRemedyTrial *(*GantryTrialFunc) (const GantryLateJob *late, GantryMinutes amount,
                                               gconstpointer data);

/* @trial is that for @amount. Replaces both by the least amount that does as well, by bisection. */
void gantry_remedy_trial_lessen (GantryRemedyTrial **trial, GantryMinutes *amount,
                                 const GantryLateJob *late, GantryTrialFunc func,
                                 gconstpointer data);

/* Adds @trial to the job's remedies. Takes @action. */
void gantry_remedy_trial_offer (const GantryRemedyTrial *trial, const GantryLateJob *late,
                                GantryRemedyKind kind, GantryMinutes minutes, char *action);

/* Each tries one kind of remedy, and offers what helps. */
void gantry_try_moving_ahead (GantryLateJob *late);
void gantry_try_releasing_pins (GantryLateJob *late);
void gantry_try_splitting (GantryLateJob *late);
void gantry_try_earlier_release (GantryLateJob *late);
void gantry_try_earlier_delivery (GantryLateJob *late);
void gantry_try_overtime (GantryLateJob *late);
void gantry_try_running_first (GantryLateJob *late);
void gantry_try_new_date (GantryLateJob *late);
