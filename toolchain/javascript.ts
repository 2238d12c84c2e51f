// The half of the build that needs no Gradle. Run this file to redo only that half.
import { chmodSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeBuildId } from "./build-id.ts";
import { copyContextAssets } from "./context-assets.ts";
import { writeNotices } from "./notices.ts";
import { buildPageAssets, pageInputs } from "./page.ts";
import { CLI, ENGINE_DIR, ROOT } from "./paths.ts";

// The CommonJS packages in the bundle call `require`, which an ES module lacks.
const REQUIRE_SHIM =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** A bundle's comments name its inputs. So they hold no path of this machine, even if node_modules is a link. */
const PORTABLE_BUNDLE = { absWorkingDir: ROOT, preserveSymlinks: true };

/** Writes the engine, the page and the templates to dist/engine. */
export async function buildJavaScript(): Promise<void> {
  const { metafile } = await build({
    ...PORTABLE_BUNDLE,
    entryPoints: {
      cli: join(ROOT, "src/frontends/cli/bin.ts"),
      daemon: join(ROOT, "src/frontends/daemon/main.ts"),
      api: join(ROOT, "src/api/index.ts"),
      audit: join(ROOT, "src/frontends/cli/audit.ts"),
    },
    outdir: ENGINE_DIR,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    // The UMD build of jsonc-parser hides its imports from a bundler.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    banner: { js: REQUIRE_SHIM },
    metafile: true,
    logLevel: "warning",
  });
  chmodSync(CLI, 0o755);
  copyContextAssets(ENGINE_DIR);
  cpSync(join(ROOT, "node_modules/@resvg/resvg-wasm/index_bg.wasm"), join(ENGINE_DIR, "resvg.wasm"));
  for (const name of ["harfbuzz.wasm", "harfbuzz-subset.wasm"]) {
    cpSync(join(ROOT, "node_modules/harfbuzzjs/dist", name), join(ENGINE_DIR, name));
  }
  for (const [name, text] of Object.entries(buildPageAssets())) writeFileSync(join(ENGINE_DIR, name), text);
  cpSync(join(ROOT, "templates/annotations.kt.hbs"), join(ENGINE_DIR, "annotations.kt.hbs"));
  for (const folder of ["sidecar", "completion"]) {
    cpSync(join(ROOT, "templates", folder), join(ENGINE_DIR, folder), { recursive: true });
  }
  cpSync(join(ROOT, "skills"), join(ENGINE_DIR, "skills"), { recursive: true });
  writeNotices(ENGINE_DIR, [...Object.keys(metafile.inputs), ...pageInputs()]);
  writeBuildId();
}

if (process.argv[1] === import.meta.filename) await buildJavaScript();
