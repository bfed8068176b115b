solver_sources += files('bounds.c', 'capacity.c', 'lagrangian.c',
  'queue.c', 'setups.c')
