xtst_dep = dependency('xtst', required: false)
if not xtst_dep.found()
  warning('The window’s tests need libXtst, and are left out')
  subdir_done()
endif

subdir('harness')

test(
  'window',
  executable(
    'test-window',
    'chart.c',
    'files.c',
    'safety.c',
    'shop.c',
    'sidebar/advice.c',
    'sidebar/kept-plans.c',
    'sidebar/problems.c',
    'sidebar/progress.c',
    'sidebar/promise.c',
    'test-window.c',
    c_args: '-DTEST_PROGRAM="@0@"'.format(gantry.full_path()),
    dependencies: harness_dep,
  ),
  depends: [gantry, app_schemas],
  suite: 'window',
  kwargs: test_options,
)

subdir('editors')
subdir('export')
subdir('import')
subdir('pictures')
subdir('studies')
