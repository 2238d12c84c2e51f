// The documents that `--json` prints, as far as several commands share them. Fields may be added, never changed.

import type { ExitCode } from "../../lib/errors.ts";
import type { Exclusive } from "./exclusive.ts";
import type { Failure } from "./failure.ts";
import type { FormerPreview, PreviewResult, ReportedPreview } from "./preview.ts";
import type { Profile } from "./profile.ts";
import type { ProjectIdentity, ShardInputs } from "./provenance.ts";

/** What the result of every command has. */
export interface CommandResult {
  /** The version of this format. */
  schema: 1;
  /** One entry for each image. Empty for a command that has nothing to do with previews. */
  previews: ReportedPreview[];
  /** Choices made for you, and modules that were skipped. */
  notes?: string[];
  /** Why the run as a whole failed. */
  error?: Failure;
  /** With `--profile`: where the time went. */
  profile?: Profile;
}

/** One of the parts into which `--shard` divides a run. */
export interface Shard {
  /**
   * Which part this is, counting from 1.
   * @integer
   * @minimum 1
   */
  index: number;
  /**
   * How many parts there are.
   * @integer
   * @minimum 1
   */
  count: number;
}

/** How much work the render cache saved. */
export interface ReuseCounts {
  /** The previews that were rendered in this run. */
  rendered: number;
  /** The previews that were not. */
  reused: number;
}

/** The result of a command that finds the previews itself. */
export interface PreviewsResult extends CommandResult {
  previews: PreviewResult[];
  /** With `--shard`: which part of the run this is. */
  shard?: Shard;
  /** With `--shard`: a hash of all the previews that the shards divide. It is the same in every shard of one run. */
  shardedRun?: string;
  /** How many images were rendered, and how many came from the render cache. */
  reuse?: ReuseCounts;
  /** True when accessibility findings fail the run. */
  findingsFail?: boolean;
}

/** What `verify` says of the goldens as a whole. */
export interface Verification {
  /** Goldens that no preview has. */
  orphans?: string[];
  /** The orphans that no preview continues, and that `approve --prune` removes. */
  deleted?: FormerPreview[];
  /** True when the orphans fail the run, by the `failOnOrphans` setting. */
  orphansFail?: boolean;
  /** The flags that chose the previews, if they did not choose all. */
  chosenBy?: string;
  /** Goldens that `verify` should have checked and could not. `error` says why. */
  unchecked?: string[];
  /** From `verify` and `merge` with `--changed-only`: how many previews have each status, hidden ones included. */
  counts?: Record<string, number>;
  /** The page that `verify` or `merge` wrote. */
  report?: string;
  /** From a shard of `verify`: what it ran on. */
  inputs?: ShardInputs;
  /** From a `verify` with images to approve: which project this is. */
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
  /** Always empty. */
  previews: never[];
  /** Why the run failed. */
  error: Failure;
}

/** What `--json` prints and the API resolves to. */
export type Document<Result extends CommandResult> = Exclusive<Omit<Result, "exitCode"> | FailedResult> & {
  /** The exit code of the command line: 0 only if the command succeeded. */
  exitCode: ExitCode;
};
