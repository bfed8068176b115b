#include "io/spreadsheet/formats/xls-records.h"

#include "io/spreadsheet/formats/libgsf.h"

#define HEADER_BYTES 4
#define RECORD_CONTINUE 0x3c
#define REPLACEMENT_CHARACTER 0xfffd

enum
{
  STRING_IS_WIDE = 1,
  STRING_HAS_PHONETICS = 4,
  STRING_HAS_RUNS = 8,
};

GBytes *
gantry_xls_extract_records (GBytes *file)
{
  gantry_silence_libgsf ();

  gsf_off_t file_size = (gsf_off_t) g_bytes_get_size (file);
  g_autoptr (GsfInput) input =
      gsf_input_memory_new (g_bytes_get_data (file, NULL), file_size, FALSE);
  g_autoptr (GsfInfile) storage = gsf_infile_msole_new (input, NULL);
  g_autoptr (GsfInput) stream =
      storage != NULL ? gsf_infile_child_by_name (storage, "Workbook") : NULL;
  gsf_off_t size = stream != NULL ? gsf_input_size (stream) : 0;
  const guint8 *data = size > 0 && size <= file_size ? gsf_input_read (stream, size, NULL) : NULL;

  return data != NULL ? g_bytes_new (data, size) : NULL;
}

gboolean
gantry_xls_next_record (GantryXlsCursor *cursor)
{
  if (cursor->damaged || cursor->end > cursor->size || cursor->size - cursor->end < HEADER_BYTES)
    return FALSE;

  const guint8 *header = cursor->data + cursor->end;

  cursor->type = GSF_LE_GET_GUINT16 (header);
  cursor->at = cursor->end + HEADER_BYTES;
  cursor->end = cursor->at + GSF_LE_GET_GUINT16 (header + 2);
  cursor->damaged = cursor->end > cursor->size;
  return !cursor->damaged;
}

static gboolean
find_byte (GantryXlsCursor *cursor)
{
  while (!cursor->damaged && cursor->at == cursor->end)
    cursor->damaged = !gantry_xls_next_record (cursor) || cursor->type != RECORD_CONTINUE;
  return !cursor->damaged;
}

guint64
gantry_xls_take (GantryXlsCursor *cursor, int n_bytes)
{
  guint64 value = 0;

  for (int i = 0; i < n_bytes && find_byte (cursor); i++)
    value |= (guint64) cursor->data[cursor->at++] << (8 * i);
  return value;
}

static void
append_utf16 (GString *text, const gunichar2 *units, gsize n)
{
  for (gsize i = 0; i < n; i++)
    {
      gunichar character = units[i];

      if (character >> 10 == 0xd800 >> 10 && i + 1 < n && units[i + 1] >> 10 == 0xdc00 >> 10)
        character = 0x10000 + ((character & 0x3ff) << 10) + (units[++i] & 0x3ff);
      if (character != 0)
        g_string_append_unichar (text, g_unichar_validate (character) ? character
                                                                      : REPLACEMENT_CHARACTER);
    }
}

void
gantry_xls_take_string (GantryXlsCursor *cursor, int n_bytes, GString *text)
{
  gsize length = gantry_xls_take (cursor, n_bytes), n = 0;
  guint64 flags = gantry_xls_take (cursor, 1);
  guint64 n_extra = flags & STRING_HAS_RUNS ? 4 * gantry_xls_take (cursor, 2) : 0;
  g_autofree gunichar2 *units = g_new (gunichar2, length + 1);

  n_extra += flags & STRING_HAS_PHONETICS ? gantry_xls_take (cursor, 4) : 0;
  for (; n < length && !cursor->damaged; n++)
    {
      /* Each record says anew how wide its characters are. */
      if (cursor->at == cursor->end)
        flags = gantry_xls_take (cursor, 1);
      units[n] = (gunichar2) gantry_xls_take (cursor, flags & STRING_IS_WIDE ? 2 : 1);
    }
  for (; n_extra > 0 && !cursor->damaged; n_extra--)
    gantry_xls_take (cursor, 1);
  g_string_truncate (text, 0);
  append_utf16 (text, units, n);
}
