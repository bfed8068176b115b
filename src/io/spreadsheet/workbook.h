/* Sheets of cells, whatever file they came from or go to. A workbook owns its sheets and the
 * text of their cells. Once filled, it may be read from any thread. */

#pragma once

#include <glib.h>

/* How large a spreadsheet may be. The last three count over all sheets of a file. */
#define GANTRY_MAX_WORKBOOK_BYTES (64 * 1024 * 1024)
#define GANTRY_MAX_SHEET_ROWS 1048576
#define GANTRY_MAX_SHEET_COLUMNS 16384
#define GANTRY_MAX_CELL_CHARACTERS 32767
#define GANTRY_MAX_SHEETS 1000
#define GANTRY_MAX_UNPACKED_BYTES (128 * 1024 * 1024)
#define GANTRY_MAX_CELLS 5000000

/* What the file says that a cell holds. In CSV every cell is text. */
typedef enum
{
  GANTRY_CONTENT_EMPTY,
  GANTRY_CONTENT_TEXT,
  GANTRY_CONTENT_NUMBER,   /* "1234.5", with the unit that its format shows: "1.5 h". */
  GANTRY_CONTENT_DATE,     /* "2027-03-24" or "2027-03-24 14:00" */
  GANTRY_CONTENT_DURATION, /* "1:30:00" */
  GANTRY_CONTENT_ERROR,    /* "#N/A", or GANTRY_UNCALCULATED_TEXT. */
} GantryContent;

/* The text of a formula that was saved without its result. */
#define GANTRY_UNCALCULATED_TEXT "=…"

typedef struct
{
  GantryContent content;
  const char *text; /* Valid UTF-8, the same in every locale, and "" when empty. */
} GantrySheetCell;

typedef struct
{
  char *name;
  gboolean hidden;
  gboolean turned; /* Its rows are the columns of the sheet in the file. */
  int n_rows;
  int n_columns;

  /*< private >*/
  GArray *rows;
  GStringChunk *texts; /* The workbook's. */
} GantrySheet;

typedef struct
{
  char *name;         /* The file's, without its folder. */
  GPtrArray *sheets;  /* GantrySheet */
  char separator;     /* Of a text file, else 0. */
  char *guessed_code; /* The code page of a text file that is not Unicode and was not told. */
  gboolean from_1904; /* Whether its date serials count from 1904. */

  /*< private >*/
  GStringChunk *texts;
} GantryWorkbook;

/* Workbooks are reference counted. */
GantryWorkbook *gantry_workbook_new (const char *name);
GantryWorkbook *gantry_workbook_ref (GantryWorkbook *workbook);
void gantry_workbook_unref (GantryWorkbook *workbook);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryWorkbook, gantry_workbook_unref)

GantrySheet *gantry_workbook_add_sheet (GantryWorkbook *workbook, const char *name);

/* Rows and columns count from 0. Every cell beyond the sheet's edge is empty. */
GantrySheetCell gantry_sheet_get (const GantrySheet *sheet, int row, int column);

/* Copies @text. NULL or "" leaves the cell as it is. */
void gantry_sheet_set (GantrySheet *sheet, int row, int column, GantryContent content,
                       const char *text);

/* As gantry_sheet_set(), for text that lives as long as the sheet. */
void gantry_sheet_share (GantrySheet *sheet, int row, int column, GantrySheetCell cell);

/* Empties a cell. */
void gantry_sheet_unset (GantrySheet *sheet, int row, int column);

/* One more than the last column that is filled in @row. */
int gantry_sheet_get_width (const GantrySheet *sheet, int row);

/* "A" for 0, "AA" for 26. */
char *gantry_sheet_name_column (int column);
