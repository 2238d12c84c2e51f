// The document that `--json` prints. docs/results.md describes it; fields may be added, never changed.
import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { Capture } from "../wire/worker.ts";

export const STATUSES = [
  "failed",
  "changed",
  "missing",
  "unreadable",
  "skipped",
  "recorded",
  "matched",
  "rendered",
  "listed",
] as const;
export type Status = (typeof STATUSES)[number];

export interface Failure {
  message: string;
  stack?: string;
  hint?: string;
}

export interface PreviewInfo {
  id: string;
  module: string;
  platform: Platform;
  function: string;
  file?: string;
  line?: number;
  params: PreviewParams;
  /** Absent for the plain, settled image. */
  capture?: Capture;
}

/** Why an image is not its golden. */
export interface Mismatch {
  message: string;
  changedPixels?: number;
  /** The command that makes the new image the golden. */
  accept: string;
}

export interface PreviewResult extends PreviewInfo {
  status: Status;
  image?: string;
  golden?: string;
  /** `golden` from the project root, with forward slashes: where approving the image puts it. */
  goldenFile?: string;
  diff?: string;
  width?: number;
  height?: number;
  /** How many an animation has. `width` and `height` are those of one. */
  frames?: number;
  sha256?: string;
  changed?: boolean;
  mismatch?: Mismatch;
  /** Set when it matched only within its tolerance. */
  tolerated?: { message: string; changedPixels: number };
  error?: Failure;
  warnings?: string[];
  /** What the preview printed. */
  output?: string;
}

export interface Check {
  name: string;
  ok: boolean;
  message: string;
  hint?: string;
}

export interface RunResult {
  schema: 1;
  previews: PreviewResult[];
  shard?: { index: number; count: number };
  /** The orphans fail the run, by the `failOnOrphans` setting. */
  orphansFail?: boolean;
  /** The page that `verify` or `merge` wrote. */
  report?: string;
  /** Goldens that no preview has. After `record`, the ones it removed. */
  orphans?: string[];
  notes?: string[];
  /** The file that `--output` or `report` wrote. */
  output?: string;
  checks?: Check[];
  /** `written` is false when the file was already there. */
  annotations?: { file: string; written: boolean };
  plugin?: { repository: string; version: string };
  error?: Failure;
}
