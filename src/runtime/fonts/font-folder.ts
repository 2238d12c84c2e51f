// Keeps the fetched fonts, once for each user.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import { writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { userCacheFolder } from "../cache/location.ts";
import type { FontRegistry } from "./registry.ts";
import type { ScriptFont } from "./script-fonts.ts";

const UNAVAILABLE = "The preview's text needs the font";
const HASH_IN_NAME = 16;

/** Several workers may need one font at once. */
const downloads = new Map<string, Promise<void>>();

export function fontFolder(env: NodeJS.ProcessEnv): string {
  return resolve(env.COMPOSEPROOF_FONTS_DIR || join(userCacheFolder(env), "composeproof-fonts"));
}

/** The path of the font's file, or why there is none. Without a registry, nothing is fetched. */
export async function fileOf(font: ScriptFont, folder: string, registry?: FontRegistry): Promise<string | Failure> {
  const path = join(folder, `${font.family.replaceAll(" ", "")}-${font.sha256.slice(0, HASH_IN_NAME)}.ttf`);
  if (existsSync(path)) return path;
  try {
    if (!registry) throw new Error("the run is offline");
    const download = downloads.get(path) ?? fetchTo(path, font, registry).finally(() => downloads.delete(path));
    downloads.set(path, download);
    await download;
    return path;
  } catch (error) {
    const hint =
      `Render once with access to npm's registry, or copy ${folder} from a machine that has. ` +
      "Or commit a font that has these characters, and name it in the fallbackFonts setting.";
    return { message: `${UNAVAILABLE} ${font.family}, which could not be fetched: ${messageOf(error)}.`, hint };
  }
}

export function isUnavailableFont({ message }: Failure): boolean {
  return message.startsWith(UNAVAILABLE);
}

async function fetchTo(path: string, font: ScriptFont, registry: FontRegistry): Promise<void> {
  for await (const [, bytes] of registry.files(font.family, font.version, (name) => name.endsWith("_400Regular.ttf"))) {
    if (sha256(bytes) !== font.sha256) throw new Error("the registry's file has another checksum");
    return writeAtomically(path, bytes);
  }
  throw new Error("its package lacks the file");
}
