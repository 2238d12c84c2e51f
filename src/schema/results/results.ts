// The document that `--json` prints. docs/results.md describes it; fields may be added, never changed.
import type { Problem } from "../../lib/errors.ts";
import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { Capture } from "../wire/render.ts";
import type { AccessibilityFields, AccessibilityRunFields } from "./accessibility.ts";
import type { AgentRunFields } from "./agents.ts";
import type { ArgumentFields, ArgumentRunFields } from "./arguments.ts";
import type { ContextRunFields } from "./context.ts";
import type { DeviceFields } from "./device.ts";
import type { MatrixFields } from "./matrix.ts";
import type { ProvenanceRunFields } from "./provenance.ts";
import type { SidecarRunFields } from "./sidecar.ts";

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
  /** Where it went wrong: each compile error, or the user's own frame that threw. */
  problems?: Problem[];
}

export type { Problem };

export interface PreviewInfo extends MatrixFields {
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
  /** The pixel hash of the golden that was compared, by which `approve` knows that it is still the same. */
  goldenPixels?: string;
}

export interface PreviewResult extends PreviewInfo, AccessibilityFields, ArgumentFields, DeviceFields {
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

export interface RunResult
  extends AccessibilityRunFields,
    AgentRunFields,
    ArgumentRunFields,
    ContextRunFields,
    ProvenanceRunFields,
    SidecarRunFields {
  schema: 1;
  previews: PreviewResult[];
  shard?: { index: number; count: number };
  /** A hash of all the previews that were dealt out. It is the same in every shard of one run. */
  shardedRun?: string;
  /** The orphans fail the run, by the `failOnOrphans` setting. */
  orphansFail?: boolean;
  /** The page that `verify` or `merge` wrote. */
  report?: string;
  /** Goldens that no preview has. After `record`, the ones it removed. */
  orphans?: string[];
  /** Goldens that `verify` should have checked and could not. `error` says why. */
  unchecked?: string[];
  /** How many previews have each status, where `--changed-only` has left some out of `previews`. */
  counts?: Record<string, number>;
  notes?: string[];
  /** The file that `--output` or `report` wrote. */
  output?: string;
  checks?: Check[];
  /** `written` is false when the file was already there. */
  annotations?: { file: string; written: boolean };
  plugin?: { repository: string; version: string };
  error?: Failure;
}
