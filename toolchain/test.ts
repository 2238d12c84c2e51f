// Runs jest with Gradle and an Android SDK at hand. Arguments go to jest.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { ROOT, TOOLS_DIR } from "./paths.ts";
import { ensureAndroidSdk, ensureGradle } from "./tools.ts";

await ensureGradle();
await ensureAndroidSdk();

const resultsFile = join(TOOLS_DIR, "jest-results.json");
mkdirSync(TOOLS_DIR, { recursive: true });
rmSync(resultsFile, { force: true });
// In band, since every integration test runs a Gradle build.
const flags = ["--runInBand", "--json", `--outputFile=${resultsFile}`, ...process.argv.slice(2)];
const jest = await execa(
  "node",
  ["--experimental-vm-modules", "--no-warnings", "node_modules/jest/bin/jest.js", ...flags],
  {
    cwd: ROOT,
    stdio: "inherit",
    reject: false,
  },
);

const results: Record<"numPassedTests" | "numFailedTests" | "numRuntimeErrorTestSuites" | "numPendingTests", number> =
  JSON.parse(readFileSync(resultsFile, "utf8"));
const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
const skipped = results.numPendingTests > 0 ? `, ${results.numPendingTests} skipped` : "";
console.log(`${results.numPassedTests} passed, ${failed} failed${skipped}`);
process.exitCode = jest.failed ? 1 : 0;
