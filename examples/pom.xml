<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.fpco-scheduler</groupId>
    <artifactId>fpco-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>fpco-examples</artifactId>
  <name>FPCO examples</name>
  <description>Sample code, the command line and the benchmarks. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-io-json</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.fpco-scheduler</groupId>
      <artifactId>fpco-io-text</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- Not a library: it takes no part in an installation or a release. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <gpg.skip>true</gpg.skip>
    <japicmp.skip>true</japicmp.skip>
    <skipPublishing>true</skipPublishing>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Lays out what examples/run starts. Only the measuring commands get OR-Tools and JMH, which are large. -->
    <profile>
      <id>run</id>
      <activation>
        <property>
          <name>run.directory</name>
        </property>
      </activation>
      <properties>
        <measuring.groups>com.google.ortools,com.google.protobuf,net.java.dev.jna,org.openjdk.jmh,net.sf.jopt-simple</measuring.groups>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${run.directory}/lib</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>libraries</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <excludeGroupIds>${measuring.groups}</excludeGroupIds>
                  <outputDirectory>${run.directory}/lib</outputDirectory>
                </configuration>
              </execution>
              <execution>
                <id>measuring-libraries</id>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <includeGroupIds>${measuring.groups}</includeGroupIds>
                  <outputFile>${run.directory}/measuring.classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
