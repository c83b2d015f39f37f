<?xml version="1.0" encoding="UTF-8"?>
<!-- Gephi's graph store needs only Colt's bit vectors. The whole jar also holds code that may not be used by everyone. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>colt</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>colt:colt</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>cern/colt/PersistentObject.class</include>
          <include>cern/colt/bitvector/*</include>
          <include>cern/colt/function/*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
