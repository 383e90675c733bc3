<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>org.thalweg.tests.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.thalweg.tests</artifactId>
  <description>Runs what was built as processes: the command line, the window, the site and the archives.</description>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <release>17</release>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The windows spend most of their time waiting. -->
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <thalweg.root>${root}</thalweg.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The site exists only once it is packaged. -->
          <execution><id>default-test</id><phase>integration-test</phase></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
