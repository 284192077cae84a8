<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.otolith</groupId>
    <artifactId>otolith</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>otolith-knime</artifactId>
  <description>The OSGi bundle that puts the nodes into KNIME.</description>

  <dependencies>
    <dependency>
      <groupId>org.otolith</groupId>
      <artifactId>otolith-nodes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.otolith</groupId>
      <artifactId>otolith-knime-signatures</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The libraries go inside the bundle, so KNIME's own versions of them do not matter. -->
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <silent>true</silent>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.outputDirectory}/lib</outputDirectory>
              <prefix>lib</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
              <outputProperty>embedded.jars</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest><addDefaultEntries>false</addDefaultEntries></manifest>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.otolith.knime;singleton:=true</Bundle-SymbolicName>
              <Bundle-Name>Otolith</Bundle-Name>
              <Bundle-Vendor>Otolith</Bundle-Vendor>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-License>GPL-3.0-only</Bundle-License>
              <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
              <Bundle-ClassPath>.,${embedded.jars}</Bundle-ClassPath>
              <Require-Bundle>org.knime.core;bundle-version="[5.8.0,6.0.0)"</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
