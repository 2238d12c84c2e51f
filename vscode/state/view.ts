// The messages between the extension and its webview. Both import this file, so it must not need Node.

import type { Theme } from "../../src/schema/options/matrix.ts";
import type { Approval } from "../../src/schema/page-data.ts";
import type { Finding } from "../../src/schema/results/accessibility.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import type { Pixel } from "../../src/schema/semantics/targets.ts";
import type { Gesture } from "../../src/schema/semantics/use.ts";
import type { Bounds } from "../../src/schema/wire/semantics.ts";

export const PICTURES = ["golden", "image", "diff"] as const;
export type PictureName = (typeof PICTURES)[number];
export const CAPTIONS: Record<PictureName, string> = { golden: "Golden", image: "New", diff: "Difference" };

export interface Card {
  key: string;
  preview: Omit<ReportedPreview, PictureName | "annotated" | "semantics">;
  /** Names in the image store. A preview that fails keeps its last image. */
  pictures: Partial<Record<PictureName, string>>;
  /** Whether the sources may have changed since it was rendered. */
  isStale: boolean;
}

export interface ShownCard extends Card {
  dpi: number;
  /** Those of the image on show. */
  findings: Finding[];
  /** Where the composable at the cursor is. */
  outlines: Bounds[];
}

/** What the panel's controls put in place of each preview's own arguments. */
export interface Screen {
  theme?: Theme;
  fontScale?: number;
  locale?: string;
  device?: string;
}

/** How the pictures are displayed. None of it needs a render. */
export interface Look {
  /** At 1, a dp is one pixel of the editor. `fit` is that, or less where the panel is too narrow. */
  zoom: number | "fit";
  /** `auto` is light behind a light preview, and grey behind a dark one. */
  backdrop: "auto" | "white" | "black" | "checkered";
}

/** What `verify` says of the whole project. */
export interface Verdict {
  passes: boolean;
  /** Such as `2 changed`. */
  reasons: string[];
  /** The previews and the goldens that the reasons count. */
  names: string[];
}

/** The preview that is being clicked and typed on. */
export interface ShownUse {
  key: string;
  /** Absent until a step has been taken. */
  annotation?: string;
  /** Why the last gesture did nothing. */
  refusal?: string;
}

export interface View {
  title: string;
  isWholeProject: boolean;
  cards: ShownCard[];
  isComparing: boolean;
  screen: Screen;
  /** Absent until it is known. */
  verdict?: Verdict;
  use?: ShownUse;
  /** The work in progress, such as "Rendering". */
  activity?: string;
  failure?: Failure;
  notes: string[];
}

export interface ShownView extends View {
  /** The URL of the image store's folder. */
  imageBase: string;
  isTrusted: boolean;
  look: Look;
}

export type Message = { view: ShownView } | { scrollTo: string };

export type Request =
  | { kind: "ready" | "refresh" | "trust" | "log" | "stopUsing" | "undo" | "copyAnnotation" }
  | { kind: "compare"; isOn: boolean }
  | { kind: "screen"; screen: Screen }
  | { kind: "look"; look: Look }
  | { kind: "approve"; approvals: Approval[] }
  | { kind: "open"; key: string; picture: PictureName }
  | { kind: "reveal"; file: string; line: number }
  | { kind: "revealPixel"; key: string; pixel: Pixel }
  | { kind: "use"; key: string }
  | { kind: "gesture"; gesture: Gesture };
