<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>prehend</groupId>
    <artifactId>prehend</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prehend-experiments</artifactId>
  <description>The command line, trials and statistics</description>

  <dependencies>
    <dependency>
      <groupId>prehend</groupId>
      <artifactId>prehend-worlds</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>prehend</groupId>
      <artifactId>prehend-hardware</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
    </dependency>
  </dependencies>
</project>
