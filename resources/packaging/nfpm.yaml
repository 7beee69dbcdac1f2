# The .deb and the .rpm, for nfpm. The Makefile sets the variables, and fills dist/root.
name: stilllife
version: ${VERSION}
arch: ${GOARCH}
section: science
# Left empty, this would get a made-up address.
maintainer: Still Life
description: |
  Find the densest still lifes of Conway's Game of Life
  A desktop app and a command line that find the densest pattern that never
  changes, prove it optimal where they can, and export it as a picture.
umask: 0o022
contents:
  - src: dist/root/usr
    dst: /usr
    type: tree
# The window opens most of these libraries while it runs, so the linker does not list them.
overrides:
  deb:
    depends:
      - libc6 (>= ${GLIBC})
      - libgl1
      - libx11-6
      - libx11-xcb1
      - libxcursor1
      - libxext6
      - libxi6
      - libxinerama1
      - libxrandr2
      - libxrender1
      - libxxf86vm1
  rpm:
    depends:
      - libc.so.6(GLIBC_${GLIBC})(64bit)
      - libGL.so.1()(64bit)
      - libX11.so.6()(64bit)
      - libX11-xcb.so.1()(64bit)
      - libXcursor.so.1()(64bit)
      - libXext.so.6()(64bit)
      - libXi.so.6()(64bit)
      - libXinerama.so.1()(64bit)
      - libXrandr.so.2()(64bit)
      - libXrender.so.1()(64bit)
      - libXxf86vm.so.1()(64bit)
