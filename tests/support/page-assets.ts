// Stands in for src/report/page-assets.ts, which reads what only a build makes.
import type { PageAsset } from "../../src/report/page-assets.ts";
import { buildPageAssets } from "../../toolchain/page.ts";

let assets: Record<PageAsset, string> | undefined;

export function readPageAsset(name: PageAsset): string {
  assets ??= buildPageAssets();
  return assets[name];
}
