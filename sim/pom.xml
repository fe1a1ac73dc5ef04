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

  <artifactId>prehend-sim</artifactId>
  <description>A Robot made of ode4j bodies and virtual sensors</description>

  <dependencies>
    <dependency>
      <groupId>prehend</groupId>
      <artifactId>prehend-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ode4j</groupId>
      <artifactId>core</artifactId>
    </dependency>
  </dependencies>
</project>
