#include <glib/gstdio.h>
#include <signal.h>

#include "model/platform.h"

static void
test_files (void)
{
  g_autofree char *folder = g_dir_make_tmp ("gantry-platform-XXXXXX", NULL);
  g_autofree char *lock = g_build_filename (folder, "lock", NULL);
  g_autofree char *model = g_build_filename (folder, "model", NULL);
  int fd = gantry_platform_lock (lock);
  GStatBuf status;

  g_assert_cmpint (fd, >=, 0);
  g_assert_cmpint (gantry_platform_lock (lock), ==, -1);
  g_assert_true (g_file_set_contents (model, "", 0, NULL));
  g_chmod (model, 0640);
  gantry_platform_copy_permissions (model, lock, fd);
  g_assert_cmpint (gantry_platform_sync (fd), ==, 0);
  g_assert_cmpint (g_stat (lock, &status), ==, 0);
  g_assert_cmpuint (status.st_mode & 0777, ==, 0640);
  gantry_platform_unlock (fd);

  fd = gantry_platform_lock (lock);
  g_assert_cmpint (fd, >=, 0);
  gantry_platform_unlock (fd);
  g_remove (lock);
  g_remove (model);
  g_assert_cmpint (g_rmdir (folder), ==, 0);
}

static volatile sig_atomic_t interrupted;

static void
on_interrupt (int number)
{
  interrupted = TRUE;
}

static void
test_interrupt (void)
{
  gantry_platform_catch_interrupt (on_interrupt);
  raise (SIGINT);
  gantry_platform_catch_interrupt (NULL);
  g_assert_true (interrupted);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/platform/files", test_files);
  g_test_add_func ("/platform/interrupt", test_interrupt);
  return g_test_run ();
}
