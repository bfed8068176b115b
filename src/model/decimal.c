#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/decimal.h"
#include "model/error.h"
#include "model/limits.h"

#define DECIMALS 9
#define MAX_EXPONENT 100000

/* A number taken apart: its digits, and how many of them stand before the point. */
typedef struct
{
  gboolean negative;
  const char *digits; /* May hold the point. */
  const char *digits_end;
  gint64 n_whole;
} Numeral;

static const char *
scan_sign (const char *p, gboolean *negative)
{
  *negative = *p == '-';
  return p + (*p == '-' || *p == '+');
}

static gboolean
scan_numeral (const char *p, Numeral *numeral)
{
  static const char digits[] = "0123456789";
  gsize n_decimals = 0;

  while (g_ascii_isspace (*p))
    p++;
  p = numeral->digits = scan_sign (p, &numeral->negative);
  p += numeral->n_whole = (gint64) strspn (p, digits);
  if (*p == '.')
    {
      n_decimals = strspn (++p, digits);
      p += n_decimals;
    }
  numeral->digits_end = p;
  if (numeral->n_whole == 0 && n_decimals == 0)
    return FALSE;

  if (*p == 'e' || *p == 'E')
    {
      gboolean negative;
      int exponent = 0;

      p = scan_sign (p + 1, &negative);
      if (!g_ascii_isdigit (*p))
        return FALSE;
      for (; g_ascii_isdigit (*p); p++)
        exponent = MIN (exponent * 10 + (*p - '0'), MAX_EXPONENT);
      numeral->n_whole += negative ? -exponent : exponent;
    }

  while (g_ascii_isspace (*p))
    p++;
  return *p == '\0';
}

static gboolean
parse (const char *text, gboolean truncate, GantryDecimal *value, GError **error)
{
  Numeral numeral;

  if (!scan_numeral (text, &numeral))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is not a number."), text);

  const guint64 greatest = GANTRY_DECIMAL (GANTRY_MAX_NUMBER);
  gint64 wanted = numeral.n_whole + DECIMALS;
  guint64 size = 0;

  for (const char *p = numeral.digits; p < numeral.digits_end && size <= greatest; p++)
    {
      if (*p == '.')
        continue;
      if (wanted-- > 0)
        size = size * 10 + (*p - '0');
      else if (*p != '0' && !truncate)
        return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” has more than nine decimals."),
                            text);
    }
  for (; wanted > 0 && size > 0 && size <= greatest; wanted--)
    size *= 10;
  if (size > greatest)
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("“%s” is too large: the limit is %d."), text,
                        GANTRY_MAX_NUMBER);

  *value = numeral.negative ? -(gint64) size : (gint64) size;
  return TRUE;
}

gboolean
gantry_decimal_parse (const char *text, GantryDecimal *value, GError **error)
{
  return parse (text, FALSE, value, error);
}

gboolean
gantry_decimal_parse_truncating (const char *text, GantryDecimal *value, GError **error)
{
  return parse (text, TRUE, value, error);
}

char *
gantry_decimal_to_string (GantryDecimal value)
{
  char *text =
      g_strdup_printf ("%s%" G_GINT64_FORMAT ".%09d", value < 0 ? "-" : "",
                       ABS (value) / GANTRY_DECIMAL_ONE, (int) (ABS (value) % GANTRY_DECIMAL_ONE));
  char *end = text + strlen (text);

  while (end[-1] == '0')
    end--;
  end[end[-1] == '.' ? -1 : 0] = '\0';
  return text;
}

gint64
gantry_decimal_ceil_work (GantryDecimal fixed, GantryDecimal each, GantryDecimal quantity)
{
  gint64 small;

  /* Most quantities are whole, and 64 bits are several times quicker. */
  if (quantity % GANTRY_DECIMAL_ONE == 0
      && !__builtin_mul_overflow (each, quantity / GANTRY_DECIMAL_ONE, &small)
      && !__builtin_add_overflow (small, fixed + GANTRY_DECIMAL_ONE - 1, &small))
    return small / GANTRY_DECIMAL_ONE;

  const __int128 unit = (__int128) GANTRY_DECIMAL_ONE * GANTRY_DECIMAL_ONE;
  __int128 work = (__int128) fixed * GANTRY_DECIMAL_ONE + (__int128) each * quantity;

  return (gint64) ((work + unit - 1) / unit);
}

gint64
gantry_decimal_ceil_cycles (GantryDecimal fixed, GantryDecimal each, GantryDecimal per,
                            GantryDecimal efficiency, GantryDecimal pieces)
{
  const gint64 most = G_GINT64_CONSTANT (1) << 60;

  if (per == 0 && efficiency == GANTRY_DECIMAL_ONE)
    return gantry_decimal_ceil_work (fixed, each, pieces);
  if (efficiency <= 0)
    return most;

  /* Whole cycles leave the product in billionths, and a decimal count in billionths of those. */
  gint64 scale = per > 0 ? 1 : GANTRY_DECIMAL_ONE;
  gint64 cycles = per > 0 ? (pieces + per - 1) / per : pieces;
  __int128 work = (__int128) fixed * scale + (__int128) each * cycles;
  __int128 unit = (__int128) efficiency * scale;

  return (gint64) MIN ((work + unit - 1) / unit, most);
}

GantryDecimal
gantry_decimal_scale (GantryDecimal fixed, GantryDecimal each, GantryDecimal quantity)
{
  __int128 product = ((__int128) each * quantity + GANTRY_DECIMAL_ONE - 1) / GANTRY_DECIMAL_ONE;

  return (GantryDecimal) MIN (product + fixed, GANTRY_DECIMAL_HUGE);
}

gboolean
gantry_decimal_is_weight (GantryDecimal value)
{
  return value >= 0 && value % (GANTRY_DECIMAL_ONE / 1000) == 0;
}
