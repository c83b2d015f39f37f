<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbook</groupId>
    <artifactId>arcbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>drawing</artifactId>
  <name>Arcbook drawing</name>
  <description>The geometry and style of a layout, and its picture files.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>solver-core</artifactId>
    </dependency>
    <!-- Inside Gephi, its own copy is used. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>2.0.27</version>
    </dependency>
  </dependencies>
</project>
