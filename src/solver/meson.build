solver_sources = files(
  'beam/beam.c',
  'beam/shop-beam.c',
  'beam/shop-branching.c',
  'beam/width.c',
  'methods.c',
  'parameter.c',
  'risk/delays.c',
  'risk/scenarios.c',
  'rules/atcs.c',
  'rules/dispatch.c',
  'rules/dispatch-method.c',
  'rules/draft.c',
  'rules/priority.c',
  'rules/shop.c',
  'run.c',
  'run-method.c',
)

subdir('single')
subdir('front')
subdir('bounds')
subdir('search')

solver_lib = static_library('gantry-solver', solver_sources, dependencies: model_dep)
solver_dep = declare_dependency(link_with: solver_lib, dependencies: model_dep)
