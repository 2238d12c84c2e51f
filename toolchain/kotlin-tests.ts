// Runs the JUnit tests of the Kotlin modules, and counts them from Gradle's XML reports.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { parseStringPromise } from "xml2js";
import { OWN_GRADLE } from "./gradle/distribution.ts";
import { ensureGradle } from "./gradle/ensure.ts";
import { ROOT } from "./paths.ts";

/** The counts have jest's names, so that the two can be added up. */
export interface KotlinResults {
  numPassedTests: number;
  numFailedTests: number;
  numRuntimeErrorTestSuites: number;
  numPendingTests: number;
  exitedWell: boolean;
}

type Suite = Record<"tests" | "failures" | "errors" | "skipped", string>;

const MODULES = ["gradle-plugin", "renderer-core"];

export async function runKotlinTests(): Promise<KotlinResults> {
  // Copied before the integration tests choose their JDK, so that Gradle reuses the daemon of the build.
  const env = { ...process.env };
  const folders = MODULES.map((module) => join(ROOT, module, "build", "test-results", "test"));
  // Old reports must not count when the tests do not compile. Gradle's build cache restores those that are still valid.
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });

  const gradle = join(await ensureGradle(OWN_GRADLE), "bin", process.platform === "win32" ? "gradle.bat" : "gradle");
  const args = ["--quiet", "--continue", ...MODULES.map((module) => `:${module}:test`)];
  const { failed } = await execa(gradle, args, {
    cwd: ROOT,
    env,
    extendEnv: false,
    stdio: ["ignore", "inherit", "inherit"],
    reject: false,
  });
  return countReports(folders, failed);
}

/** @param folders Each module's folder of reports. */
export async function countReports(folders: string[], gradleFailed: boolean): Promise<KotlinResults> {
  const modules = await Promise.all(folders.map(readSuites));
  const total = (count: keyof Suite): number => modules.flat().reduce((sum, suite) => sum + Number(suite[count]), 0);
  const failed = total("failures") + total("errors");
  const modulesWithoutReports = modules.filter((suites) => suites.length === 0).length;
  // If a test JVM dies, Gradle fails although no report has a failure.
  const crashes = gradleFailed && failed + modulesWithoutReports === 0 ? 1 : 0;
  return {
    numPassedTests: total("tests") - failed - total("skipped"),
    numFailedTests: failed,
    numRuntimeErrorTestSuites: modulesWithoutReports + crashes,
    numPendingTests: total("skipped"),
    exitedWell: failed + modulesWithoutReports + crashes === 0,
  };
}

function readSuites(folder: string): Promise<Suite[]> {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".xml")) : [];
  return Promise.all(names.map((name) => readSuite(join(folder, name))));
}

async function readSuite(file: string): Promise<Suite> {
  const report: { testsuite: { $: Suite } } = await parseStringPromise(readFileSync(file, "utf8"));
  return report.testsuite.$;
}
