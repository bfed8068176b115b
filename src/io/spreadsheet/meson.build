spreadsheet_deps = [model_dep, dependency('gio-2.0')]
spreadsheet_sources = files(
  'building/builder.c',
  'building/calendars.c',
  'building/cells.c',
  'building/details.c',
  'building/fields.c',
  'building/grids.c',
  'building/jobs.c',
  'building/machines.c',
  'building/materials.c',
  'building/progress.c',
  'building/reports.c',
  'building/resources.c',
  'building/routes.c',
  'building/routings.c',
  'building/row-groups.c',
  'building/setups.c',
  'building/status.c',
  'building/steps.c',
  'building/work.c',
  'import.c',
  'import/choices.c',
  'import/details.c',
  'import/header.c',
  'import/meaning.c',
  'import/notes.c',
  'import/questions.c',
  'import/status-words.c',
  'import/table.c',
  'import/vocabulary.c',
  'paste.c',
  'recognition/contents.c',
  'recognition/corrections.c',
  'recognition/forms.c',
  'recognition/grids.c',
  'recognition/joins.c',
  'recognition/layout.c',
  'recognition/meanings.c',
  'recognition/other-rows.c',
  'recognition/shapes.c',
  'recognition/sideways.c',
  'recognition/unknown-columns.c',
  'recognition/unused.c',
  'source.c',
  'summary.c',
  'values/dates.c',
  'values/decision.c',
  'values/numbers.c',
  'values/words.c',
)

vocabulary_dir = meson.project_source_root() / 'resources' / 'vocabulary'
spreadsheet_sources += import('gnome').compile_resources(
  'vocabulary-resources',
  vocabulary_dir / 'vocabulary.gresource.xml',
  source_dir: vocabulary_dir,
  c_name: 'gantry_vocabulary',
  extra_args: '--manual-register',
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
