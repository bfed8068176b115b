/* "When could we deliver 50 of these?" Fits a new order into a plan, as early as it can go without
 * making another order later. Nothing changes until the caller takes the promise's project. */

#pragma once

#include "model/plan/outcome.h"

typedef struct
{
  const char *routing;
  GantryDecimal quantity;
  const char *id;       /* NULL for the next free one. */
  const char *customer; /* May be NULL, as may @family. */
  const char *family;
  GantryMoment release; /* When its material is there, or none. */
  gboolean use_slack;   /* Whether other jobs may finish later, as long as that makes none late. */
  gboolean without_parts; /* Whether the parts that it is assembled from are there already. */
  const GantryTrait *traits;
  int n_traits;
} GantryEnquiry;

typedef struct
{
  GantryProject *project; /* With the order, due as promised, and the plan that holds it. */
  GantryOutcome *outcome; /* That plan. */
  int job;                /* Its row in @project. Those behind it make its parts. */
  GantryMinutes completion;
  GantryMoment due; /* The first working day that covers it; in an undated project, that time. */

  /* The date that holds nine times in ten; none without a spread. It is @due in a project that
   * allows for delays. */
  GantryMoment safe_due;
  int n_delayed; /* Other jobs that finish later, which only the use of slack allows. */
  int n_harmed;  /* Those of them that are late: the order may need what they would have had. */
  GStrv notes;   /* Sentences on what the date rests on: parts, purchases, a doubtful family. */
} GantryPromise;

/* Fails as gantry_promise_new() would for what the enquiry itself gets wrong. */
gboolean gantry_enquiry_check (const GantryEnquiry *enquiry, const GantryProject *project,
                               GError **error);

/* @plan is for @project as it stands. Every other operation keeps its machine and its place in the
 * sequence, and every pin that is held stays held. It may be called from any thread. */
GantryPromise *gantry_promise_new (const GantryProject *project, const GantryPlan *plan,
                                   const GantryEnquiry *enquiry, GError **error);
void gantry_promise_free (GantryPromise *promise);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryPromise, gantry_promise_free)

/* "Can be delivered by Thu 25 Mar", and "It is complete at Thu 25 Mar 14:20. No other order
 * finishes later." The caller frees them. */
char *gantry_promise_word_date (const GantryPromise *promise);
char *gantry_promise_word_effect (const GantryPromise *promise);

/* NULL without a spread. */
char *gantry_promise_word_risk (const GantryPromise *promise);
