test(
  'study',
  executable(
    'test-study',
    files('main.c', 'test-commands.c', 'test-method-comparison.c', 'test-designs.c', 'test-studies.c'),
    dependencies: trial_dep,
  ),
  depends: gantry_cli,
  suite: 'core',
  kwargs: test_options,
)
