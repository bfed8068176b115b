spreadsheet_sources += files(
  'plan-tables.c',
  'project-tables.c',
  'sheet-writer.c',
)
