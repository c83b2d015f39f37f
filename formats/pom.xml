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
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
    </dependency>
    <!--
      The parent's exclusions do not reach a user's project, so they are made here: stax-utils is not on Maven Central,
      and no importer that is used needs the rest.
    -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-plugin</artifactId>
      <version>${gephi.version}</version>
      <exclusions>
        <exclusion>
          <groupId>net.java.dev</groupId>
          <artifactId>stax-utils</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.gephi</groupId>
          <artifactId>db-drivers</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.poi</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.pdfbox</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-math3</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jfree</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>net.sf.trove4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
