spreadsheet_sources += files(
  'carry.c',
  'changes.c',
  'matching.c',
)
