configure_file(output: 'config.h', configuration: config)
src_include = include_directories('.')

layer_check = custom_target(
  'layers',
  command: [find_program('../build-aux/check-layers.py'), meson.current_source_dir(), '@OUTPUT@'],
  output: 'layers.stamp',
  build_always_stale: true,
  build_by_default: true,
)

# Each folder is a library that names what it depends on, lowest layer first.
subdir('model')
subdir('solver')
subdir('planner')
subdir('editing')
subdir('io')
subdir('io/spreadsheet')
subdir('chart')
subdir('export')
subdir('study')
subdir('cli')
if get_option('window')
  subdir('app')
endif
