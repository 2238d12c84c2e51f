import { useEffect, useRef, useState } from "preact/hooks";
import { plural } from "../../src/lib/text.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { isApprovable } from "../../src/schema/results/previews.ts";
import { data, isLive } from "./data.ts";
import { addressOf, inReviewOrder } from "./entries.ts";
import { post } from "./server.ts";

export interface Review {
  /** Their order stays as it was loaded, so that approving one does not move the reviewer's place. */
  entries: Entry[];
  /** Whether goldens with no preview still fail the run. */
  orphansFail: boolean;
  message?: { text: string; isError: boolean };
  approve(entries: Entry[]): Promise<void>;
  dismiss(): void;
}

/** A run against a git ref has no golden to write or to remove. */
export function isAcceptable(entry: Entry): boolean {
  return (isApprovable(entry) || entry.status === "deleted") && entry.goldenFile !== undefined;
}

export function canApprove(entry: Entry): boolean {
  return isLive && isAcceptable(entry);
}

export function useReview(): Review {
  const [entries, setEntries] = useState(() => inReviewOrder(data.entries));
  const [message, setMessage] = useState<Review["message"]>(undefined);
  const version = useReloadWhenStale();

  async function approve(chosen: Entry[]): Promise<void> {
    const approvals = chosen.map((entry) => ({ key: addressOf(entry), sha256: entry.sha256 }));
    const answering = post("approve", approvals);
    const before = version.current;
    version.current = answering.then((it) => (it.ok ? it.text : before));
    const answer = await answering;
    setMessage({
      text: answer.ok ? `Approved ${plural(chosen.length, "change")}.` : answer.reason,
      isError: !answer.ok,
    });
    // Full screen covers everything else, the refusal too.
    if (!answer.ok && document.fullscreenElement) await document.exitFullscreen();
    if (!answer.ok) return;
    const keys = new Set(approvals.map(({ key }) => key));
    setEntries((current) => current.map((entry) => (keys.has(addressOf(entry)) ? asApproved(entry) : entry)));
  }
  const hasOrphans =
    Boolean(data.orphans?.length) || entries.some(({ status, previous }) => previous || status === "deleted");
  const orphansFail = data.orphansFail === true && (hasOrphans || data.excerpt !== undefined);
  return { entries, orphansFail, message, approve, dismiss: () => setMessage(undefined) };
}

/** Coming back from the terminal or from git, the reviewer gets the page that is true now. */
function useReloadWhenStale(): { current: Promise<string> } {
  const version = useRef(Promise.resolve(data.source.kind === "live" ? data.source.version : ""));
  useEffect(() => {
    if (!isLive) return;
    async function check(): Promise<void> {
      const asked = version.current;
      const known = await asked;
      const answer = await post("version", {});
      // The click that brought the focus may have been an approval.
      if (answer.ok && answer.text !== known && asked === version.current) location.reload();
    }
    addEventListener("focus", check);
    return () => removeEventListener("focus", check);
  }, []);
  return version;
}

function asApproved(entry: Entry): Entry {
  if (entry.status === "deleted") return { ...entry, status: "removed" };
  const compared = { mismatch: undefined, previous: undefined, golden: undefined, diff: undefined, regions: undefined };
  return { ...entry, ...compared, status: "recorded" };
}
