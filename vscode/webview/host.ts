import type { Approval } from "../../src/features/report/page-data.ts";
import { isApprovable } from "../../src/schema/results/previews.ts";
import type { Card, Request } from "../state/view.ts";

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const host = acquireVsCodeApi();

export function ask(request: Request): void {
  host.postMessage(request);
}

/** Names the images that are on show, so that no later one is approved unseen. */
export function approvalsOf(cards: Card[]): Approval[] {
  return cards.flatMap(({ key, preview, isStale }) =>
    !isStale && isApprovable(preview) && preview.sha256 ? { key, sha256: preview.sha256 } : [],
  );
}
