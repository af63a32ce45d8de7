<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>durable-model</artifactId>
  <description>The durable back end: rows in memory, and a log of their edits in an MVStore.</description>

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
      <artifactId>columns</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>gvariant</artifactId>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2-mvstore</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>model-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>sequence-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>test-kit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
