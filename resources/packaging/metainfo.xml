<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.stilllife.app</id>
  <name>Still Life</name>
  <summary>Find the densest still lifes of Conway's Game of Life</summary>
  <description>
    <p>
      A still life is a pattern in Conway's Game of Life that never changes. Still Life finds
      the densest one on a board or in an outline, and proves it optimal where it can.
    </p>
    <p>
      It also stabilises a drawing, turns a photo into a still life, exports pictures
      for the screen and for paper, and exchanges patterns with Golly.
    </p>
  </description>
  <launchable type="desktop-id">org.stilllife.app.desktop</launchable>
  <provides>
    <binary>stilllife</binary>
    <mediatype>application/x-stilllife-workspace</mediatype>
    <mediatype>text/x-life-pattern</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@VERSION@" date="@DATE@"/>
  </releases>
</component>
