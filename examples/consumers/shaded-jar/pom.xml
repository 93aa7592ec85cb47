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

  <artifactId>shaded-jar</artifactId>
  <description>All four modules in one jar, moved to the application's own packages.</description>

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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>planner</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <!-- Merges and relocates the service files, through which Solver.create() finds the engine. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>com.example.planner.Planner</mainClass>
                </transformer>
              </transformers>
              <relocations>
                <!-- Without the dot, the format name "fpco-problem" would be rewritten too. -->
                <relocation>
                  <pattern>fpco.</pattern>
                  <shadedPattern>com.example.shaded.fpco.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <arguments>
            <argument>-jar</argument>
            <argument>${project.build.directory}/planner.jar</argument>
            <argument>problem.json</argument>
            <argument>${project.build.directory}/plan.html</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
