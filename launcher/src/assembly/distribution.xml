<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <!-- Every mode is given, so that the builder's umask leaves no trace. -->
  <fileSets>
    <fileSet>
      <directory>${platform}</directory>
      <outputDirectory/>
      <includes>
        <include>bin/**</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${platform}</directory>
      <outputDirectory/>
      <includes>
        <include>*.md</include>
        <include>bundles/**</include>
        <include>lib/**</include>
        <include>licenses/**</include>
        <include>systemd/**</include>
      </includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
