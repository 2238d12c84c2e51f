// Runs the JUnit tests, and jest with Gradle and an Android SDK at hand. With arguments, only jest runs, and gets them.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { findOnPath } from "../src/runtime/gradle/gradle-command.ts";
import { ensureAndroidSdk } from "./android-sdk.ts";
import { ensureCodeServer } from "./code-server.ts";
import { GRADLE_8 } from "./gradle/distribution.ts";
import { shareQuickDaemons } from "./gradle/jvm-options.ts";
import { useJdk17 } from "./jdk.ts";
import { runKotlinTests } from "./kotlin-tests.ts";
import { ROOT, TOOLS_DIR } from "./paths.ts";
import { ensureScriptFonts } from "./script-fonts.ts";
import { explain, putGradleOnPath, stop } from "./tools.ts";

type Count = "numPassedTests" | "numFailedTests" | "numRuntimeErrorTestSuites" | "numPendingTests";
type Results = Record<Count, number> & { exitedWell: boolean };

/** Without `--forceExit`, a process that a test forgot would keep the whole run waiting for ever. */
const JEST = ["--experimental-vm-modules", "--no-warnings", "node_modules/jest/bin/jest.js", "--forceExit"];
/** Each keeps a core busy and has a Gradle daemon to itself. A third is no faster, since it warms up another daemon. */
const INTEGRATION_WORKERS = "--maxWorkers=2";
const NOTHING_RAN: Results = {
  numPassedTests: 0,
  numFailedTests: 0,
  numRuntimeErrorTestSuites: 0,
  numPendingTests: 0,
  exitedWell: false,
};

/** What the user must still see after the tests' long output. */
const closingMessages: string[] = [];

async function jest(name: string, flags: string[]): Promise<Results> {
  const resultsFile = join(TOOLS_DIR, `jest-${name}.json`);
  rmSync(resultsFile, { force: true });
  const args = [...JEST, "--json", `--outputFile=${resultsFile}`, ...flags];
  const { failed } = await execa("node", args, { cwd: ROOT, stdio: "inherit", reject: false });
  return { ...JSON.parse(readFileSync(resultsFile, "utf8")), exitedWell: !failed };
}

async function setUpTools(): Promise<void> {
  useJdk17();
  shareQuickDaemons();
  await Promise.all([putGradleOnPath(GRADLE_8), ensureAndroidSdk(), ensureScriptFonts()]);
}

async function runChosen(args: string[]): Promise<Results[]> {
  const choosesEditor = args.some((pattern) => pattern.includes("vscode"));
  await Promise.all([setUpTools().catch(stop), choosesEditor && setUpEditor()]);
  return [await jest("chosen", [INTEGRATION_WORKERS, ...args])];
}

/** Comes before the tests, which would each install it at the same time. */
async function setUpEditor(): Promise<void> {
  const hasBrowser = process.env.CHROMIUM || findOnPath(["chromium"]);
  // A failure is met again, and reported, by the tests that need the tool.
  if (hasBrowser && process.env.COMPOSEPROOF_LONG_TESTS === "true") await ensureCodeServer().catch(() => undefined);
}

async function runIntegration(): Promise<Results> {
  try {
    await Promise.all([setUpTools(), setUpEditor()]);
  } catch (error) {
    closingMessages.push(`The integration tests did not run. ${explain(error)}`);
    return NOTHING_RAN;
  }
  return jest("integration", [INTEGRATION_WORKERS, "--selectProjects", "integration"]);
}

/** The unit tests fill the time that the integration tests spend waiting for their tools. */
function runAll(): Promise<Results[]> {
  return Promise.all([runKotlinTests(), jest("unit", ["--runInBand", "--selectProjects", "unit"]), runIntegration()]);
}

mkdirSync(TOOLS_DIR, { recursive: true });
if (process.argv.includes("--long")) process.env.COMPOSEPROOF_LONG_TESTS = "true";
const args = process.argv.slice(2).filter((arg) => arg !== "--long");
const runs = await (args.length > 0 ? runChosen(args) : runAll());

const total = (count: Count): number => runs.reduce((sum, results) => sum + results[count], 0);
const failed = total("numFailedTests") + total("numRuntimeErrorTestSuites");
const skipped = total("numPendingTests") > 0 ? `, ${total("numPendingTests")} skipped` : "";
for (const message of closingMessages) console.error(message);
console.log(`${total("numPassedTests")} passed, ${failed} failed${skipped}`);
process.exitCode = runs.every(({ exitedWell }) => exitedWell) ? 0 : 1;
