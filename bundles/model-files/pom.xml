<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>model-files</artifactId>
  <description>Loads and saves models as CSV, TSV, JSON and GVariant text.</description>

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
      <artifactId>gvariant</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dee4j</groupId>
      <artifactId>filter-model</artifactId>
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
