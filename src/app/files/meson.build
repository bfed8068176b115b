app_deps += io_dep
app_sources += files(
  'autosave.c',
  'examples.c',
  'filing.c',
  'opening.c',
  'recent.c',
  'recovery-copy.c',
  'saving.c',
)
