import { join } from "node:path";
import { folderIdentity } from "../../lib/folder-identity.ts";
import type { AndroidSdk, LoadRequest } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import { differingVariables } from "../environment.ts";
import { withCopiedJars } from "./jar-copies.ts";
import { moduleKey, type WorkerSpec } from "./setup.ts";
import type { Reply, Worker } from "./worker.ts";

export const START_TIMEOUT_SECONDS = 300;
/** A JVM is recycled at these limits, since previews, the platform and replaced class loaders all leak memory. */
const PREVIEWS_PER_JVM = 500;
const LOADS_PER_JVM = 100;
const STARTS_PER_JVM = 12;

/** A renderer's JVM, and what it has done so far. */
export class WarmWorker {
  started?: { sdk?: AndroidSdk; moduleDir: string; moduleKey: string };
  isStarting = false;
  /** Whether it has rendered since its last start. Each start loads Compose again. */
  hasRendered = false;
  /** Whether no preview or provider has ever run in it. */
  isClean = true;
  /** Error messages from this JVM that a clean one has reproduced. See `RetryPolicy`. */
  readonly confirmedFailures = new Set<string>();
  private previews = 0;
  private loads = 0;
  private starts = 0;
  private readonly workingDirIdentity: string;
  /** Resolves when the background start has finished. It never rejects. */
  ready: Promise<void> = Promise.resolve();

  constructor(
    readonly jvm: Worker,
    readonly spec: WorkerSpec,
    readonly key: string,
  ) {
    this.workingDirIdentity = folderIdentity(spec.launch.workingDir);
  }

  /** False once the working directory was moved or replaced, since a process keeps the old one. */
  get hasValidWorkingDir(): boolean {
    return folderIdentity(this.spec.launch.workingDir) === this.workingDirIdentity;
  }

  /** The environment must match as well as the key, since a JVM keeps the one that it was launched with. */
  matchesKey(key: string, env: NodeJS.ProcessEnv): boolean {
    return key === this.key && differingVariables(this.jvm.env, env).length === 0;
  }

  suitsSdk(sdk: AndroidSdk | undefined): boolean {
    return !this.started || this.started.sdk?.apiLevel === sdk?.apiLevel;
  }

  get needsRecycling(): boolean {
    return this.previews >= PREVIEWS_PER_JVM || this.loads >= LOADS_PER_JVM;
  }

  get canStartAgain(): boolean {
    return this.starts < STARTS_PER_JVM;
  }

  countPreview(): void {
    this.previews++;
    this.hasRendered = true;
  }

  start(spec: WorkerSpec, sdk: AndroidSdk | undefined, warmUp: boolean, context: RunContext): Promise<Reply> {
    this.starts++;
    this.hasRendered = false;
    this.started = { sdk, moduleDir: spec.start.moduleDir, moduleKey: moduleKey(spec) };
    const moduleClasspath = spec.start.moduleClasspath && this.withCopiedJars(spec.start.moduleClasspath);
    const start = { ...spec.start, moduleClasspath, sdk, warmUp };
    return this.jvm.ask({ start }, START_TIMEOUT_SECONDS, context);
  }

  /** A failure only marks the JVM as unhealthy. The next command to start a worker hits it again and reports it. */
  startInBackground(context: RunContext): void {
    const settle = (reply?: Reply): void => {
      this.isStarting = false;
      if (reply?.kind !== "response" || reply.response.thrown) this.jvm.isHealthy = false;
    };
    this.isStarting = true;
    this.ready = this.start(this.spec, this.spec.defaultSdk, true, context).then(settle, () => settle());
  }

  load(request: LoadRequest, context: RunContext): Promise<Reply> {
    this.loads++;
    const isCopied = this.jvm.isLasting && request.classpath.length > 0;
    const copies = (paths: string[]): string[] => (isCopied ? this.withCopiedJars(paths) : paths);
    const load = { ...request, classpath: copies(request.classpath), traced: copies(request.traced) };
    return this.jvm.ask({ load }, START_TIMEOUT_SECONDS, context);
  }

  private withCopiedJars(classpath: string[]): string[] {
    return withCopiedJars(classpath, join(this.jvm.scratchDir, "jars"));
  }
}
