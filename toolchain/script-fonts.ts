// Fetches the fonts that Desktop previews get at first need, so that no test waits for a download.
import { fileOf, fontFolder } from "../src/runtime/fonts/font-folder.ts";
import { FontRegistry } from "../src/runtime/fonts/registry.ts";
import { SCRIPT_FONTS } from "../src/runtime/fonts/script-fonts.ts";
import { ROOT } from "./paths.ts";

export async function ensureScriptFonts(): Promise<void> {
  // Named, since some tests give the product a home folder of their own.
  const folder = fontFolder(process.env);
  process.env.COMPOSEPROOF_FONTS_DIR = folder;
  const registry = new FontRegistry(ROOT, process.env, new AbortController().signal);
  for (const file of await Promise.all(SCRIPT_FONTS.map((font) => fileOf(font, folder, registry)))) {
    if (typeof file !== "string") throw new Error(file.message);
  }
}
