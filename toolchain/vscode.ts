// Packs the extension and the built engine into dist/composeproof.vsix, or into the file that is its argument.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import packageJson from "../package.json" with { type: "json" };
import { ENGINE_DIR, ROOT } from "./paths.ts";

const SOURCES = join(ROOT, "vscode");

async function assemble(folder: string): Promise<void> {
  await build({
    entryPoints: [join(SOURCES, "extension.ts")],
    outfile: join(folder, "extension.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    logLevel: "warning",
  });
  await build({
    entryPoints: ["main.tsx", "styles.css"].map((name) => join(SOURCES, "webview", name)),
    outdir: join(folder, "webview"),
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "warning",
  });
  cpSync(ENGINE_DIR, join(folder, "engine"), { recursive: true });
  cpSync(join(SOURCES, "README.md"), join(folder, "README.md"));
  cpSync(join(ROOT, "LICENSE"), join(folder, "LICENSE"));
  const manifest: object = JSON.parse(readFileSync(join(SOURCES, "package.json"), "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, version: packageJson.version }, null, 2));
  // Without this file, vsce warns that nothing was left out.
  writeFileSync(join(folder, ".vscodeignore"), "");
}

if (!existsSync(join(ENGINE_DIR, "daemon.mjs"))) throw new Error("There is no engine to pack. Run npm run build.");
const folder = mkdtempSync(join(tmpdir(), "composeproof-vsix-"));
try {
  await assemble(folder);
  const packagePath = process.argv[2] ?? join(ROOT, "dist", "composeproof.vsix");
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
