import type { PageData, Picture } from "../../src/schema/page-data.ts";

export const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** Whether `review` serves the page, so that it can approve and render. */
export const isLive = data.source.kind === "live";

export function urlOf({ name }: Picture): string {
  return data.source.kind === "singleFile" ? (data.source.inlined[name] ?? name) : name;
}
