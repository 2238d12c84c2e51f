// All that differs between callers is decided here. A command sees only the services that it is given.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Extent } from "../pipeline/model/build.ts";
import { givenBuild } from "../pipeline/model/given-build.ts";
import { OwnBuild } from "../pipeline/model/own-build.ts";
import type { Services } from "../pipeline/services.ts";
import { EDITOR_OUTPUTS } from "../pipeline/write/editor-outputs.ts";
import { moduleOutputs, PROJECT_OUTPUTS } from "../pipeline/write/outputs.ts";
import type { RunContext } from "../runtime/context.ts";
import { environmentOf } from "../runtime/environment.ts";
import type { Access } from "../runtime/run-queue.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Prestart } from "../runtime/workers/prestart.ts";
import { borrowedWorker, listingOutsideInputs, pooledWorkers } from "../runtime/workers/sources.ts";
import type { Caller } from "../schema/caller.ts";
import type { ModuleModel } from "../schema/wire/model.ts";

export function servicesFor(caller: Caller, runtime: Runtime, given: RunContext): Services {
  const context = { ...given, env: environmentOf(given) };
  const { workers: pool, incremental } = runtime;

  if (caller.kind === "gradle-task") {
    const module: ModuleModel = JSON.parse(readFileSync(caller.modelFile, "utf8"));
    const extent: Extent = caller.peers ? { kind: "split", peers: caller.peers } : { kind: "named" };
    const builds = givenBuild(module, extent);
    const workers = listingOutsideInputs(pooledWorkers(pool, context), outsideInputsFile(caller.modelFile));
    return { context, builds, workers, outputs: moduleOutputs(module) };
  }
  if (caller.kind === "debugger") {
    const workers = borrowedWorker(pool, context, caller.attachFile);
    return { context, builds: new OwnBuild(incremental, undefined, context), workers, outputs: PROJECT_OUTPUTS };
  }

  const prestart = new Prestart(pool, context);
  return {
    context,
    builds: new OwnBuild(incremental, prestart, context),
    workers: pooledWorkers(pool, context, prestart),
    outputs: caller.kind === "editor" ? EDITOR_OUTPUTS : PROJECT_OUTPUTS,
  };
}

/** The task looks for it beside the model that it wrote. */
function outsideInputsFile(modelFile: string): string {
  return join(dirname(modelFile), "outside-inputs.txt");
}

/** A Gradle task has files of its own and starts no build, so several can run at once. */
export function accessFor(caller: Caller): Access {
  return caller.kind === "gradle-task" ? "shared" : "exclusive";
}
