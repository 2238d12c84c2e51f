import type { Approval } from "../../src/schema/page-data.ts";
import { isApprovable } from "../../src/schema/results/previews.ts";
import type { Card, Request } from "../state/view.ts";

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const host = acquireVsCodeApi();

export function sendRequest(request: Request): void {
  host.postMessage(request);
}

/** An approval has the hash of the displayed image, so that a newer image is never approved unseen. */
export function approvalsOf(cards: Card[]): Approval[] {
  return cards.flatMap(({ key, preview, isStale }) =>
    !isStale && isApprovable(preview) && preview.sha256 ? { key, sha256: preview.sha256 } : [],
  );
}
