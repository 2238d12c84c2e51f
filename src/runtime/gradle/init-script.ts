import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { asset, buildId } from "../../lib/assets.ts";
import { writeAtomically } from "../../lib/files.ts";
import { canPassToJava } from "../../lib/windows-paths.ts";

const SCRIPT = "init.gradle";
/** The script loads it from its own folder. */
const PLUGIN_JAR = "gradle-plugin.jar";

/**
 * The path of our init script for a Gradle that starts in `root`. If Java could not read the package's path, it is that
 * of a copy, from the root.
 */
export function initScriptFor(root: string): string {
  if (canPassToJava(asset(SCRIPT))) return asset(SCRIPT);
  const folder = join(".gradle", "composeproof", buildId());
  for (const name of [PLUGIN_JAR, SCRIPT]) {
    const copy = join(root, folder, name);
    if (!existsSync(copy)) writeAtomically(copy, readFileSync(asset(name)));
  }
  return join(folder, SCRIPT);
}
