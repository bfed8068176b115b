study_lib = static_library(
  'gantry-study',
  files(
    'method-comparison.c',
    'design.c',
    'papers/case.c',
    'papers/cicirello.c',
    'papers/composite.c',
    'papers/early-tardy.c',
    'papers/flowtime.c',
    'papers/job-shop.c',
    'papers/setups.c',
    'results.c',
    'shard.c',
    'generator.c',
    'study.c',
    'table.c',
  ),
  dependencies: [solver_dep, io_dep],
)

study_dep = declare_dependency(link_with: study_lib, dependencies: [solver_dep, io_dep])
