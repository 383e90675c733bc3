<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.runtime.feature" label="Thalweg Runtime" version="0.2.0.qualifier" provider-name="Thalweg">
  <description>The framework that runs Thalweg outside a host. Eclipse hosts have their own.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
</feature>
