# Pushing the tag v<version of package.json> publishes to npm and to the Gradle Plugin Portal.
# The environment "release" needs the secrets GRADLE_PUBLISH_KEY and GRADLE_PUBLISH_SECRET, and NPM_TOKEN until npm
# has this workflow as the package's trusted publisher.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  # One build for both, so that the command line and the plugin carry the same engine.
  build:
    needs: check
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - run: npm ci --ignore-scripts
      - run: npx tsx toolchain/stamp-release.ts
      - run: npm pack
      - run: ./gradlew --project-dir release publish -Pportal
      - uses: actions/upload-artifact@v7
        with:
          name: release
          if-no-files-found: error
          path: |
            composeproof-*.tgz
            package.json
            dist/composeproof-gradle-plugin.jar

  # A job each, so that one that failed can be run again alone.
  npm:
    needs: build
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: read
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1, which Node.js 24 has.
      - uses: actions/setup-node@v7
        with:
          node-version: "24"
      - uses: actions/download-artifact@v7
        with:
          name: release
      - name: Publish with provenance
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          if [ -n "$NPM_TOKEN" ]; then npm config set "${registry#https:}:_authToken=$NPM_TOKEN"; fi
          npm publish ./composeproof-*.tgz --provenance --access public

  portal:
    needs: build
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - uses: actions/download-artifact@v7
        with:
          name: release
      - run: ./gradlew --project-dir release publishPlugins -Pportal
        env:
          GRADLE_PUBLISH_KEY: ${{ secrets.GRADLE_PUBLISH_KEY }}
          GRADLE_PUBLISH_SECRET: ${{ secrets.GRADLE_PUBLISH_SECRET }}
