<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="dee4j-${project.version}">

  <feature name="dee4j-core" version="${project.version}"
      description="Models in memory, views, indexes and the built-in analyzers">
    <feature>scr</feature>
    <bundle>mvn:org.dee4j/model-api/${project.version}</bundle>
    <bundle>mvn:org.dee4j/collections/${project.version}</bundle>
    <bundle>mvn:org.dee4j/columns/${project.version}</bundle>
    <bundle>mvn:org.dee4j/sequence-model/${project.version}</bundle>
    <bundle>mvn:org.dee4j/index-hash/${project.version}</bundle>
    <bundle>mvn:org.dee4j/index-tree/${project.version}</bundle>
    <bundle>mvn:org.dee4j/text-analyzer/${project.version}</bundle>
    <!-- Karaf's default level is 80. The runtime starts after its plug-ins and stops before them,
         so that shares and durable models can finish their last edits. -->
    <bundle start-level="81">mvn:org.dee4j/model-runtime/${project.version}</bundle>
    <bundle>mvn:org.dee4j/filter-model/${project.version}</bundle>
  </feature>

  <feature name="dee4j-durable" version="${project.version}"
      description="The durable back end">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle dependency="true">mvn:com.h2database/h2-mvstore/2.3.232</bundle>
    <bundle>mvn:org.dee4j/gvariant/${project.version}</bundle>
    <bundle>mvn:org.dee4j/durable-model/${project.version}</bundle>
  </feature>

  <feature name="dee4j-files" version="${project.version}"
      description="CSV, TSV, JSON, GVariant text and libdee's resource files">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.1.0</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.19.2</bundle>
    <bundle>mvn:org.dee4j/gvariant/${project.version}</bundle>
    <bundle>mvn:org.dee4j/model-files/${project.version}</bundle>
  </feature>

  <feature name="dee4j-languages" version="${project.version}"
      description="Analyzers that stem, segment and transliterate">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle>mvn:org.dee4j/language-analyzers/${project.version}</bundle>
  </feature>

  <feature name="dee4j-dbus" version="${project.version}"
      description="Sharing over D-Bus or a private socket">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle>mvn:org.dee4j/replication/${project.version}</bundle>
    <bundle>mvn:org.dee4j/unix-sockets/${project.version}</bundle>
    <bundle>mvn:org.dee4j/dbus-shared-model/${project.version}</bundle>
  </feature>

  <feature name="dee4j-nats" version="${project.version}"
      description="Sharing between machines, over NATS">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle>mvn:org.dee4j/gvariant/${project.version}</bundle>
    <bundle>mvn:org.dee4j/replication/${project.version}</bundle>
    <bundle>mvn:org.dee4j/nats-shared-model/${project.version}</bundle>
  </feature>

  <feature name="dee4j-shell" version="${project.version}"
      description="The dee: commands">
    <feature>shell</feature>
    <feature version="${project.version}">dee4j-files</feature>
    <bundle>mvn:org.dee4j/options/${project.version}</bundle>
    <bundle>mvn:org.dee4j/shell/${project.version}</bundle>
  </feature>

  <feature name="dee4j-configuration" version="${project.version}"
      description="Models, views, indexes and shares that .cfg files declare">
    <feature version="${project.version}">dee4j-files</feature>
    <bundle>mvn:org.dee4j/options/${project.version}</bundle>
    <!-- After the runtime has opened the durable models. -->
    <bundle start-level="82">mvn:org.dee4j/configuration/${project.version}</bundle>
  </feature>

  <feature name="dee4j-swing" version="${project.version}"
      description="A Swing TableModel over any model">
    <feature version="${project.version}">dee4j-core</feature>
    <bundle>mvn:org.dee4j/swing/${project.version}</bundle>
  </feature>

  <feature name="dee4j" version="${project.version}" description="All of dee4j">
    <feature version="${project.version}">dee4j-durable</feature>
    <feature version="${project.version}">dee4j-languages</feature>
    <feature version="${project.version}">dee4j-dbus</feature>
    <feature version="${project.version}">dee4j-nats</feature>
    <feature version="${project.version}">dee4j-shell</feature>
    <feature version="${project.version}">dee4j-configuration</feature>
    <feature version="${project.version}">dee4j-swing</feature>
  </feature>
</features>
