cli_sources += files('import.c', 'refresh.c', 'report.c')
cli_deps += [io_dep, spreadsheet_dep]
