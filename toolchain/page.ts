// Bundles the browser code in page/ into what the engine puts inside every report.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildResult, buildSync } from "esbuild";
import type { PageAsset } from "../src/features/report/page-assets.ts";
import { ROOT } from "./paths.ts";

type Bundle = BuildResult<{ write: false; metafile: true }>;

export function buildPageAssets(): Record<PageAsset, string> {
  return {
    "page.js": textOf(bundle("main.tsx")),
    "page.css": textOf(bundle("styles/index.css")),
    "report.html.hbs": readFileSync(join(ROOT, "templates", "report.html.hbs"), "utf8"),
  };
}

/** The files that go into the page's script. */
export function pageInputs(): string[] {
  return Object.keys(bundle("main.tsx").metafile.inputs);
}

function bundle(entry: string): Bundle {
  return buildSync({
    absWorkingDir: ROOT,
    entryPoints: [join(ROOT, "page", entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "iife",
    target: "es2022",
    logLevel: "warning",
  });
}

function textOf({ outputFiles }: Bundle): string {
  return outputFiles.map(({ text }) => text).join("");
}
