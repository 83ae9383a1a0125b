<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Ship Rules</name>
  <description>Checks hull structure against ClassNK rules. A design aid, not affiliated with ClassNK.</description>
  <version>0.1.0</version>
  <date>2026-12-21</date>
  <maintainer email="">Ship Rules maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/Rules_Workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">shapely</depend>
  <depend type="python">trimesh</depend>
  <depend type="python">matplotlib</depend>
  <depend type="python">openpyxl</depend>
  <content>
    <workbench>
      <classname>ShipRulesWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/Rules_Workbench.svg</icon>
      <tag>ship</tag>
      <tag>structure</tag>
      <tag>OCX</tag>
    </workbench>
  </content>
</package>
