// conda-forge's build of Gradle, for a machine that reaches package registries and nothing else.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { MissingToolError } from "../missing-tool.ts";
import { gradleUserHome } from "./distribution.ts";

/** Outside the clone, since Gradle's daemon runs from there, and npm deletes the clone that it builds a git URL in. */
function homeOf(version: string): string {
  return join(gradleUserHome(), "composeproof-conda-forge", `gradle-${version}`);
}

export function installedHome(version: string): string | undefined {
  return existsSync(homeOf(version)) ? homeOf(version) : undefined;
}

/** `finish` may add to the installation, which then appears whole or not at all. */
export async function install(version: string, finish: (home: string) => Promise<void>): Promise<string> {
  const home = homeOf(version);
  mkdirSync(dirname(home), { recursive: true });
  const work = mkdtempSync(`${home}-`);
  try {
    const unpacked = await unpack(version, join(work, "conda"));
    await finish(unpacked);
    // Another clone may have installed it in the meantime.
    if (!existsSync(home)) renameSync(unpacked, home);
    return home;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

async function unpack(version: string, prefix: string): Promise<string> {
  // Its one dependency is a JDK, and we want the user's.
  const flags = ["--quiet", "--yes", "--no-deps", "--override-channels", "--channel", "conda-forge"];
  const args = ["create", ...flags, "--prefix", prefix, `gradle==${version}`];
  const { failed, all } = await execa("micromamba", args, { all: true, reject: false });
  if (failed) throw new MissingToolError(`micromamba could not install Gradle ${version} from conda-forge:\n${all}`);

  // The packages of different versions keep it in different folders.
  const files = readdirSync(prefix, { recursive: true, encoding: "utf8" });
  const launcher = files.find((path) => path.endsWith(`gradle-launcher-${version}.jar`));
  if (!launcher) throw new MissingToolError(`conda-forge's package of Gradle ${version} holds no Gradle.`);
  return join(prefix, launcher, "..", "..");
}
