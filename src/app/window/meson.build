app_sources += files('actions.c', 'header.c', 'help.c', 'recovery.c', 'welcome.c', 'window.c')
app_templates += ['header.ui', 'shortcuts.ui', 'welcome.ui', 'window.ui']
app_styles += 'window.css'
