// The documents that `--json` prints, as far as several commands share them. Fields may be added, never changed.

import type { ExitCode } from "../../lib/errors.ts";
import type { Exclusive } from "./exclusive.ts";
import type { Failure } from "./failure.ts";
import type { PreviewResult, ReportedPreview } from "./preview.ts";
import type { ProjectIdentity, ShardInputs } from "./provenance.ts";

/** What the result of every command has. */
export interface CommandResult {
  schema: 1;
  previews: ReportedPreview[];
  notes?: string[];
  /** Why the run as a whole failed. */
  error?: Failure;
}

export interface Shard {
  index: number;
  count: number;
}

/** The result of a command that finds the previews itself. */
export interface PreviewsResult extends CommandResult {
  previews: PreviewResult[];
  shard?: Shard;
  /** A hash of all the previews that the shards divide. It is the same in every shard of one run. */
  shardedRun?: string;
  /** The accessibility findings fail the run. */
  findingsFail?: boolean;
}

/** What `verify` says of the goldens as a whole. */
export interface Verification {
  /** Goldens that no preview has. */
  orphans?: string[];
  /** The orphans fail the run, by the `failOnOrphans` setting. */
  orphansFail?: boolean;
  /** Goldens that `verify` should have checked and could not. `error` says why. */
  unchecked?: string[];
  /** How many previews have each status, where `--changed-only` has left some out of `previews`. */
  counts?: Record<string, number>;
  /** The page that `verify` or `merge` wrote. */
  report?: string;
  /** What a shard ran on. */
  inputs?: ShardInputs;
  /** Which project this is, when there are images to approve. */
  project?: ProjectIdentity;
}

export interface VerifyResult extends PreviewsResult, Verification {}

/** A run of any command, as the last run and a report folder hold it. */
export interface ReportedRun extends Omit<VerifyResult, "previews"> {
  previews: ReportedPreview[];
  /** How `verify` or `merge` ended. `error` alone does not tell a failed build from a filter that matched nothing. */
  exitCode?: number;
}

/** The result of a run that ended before it had anything to show. */
export interface FailedResult extends CommandResult {
  previews: never[];
  error: Failure;
}

/** What `--json` prints and the API resolves to. */
export type Document<Result extends CommandResult> = Exclusive<Omit<Result, "exitCode"> | FailedResult> & {
  /** The exit code of the command line: 0 only if the command succeeded. */
  exitCode: ExitCode;
};
