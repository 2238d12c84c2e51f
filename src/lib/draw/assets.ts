// A build has these files beside the engine. Run from source, they come straight from their packages.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { asset } from "../assets.ts";

const BUILT_WASM = asset("resvg.wasm");
const PACKAGED_WASM = "@resvg/resvg-wasm/index_bg.wasm";
const BUILT_FONTS = { "sans-serif": /Roboto_(400Regular|700Bold)\.ttf$/, fallback: /\.ttf$/ };
const PACKAGED_FONTS = ["400Regular", "700Bold"].map(
  (style) => `@expo-google-fonts/roboto/${style}/Roboto_${style}.ttf`,
);

export function readDrawAssets(): { wasm: Buffer; fonts: Buffer[] } {
  if (!existsSync(BUILT_WASM)) return { wasm: readPackaged(PACKAGED_WASM), fonts: PACKAGED_FONTS.map(readPackaged) };
  const fonts = Object.entries(BUILT_FONTS).flatMap(([folder, wanted]) => {
    const names = readdirSync(asset("fonts", folder)).filter((name) => wanted.test(name));
    return names.sort().map((name) => readFileSync(asset("fonts", folder, name)));
  });
  return { wasm: readFileSync(BUILT_WASM), fonts };
}

function readPackaged(path: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(path));
}
