/* All that differs between operating systems. Each function has a fallback in standard C and GLib,
 * which is what a system gets that has nothing better. Defining GANTRY_PORTABLE forces them. */

#pragma once

#include <fcntl.h>
#include <glib.h>

/* For g_open(): no translation of line ends, and no inheritance by other programs. */
#ifdef O_BINARY
#define GANTRY_OPEN_FLAGS (O_BINARY | O_NOINHERIT)
#else
#define GANTRY_OPEN_FLAGS O_CLOEXEC
#endif

/* The folder of the running program, or NULL. */
char *gantry_platform_find_program_folder (void);

/* The folder of the zone files, borrowed. It need not exist. */
const char *gantry_platform_get_zone_folder (void);

/* Whether the user's country prints on Letter and not on A4. */
gboolean gantry_platform_uses_letter (void);

/* The width of the terminal on standard error; 0 when that is no terminal. */
int gantry_platform_count_columns (void);

/* Has Ctrl+C call @handler, which is a signal handler; NULL restores what it did before. */
void gantry_platform_catch_interrupt (void (*handler) (int));

/* Lowers the priority of this thread and of those that it starts, where that spares the others. */
void gantry_platform_lower_priority (void);

/* Creates and locks a file. Returns a descriptor to unlock, or -1 with errno. The fallback keeps
 * out only this process's other users of it. */
int gantry_platform_lock (const char *path);
void gantry_platform_unlock (int fd);

/* Gives the new file at @path, open as @fd, the owner and rights of @model, as far as it can. */
void gantry_platform_copy_permissions (const char *model, const char *path, int fd);

/* Waits until a file, or a folder's list of files, is on the disk. The first returns 0 or errno. */
int gantry_platform_sync (int fd);
void gantry_platform_sync_folder (const char *path);
