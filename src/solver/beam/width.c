#include "config.h"

#include "solver/beam/width.h"

enum
{
  WIDTH_FIXED,
  WIDTH_VARIABLE,
};

const char *const gantry_width_names[] = { "fixed", "variable", NULL };

int
gantry_width_count (GantryWidth width, const double *values, int n)
{
  if (n <= width.least)
    return n;

  double threshold = values[0] + width.deviation * (values[n - 1] - values[0]);
  int count = width.least;

  while (count < MIN (width.most, n) && values[count] <= threshold)
    count++;
  return count;
}

GantryWidth
gantry_width_read (const GantryRun *run, const char *key, int fixed, GantryWidth variable)
{
  if (gantry_run_get_choice (run, "width", WIDTH_FIXED) == WIDTH_FIXED)
    return gantry_width_fixed ((int) gantry_run_get_integer (run, key, fixed));

  g_autofree char *least_key = g_strconcat (key, "-min", NULL);
  g_autofree char *deviation_key = g_strconcat (key, "-deviation", NULL);
  int most = (int) gantry_run_get_integer (run, key, variable.most);
  int least = (int) gantry_run_get_integer (run, least_key, variable.least);

  return (GantryWidth){ MIN (least, most), most,
                        gantry_run_get_real (run, deviation_key, variable.deviation) };
}
