# See build-aux/pictures.
executable('make-pictures', 'make-pictures.c', dependencies: harness_dep, build_by_default: false)
