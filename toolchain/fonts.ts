// The openly licensed fonts that Desktop previews are drawn with. Changing one changes users' goldens.
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./paths.ts";

const UPRIGHT = ["400Regular", "700Bold"];
const BASIC = [...UPRIGHT, ...UPRIGHT.map((style) => `${style}_Italic`)];
const OTHER_WEIGHTS = ["100Thin", "300Light", "500Medium", "600SemiBold", "900Black"];

/** Within a folder, the order here is the order in which fonts are searched for a character. */
const GOOGLE_FONTS: [folder: string, packageName: string, family: string, styles: string[]][] = [
  ["sans-serif", "roboto", "Roboto", [...BASIC, ...OTHER_WEIGHTS.flatMap((style) => [style, `${style}_Italic`])]],
  ["serif", "noto-serif", "NotoSerif", BASIC],
  ["monospace", "roboto-mono", "RobotoMono", BASIC],
  ["cursive", "dancing-script", "DancingScript", UPRIGHT],
  ["fallback", "noto-sans-arabic", "NotoSansArabic", ["400Regular"]],
  ["fallback", "noto-sans-hebrew", "NotoSansHebrew", ["400Regular"]],
  ["fallback", "noto-sans-devanagari", "NotoSansDevanagari", ["400Regular"]],
  ["fallback", "noto-sans-thai", "NotoSansThai", ["400Regular"]],
  ["fallback", "noto-emoji", "NotoEmoji", ["400Regular"]],
];

export function copyFonts(destination: string): void {
  let position = 0;
  const copy = (font: string, folder: string): void => {
    const prefix = String(position++).padStart(2, "0");
    cpSync(font, join(destination, folder, `${prefix}-${basename(font)}`));
  };

  for (const [folder, packageName, family, styles] of GOOGLE_FONTS) {
    const source = join(ROOT, "node_modules", "@expo-google-fonts", packageName);
    for (const style of styles) copy(join(source, style, `${family}_${style}.ttf`), folder);
    cpSync(join(source, "LICENSE_FONT"), join(destination, "licenses", `${family}.txt`));
  }
  // Last, for arrows, mathematics and the alphabets that the others lack.
  const dejaVu = join(ROOT, "node_modules", "dejavu-fonts-ttf");
  copy(join(dejaVu, "ttf", "DejaVuSans.ttf"), "fallback");
  cpSync(join(dejaVu, "LICENSE"), join(destination, "licenses", "DejaVuSans.txt"));
}
