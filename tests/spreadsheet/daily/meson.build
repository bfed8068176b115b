test(
  'spreadsheet-daily',
  executable(
    'test-daily',
    '../test-command.c',
    '../test-status.c',
    '../test-update.c',
    '../test-workbooks.c',
    'main.c',
    c_args: '-DTEST_CLI="@0@"'.format(gantry_cli.full_path()),
    dependencies: [spreadsheet_tests_dep, dependency('libgsf-1', include_type: 'system')],
  ),
  depends: gantry_cli,
  suite: 'core',
  kwargs: test_options,
)
