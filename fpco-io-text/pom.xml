<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.fpco-scheduler</groupId>
    <artifactId>fpco-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>fpco-io-text</artifactId>
  <name>FPCO text formats</name>
  <description>Reads job shop files and CSV routing tables; writes dispatch lists, Gantt charts and HTML reports.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
