// What the engine hands to the browser code in page/. Both import this file, so it must not need Node.
import type { ReportedPreview } from "./results/preview.ts";
import type { ReportedRun } from "./results/results.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Region extends Size {
  x: number;
  y: number;
}

export interface Picture extends Size {
  /** Its path from the page. */
  name: string;
}

/** A golden as one commit left it. */
export interface Version {
  commit: string;
  date: string;
  author: string;
  subject: string;
  picture: Picture;
}

export interface Entry extends Omit<ReportedPreview, "image" | "golden" | "diff" | "annotated"> {
  image?: Picture;
  golden?: Picture;
  diff?: Picture;
  annotated?: Picture;
  regions?: Region[];
  /** Newest first. */
  history?: Version[];
}

export interface PageData extends Pick<ReportedRun, "error" | "notes" | "orphans" | "orphansFail" | "shard"> {
  entries: Entry[];
  /** Set by `review`, whose server takes approvals. */
  live?: boolean;
  /** In a single file: each picture's data URL, by name. */
  inlined?: Record<string, string>;
}

/** Names the image that the reviewer saw, so that one from a later run is never approved unseen. */
export interface Approval {
  key: string;
  sha256: string;
}
