app_sources += files(
  'compare-dialog.c',
  'job-section.c',
  'kept-plan-actions.c',
  'parts.c',
  'plans-section.c',
  'problems-section.c',
  'progress-dialog.c',
  'promise-dialog.c',
  'remedies-section.c',
  'roll-dialog.c',
  'shop-section.c',
  'sidebar.c',
  'summary-section.c',
)
app_templates += [
  'compare-plans-dialog.ui',
  'progress-dialog.ui',
  'promise-dialog.ui',
  'roll-forward-dialog.ui',
  'sidebar-job.ui',
  'sidebar-plans.ui',
  'sidebar-problems.ui',
  'sidebar-shop.ui',
  'sidebar-summary.ui',
]
app_styles += 'sidebar.css'
