spreadsheet_tests_dep = declare_dependency(
  link_with: static_library('spreadsheet-tests', 'support.c', dependencies: [support_dep, spreadsheet_dep]),
  include_directories: include_directories('.'),
  dependencies: [support_dep, io_dep, spreadsheet_dep],
)

test(
  'spreadsheet',
  executable(
    'test-spreadsheet',
    'main.c',
    'test-faults.c',
    'test-forms.c',
    'test-questions.c',
    'test-shapes.c',
    dependencies: spreadsheet_tests_dep,
  ),
  suite: 'core',
  kwargs: test_options,
)

subdir('daily')
