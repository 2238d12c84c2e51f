// Tests run with no build, so jest.config.js puts tests/support/page-assets.ts in this file's place.
import { readFileSync } from "node:fs";
import { asset } from "../../lib/assets.ts";

export type PageAsset = "page.js" | "page.css" | "report.html.hbs";

export function readPageAsset(name: PageAsset): string {
  return readFileSync(asset(name), "utf8");
}
