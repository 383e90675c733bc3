<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>org.thalweg.tests.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>example.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>Somebody else's host, into which the tests install Thalweg.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><id>materialize</id><goals><goal>materialize-products</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
