<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>options</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ts2java</groupId>
      <artifactId>ts2java-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <version>3.1.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.ts2java</groupId>
        <artifactId>ts2java-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>orders</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <verify>true</verify>
              <layout>folders</layout>
              <mappings>
                <mapping>Money=com.acme.Money</mapping>
              </mappings>
            </configuration>
          </execution>
          <execution>
            <id>audit</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputs>
                <input>audit/entry.ts</input>
              </inputs>
              <configFile>audit/options.json</configFile>
              <packageName>com.acme.audit</packageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
