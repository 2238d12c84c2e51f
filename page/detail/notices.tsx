import type { Entry, EntryStatus, Version } from "../../src/schema/page-data.ts";
import { FailureBox } from "../shell/failure.tsx";
import { statusOf } from "../state/entries.ts";
import { versionLabel } from "../viewer/comparison.ts";
import { EdgeCaseNotice } from "./arguments.tsx";
import { Causes } from "./causes.tsx";

const EXPLANATIONS: Partial<Record<EntryStatus, string>> = {
  missing: "This preview is new, so it has no golden yet.",
  deleted: "This preview was deleted. Only its golden is left.",
  removed: "This preview was deleted, and its golden has been removed.",
  outdated: "Its golden has changed since this run. Verify again.",
};

export function Notices({ entry, version }: { entry: Entry; version?: Version }) {
  const message = version ? aboutVersion(entry, version) : aboutVerdict(entry);
  return (
    <>
      <EdgeCaseNotice entry={entry} />
      {entry.error && <FailureBox failure={entry.error} />}
      {message && (
        <p class="notice" data-status={version ? undefined : statusOf(entry)}>
          {message}
        </p>
      )}
      {!version && entry.status === "changed" && <Causes causes={entry.mismatch?.causes} />}
      {entry.warnings?.map((warning) => (
        <p key={warning} class="notice">
          Warning: {warning}
        </p>
      ))}
    </>
  );
}

function aboutVerdict({ status, mismatch, tolerated, previous, goldenFile }: Entry): string | undefined {
  // Under `--base`, the message says why there is nothing to compare with.
  const isExplained = status !== "missing" || (!previous && goldenFile !== undefined);
  return (isExplained ? EXPLANATIONS[status] : undefined) ?? mismatch?.message ?? tolerated?.message;
}

/** The run's figures are about another golden, so none of them is shown. */
function aboutVersion({ image }: Entry, version: Version): string {
  const origin = `${versionLabel(version)}, by ${version.author}: ${version.subject}`;
  return image?.name === version.picture.name ? `${origin}\nIt is the same image.` : origin;
}
