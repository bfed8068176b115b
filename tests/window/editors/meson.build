test(
  'window-editors',
  executable('test-editors', 'test-editors.c', '../shop.c', dependencies: harness_dep),
  depends: app_schemas,
  suite: 'window',
  kwargs: test_options,
)

test(
  'window-bakery',
  executable('test-bakery', 'test-bakery.c', dependencies: harness_dep),
  depends: app_schemas,
  suite: 'window',
  kwargs: test_options,
)
