#include "config.h"

#include "io/spreadsheet/values/decision.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/values/dates.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"

/* Bare numbers from 1982 to 2119 could be meant as dates. */
#define FIRST_LIKELY_SERIAL 30000
#define LAST_LIKELY_SERIAL 80000

gboolean
gantry_is_no_value (GantrySheetCell cell)
{
  return cell.content == GANTRY_CONTENT_EMPTY
         || (!g_ascii_isdigit (*cell.text)
             && gantry_words_contain ("- -- --- – — n/a na n.a. null none nan nat", cell.text));
}

static void
add_mark (GantrySurvey *survey, const char *text)
{
  GantryMarkEvidence evidence = gantry_find_mark_evidence (text);

  survey->n_points += evidence == GANTRY_SHOWS_POINT;
  survey->n_commas += evidence == GANTRY_SHOWS_COMMA;
  survey->doubtful_comma |= evidence == GANTRY_SHOWS_DOUBTFUL_COMMA;
  if (evidence >= GANTRY_SHOWS_DOUBTFUL_POINT && survey->doubtful_number == NULL)
    survey->doubtful_number = text;
}

static void
add_date (GantrySurvey *survey, GantrySheetCell cell, const GantryWrittenDate *date)
{
  GantryMoment moment;

  survey->n_dates++;
  survey->n_times += date->minute >= 0;
  /* The form of the project file, "2027-03-24T00:00", means just what it says. */
  survey->n_midnights +=
      date->minute == 0 && !g_str_has_suffix (cell.text, "T00:00") && !date->has_offset;
  if (cell.content == GANTRY_CONTENT_DATE)
    {
      survey->n_stored_dates++;
      survey->n_stored_late_days += date->parts[2] > 12;
    }
  if (date->order != GANTRY_DATES_NONE)
    return;

  survey->n_unordered++;
  survey->n_dotted += date->separator == '.';
  survey->n_dashed_short += date->separator == '-' && date->short_year;
  for (int order = GANTRY_DATES_DAY_FIRST; order <= GANTRY_DATES_YEAR_FIRST; order++)
    survey->n_fitting[order] += gantry_written_date_resolve (date, order, &moment);
  if (survey->doubtful_date == NULL && (date->parts[0] != date->parts[1] || date->short_year))
    survey->doubtful_date = cell.text;
}

static gboolean
is_likely_serial (const char *text)
{
  GantryDecimal value;

  for (int mark = GANTRY_MARK_POINT; mark <= GANTRY_MARK_COMMA; mark++)
    if (gantry_scan_number (text, mark, &value) && value >= GANTRY_DECIMAL (FIRST_LIKELY_SERIAL)
        && value < GANTRY_DECIMAL (LAST_LIKELY_SERIAL) && strspn (text, "0123456789") == 5)
      return TRUE;
  return FALSE;
}

static gboolean
scan_real_date (const char *text, GantryWrittenDate *date)
{
  GantryMoment moment;

  /* 20270324 is a date, but 12000000 and 1.234.567 are numbers. */
  return gantry_scan_date (text, date)
         && (!gantry_is_bare_number (text) || gantry_written_date_resolve (date, 0, &moment));
}

void
gantry_survey_add (GantrySurvey *survey, GantrySheetCell cell)
{
  GantryWrittenDate date;

  if (gantry_is_no_value (cell) || survey->type == GANTRY_VALUE_TEXT)
    return;
  survey->n_values++;
  if (survey->type == GANTRY_VALUE_MOMENT && scan_real_date (cell.text, &date))
    {
      add_date (survey, cell, &date);
      return;
    }

  if (cell.content == GANTRY_CONTENT_TEXT)
    add_mark (survey, cell.text);
  if (survey->type == GANTRY_VALUE_NUMBER || !gantry_is_bare_number (cell.text)
      || strpbrk (cell.text, "123456789") == NULL)
    return;
  survey->n_bare++;
  if (survey->type == GANTRY_VALUE_MOMENT && is_likely_serial (cell.text)
      && survey->n_serials++ == 0)
    survey->serial = cell.text;
}

static gboolean
may_be_year_first (const GantrySurvey *survey)
{
  return survey->n_dashed_short == survey->n_unordered
         && survey->n_fitting[GANTRY_DATES_YEAR_FIRST] == survey->n_unordered;
}

/* The order that most cells fit: those that do not are then faults, and no reason to guess. */
static GantryDateStyle
decide_order (const GantrySurvey *survey)
{
  int day_first = survey->n_fitting[GANTRY_DATES_DAY_FIRST];
  int month_first = survey->n_fitting[GANTRY_DATES_MONTH_FIRST];

  if (may_be_year_first (survey))
    return MAX (day_first, month_first) < survey->n_unordered ? GANTRY_DATES_YEAR_FIRST
                                                              : GANTRY_DATES_NONE;
  if (month_first > day_first)
    return GANTRY_DATES_MONTH_FIRST;
  /* No country writes the month first with dots. */
  if (day_first > month_first || survey->n_dotted == survey->n_unordered || day_first == 0)
    return GANTRY_DATES_DAY_FIRST;
  return GANTRY_DATES_NONE;
}

void
gantry_survey_decide (const GantrySurvey *survey, GantryForm *form)
{
  if (form->mark == GANTRY_MARK_NONE && survey->n_points + survey->n_commas > 0)
    form->mark = survey->n_commas > survey->n_points ? GANTRY_MARK_COMMA : GANTRY_MARK_POINT;
  if (form->dates != GANTRY_DATES_NONE || survey->type != GANTRY_VALUE_MOMENT)
    return;

  /* Dates are all in the range of serials, so numbers below it show that none is one. */
  if (survey->n_unordered > 0)
    form->dates = decide_order (survey);
  else if (survey->n_dates == 0 && survey->n_values > 0
           && (2 * survey->n_serials < survey->n_bare || survey->n_serials == 0
               || form->unit != GANTRY_UNIT_NONE))
    form->dates = GANTRY_DATES_PLAIN;
}

GantryFormDoubt
gantry_survey_find_doubt (const GantrySurvey *survey, GantryForm form)
{
  if (form.dates == GANTRY_DATES_NONE && survey->doubtful_date != NULL)
    return may_be_year_first (survey) ? GANTRY_DOUBT_YEAR : GANTRY_DOUBT_DAY_MONTH;
  if (form.dates == GANTRY_DATES_NONE && survey->n_serials > 0)
    return GANTRY_DOUBT_SERIAL;
  if (form.mark == GANTRY_MARK_NONE && survey->doubtful_number != NULL)
    return GANTRY_DOUBT_MARK;
  return GANTRY_DOUBT_NONE;
}

char *
gantry_survey_word_doubt (const GantrySurvey *survey, GantryFormDoubt doubt)
{
  switch (doubt)
    {
    case GANTRY_DOUBT_MARK:
      return g_strdup_printf (_ ("“%s” is ambiguous: it could have decimals or be in thousands. Is "
                                 "the decimal mark a point or a comma?"),
                              survey->doubtful_number);
    case GANTRY_DOUBT_YEAR:
      return g_strdup_printf (
          _ ("Dates such as “%s” are ambiguous. Does the year, the day or the month come first?"),
          survey->doubtful_date);
    case GANTRY_DOUBT_SERIAL:
      return g_strdup_printf (
          _ ("Numbers such as “%s” are ambiguous. Are they Excel dates or plain numbers?"),
          survey->serial);
    default:
      return g_strdup_printf (
          _ ("Dates such as “%s” are ambiguous. Does the day or the month come first?"),
          survey->doubtful_date);
    }
}

/* A number that the file stores as one has a point, whatever the text around it has. */
static GantryForm
adapt_form (GantrySheetCell cell, GantryForm form)
{
  if (cell.content != GANTRY_CONTENT_TEXT)
    form.mark = GANTRY_MARK_POINT;
  return form;
}

gboolean
gantry_read_number (GantrySheetCell cell, GantryForm form, GantryDecimal *value)
{
  return cell.content <= GANTRY_CONTENT_NUMBER
         && gantry_scan_number (cell.text, adapt_form (cell, form).mark, value);
}

gboolean
gantry_read_duration (GantrySheetCell cell, GantryForm form, GantryDecimal *minutes)
{
  return cell.content != GANTRY_CONTENT_ERROR
         && gantry_scan_duration (cell.text, adapt_form (cell, form), minutes, NULL);
}

static gboolean
read_plain (GantrySheetCell cell, GantryForm form, GantryMoment *moment)
{
  gboolean negative = *cell.text == '-';
  GantryDecimal minutes;

  cell.text += negative;
  if (!gantry_read_duration (cell, form, &minutes) || minutes % GANTRY_DECIMAL_ONE != 0)
    return FALSE;
  *moment = gantry_moment_plain ((negative ? -minutes : minutes) / GANTRY_DECIMAL_ONE);
  return TRUE;
}

gboolean
gantry_read_moment (GantrySheetCell cell, GantryForm form, GantryMoment *moment)
{
  GantryWrittenDate date;
  GantryDecimal serial;

  if (form.dates == GANTRY_DATES_PLAIN)
    return read_plain (cell, form, moment);
  /* With no order decided, the column's dates are all like 03/03/2027. */
  if (scan_real_date (cell.text, &date))
    return gantry_written_date_resolve (
        &date, form.dates != GANTRY_DATES_NONE ? form.dates : GANTRY_DATES_DAY_FIRST, moment);
  return (form.dates == GANTRY_DATES_SERIAL_1900 || form.dates == GANTRY_DATES_SERIAL_1904)
         && gantry_read_number (cell, form, &serial)
         && gantry_moment_from_serial ((double) serial / GANTRY_DECIMAL_ONE,
                                       form.dates == GANTRY_DATES_SERIAL_1904, moment);
}
