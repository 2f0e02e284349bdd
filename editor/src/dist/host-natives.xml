<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>org.openjfx:*</include>
        <include>*:*:jar:natives-*:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</component>
