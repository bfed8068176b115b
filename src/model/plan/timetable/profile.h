/* An amount that changes in steps over time, from minute 0 on: how much of a resource is in use, or
 * a material's stock. */

#pragma once

#include "model/plan/problem.h"

/* Zeroed memory is an amount of 0 at all times. */
typedef struct
{
  int n;
  int room;
  GantryLevel *levels;
} GantryProfile;

void gantry_profile_clear (GantryProfile *profile);

/* @span may end at GANTRY_NEVER. Adding the opposite undoes it. */
void gantry_profile_add (GantryProfile *profile, GantrySpan span, GantryDecimal amount);

/* The first stretch that meets @span, and its @working time unless that is NULL, in which @resource
 * has less than @amount to spare beyond what is @used. Empty when there is none. */
GantrySpan gantry_profile_find_shortage (const GantryProfile *used,
                                         const GantryProblemResource *resource, GantrySpan span,
                                         const GantryTimeline *working, GantryDecimal amount);

/* From when on @stock has @amount at every minute before @until. At most @until. */
GantryMinutes gantry_profile_find_supply (const GantryProfile *stock, GantryDecimal amount,
                                          GantryMinutes until);

/* The last of @n levels that begins by @time. */
int gantry_levels_find (const GantryLevel *levels, int n, GantryMinutes time);
