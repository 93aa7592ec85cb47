<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumer-parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>jlink-image</artifactId>
  <description>All four modules, linked into a run-time image with only the JDK modules that they require.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-engine</artifactId>
      <version>${fpco.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-io-json</artifactId>
      <version>${fpco.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-io-text</artifactId>
      <version>${fpco.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>link</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/jlink</executable>
              <arguments>
                <argument>--module-path</argument>
                <modulepath/>
                <argument>--add-modules=com.example.planner</argument>
                <argument>--output=${project.build.directory}/image</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>run</id>
            <configuration>
              <executable>${project.build.directory}/image/bin/java</executable>
              <arguments>
                <argument>--module=com.example.planner/com.example.planner.Planner</argument>
                <argument>routing.csv</argument>
                <argument>${project.build.directory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
