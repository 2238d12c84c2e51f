name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
  schedule:
    - cron: "17 2 * * *"

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - run: bash .ci/run
        env:
          COMPOSEPROOF_LONG_TESTS: ${{ github.event_name == 'schedule' || github.ref_type == 'tag' }}
          # The runner's own browser. The one that apt installs on Ubuntu is a snap, which cannot read /tmp.
          CHROMIUM: /usr/bin/google-chrome

  other-hosts:
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-15, windows-2025, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libgl1 libegl1 libx11-6 libfontconfig1
      - run: npm run test:all -- this-host
