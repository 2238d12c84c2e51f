import type { CommandResult } from "./results.ts";

export interface SidecarResult extends CommandResult {
  /** The sidecar as it is after the command. */
  sidecar: SidecarState;
}

/** The sidecar's folder and its background process. */
export interface SidecarState {
  /** Whether the project has a sidecar. */
  installed: boolean;
  /** The `.composeproof` folder. */
  folder: string;
  /** The background process. Absent when none is running. */
  process?: ProcessStatus;
  /** Whether this command ended a process. */
  stopped?: boolean;
  /** The files that `sidecar init` wrote, by their paths from `folder`. */
  written?: string[];
  /** Your files that the command left alone, by their paths from `folder`. */
  kept?: string[];
}

/** A running background process. */
export interface ProcessStatus {
  /** Its process id. */
  pid: number;
  /** The version of ComposeProof that it runs. */
  version: string;
  /** How long it has been running. */
  uptimeSeconds: number;
  /** Whether a command is running or a JVM is still warming up. */
  busy: boolean;
  /** The process ids of the JVMs that render for it. */
  workerPids: number[];
  /** The process id of its resident compiler, if one is running. */
  compilerPid?: number;
  /** How many times it has run Gradle. */
  gradleRuns: number;
}
