app_sources += files(
  'method-comparison-dialog.c',
  'method-comparison-row.c',
  'convergence-view.c',
  'front-plot.c',
  'front-view.c',
  'generator-dialog.c',
  'method-dialog.c',
  'picker.c',
  'plot-area.c',
  'setting-row.c',
)
app_deps += study_dep
app_templates += ['method-comparison-dialog.ui', 'method-comparison-row.ui', 'front-view.ui', 'picker.ui']
app_styles += 'studies.css'
