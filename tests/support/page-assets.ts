// Stands in for src/features/report/page-assets.ts, which reads what only a build makes.
import { join } from "node:path";
import type { PageAsset } from "../../src/features/report/page-assets.ts";
import { readJsonOrNothing, writeAtomically } from "../../src/lib/files.ts";
import { fingerprint } from "../../src/lib/fingerprint.ts";
import { buildPageAssets } from "../../toolchain/page.ts";
import { ROOT } from "../../toolchain/paths.ts";

type Assets = Record<PageAsset, string>;

const SOURCES = ["page", "src", "templates", "toolchain/page.ts", "package-lock.json"];
/** Each test file has modules of its own, and would otherwise bundle the page again. */
const SHARED_FILE = join(ROOT, "build", "test-page.json");

let assets: Assets | undefined;

export function readPageAsset(name: PageAsset): string {
  assets ??= currentAssets();
  return assets[name];
}

function currentAssets(): Assets {
  const sources = fingerprint(SOURCES.map((path) => join(ROOT, path)));
  const shared = readJsonOrNothing<{ sources: string; assets: Assets }>(SHARED_FILE);
  if (shared?.sources === sources) return shared.assets;
  const built = buildPageAssets();
  writeAtomically(SHARED_FILE, JSON.stringify({ sources, assets: built }));
  return built;
}
