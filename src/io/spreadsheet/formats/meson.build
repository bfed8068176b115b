spreadsheet_deps += [
  dependency('libgsf-1'),
  dependency('libxml-2.0'),
  dependency('uchardet'),
  cc.find_library('csv', has_headers: ['csv.h']),
]

spreadsheet_sources += files(
  '../workbook-file.c',
  '../workbook.c',
  'archive.c',
  'cell-text.c',
  'csv-reader.c',
  'csv-writer.c',
  'decoding.c',
  'filler.c',
  'libgsf.c',
  'number-format.c',
  'ods-reader.c',
  'ods-styles.c',
  'wide-digits.c',
  'xls-reader.c',
  'xls-records.c',
  'xlsx-escapes.c',
  'xlsx-reader.c',
  'xlsx-sheet.c',
  'xlsx-styles.c',
  'xlsx-writer.c',
)
