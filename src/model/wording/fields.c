#include "config.h"

#include "model/wording/fields.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/spelling.h"
#include "model/wording.h"
#include "model/wording/week.h"

static const GantrySpecChoice answers[] = { { "no", N_ ("No") }, { "yes", N_ ("Yes") }, { NULL } };

char *
gantry_field_word (gconstpointer record, const GantryFieldSpec *field, const GantryClock *clock)
{
  GantryFieldValue value = gantry_record_get (record, field);

  if (field->type == GANTRY_SPEC_NAME || field->type == GANTRY_SPEC_TEXT)
    return g_strdup (value.text);
  if (field->type == GANTRY_SPEC_MOMENT)
    return value.moment.kind != GANTRY_MOMENT_NONE ? gantry_moment_word (value.moment, clock)
                                                   : NULL;
  if (value.number < field->least)
    return NULL;

  switch (field->type)
    {
    case GANTRY_SPEC_BOOLEAN:
      return value.number ? g_strdup (_ (answers[TRUE].title)) : NULL;
    case GANTRY_SPEC_CHOICE:
      return g_strdup (_ (field->choices[value.number].title));
    case GANTRY_SPEC_STEP:
      return g_strdup_printf ("%d", (int) value.number + 1);
    case GANTRY_SPEC_TIME_OF_DAY:
      return gantry_time_of_day_to_string ((int) value.number);
    case GANTRY_SPEC_DAYS:
      return gantry_weekdays_word ((guint) value.number);
    case GANTRY_SPEC_MINUTES:
      value.number = GANTRY_DECIMAL (value.number);
      G_GNUC_FALLTHROUGH;
    case GANTRY_SPEC_DURATION:
      return (gantry_clock_is_dated (clock) ? gantry_duration_word
                                            : gantry_number_word) (value.number);
    default:
      return gantry_number_word (value.number);
    }
}

/* By its key, or by a part of its title that no other has. */
static gboolean
read_choice (const GantrySpecChoice *choices, const char *text, gint64 *index, GError **error)
{
  g_autofree char *typed = gantry_spelling_fold (text);
  g_autoptr (GString) titles = g_string_new (NULL);
  int n_matches = 0;

  for (int i = 0; choices[i].key != NULL; i++)
    {
      g_autofree char *title = gantry_spelling_fold (_ (choices[i].title));

      if (g_str_equal (typed, choices[i].key) || strstr (title, typed) != NULL)
        {
          *index = i;
          n_matches++;
        }
      g_string_append_printf (titles, "%s“%s”", i > 0 ? ", " : "", _ (choices[i].title));
    }
  return n_matches == 1
         || gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is not one of %s."), text,
                         titles->str);
}

static gboolean
read_amount (GantrySpecType type, const char *text, gint64 *number, GError **error)
{
  gboolean is_time = type == GANTRY_SPEC_DURATION || type == GANTRY_SPEC_MINUTES;

  if (!(is_time ? gantry_duration_read : gantry_number_read) (text, number, error))
    return FALSE;
  if (type == GANTRY_SPEC_WEIGHT && *number >= 0 && !gantry_decimal_is_weight (*number))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("“%s” has more than the three decimals that a weight may have."), text);
  if (type != GANTRY_SPEC_MINUTES && type != GANTRY_SPEC_STEP)
    return TRUE;
  if (*number % GANTRY_DECIMAL_ONE != 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        is_time ? _ ("“%s” is not a whole number of minutes.")
                                : _ ("“%s” is not the number of a step."),
                        text);
  *number = *number / GANTRY_DECIMAL_ONE - (type == GANTRY_SPEC_STEP);
  return TRUE;
}

static gboolean
read_number (const GantryFieldSpec *field, const char *text, gint64 *number, GError **error)
{
  gboolean done;
  guint days = 0;
  int minute = 0;

  switch (field->type)
    {
    case GANTRY_SPEC_BOOLEAN:
      *number =
          g_strv_contains ((const char *const[]){ "x", "X", "1", "true", "TRUE", NULL }, text);
      return *number || g_strv_contains ((const char *const[]){ "0", "false", "FALSE", NULL }, text)
             || read_choice (answers, text, number, error);
    case GANTRY_SPEC_CHOICE:
      return read_choice (field->choices, text, number, error);
    case GANTRY_SPEC_DAYS:
      done = gantry_weekdays_read (text, &days, error);
      *number = days;
      return done;
    case GANTRY_SPEC_TIME_OF_DAY:
      done = gantry_time_of_day_read (text, &minute, error);
      *number = minute;
      return done;
    default:
      return read_amount (field->type, text, number, error)
             && gantry_field_spec_check (field, *number, error);
    }
}

gboolean
gantry_field_type_in (gpointer record, const GantryFieldSpec *field, const char *text,
                      const GantryClock *clock, GError **error)
{
  GantryFieldValue value = { .text = *text != '\0' ? text : NULL, .number = field->preset };
  gboolean is_text = field->type == GANTRY_SPEC_NAME || field->type == GANTRY_SPEC_TEXT;

  if (*text != '\0' && !is_text
      && !(field->type == GANTRY_SPEC_MOMENT
               ? gantry_moment_read (text, clock, &value.moment, error)
               : read_number (field, text, &value.number, error)))
    return FALSE;
  gantry_record_set (record, field, value);
  return TRUE;
}
