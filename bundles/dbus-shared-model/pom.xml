<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>dbus-shared-model</artifactId>
  <description>Shares models over a D-Bus bus or a private socket, also with libdee.</description>

  <dependencies>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>replication</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>unix-sockets</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.hypfvieh</groupId>
      <artifactId>dbus-java-core</artifactId>
    </dependency>
    <!-- junixsocket's classes mention these, and javac warns without them. -->
    <dependency>
      <groupId>com.kohlschutter</groupId>
      <artifactId>compiler-annotations</artifactId>
      <version>1.7.4</version>
      <scope>provided</scope>
    </dependency>
    <!-- Keeps SLF4J quiet in the bundle. On a class path the provider is the program's choice. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>sequence-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>filter-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>index-tree</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>text-analyzer</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
