/* A problem's families, and its machines' setup tables. */

#include <string.h>

#include "model/plan/building/builder.h"

/* Entries of all matrices together. Beyond it, setups are looked up in the tables. */
#define MATRIX_BUDGET (4 << 20)

struct _GantryFamilyTable
{
  GPtrArray *traits;  /* Their names; NULL first, for the family's own. */
  GHashTable *names;  /* Of families and values, as an index. */
  GPtrArray *by_name; /* The same by number. */
  GHashTable *rows;   /* GBytes of values, as an index; unused with only the first trait. */
  GArray *values;     /* int, a row for each family. */
  int *row;
};

GantryFamilyTable *
gantry_family_table_new (const GantryProject *project)
{
  GantryFamilyTable *families = g_new0 (GantryFamilyTable, 1);

  families->traits = g_ptr_array_new ();
  g_ptr_array_add (families->traits, NULL);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    {
      const char *by = gantry_project_setup_table (project, i)->by;

      if (!g_ptr_array_find (families->traits, by, NULL))
        g_ptr_array_add (families->traits, (gpointer) by);
    }
  families->names = g_hash_table_new (g_str_hash, g_str_equal);
  families->by_name = g_ptr_array_new ();
  families->rows =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  families->values = g_array_new (FALSE, FALSE, sizeof (int));
  families->row = g_new (int, families->traits->len);
  return families;
}

void
gantry_family_table_free (GantryFamilyTable *families)
{
  g_ptr_array_unref (families->traits);
  g_hash_table_unref (families->names);
  g_ptr_array_unref (families->by_name);
  g_hash_table_unref (families->rows);
  g_array_unref (families->values);
  g_free (families->row);
  g_free (families);
}

static int
count_families (const GantryFamilyTable *families)
{
  return (int) (families->values->len / MAX (families->traits->len, 1));
}

static int
number_name (GantryFamilyTable *families, const char *name)
{
  name = name != NULL ? name : gantry_intern ("");

  int number = gantry_index_find (families->names, name);

  if (number >= 0)
    return number;
  g_ptr_array_add (families->by_name, (gpointer) name);
  g_hash_table_insert (families->names, (gpointer) name, GINT_TO_POINTER (families->by_name->len));
  return (int) families->by_name->len - 1;
}

/* The family with the values in @row. */
static int
add_row (GantryFamilyTable *families)
{
  guint n = families->traits->len;
  int first = families->row[0];

  /* Where names alone tell families apart, they mostly have the same numbers. */
  if (n == 1 && first >= 0 && first < count_families (families)
      && g_array_index (families->values, int, first) == first)
    return first;

  g_autoptr (GBytes) key = g_bytes_new (families->row, n * sizeof (int));
  int family = GPOINTER_TO_INT (g_hash_table_lookup (families->rows, key)) - 1;

  if (family >= 0)
    return family;
  g_array_append_vals (families->values, families->row, n);
  g_hash_table_insert (families->rows, g_steal_pointer (&key),
                       GINT_TO_POINTER (count_families (families)));
  return count_families (families) - 1;
}

int
gantry_family_table_add_step (GantryFamilyTable *families, const GantryStep *step,
                              const GantryJob *job)
{
  for (guint t = 0; t < families->traits->len; t++)
    families->row[t] =
        number_name (families, gantry_step_get_trait (step, job, families->traits->pdata[t]));
  return add_row (families);
}

int
gantry_family_table_add_name (GantryFamilyTable *families, const char *name)
{
  for (guint t = 0; t < families->traits->len; t++)
    families->row[t] = number_name (families, t == 0 ? name : NULL);
  return add_row (families);
}

/* The family that stands for each table's initial value. */
static int
add_unset (GantryFamilyTable *families)
{
  for (guint t = 0; t < families->traits->len; t++)
    families->row[t] = -1;
  return add_row (families);
}

/* For each machine, the family of what runs there, else of the last thing done there. */
static const GantryOperation **
find_last_operations (const GantryProblem *problem)
{
  const GantryOperation **last = g_new0 (const GantryOperation *, problem->n_machines + 1);

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];
      const GantrySlot *record = &operation->record;

      if (record->machine == GANTRY_NO_MACHINE || operation->untimed)
        continue;

      const GantryOperation *rival = last[record->machine] ? last[record->machine] : operation;

      if (operation->state != rival->state
              ? operation->state == GANTRY_STATE_RUNNING
              : record->start > rival->record.start
                    || (record->start == rival->record.start && record->end >= rival->record.end))
        last[record->machine] = operation;
    }
  return last;
}

/* What tells one machine's tables from another's. */
typedef struct
{
  int n_tables;
  int longest;
  int tables[GANTRY_MAX_CHANGEOVERS + 1];
  int initials[GANTRY_MAX_CHANGEOVERS + 1];
} TableSet;

static int
find_trait (const GantryBuilder *builder, int table)
{
  guint trait = 0;

  g_ptr_array_find (builder->families->traits,
                    gantry_project_setup_table (builder->project, table)->by, &trait);
  return (int) trait;
}

/* Lists the machine's tables, and settles the family that it changes from. */
static TableSet
list_tables (GantryBuilder *builder, int m, const GantryOperation *last)
{
  const GantryMachine *row = gantry_project_machine (builder->project, m);
  GantryProblemMachine *machine = &builder->problem->machines[m];
  GantryFamilyTable *families = builder->families;
  TableSet set = { .longest = row->combine == GANTRY_COMBINE_LONGEST };
  gboolean running = last != NULL && last->state == GANTRY_STATE_RUNNING;
  const char *initials[G_N_ELEMENTS (set.tables)];

  for (int i = row->setups != NULL ? -1 : 0; i < (int) row->changeovers->len; i++)
    {
      GantryChangeover use = i < 0 ? (GantryChangeover){ row->setups, row->initial }
                                   : g_array_index (row->changeovers, GantryChangeover, i);

      initials[set.n_tables] = use.initial;
      set.tables[set.n_tables++] = gantry_builder_find (builder, GANTRY_ROW_SETUP_TABLE, use.table);
    }

  if (running || (last != NULL && machine->family == GANTRY_NO_FAMILY))
    machine->family = last->family;
  if (running || set.n_tables == 0
      || (row->changeovers->len == 0 && find_trait (builder, set.tables[0]) == 0))
    return set;

  for (int i = 0; i < set.n_tables; i++)
    {
      gsize at = last == NULL ? 0
                              : (gsize) last->family * families->traits->len
                                    + find_trait (builder, set.tables[i]);

      set.initials[i] = initials[i] != NULL ? number_name (families, initials[i])
                        : last != NULL      ? g_array_index (families->values, int, at)
                                            : -1;
    }
  machine->family = add_unset (families);
  return set;
}

static int
compare_changes (gconstpointer first, gconstpointer second)
{
  const GantryListedChange *a = first, *b = second;

  return a->from != b->from ? a->from - b->from : a->to - b->to;
}

/* Keeps the changes between values that the problem has. */
static void
read_table (GantryBuilder *builder, int index, GantryChangeTable *table)
{
  const GantrySetupTable *row = gantry_project_setup_table (builder->project, index);
  GHashTable *names = builder->families->names;
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (GantryListedChange));

  for (guint i = 0; i < row->changes->len; i++)
    {
      const GantryChange *given = &g_array_index (row->changes, GantryChange, i);
      GantryListedChange change = { gantry_index_find (names, given->from ? given->from : ""),
                                    gantry_index_find (names, given->to ? given->to : ""),
                                    given->time };

      if (change.from >= 0 && change.to >= 0)
        g_array_append_val (changes, change);
    }

  /* The sort is stable, and of two changes for one pair the later counts. */
  g_array_sort (changes, compare_changes);

  guint n = changes->len;
  GantryListedChange *all = gantry_builder_keep (builder, g_array_free (changes, FALSE));

  *table = (GantryChangeTable){ find_trait (builder, index), -1, row->default_time, 0, all };
  for (guint i = 0; i < n; i++)
    if ((i + 1 == n || compare_changes (&all[i], &all[i + 1]) != 0)
        && all[i].time != (all[i].from == all[i].to ? 0 : row->default_time))
      all[table->n_changes++] = all[i];
}

static gboolean
takes_time (const GantryChangeTable *table, gint64 n_values)
{
  for (int i = 0; i < table->n_changes; i++)
    if (table->changes[i].time > 0)
      return TRUE;
  return table->default_time > 0 && table->n_changes < n_values * (n_values - 1);
}

/* With one table by family, the matrix needs only the families that its changes name. */
static void
fill_matrix (GantryBuilder *builder, GantrySetupMatrix *setups, gint64 *budget)
{
  const GantryChangeTable *table = &setups->tables[0];
  int n_families = builder->problem->n_families;
  gboolean by_name = setups->n_tables == 1 && setups->n_traits == 1
                     && setups->values[n_families - 1] == n_families - 1;
  g_autofree int *position = g_new (int, n_families);
  g_autofree int *families = g_new (int, n_families);
  int size = 0;

  for (int f = 0; f < n_families; f++)
    position[f] = by_name ? -1 : 0;
  for (int i = 0; by_name && i < table->n_changes; i++)
    position[table->changes[i].from] = position[table->changes[i].to] = 0;
  for (int f = 0; f < n_families; f++)
    if (position[f] == 0)
      families[position[f] = size++] = f;
  if ((gint64) size * size + n_families > *budget)
    return;

  *budget -= (gint64) size * size + n_families;
  setups->size = size;
  setups->default_time = table->default_time;
  setups->position = gantry_builder_keep (builder, g_steal_pointer (&position));
  setups->times = gantry_builder_new0 (builder, gint32, size * size);
  for (int from = 0; from < size; from++)
    for (int to = 0; to < size; to++)
      setups->times[from * size + to] =
          (gint32) gantry_setups_look_up (setups, families[from], families[to]);
}

static void
list_families (GantryBuilder *builder)
{
  const GantryFamilyTable *families = builder->families;
  GantryProblem *problem = builder->problem;

  problem->n_families = count_families (families);
  problem->families = gantry_builder_new0 (builder, const char *, problem->n_families);
  for (int f = 0; f < problem->n_families; f++)
    {
      int name = g_array_index (families->values, int, (gsize) f * families->traits->len);

      problem->families[f] = name >= 0 ? families->by_name->pdata[name] : gantry_intern ("");
    }
}

void
gantry_builder_read_setups (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  const GantryFamilyTable *families = builder->families;
  int n_tables = gantry_project_count (builder->project, GANTRY_ROW_SETUP_TABLE);
  g_autofree const GantryOperation **last = find_last_operations (problem);
  g_autofree TableSet *sets = g_new0 (TableSet, problem->n_machines + 1);
  g_autofree GantryChangeTable *tables = g_new0 (GantryChangeTable, n_tables + 1);
  g_autoptr (GHashTable) known =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  gint64 budget = MATRIX_BUDGET;

  for (int m = 0; m < problem->n_machines; m++)
    sets[m] = list_tables (builder, m, last[m]);
  for (int i = 0; i < n_tables; i++)
    read_table (builder, i, &tables[i]);
  list_families (builder);

  const int *values = gantry_builder_keep (
      builder, g_memdup2 (families->values->data, families->values->len * sizeof (int)));

  for (int m = 0; m < problem->n_machines; m++)
    {
      g_autoptr (GBytes) key = g_bytes_new_static (&sets[m], sizeof *sets);
      GantrySetupMatrix *setups = g_hash_table_lookup (known, key);

      if (setups == NULL)
        {
          setups = gantry_builder_keep (builder, g_new0 (GantrySetupMatrix, 1));
          setups->longest = sets[m].longest;
          setups->n_tables = sets[m].n_tables;
          setups->n_traits = (int) families->traits->len;
          setups->values = values;
          for (int i = 0; i < setups->n_tables; i++)
            {
              setups->tables[i] = tables[sets[m].tables[i]];
              setups->tables[i].initial = sets[m].initials[i];
              setups->takes_time |= takes_time (&setups->tables[i], families->by_name->len);
            }
          if (setups->takes_time)
            fill_matrix (builder, setups, &budget);
          g_hash_table_insert (known, g_steal_pointer (&key), setups);
        }
      problem->machines[m].tables = setups;
      problem->machines[m].setups = setups->takes_time ? setups : NULL;
    }
}
