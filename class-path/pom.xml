<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>dee4j</artifactId>
  <description>The one dependency of a program that does not use OSGi.</description>

  <!-- The jar has no classes. It is there so that users need not write <type>pom</type>. -->
  <dependencies>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-files</artifactId>
    </dependency>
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
      <artifactId>durable-model</artifactId>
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
  </dependencies>
</project>
