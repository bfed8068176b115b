app_sources += files(
  'chart-pane.c',
  'commands.c',
  'due-dialog.c',
  'gantt-keys.c',
  'gantt-pointer.c',
  'gantt-rows.c',
  'gantt-view.c',
  'gesture.c',
  'hours-dialog.c',
  'load-view.c',
  'notice.c',
  'split-dialog.c',
  'time-view.c',
)
app_templates += ['chart-menus.ui', 'chart-pane.ui', 'hours-dialog.ui', 'notice.ui']

app_icons += 'filter-rows-symbolic.svg'
