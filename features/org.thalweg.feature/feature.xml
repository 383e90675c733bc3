<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.feature" label="Thalweg Engine" version="0.2.0.qualifier" provider-name="Thalweg">
  <description>Multiple-point and two-point simulation, reports, file formats, job files and the command line.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.thalweg.core" version="0.0.0"/>
  <plugin id="org.thalweg.constraints" version="0.0.0"/>
  <plugin id="org.thalweg.mps" version="0.0.0"/>
  <plugin id="org.thalweg.snesim" version="0.0.0"/>
  <plugin id="org.thalweg.gibbs" version="0.0.0"/>
  <plugin id="org.thalweg.directsampling" version="0.0.0"/>
  <plugin id="org.thalweg.patches" version="0.0.0"/>
  <plugin id="org.thalweg.gridless" version="0.0.0"/>
  <plugin id="org.thalweg.filtersim" version="0.0.0"/>
  <plugin id="org.thalweg.objects" version="0.0.0"/>
  <plugin id="org.thalweg.field" version="0.0.0"/>
  <plugin id="org.thalweg.tools" version="0.0.0"/>
  <plugin id="org.thalweg.flow" version="0.0.0"/>
  <plugin id="org.thalweg.stats" version="0.0.0"/>
  <plugin id="org.thalweg.kriging" version="0.0.0"/>
  <plugin id="org.thalweg.structure" version="0.0.0"/>
  <plugin id="org.thalweg.twopoint" version="0.0.0"/>
  <plugin id="org.thalweg.io" version="0.0.0"/>
  <plugin id="org.thalweg.report" version="0.0.0"/>
  <plugin id="org.thalweg.job" version="0.0.0"/>
  <plugin id="org.thalweg.run" version="0.0.0"/>
  <plugin id="org.thalweg.cluster" version="0.0.0"/>
  <plugin id="org.thalweg.compare" version="0.0.0"/>
  <plugin id="org.thalweg.project" version="0.0.0"/>
  <plugin id="org.thalweg.library" version="0.0.0"/>
  <plugin id="org.thalweg.cli" version="0.0.0"/>
</feature>
