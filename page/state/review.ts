import { useState } from "preact/hooks";
import { plural } from "../../src/lib/text.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { isApprovable, keyOf } from "../../src/schema/results/previews.ts";
import { data } from "./data.ts";
import { inReviewOrder } from "./entries.ts";
import { post } from "./server.ts";

export interface Review {
  /** Their order stays as it was loaded, so that approving one does not move the reviewer's place. */
  entries: Entry[];
  message?: { text: string; isError: boolean };
  approve(entries: Entry[]): Promise<void>;
  dismiss(): void;
}

/** A run against a git ref has no golden to write. */
export function canApprove(entry: Entry): boolean {
  return data.live === true && isApprovable(entry) && entry.goldenFile !== undefined;
}

export function useReview(): Review {
  const [entries, setEntries] = useState(() => inReviewOrder(data.entries));
  const [message, setMessage] = useState<Review["message"]>(undefined);

  async function approve(chosen: Entry[]): Promise<void> {
    const refusal = await send(chosen);
    setMessage({ text: refusal ?? `Approved ${plural(chosen.length, "image")}.`, isError: refusal !== undefined });
    if (refusal !== undefined) return;
    const keys = new Set(chosen.map(keyOf));
    setEntries((current) => current.map((entry) => (keys.has(keyOf(entry)) ? asRecorded(entry) : entry)));
  }
  return { entries, message, approve, dismiss: () => setMessage(undefined) };
}

/** Sends the approvals, and returns the reason if they were refused. */
async function send(entries: Entry[]): Promise<string | undefined> {
  const approvals = entries.map((entry) => ({ key: keyOf(entry), sha256: entry.sha256 }));
  const answer = await post("approve", approvals);
  return answer.ok ? undefined : answer.reason;
}

function asRecorded(entry: Entry): Entry {
  return { ...entry, status: "recorded", mismatch: undefined, golden: undefined, diff: undefined, regions: undefined };
}
