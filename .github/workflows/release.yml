name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    runs-on: ubuntu-latest
    container:
      image: node:22-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v5
      # For the code cache of Windows' executable.
      - run: .ci/install wine wine64
      - run: npm ci
      - run: npm run release -- --tag "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release/prettier-*

  build-for-macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci
      - run: npm run release -- --tag "$GITHUB_REF_NAME" --only macos
      - uses: actions/upload-artifact@v4
        with:
          name: release-for-macos
          path: release/prettier-*

  smoke-test:
    needs: [build, build-for-macos]
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, runner: ubuntu-latest }
          - { system: windows, runner: windows-latest }
          - { system: macos, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: actions/download-artifact@v5
        with:
          path: release
          merge-multiple: true
      - run: npm ci --ignore-scripts
      - run: node scripts/release/smoke-test.js ${{ matrix.system }}

  publish:
    needs: [test, smoke-test]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: actions/download-artifact@v5
        with:
          path: release
          merge-multiple: true
      - run: node scripts/release/publish.js "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
