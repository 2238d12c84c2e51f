// The messages between the extension and its webview. Both import this file, so it must not need Node.

import type { Approval } from "../../src/schema/page-data.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";

export const PICTURES = ["golden", "image", "diff"] as const;
export type PictureName = (typeof PICTURES)[number];

export interface Card {
  key: string;
  preview: Omit<ReportedPreview, PictureName | "annotated" | "semantics">;
  /** Names in the image store. A preview that fails keeps its last image. */
  pictures: Partial<Record<PictureName, string>>;
  /** Whether the sources may have changed since it was rendered. */
  isStale: boolean;
}

export interface View {
  title: string;
  cards: Card[];
  isComparing: boolean;
  /** The work in progress, such as "Rendering". */
  activity?: string;
  failure?: Failure;
  notes: string[];
}

export interface ShownView extends View {
  /** The URL of the image store's folder. */
  imageBase: string;
  isTrusted: boolean;
}

export type Message = { view: ShownView } | { scrollTo: string };

export type Request =
  | { kind: "ready" | "refresh" | "trust" | "log" }
  | { kind: "compare"; isOn: boolean }
  | { kind: "approve"; approvals: Approval[] }
  | { kind: "open"; key: string; picture: PictureName }
  | { kind: "reveal"; file: string; line: number };
