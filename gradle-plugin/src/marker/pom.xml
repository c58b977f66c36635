<?xml version="1.0" encoding="UTF-8"?>
<!-- Gradle finds a plugin's jar through this artifact, whose name it makes from the plugin's id. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.ts2java</groupId>
  <artifactId>dev.ts2java.gradle.plugin</artifactId>
  <version>${project.version}</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>dev.ts2java</groupId>
      <artifactId>ts2java-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
