<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pushrod</groupId>
    <artifactId>pushrod-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>pushrod-viewer</artifactId>
  <description>The 3D workbench</description>

  <dependencies>
    <dependency>
      <groupId>org.pushrod</groupId>
      <artifactId>pushrod-scene</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
