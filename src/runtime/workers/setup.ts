import { fingerprint } from "../../lib/fingerprint.ts";
import { sha256 } from "../../lib/hash.ts";
import type { FixedInputs } from "../../schema/wire/inputs.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import type { AndroidSdk, LoadRequest, StartRequest } from "../../schema/wire/worker.ts";
import { type JvmLaunch, moduleClasspath, ownClasspath, rendererLaunch, userClasspath } from "./jvm.ts";

/** Everything that decides how a target's previews are rendered. */
export interface RendererSetup {
  /** Names the module in messages. */
  module: string;
  root: string;
  target: TargetModel;
  jvmArgs: string[];
  /** The caller's environment. It may hold secrets, so it stays out of `WorkerSpec`, which is written to disk. */
  env: NodeJS.ProcessEnv;
  start: Omit<StartRequest, "warmUp" | "sdk">;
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
  start: RendererSetup["start"];
  /** Android's packaged resources. */
  resources: string[];
  defaultSdk?: AndroidSdk;
}

export function workerSpec({ target, start, jvmArgs }: RendererSetup, flat = false): WorkerSpec {
  const { android } = target;
  const jar = android?.sdkJars[android.defaultApiLevel];
  return {
    launch: rendererLaunch(target, start.moduleDir, jvmArgs, flat),
    start: android && !flat ? { ...start, moduleClasspath: moduleClasspath(target) } : start,
    resources: android?.resources ?? [],
    defaultSdk: android && jar ? { apiLevel: android.defaultApiLevel, jar } : undefined,
  };
}

/** A flat JVM was launched with the user's classes, and has none to load. */
export function loadRequest({ target, start, fixedInputs }: RendererSetup, flat: boolean): LoadRequest {
  const traced = ownClasspath(target);
  const libraries = target.runtimeClasspath.filter((path) => !traced.includes(path));
  const covered = [
    start.assetsDir,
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
  return sha256(JSON.stringify([options, start.isPortable, files]));
}

/** When this key changes, an Android worker must start its sandbox again, which takes a third as long as a new JVM. */
export function moduleKey({ start, resources }: WorkerSpec): string {
  return fingerprint([...(start.moduleClasspath ?? []), ...resources]);
}
