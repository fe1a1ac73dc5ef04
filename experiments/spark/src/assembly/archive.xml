<?xml version="1.0" encoding="UTF-8"?>
<!-- Spark, to be unpacked where the main archive was. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>prehend-${project.version}</baseDirectory>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib/spark</outputDirectory>
      <outputFileNameMapping>${archive.jar}</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
