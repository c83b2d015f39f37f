<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbook</groupId>
    <artifactId>arcbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>application</artifactId>
  <packaging>nbm-application</packaging>
  <name>Arcbook application</name>
  <description>Gephi's published modules with the plugin in them.</description>

  <!-- Modules are named one by one, so that the platform's updater and usage reporter stay out. -->
  <dependencies>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>branding</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>host</artifactId>
      <version>${project.version}</version>
      <!-- The NBM leaves it out, so it would become a module of its own. -->
      <exclusions>
        <exclusion>
          <groupId>org.apfloat</groupId>
          <artifactId>apfloat</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.arcbook</groupId>
      <artifactId>no-overview</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>desktop-window</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>desktop-datalab</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>datalab-plugin</artifactId>
      <version>${gephi.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.gephi</groupId>
          <artifactId>visualization</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- These have no window here. They read and write their parts of a project that was made in Gephi. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>appearance-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>filters-impl</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>filters-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>layout-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>statistics-plugin</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-core-multitabs</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-ui</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-windows</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-masterfs</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-masterfs-nio2</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-progress-ui</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-editor-mimelookup-impl</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <brandingToken>arcbook</brandingToken>
          <etcConfFile>${project.basedir}/src/main/etc/arcbook.conf</etcConfFile>
        </configuration>
        <executions>
          <!-- The product is the folder; nothing uses a zip of it. -->
          <execution>
            <id>default-standalone-zip</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <!-- Java 24 and newer refuse to start with this option, and the launcher puts it after all of ours. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>no-security-manager</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replace file="${project.build.directory}/arcbook/platform/lib/nbexec"
                    token=" -Djava.security.manager=allow" value=""/>
                <!-- A file that is too large would leave a copy of the whole heap among the settings. -->
                <replace file="${project.build.directory}/arcbook/platform/lib/nbexec"
                    token=" -XX:+HeapDumpOnOutOfMemoryError" value=""/>
                <chmod file="${project.build.directory}/arcbook/platform/lib/nbexec" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Replaces the Colt jar that Gephi's module brings. -->
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/arcbook/gephi/modules/ext/org.gephi.graph-api/colt</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <arcbook.application>${project.build.directory}/arcbook</arcbook.application>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
