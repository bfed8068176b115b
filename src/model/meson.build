glib_dep = dependency('glib-2.0', version: '>= 2.74')
math_dep = cc.find_library('m', required: false)

subdir('plan')

model_lib = static_library(
  'gantry-model',
  files(
    'decimal.c',
    'error.c',
    'intern.c',
    'platform.c',
    'project/edits.c',
    'project/faults.c',
    'project/faults-jobs.c',
    'project/faults-shop.c',
    'project/fields.c',
    'project/history.c',
    'project/links.c',
    'project/objective.c',
    'project/project.c',
    'project/records.c',
    'project/rows.c',
    'project/saved-plan.c',
    'project/settings.c',
    'project/step-edits.c',
    'project/trace.c',
    'project/working-time.c',
    'spelling.c',
    'time/clock.c',
    'time/moment.c',
    'time/timeline.c',
    'time/zone.c',
    'wording/amounts.c',
    'wording/dates.c',
    'wording/differences.c',
    'wording/fields.c',
    'wording/week.c',
  ),
  plan_sources,
  include_directories: src_include,
  # Or limits.h here would hide the C library's.
  implicit_include_directories: false,
  dependencies: [glib_dep, math_dep],
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: src_include,
  dependencies: [glib_dep, math_dep],
)
