<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pushrod</groupId>
    <artifactId>pushrod-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>pushrod-cli</artifactId>
  <description>The command line</description>

  <dependencies>
    <dependency>
      <groupId>org.pushrod</groupId>
      <artifactId>pushrod-studies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pushrod</groupId>
      <artifactId>pushrod-viewer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
