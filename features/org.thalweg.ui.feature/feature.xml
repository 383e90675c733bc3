<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.ui.feature" label="Thalweg Workbench" version="0.2.0.qualifier" provider-name="Thalweg">
  <description>Menus, forms, grid views and charts for any Eclipse workbench, with the Thalweg Engine.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <includes id="org.thalweg.feature" version="0.0.0"/>
  <plugin id="org.thalweg.ui" version="0.0.0"/>
  <plugin id="org.thalweg.ui.grid" version="0.0.0"/>
  <plugin id="org.thalweg.ui.charts" version="0.0.0"/>
  <plugin id="org.thalweg.ui.forms" version="0.0.0"/>
</feature>
