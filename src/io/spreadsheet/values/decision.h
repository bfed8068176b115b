/* Decides the form of a whole column from all its cells, and reads cells in that form. A survey is
 * a plain value that borrows the text of the cells it has seen. */

#pragma once

#include "io/spreadsheet/values/form.h"
#include "io/spreadsheet/workbook.h"
#include "model/decimal.h"
#include "model/time/moment.h"

/* What the cells of a column leave open. */
typedef enum
{
  GANTRY_DOUBT_NONE,
  GANTRY_DOUBT_MARK,      /* Every telling number is like 1.234. */
  GANTRY_DOUBT_DAY_MONTH, /* Every date is like 03/04/2027. */
  GANTRY_DOUBT_YEAR,      /* Every date is like 27-03-24. */
  GANTRY_DOUBT_SERIAL,    /* The numbers could count days, as Excel's dates do. */
} GantryFormDoubt;

/* Start with the type set and all else zero. */
typedef struct
{
  GantryValueType type;
  int n_values;

  int n_points; /* Cells that prove the decimal mark. */
  int n_commas;
  const char *doubtful_number; /* The first like 1.234, or NULL. */
  gboolean doubtful_comma;     /* Whether any has a comma. */

  int n_dates;
  int n_stored_dates;        /* That the file itself holds as dates, */
  int n_stored_late_days;    /* and those of them that are past the 12th. */
  int n_unordered;           /* That do not show the order of their parts, */
  int n_fitting[4];          /* and those of them that exist in each GantryDateStyle of order. */
  int n_dotted;              /* Like 03.04.2027 */
  int n_dashed_short;        /* Like 27-03-24 */
  const char *doubtful_date; /* The first that is two different days, or NULL. */
  int n_times;               /* Dates with a time of day, */
  int n_midnights;           /* and those where it is 00:00. */

  int n_bare;         /* Numbers without a unit, but for zeros. */
  int n_serials;      /* Those of them in the range of Excel's dates. */
  const char *serial; /* The first of these. */
} GantrySurvey;

/* Whether a cell of a column of values has none: it is empty, or says "-" or "n/a". */
gboolean gantry_is_no_value (GantrySheetCell cell);

void gantry_survey_add (GantrySurvey *survey, GantrySheetCell cell);

/* Fills in what the cells prove and @form leaves undecided. */
void gantry_survey_decide (const GantrySurvey *survey, GantryForm *form);

/* What must still be settled before the cells can be read in @form. */
GantryFormDoubt gantry_survey_find_doubt (const GantrySurvey *survey, GantryForm form);

/* A new sentence that puts the doubt as a question, with a cell as its example. */
char *gantry_survey_word_doubt (const GantrySurvey *survey, GantryFormDoubt doubt);

gboolean gantry_read_number (GantrySheetCell cell, GantryForm form, GantryDecimal *value);
gboolean gantry_read_duration (GantrySheetCell cell, GantryForm form, GantryDecimal *minutes);

/* A date, or in the plain style a whole number of minutes. */
gboolean gantry_read_moment (GantrySheetCell cell, GantryForm form, GantryMoment *moment);
