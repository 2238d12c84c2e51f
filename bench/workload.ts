// Writes the benchmark's projects. A file has ten previews: six components and four screens, each with its own text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import packageJson from "../package.json" with { type: "json" };
import { readIfPresent, writeAtomically } from "../src/lib/files.ts";
import type { Platform } from "../src/schema/wire/model.ts";

const KOTLIN = "2.2.21";
const ROBORAZZI = "1.72.0";
const PREVIEWS_PER_FILE = 10;
const COMPONENTS_PER_FILE = 6;

export interface Workload {
  platform: Platform;
  previews: number;
  /** Adds the tests of the tool that we compare with. Otherwise the build has no screenshot tool. */
  withPeer?: boolean;
  /** Spreads the files over this many modules. */
  modules?: number;
  /** Applies our Gradle plugin from this Maven repository. */
  pluginRepository?: string;
}

/** A file that is already right is left alone, so a folder that is used again need not be built again. */
export function writeWorkload(folder: string, workload: Workload): void {
  const modules = Array.from({ length: workload.modules ?? 0 }, (_, index) => `feature${index}`);
  const android = workload.platform === "android";
  const common = { ...workload, android, modules, plugins: pluginsOf(workload), roborazzi: ROBORAZZI };
  const write = (path: string, template: string, view: object = {}): void => {
    const source = readFileSync(join(import.meta.dirname, "templates", `${template}.hbs`), "utf8");
    const helpers = { json: (value: unknown): string => JSON.stringify(value) };
    const text = Handlebars.compile(source, { noEscape: true })({ ...common, ...view }, { helpers });
    if (readIfPresent(join(folder, path))?.toString() !== text) writeAtomically(join(folder, path), text);
  };

  write("settings.gradle", "settings.gradle");
  write("gradle.properties", "gradle.properties");
  write("build.gradle", modules.length > 0 ? "root.gradle" : "build.gradle");
  for (const module of modules) write(join(module, "build.gradle"), "build.gradle");

  const previews = Array.from({ length: workload.previews }, (_, number) => previewOf(number));
  for (let file = 0; file * PREVIEWS_PER_FILE < previews.length; file++) {
    const own = previews.slice(file * PREVIEWS_PER_FILE, (file + 1) * PREVIEWS_PER_FILE);
    write(join(modules[file % modules.length] ?? "", sourcePath(file)), "Feature.kt", { file, previews: own });
  }
  if (workload.withPeer) write("src/test/kotlin/workload/SnapshotTest.kt", "SnapshotTest.kt", { previews });
}

export function sourcePath(file: number): string {
  return `src/main/kotlin/workload/Feature${file}.kt`;
}

function previewOf(number: number): object {
  return number % PREVIEWS_PER_FILE < COMPONENTS_PER_FILE
    ? { number, name: `Card${number}Preview`, composable: "OrderCard", width: 320, height: 140 }
    : { number, name: `Screen${number}Preview`, composable: "Orders", width: 393, height: 851 };
}

function pluginsOf({ platform, withPeer, pluginRepository }: Workload): object[] {
  const android = platform === "android";
  const versions = {
    "com.android.library": android && "8.10.1",
    "org.jetbrains.kotlin.android": android && KOTLIN,
    "org.jetbrains.kotlin.jvm": !android && KOTLIN,
    "org.jetbrains.compose": !android && "1.10.3",
    "org.jetbrains.kotlin.plugin.compose": KOTLIN,
    "io.github.takahirom.roborazzi": android && withPeer && ROBORAZZI,
    "dev.composeproof": pluginRepository && packageJson.version,
  };
  return Object.entries(versions).flatMap(([id, version]) => (version ? { id, version } : []));
}
