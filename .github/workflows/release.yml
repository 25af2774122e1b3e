# Builds every download. For a version's tag, it puts them into a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    name: ${{ matrix.download }}
    runs-on: ubuntu-24.04
    # The downloads are made and tried in roots of their own, which needs mounts.
    container:
      image: debian:12
      options: --privileged
    strategy:
      fail-fast: false
      matrix:
        download: [package, portable, windows]
    steps:
      - uses: actions/checkout@v4
      - run: ./dev ${{ matrix.download }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.download }}
          path: |
            build/scatterflow_*.deb
            build/scatterflow-*.tar.xz
            build/scatterflow-*.zip
            build/scatterflow-*-setup.exe
          if-no-files-found: error

  macos:
    needs: linux
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v4
      # Homebrew has no STIXGeneral, so the fonts are those of the portable archive.
      - uses: actions/download-artifact@v4
        with:
          name: portable
      - run: |
          mkdir portable
          tar -xf scatterflow-*.tar.xz -C portable --strip-components 1
          SCATTERFLOW_FONTS=$PWD/portable/share/scatterflow/fonts ./dev package
      - run: build/image/Scatterflow.app/Contents/MacOS/scatterflow-cli export resources/examples/03-cascade.sflow --view report -o report.pdf
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/scatterflow-*.dmg
          if-no-files-found: error

  draft:
    # A failure on macOS does not hold back the other downloads.
    if: ${{ !cancelled() && needs.linux.result == 'success' && github.ref_type == 'tag' }}
    needs: [linux, macos]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: downloads
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes downloads/*
        env:
          GH_TOKEN: ${{ github.token }}
