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
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - run: bash .ci/run
        env:
          # The runner's own browser. The one that apt installs on Ubuntu is a snap, which cannot read /tmp.
          CHROMIUM: /usr/bin/google-chrome
