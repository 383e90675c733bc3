<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="example.total">
  <implementation class="example.Total"/>
  <service>
    <provide interface="org.thalweg.core.analysis.Analysis"/>
  </service>
</scr:component>
