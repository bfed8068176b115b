#include "config.h"

#include "io/spreadsheet/building/machines.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/values/words.h"
#include "model/limits.h"

#define DIGITS "0123456789"

struct _GantryMachineIndex
{
  GHashTable *groups;      /* From a folded name to machines. */
  GHashTable *operations;  /* Likewise. */
  GHashTable *lists;       /* From the text of a cell to machines. */
  GHashTable *texts;       /* All that columns of machines hold. */
  GHashTable *piece_times; /* From a machine to a GantryDecimal. */
  GPtrArray *all;
  GPtrArray *none;
  int n_wanted;
  gboolean closed; /* Whether a table lists the machines, so that any other is a fault. */
  gboolean speeds_used;
};

static GHashTable *
new_lists (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                (GDestroyNotify) g_ptr_array_unref);
}

GantryMachineIndex *
gantry_machine_index_new (void)
{
  GantryMachineIndex *self = g_new0 (GantryMachineIndex, 1);

  self->groups = new_lists ();
  self->operations = new_lists ();
  self->lists = new_lists ();
  self->texts = g_hash_table_new (g_str_hash, g_str_equal);
  self->piece_times = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  self->all = g_ptr_array_new ();
  self->none = g_ptr_array_new ();
  return self;
}

void
gantry_machine_index_free (GantryMachineIndex *self)
{
  g_hash_table_unref (self->groups);
  g_hash_table_unref (self->operations);
  g_hash_table_unref (self->lists);
  g_hash_table_unref (self->texts);
  g_hash_table_unref (self->piece_times);
  g_ptr_array_unref (self->all);
  g_ptr_array_unref (self->none);
  g_free (self);
}

static GPtrArray *
find_list (GHashTable *lists, const char *name)
{
  g_autofree char *key = gantry_name_key (name);

  return g_hash_table_lookup (lists, key);
}

static GPtrArray *
ensure_list (GHashTable *lists, const char *name)
{
  if (find_list (lists, name) == NULL)
    g_hash_table_insert (lists, gantry_name_key (name), g_ptr_array_new ());
  return find_list (lists, name);
}

static void
add_once (GPtrArray *machines, const char *id)
{
  if (!g_ptr_array_find (machines, id, NULL))
    g_ptr_array_add (machines, (gpointer) id);
}

static gboolean
has_room (GantryBuilder *builder, gint64 count, GantryPlace place)
{
  if (gantry_project_count (builder->project, GANTRY_ROW_MACHINE) + count <= GANTRY_MAX_MACHINES)
    return TRUE;
  gantry_builder_say_once (builder, GANTRY_NOTE_FAULT, place,
                           _ ("There are more machines than the limit of %d."),
                           GANTRY_MAX_MACHINES);
  return FALSE;
}

/* Sets @field from the row's cell, if the table has such a column. */
static void
read_reference (GantryBuilder *builder, GantryPlace place, GantryRowKind kind, const char **field)
{
  const char *name = gantry_take_name (builder, place);
  int index = gantry_builder_find_loosely (builder, kind, name);

  if (index >= 0)
    *field = gantry_project_row (builder->project, kind, index)->id;
  else if (name != NULL && !builder->own_tables && gantry_place_has_value (place))
    gantry_builder_warn (builder, place, _ ("No table says what “%s” is, so it is left out."),
                         name);
  else if (place.column != GANTRY_NO_COLUMN)
    *field = builder->own_tables ? name : NULL;
}

/* "0.85", "85%" and "85" are the same: no machine is 85 times as fast as its routings. */
static void
read_efficiency (GantryBuilder *builder, GantryPlace place, GantryMachine *machine)
{
  GantrySheetCell cell = gantry_place_get_cell (place);
  g_autofree char *number = g_strchomp (g_strndup (cell.text, strcspn (cell.text, "%")));
  GantryDecimal value;

  if (!gantry_place_has_value (place))
    return;
  if (!gantry_read_number ((GantrySheetCell){ cell.content, number },
                           place.table->columns[place.column].form, &value)
      || value <= 0)
    gantry_builder_refuse (builder, place, _ ("“%s” is not an efficiency, such as 0.9 or 90%%."),
                           cell.text);
  else
    machine->efficiency =
        strchr (cell.text, '%') != NULL || value >= GANTRY_DECIMAL (10) ? value / 100 : value;
}

static GantryMachine *
describe_machine (GantryBuilder *builder, const char *id, GantryPlace row)
{
  gboolean repeated = gantry_builder_is_claimed (builder, GANTRY_ROW_MACHINE, id);
  GantryMachine *machine = gantry_builder_edit (builder, GANTRY_ROW_MACHINE, id, row);
  GantryDecimal each;

  if (repeated)
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_MACHINE),
                           _ ("The machine “%s” is listed twice."), id);
  if (gantry_import_table_has (row.table, GANTRY_MEANING_GROUP))
    machine->group = gantry_take_name (builder, gantry_place_of (row, GANTRY_MEANING_GROUP));
  if (gantry_import_table_has (row.table, GANTRY_MEANING_INITIAL))
    machine->initial = gantry_take_family (builder, gantry_place_of (row, GANTRY_MEANING_INITIAL));
  if (gantry_import_table_has (row.table, GANTRY_MEANING_CALENDAR))
    machine->calendar =
        gantry_take_calendar (builder, gantry_place_of (row, GANTRY_MEANING_CALENDAR));
  read_efficiency (builder, gantry_place_of (row, GANTRY_MEANING_EFFICIENCY), machine);
  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_CAPACITY), &machine->capacity);
  read_reference (builder, gantry_place_of (row, GANTRY_MEANING_SETUP_TABLE),
                  GANTRY_ROW_SETUP_TABLE, &machine->setups);
  if (gantry_take_speed (builder, gantry_place_of (row, GANTRY_MEANING_SPEED), &each))
    g_hash_table_insert (builder->machines->piece_times, (gpointer) machine->row.id,
                         g_memdup2 (&each, sizeof each));
  g_ptr_array_add (builder->machines->all, (gpointer) machine->row.id);
  return machine;
}

/* Three of "Lathe" are "Lathe 1" to "Lathe 3", and the name stands for any of them. */
static void
read_machine (GantryBuilder *builder, GantryPlace row)
{
  const char *name = gantry_require_name (builder, row, GANTRY_MEANING_MACHINE);
  GantryPlace count_place = gantry_place_of (row, GANTRY_MEANING_COUNT);
  GantryDecimal count = GANTRY_DECIMAL_ONE;

  builder->machines->closed = TRUE;
  gantry_take_number (builder, count_place, &count);
  if (count == 0 || count % GANTRY_DECIMAL_ONE != 0)
    gantry_builder_refuse (builder, count_place,
                           _ ("The number of machines must be a whole number from 1."));
  if (name == NULL || !has_room (builder, count / GANTRY_DECIMAL_ONE, row))
    return;
  if (count <= GANTRY_DECIMAL_ONE)
    {
      describe_machine (builder, name, row);
      return;
    }
  for (int i = 1; i <= count / GANTRY_DECIMAL_ONE; i++)
    {
      g_autofree char *id = g_strdup_printf ("%s %d", name, i);
      GantryMachine *machine = describe_machine (builder, id, row);

      machine->group = machine->group != NULL ? machine->group : name;
      add_once (ensure_list (builder->machines->groups, name), machine->row.id);
    }
}

static gboolean
is_declared (GantryBuilder *builder, const char *name)
{
  return gantry_builder_find_loosely (builder, GANTRY_ROW_MACHINE, name) >= 0
         || find_list (builder->machines->groups, name) != NULL;
}

/* Whether each part is a machine elsewhere, or they differ only in their numbers: "M1 M2". */
static gboolean
are_machines (GantryBuilder *builder, GStrv parts)
{
  gboolean known = TRUE, alike = TRUE;

  for (int i = 0; parts[i] != NULL; i++)
    {
      gsize stem = strcspn (parts[i], DIGITS);

      known &= is_declared (builder, parts[i])
               || g_hash_table_contains (builder->machines->texts, parts[i]);
      alike &= parts[i][stem] != '\0' && stem == strcspn (parts[0], DIGITS)
               && strncmp (parts[i], parts[0], stem) == 0;
    }
  return known || alike;
}

/* A slash or a space may as well be part of one name, so it takes more to split at those. */
static GStrv
split_machines (GantryBuilder *builder, const char *text)
{
  if (is_declared (builder, text) || (builder->own_tables && builder->machines->closed))
    return g_strdupv ((char *[]){ (char *) text, NULL });

  static const char *const commas[] = { " / ", "、", "，", "；" };
  const GPtrArray *ors = gantry_vocabulary_list (GANTRY_WORD_OR);
  g_autoptr (GString) list = g_string_new (text);
  gboolean bracketed =
      list->len > 2 && strchr ("[{(", *text) != NULL && strchr ("]})", text[list->len - 1]) != NULL;

  if (bracketed)
    g_strstrip (g_strdelimit (list->str, "[]{}()'\"", ' '));
  g_string_truncate (list, strlen (list->str));
  for (gsize i = 0; i < G_N_ELEMENTS (commas); i++)
    g_string_replace (list, commas[i], ",", 0);
  for (guint i = 0; i < ors->len; i++)
    {
      const char *space = g_unichar_iswide (g_utf8_get_char (ors->pdata[i])) ? "" : " ";
      g_autofree char *word = g_strconcat (space, ors->pdata[i], space, NULL);

      g_string_replace (list, word, ",", 0);
    }

  for (const char *weak = "/ "; *weak != '\0' && strpbrk (list->str, ",;|\n") == NULL; weak++)
    {
      g_auto (GStrv) parts = gantry_split_list (list->str, (char[]){ *weak, '\0' });

      if (g_strv_length (parts) > 1 && are_machines (builder, parts))
        return g_steal_pointer (&parts);
    }
  return gantry_split_list (list->str, ",;|\n");
}

static void
add_named (GantryBuilder *builder, const char *name, GantryPlace place, GPtrArray *machines)
{
  int index = gantry_builder_find_loosely (builder, GANTRY_ROW_MACHINE, name);
  GPtrArray *group = find_list (builder->machines->groups, name);
  gboolean closed = builder->machines->closed;

  if (index >= 0)
    add_once (machines, gantry_project_machine (builder->project, index)->row.id);
  else if (group != NULL)
    for (guint i = 0; i < group->len; i++)
      add_once (machines, g_ptr_array_index (group, i));
  else
    {
      add_once (machines, gantry_name (name));
      if (closed && !builder->own_tables)
        gantry_builder_refuse (builder, place, _ ("The table of machines has no “%s”."), name);
      else if (!closed && has_room (builder, 1, place))
        gantry_builder_claim (builder, GANTRY_ROW_MACHINE, name, place);
    }
}

const GPtrArray *
gantry_machines_resolve (GantryBuilder *builder, const char *text, GantryPlace place)
{
  GPtrArray *machines = g_hash_table_lookup (builder->machines->lists, text);

  if (machines != NULL)
    return machines;

  g_auto (GStrv) names = split_machines (builder, text);

  machines = g_ptr_array_new ();
  for (int i = 0; names[i] != NULL; i++)
    add_named (builder, names[i], place, machines);
  if (machines->len == 1 && strpbrk (text, "/+&") != NULL && !builder->machines->closed)
    gantry_builder_warn_once (builder, place,
                              _ ("“%s” is taken as the name of one machine. A step runs on one "
                                 "machine; separate those that it can choose from by commas."),
                              text);
  g_hash_table_insert (builder->machines->lists, g_strdup (text), machines);
  return machines;
}

const GPtrArray *
gantry_machines_read_cell (GantryBuilder *builder, GantryPlace place)
{
  const char *name = gantry_take_name (builder, place);

  if (name == NULL || (!gantry_place_has_value (place) && !is_declared (builder, name)))
    return builder->machines->none;
  return gantry_machines_resolve (builder, name, place);
}

static void
read_alternative (GantryBuilder *builder, GantryPlace row)
{
  const char *operation = gantry_require_name (builder, row, GANTRY_MEANING_OPERATION);
  const char *name = gantry_require_name (builder, row, GANTRY_MEANING_MACHINE);
  GantryPlace place = gantry_place_of (row, GANTRY_MEANING_MACHINE);

  if (operation == NULL || name == NULL)
    return;

  GPtrArray *machines = ensure_list (builder->machines->operations, operation);

  if (row.table->shape == GANTRY_SHAPE_NEEDS && machines->len > 0)
    {
      gantry_builder_warn (builder, place,
                           _ ("“%s” needs “%s” as well as “%s”. A step holds one machine at a "
                              "time, so this second need is not planned. Describe it as a crew or "
                              "a tool."),
                           operation, name, (const char *) g_ptr_array_index (machines, 0));
      return;
    }

  const GPtrArray *named = gantry_machines_resolve (builder, name, place);

  for (guint i = 0; i < named->len; i++)
    add_once (machines, g_ptr_array_index (named, i));
}

static void
gather_texts (GantryBuilder *builder, const GantryImportTable *table)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_MACHINE);

  for (guint i = 0; i < table->rows->len; i++)
    for (guint k = 0; k < columns->len; k++)
      g_hash_table_add (builder->machines->texts,
                        (gpointer) gantry_sheet_get (table->sheet,
                                                     gantry_import_table_row (table, i),
                                                     g_array_index (columns, int, k))
                            .text);
}

void
gantry_build_machines (GantryBuilder *builder, int n_machines)
{
  builder->machines->n_wanted = n_machines;
  gantry_builder_each_row (builder, GANTRY_SHAPE_MACHINES, read_machine);
  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_MACHINE); i++)
    {
      const GantryMachine *machine = gantry_project_machine (builder->project, i);

      if (machine->group != NULL)
        add_once (ensure_list (builder->machines->groups, machine->group), machine->row.id);
    }

  gantry_builder_each_table (builder, GANTRY_SHAPE_OPERATIONS, gather_texts);
  gantry_builder_each_table (builder, GANTRY_SHAPE_ROUTINGS, gather_texts);
  gantry_builder_each_row (builder, GANTRY_SHAPE_ALTERNATIVES, read_alternative);
  gantry_builder_each_row (builder, GANTRY_SHAPE_NEEDS, read_alternative);
}

/* Those of the table of machines, else as many as the user says, else those of the project. */
static void
fill_all (GantryBuilder *builder, GantryPlace place)
{
  GantryMachineIndex *self = builder->machines;
  int n_old = builder->old != NULL && self->n_wanted == 0
                  ? gantry_project_count (builder->old, GANTRY_ROW_MACHINE)
                  : 0;

  for (int i = 0; i < n_old; i++)
    g_ptr_array_add (self->all, (gpointer) gantry_project_machine (builder->old, i)->row.id);
  for (int i = 0; i < MAX (self->n_wanted, 1) && n_old == 0; i++)
    {
      g_autofree char *id = g_strdup_printf (_ ("Machine %d"), i + 1);

      gantry_builder_claim (builder, GANTRY_ROW_MACHINE, id, place);
      g_ptr_array_add (self->all, (gpointer) gantry_name (id));
    }
}

const GPtrArray *
gantry_machines_imply (GantryBuilder *builder, GantryPlace row)
{
  GantryMachineIndex *self = builder->machines;
  GantryPlace place = gantry_place_of (row, GANTRY_MEANING_OPERATION);
  const char *operation = gantry_place_get_cell (place).text;

  if (g_hash_table_size (self->operations) > 0)
    {
      const GPtrArray *machines = find_list (self->operations, operation);

      return machines != NULL ? machines : self->none;
    }
  if (gantry_import_table_has (row.table, GANTRY_MEANING_GROUP))
    return gantry_machines_read_cell (builder, gantry_place_of (row, GANTRY_MEANING_GROUP));
  if (*operation != '\0' && self->n_wanted == 0
      && (!self->closed || is_declared (builder, operation)))
    {
      gantry_builder_warn_once (builder, gantry_place_of_table (row.table),
                                _ ("No column names a machine, so each step runs on a machine of "
                                   "its own name."));
      return gantry_machines_resolve (builder, operation, place);
    }

  if (self->all->len == 0)
    fill_all (builder, row);
  builder->n_implied_machines = self->closed ? 0 : (int) self->all->len;
  gantry_builder_warn_once (
      builder, gantry_place_of_table (row.table),
      ngettext ("No column names a machine, so all jobs share %u machine.",
                "No column names a machine, so each job runs on any of %u machines.",
                self->all->len),
      self->all->len);
  return self->all;
}

gboolean
gantry_machines_get_piece_time (GantryMachineIndex *self, const char *machine, GantryDecimal *each)
{
  const GantryDecimal *piece_time = g_hash_table_lookup (self->piece_times, machine);

  if (piece_time != NULL)
    *each = *piece_time;
  self->speeds_used = TRUE;
  return piece_time != NULL;
}

void
gantry_machines_name_unused_speeds (GantryBuilder *builder)
{
  const GantryImportTable *table =
      gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINES, GANTRY_MEANING_SPEED);

  if (table != NULL && !builder->machines->speeds_used)
    gantry_builder_warn (builder,
                         gantry_place_of_column (table, table->first_of[GANTRY_MEANING_SPEED]),
                         _ ("The speeds are not used: they count only for steps that give a "
                            "quantity and no time."));
}
