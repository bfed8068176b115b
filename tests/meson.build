test_env = environment()
test_env.set('G_TEST_SRCDIR', meson.current_source_dir())
test_env.set('G_TEST_BUILDDIR', meson.current_build_dir())
test_env.set('G_DEBUG', 'fatal-warnings')
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('TZ', 'UTC')
test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'),
)
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 180}

json_dep = dependency('json-glib-1.0')

subdir('support')
subdir('model')
subdir('solver')
subdir('papers')
subdir('search')
subdir('planner')
subdir('editing')
subdir('io')
subdir('spreadsheet')
subdir('chart')
subdir('study')
subdir('cli')
subdir('fuzz')
if get_option('window')
  subdir('app')
  subdir('window')
endif
subdir('bench')
