<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gantry/Gantry/vocabulary">
    <file>business-central.ini</file>
    <file>chinese.ini</file>
    <file>croatian.ini</file>
    <file>english.ini</file>
    <file>erpnext.ini</file>
    <file>french.ini</file>
    <file>german.ini</file>
    <file>italian.ini</file>
    <file>japanese.ini</file>
    <file>korean.ini</file>
    <file>odoo.ini</file>
    <file>polish.ini</file>
    <file>portuguese.ini</file>
    <file>sap.ini</file>
    <file>spanish.ini</file>
    <file>turkish.ini</file>
  </gresource>
</gresources>
