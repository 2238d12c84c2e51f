// What a result says of one preview. Fields may be added, never changed. codegen/result-schema.ts explains the tags.

import type { ArgumentInfo } from "../wire/arguments.ts";
import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { Capture } from "../wire/render.ts";
import type { Element } from "../wire/semantics.ts";
import type { AccessibilityFields } from "./accessibility.ts";
import type { EdgeCase } from "./arguments.ts";
import type { Cause } from "./causes.ts";
import type { Component } from "./components.ts";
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
  /** Its id. With `module` and `platform`, that tells it from every other preview. */
  id: string;
  /** The Gradle module, such as `:app`. */
  module: string;
  /** The platform that renders it. */
  platform: Platform;
  /** The function's name as written. */
  function: string;
  /** The source file, from the project root. */
  file?: string;
  /** The line of `fun`. */
  line?: number;
  /** The arguments of `@Preview` that differ from their defaults. */
  params: PreviewParams;
  /** The moment or scroll position of a timed or scrolled image. Absent for the plain, settled image. */
  capture?: Capture;
  /** Its value on each axis of a matrix. */
  matrix?: Record<string, string>;
  /** The values that `--arg` or an edge case set, by path. */
  args?: Record<string, string>;
  /** The qualified name of the function, when `--composable` chose it. */
  composable?: string;
}

/** What a preview of any status can have. */
export interface AnyPreview extends PreviewInfo {
  /** What was not done as asked. */
  warnings?: string[];
  /** What the preview printed. */
  output?: string;
  /** True when it was not rendered in this run, since nothing that it reads has changed. */
  reused?: boolean;
  /** Why it was rendered and not reused: the first of its inputs that changed. */
  renderedBecause?: string;
  /** With `--edge-cases`: what was tried, and how it went. */
  edgeCase?: EdgeCase;
  /** From `device`: the device that took the screenshot. */
  device?: DeviceInfo;
}

/** A phone or an emulator. */
export interface DeviceInfo {
  /** The serial by which adb knows it. */
  serial: string;
  /** The name of its model. */
  model: string;
  /** Its Android API level. */
  apiLevel?: number;
}

export interface PreviewWithImage extends AnyPreview, AccessibilityFields {
  /**
   * The PNG file. When the preview matches exactly, this is the golden.
   * @image
   */
  image: string;
  /** The SHA-256 of the file `image`. */
  sha256: string;
  /** The image's width in pixels. */
  width: number;
  /** The image's height in pixels. */
  height: number;
  /** How many frames an animation has. `width` and `height` are those of one frame. */
  frames?: number;
  /** The parameters and their parts, in the order of their declarations. Absent when there are none. */
  arguments?: ArgumentInfo[];
}

export interface PreviewWithGolden extends PreviewWithImage {
  /**
   * The golden's file.
   * @image
   */
  golden: string;
  /** `golden` from the project root, with forward slashes: where approving the image puts it. */
  goldenFile?: string;
}

export interface ListedPreview extends AnyPreview {
  /** It was found, and not rendered. */
  status: "listed";
}

export interface SkippedPreview extends AnyPreview {
  /** It is excluded, or cannot be shown here. A warning says why. */
  status: "skipped";
}

export interface FailedPreview extends AnyPreview {
  /** It did not render. */
  status: "failed";
  /** Why it did not render. */
  error: Failure;
  /**
   * After a step that could not be taken: the PNG file of that moment.
   * @image
   */
  image?: string;
}

export interface RenderedPreview extends PreviewWithImage {
  /** It has an image, which was compared with no golden. */
  status: "rendered";
  /**
   * From `render`, `a11y`, `inspect` and `device`: whether the image differs from that command's last one. True the
   * first time.
   */
  changed: boolean;
  /** Set if that command had no earlier image of it, so that `changed` says nothing. */
  first?: boolean;
  /** From `inspect`: a tree for each window, from back to front. */
  semantics?: Element[];
  /** From `inspect --components`: the preview's function and what it calls. With `--at`, only the way to that pixel. */
  components?: Component[];
}

export interface RecordedPreview extends PreviewWithGolden {
  /** Its image was written as the golden. */
  status: "recorded";
}

export interface MatchedPreview extends PreviewWithGolden {
  /** Its image equals the golden, or is within tolerance. `record` says this of a golden that it left alone. */
  status: "matched";
  /** Set when it matched only within its tolerance. */
  tolerated?: Tolerated;
}

export interface ChangedPreview extends PreviewWithGolden {
  /** Its pixels or its size differ from the golden's. */
  status: "changed";
  /**
   * An image that shows where it differs from the golden.
   * @image
   */
  diff: string;
  /** Why the image does not pass, and how to accept it. */
  mismatch: Mismatch;
}

export interface MissingPreview extends PreviewWithGolden {
  /** It has no golden under its present id. It is new, unless it has `previous`. */
  status: "missing";
  /** Why the image does not pass, and how to accept it. */
  mismatch: Mismatch;
  /** The orphan that it continues, after a rename, a move or a changed argument. */
  previous?: Previous;
  /**
   * An image that shows where it differs from the golden.
   * @image
   */
  diff?: string;
}

export interface UnreadablePreview extends PreviewWithGolden {
  /** Its golden cannot be read. */
  status: "unreadable";
  /** Why the image does not pass, and how to accept it. */
  mismatch: Mismatch;
}

/** A preview that is gone, as its golden shows it. */
export interface FormerPreview {
  /** Its id. Where its arguments cannot be worked out, this is the readable part of its golden's name. */
  id: string;
  /** Its Gradle module. */
  module: string;
  /** The platform that rendered it. */
  platform: Platform;
  /** Its arguments, if they could be worked out. */
  params?: PreviewParams;
  /**
   * Its golden's file.
   * @image
   */
  golden?: string;
  /** `golden` from the project root, with forward slashes. Absent under `--base`. */
  goldenFile?: string;
  /** The pixel hash of that golden, by which `approve` knows that it is still the same. */
  goldenPixels: string;
}

/** What a preview was before its id changed. */
export interface Previous extends FormerPreview {
  /** Whether the new image is exactly that golden. If not, the preview has a `diff`. */
  samePixels: boolean;
  /** What made the id change, such as `widthDp: 200 → 240`. */
  changes: string[];
}

/** A difference between two images, in a form that many previews can share. */
export interface Change {
  /** Such as `8 dp taller`. */
  words: string;
  /** Equal for previews that changed in the same way. */
  key: string;
}

/** A difference that is small enough to pass. */
export interface Tolerated {
  /** How the image differs from the golden. */
  message: string;
  /** How many pixels differ. */
  changedPixels: number;
}

/** Why an image is not its golden. */
export interface Mismatch {
  /** How the image differs, or what is wrong with the golden. */
  message: string;
  /** How many pixels differ, where they could be counted. */
  changedPixels?: number;
  /** What kind of change it is, where there was an image to compare with. */
  change?: Change;
  /** The components that it comes from, without those that only moved. Absent where they could not be read. */
  causes?: Cause[];
  /** The command that makes the new image the golden. */
  accept: string;
  /** The pixel hash of the golden that was compared, by which `approve` knows that it is still the same. */
  goldenPixels?: string;
  /** The edition that the new image was rendered under. Absent means 1. */
  edition?: number;
  /** The target's folder of goldens, from the project root, which has the edition's marker. Absent means the golden's own. */
  goldensFolder?: string;
}

type PreviewByStatus =
  | ListedPreview
  | SkippedPreview
  | FailedPreview
  | RenderedPreview
  | RecordedPreview
  | MatchedPreview
  | ChangedPreview
  | MissingPreview
  | UnreadablePreview;

/** A union over `status`: a `changed` preview always has its diff, and a `failed` one its error. */
export type PreviewResult = Exclusive<PreviewByStatus>;

/** A preview as a report or a stored run holds it. Its files may be gone, so no status promises any field. */
export type ReportedPreview = Pick<PreviewResult, keyof PreviewResult>;
