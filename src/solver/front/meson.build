solver_sources += files(
  'flowtime-front.c',
  'flowtime.c',
  'genetic.c',
  'archive.c',
  'nelson-beam.c',
  'nelson-exact.c',
  'subset-tabu.c',
)
