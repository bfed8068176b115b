app_sources += files(
  'derivation.c',
  'document.c',
  'outcomes.c',
  'planning.c',
  'retiming.c',
  'risk.c',
  'selection.c',
  'worker.c',
)
