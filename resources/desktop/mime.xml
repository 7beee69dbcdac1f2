<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stilllife-workspace">
    <comment>Still Life workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.stilllife.app"/>
    <glob pattern="*.stilllife"/>
    <magic priority="80">
      <match type="string" offset="0" value='{"format":"stilllife-workspace"'/>
    </magic>
  </mime-type>
  <mime-type type="text/x-life-pattern">
    <comment>Game of Life pattern</comment>
    <sub-class-of type="text/plain"/>
    <!-- The weight puts these before the bitmap format that also ends in .rle. -->
    <glob pattern="*.rle" weight="60"/>
    <glob pattern="*.cells"/>
    <glob pattern="*.lif"/>
    <glob pattern="*.life"/>
    <glob pattern="*.mc"/>
    <glob pattern="*.apg"/>
    <glob pattern="*.apgcode"/>
    <glob pattern="*.pins"/>
    <magic>
      <match type="string" offset="0" value="#Life 1.0"/>
      <match type="string" offset="0" value="[M2]"/>
    </magic>
  </mime-type>
</mime-info>
