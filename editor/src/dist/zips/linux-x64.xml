<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x64</id>
  <componentDescriptors>
    <componentDescriptor>src/dist/contents.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/javafx</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>*-${javafx.version}-linux.jar</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>*:*:jar:natives-linux:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
