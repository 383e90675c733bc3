<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>org.thalweg.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.thalweg.bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.thalweg.core</module>
    <module>org.thalweg.stats</module>
    <module>org.thalweg.kriging</module>
    <module>org.thalweg.structure</module>
    <module>org.thalweg.constraints</module>
    <module>org.thalweg.mps</module>
    <module>org.thalweg.snesim</module>
    <module>org.thalweg.gibbs</module>
    <module>org.thalweg.directsampling</module>
    <module>org.thalweg.patches</module>
    <module>org.thalweg.gridless</module>
    <module>org.thalweg.filtersim</module>
    <module>org.thalweg.objects</module>
    <module>org.thalweg.field</module>
    <module>org.thalweg.twopoint</module>
    <module>org.thalweg.tools</module>
    <module>org.thalweg.flow</module>
    <module>org.thalweg.io</module>
    <module>org.thalweg.report</module>
    <module>org.thalweg.job</module>
    <module>org.thalweg.run</module>
    <module>org.thalweg.cluster</module>
    <module>org.thalweg.compare</module>
    <module>org.thalweg.project</module>
    <module>org.thalweg.library</module>
    <module>org.thalweg.cli</module>
    <module>org.thalweg.ui</module>
    <module>org.thalweg.ui.charts</module>
    <module>org.thalweg.ui.grid</module>
    <module>org.thalweg.ui.forms</module>
    <module>org.thalweg.host</module>
  </modules>

  <properties>
    <!-- The launcher names no folder, since Tycho compiles tests even when they are skipped. -->
    <tests.folder>test</tests.folder>
  </properties>

  <!-- Each bundle's test/ folder holds plain unit tests, which run outside OSGi. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${tests.folder}</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Tycho's life cycle compiles the tests, but does not run them. -->
          <execution>
            <id>unit-tests</id>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
