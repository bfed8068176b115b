# The manual as web pages, which the window's Help opens.
markdown = find_program('markdown_py', required: false)
if not markdown.found()
  warning('Python-Markdown is missing, so the window will have no Help.')
  subdir_done()
endif

help_sources = files('../README.md', 'help.css', 'images/window.png')
foreach page : [
  'architecture',
  'benchmarks',
  'command-line',
  'concepts',
  'editing',
  'file-format',
  'importing',
  'installing',
  'methods',
  'paper-tables',
  'printing',
  'risk',
  'search',
  'shop-rules',
  'trade-offs',
  'tutorial',
  'window',
  'working-day',
]
  help_sources += files(page + '.md')
endforeach

programs += custom_target(
  'help',
  command: [
    find_program('../build-aux/make-help.py'),
    markdown.full_path(),
    meson.project_source_root(),
    '@OUTPUT@',
  ],
  depend_files: help_sources,
  output: 'help',
  build_by_default: true,
  install: true,
  install_dir: pkgdatadir,
)
