<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbook</groupId>
    <artifactId>arcbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <name>Arcbook command line</name>
  <description>Linear layouts from a shell, without a window.</description>

  <!-- Only the Toolkit modules that the command uses. src/main/assembly/archive.xml leaves out their unused libraries. -->
  <dependencies>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>verifier</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>layout-plugin</artifactId>
      <exclusions>
        <exclusion>
          <groupId>org.netbeans.api</groupId>
          <artifactId>org-netbeans-modules-options-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-exporter-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <!-- Gephi saves a project through this file system. -->
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-masterfs</artifactId>
      <version>${netbeans.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>net.java.dev.stax-utils</groupId>
      <artifactId>stax-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>arcbook-${project.version}</finalName>
              <recompressZippedFiles>false</recompressZippedFiles>
              <descriptors>
                <descriptor>src/main/assembly/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <arcbook.archive>${project.build.directory}/arcbook-${project.version}.zip</arcbook.archive>
            <arcbook.version>${project.version}</arcbook.version>
            <arcbook.maven>${maven.home}</arcbook.maven>
            <arcbook.repository>${settings.localRepository}</arcbook.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
