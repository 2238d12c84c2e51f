// The real editor that the extension is tested in. Run this file to install it and print its entry script.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { sha256 } from "../src/lib/hash.ts";
import { ROOT, TOOLS_DIR } from "./paths.ts";

const RECIPE = join(ROOT, "toolchain", "code-server", "install");

/**
 * Returns its start script. The folder is named after the install script's hash, so that a changed script runs again.
 */
export async function ensureCodeServer(): Promise<string> {
  const home = join(TOOLS_DIR, `code-server-${sha256(readFileSync(RECIPE)).slice(0, 8)}`);
  await execa("bash", [RECIPE, home], { stdio: ["ignore", "inherit", "inherit"] });
  return join(home, "node_modules/code-server/out/node/entry.js");
}

if (process.argv[1] === import.meta.filename) console.log(await ensureCodeServer());
