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
  <!-- A bitmap format ends in .rle too. With both in one database, at one weight, the content decides. -->
  <mime-type type="image/rle">
    <glob pattern="*.rle"/>
  </mime-type>
  <mime-type type="text/x-life-pattern">
    <comment>Game of Life pattern</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.rle"/>
    <glob pattern="*.cells"/>
    <glob pattern="*.life"/>
    <glob pattern="*.apg"/>
    <glob pattern="*.apgcode"/>
    <glob pattern="*.pins"/>
    <glob pattern="*.lh"/>
    <!-- Other programs use .lif and .mc, so these two are known by their content alone. -->
    <magic>
      <match type="string" offset="0" value="#Life 1.0"/>
      <match type="string" offset="0" value="[M2]"/>
    </magic>
  </mime-type>
</mime-info>
