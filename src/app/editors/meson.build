app_sources += files(
  'editors.c',
  'headings.c',
  'interchange.c',
  'job-selection.c',
  'pane.c',
  'properties-dialog.c',
  'week-picture.c',
  'grid/actions.c',
  'grid/clipboard.c',
  'grid/commit.c',
  'grid/completion.c',
  'grid/geometry.c',
  'grid/grid.c',
  'grid/keys.c',
  'grid/painting.c',
  'grid/pointer.c',
  'grid/selection.c',
  'grid/speech.c',
  'grid/typing.c',
)
app_deps += [editing_dep, spreadsheet_dep]
app_templates += ['editor-pane.ui', 'editors.ui', 'properties-dialog.ui']
app_styles += 'editors.css'
app_icons += 'add-alternative-symbolic.svg'
