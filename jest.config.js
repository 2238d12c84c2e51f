// The tests run verify, which would write into the job summary of a real workflow.
delete process.env.GITHUB_ACTIONS;

const typescript = {
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": [
      "@swc/jest",
      {
        jsc: { target: "es2023", parser: { syntax: "typescript" }, experimental: { keepImportAttributes: true } },
        // Inline maps would be read and parsed with the code, in each test file.
        sourceMaps: true,
      },
    ],
  },
  // Tests of src/ run with no dist/, so they build the page when they first need it, and read other assets from their packages.
  moduleNameMapper: {
    "/context-assets\\.ts$": "<rootDir>/toolchain/context-assets.ts",
    "/page-assets\\.ts$": "<rootDir>/tests/support/page-assets.ts",
  },
  setupFilesAfterEnv: ["<rootDir>/tests/support/own-cache.ts"],
  roots: ["<rootDir>/tests"],
};

export default {
  // An integration test may be the first to download Gradle plugins and Compose.
  testTimeout: 600_000,
  testSequencer: "./toolchain/longest-first.cjs",
  projects: [
    { ...typescript, displayName: "unit", testMatch: ["**/tests/unit/**/*.test.ts"] },
    {
      ...typescript,
      displayName: "integration",
      testMatch: ["**/tests/integration/**/*.test.ts"],
      testPathIgnorePatterns: process.env.COMPOSEPROOF_LONG_TESTS === "true" ? [] : ["\\.long\\.test\\.ts$"],
      setupFiles: ["<rootDir>/tests/integration/support/own-daemon.ts"],
    },
  ],
};
