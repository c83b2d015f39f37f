<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbook</groupId>
    <artifactId>arcbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>solver-core</artifactId>
  <name>Arcbook solver</name>
  <description>The model, the checker and the algorithms for linear layouts.</description>

  <dependencies>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>verifier</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>test-graphs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
