// What every front end asks of a preview's result. The page imports this, so it must not need Node.
import type { ReportedPreview } from "./preview.ts";

/** An id alone can recur in another module or on another platform. */
export function keyOf({ module, platform, id }: Pick<ReportedPreview, "module" | "platform" | "id">): string {
  return `${module}/${platform}/${id}`;
}

export function isApprovable({ status }: { status: string }): boolean {
  return status === "changed" || status === "missing" || status === "unreadable";
}

export function needsAttention(preview: { status: string; findingsFail?: boolean }): boolean {
  return preview.status === "failed" || isApprovable(preview) || preview.findingsFail === true;
}

/** As `needsAttention`, with its findings left aside. */
export function hasErrorOrMismatch({ error, mismatch }: ReportedPreview): boolean {
  return Boolean(error ?? mismatch);
}

/** Why an edge case crashed or clipped its text, if it did. */
export function faultOf({ error, findings }: ReportedPreview): string | undefined {
  return error?.message ?? findings?.find(({ level }) => level === "error")?.message;
}

export function sourcePlace({ file, line, module }: Pick<ReportedPreview, "file" | "line" | "module">): string {
  if (file === undefined) return module;
  return line === undefined ? file : `${file}:${line}`;
}
