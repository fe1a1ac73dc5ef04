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

  <artifactId>prehend-perception</artifactId>
  <description>Turns sensor data into objects and features</description>

  <dependencies>
    <dependency>
      <groupId>prehend</groupId>
      <artifactId>prehend-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.boofcv</groupId>
      <artifactId>boofcv-feature</artifactId>
    </dependency>
  </dependencies>
</project>
