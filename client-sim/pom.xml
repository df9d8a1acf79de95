<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccn</groupId>
    <artifactId>ccn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ccn-client-sim</artifactId>
  <description>Simulated radios, primaries and an independent observer</description>

  <dependencies>
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-input</artifactId>
    </dependency>
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-client</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
