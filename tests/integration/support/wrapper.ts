import { existsSync, mkdirSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { OWN_GRADLE } from "../../../toolchain/gradle/distribution.ts";
import { ensureGradle } from "../../../toolchain/gradle/ensure.ts";
import { copyWrapper, WRAPPER_PROPERTIES } from "../../../toolchain/gradle/wrapper.ts";
import { TOOLS_DIR } from "../../../toolchain/paths.ts";
import type { TestProject } from "./project.ts";

/** The wrapper fetches its Gradle from a local zip, so it works where Gradle's own site cannot be reached. */
export async function addGradle9Wrapper(project: TestProject): Promise<void> {
  const zip = join(TOOLS_DIR, `gradle-${OWN_GRADLE.version}-bin.zip`);
  if (!existsSync(zip)) await pack(await ensureGradle(OWN_GRADLE), zip);
  copyWrapper(project.root);
  project.write(WRAPPER_PROPERTIES, `distributionUrl=${pathToFileURL(zip)}\n`);
}

async function pack(folder: string, zip: string): Promise<void> {
  const unfinished = `${zip}.${process.pid}`;
  mkdirSync(dirname(zip), { recursive: true });
  await execa("jar", ["cf0M", unfinished, "-C", dirname(folder), basename(folder)]);
  renameSync(unfinished, zip);
}
