spreadsheet_sources += files(
  'detail-tables.c',
  'plan-tables.c',
  'project-tables.c',
  'sheet-writer.c',
)
