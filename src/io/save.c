/* GIO's g_file_replace() is not used: for links, and in folders that take no new file, it falls
 * back to writing in place, where a crash leaves half a project. */

#include "config.h"

#include "io/save.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "io/file.h"
#include "model/platform.h"

#define MAX_LINKS 40

/* The file that a path leads to. */
typedef struct
{
  char *name; /* For messages. */
  char *path; /* With links followed. */
  char *folder;
  gboolean exists;
  GStatBuf status;
} Target;

static void
target_clear (Target *target)
{
  g_free (target->name);
  g_free (target->path);
  g_free (target->folder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Target, target_clear)

static const char *
describe_cause (int cause)
{
  switch (cause)
    {
    case ENOSPC:
#ifdef EDQUOT
    case EDQUOT:
#endif
      return _ ("“%s” was not saved, because the disk is full.");
    case EACCES:
    case EPERM:
    case EROFS:
      return _ ("“%s” was not saved, because the file or its folder is read-only.");
    case ENOENT:
      return _ ("“%s” was not saved, because its folder does not exist.");
    default:
      return NULL;
    }
}

static gboolean
fail_with_cause (const Target *target, int cause, GError **error)
{
  const char *format = describe_cause (cause);
  GIOErrorEnum code = g_io_error_from_errno (cause);

  if (format != NULL)
    g_set_error (error, G_IO_ERROR, code, format, target->name);
  else
    g_set_error (error, G_IO_ERROR, code, _ ("“%s” was not saved: %s."), target->name,
                 g_strerror (cause));
  return FALSE;
}

/* Unlike realpath(), this also follows a link to a file that is yet to be made. */
static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (int i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *link = g_file_read_link (current, NULL);

      if (link == NULL)
        break;

      g_autofree char *folder = g_path_get_dirname (current);

      g_free (current);
      current = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
    }
  return current;
}

static gboolean
find_target (Target *target, const char *path, GError **error)
{
  target->name = g_filename_display_name (path);
  target->exists = g_stat (path, &target->status) == 0;
  if (!target->exists && errno != ENOENT)
    return fail_with_cause (target, errno, error);

  /* A rename would replace even a read-only file. */
  if (target->exists && g_access (path, W_OK) != 0)
    return fail_with_cause (target, errno, error);
  target->path = follow_links (path);
  target->folder = g_path_get_dirname (target->path);
  return TRUE;
}

/* Closes @fd. Returns 0 or the cause of failure. */
static int
write_and_close (int fd, GBytes *contents, gboolean sync)
{
  gsize left;
  const char *data = g_bytes_get_data (contents, &left);
  int cause = 0;

  while (left > 0 && cause == 0)
    {
      gssize count = write (fd, data, left);

      if (count >= 0)
        {
          data += count;
          left -= count;
        }
      else if (errno != EINTR)
        cause = errno;
    }
  if (cause == 0 && sync)
    cause = gantry_platform_sync (fd);
  if (close (fd) != 0 && cause == 0)
    cause = errno;
  return cause;
}

/* Returns the path of a new, synced file beside @target. */
static char *
write_temporary (const Target *target, GBytes *contents, GError **error)
{
  g_autofree char *path = g_build_filename (target->folder, ".gantry-save-XXXXXX", NULL);
  int fd = g_mkstemp_full (path, O_WRONLY | GANTRY_OPEN_FLAGS, target->exists ? 0600 : 0666);

  if (fd < 0)
    {
      fail_with_cause (target, errno, error);
      return NULL;
    }
  if (target->exists)
    gantry_platform_copy_permissions (target->path, path, fd);

  int cause = write_and_close (fd, contents, TRUE);

  if (cause == 0)
    return g_steal_pointer (&path);
  g_unlink (path);
  fail_with_cause (target, cause, error);
  return NULL;
}

static gboolean
move_into_place (const Target *target, const char *temporary, const char *path, GError **error)
{
  if (g_rename (temporary, path) != 0)
    {
      int cause = errno;

      g_unlink (temporary);
      return fail_with_cause (target, cause, error);
    }

  /* The rename itself is on the disk only once the folder is. */
  gantry_platform_sync_folder (target->folder);
  return TRUE;
}

/* Checks the old file against @stamp, unless that is NULL, and copies it to its backup. */
static gboolean
back_up (const Target *target, const char *stamp, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GBytes) old = gantry_file_read (target->path, &cause);

  if (old == NULL)
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_CANT_CREATE_BACKUP,
                   _ ("“%s” was not saved, because it could not be backed up. %s"), target->name,
                   cause->message);
      return FALSE;
    }

  g_autofree char *found = gantry_file_stamp (old);

  if (stamp != NULL && !g_str_equal (stamp, found))
    {
      g_set_error (
          error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
          _ ("“%s” was not saved, because someone else has changed it since it was opened."),
          target->name);
      return FALSE;
    }

  g_autofree char *backup = g_strconcat (target->path, "~", NULL);
  g_autofree char *temporary = write_temporary (target, old, error);

  return temporary != NULL && move_into_place (target, temporary, backup, error);
}

/* A pipe or a device, such as /dev/stdout, has no contents to protect and must not be replaced. */
static gboolean
write_through (const Target *target, const char *path, GBytes *contents, GError **error)
{
  int fd = g_open (path, O_WRONLY | GANTRY_OPEN_FLAGS, 0);
  int cause = fd >= 0 ? write_and_close (fd, contents, FALSE) : errno;

  return cause == 0 || fail_with_cause (target, cause, error);
}

static gboolean
replace (const char *path, GBytes *contents, gboolean keep_backup, const char *stamp,
         GError **error)
{
  g_auto (Target) target = { NULL };

  if (!find_target (&target, path, error))
    return FALSE;
  if (target.exists && !S_ISREG (target.status.st_mode))
    return write_through (&target, path, contents, error);

  g_autofree char *temporary = write_temporary (&target, contents, error);

  if (temporary == NULL)
    return FALSE;
  if (keep_backup && target.exists && !back_up (&target, stamp, error))
    {
      g_unlink (temporary);
      return FALSE;
    }
  return move_into_place (&target, temporary, target.path, error);
}

gboolean
gantry_file_replace (const char *path, GBytes *contents, GError **error)
{
  return replace (path, contents, FALSE, NULL, error);
}

gboolean
gantry_project_save (const GantryProject *project, const char *path, char **stamp, GError **error)
{
  g_autoptr (GBytes) contents = gantry_project_to_xml (project);

  if (!replace (path, contents, TRUE, stamp != NULL ? *stamp : NULL, error))
    return FALSE;
  if (stamp != NULL)
    {
      g_free (*stamp);
      *stamp = gantry_file_stamp (contents);
    }
  return TRUE;
}
