<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pyjc</groupId>
    <artifactId>pyjc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>parser</artifactId>
  <description>Python source to tokens, syntax trees and scopes.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-cpython</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>cpython</artifactId>
                  <version>${cpython.version}</version>
                  <classifier>linux-x86_64</classifier>
                </artifactItem>
              </artifactItems>
              <includes>**/lib/python3.14/**</includes>
              <excludes>**/lib-dynload/**,**/__pycache__/**</excludes>
              <outputDirectory>${cpython.unpacked}</outputDirectory>
              <markersDirectory>${cpython.unpacked}</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
