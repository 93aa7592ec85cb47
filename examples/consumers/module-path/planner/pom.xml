<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumer-parent</artifactId>
    <version>1</version>
    <relativePath>../../parent</relativePath>
  </parent>

  <artifactId>planner</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-api</artifactId>
      <version>${fpco.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-io-json</artifactId>
      <version>${fpco.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-engine</artifactId>
      <version>${fpco.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>operator</artifactId>
      <version>1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <arguments>
            <argument>--module-path</argument>
            <modulepath/>
            <argument>--module</argument>
            <argument>com.example.planner/com.example.planner.Planner</argument>
            <argument>problem.json</argument>
            <argument>UnitByUnit</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
