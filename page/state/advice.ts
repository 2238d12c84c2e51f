// What the page gives a reviewer to paste elsewhere.
import { quotedCommand } from "../../src/lib/quoting.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { data } from "./data.ts";
import { addressOf, isGone } from "./entries.ts";
import { isAcceptable } from "./review.ts";
import { linkTo, NO_FILTERS } from "./route.ts";

/** A report folder may come from CI, where `record` would draw other images than those that were reviewed. */
export function acceptAdvice(entry: Entry): string | undefined {
  const { id, module, platform, mismatch } = entry;
  if (!isAcceptable(entry) || (mismatch && data.source.kind !== "folder")) return mismatch?.accept;
  return approveCommand([
    ...(isGone(entry) ? ["--prune"] : []),
    "--module",
    module,
    "--platform",
    platform,
    "--id",
    id,
  ]);
}

export function approveCommand(flags: string[]): string {
  const from = data.source.kind === "folder" ? ["--from", reportFolder()] : [];
  return quotedCommand(["composeproof", "approve", ...from, ...flags], navigator.userAgent.includes("Windows"));
}

/** A page on disk is at another path for whoever gets the link, so only its end is given. */
export function linkToEntry(entry: Entry): string {
  const url = new URL(linkTo({ ...NO_FILTERS, preview: addressOf(entry) }), location.href);
  return url.protocol === "file:" ? url.pathname.replace(/.*\//, "") + url.hash : url.href;
}

function reportFolder(): string {
  if (location.protocol !== "file:") return "DIR";
  return decodeURIComponent(new URL(".", location.href).pathname).replace(/^\/(?=[A-Z]:)|\/$/gi, "");
}
