#include "model/plan/setups.h"

static int
value_of (const GantrySetupMatrix *setups, int family, int trait)
{
  return setups->values[(gsize) family * setups->n_traits + trait];
}

static GantryMinutes
look_up_change (const GantryChangeTable *table, int from, int to)
{
  int low = 0, high = table->n_changes;

  if (from < 0)
    return 0;
  while (low < high)
    {
      int middle = low + (high - low) / 2;
      const GantryListedChange *change = &table->changes[middle];

      if (change->from == from && change->to == to)
        return change->time;
      if (change->from < from || (change->from == from && change->to < to))
        low = middle + 1;
      else
        high = middle;
    }
  return from == to ? 0 : table->default_time;
}

GantryMinutes
gantry_setups_look_up (const GantrySetupMatrix *setups, int from, int to)
{
  GantryMinutes total = 0;

  for (int i = 0; i < setups->n_tables; i++)
    {
      const GantryChangeTable *table = &setups->tables[i];
      int before = value_of (setups, from, table->trait);
      GantryMinutes time = look_up_change (table, before >= 0 ? before : table->initial,
                                           value_of (setups, to, table->trait));

      total = setups->longest ? MAX (total, time) : total + time;
    }
  return MIN (total, G_MAXINT32);
}

gboolean
gantry_setups_alike (const GantrySetupMatrix *setups, int a, int b)
{
  for (int i = -1; a != b && i < setups->n_tables; i++)
    {
      int trait = i < 0 ? 0 : setups->tables[i].trait;

      if (value_of (setups, a, trait) != value_of (setups, b, trait))
        return FALSE;
    }
  return TRUE;
}
