<?xml version="1.0" encoding="UTF-8"?>
<project default="repository">
  <loadresource property="version">
    <propertyresource name="built"/>
    <filterchain><replacestring from="-SNAPSHOT" to=""/></filterchain>
  </loadresource>
  <property name="stem" location="target/repository/org/thalweg/thalweg/${version}/thalweg-${version}"/>
  <patternset id="fronts" excludes="org.thalweg.ui*/**,org.thalweg.host/**,org.thalweg.cli/**"/>

  <target name="repository">
    <copy file="thalweg.pom" tofile="${stem}.pom" overwrite="true">
      <filterset><filter token="VERSION" value="${version}"/></filterset>
    </copy>
    <jar destfile="${stem}.jar" duplicate="preserve">
      <zipgroupfileset dir="${root}/bundles" includes="*/target/*-${built}.jar"><patternset refid="fronts"/></zipgroupfileset>
      <manifest>
        <attribute name="Automatic-Module-Name" value="org.thalweg"/>
        <attribute name="Bundle-Version" value="${version}"/>
        <attribute name="Service-Component" value="OSGI-INF/*.xml"/>
      </manifest>
    </jar>
    <copy todir="target/sources">
      <fileset dir="${root}/bundles" includes="*/src/**"><patternset refid="fronts"/></fileset>
      <cutdirsmapper dirs="2"/>
    </copy>
    <jar destfile="${stem}-sources.jar" basedir="target/sources"/>
    <javadoc destdir="target/javadoc" classpath="${stem}.jar:${libraries}" doctitle="Thalweg ${version}" encoding="UTF-8"
        failonerror="true" additionalparam="-quiet -Xdoclint:reference,syntax,html">
      <fileset dir="target/sources/org/thalweg"
          includes="core/*.java,core/algorithm/*,core/analysis/*,core/data/*,core/operation/*,core/parameter/*,io/*.java,library/*.java"/>
    </javadoc>
    <jar destfile="${stem}-javadoc.jar" basedir="target/javadoc"/>
    <checksum algorithm="SHA-1" fileext=".sha1"><fileset dir="target/repository" excludes="**/*.sha1"/></checksum>
  </target>
</project>
