// How the editor writes goldens: only ever an image that the user has seen.

import { abridged } from "../../src/lib/lists.ts";
import { plural } from "../../src/lib/text.ts";
import type { ComparisonOptions } from "../../src/schema/options/accessibility.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import { isApprovable, keyOf } from "../../src/schema/results/previews.ts";
import { failureOf } from "./card-store.ts";
import type { Run } from "./run.ts";
import { exactSelections } from "./scope.ts";
import { titleOf } from "./titles.ts";
import type { Card } from "./view.ts";

const SHOWN_NAMES = 5;

/** A preview, and the hash of the image that the user saw of it, if any. */
export interface Seen {
  preview: Card["preview"];
  sha256: string | undefined;
}

export interface Writing {
  written: number;
  /** The titles of the previews whose image is no longer the one that was seen. */
  changed: string[];
  /** The titles of those that did not render. */
  failed: string[];
  /** Why a run failed as a whole. */
  failure?: Failure;
}

/** Also replaces a golden that is within its tolerance, as `record --id` does. */
export function record(run: Run, seen: Seen[]): Promise<Writing> {
  return writeSeen(run, seen, { tolerance: 0 });
}

export function approve(run: Run, seen: Seen[]): Promise<Writing> {
  return writeSeen(run, seen, {});
}

/** The engine approves the images of its last run. So this verifies again, and approves those that come out as seen. */
async function writeSeen(run: Run, seen: Seen[], comparison: ComparisonOptions): Promise<Writing> {
  const writing: Writing = { written: 0, changed: [], failed: [] };
  for (const selection of exactSelections(seen.map(({ preview }) => preview))) {
    const verified = await run("verify", { ...selection, ...comparison, accessibility: false });
    const failure = failureOf(verified);
    if (failure && verified.result.previews.length === 0) return { ...writing, failure };

    const byKey = new Map(verified.result.previews.map((preview) => [keyOf(preview), preview]));
    const id: string[] = [];
    for (const { preview, sha256 } of seen) {
      if (!selection.module.includes(preview.module) || selection.platform !== preview.platform) continue;
      const now = byKey.get(keyOf(preview));
      if (now?.status === "failed") writing.failed.push(titleOf(preview));
      else if (!now || (isApprovable(now) && now.sha256 !== sha256)) writing.changed.push(titleOf(preview));
      else if (isApprovable(now)) id.push(now.id);
    }
    if (id.length === 0) continue;

    const { result } = await run("approve", { ...selection, id });
    writing.written += result.previews.filter(({ status }) => status === "recorded").length;
    if (result.error) return { ...writing, failure: result.error };
  }
  return writing;
}

/** `unsaved` names the project's files that have unsaved edits. `isComplete` is false if the user must act on it. */
export function describeWriting(
  verb: "Recorded" | "Approved",
  { written, changed, failed, failure }: Writing,
  unsaved: string[],
): { text: string; isComplete: boolean } {
  const names = (titles: string[]): string => abridged(titles, SHOWN_NAMES);
  const omissions = [
    changed.length > 0 && `Left out, since the image is no longer the one that was shown: ${names(changed)}.`,
    failed.length > 0 && `Left out, since it failed to render: ${names(failed)}.`,
    failure?.message,
  ].filter(Boolean);
  const nothing = omissions.length > 0 ? `${verb} nothing.` : "The goldens are up to date.";
  const sentences = [
    written > 0 ? `${verb} ${plural(written, "golden")}.` : nothing,
    ...omissions,
    ...(unsaved.length > 0 ? [`The images do not have your unsaved edits in ${names(unsaved)}.`] : []),
  ];
  return { text: sentences.join(" "), isComplete: sentences.length === 1 };
}
