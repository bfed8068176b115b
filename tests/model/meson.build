test(
  'model',
  executable(
    'test-model',
    files(
      'main.c',
      'test-checker.c',
      'test-edits.c',
      'test-faults.c',
      'test-plan.c',
      'test-restore.c',
      'test-risk.c',
      'test-time.c',
      'test-wording.c',
      'test-zones.c',
    ),
    dependencies: support_dep,
  ),
  suite: 'core',
  kwargs: test_options,
)

# Once with what this system offers, and once with the fallbacks that others get.
foreach name, arguments : {'platform': [], 'portable': ['-DGANTRY_PORTABLE']}
  test(
    name,
    executable(
      'test-' + name,
      'test-platform.c',
      meson.project_source_root() / 'src/model/platform.c',
      c_args: arguments,
      dependencies: model_dep,
    ),
    suite: 'core',
    kwargs: test_options,
  )
endforeach
