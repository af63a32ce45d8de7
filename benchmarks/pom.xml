<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Times dee4j beside libdee. Start it with benchmarks/run.</description>

  <dependencies>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-files</artifactId>
    </dependency>

    <!-- Out of the compiler's sight, so that a workload can use only the API. -->
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-runtime</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>sequence-model</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>filter-model</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>index-hash</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>index-tree</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>text-analyzer</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>dbus-shared-model</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/class-path</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
