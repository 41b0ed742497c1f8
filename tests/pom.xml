<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leaven</groupId>
    <artifactId>org.leaven.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.leaven.tests.parent</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- The first seed of the random tests, and how many designs the differential test takes. -->
    <leaven.seed>0</leaven.seed>
    <leaven.designs>300</leaven.designs>
    <leaven.sbml.every>25</leaven.sbml.every>
    <leaven.pictures>false</leaven.pictures>
  </properties>

  <modules>
    <module>org.leaven.tests</module>
    <module>org.leaven.ui.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.leaven.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- The type and null checks apply to the source alone. -->
          <compilerArgs combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>-ea -Xmx1g -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED</argLine>
            <forkedProcessTimeoutInSeconds>720</forkedProcessTimeoutInSeconds>
            <trimStackTrace>false</trimStackTrace>
            <systemProperties>
              <leaven.project>${leaven.root}</leaven.project>
              <leaven.seed>${leaven.seed}</leaven.seed>
              <leaven.designs>${leaven.designs}</leaven.designs>
              <leaven.sbml.every>${leaven.sbml.every}</leaven.sbml.every>
              <leaven.pictures>${leaven.pictures}</leaven.pictures>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
