cli_sources += files('explain.c', 'promise.c')
cli_deps += [planner_dep, io_dep]
