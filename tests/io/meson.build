test(
  'io',
  executable(
    'test-io',
    'main.c',
    'test-bad-input.c',
    'test-benchmarks.c',
    'test-project.c',
    'test-saving.c',
    'test-versions.c',
    dependencies: [support_dep, io_dep, solver_dep, xml_dep],
    # So that a test can fill the disk.
    link_args: '-Wl,--wrap=write,--wrap=fsync',
  ),
  suite: 'core',
  kwargs: test_options,
)
