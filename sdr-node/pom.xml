<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccn</groupId>
    <artifactId>ccn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ccn-sdr-node</artifactId>
  <description>The agent beside a real SDR: senses, reports, retunes</description>

  <dependencies>
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-input</artifactId>
    </dependency>
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>ccn</groupId>
      <artifactId>ccn-client</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>
</project>
