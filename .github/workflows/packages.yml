# Tests, packs and tries the programs on each system. A tag such as v1.0.0 publishes the packages.
name: Packages

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  debian:
    name: Debian ${{ matrix.version }}
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        version: [12, 13]
    container:
      image: debian:${{ matrix.version }}
      options: --privileged --init # The tests and the trials make namespaces.
    env:
      CCACHE_DIR: /var/cache/ccache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /var/cache/ccache
          key: debian-${{ matrix.version }}-${{ github.sha }}
          restore-keys: debian-${{ matrix.version }}-

      # With CI=true the tests insist on the captures, which are not part of the project.
      - run: env -u CI packaging/dev test
      - if: matrix.version == 12
        run: |
          env -u CI packaging/dev package
          packaging/dev check-packages
      - if: matrix.version == 12
        uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/packages/rackside*
          if-no-files-found: error

  desktop:
    name: ${{ matrix.preset }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { preset: windows, runner: windows-2022 }
          - { preset: macos, runner: macos-15 }
    env:
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/vcpkg-cache,readwrite
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          ref: "2025.06.13"
          path: vcpkg
      - uses: actions/cache@v4
        with:
          path: vcpkg-cache
          key: ${{ matrix.preset }}-${{ hashFiles('packaging/vcpkg.json', 'packaging/ports/**', '.github/workflows/packages.yml') }}
          restore-keys: ${{ matrix.preset }}-
      # It sets QT_ROOT_DIR, and puts Qt's programs and DLLs on the PATH.
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.3
          modules: qtimageformats qtserialport qtwebsockets
          source: true # For the notices.
          src-archives: qtbase qtimageformats qtserialport qtsvg qtwebsockets
          cache: true

      - if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - name: Install the tools for Windows
        if: matrix.preset == 'windows'
        run: choco install --no-progress nsis ffmpeg-full
      # Without PKG_CONFIG, vcpkg downloads one version of it, which MSYS2 keeps only for a while.
      - name: Install pkgconf for Windows
        if: matrix.preset == 'windows'
        shell: pwsh
        run: |
          C:/msys64/usr/bin/pacman -Sy --noconfirm --needed mingw-w64-x86_64-pkgconf
          Add-Content $env:GITHUB_ENV PKG_CONFIG=C:/msys64/mingw64/bin/pkgconf.exe
      - name: Install the tools for macOS
        if: matrix.preset == 'macos'
        # Qt 6.8.3 is reported not to link under Xcode 26. The simulated extenders need addresses.
        run: |
          sudo xcode-select --switch /Applications/Xcode_16.4.app
          brew install ffmpeg-full imagemagick libheif librsvg ninja poppler
          echo "$(brew --prefix ffmpeg-full)/bin" >>"$GITHUB_PATH"
          for address in 127.168.{0..31}.{55..57}; do
            sudo ifconfig lo0 alias "$address"
          done

      - name: Build
        env:
          VCPKG_ROOT: ${{ github.workspace }}/vcpkg # Visual Studio points it at its own copy.
        run: |
          cmake --preset ${{ matrix.preset }}
          cmake --build --preset ${{ matrix.preset }}
      - run: env -u CI ctest --preset ${{ matrix.preset }}

      - name: Install on Windows
        if: matrix.preset == 'windows'
        shell: pwsh
        run: Start-Process -Wait -ArgumentList /S (Get-Item build/windows/packages/rackside-*.exe)
      - name: Install on macOS
        if: matrix.preset == 'macos'
        run: |
          hdiutil attach -nobrowse -mountpoint /Volumes/Rackside build/macos/packages/rackside-*.dmg
          ditto /Volumes/Rackside/Rackside.app /Applications/Rackside.app
          hdiutil detach /Volumes/Rackside
          codesign --verify --deep --strict /Applications/Rackside.app
      # Without the Qt of the build, which would stand in for what the package lacks.
      - name: Drive the installed demo
        run: |
          mv "$QT_ROOT_DIR" "$QT_ROOT_DIR.away"
          trap 'mv "$QT_ROOT_DIR.away" "$QT_ROOT_DIR"' EXIT
          PATH="/c/Program Files/Rackside/bin:/Applications/Rackside.app/Contents/MacOS:$PATH" \
            packaging/scripts/drive-demo.sh packaging/linux/rackside-256.png

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: build/${{ matrix.preset }}/packages/rackside-*
          if-no-files-found: error

  # It neither waits for Windows and macOS nor fails with them.
  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: debian
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: linux
      - name: Publish the Linux packages with their checksums
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          test -f "rackside_${GITHUB_REF_NAME#v}_amd64.deb" # The tag names the programs' version.
          sha256sum rackside* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes rackside* SHA256SUMS

  # A system that failed has left no artifact, and so adds nothing.
  release-desktop:
    if: ${{ !cancelled() && needs.release.result == 'success' }}
    needs: [release, desktop]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Add the other packages and their checksums
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          shopt -s nullglob
          sha256sum rackside* >SHA256SUMS
          gh release upload "$GITHUB_REF_NAME" --clobber rackside-*-{windows,macos}-* SHA256SUMS
