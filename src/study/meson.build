study_lib = static_library(
  'gantry-study',
  files(
    'method-comparison.c',
    'design.c',
    'papers/case.c',
    'papers/cicirello.c',
    'papers/composite.c',
    'papers/early-tardy.c',
    'papers/early-tardy-rules.c',
    'papers/flowtime.c',
    'papers/flowtime-large.c',
    'papers/job-shop.c',
    'papers/job-shop-rules.c',
    'papers/job-shop-widths.c',
    'papers/published.c',
    'papers/setups.c',
    'results.c',
    'shard.c',
    'generator.c',
    'statistics.c',
    'study.c',
    'sweep.c',
    'table.c',
  ),
  dependencies: [solver_dep, io_dep],
)

study_dep = declare_dependency(link_with: study_lib, dependencies: [solver_dep, io_dep])
