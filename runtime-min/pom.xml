<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pyjc</groupId>
    <artifactId>pyjc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>runtime-min</artifactId>
  <description>Objects, built-ins, imports and start-up: what every JAR needs.</description>

  <properties>
    <processor.option>-implicit:none</processor.option>
    <resource.generator>src/build/java/dev/pyjc/generate/PropertyTableGenerator.java</resource.generator>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pyjc</groupId>
      <artifactId>binding-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Only a javac of its own heeds the first option below. The second gives it Maven's JVM options. -->
          <fork>true</fork>
          <executable>${java.home}/bin/javac</executable>
          <compilerArgs combine.children="append">
            <!-- Signals have no other API than sun.misc.Signal, which the module jdk.unsupported exports for this use. -->
            <arg>-XDignore.symbol.file</arg>
            <arg>-J-XX:VMOptionsFile=${project.basedir}/../.mvn/jvm.config</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
