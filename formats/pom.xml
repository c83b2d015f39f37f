<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbook</groupId>
    <artifactId>arcbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>formats</artifactId>
  <name>Arcbook formats</name>
  <description>Graph files, problem files and results.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>solver-core</artifactId>
    </dependency>
    <!-- Inside Gephi, its own copy is used. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.10</version>
    </dependency>
  </dependencies>
</project>
