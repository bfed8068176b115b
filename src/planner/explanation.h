/* Why a job finishes when it does: where its time goes, and the chain of operations that holds it
 * up. An explanation is read-only and keeps its plan alive. Returned text is translated and plain,
 * and belongs to the caller. */

#pragma once

#include "model/plan/plan.h"

/* What a job is doing in one minute between now and its completion. */
typedef enum
{
  GANTRY_SPENT_WORKING,
  GANTRY_SPENT_SETUP,
  GANTRY_SPENT_QUEUE,    /* Waiting for a machine that is open, behind other jobs. */
  GANTRY_SPENT_CLOSED,   /* At a machine that is off shift, or whose crew is. */
  GANTRY_SPENT_DOWN,     /* At a machine that is down. */
  GANTRY_SPENT_OUTSIDE,  /* In a step that is done outside. */
  GANTRY_SPENT_RESTING,  /* In the wait that follows a step. */
  GANTRY_SPENT_RELEASE,  /* Not yet released. */
  GANTRY_SPENT_LINKED,   /* Waiting for a job that it comes after. */
  GANTRY_SPENT_HELD,     /* Held back by a pin, or so as not to be early. */
  GANTRY_SPENT_RESOURCE, /* Waiting for a crew or a tool that others have. */
  GANTRY_SPENT_MATERIAL,
  GANTRY_SPENT_LOAD, /* Waiting for the rest of its oven load. */
  GANTRY_SPENT_FIT,  /* Waiting until it can run unbroken, or the next step can follow in time. */
  GANTRY_N_SPENT,
} GantrySpent;

/* The wait of one operation for its machine. */
typedef struct
{
  int operation;
  GantryMinutes minutes; /* Counted as GANTRY_SPENT_QUEUE. */
  int behind;            /* The operation that takes most of them. */
  int n_ahead;           /* How many operations take some. */
} GantryQueue;

typedef struct
{
  GantryPlan *plan;
  int job;
  GantryMinutes completion;
  GantryMinutes lateness;              /* Negative when early; 0 without a due date. */
  GantryMinutes earliest;              /* No plan completes the job before this. */
  gboolean hopeless;                   /* No sequence could meet the due date. */
  GantryMinutes spent[GANTRY_N_SPENT]; /* They add up to @completion, unless that is past. */
  GArray *queues;                      /* GantryQueue, longest first. */

  /* For each way to spend time: the operation that loses most so, or -1, and what binds it. */
  int worst[GANTRY_N_SPENT];
  GantryCause causes[GANTRY_N_SPENT];

  GArray
      *chain; /* int: operations in order of time, each holding up the next, to the job's last. */
  GantryCause root; /* What keeps the first of them from starting sooner. */
} GantryExplanation;

GantryExplanation *gantry_explanation_new (const GantryPlan *plan, int job);
void gantry_explanation_free (GantryExplanation *explanation);

/* A GantryExplanation for each of @jobs, an array of int, at little more than the cost of one. */
GPtrArray *gantry_plan_explain_jobs (const GantryPlan *plan, const GArray *jobs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryExplanation, gantry_explanation_free)

/* "SO-1002 is 5 h late" */
char *gantry_plan_word_verdict (const GantryPlan *plan, int job);

/* "Finish: Thu 25 Mar 05:00. Due: Wed 24 Mar." */
char *gantry_explanation_word_dates (const GantryExplanation *explanation);

/* The main cause, as a sentence: "It waits 4 h for Lathe 1, behind SO-1011." */
char *gantry_explanation_word_cause (const GantryExplanation *explanation);

/* "It waits 4 h for Lathe 1, behind SO-1011 and 2 others." */
char *gantry_queue_word (const GantryQueue *queue, const GantryPlan *plan);

/* "4 h at Lathe 1, behind SO-1011" */
char *gantry_queue_word_briefly (const GantryQueue *queue, const GantryPlan *plan);

/* "queue", for JSON; and translated, "Waiting for machines". */
const char *gantry_spent_get_name (GantrySpent spent);
const char *gantry_spent_get_label (GantrySpent spent);

/* "SO-1002 (Turn)", or "SO-1002 step 2" for a step without a name. */
char *gantry_operation_word (const GantryProblem *problem, int operation);

/* Where and when it starts: "Lathe 2, Tue 23 Mar 10:40". */
char *gantry_plan_word_place (const GantryPlan *plan, int operation);
