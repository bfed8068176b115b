#include "io/spreadsheet/formats/libgsf.h"

static void
ignore_message (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
}

void
gantry_silence_libgsf (void)
{
  static gsize silenced;

  if (g_once_init_enter (&silenced))
    {
      g_log_set_handler ("libgsf:zip", G_LOG_LEVEL_MASK, ignore_message, NULL);
      g_log_set_handler ("libgsf:msole", G_LOG_LEVEL_MASK, ignore_message, NULL);
      g_once_init_leave (&silenced, 1);
    }
}
