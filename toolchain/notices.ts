// The engine has other people's code inside it, and their licences ask that their notices go with it.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

/** These packages are copied as files, so the bundler does not list them. */
const COPIED_PACKAGES = ["@resvg/resvg-wasm", "@tree-sitter-grammars/tree-sitter-kotlin", "gpt-tokenizer"];
/** Notices for the jars' libraries, and for npm packages that come with none. */
const KEPT_NOTICES = join(ROOT, "toolchain", "licenses");
const RULE = `\n\n${"=".repeat(80)}\n\n`;
const PREFACE = `ComposeProof is under the Apache License 2.0, which is in LICENSE. It includes the software below, each part
under its own licence. The licences of the fonts are in fonts/licenses.`;

/** @param bundled Paths from the repository's root, as esbuild lists its inputs. */
export function writeNotices(engineDir: string, bundled: string[]): void {
  const folders = bundled.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const copied = COPIED_PACKAGES.map((name) => `node_modules/${name}`);
  const packages = [...new Set([...folders, ...copied])].map((folder) => noticeOf(join(ROOT, folder)));
  const jars = readFileSync(join(KEPT_NOTICES, "jars.txt"), "utf8").trim();
  const text = [PREFACE, jars, ...new Set(packages.sort())].join(RULE);
  writeFileSync(join(engineDir, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
  cpSync(join(ROOT, "LICENSE"), join(engineDir, "LICENSE"));
}

function noticeOf(folder: string): string {
  const manifest: Record<string, string> = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { name = "", version, license } = manifest;
  const keptName = `${name.replace(/.*\//, "")}.txt`;
  const own = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const kept = readdirSync(KEPT_NOTICES).filter((file) => file === keptName);
  const files = [...own.map((file) => join(folder, file)), ...kept.map((file) => join(KEPT_NOTICES, file))];
  if (files.length === 0) throw new Error(`${name} has no licence file. Write toolchain/licenses/${keptName}.`);
  return [`${name} ${version} (${license})`, ...files.map((path) => readFileSync(path, "utf8").trim())].join("\n\n");
}
