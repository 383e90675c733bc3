<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>org.thalweg.bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.thalweg.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- For Help > Manual. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
