#include "config.h"

#include "io/spreadsheet/building/fields.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/import/vocabulary.h"

#define FIELD(meaning, member)                                                                     \
  {                                                                                                \
    GANTRY_MEANING_##meaning, offsetof (GantryJob, member), sizeof (((GantryJob *) NULL)->member)  \
  }

/* Names are interned and moments have no padding, so all of these compare as bytes. */
typedef struct
{
  GantryMeaning meaning;
  gsize offset;
  gsize size;
} Field;

static const Field fields[] = {
  FIELD (CUSTOMER, customer), FIELD (FAMILY, family),
  FIELD (QUANTITY, quantity), FIELD (RELEASE, release),
  FIELD (DUE, due),           FIELD (WEIGHT, weight),
  FIELD (RANK, weight),       FIELD (EARLINESS_WEIGHT, earliness_weight),
};

static gboolean
agree (const Field *field, const GantryJob *a, const GantryJob *b)
{
  return memcmp ((const char *) a + field->offset, (const char *) b + field->offset, field->size)
         == 0;
}

static void
copy_field (const Field *field, GantryJob *to, const GantryJob *from)
{
  memcpy ((char *) to + field->offset, (const char *) from + field->offset, field->size);
}

/* One job with two dates is a slip. Where most have several, each step has its own. */
static gboolean
mostly_varies (const GArray *groups, GantryMeaning meaning)
{
  int n_varied = 0, n_even = 0;

  for (guint i = 0; i < groups->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, i);

      if (gantry_row_group_varies (group, meaning))
        n_varied++;
      else
        n_even += group->rows->len > 1;
    }
  return n_varied >= 2 && n_varied > 2 * n_even;
}

GantryFieldConventions
gantry_find_field_conventions (const GantryImportTable *table, const GArray *groups)
{
  GantryFieldConventions conventions = { mostly_varies (groups, GANTRY_MEANING_DUE),
                                         mostly_varies (groups, GANTRY_MEANING_RELEASE) };
  int column = table->first_of[GANTRY_MEANING_RANK];
  GantryDecimal rank;

  for (guint i = 0; i < table->rows->len && column != GANTRY_NO_COLUMN; i++)
    if (gantry_read_number (
            gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column),
            table->columns[column].form, &rank))
      conventions.last_rank = MAX (conventions.last_rank, rank);
  return conventions;
}

static gboolean
take_weight (GantryBuilder *builder, GantryPlace place, GantryDecimal *weight)
{
  int level = gantry_vocabulary_find_priority (gantry_place_get_cell (place).text);

  /* From 0.5 for low, each level weighs twice the one below. */
  if (level > 0)
    *weight = (GANTRY_DECIMAL_ONE / 4) << level;
  else if (!gantry_take_number (builder, place, weight))
    return FALSE;
  if (!gantry_decimal_is_weight (*weight))
    {
      gantry_builder_warn_once (builder, place,
                                _ ("Weights have three decimals at most, so “%s” and others like "
                                   "it are rounded."),
                                gantry_place_get_cell (place).text);
      *weight = (*weight + GANTRY_DECIMAL_ONE / 2000) / (GANTRY_DECIMAL_ONE / 1000)
                * (GANTRY_DECIMAL_ONE / 1000);
    }
  return TRUE;
}

static gboolean
take_due (GantryBuilder *builder, GantryPlace place, GantryMoment *due)
{
  int minute;

  if (!gantry_take_moment (builder, place, due))
    return FALSE;
  if (due->kind == GANTRY_MOMENT_DATE
      && gantry_take_time_of_day (builder, gantry_place_of (place, GANTRY_MEANING_DUE_TIME),
                                  &minute))
    *due = (GantryMoment){ .kind = GANTRY_MOMENT_WALL, .minutes = due->minutes + minute };
  return TRUE;
}

static gboolean
take_field (GantryBuilder *builder, GantryPlace place, GantryFieldConventions conventions,
            GantryJob *job)
{
  switch (place.table->columns[place.column].meaning)
    {
    case GANTRY_MEANING_CUSTOMER:
      return (job->customer = gantry_take_name (builder, place)) != NULL;
    case GANTRY_MEANING_FAMILY:
      return (job->family = gantry_take_name (builder, place)) != NULL;
    case GANTRY_MEANING_QUANTITY:
      return gantry_take_number (builder, place, &job->quantity);
    case GANTRY_MEANING_RELEASE:
      return gantry_take_moment (builder, place, &job->release);
    case GANTRY_MEANING_DUE:
      return take_due (builder, place, &job->due);
    case GANTRY_MEANING_WEIGHT:
      return take_weight (builder, place, &job->weight);
    case GANTRY_MEANING_EARLINESS_WEIGHT:
      return take_weight (builder, place, &job->earliness_weight);
    default:
      /* The last rank weighs 1, and each before it one more. */
      if (!take_weight (builder, place, &job->weight))
        return FALSE;
      job->weight =
          MAX (conventions.last_rank / GANTRY_DECIMAL_ONE * GANTRY_DECIMAL_ONE - job->weight, 0)
          + GANTRY_DECIMAL_ONE;
      return TRUE;
    }
}

static void
reconcile (GantryBuilder *builder, const Field *field, GantryFieldConventions conventions,
           GantryPlace place, const GantryJob *other, GantryJob *job)
{
  if (field->meaning == GANTRY_MEANING_DUE && conventions.due_by_step)
    {
      gantry_builder_warn_once (builder, gantry_place_of_column (place.table, place.column),
                                _ ("The steps have due dates of their own. Only a job can have "
                                   "one, and takes the last."));
      job->due = other->due.minutes > job->due.minutes ? other->due : job->due;
    }
  else if (field->meaning == GANTRY_MEANING_RELEASE && conventions.release_by_step)
    {
      gantry_builder_warn_once (builder, gantry_place_of_column (place.table, place.column),
                                _ ("The steps have release dates of their own. Only a job can "
                                   "have one, and takes the first."));
      job->release = other->release.minutes < job->release.minutes ? other->release : job->release;
    }
  else if (field->meaning == GANTRY_MEANING_QUANTITY && conventions.untimed)
    job->quantity = MAX (job->quantity, other->quantity);
  else
    gantry_builder_refuse (builder, place,
                           _ ("“%s” differs from what an earlier row gives for the job “%s”."),
                           gantry_place_get_cell (place).text, job->row.id);
}

/* Quantities and families that differ from row to row belong to the steps. */
static gboolean
belongs_to_steps (GantryBuilder *builder, const GantryRowGroup *group, GantryMeaning meaning)
{
  if ((meaning != GANTRY_MEANING_QUANTITY && meaning != GANTRY_MEANING_FAMILY)
      || !gantry_row_group_varies (group, meaning))
    return FALSE;
  if (meaning == GANTRY_MEANING_QUANTITY)
    gantry_builder_warn_once (builder, gantry_row_group_get_cell (group, 0, meaning),
                              _ ("The steps of a job have quantities of their own, and a job has "
                                 "just one. Each step gets a fixed time for its quantity."));
  return TRUE;
}

void
gantry_read_fields (GantryBuilder *builder, const GantryRowGroup *group,
                    GantryFieldConventions conventions, GantryJob *job, GantryMeanings *given)
{
  static const GantryJob blank = { .quantity = GANTRY_DECIMAL_ONE, .weight = GANTRY_DECIMAL_ONE };

  for (const Field *field = fields; field < fields + G_N_ELEMENTS (fields); field++)
    {
      GantryMeanings bit = field->meaning == GANTRY_MEANING_RANK
                               ? GANTRY_MEANS (WEIGHT)
                               : GANTRY_MEANING_BIT (field->meaning);
      const char *above = "";

      if (!gantry_import_table_has (group->place.table, field->meaning) || group->rows->len == 0)
        continue;
      if (!(*given & bit))
        copy_field (field, job, &blank);
      if (!conventions.untimed && belongs_to_steps (builder, group, field->meaning))
        continue;

      for (guint i = 0; i < group->rows->len; i++)
        {
          GantryPlace place = gantry_row_group_get_cell (group, i, field->meaning);
          const char *text = gantry_place_get_cell (place).text;
          GantryJob read = blank;

          if (*text == '\0' || g_str_equal (text, above))
            continue;
          above = text;
          if (!take_field (builder, place, conventions, &read))
            continue;
          if (!(*given & bit))
            copy_field (field, job, &read);
          else if (!agree (field, job, &read))
            reconcile (builder, field, conventions, place, &read, job);
          *given |= bit;
        }
    }
}

static gboolean
are_jobs (GantryBuilder *builder, GStrv ids)
{
  for (int i = 0; ids[i] != NULL; i++)
    if (gantry_builder_find (builder, GANTRY_ROW_JOB, ids[i]) < 0
        && !g_hash_table_contains (builder->ended, gantry_name (ids[i])))
      return FALSE;
  return TRUE;
}

/* An id may hold a separator itself, so the first way to split that gives only jobs is taken. */
static GStrv
split_links (GantryBuilder *builder, const char *text)
{
  static const char *const ways[] = { "", "\n", ";\n", ",;|\n", "[],;| \n" };

  for (gsize i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      g_auto (GStrv) ids = i == 0 ? g_strdupv ((char *[]){ (char *) text, NULL })
                                  : gantry_split_list (text, ways[i]);

      if (are_jobs (builder, ids))
        return g_steal_pointer (&ids);
    }
  return gantry_split_list (text, builder->own_tables ? ";\n" : ",;|\n");
}

void
gantry_read_links (GantryBuilder *builder, GantryPlace place, GantryJob *job)
{
  const char *text = gantry_place_get_cell (place).text;

  g_array_set_size (job->after, 0);
  if ((!gantry_place_has_value (place) || g_str_equal (text, "0"))
      && gantry_builder_find (builder, GANTRY_ROW_JOB, text) < 0)
    return;

  g_auto (GStrv) ids = split_links (builder, text);

  for (int i = 0; ids[i] != NULL; i++)
    {
      const char *id = gantry_name (ids[i]);

      if (g_hash_table_contains (builder->ended, id)
          && gantry_builder_find (builder, GANTRY_ROW_JOB, id) < 0)
        continue;
      if (gantry_builder_find (builder, GANTRY_ROW_JOB, id) < 0 && !builder->own_tables)
        gantry_builder_refuse (builder, place, _ ("There is no job “%s” to come after."), id);
      else
        g_array_append_val (job->after, id);
    }
}
