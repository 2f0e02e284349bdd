<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/dist/options</directory>
      <outputDirectory>options</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../levels/schemas</directory>
      <outputDirectory>schemas</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/dist/notices</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/licenses/libraries</directory>
      <outputDirectory>licenses</outputDirectory>
      <!-- Leaves out the empty folders of libraries that hold no text. -->
      <includes>
        <include>*/*</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/licenses/standard</directory>
      <outputDirectory>licenses</outputDirectory>
      <filtered>true</filtered>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <excludes>
        <!-- Each assembly adds the native code of its platform. -->
        <exclude>org.openjfx:*</exclude>
        <exclude>*:*:jar:natives-*:*</exclude>
        <!-- Only compilers read these. -->
        <exclude>org.jetbrains:annotations</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</component>
