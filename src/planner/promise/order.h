/* The order that an enquiry is about, with the jobs that make its parts. Private to this folder. */

#pragma once

#include "planner/promise/promise.h"

/* Appends the order, and behind it a job for each part. @enquiry has passed its check. */
void gantry_project_add_order (GantryProject *project, const GantryEnquiry *enquiry);

/* Each adds its sentences, if any, about the order at index @job. */
void gantry_order_word_parts (const GantryProject *project, int job, GStrvBuilder *notes);
void gantry_order_word_doubts (const GantryProject *project, int job, GStrvBuilder *notes);
