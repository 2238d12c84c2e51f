import type { PageData, Picture } from "../../src/schema/page-data.ts";

export const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");

export function urlOf({ name }: Picture): string {
  return data.inlined?.[name] ?? name;
}
