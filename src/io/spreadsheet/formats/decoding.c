#include "config.h"

#include "io/spreadsheet/formats/decoding.h"

#include <glib/gi18n.h>
#include <string.h>
#include <uchardet.h>

#include "model/error.h"

#define SAMPLE_BYTES 65536

/* uchardet judges by letter frequencies, which a few accented names cannot show. */
#define LETTERS_TO_TRUST_DETECTOR 24

/* A stray byte in UTF-8 is a fault to name, and no reason to garble every other accent. */
static gboolean
is_mostly_utf8 (const char *data, gsize size)
{
  const char *end = data + size, *bad;
  gint64 n_good = 0, n_bad = 0;

  for (const char *p = data; p < end; p = bad + 1)
    {
      n_bad += !g_utf8_validate_len (p, end - p, &bad);
      if (n_bad == 0)
        return TRUE;
      for (; p < bad; p++)
        n_good += (guchar) *p >= 0xc0;
    }
  return n_good >= 4 * n_bad;
}

static const char *
find_unicode_form (const guchar *data, gsize size)
{
  gsize zeros[2] = { 0, 0 };
  gsize sample = MIN (size, SAMPLE_BYTES);

  if (size >= 4 && (memcmp (data, "\xff\xfe\0\0", 4) == 0 || memcmp (data, "\0\0\xfe\xff", 4) == 0))
    return "UTF-32";
  if (size >= 2 && (memcmp (data, "\xff\xfe", 2) == 0 || memcmp (data, "\xfe\xff", 2) == 0))
    return "UTF-16";

  /* Without a mark, UTF-16 shows by the zero in every digit and separator. */
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == 0;
  if (zeros[1] > sample / 8 && zeros[0] < zeros[1] / 8 + 1)
    return "UTF-16LE";
  if (zeros[0] > sample / 8 && zeros[1] < zeros[0] / 8 + 1)
    return "UTF-16BE";
  if ((size >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0) || zeros[0] + zeros[1] > 0
      || is_mostly_utf8 ((const char *) data, size))
    return "UTF-8";
  return NULL;
}

/* The lines that hold more than ASCII: all that tells one code page from another. */
static GString *
sample_foreign_lines (const char *data, gsize size)
{
  GString *sample = g_string_new (NULL);
  gboolean foreign = FALSE;

  for (gsize i = 0, start = 0; i <= size && sample->len < SAMPLE_BYTES; i++)
    if (i == size || data[i] == '\n' || data[i] == '\r')
      {
        if (foreign)
          g_string_append_c (g_string_append_len (sample, data + start, (gssize) (i - start)), ' ');
        foreign = FALSE;
        start = i + 1;
      }
    else
      foreign |= (guchar) data[i] >= 0x80;
  return sample;
}

/* Whether @c is unlikely between these neighbours in anyone's writing. */
static gboolean
is_odd (gunichar before, gunichar c, gunichar after)
{
  gboolean in_word = g_unichar_isalpha (before) || g_unichar_isalpha (after);

  if (g_unichar_isalpha (c))
    return (g_unichar_isupper (c) && g_unichar_islower (before))
           || (g_ascii_isalpha (MIN (before, 0x7f))
               && g_unichar_get_script (c) != G_UNICODE_SCRIPT_LATIN)
           || (c >= 0x1e00 && c < 0x2e80) || c == 0x192
           || g_unichar_type (c) == G_UNICODE_MODIFIER_LETTER;
  if (g_unichar_iscntrl (c))
    return TRUE;
  if (g_unichar_isspace (c) || g_utf8_strchr ("’–—°·´", -1, c) != NULL)
    return FALSE;
  if (g_utf8_strchr ("‘“”„«»…®™€²", -1, c) != NULL)
    return g_unichar_isalpha (before) && g_unichar_isalpha (after);
  return in_word;
}

/* How wrong @sample looks in @encoding; G_MAXINT when it cannot be that. Counts its letters beyond
 * ASCII in @n_letters. */
static int
count_oddities (const GString *sample, const char *encoding, int *n_letters)
{
  g_autofree char *text =
      g_convert (sample->str, (gssize) sample->len, "UTF-8", encoding, NULL, NULL, NULL);
  gunichar before = ' ';
  int accents_in_a_row = 0;
  int count = 0;

  *n_letters = 0;
  if (text == NULL)
    return G_MAXINT;
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean accented = c >= 0x80 && g_unichar_get_script (c) == G_UNICODE_SCRIPT_LATIN;

      accents_in_a_row = accented ? accents_in_a_row + 1 : 0;
      if (c >= 0x80)
        {
          *n_letters += g_unichar_isalpha (c);
          count +=
              accents_in_a_row > 3 || is_odd (before, c, g_utf8_get_char (g_utf8_next_char (p)));
        }
      before = c;
    }
  return count;
}

/* East Asian code pages put their everyday characters in ranges of their own, which tell them apart
 * in a few names. Korean comes before Chinese, whose range holds it. */
static const struct
{
  const char *name;
  guint16 everyday[2][2];
  guchar least_trail;
} double_byte_pages[] = {
  { "CP932", { { 0x8140, 0x8396 }, { 0x889f, 0x9872 } }, 0x40 },
  { "CP949", { { 0xa1a1, 0xa3fe }, { 0xb0a1, 0xc8fe } }, 0xa1 },
  { "GB18030", { { 0xa1a1, 0xa3fe }, { 0xb0a1, 0xd7fe } }, 0xa1 },
  { "BIG5", { { 0xa140, 0xa343 }, { 0xa440, 0xc67e } }, 0x40 },
};

static int
count_rare_characters (const GString *sample, gsize page)
{
  const guint16 (*ranges)[2] = double_byte_pages[page].everyday;
  const guchar *bytes = (const guchar *) sample->str;
  int count = 0;

  for (gsize i = 0; i + 1 < sample->len; i++)
    if (bytes[i] >= 0x80)
      {
        int code = bytes[i] << 8 | bytes[i + 1];

        count += bytes[++i] < double_byte_pages[page].least_trail
                 || !((code >= ranges[0][0] && code <= ranges[0][1])
                      || (code >= ranges[1][0] && code <= ranges[1][1]));
      }
  return count;
}

static char *
ask_detector (const GString *sample)
{
  uchardet_t detector = uchardet_new ();

  uchardet_handle_data (detector, sample->str, sample->len);
  uchardet_data_end (detector);

  char *name = g_strdup (uchardet_get_charset (detector));

  uchardet_delete (detector);
  return name;
}

/* The code page in which the text looks least wrong. uchardet knows neither the DOS nor the Mac
 * page for Western Europe, and often takes a short Western file for something rarer. */
static char *
guess_code_page (const char *data, gsize size)
{
  g_autoptr (GString) sample = sample_foreign_lines (data, size);
  g_autofree char *detected = ask_detector (sample);
  const char *candidates[] = { "WINDOWS-1252", detected, "WINDOWS-1250",
                               "WINDOWS-1251", "CP850",  "MACINTOSH" };
  const char *best = "ISO-8859-1";
  int fewest = G_MAXINT;

  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    {
      int n_letters = 0;
      int count =
          *candidates[i] != '\0' ? count_oddities (sample, candidates[i], &n_letters) : G_MAXINT;
      gboolean trusted = candidates[i] == detected && n_letters >= LETTERS_TO_TRUST_DETECTOR
                         && !g_str_has_prefix (detected, "ISO-8859-1");

      /* An untrusted guess of the detector gives way to any that is as good. */
      count += candidates[i] == detected && !trusted && count < G_MAXINT;
      if (count < fewest || (count == fewest && trusted))
        {
          best = candidates[i];
          fewest = count;
        }
    }
  for (gsize i = 0; i < G_N_ELEMENTS (double_byte_pages); i++)
    {
      int n_letters;
      gint64 count = (gint64) count_oddities (sample, double_byte_pages[i].name, &n_letters)
                     + count_rare_characters (sample, i);

      if (count < fewest)
        {
          best = double_byte_pages[i].name;
          fewest = (int) count;
        }
    }
  return g_strdup (best);
}

void
gantry_unify_line_ends (char *text)
{
  char *out = text;

  for (const char *in = text; *in != '\0'; in++)
    if (*in != '\r')
      *out++ = *in;
    else if (in[1] != '\n' && (in[1] != '\r' || in[2] != '\n'))
      *out++ = '\n';
  *out = '\0';
}

static int
count_lines (const char *data, gsize size)
{
  int count = 1;

  for (gsize i = 0; i < size; i++)
    count += data[i] == '\n';
  return count;
}

static char *
convert (const char *data, gsize size, const char *encoding, GError **error)
{
  g_autoptr (GError) failure = NULL;
  gsize n_read = 0, n_written = 0;
  g_autofree char *text =
      g_convert (data, (gssize) size, "UTF-8", encoding, &n_read, &n_written, &failure);

  /* Some exports are padded with zeros, or end in the end-of-file mark of DOS. */
  while (text != NULL && n_written > 0 && (text[n_written - 1] == 0 || text[n_written - 1] == 0x1a))
    text[--n_written] = '\0';

  if (g_error_matches (failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE, _ ("There is no encoding “%s”."),
                 encoding);
  else if (text == NULL || n_read < size)
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_MALFORMED, _ ("Line %d is not valid %s text."),
                 count_lines (data, MIN (n_read, size)), encoding);
  else if (!g_utf8_validate_len (text, n_written, NULL))
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_MALFORMED,
                 _ ("This is neither a text file nor a workbook."));
  else
    return g_steal_pointer (&text);
  return NULL;
}

char *
gantry_decode_text (GBytes *bytes, const char *encoding, char **guess, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (size == 0)
    return g_strdup ("");
  if (encoding == NULL)
    encoding = find_unicode_form ((const guchar *) data, size);
  if (encoding == NULL)
    encoding = *guess = guess_code_page (data, size);

  char *text = convert (data, size, encoding, error);

  if (text == NULL)
    return NULL;
  if (g_str_has_prefix (text, "\xef\xbb\xbf"))
    memmove (text, text + 3, strlen (text + 3) + 1);
  gantry_unify_line_ends (text);
  return text;
}
