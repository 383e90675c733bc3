<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>org.thalweg.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.thalweg.tests.parent</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.thalweg.tests.driver</module>
    <module>example.host</module>
    <module>example.product</module>
    <!-- Last, since it runs what the others have built. -->
    <module>org.thalweg.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
