test(
  'cli',
  executable(
    'test-cli',
    'main.c',
    'test-manual.c',
    'test-released.c',
    'test-solve.c',
    'test-usage.c',
    dependencies: [support_dep, solver_dep, gio_dep, json_dep],
  ),
  depends: gantry_cli,
  suite: 'core',
  kwargs: test_options,
)

if get_option('window')
  test(
    'desktop-data',
    find_program('check-data'),
    args: [meson.project_source_root() / 'data', desktop_file, metainfo_file],
    suite: 'window',
    kwargs: test_options,
  )
endif
