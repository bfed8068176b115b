#include "config.h"

#include "app/files/recovery-copy.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "io/open.h"
#include "io/save.h"
#include "model/platform.h"

#define GROUP "Draft"
#define PROJECT_SUFFIX ".gantry"

struct _GantryRecoveryCopy
{
  char *project_path;
  char *note_path;
  char *lock_path;
  int lock; /* A descriptor, or -1. */
};

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "gantry", "drafts", NULL);
}

static GantryRecoveryCopy *
new_with_name (const char *name)
{
  g_autofree char *folder = dup_folder ();
  g_autofree char *stem = g_build_filename (folder, name, NULL);
  GantryRecoveryCopy *copy = g_new0 (GantryRecoveryCopy, 1);

  copy->project_path = g_strconcat (stem, PROJECT_SUFFIX, NULL);
  copy->note_path = g_strconcat (stem, ".ini", NULL);
  copy->lock_path = g_strconcat (stem, ".lock", NULL);
  copy->lock = -1;
  return copy;
}

static void
unlock (GantryRecoveryCopy *copy)
{
  if (copy->lock >= 0)
    gantry_platform_unlock (copy->lock);
  copy->lock = -1;
}

static gboolean
lock (GantryRecoveryCopy *copy, GError **error)
{
  g_autofree char *folder = dup_folder ();

  if (copy->lock < 0 && g_mkdir_with_parents (folder, 0700) == 0)
    copy->lock = gantry_platform_lock (copy->lock_path);
  if (copy->lock >= 0)
    return TRUE;

  g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (errno), g_strerror (errno));
  return FALSE;
}

GantryRecoveryCopy *
gantry_recovery_copy_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return new_with_name (name);
}

void
gantry_recovery_copy_free (GantryRecoveryCopy *copy)
{
  unlock (copy);
  g_free (copy->project_path);
  g_free (copy->note_path);
  g_free (copy->lock_path);
  g_free (copy);
}

GantryRecoveryCopy *
gantry_recovery_copy_claim_orphan (void)
{
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *entry;

  while (entries != NULL && (entry = g_dir_read_name (entries)) != NULL)
    {
      if (!g_str_has_suffix (entry, PROJECT_SUFFIX))
        continue;

      g_autofree char *name = g_strndup (entry, strlen (entry) - strlen (PROJECT_SUFFIX));
      g_autoptr (GantryRecoveryCopy) copy = new_with_name (name);

      if (lock (copy, NULL))
        return g_steal_pointer (&copy);
    }
  return NULL;
}

static GBytes *
make_note (const char *title, const GantryFileOrigin *origin)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();
  /* A path need not be UTF-8, as a key file's values must. */
  g_autofree char *uri = origin->path ? g_filename_to_uri (origin->path, NULL, NULL) : NULL;
  gsize length;

  g_key_file_set_string (note, GROUP, "Title", title);
  if (uri != NULL)
    g_key_file_set_string (note, GROUP, "File", uri);
  if (origin->stamp != NULL)
    g_key_file_set_string (note, GROUP, "Stamp", origin->stamp);
  if (origin->losses != NULL)
    g_key_file_set_string (note, GROUP, "Losses", origin->losses);

  char *text = g_key_file_to_data (note, &length, NULL);

  return g_bytes_new_take (text, length);
}

static char *
read_note (GantryRecoveryCopy *copy, const char *key)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();

  if (!g_key_file_load_from_file (note, copy->note_path, G_KEY_FILE_NONE, NULL))
    return NULL;
  return g_key_file_get_string (note, GROUP, key, NULL);
}

gboolean
gantry_recovery_copy_write (GantryRecoveryCopy *copy, const GantryProject *project,
                            const char *title, const GantryFileOrigin *origin, GError **error)
{
  g_autoptr (GBytes) note = make_note (title, origin);
  g_autoptr (GBytes) xml = gantry_project_to_xml (project);

  return lock (copy, error) && gantry_file_replace (copy->note_path, note, error)
         && gantry_file_replace (copy->project_path, xml, error);
}

GantryProject *
gantry_recovery_copy_read (GantryRecoveryCopy *copy, GantryFileOrigin *origin, GError **error)
{
  g_autofree char *uri = read_note (copy, "File");

  gantry_file_origin_clear (origin);
  origin->path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL;
  origin->stamp = read_note (copy, "Stamp");
  origin->losses = read_note (copy, "Losses");
  return gantry_project_load (copy->project_path, error);
}

void
gantry_recovery_copy_discard (GantryRecoveryCopy *copy)
{
  if (copy->lock < 0)
    return;

  g_unlink (copy->project_path);
  g_unlink (copy->note_path);
  g_unlink (copy->lock_path);
  unlock (copy);
}

char *
gantry_recovery_copy_dup_title (GantryRecoveryCopy *copy)
{
  char *title = read_note (copy, "Title");

  return title != NULL ? title : g_strdup (_ ("New Project"));
}

GDateTime *
gantry_recovery_copy_dup_time (GantryRecoveryCopy *copy)
{
  GStatBuf status;

  if (g_stat (copy->project_path, &status) != 0)
    return g_date_time_new_now_local ();
  return g_date_time_new_from_unix_local (status.st_mtime);
}
