cli_sources += files('generate.c', 'plot.c', 'study.c')
cli_deps += [study_dep]
