name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # One test installs from this clone as from a git URL, which a shallow one cannot serve.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/komawari
            ~/.cargo/registry
          key: cargo-${{ hashFiles('Cargo.lock', 'wasm-pack.toml') }}
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq fonts-ipafont-gothic
      - run: sh .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: dist/komawari.html

  command:
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, name: linux-x86_64, extension: "" }
          - { os: windows-latest, name: windows-x86_64, extension: .exe }
          - { os: macos-latest, name: macos-arm64, extension: "" }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: cargo test --locked --test command
      - if: github.ref_type == 'tag'
        run: |
          cargo build --locked --release
          cp "target/release/komawari${{ matrix.extension }}" "komawari-${{ matrix.name }}${{ matrix.extension }}"
      - if: github.ref_type == 'tag'
        uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: komawari-${{ matrix.name }}${{ matrix.extension }}

  release:
    if: github.ref_type == 'tag'
    needs: [test, command]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --notes "CHANGELOG.md lists what changed."
        env:
          GH_TOKEN: ${{ github.token }}
