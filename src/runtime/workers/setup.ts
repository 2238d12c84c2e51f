import { join, resolve } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { fingerprint } from "../../lib/fingerprint.ts";
import { sha256 } from "../../lib/hash.ts";
import { projectOutputDir } from "../../lib/output-folders.ts";
import { canPassToJava } from "../../lib/windows-paths.ts";
import type { FixedInputs } from "../../schema/wire/inputs.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import type { AndroidSdk, LoadRequest, StartRequest } from "../../schema/wire/worker.ts";
import { userCacheFolder } from "../cache/location.ts";
import { type JvmLaunch, moduleClasspath, ownClasspath, rendererLaunch, userClasspath } from "./jvm.ts";

const HASH_IN_NAME = 12;

/** Everything that decides how a target's previews are rendered. */
export interface RendererSetup {
  /** Names the module in messages. */
  module: string;
  root: string;
  target: TargetModel;
  jvmArgs: string[];
  /** The caller's environment. It may hold secrets, so it stays out of `WorkerSpec`, which is written to disk. */
  env: NodeJS.ProcessEnv;
  start: Omit<WorkerSpec["start"], "unpackDir" | "classLists">;
  previewTimeoutSeconds: number;
  /** See `LoadRequest`. */
  fixedInputs: FixedInputs | undefined;
  shuffleSeed?: string;
  isOffline?: boolean;
  /** See `borrowJvm`. */
  attachFile?: string;
}

/** Everything that a worker is launched and started with. */
export interface WorkerSpec {
  launch: JvmLaunch;
  start: Omit<StartRequest, "warmUp" | "sdk">;
  /** Android's packaged resources. */
  resources: string[];
  defaultSdk?: AndroidSdk;
}

export function workerSpec(setup: RendererSetup, flat = false): WorkerSpec {
  const { target, jvmArgs } = setup;
  const start = { ...setup.start, unpackDir: unpackDir(setup), classLists: flat ? undefined : classLists(setup) };
  const { android } = target;
  const jar = android?.sdkJars[android.defaultApiLevel];
  return {
    launch: rendererLaunch(target, start.moduleDir, jvmArgs, flat),
    start: android && !flat ? { ...start, moduleClasspath: moduleClasspath(target) } : start,
    resources: android?.resources ?? [],
    defaultSdk: android && jar ? { apiLevel: android.defaultApiLevel, jar } : undefined,
  };
}

function unpackDir({ target, env }: RendererSetup): string | undefined {
  // A container's user may have no home folder.
  const cache = target.android && unlessUnreadable(() => userCacheFolder(env));
  if (!cache) return undefined;
  const folder = resolve(cache, "composeproof-android");
  // Native code opens these files, and reads their paths as Java reads its arguments.
  return canPassToJava(folder) ? folder : undefined;
}

function classLists({ root, module }: RendererSetup): string {
  return join(projectOutputDir(root), "classes", sha256(module).slice(0, HASH_IN_NAME));
}

/** A flat JVM was launched with the user's classes, and has none to load. */
export function loadRequest(setup: RendererSetup, flat: boolean): LoadRequest {
  const { target, start, fixedInputs } = setup;
  const traced = ownClasspath(target);
  const libraries = target.runtimeClasspath.filter((path) => !traced.includes(path));
  const covered = [
    start.assetsDir,
    ...[unpackDir(setup) ?? []].flat(),
    ...start.fallbackFonts,
    ...libraries,
    ...Object.values(target.android?.sdkJars ?? {}),
  ];
  return { classpath: flat ? [] : userClasspath(target), moduleDir: start.moduleDir, traced, covered, fixedInputs };
}

/** The pool key. JVMs with the same key are interchangeable, whatever their working directory. */
export function workerKey({ launch, start }: WorkerSpec): string {
  const { javaExecutable, options, classpath } = launch;
  const files = fingerprint([javaExecutable, ...classpath, ...start.fallbackFonts]);
  return sha256(JSON.stringify([options, start.isPortable, start.unpackDir, files]));
}

/** When this key changes, an Android worker must start its sandbox again, which takes a third as long as a new JVM. */
export function moduleKey({ start, resources }: WorkerSpec): string {
  return fingerprint([...(start.moduleClasspath ?? []), ...resources]);
}
