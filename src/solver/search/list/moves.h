/* The moves on an activity list. Each edits the trial around a movable operation, or leaves it as
 * it is when it does not apply. */

#pragma once

#include "solver/search/list/list.h"

typedef void (*GantryListMove) (GantryActivityList *list, GantryRandom *random, int operation);

/* Earlier or later, perhaps on another machine. */
void gantry_list_move_operation (GantryActivityList *list, GantryRandom *random, int operation);

/* The same for its whole job. */
void gantry_list_move_job (GantryActivityList *list, GantryRandom *random, int operation);

/* Its job changes places with another. */
void gantry_list_move_exchange (GantryActivityList *list, GantryRandom *random, int operation);

/* Next to an operation of its family, or into its load. */
void gantry_list_move_family (GantryActivityList *list, GantryRandom *random, int operation);

/* Has it wait a little, so that another may share its load or go in front; or lets it go again. */
void gantry_list_move_wait (GantryActivityList *list, GantryRandom *random, int operation);

/* Its setup goes as early as it can, or as late. */
void gantry_list_move_setup (GantryActivityList *list, GantryRandom *random, int operation);

/* Back to where the previous plan had it. */
void gantry_list_move_home (GantryActivityList *list, GantryRandom *random, int operation);

/* Holds its job's last step until the due date, or lets it go. */
void gantry_list_move_idle (GantryActivityList *list, GantryRandom *random, int operation);
