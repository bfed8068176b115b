test(
  'search',
  executable(
    'test-search',
    files(
      'brute-force.c',
      'main.c',
      'test-fronts.c',
      'test-optimum.c',
      'test-preferences.c',
      'test-replanning.c',
      'test-rules.c',
      'test-runs.c',
    ),
    dependencies: [support_dep, solver_dep, io_dep],
  ),
  suite: 'core',
  kwargs: test_options,
)
