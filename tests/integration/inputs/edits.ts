// Edits to test-projects/inputs. Each turns the previews that it reaches from green to blue, or changes their font.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { PNG } from "pngjs";
import { REPOSITORY } from "../support/project.ts";

export interface Edit {
  /** The previews that it reaches, on each platform that has them. */
  reaches: string[];
  /** The files as they are after the edit, given how to read one as it was before. */
  files(read: (path: string) => string): Record<string, string | Buffer>;
}

const COMMON = "ui/src/commonMain/kotlin/inputs";
const ANDROID = "ui/src/androidMain";
const SHARED_STRINGS = "ui/src/commonMain/composeResources/values/strings.xml";
const PALETTE = "palette/src/main";

function fontFiles(family: string, name: string): Record<string, Buffer> {
  const font = readFileSync(join(REPOSITORY, `node_modules/@expo-google-fonts/${family}/400Regular/${name}.ttf`));
  return { [`${ANDROID}/res/font/face.ttf`]: font, "ui/src/jvmMain/resources/face.ttf": font };
}

function zipFile(color: string): Record<string, Buffer> {
  return { "ui/data/colors.zip": Buffer.from(zipSync({ "color.txt": Buffer.from(color) })) };
}

function iconFile(width: number): Record<string, Buffer> {
  return { "ui/data/icon.png": PNG.sync.write(new PNG({ width, height: 1 })) };
}

/** The files that the project needs and that are not committed with it. */
export function binaryFiles(): Record<string, Buffer> {
  return { ...fontFiles("roboto-mono", "RobotoMono_400Regular"), ...zipFile("FF00FF00"), ...iconFile(1) };
}

function replacing(path: string, from: string, to: string, ...reaches: string[]): Edit {
  return { reaches, files: (read) => ({ [path]: read(path).replace(from, to) }) };
}

function writing(path: string, text: string, ...reaches: string[]): Edit {
  return { reaches, files: () => ({ [path]: text }) };
}

const inKotlin = (name: string, ...reaches: string[]) => replacing(`${COMMON}/${name}.kt`, "GREEN", "BLUE", ...reaches);
const inHex = (path: string, ...reaches: string[]) => replacing(path, "FF00FF00", "FF0000FF", ...reaches);

export const EDITS: Edit[] = [
  inKotlin("Inlined", "OfInline"),
  inKotlin("Constants", "OfConstant"),
  inKotlin("Defaults", "OfDefault"),
  inKotlin("Theme", "OfInitialiserOne", "OfInitialiserTwo"),
  inKotlin("BasePaint", "OfSupertype"),
  inKotlin("HousePaint", "OfInterface"),
  inHex(`${PALETTE}/java/palette/Brand.java`, "OfModule"),
  writing(`${PALETTE}/java/palette/Added.java`, "package palette;\npublic class Added {}", "OfReflection"),
  replacing(`${PALETTE}/resources/META-INF/services/palette.Paint`, "Green", "Blue", "OfService"),
  inHex(`${PALETTE}/resources/tone.txt`, "OfJavaResource"),
  inHex("ui/data/color.txt", "OfFile", "OfPath", "OfRandomAccess", "OfNativeRead"),
  inHex("ui/data/color.xml", "OfXml"),
  { reaches: ["OfZipOne", "OfZipTwo"], files: () => zipFile("FF0000FF") },
  { reaches: ["OfIconOne", "OfIconTwo"], files: () => iconFile(2) },
  writing("ui/data/added.txt", "", "OfAbsentFile"),
  inHex("remote.txt", "OfUrl", "OfOkHttp"),
  inHex(`${ANDROID}/res/values/strings.xml`, "OfString"),
  // The longer text moves the next string in the compiled file.
  replacing(SHARED_STRINGS, "FF00FF00", "0000FF0000FF", "OfFirstString"),
  inHex(`${ANDROID}/res/values/colors.xml`, "OfDrawableOne", "OfDrawableTwo"),
  replacing(`${ANDROID}/res/animator/fade.xml`, "100", "200", "OfAnimatorOne", "OfAnimatorTwo"),
  inHex(`${ANDROID}/res/color/states.xml`, "OfStatesOne", "OfStatesTwo"),
  inHex(`${ANDROID}/res/values/themes.xml`, "OfTheme"),
  inHex(`${ANDROID}/assets/tone.txt`, "OfAsset"),
  writing(
    `${ANDROID}/res/values-en/strings.xml`,
    '<resources><string name="qualified_tone">FF0000FF</string></resources>',
    "OfQualifier",
  ),
  { reaches: ["OfFontOne", "OfFontTwo"], files: () => fontFiles("noto-serif", "NotoSerif_400Regular") },
];

/** It renders the whole module, and changes one image. */
export const LIBRARY_EDIT = replacing("ui/build.gradle.kts", "okhttp:4.12.0", "okhttp:4.11.0", "OfLibrary");

/** These open the module's jar themselves, so any edit to that module may render them. */
export const READ_ALL_CODE = ["OfService"];
