#include "config.h"

#include "io/project/xml-values.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/project/names.h"
#include "model/limits.h"

/* @format is a sentence about the value, which it has one %s for. */
static void
reject_value (GantryXmlReader *xml, const char *attribute, const char *format)
{
  const char *value = gantry_xml_get (xml, attribute);

  gantry_xml_reject (xml, attribute,
                     g_error_new (GANTRY_ERROR, GANTRY_ERROR_MALFORMED, format, value));
}

const char *
gantry_xml_get_text (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get (xml, attribute);

  if (text == NULL || strstr (text, "_x") == NULL)
    return gantry_intern (text);

  g_autofree char *name = gantry_name_unescape (text);

  return gantry_intern (name);
}

const char *
gantry_xml_get_name (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_text (xml, attribute);

  return text != NULL && *text != '\0' ? text : NULL;
}

GantryDecimal
gantry_xml_get_amount (GantryXmlReader *xml, const char *attribute, GantryDecimal preset)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  GantryDecimal value = preset;

  if (text != NULL && !gantry_decimal_parse (text, &value, &cause))
    gantry_xml_reject (xml, attribute, cause);
  else if (value < 0)
    reject_value (xml, attribute, _ ("“%s” is negative."));
  else
    return value;
  return preset;
}

GantryMinutes
gantry_xml_get_minutes (GantryXmlReader *xml, const char *attribute)
{
  GantryDecimal value = gantry_xml_get_amount (xml, attribute, 0);

  if (value % GANTRY_DECIMAL_ONE != 0)
    reject_value (xml, attribute, _ ("“%s” is not a whole number of minutes."));
  return value / GANTRY_DECIMAL_ONE;
}

gint64
gantry_xml_get_integer (GantryXmlReader *xml, const char *attribute, gint64 least, gint64 most,
                        gint64 preset)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  gint64 value = preset;

  if (text != NULL && !g_ascii_string_to_signed (text, 10, least, most, &value, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return value;
}

guint64
gantry_xml_get_bits (GantryXmlReader *xml, const char *attribute, guint base, guint64 preset)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  guint64 value = preset;

  if (text != NULL && !g_ascii_string_to_unsigned (text, base, 0, G_MAXUINT64, &value, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return value;
}

double
gantry_xml_get_real (GantryXmlReader *xml, const char *attribute, double preset)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);

  if (text == NULL)
    return preset;

  char *end;
  double value = g_ascii_strtod (text, &end);

  /* A cost has 64 bits, and no figure of a plan is larger than its cost. */
  if (end != text && *end == '\0' && fabs (value) <= 0x1p63)
    return value;
  reject_value (xml, attribute, _ ("“%s” is not a number."));
  return preset;
}

gboolean
gantry_xml_get_boolean (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);

  if (text == NULL || g_str_equal (text, "false"))
    return FALSE;
  if (!g_str_equal (text, "true"))
    reject_value (xml, attribute, _ ("“%s” is neither “true” nor “false”."));
  return TRUE;
}

GantryMoment
gantry_xml_get_moment (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  GantryMoment moment = { GANTRY_MOMENT_NONE };

  if (text != NULL && *text != '\0' && !gantry_moment_parse (text, &moment, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return moment;
}

GantryObjective
gantry_xml_get_objective (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  GantryObjective objective = GANTRY_OBJECTIVE_NONE;

  if (text != NULL && !gantry_objective_parse (text, &objective, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return objective;
}

GantryIdle
gantry_xml_get_idle (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  GantryIdle idle = GANTRY_IDLE_DEFAULT;

  if (text != NULL && !gantry_idle_parse (text, &idle, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return idle;
}

static int
get_time_of_day (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get_trimmed (xml, attribute);
  GError *cause = NULL;
  int minute = 0;

  if (text != NULL && !gantry_time_of_day_parse (text, &minute, &cause))
    gantry_xml_reject (xml, attribute, cause);
  return minute;
}

static guint
find_day_bit (const char *word)
{
  for (guint day = 0; day < G_N_ELEMENTS (gantry_weekday_keys); day++)
    if (g_ascii_strcasecmp (word, gantry_weekday_keys[day]) == 0)
      return 1u << day;
  return 0;
}

static guint
get_days (GantryXmlReader *xml, const char *attribute)
{
  const char *text = gantry_xml_get (xml, attribute);
  g_auto (GStrv) words = g_strsplit_set (text != NULL ? text : "", " \t\r\n", -1);
  guint days = 0;

  for (char **word = words; *word != NULL; word++)
    {
      guint bit = find_day_bit (*word);

      if (bit == 0 && **word != '\0')
        {
          reject_value (xml, attribute,
                        _ ("“%s” is not a list of days such as “mon tue wed thu fri sat sun”."));
          break;
        }
      days |= bit;
    }
  return days;
}

int
gantry_xml_get_step (GantryXmlReader *xml)
{
  gantry_xml_require (xml, "step");
  return gantry_xml_get_integer (xml, "step", 1, GANTRY_MAX_NUMBER, 1) - 1;
}

static int
get_choice (GantryXmlReader *xml, const GantryFieldSpec *field)
{
  const char *text = gantry_xml_get_trimmed (xml, field->key);
  g_autoptr (GString) known = g_string_new (NULL);

  for (int i = 0; field->choices[i].key != NULL; i++)
    {
      if (g_str_equal (text, field->choices[i].key))
        return i;
      g_string_append_printf (known, i > 0 ? ", %s" : "%s", field->choices[i].key);
    }
  gantry_xml_reject (xml, field->key,
                     g_error_new (GANTRY_ERROR, GANTRY_ERROR_MALFORMED,
                                  _ ("“%s” is not one of these: %s."), text, known->str));
  return 0;
}

static gint64
get_number (GantryXmlReader *xml, const GantryFieldSpec *field)
{
  switch (field->type)
    {
    case GANTRY_SPEC_MINUTES:
      return gantry_xml_get_minutes (xml, field->key);
    case GANTRY_SPEC_BOOLEAN:
      return gantry_xml_get_boolean (xml, field->key);
    case GANTRY_SPEC_CHOICE:
      return get_choice (xml, field);
    case GANTRY_SPEC_STEP:
      return gantry_xml_get_step (xml);
    case GANTRY_SPEC_TIME_OF_DAY:
      return get_time_of_day (xml, field->key);
    case GANTRY_SPEC_DAYS:
      return get_days (xml, field->key);
    default:
      return gantry_xml_get_amount (xml, field->key, 0);
    }
}

void
gantry_xml_get_field (GantryXmlReader *xml, gpointer record, const GantryFieldSpec *field)
{
  GantryFieldValue value = { NULL };
  GError *cause = NULL;

  if (gantry_xml_get (xml, field->key) == NULL)
    {
      if (field->flags & GANTRY_SPEC_REQUIRED)
        gantry_xml_require (xml, field->key);
      return;
    }

  if (field->type == GANTRY_SPEC_NAME || field->type == GANTRY_SPEC_TEXT)
    value.text = gantry_xml_get_text (xml, field->key);
  else if (field->type == GANTRY_SPEC_MOMENT)
    value.moment = gantry_xml_get_moment (xml, field->key);
  else
    {
      value.number = get_number (xml, field);
      if (!gantry_field_spec_check (field, value.number, &cause))
        gantry_xml_reject (xml, field->key, cause);
    }
  gantry_record_set (record, field, value);
}
