/* A time as the planner wrote it: a date, a wall-clock time, or a plain number. It becomes minutes
 * from now only through a GantryClock. */

#pragma once

#include <glib.h>

/* A length of time, or a time counted from the project's now. */
typedef gint64 GantryMinutes;

#define GANTRY_MINUTES_PER_DAY 1440

/* Later than any time, yet safe to add a few of. */
#define GANTRY_NEVER (G_GINT64_CONSTANT (1) << 60)

typedef enum
{
  GANTRY_MOMENT_NONE,   /* Not given. A zeroed moment is this. */
  GANTRY_MOMENT_PLAIN,  /* A number, in an undated project. */
  GANTRY_MOMENT_DATE,   /* A whole day: its start or its end, by context. */
  GANTRY_MOMENT_WALL,   /* A wall-clock time in the project's zone. */
  GANTRY_MOMENT_OFFSET, /* A wall-clock time with its own offset from UTC. */
} GantryMomentKind;

typedef struct
{
  GantryMomentKind kind;
  int offset;     /* Minutes ahead of UTC, for GANTRY_MOMENT_OFFSET. */
  gint64 minutes; /* The plain number, or what the wall clock shows, from 1970-01-01 00:00. */
} GantryMoment;

GantryMoment gantry_moment_plain (GantryMinutes time);

/* A whole day, or with @minute_of_day >= 0 a wall-clock time on it. Fails on an impossible date. */
gboolean gantry_moment_from_date (int year, int month, int day, int minute_of_day,
                                  GantryMoment *moment, GError **error);

/* Splits a dated moment. Returns its minute of the day. */
int gantry_moment_get_date (GantryMoment moment, GDate *date);

/* The file's forms: "120", "2027-03-24", "2027-03-24T14:00" and "2027-03-24T14:00+01:00". */
gboolean gantry_moment_parse (const char *text, GantryMoment *moment, GError **error);
char *gantry_moment_to_string (GantryMoment moment);

gboolean gantry_moment_equal (GantryMoment a, GantryMoment b);

/* "06:00" to 360. "24:00" is allowed. */
gboolean gantry_time_of_day_parse (const char *text, int *minute_of_day, GError **error);
char *gantry_time_of_day_to_string (int minute_of_day);

/* "mon" to "sun", as files have them. */
extern const char *const gantry_weekday_keys[7];
