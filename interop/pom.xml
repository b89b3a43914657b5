<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pyjc</groupId>
    <artifactId>pyjc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interop</artifactId>
  <description>Java from Python, and the public API for Python from Java.</description>

  <properties>
    <processor.option>-implicit:none</processor.option>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pyjc</groupId>
      <artifactId>runtime-min</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pyjc</groupId>
      <artifactId>stdlib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pyjc</groupId>
      <artifactId>binding-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
  </dependencies>
</project>
