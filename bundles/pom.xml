<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>dee4j-bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- These tests end before the best compiler pays off. Those in itests/ do run with it. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <modules>
    <module>model-api</module>
    <module>collections</module>
    <module>gvariant</module>
    <module>model-runtime</module>
    <module>columns</module>
    <module>sequence-model</module>
    <module>durable-model</module>
    <module>filter-model</module>
    <module>replication</module>
    <module>index-hash</module>
    <module>index-tree</module>
    <module>text-analyzer</module>
    <module>language-analyzers</module>
    <module>model-files</module>
    <module>options</module>
    <module>unix-sockets</module>
    <module>dbus-shared-model</module>
    <module>nats-shared-model</module>
    <module>configuration</module>
    <module>swing</module>
    <module>shell</module>
    <module>console</module>
    <module>drop-ins</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
