#include "model/platform.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#if defined(G_OS_UNIX) && !defined(GANTRY_PORTABLE)
#define USE_POSIX
#include <sys/file.h>
#include <sys/ioctl.h>
#endif

#if defined(__linux__) && !defined(GANTRY_PORTABLE)
#define USE_LINUX
#include <langinfo.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#endif

#ifdef G_OS_WIN32
#include <io.h>
#endif

#define USUAL_COLUMNS 80
#define NICENESS 10

char *
gantry_platform_find_program_folder (void)
{
#ifdef USE_LINUX
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
#else
  g_autofree char *program =
      g_get_prgname () != NULL ? g_find_program_in_path (g_get_prgname ()) : NULL;
#endif

  return program != NULL ? g_path_get_dirname (program) : NULL;
}

const char *
gantry_platform_get_zone_folder (void)
{
  const char *folder = g_getenv ("TZDIR");

  return folder != NULL && *folder != '\0' ? folder : "/usr/share/zoneinfo";
}

gboolean
gantry_platform_uses_letter (void)
{
#if defined(USE_LINUX) && defined(__GLIBC__)
  /* glibc returns the number, in millimetres, in the bytes of the pointer. */
  const unsigned int letter_height = 279;
  union
  {
    char *string;
    unsigned int word;
  } height = { .string = nl_langinfo (_NL_PAPER_HEIGHT) };

  return height.word == letter_height;
#else
  const char *locale = g_get_language_names ()[0];

  return strstr (locale, "_US") != NULL || strstr (locale, "_CA") != NULL
         || strstr (locale, "_MX") != NULL;
#endif
}

int
gantry_platform_count_columns (void)
{
  if (!isatty (STDERR_FILENO))
    return 0;
#ifdef USE_POSIX
  struct winsize size;

  if (ioctl (STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0)
    return size.ws_col;
#endif
  return USUAL_COLUMNS;
}

void
gantry_platform_catch_interrupt (void (*handler) (int))
{
#ifdef USE_POSIX
  static struct sigaction before;
  struct sigaction action = { .sa_handler = handler, .sa_flags = SA_RESTART };

  sigaction (SIGINT, handler != NULL ? &action : &before, handler != NULL ? &before : NULL);
#else
  signal (SIGINT, handler != NULL ? handler : SIG_DFL);
#endif
}

/* Elsewhere than on Linux, niceness belongs to the whole process. */
void
gantry_platform_lower_priority (void)
{
#ifdef USE_LINUX
  setpriority (PRIO_PROCESS, 0, getpriority (PRIO_PROCESS, 0) + NICENESS);
#endif
}

#ifndef USE_POSIX
static GHashTable *locks; /* Paths, by descriptor. */

static gboolean
is_path (gpointer fd, gpointer path, gpointer wanted)
{
  return g_str_equal (path, wanted);
}
#endif

int
gantry_platform_lock (const char *path)
{
  int fd = g_open (path, O_RDWR | O_CREAT | GANTRY_OPEN_FLAGS, 0600);

  if (fd < 0)
    return -1;
#ifdef USE_POSIX
  if (flock (fd, LOCK_EX | LOCK_NB) == 0)
    return fd;
#else
  if (locks == NULL)
    locks = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  if (g_hash_table_find (locks, is_path, (gpointer) path) == NULL)
    {
      g_hash_table_insert (locks, GINT_TO_POINTER (fd), g_strdup (path));
      return fd;
    }
#endif
  g_close (fd, NULL);
  errno = EBUSY;
  return -1;
}

void
gantry_platform_unlock (int fd)
{
#ifndef USE_POSIX
  g_hash_table_remove (locks, GINT_TO_POINTER (fd));
#endif
  g_close (fd, NULL);
}

void
gantry_platform_copy_permissions (const char *model, const char *path, int fd)
{
  GStatBuf old;

  if (g_stat (model, &old) != 0)
    return;
#ifdef USE_POSIX
  if (fchown (fd, old.st_uid, old.st_gid) != 0 && fchown (fd, (uid_t) -1, old.st_gid) != 0)
    g_debug ("%s passes to the group of the user who saves it", model);
  fchmod (fd, old.st_mode & 07777);
#else
  g_chmod (path, (int) (old.st_mode & 0777));
#endif
#ifdef USE_LINUX
  static const char access_list[] = "system.posix_acl_access";
  char list[4096];
  gssize length = getxattr (model, access_list, list, sizeof list);

  if (length > 0)
    fsetxattr (fd, access_list, list, length, 0);
#endif
}

int
gantry_platform_sync (int fd)
{
  return g_fsync (fd) == 0 || errno == EINVAL ? 0 : errno;
}

/* Where a folder cannot be opened, there is nothing to wait for. */
void
gantry_platform_sync_folder (const char *path)
{
  int fd = g_open (path, O_RDONLY | GANTRY_OPEN_FLAGS, 0);

  if (fd < 0)
    return;
  g_fsync (fd);
  g_close (fd, NULL);
}
