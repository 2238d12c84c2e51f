# Pushing the tag v<version of package.json> publishes to npm and to the Gradle Plugin Portal.
# "Releasing" in CONTRIBUTING.md has the secrets. npm trusts this file by its name, and the environment by its own.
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
      # Other workflows write the cache, and nothing of theirs may reach a release.
      - uses: ./.github/actions/set-up
        with:
          cache-disabled: "true"
      - run: npm ci --ignore-scripts
      - run: npx tsx toolchain/stamp-release.ts
      - run: npm pack
      - uses: actions/upload-artifact@v7
        with:
          name: release
          if-no-files-found: error
          path: |
            composeproof-*.tgz
            package.json
            dist/composeproof-gradle-plugin.jar

  # npm never takes a version twice, so the Portal gets to object before anything is published.
  validate:
    needs: build
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
        with:
          cache-disabled: "true"
      - uses: actions/download-artifact@v7
        with:
          name: release
      - run: ./gradlew --project-dir release publishPlugins --validate-only -Pportal
        env:
          GRADLE_PUBLISH_KEY: ${{ secrets.GRADLE_PUBLISH_KEY }}
          GRADLE_PUBLISH_SECRET: ${{ secrets.GRADLE_PUBLISH_SECRET }}

  # A job each, so that one that failed can be run again alone.
  npm:
    needs: validate
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: read
      id-token: write
    steps:
      # Staging needs npm 11.15, which the runner's own Node.js 24 may predate.
      - uses: actions/setup-node@v7
        with:
          node-version: "24"
          check-latest: true
          package-manager-cache: false
      - uses: actions/download-artifact@v7
        with:
          name: release
      - name: Publish as the trusted publisher, or stage the first release with a token
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          flags=(--provenance --access public)
          if [[ "$GITHUB_REF_NAME" == *-* ]]; then flags+=(--tag next); fi
          if [ -z "$NPM_TOKEN" ]; then
            npm publish ./composeproof-*.tgz "${flags[@]}"
          else
            registry=$(npm config get registry)
            npm config set "${registry#*:}:_authToken=$NPM_TOKEN"
            npm stage publish ./composeproof-*.tgz "${flags[@]}"
            echo "::warning::$GITHUB_REF_NAME is only staged. Approve it on npmjs.com, then delete NPM_TOKEN."
          fi

  portal:
    needs: validate
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
        with:
          cache-disabled: "true"
      - uses: actions/download-artifact@v7
        with:
          name: release
      - run: ./gradlew --project-dir release publishPlugins -Pportal
        env:
          GRADLE_PUBLISH_KEY: ${{ secrets.GRADLE_PUBLISH_KEY }}
          GRADLE_PUBLISH_SECRET: ${{ secrets.GRADLE_PUBLISH_SECRET }}
