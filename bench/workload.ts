// Writes the benchmark's projects.
import { join } from "node:path";
import packageJson from "../package.json" with { type: "json" };
import type { Platform } from "../src/schema/wire/model.ts";
import { writeAppWorkload } from "./app-workload.ts";
import { KOTLIN, previewsByFile, ROBORAZZI, sourcePath, writeTemplate } from "./workload-files.ts";

/** The plain workload on a platform, or the Android one that looks like an app. */
export type WorkloadKind = Platform | "app";

export interface Workload {
  kind: WorkloadKind;
  previews: number;
  /** Adds the tests of the tool that we compare with. Otherwise the build has no screenshot tool. */
  withPeer?: boolean;
  /** Spreads the files of a plain workload over this many modules. */
  modules?: number;
  /** Applies our Gradle plugin to a plain workload, from this Maven repository. */
  pluginRepository?: string;
}

export function writeWorkload(folder: string, workload: Workload): void {
  if (workload.kind === "app") writeAppWorkload(folder, workload.previews, workload.withPeer === true);
  else writePlainWorkload(folder, workload);
}

function writePlainWorkload(folder: string, workload: Workload): void {
  const modules = Array.from({ length: workload.modules ?? 0 }, (_, index) => `feature${index}`);
  const android = workload.kind === "android";
  const common = { ...workload, android, modules, plugins: pluginsOf(workload), roborazzi: ROBORAZZI };
  const write = (path: string, template: string, view: object = {}): void =>
    writeTemplate(join(folder, path), template, { ...common, ...view });

  write("settings.gradle", "settings.gradle");
  write("gradle.properties", "gradle.properties");
  write("build.gradle", modules.length > 0 ? "root.gradle" : "build.gradle");
  for (const module of modules) write(join(module, "build.gradle"), "build.gradle");

  const files = previewsByFile(workload.previews);
  for (const [file, previews] of files.entries()) {
    write(join(modules[file % modules.length] ?? "", sourcePath(file)), "Feature.kt", { file, previews });
  }
  const test = { packageName: "workload", previews: files.flat() };
  if (workload.withPeer) write("src/test/kotlin/workload/SnapshotTest.kt", "SnapshotTest.kt", test);
}

function pluginsOf({ kind, withPeer, pluginRepository }: Workload): object[] {
  const android = kind === "android";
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
