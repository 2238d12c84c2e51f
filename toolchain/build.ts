// Builds dist/: the engine with all that it needs at run time, and the Gradle plugin that carries a copy of it.
import { appendFileSync, chmodSync, cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { sha256 } from "../src/shared/text.ts";
import { copyFonts } from "./fonts.ts";
import { CLI, ENGINE_DIR, ROOT } from "./paths.ts";
import { gradle } from "./tools.ts";

const ENGINE_ASSETS = [
  "renderer-desktop/build/libs/renderer-desktop.jar",
  "renderer-android/build/libs/renderer-android.jar",
  "gradle-plugin/build/libs/gradle-plugin.jar",
  "gradle-plugin/init.gradle",
  "templates/report.html.hbs",
  "templates/annotations.kt.hbs",
];
// The CommonJS packages in the bundle call `require`, which an ES module lacks.
const REQUIRE_SHIM =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

console.log("Building ComposeProof. The first build downloads Kotlin and Compose.");
await gradle(":gradle-plugin:jar", "shadowJar");

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await build({
  entryPoints: { cli: join(ROOT, "src/cli/main.ts") },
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
  logLevel: "warning",
});
chmodSync(CLI, 0o755);
for (const path of ENGINE_ASSETS) cpSync(join(ROOT, path), join(ENGINE_DIR, basename(path)));
// The configuration cache watches an init script's text but not the jar that it loads, and would outlive an upgrade.
const pluginHash = sha256(readFileSync(join(ENGINE_DIR, "gradle-plugin.jar")));
appendFileSync(join(ENGINE_DIR, "init.gradle"), `// gradle-plugin.jar: ${pluginHash}\n`);
copyFonts(join(ENGINE_DIR, "fonts"));

await gradle(":gradle-plugin:bundledJar");
cpSync(
  join(ROOT, "gradle-plugin/build/libs/gradle-plugin-bundled.jar"),
  join(ROOT, "dist/composeproof-gradle-plugin.jar"),
);
