#include "config.h"

#include "io/file.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "io/text.h"
#include "model/error.h"
#include "model/limits.h"
#include "model/platform.h"

static gboolean
fail_with_errno (GError **error)
{
  int cause = errno;

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (cause),
               _ ("The file cannot be read: %s."), g_strerror (cause));
  return FALSE;
}

static gboolean
check_size (gint64 size, GError **error)
{
  if (size <= (gint64) GANTRY_MAX_FILE_BYTES)
    return TRUE;
  return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("The file is larger than the limit of %d MiB."),
                      GANTRY_MAX_FILE_BYTES >> 20);
}

static gboolean
read_all (int fd, GByteArray *contents, GError **error)
{
  struct stat status;
  guint8 block[1 << 16];
  gssize count;

  if (fstat (fd, &status) != 0)
    return fail_with_errno (error);
  if (!check_size (status.st_size, error))
    return FALSE;

  while ((count = read (fd, block, sizeof block)) != 0)
    {
      if (count < 0 && errno == EINTR)
        continue;
      if (count < 0)
        return fail_with_errno (error);
      if (!check_size (contents->len + count, error))
        return FALSE;
      g_byte_array_append (contents, block, count);
    }
  return TRUE;
}

GBytes *
gantry_file_read (const char *path, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  g_autofree char *name = g_filename_display_name (path);
  int fd = g_open (path, O_RDONLY | GANTRY_OPEN_FLAGS, 0);
  gboolean done = fd >= 0 ? read_all (fd, contents, error) : fail_with_errno (error);

  if (fd >= 0)
    close (fd);
  if (done)
    return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
  gantry_error_locate (error, name, 0);
  return NULL;
}

char *
gantry_file_stamp (GBytes *contents)
{
  return g_compute_checksum_for_bytes (G_CHECKSUM_MD5, contents);
}
