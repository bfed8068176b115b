drawing_deps = [
  dependency('pangocairo', version: '>= 1.50'),
  dependency('cairo-pdf', version: '>= 1.16'),
  dependency('cairo-svg'),
  dependency('gio-2.0'),
]

chart_lib = static_library(
  'gantry-chart',
  files(
    'draw/legend.c',
    'draw/names.c',
    'draw/painter.c',
    'draw/signs.c',
    'draw/text-log.c',
    'draw/text.c',
    'draw/ticks.c',
    'draw/time-axis.c',
    'folds.c',
    'gantt/bars.c',
    'gantt/drag.c',
    'gantt/gantt.c',
    'gantt/ghost.c',
    'gantt/hit.c',
    'gantt/labels.c',
    'gantt/layout.c',
    'gantt/legend.c',
    'gantt/levels.c',
    'gantt/marks.c',
    'gantt/rows.c',
    'gantt/scene.c',
    'gantt/tooltips.c',
    'gantt/workload.c',
    'paper/dispatch-lists.c',
    'paper/pages.c',
    'paper/plot-pages.c',
    'paper/printout.c',
    'paper/report.c',
    'paper/table.c',
    'paper/tiles.c',
    'paper/tiling.c',
    'paper/time-charts.c',
    'paper/work-lists.c',
    'plots/convergence-chart.c',
    'plots/front-chart.c',
    'plots/line-chart.c',
    'plots/load-chart.c',
    'plots/plot.c',
    'print-options.c',
    'theme.c',
    'viewport.c',
    'words.c',
  ),
  dependencies: [planner_dep, drawing_deps],
)

chart_dep = declare_dependency(link_with: chart_lib, dependencies: [planner_dep, drawing_deps])

# Files are apart from drawing: only they need the writers of src/io.
export_deps = [chart_dep, io_dep, spreadsheet_dep]
export_lib = static_library(
  'gantry-export',
  files('../export/drawings.c', '../export/output.c', '../export/spreadsheets.c'),
  dependencies: export_deps,
)

export_dep = declare_dependency(link_with: export_lib, dependencies: export_deps)
