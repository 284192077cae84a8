<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.otolith</groupId>
    <artifactId>otolith</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>otolith-feature</artifactId>
  <description>The Eclipse feature: the unit that KNIME installs and updates.</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>${otolith.root}</directory>
        <includes><include>LICENSE</include></includes>
      </resource>
    </resources>
  </build>
</project>
