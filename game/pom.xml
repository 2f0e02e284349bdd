<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>waggle</groupId>
    <artifactId>waggle</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>waggle-game</artifactId>
  <description>The FXGL game, with its art and sound</description>

  <properties>
    <campaign.pack>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -classpath %classpath waggle.tooling.cli.Main pack --quiet --out "${project.build.outputDirectory}/waggle/game/campaign"</campaign.pack>
  </properties>

  <dependencies>
    <dependency>
      <groupId>waggle</groupId>
      <artifactId>waggle-tooling</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.almasb</groupId>
      <artifactId>fxgl</artifactId>
      <version>17.3</version>
      <!-- Its support for phones, FXML, media and its own file formats, none of which the game loads. -->
      <exclusions>
        <exclusion>
          <groupId>com.gluonhq.attach</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>javafx-fxml</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>javafx-media</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-stdlib-common</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
    </dependency>
    <!-- Lets a screenshot be drawn with no display. -->
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <version>17.0.10</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The campaign is packed by our own packer, and the game opens it like any other pack. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>pack-meadow</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${campaign.pack} "${project.basedir}/../levels/packs/meadow" --cache "${project.build.directory}/campaign-cache/meadow"</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>pack-autumn</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${campaign.pack} "${project.basedir}/../levels/packs/autumn" --cache "${project.build.directory}/campaign-cache/autumn"</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>pack-twilight</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${campaign.pack} "${project.basedir}/../levels/packs/twilight" --cache "${project.build.directory}/campaign-cache/twilight"</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
