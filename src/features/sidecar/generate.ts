import { readdirSync, readFileSync, rmSync } from "node:fs";
import Handlebars from "handlebars";
import { asset } from "../../lib/assets.ts";
import { readIfPresent, readJsonOrNothing, unlessUnreadable, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { writeEngineLocation } from "../../runtime/daemon/engine-location.ts";
import { CONFIG_FILE, sidecarDir } from "../../runtime/daemon/sidecar-folder.ts";
import { OPENED_FOR_ROBOLECTRIC } from "../../runtime/workers/jvm.ts";

/** This Kotlin version compiles only Renderer.kt, so it need not match the project's. */
const KOTLIN_VERSION = "2.2.21";
const HASHES_FILE = "generated.json";
/** The build script is last, since it is what turns the sidecar on. */
const TEMPLATES = {
  ".gitignore": "gitignore",
  "settings.gradle.kts": "settings.gradle.kts",
  "src/main/kotlin/Renderer.kt": "Renderer.kt",
  "build.gradle.kts": "build.gradle.kts",
};

/**
 * Writes the files that are absent or outdated, and keeps those that a person has edited.
 * @param modules The Gradle paths of the Desktop modules. A JVM build cannot depend on an Android one.
 */
export function generateSidecar(root: string, modules: string[]): Record<"written" | "kept", string[]> {
  const hashes = readJsonOrNothing<Record<string, string>>(sidecarDir(root, HASHES_FILE)) ?? {};
  const files: Record<"written" | "kept", string[]> = { written: [], kept: [] };
  for (const [path, template] of Object.entries(TEMPLATES)) {
    const text = fill(template, modules);
    const present = readIfPresent(sidecarDir(root, path));
    const hash = present && sha256(present);
    if (hash !== undefined && hash !== sha256(text) && hash !== hashes[path]) {
      files.kept.push(path);
      continue;
    }
    hashes[path] = sha256(text);
    if (hash === hashes[path]) continue;
    writeAtomically(sidecarDir(root, path), text);
    files.written.push(path);
  }
  writeAtomically(sidecarDir(root, HASHES_FILE), JSON.stringify(hashes));
  writeEngineLocation(root);
  return files;
}

/** Returns the files that are left. */
export function removeSidecar(root: string, keepsConfig: boolean): string[] {
  const names = unlessUnreadable(() => readdirSync(sidecarDir(root))) ?? [];
  const kept = keepsConfig && names.includes(CONFIG_FILE) ? [CONFIG_FILE, ".gitignore"] : [];
  const removed = kept.length > 0 ? names.filter((name) => !kept.includes(name)) : [""];
  for (const name of removed) rmSync(sidecarDir(root, name), { recursive: true, force: true, maxRetries: 3 });
  return kept.slice(0, 1);
}

function fill(template: string, paths: string[]): string {
  const view = {
    kotlinVersion: KOTLIN_VERSION,
    opened: OPENED_FOR_ROBOLECTRIC,
    modules: paths.map((path, index) => ({ path, coordinates: `composeproof.project:module${index}` })),
  };
  // This quoting is valid in both Kotlin and Groovy.
  const helpers = { quoted: (text: string): string => JSON.stringify(text).replaceAll("$", "\\$") };
  const source = readFileSync(asset("sidecar", `${template}.hbs`), "utf8");
  return Handlebars.compile(source, { noEscape: true })(view, { helpers });
}
