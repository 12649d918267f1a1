# Builds the installers of all three systems. vcpkg's first run compiles Qt, which takes hours.
name: Packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: packaging/dev package
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/packages/rackside*
          if-no-files-found: error

  vcpkg:
    name: ${{ matrix.preset }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { preset: windows, runner: windows-2022 }
          - { preset: macos, runner: macos-15 }
    env:
      VCPKG_ROOT: ${{ github.workspace }}/vcpkg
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
          key: ${{ matrix.preset }}-${{ hashFiles('packaging/vcpkg.json', '.github/workflows/packages.yml') }}
          restore-keys: ${{ matrix.preset }}-

      - name: Build the installer
        if: matrix.preset == 'windows'
        shell: cmd
        # Visual Studio's script points VCPKG_ROOT at its own copy.
        run: |
          choco install nsis --no-progress || exit /b 1
          call "%ProgramFiles%\Microsoft Visual Studio\2022\Enterprise\VC\Auxiliary\Build\vcvars64.bat"
          set "VCPKG_ROOT=%GITHUB_WORKSPACE%\vcpkg"
          cmake --preset windows && cmake --build --preset windows

      - name: Build the disk image
        if: matrix.preset == 'macos'
        run: |
          brew install autoconf autoconf-archive automake libtool ninja
          cmake --preset macos
          cmake --build --preset macos

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: build/${{ matrix.preset }}/packages/rackside-*
          if-no-files-found: error
