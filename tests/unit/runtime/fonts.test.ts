import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { addToSettings, fetchFamily } from "../../../src/commands/fonts/add-font.ts";
import { sha256 } from "../../../src/lib/hash.ts";
import { fileOf } from "../../../src/runtime/fonts/font-folder.ts";
import { FontRegistry } from "../../../src/runtime/fonts/registry.ts";
import { fontsToAdd, SCRIPT_FONTS } from "../../../src/runtime/fonts/script-fonts.ts";
import { readSettingsFile } from "../../../src/schema/settings/validate.ts";
import { FontRegistryServer } from "../../support/font-registry.ts";
import { folderWith } from "../support/folders.ts";

const server = new FontRegistryServer();
const registry = () => new FontRegistry(folderWith({}), server.env, new AbortController().signal);
const FONT = { family: "Some Font", version: "1.0.0", characters: /a/, sha256: sha256("glyphs") };

test.each([
  ["购物车", "en-US", ["SC"]],
  ["買物", "ja-JP", ["JP"]],
  ["買物", "zh-Hant", ["TC"]],
  ["買い物", "en-US", ["JP"]],
  ["漢장", "en-US", ["KR"]],
  ["কகூ", "en-US", ["Bengali", "Tamil"]],
  ["🍏", "en-US", ["Emoji"]],
  ["❤\uFE0F", "en-US", ["Emoji"]],
  ["✓★\uE000", "en-US", []],
])("%s in %s gets the fonts %j", (characters, locale, expected) => {
  expect(fontsToAdd(characters, locale, []).map(({ family }) => family.split(" ").at(-1))).toEqual(expected);
});

test("a character that one font of its script lacks tries the next, until none is left", () => {
  expect(fontsToAdd("购", "ja", fontsToAdd("购", "ja", []))).toMatchObject([{ family: "Noto Sans SC" }]);
  expect(fontsToAdd("购", "ja", SCRIPT_FONTS)).toEqual([]);
});

test("a font is fetched once, and is then there offline", async () => {
  server.packages.set("some-font", { "a.js": "", "400Regular/SomeFont_400Regular.ttf": "glyphs" });
  const folder = folderWith({});
  expect(await fileOf(FONT, folder)).toMatchObject({ message: expect.stringMatching(/Some Font.*offline/) });
  const [path, again] = await Promise.all([fileOf(FONT, folder, registry()), fileOf(FONT, folder, registry())]);
  expect([readFileSync(`${path}`, "utf8"), again, await fileOf(FONT, folder)]).toEqual(["glyphs", path, path]);
  expect(server.requests).toEqual(["/@expo-google-fonts/some-font/-/some-font-1.0.0.tgz"]);
});

test.each([
  [{ "SomeFont_400Regular.ttf": "others" }, "another checksum"],
  [{ "README.md": "" }, "lacks the file"],
])("the package %j is refused, and nothing is kept", async (files, reason) => {
  server.packages.set("some-font", files);
  const folder = folderWith({});
  expect(await fileOf(FONT, folder, registry())).toMatchObject({ message: expect.stringContaining(reason) });
  expect(readdirSync(folder)).toEqual([]);
});

test("a family goes into its own folder with its licence, whatever its name and its package's paths", async () => {
  server.packages.set("-odd-", { "../../Odd_700Bold.ttf": "bold", LICENSE_FONT: "OFL", "index.js": "" });
  const root = folderWith({});
  expect(await fetchFamily(root, "../Odd!", registry())).toEqual(["composeproof-fonts/-odd-/Odd_700Bold.ttf"]);
  expect(readdirSync(join(root, "composeproof-fonts/-odd-")).sort()).toEqual(["LICENSE_FONT", "Odd_700Bold.ttf"]);
  expect(await fetchFamily(root, "Unknown", registry())).toMatchObject({ hint: expect.stringContaining("yourself") });
});

test.each(["", "// Ours\n", '// Ours\n{ "workers": 1 }', '{ "fonts": { "B": ["b"] } }', '{ "fonts": { "A": [] } }'])(
  "the settings %j gain the font and lose nothing",
  (text) => {
    const root = folderWith({ "composeproof.json": text });
    const before = readSettingsFile(join(root, "composeproof.json"));
    addToSettings(root, "A", ["a.ttf"]);
    const expected = { ...before, fonts: { ...before.fonts, A: ["a.ttf"] } };
    expect(readSettingsFile(join(root, "composeproof.json"))).toEqual(expected);
    expect(readFileSync(join(root, "composeproof.json"), "utf8").includes("// Ours")).toBe(text.includes("// Ours"));
  },
);
