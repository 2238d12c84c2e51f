// Bundles the browser code in page/ into what the engine puts inside every report.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { PageAsset } from "../src/report/page-assets.ts";
import { ROOT } from "./paths.ts";

export function buildPageAssets(): Record<PageAsset, string> {
  return {
    "page.js": bundle("main.tsx"),
    "page.css": bundle("styles/index.css"),
    "report.html.hbs": readFileSync(join(ROOT, "templates", "report.html.hbs"), "utf8"),
  };
}

function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, "page", entry)],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    logLevel: "warning",
  });
  return outputFiles.map(({ text }) => text).join("");
}
