import { join } from "node:path";
import { applyEdits, findNodeAtLocation, modify, parseTree } from "jsonc-parser";
import { insertProperty } from "../../features/agents/json-insert.ts";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { writeAtomically, writeDurably } from "../../lib/files.ts";
import { readJsoncText } from "../../lib/jsonc.ts";
import { type FontRegistry, slugOf } from "../../runtime/fonts/registry.ts";

const FOLDER = "composeproof-fonts";
const SETTINGS = "composeproof.json";
const FONT_FILE = /^\w+\.ttf$/;
const LICENSE_FILE = "LICENSE_FONT";

/**
 * Writes every style of the family, with its licence, so that a preview which later asks for another weight gets the
 * right one. It gives the fonts' paths from the root.
 */
export async function fetchFamily(root: string, family: string, registry: FontRegistry): Promise<string[] | RunError> {
  const folder = `${FOLDER}/${slugOf(family)}`;
  const files = new Map<string, Buffer>();
  try {
    const version = await registry.newestVersion(family);
    const isWanted = (name: string): boolean => FONT_FILE.test(name) || name === LICENSE_FILE;
    for await (const [name, bytes] of registry.files(family, version, isWanted)) files.set(name, bytes);
    if (![...files.keys()].some((name) => FONT_FILE.test(name))) throw new Error("its package has no font");
  } catch (error) {
    const hint = `Put its files into the project yourself, and list them under "fonts" in ${SETTINGS}.`;
    return new RunError(ExitCode.environment, `${family} could not be fetched: ${messageOf(error)}.`, hint);
  }
  for (const [name, bytes] of files) writeAtomically(join(root, folder, name), bytes);
  const names = [...files.keys()].filter((name) => FONT_FILE.test(name));
  return names.sort().map((name) => `${folder}/${name}`);
}

/** Keeps the file's comments and layout. */
export function addToSettings(root: string, family: string, files: string[]): string[] {
  const path = join(root, SETTINGS);
  const written = readJsoncText(path, SETTINGS) ?? "";
  const text = parseTree(written) ? written : `${written}${written && "\n"}{}\n`;
  writeDurably(path, withFont(text, family, files));
  return files;
}

function withFont(text: string, family: string, files: string[]): string {
  const settings = parseTree(text);
  const fonts = settings && findNodeAtLocation(settings, ["fonts"]);
  if (settings && !fonts) return insertProperty(text, settings, "fonts", { [family]: files });
  if (fonts && !findNodeAtLocation(fonts, [family])) return insertProperty(text, fonts, family, files);
  return applyEdits(text, modify(text, ["fonts", family], files, {}));
}
