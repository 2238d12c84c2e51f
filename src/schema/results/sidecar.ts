import type { CommandResult } from "./results.ts";

export interface SidecarResult extends CommandResult {
  sidecar: SidecarState;
}

export interface SidecarState {
  installed: boolean;
  folder: string;
  /** Absent when none is running. */
  process?: ProcessStatus;
  /** Whether this command ended one. */
  stopped?: boolean;
  /** Files in `folder`: those that `init` wrote, and those of the user's that a command left alone. */
  written?: string[];
  kept?: string[];
}

export interface ProcessStatus {
  pid: number;
  version: string;
  uptimeSeconds: number;
  /** Whether a command is running or a JVM is still warming up. */
  busy: boolean;
  workerPids: number[];
  compilerPid?: number;
  gradleRuns: number;
}
