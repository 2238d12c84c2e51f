// What the engine hands to the browser code in page/. Both import this file, so it must not need Node.
import type { Previous, ReportedPreview, Status } from "./results/preview.ts";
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

/**
 * A `deleted` preview has only its golden, and is `removed` once that has gone too. An `outdated` one matched or
 * recorded a golden that has changed since.
 */
export type EntryStatus = Status | "deleted" | "removed" | "outdated";

export interface Entry
  extends Omit<ReportedPreview, "status" | "image" | "golden" | "diff" | "annotated" | "previous"> {
  status: EntryStatus;
  previous?: Omit<Previous, "golden">;
  /** For a deleted preview, its golden. */
  image?: Picture;
  golden?: Picture;
  diff?: Picture;
  annotated?: Picture;
  regions?: Region[];
  /** Newest first. */
  history?: Version[];
}

/** The flags by which a page shows only a part of its run. */
export interface Excerpt {
  flags: string;
  /** How many of the other previews need attention. */
  hiddenFailures: number;
}

/** Where a page comes from decides how its changes are accepted. */
export type PageSource =
  /** `review`, whose server takes approvals. It gives another `version` once the run or a golden has changed. */
  | { kind: "live"; version: string }
  | { kind: "folder" }
  /** It holds each picture as a data URL, by name. */
  | { kind: "singleFile"; inlined: Record<string, string> };

export interface PageContent extends Pick<ReportedRun, "error" | "notes" | "orphansFail" | "shard"> {
  entries: Entry[];
  /** Those that no entry shows. */
  orphans?: string[];
  excerpt?: Excerpt;
}

export interface PageData extends PageContent {
  source: PageSource;
}

/** Names the image that the reviewer saw, so that one from a later run is never approved unseen. */
export interface Approval {
  /** For a deleted preview, its `goldenFile`. */
  key: string;
  /** For a deleted preview, the pixel hash of its golden. */
  sha256: string;
}
