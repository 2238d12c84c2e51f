// Runs jest with Gradle and an Android SDK at hand. Arguments go to jest.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { findOnPath } from "../src/model/gradle-command.ts";
import { ensureAndroidSdk } from "./android-sdk.ts";
import { ensureCodeServer } from "./code-server.ts";
import { GRADLE_8 } from "./gradle/distribution.ts";
import { useJdk17 } from "./jdk.ts";
import { ROOT, TOOLS_DIR } from "./paths.ts";
import { putGradleOnPath } from "./tools.ts";

type Count = "numPassedTests" | "numFailedTests" | "numRuntimeErrorTestSuites" | "numPendingTests";
type Results = Record<Count, number> & { exitedWell: boolean };

const JEST = ["--experimental-vm-modules", "--no-warnings", "node_modules/jest/bin/jest.js"];
/** Every integration test runs a Gradle build. */
const ONE_AT_A_TIME = "--runInBand";

async function jest(name: string, flags: string[]): Promise<Results> {
  const resultsFile = join(TOOLS_DIR, `jest-${name}.json`);
  rmSync(resultsFile, { force: true });
  const args = [...JEST, "--json", `--outputFile=${resultsFile}`, ...flags];
  const { failed } = await execa("node", args, { cwd: ROOT, stdio: "inherit", reject: false });
  return { ...JSON.parse(readFileSync(resultsFile, "utf8")), exitedWell: !failed };
}

async function runChosen(args: string[]): Promise<Results[]> {
  await ensureAndroidSdk();
  return [await jest("chosen", [ONE_AT_A_TIME, ...args])];
}

async function runIntegration(): Promise<Results> {
  const hasBrowser = process.env.CHROMIUM || findOnPath(["chromium"]);
  // A failure is met again, and reported, by the tests that need the tool.
  const editor = hasBrowser && ensureCodeServer().catch(() => undefined);
  await Promise.all([ensureAndroidSdk(), editor]);
  return jest("integration", [ONE_AT_A_TIME, "--selectProjects", "integration"]);
}

/** The unit tests need no JVM, so they fill the time that the others spend waiting. */
function runAll(): Promise<Results[]> {
  return Promise.all([jest("unit", [ONE_AT_A_TIME, "--selectProjects", "unit"]), runIntegration()]);
}

useJdk17();
await putGradleOnPath(GRADLE_8);
mkdirSync(TOOLS_DIR, { recursive: true });
const args = process.argv.slice(2);
const runs = await (args.length > 0 ? runChosen(args) : runAll());

const total = (count: Count): number => runs.reduce((sum, results) => sum + results[count], 0);
const failed = total("numFailedTests") + total("numRuntimeErrorTestSuites");
const skipped = total("numPendingTests") > 0 ? `, ${total("numPendingTests")} skipped` : "";
console.log(`${total("numPassedTests")} passed, ${failed} failed${skipped}`);
process.exitCode = runs.every(({ exitedWell }) => exitedWell) ? 0 : 1;
