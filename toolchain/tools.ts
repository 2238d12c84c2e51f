// Prefers a real Gradle, and assembles the stand-in only where there is none.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { findJava, findOnPath } from "../src/model/gradle-command.ts";
import { ROOT, TOOLS_DIR } from "./paths.ts";

/** Puts a `gradle` on this process's PATH. */
export async function ensureGradle(): Promise<void> {
  findJava();
  if (findOnPath(["gradle", "gradle.bat"])) return;
  const home = await installStandIn("gradle", "Install Gradle, or Maven to assemble a stand-in from.");
  process.env.PATH = [join(home, "bin"), process.env.PATH].join(delimiter);
}

export async function gradle(...args: string[]): Promise<void> {
  await ensureGradle();
  await execa("gradle", ["--quiet", ...args], { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] });
}

/** The folder is named after the recipe, so that a mended recipe is assembled again. */
async function installStandIn(name: string, withoutMaven: string): Promise<string> {
  if (!findOnPath(["mvn"])) throw new Error(withoutMaven);
  const recipe = join(ROOT, "toolchain", name);
  const hash = createHash("sha256");
  const files = readdirSync(recipe, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const path of files.map((entry) => join(entry.parentPath, entry.name)).sort()) hash.update(readFileSync(path));

  const home = join(TOOLS_DIR, `${name}-${hash.digest("hex").slice(0, 8)}`);
  await execa("bash", [join(recipe, "install"), home], { stdio: ["ignore", "inherit", "inherit"] });
  return home;
}
