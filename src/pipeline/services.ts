import type { RunContext } from "../runtime/context.ts";
import type { WorkerSource } from "../runtime/workers/sources.ts";
import type { BuildSource } from "./model/build.ts";
import type { Outputs } from "./write/outputs.ts";

/** What a command is given besides its options. The API chooses each to suit the caller. */
export interface Services {
  context: RunContext;
  builds: BuildSource;
  workers: WorkerSource;
  outputs: Outputs;
}
