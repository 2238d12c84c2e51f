name: Set up
description: Installs the Node.js and JDKs that build and test ComposeProof.
inputs:
  cache-disabled:
    description: Whether to start without what earlier runs have cached.
    default: "false"
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: "20"
    # The last is the default. Tests render on 25 through a toolchain.
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: |
          25
          17
    # It checks the wrapper's jar, and keeps what Gradle downloads.
    - uses: gradle/actions/setup-gradle@v5
      with:
        cache-disabled: ${{ inputs.cache-disabled }}
