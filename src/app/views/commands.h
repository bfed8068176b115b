/* What a planner can do to the selected operation or jobs. Each is one undo step, and says in a
 * toast what it did or why it could not. */

#pragma once

#include "app/document.h"
#include "planner/move.h"

/* @move is for the present problem. */
void gantry_command_make_move (GantryDocument *document, const GantryMove *move);

/* These need a plan and a selected operation. */
void gantry_command_run_first (GantryDocument *document);
void gantry_command_run_earlier (GantryDocument *document);
void gantry_command_run_later (GantryDocument *document);
void gantry_command_toggle_pin (GantryDocument *document);

/* These act on the selected jobs. A step is a day, or one unit in an undated project. */
void gantry_command_shift_due (GantryDocument *document, GantryMinutes shift);
void gantry_command_due_step_earlier (GantryDocument *document);
void gantry_command_due_step_later (GantryDocument *document);
void gantry_command_release_job_pins (GantryDocument *document);

void gantry_command_release_all_pins (GantryDocument *document);

/* Puts the selected jobs on hold, or releases them if the first is. */
void gantry_command_toggle_hold (GantryDocument *document);
