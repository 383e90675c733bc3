<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.thalweg.ui.feature">
    <category name="thalweg"/>
  </feature>
  <feature id="org.thalweg.feature">
    <category name="thalweg"/>
  </feature>
  <!-- For the launcher, which runs from this site. -->
  <feature id="org.thalweg.runtime.feature"/>
  <!-- In no feature, so that a host that has one of them keeps its own. -->
  <bundle id="com.ezylang.EvalEx"/>
  <bundle id="com.google.gson"/>
  <bundle id="picocli"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.commonmark.ext-heading-anchor"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.jfree.jfreechart"/>
  <bundle id="org.snakeyaml.engine"/>
  <category-def name="thalweg" label="Thalweg">
    <description>Multiple-point geostatistics: facies models from a training image and wells.</description>
  </category-def>
</site>
