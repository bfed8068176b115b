#include "cli/plan/progress.h"

#include "model/platform.h"

#define BAR_WIDTH 20
#define ERASE_REST_OF_LINE "\033[K"

void
gantry_cli_show_progress (double fraction, const char *text)
{
  int n_columns = gantry_platform_count_columns ();

  if (n_columns == 0)
    return;

  g_autoptr (GString) line = g_string_new ("[");
  int filled = CLAMP (fraction, 0, 1) * BAR_WIDTH;

  for (int i = 0; i < BAR_WIDTH; i++)
    g_string_append_c (line, i < filled ? '#' : '-');
  g_string_append_printf (line, "] %s", text);

  /* A line that wraps cannot be drawn over. */
  g_autofree char *shown =
      g_utf8_substring (line->str, 0, MIN (g_utf8_strlen (line->str, -1), n_columns - 1));

  g_printerr ("\r%s" ERASE_REST_OF_LINE, shown);
}

void
gantry_cli_clear_progress (void)
{
  if (gantry_platform_count_columns () > 0)
    g_printerr ("\r" ERASE_REST_OF_LINE);
}
