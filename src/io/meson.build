gio_dep = dependency('gio-2.0')
xml_dep = dependency('libxml-2.0', include_type: 'system')

io_lib = static_library(
  'gantry-io',
  files(
    'benchmark/benchmark.c',
    'benchmark/job-shop.c',
    'benchmark/layouts.c',
    'benchmark/one-machine.c',
    'benchmark/psplib.c',
    'benchmark/scanner.c',
    'due-rule.c',
    'file.c',
    'json.c',
    'json-plan.c',
    'open.c',
    'project/names.c',
    'project/read-plans.c',
    'project/read-shop.c',
    'project/write-plans.c',
    'project/write-shop.c',
    'project/xml-reader.c',
    'project/xml-values.c',
    'project/xml-writer.c',
    'save.c',
    'text.c',
  ),
  dependencies: [model_dep, gio_dep, xml_dep],
)

io_dep = declare_dependency(link_with: io_lib, dependencies: [model_dep, gio_dep])
