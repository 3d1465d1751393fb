name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's Redis and Chromium, as root.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  # The job above installs from git with npm 10.
  install:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      matrix:
        npm: [11, 12]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          check-latest: true
      - run: npm install --global npm@${{ matrix.npm }}
      - run: node tooling/build/build.js --install-only
      - run: node tooling/release/check-install.js git
