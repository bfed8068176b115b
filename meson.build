project(
  'gantry',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

application_id = 'org.gantry.Gantry'

fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    # A fused multiply-add rounds differently, and a seed must give one plan on every processor.
    '-ffp-contract=off',
  ),
  '-DG_LOG_DOMAIN="Gantry"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

pkgdatadir = get_option('datadir') / 'gantry'

config = configuration_data()
config.set_quoted('GANTRY_APPLICATION_ID', application_id)
config.set_quoted('GANTRY_VERSION', meson.project_version())
config.set_quoted('GANTRY_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GANTRY_PKGDATADIR', get_option('prefix') / pkgdatadir)
config.set_quoted('GETTEXT_PACKAGE', 'gantry')
# Unoptimised and sanitised builds compare each incremental evaluation with a full one.
config.set10(
  'GANTRY_SELF_CHECK',
  get_option('optimization') in ['0', 'g'] or get_option('b_sanitize') != 'none',
)

subdir('data')
subdir('src')
subdir('po')

# What it takes to run from the build folder, without the tests.
programs = [gantry_cli, layer_check]
if get_option('window')
  programs += [gantry, app_schemas]
  subdir('docs')
endif
alias_target('programs', programs)

subdir('tests')

