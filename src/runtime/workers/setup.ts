import { fingerprint } from "../../lib/fingerprint.ts";
import { sha256 } from "../../lib/hash.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import type { AndroidSdk, StartRequest } from "../../schema/wire/worker.ts";
import { type JvmLaunch, moduleClasspath, rendererLaunch } from "./jvm.ts";

/** All that decides how a target's previews are rendered. */
export interface RendererSetup {
  /** Names the module in messages. */
  module: string;
  root: string;
  target: TargetModel;
  jvmArgs: string[];
  /** The caller's. It may hold secrets, so it is no part of a `WorkerSpec`, which is stored. */
  env: NodeJS.ProcessEnv;
  start: Omit<StartRequest, "warmUp" | "sdk">;
  previewTimeoutSeconds: number;
  shuffleSeed?: string;
  /** See `borrowJvm`. */
  attachFile?: string;
}

/** All that a worker is launched and started with. */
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

/** The same for JVMs that can stand in for one another, wherever they run. */
export function workerKey({ launch, start }: WorkerSpec): string {
  const { javaExecutable, options, classpath } = launch;
  return sha256(JSON.stringify([options, fingerprint([javaExecutable, ...classpath, ...start.fallbackFonts])]));
}

/** When this differs, an Android worker must be started again, which takes a third of the time of a new JVM. */
export function moduleKey({ start, resources }: WorkerSpec): string {
  return fingerprint([...(start.moduleClasspath ?? []), ...resources]);
}
