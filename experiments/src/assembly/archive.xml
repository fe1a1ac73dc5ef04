<?xml version="1.0" encoding="UTF-8"?>
<!-- An installation: everything but Spark. docs/install.md describes it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>../prehend</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../config/launcher/prehend.bat</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>../config/launcher/jvm.options</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/completion.bash</source>
      <outputDirectory>share/bash-completion/completions</outputDirectory>
      <destName>prehend</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>robots/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>examples/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <scope>runtime</scope>
      <outputDirectory>lib/main</outputDirectory>
      <outputFileNameMapping>${archive.jar}</outputFileNameMapping>
    </dependencySet>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib/viewer</outputDirectory>
      <outputFileNameMapping>${archive.jar}</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
