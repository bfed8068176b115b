/* The table of a study: our figures beside the paper's, as aligned text or as CSV. It is filled row
 * by row, from the left. */

#pragma once

#include <glib.h>

typedef enum
{
  GANTRY_STUDY_TABLE_LABEL,
  GANTRY_STUDY_TABLE_FIGURE,
  GANTRY_STUDY_TABLE_PAIR, /* The paper's figure and ours. */
} GantryStudyTableColumnKind;

typedef struct
{
  const char *key;     /* Its name in CSV. */
  const char *heading; /* Untranslated. */
  GantryStudyTableColumnKind kind;
} GantryStudyTableColumn;

typedef struct _GantryStudyTable GantryStudyTable;

/* @columns end with a NULL key. A table that is broken down by a @factor begins each row with its
 * level, and has no figures of the paper. All strings must outlive the table. */
GantryStudyTable *gantry_study_table_new (const GantryStudyTableColumn *columns,
                                          const char *factor);
void gantry_study_table_set_level (GantryStudyTable *table, const char *level);
void gantry_study_table_free (GantryStudyTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryStudyTable, gantry_study_table_free)

/* A label is the same in every locale, and has no comma or quote. */
void gantry_study_table_add_label (GantryStudyTable *table, const char *format, ...)
    G_GNUC_PRINTF (2, 3);

/* NAN is a figure that is not known. */
void gantry_study_table_add_figure (GantryStudyTable *table, double value, int decimals);
void gantry_study_table_add_pair (GantryStudyTable *table, double paper, double ours, int decimals);

char *gantry_study_table_to_text (const GantryStudyTable *table);
char *gantry_study_table_to_csv (const GantryStudyTable *table);

int gantry_study_table_count_rows (const GantryStudyTable *table);

/* A cell as CSV has it, in the column with this key: of a pair, ours or the @paper's. NULL when
 * there is no such column. */
const char *gantry_study_table_get (const GantryStudyTable *table, int row, const char *key,
                                    gboolean paper);

/* Translated. */
const char *gantry_study_table_get_heading (const GantryStudyTable *table, const char *key);
