<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.host.feature" label="Thalweg Host" version="0.2.0.qualifier" provider-name="Thalweg">
  <description>Thalweg's own window and start scripts.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.thalweg.host" version="0.0.0"/>
</feature>
