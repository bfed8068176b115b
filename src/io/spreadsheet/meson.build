spreadsheet_deps = [model_dep, dependency('gio-2.0')]
spreadsheet_sources = files(
  'building/builder.c',
  'building/calendars.c',
  'building/cells.c',
  'building/fields.c',
  'building/grids.c',
  'building/jobs.c',
  'building/machines.c',
  'building/progress.c',
  'building/routings.c',
  'building/row-groups.c',
  'building/setups.c',
  'building/steps.c',
  'building/work.c',
  'import.c',
  'import/choices.c',
  'import/header.c',
  'import/meaning.c',
  'import/notes.c',
  'import/questions.c',
  'import/synonyms.c',
  'import/table.c',
  'paste.c',
  'recognition/contents.c',
  'recognition/forms.c',
  'recognition/grids.c',
  'recognition/joins.c',
  'recognition/layout.c',
  'recognition/meanings.c',
  'recognition/other-rows.c',
  'recognition/shapes.c',
  'recognition/sideways.c',
  'recognition/unused.c',
  'values/dates.c',
  'values/decision.c',
  'values/numbers.c',
  'values/words.c',
)

subdir('export')
subdir('formats')
subdir('update')

spreadsheet_lib = static_library(
  'gantry-spreadsheet',
  spreadsheet_sources,
  dependencies: spreadsheet_deps,
)

spreadsheet_dep = declare_dependency(link_with: spreadsheet_lib, dependencies: model_dep)
