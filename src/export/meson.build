# A view of a plan as the contents of files. It joins the charts to the writers of src/io.
export_deps = [chart_dep, io_dep, spreadsheet_dep]
export_lib = static_library(
  'gantry-export',
  files('drawings.c', 'output.c', 'spreadsheets.c'),
  dependencies: export_deps,
)

export_dep = declare_dependency(link_with: export_lib, dependencies: export_deps)
