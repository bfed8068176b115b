/* The days and hours of a shift as people type and read them. In a set of days, bit 0 is Monday. */

#pragma once

#include "model/project/rows.h"

/* "Mon–Fri" or "Mon, Wed, Sat"; NULL for no days. It reads back as the same days. */
char *gantry_weekdays_word (guint days);

/* The one day whose name @word begins, from 0 for Monday; or -1. */
int gantry_weekday_find (const char *word);

/* Reads names and their beginnings, in the user's language or English, as lists and ranges:
 * "mon-thu, sat", "Fri to Mon". Also "weekdays", "weekend" and "daily". */
gboolean gantry_weekdays_read (const char *text, guint *days, GError **error);

/* Reads "6", "06:30", "6.30", "0630", "2pm" or "24:00". */
gboolean gantry_time_of_day_read (const char *text, int *minute_of_day, GError **error);

/* Appends the GantryShift of a whole week: "Mon-Fri 7-15", "Mon-Fri 6-14, 14-22; Sat 6-12" or
 * "24/7". Hours with no days are those of the weekdays. FALSE, appending nothing, for any other
 * text. */
gboolean gantry_shifts_read (const char *text, GArray *shifts);

int gantry_shift_get_length (const GantryShift *shift);

/* A new array of GantrySpan: what the shifts cover, in minutes from Monday's start. */
GArray *gantry_calendar_list_week (const GantryCalendar *calendar);
