<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dee4j</groupId>
    <artifactId>dee4j-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>nats-shared-model</artifactId>
  <description>Shares models between machines, on NATS JetStream.</description>

  <properties>
    <!-- The tests mostly wait, each for servers of its own. -->
    <forkCount>2</forkCount>
  </properties>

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
      <artifactId>gvariant</artifactId>
    </dependency>
    <dependency>
      <groupId>io.nats</groupId>
      <artifactId>jnats</artifactId>
      <version>2.21.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.bouncycastle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Lets the tests issue credentials with jnats. -->
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-lts8on</artifactId>
      <version>2.73.7</version>
      <scope>test</scope>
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
      <artifactId>test-kit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>shared-test-rig</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <!-- The tests bridge to a real bus, with the rig of the D-Bus tests. -->
      <dependencies>
        <dependency>
          <groupId>org.dee4j</groupId>
          <artifactId>dbus-shared-model</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.dee4j</groupId>
          <artifactId>dbus-shared-model</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-nop</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
