<?xml version="1.0" encoding="UTF-8"?>
<!-- A build of its own, which sees nothing of Thalweg but its update site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example.lenses.parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>example.lenses</module>
    <module>example.lenses.feature</module>
    <module>example.lenses.site</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
    <!-- As seen from a module's folder. Its URI has any spaces escaped. -->
    <thalweg.site>${project.baseUri}../../../releng/org.thalweg.site/target/repository</thalweg.site>
  </properties>

  <repositories>
    <repository>
      <id>thalweg</id>
      <layout>p2</layout>
      <url>${thalweg.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <!-- Turns @Component into the declaration that Thalweg finds. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
