<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="gantry">
  <enum id="org.gantry.Gantry.Colouring">
    <value nick="job" value="0"/>
    <value nick="family" value="1"/>
    <value nick="lateness" value="2"/>
  </enum>

  <schema id="org.gantry.Gantry" path="/org/gantry/Gantry/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="chart-share" type="d">
      <range min="0" max="1"/>
      <default>0.64</default>
      <summary>The chart’s share of the window’s height</summary>
    </key>
    <key name="sidebar-width" type="i">
      <default>320</default>
      <summary>Width of the sidebar</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="show-editors" type="b">
      <default>true</default>
      <summary>Whether the tables are shown</summary>
    </key>
    <key name="show-legend" type="b">
      <default>true</default>
      <summary>Whether charts have a key</summary>
    </key>
    <key name="fold-closed-time" type="b">
      <default>true</default>
      <summary>Whether charts fold the time in which everything is closed</summary>
    </key>
    <key name="show-overview" type="b">
      <default>true</default>
      <summary>Whether a long plan has an overview strip</summary>
    </key>
    <key name="show-supplies" type="b">
      <default>true</default>
      <summary>Whether the chart has rows for crews, tools and materials</summary>
    </key>
    <key name="show-all-fields" type="b">
      <default>false</default>
      <summary>Whether columns and tables that a project does not use are shown</summary>
    </key>
    <key name="colouring" enum="org.gantry.Gantry.Colouring">
      <default>"job"</default>
      <summary>What the colours of bars stand for</summary>
    </key>
    <key name="load-period" type="s">
      <choices>
        <choice value="day"/>
        <choice value="week"/>
      </choices>
      <default>"day"</default>
      <summary>The periods of the Load view</summary>
    </key>
    <key name="export-paper" type="s">
      <default>""</default>
      <summary>The paper that was last exported or printed on</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Recent files, newest first</summary>
    </key>
  </schema>
</schemalist>
