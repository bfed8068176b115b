cli_sources += files('explain.c', 'promise.c', 'risk.c')
cli_deps += [planner_dep, io_dep]
