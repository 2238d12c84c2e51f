import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { execa } from "execa";
import { findGradle } from "../../src/runtime/gradle/gradle-command.ts";
import { MissingToolError } from "../missing-tool.ts";
import { ROOT } from "../paths.ts";
import { type Distribution, gradleUserHome } from "./distribution.ts";

const SCRIPTS_AND_JAR = ["gradlew", "gradlew.bat", "gradle/wrapper/gradle-wrapper.jar"];
export const WRAPPER_PROPERTIES = "gradle/wrapper/gradle-wrapper.properties";

export type Download = { home: string } | { failure: string };

/** Gives a folder our wrapper, all but the properties that say which Gradle it runs. */
export function copyWrapper(folder: string): void {
  for (const path of SCRIPTS_AND_JAR) cpSync(join(ROOT, path), join(folder, path));
}

/** Where any wrapper has unpacked this distribution, if one has. */
export function downloadedHome({ url, version }: Distribution): string | undefined {
  const zip = basename(url);
  const hashOfUrl = BigInt(`0x${createHash("md5").update(url).digest("hex")}`).toString(36);
  const folder = join(gradleUserHome(), "wrapper", "dists", basename(zip, ".zip"), hashOfUrl);
  return existsSync(join(folder, `${zip}.ok`)) ? join(folder, `gradle-${version}`) : undefined;
}

/** The wrapper does the downloading, since it checks the checksum and knows the user's proxy settings. */
export async function download(distribution: Distribution): Promise<Download> {
  const output = await runWrapper(distribution.propertiesFile);
  const home = downloadedHome(distribution);
  if (home) return { home };
  // A wrong checksum means that the download was altered. Falling back on another source would hide that.
  if (output.includes("Verification of Gradle distribution failed")) throw new MissingToolError(output);
  return { failure: /^Exception in thread "main" (.*)/m.exec(output)?.[1] ?? output };
}

async function runWrapper(propertiesFile: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "composeproof-wrapper-"));
  try {
    copyWrapper(folder);
    cpSync(propertiesFile, join(folder, WRAPPER_PROPERTIES));
    const args = ["--gradle-user-home", gradleUserHome(), "--version"];
    const wrapper = findGradle(folder);
    return (await execa(wrapper.file, [...wrapper.args, ...args], { cwd: folder, all: true, reject: false })).all;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
