// Builds dist/: the engine with all that it needs at run time, and the Gradle plugin that carries a copy of it.
import { appendFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { sha256 } from "../src/lib/hash.ts";
import { writeBuildId } from "./build-id.ts";
import { writeDeclarations } from "./declarations.ts";
import { copyFonts } from "./fonts.ts";
import { buildJavaScript } from "./javascript.ts";
import { ENGINE_DIR, ROOT } from "./paths.ts";
import { gradle } from "./tools.ts";

const ENGINE_ASSETS = [
  "renderer-agent/build/libs/renderer-agent.jar",
  "renderer-desktop/build/libs/renderer-desktop.jar",
  "renderer-android/build/libs/renderer-android.jar",
  "gradle-plugin/build/libs/gradle-plugin.jar",
  "gradle-plugin/init.gradle",
];

console.log("Building ComposeProof. The first build downloads Kotlin and Compose.");
await gradle(":gradle-plugin:jar", "shadowJar");

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await buildJavaScript();
await writeDeclarations();
for (const path of ENGINE_ASSETS) cpSync(join(ROOT, path), join(ENGINE_DIR, basename(path)));
// The configuration cache watches an init script's text but not the jar that it loads, and would outlive an upgrade.
const pluginHash = sha256(readFileSync(join(ENGINE_DIR, "gradle-plugin.jar")));
appendFileSync(join(ENGINE_DIR, "init.gradle"), `// gradle-plugin.jar: ${pluginHash}\n`);
copyFonts(join(ENGINE_DIR, "fonts"));
writeBuildId();

await gradle(":gradle-plugin:bundledJar");
cpSync(
  join(ROOT, "gradle-plugin/build/libs/gradle-plugin-bundled.jar"),
  join(ROOT, "dist/composeproof-gradle-plugin.jar"),
);
