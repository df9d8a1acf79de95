<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccn</groupId>
    <artifactId>ccn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ccn-input</artifactId>
  <description>Reads users' files: encodings, units, and errors that name the place</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <!-- Only instance files need the solver. Optional, so that radios and the observer do not inherit it. -->
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-solver</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
