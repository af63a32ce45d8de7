<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>replication</artifactId>
  <description>What sharing needs on any transport: ordering, rebasing, flushes and status. Not API.</description>

  <dependencies>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>collections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>sequence-model</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
