// What a result says of one preview. Fields may be added, never changed.

import type { ArgumentInfo } from "../wire/arguments.ts";
import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { Capture } from "../wire/render.ts";
import type { Element } from "../wire/semantics.ts";
import type { AccessibilityFields } from "./accessibility.ts";
import type { EdgeCase } from "./arguments.ts";
import type { Exclusive } from "./exclusive.ts";
import type { Failure } from "./failure.ts";

/** The worst first. */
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

/** Which preview it is. All of this is known before it is rendered. */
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
  /** Its place in a matrix, by axis. */
  matrix?: Record<string, string>;
  /** The values that `--arg` or an edge case set, by path. */
  args?: Record<string, string>;
  /** The qualified name of the function, when `--composable` chose it. */
  composable?: string;
}

/** What a preview of any status can have. */
export interface AnyPreview extends PreviewInfo {
  warnings?: string[];
  /** What the preview printed. */
  output?: string;
  edgeCase?: EdgeCase;
  /** The device that took the screenshot. */
  device?: DeviceInfo;
}

export interface DeviceInfo {
  serial: string;
  model: string;
  apiLevel?: number;
}

export interface PreviewWithImage extends AnyPreview, AccessibilityFields {
  image: string;
  sha256: string;
  width: number;
  height: number;
  /** How many an animation has. `width` and `height` are those of one. */
  frames?: number;
  /** The parameters and their parts, in the order of their declarations. Absent when there are none. */
  arguments?: ArgumentInfo[];
}

export interface PreviewWithGolden extends PreviewWithImage {
  golden: string;
  /** `golden` from the project root, with forward slashes: where approving the image puts it. */
  goldenFile?: string;
}

/** It was found, and not rendered. */
export interface ListedPreview extends AnyPreview {
  status: "listed";
}

/** It is excluded, or cannot be shown here. A warning says why. */
export interface SkippedPreview extends AnyPreview {
  status: "skipped";
}

export interface FailedPreview extends AnyPreview {
  status: "failed";
  error: Failure;
}

/** It has an image, which was compared with no golden. */
export interface RenderedPreview extends PreviewWithImage {
  status: "rendered";
  /** Whether the image differs from that of this command's last run. */
  changed: boolean;
  /** From `inspect`: a tree for each window. */
  semantics?: Element[];
}

/** Its image was written as the golden. */
export interface RecordedPreview extends PreviewWithGolden {
  status: "recorded";
}

export interface MatchedPreview extends PreviewWithGolden {
  status: "matched";
  /** Set when it matched only within its tolerance. */
  tolerated?: Tolerated;
}

export interface ChangedPreview extends PreviewWithGolden {
  status: "changed";
  diff: string;
  mismatch: Mismatch;
}

/** There is no golden to compare with, or none that can be read. */
export interface UncomparedPreview extends PreviewWithGolden {
  status: "missing" | "unreadable";
  mismatch: Mismatch;
}

export interface Tolerated {
  message: string;
  changedPixels: number;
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

type PreviewByStatus =
  | ListedPreview
  | SkippedPreview
  | FailedPreview
  | RenderedPreview
  | RecordedPreview
  | MatchedPreview
  | ChangedPreview
  | UncomparedPreview;

/** A union over `status`: a `changed` preview always has its diff, and a `failed` one its error. */
export type PreviewResult = Exclusive<PreviewByStatus>;

/** A preview as a report or a stored run holds it. Its files may be gone, so no status promises any field. */
export type ReportedPreview = Pick<PreviewResult, keyof PreviewResult>;
