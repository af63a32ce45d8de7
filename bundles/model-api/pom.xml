<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>model-api</artifactId>
  <description>All that users program against: values, models, views, indexes, analysis and the SPIs.</description>

  <dependencies>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>test-kit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
