<?xml version="1.0" encoding="UTF-8"?>
<!--
  JSBML's classes as a bundle. The target platform cannot wrap its jar: that collects every dependency in its POM, and
  one is not on Maven Central. JSBML logs through SLF4J, which discards it. Its validators and its ontology are not used,
  so their libraries are not shipped.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leaven</groupId>
    <artifactId>org.leaven.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.sbml.jsbml</artifactId>
  <version>1.6.1</version>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sbml.jsbml</groupId>
                  <artifactId>jsbml-core</artifactId>
                  <version>${project.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>org/**,META-INF/services/**</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
