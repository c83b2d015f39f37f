<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <!-- The folder is what ./arcbook and the archive's tests run. -->
  <formats>
    <format>dir</format>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>src/main/bin/arcbook</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/bin/arcbook.bat</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file><source>../LICENSE</source></file>
    <file><source>../NOTICE</source></file>
    <file><source>../THIRD-PARTY.md</source></file>
    <file>
      <source>src/main/assembly/README.md</source>
    </file>
    <file>
      <source>${project.build.directory}/colt.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../test-graphs/samples</directory>
      <outputDirectory>samples</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <!-- Never loaded by the command. ArchiveIT reads and writes each format without them. -->
      <excludes>
        <!-- All but the part that config/colt.xml keeps -->
        <exclude>colt:colt</exclude>
        <!-- Databases -->
        <exclude>org.gephi:db-drivers</exclude>
        <exclude>com.microsoft.sqlserver:*</exclude>
        <exclude>com.mysql:*</exclude>
        <exclude>com.google.protobuf:*</exclude>
        <exclude>org.postgresql:*</exclude>
        <exclude>org.checkerframework:*</exclude>
        <exclude>org.xerial:*</exclude>
        <!-- Excel files -->
        <exclude>org.apache.poi:*</exclude>
        <exclude>org.apache.xmlbeans:*</exclude>
        <exclude>org.apache.logging.log4j:*</exclude>
        <exclude>org.apache.commons:commons-collections4</exclude>
        <exclude>com.github.virtuald:*</exclude>
        <exclude>com.zaxxer:*</exclude>
        <!-- Preview's SVG target -->
        <exclude>org.gephi:batik-wrapper</exclude>
        <exclude>org.apache.xmlgraphics:*</exclude>
        <exclude>xml-apis:*</exclude>
        <!-- Windows -->
        <exclude>org.netbeans.api:org-openide-windows</exclude>
        <exclude>org.gephi:visualization-api</exclude>
        <!-- Charts, mathematics and other helpers -->
        <exclude>org.gephi:datalab-api</exclude>
        <exclude>org.gephi:io-generator-api</exclude>
        <exclude>org.jfree:*</exclude>
        <exclude>net.sf.trove4j:*</exclude>
        <exclude>org.apache.commons:commons-math3</exclude>
        <exclude>commons-codec:*</exclude>
        <exclude>concurrent:*</exclude>
        <exclude>org.apfloat:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
