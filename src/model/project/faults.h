/* Finds what is wrong in a project. A faulty project opens and saves, but cannot be planned. */

#pragma once

#include "model/project/project.h"

/* Where in its row a fault lies. The comment says what the fault's @item and @subitem count. */
typedef enum
{
  GANTRY_FIELD_ID,
  GANTRY_FIELD_NOW,      /* Of the project. */
  GANTRY_FIELD_TIMEZONE, /* Of the project. */
  GANTRY_FIELD_SIZE,     /* Of the project or a setup table. */
  GANTRY_FIELD_SHIFTS,
  GANTRY_FIELD_CLOSED, /* period */
  GANTRY_FIELD_OPEN,   /* period */
  GANTRY_FIELD_CALENDAR,
  GANTRY_FIELD_SETUPS,
  GANTRY_FIELD_DOWN, /* period */
  GANTRY_FIELD_ON,   /* step, alternative */
  GANTRY_FIELD_ROUTING,
  GANTRY_FIELD_QUANTITY,
  GANTRY_FIELD_RELEASE,
  GANTRY_FIELD_DUE,
  GANTRY_FIELD_AFTER,      /* link */
  GANTRY_FIELD_PROGRESS,   /* entry of the job's progress */
  GANTRY_FIELD_PIN,        /* entry of the job's pins */
  GANTRY_FIELD_VALUE,      /* Any other value of the row itself: see @key. */
  GANTRY_FIELD_STEP,       /* step */
  GANTRY_FIELD_CHANGE,     /* change */
  GANTRY_FIELD_CHANGEOVER, /* changeover */
  GANTRY_FIELD_STAFF,      /* entry of the crew's staff */
  GANTRY_FIELD_AWAY,       /* period */
  GANTRY_FIELD_DELIVERY,   /* delivery */
  GANTRY_FIELD_MADE,       /* entry of the job's pieces made */
  GANTRY_FIELD_NEEDS,      /* need of a machine; or step, need */
  GANTRY_FIELD_TAKES,      /* entry of a job's takes; or step, entry */
  GANTRY_FIELD_TRAITS,     /* trait of a job; or step, trait */
} GantryField;

typedef struct
{
  GantryRowKind kind;
  int row; /* -1 for the project itself. */
  GantryField field;
  int item; /* -1 where the field has none. */
  int subitem;
  char *message;   /* A sentence that names the row. */
  const char *key; /* Of the value in that place, as in fields.c, such as "max-wait"; or NULL. */
} GantryFault;

/* An empty GArray of GantryFault, which frees their messages. */
GArray *gantry_faults_new (void);

/* Appends @fault with this sentence, behind the name of its row. */
void gantry_faults_add (GArray *faults, const GantryProject *project, GantryFault fault,
                        const char *format, ...) G_GNUC_PRINTF (4, 5);

/* The faults that show without timing anything. gantry_problem_find_faults() has the others too. */
GArray *gantry_project_find_faults (const GantryProject *project);
