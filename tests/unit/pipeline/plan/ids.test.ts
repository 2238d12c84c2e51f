import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { fileHash, fileHashIn, identify } from "../../../../src/pipeline/plan/ids.ts";
import type { Declaration, PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import { declaration } from "../../support/previews.ts";

// Users have committed these names. A change that breaks a case here renames their goldens.
describe("the names of", () => {
  const EVERYTHING: PreviewParams = {
    name: "all",
    group: "g",
    apiLevel: 30,
    widthDp: 1,
    heightDp: 2,
    locale: "fr",
    fontScale: 2,
    showSystemUi: true,
    showBackground: true,
    backgroundColor: 0xff000000,
    uiMode: 33,
    device: "id:pixel",
    wallpaper: 0,
  };

  test.each<[PreviewParams, string, string]>([
    [{}, "", ".8eee1245"],
    [{ name: "Dark" }, "--Dark", "--Dark.467a0cb2"],
    [{ name: "dark" }, "--dark", "--dark.8e50bd36"],
    [{ name: "夜" }, "--夜", "--夜.0490d08f"],
    [{ name: "Dark", uiMode: 33 }, "--Dark-504ae9", "--Dark.4900501b"],
    [{ name: "Phone - Landscape" }, "--Phone-Landscape-15aca8", "--Phone-Landscape.53e0659a"],
    [{ name: "85%", fontScale: 0.85 }, "--85-638eb3", "--85.47e5703d"],
    [{ name: "../../a\\b" }, "--..-..-a-b-6166ac", "--..-..-a-b.0ef1bd5f"],
    [{ name: "🎉" }, "--9bc9ca", ".cb469b16"],
    [{ name: "x".repeat(41) }, `--${"x".repeat(40)}-18cfd1`, `--${"x".repeat(40)}.e9feab87`],
    [{ showBackground: true }, "--ef089f", ".3c8482ec"],
    [{ group: "Cards" }, "--1fb4e2", ".ed6fa0ad"],
    [{ widthDp: 320, heightDp: 200 }, "--320x200-8bb5c7", "--320x200.2ab462e1"],
    [{ widthDp: 320 }, "--w320-208d00", "--w320.9918dc54"],
    [{ heightDp: 200 }, "--h200-f2cf45", "--h200.1c844529"],
    [
      { device: "id:Nexus 5", locale: "fr-rFR", uiMode: 32, fontScale: 1.5, apiLevel: 30 },
      "--Nexus-5-fr-rFR-dark-font1.5-api30-32d112",
      "--Nexus-5-fr-rFR-dark-font1.5-api30.d87058a8",
    ],
    [{ device: "spec:width=411dp,height=891dp" }, "--79f959", ".8f269438"],
    [EVERYTHING, "--all-209f78", "--all.139922b9"],
  ])("the arguments %j", (params, idEnd, fileEnd) => {
    const { id, baseId, fileName } = identify(declaration(), params);
    expect([id, baseId, fileName]).toEqual([`app.Card.Plain${idEnd}`, id, `app.Card.Plain${fileEnd}.png`]);
  });

  test.each<[string, Partial<Declaration>, string, string]>([
    ["the root package", { packageName: "" }, "Card.Plain", "Card.Plain.c3ff873f.png"],
    [
      "a member",
      { owners: ["Screen", "Companion"] },
      "app.Card.Screen.Companion.Plain",
      "app.Card.Screen.Companion.Plain.026e86c8.png",
    ],
    [
      "a platform file",
      { fileName: "Card.desktop.kt" },
      "app.Card.desktop.Plain",
      "app.Card.desktop.Plain.17f1df2e.png",
    ],
    ["a name in backticks", { name: "two words?" }, "app.Card.two_words_--955d64", "app.Card.two_words_.75495922.png"],
    ["a file like a Windows device", { packageName: "", fileName: "Con.kt" }, "Con.Plain", "_Con.Plain.ad9559b0.png"],
    [
      "a package like a Windows device",
      { packageName: "aux.ui" },
      "aux.ui.Card.Plain",
      "_aux.ui.Card.Plain.17dd665e.png",
    ],
    ["a decomposed accent", { name: "Cafe\u0301" }, "app.Card.Cafe\u0301", "app.Card.Caf\u00e9.edd3ce61.png"],
    ["a long package", { packageName: "p".repeat(100) }, `${"p".repeat(100)}.Card.Plain`, "Card.Plain.9091f14b.png"],
    ["a long name", { name: "画".repeat(50) }, `app.Card.${"画".repeat(50)}`, `Card.${"画".repeat(33)}.2b2aebf7.png`],
    [
      "an overload",
      { parameters: [{ name: "n", type: "Int" }] },
      "app.Card.Plain--01746f",
      "app.Card.Plain.55bd612d.png",
    ],
  ])("%s", (_, overrides, id, fileName) => {
    expect(identify(declaration(overrides), {})).toMatchObject({ id, fileName });
  });

  test.each([
    [0, "", "app.Card.Plain--4e0ffe_0", "app.Card.Plain.cdc37929-0.png"],
    [12, "Ada / admin", "app.Card.Plain--4e0ffe_12-Ada-admin", "app.Card.Plain--Ada-admin.cdc37929-12.png"],
  ])("provider value %i, named %j", (index, displayName, id, fileName) => {
    const parameters = [{ name: "user", type: "User", provider: "Users" }];
    const identity = identify(declaration({ parameters }), {}, { index, displayName });
    expect(identity).toMatchObject({ id, fileName, baseId: "app.Card.Plain--4e0ffe" });
  });
});

test("renaming a parameter renames nothing", () => {
  const named = (name: string) => identify(declaration({ parameters: [{ name, type: "Int" }] }), {});
  expect(named("count")).toEqual(named("size"));
});

describe("for any preview", () => {
  const RUNS = { seed: 11, numRuns: 300 };
  const DEFAULTS: PreviewParams = {
    name: "",
    group: "",
    apiLevel: -1,
    widthDp: -1,
    heightDp: -1,
    locale: "",
    fontScale: 1,
    showSystemUi: false,
    showBackground: false,
    backgroundColor: 0,
    uiMode: 0,
    device: "",
    wallpaper: -1,
  };
  const PIECES = [...'aA _-.<>:"/\\|?*\0\né画𝒳🎉\u0344', "e\u0301", "CON", "nul", "com1", "LPT²", "x".repeat(45)];
  const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 });
  // No value here is a default, so different records are different previews.
  const params: fc.Arbitrary<PreviewParams> = fc.record(
    {
      name: text,
      group: text,
      apiLevel: fc.integer({ min: 21, max: 36 }),
      widthDp: fc.nat(3000),
      heightDp: fc.nat(3000),
      locale: text,
      fontScale: fc.constantFrom(0.85, 1.15, 2),
      showSystemUi: fc.constant(true),
      showBackground: fc.constant(true),
      backgroundColor: fc.integer({ min: 1, max: 0xffffffff }),
      uiMode: fc.constantFrom(16, 32, 33),
      device: text.map((id) => `id:${id}`),
      wallpaper: fc.nat(3),
    },
    { requiredKeys: [] },
  );
  const declarations = fc
    .record({
      packageName: fc.oneof(fc.constant(""), text),
      fileName: text.map((name) => `${name}.kt`),
      owners: fc.array(text, { maxLength: 2 }),
      name: text,
    })
    .map(declaration);
  const value = fc.option(fc.record({ index: fc.nat(999), displayName: text }), { nil: undefined });
  const identity = fc.tuple(declarations, params, value).map((args) => identify(...args));

  test("the file name is valid on Windows, not hidden, composed and at most 120 bytes", () => {
    const property = fc.property(identity, ({ fileName }) => {
      expect(fileName).toMatch(/^[^<>:"/\\|?*\p{Cc}\p{Cs}]+\.png$/u);
      expect(fileName).not.toMatch(/^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])? *\./i);
      expect(fileName).toBe(fileName.normalize("NFC"));
      expect(Buffer.byteLength(fileName)).toBeLessThanOrEqual(120);
    });
    fc.assert(property, RUNS);
  });

  test("the file name leads back to its annotation", () => {
    const property = fc.property(identity, ({ fileName, baseId }) => fileHashIn(fileName) === fileHash(baseId));
    fc.assert(property, RUNS);
  });

  test("the order of the arguments and explicit defaults change nothing", () => {
    const property = fc.property(declarations, params, (declared, written) => {
      const respelled = Object.fromEntries(Object.entries({ ...DEFAULTS, ...written }).reverse());
      expect(identify(declared, respelled)).toEqual(identify(declared, written));
    });
    fc.assert(property, RUNS);
  });

  test("every argument is part of the id", () => {
    const property = fc.property(declarations, params, (declared, written) => {
      const variants = [written, ...Object.keys(written).map((key) => ({ ...written, [key]: undefined }))];
      expect(new Set(variants.map((variant) => identify(declared, variant).id)).size).toBe(variants.length);
    });
    fc.assert(property, RUNS);
  });

  test("names that look alike keep their ids apart, and their file names even when case is ignored", () => {
    const alike = fc.string({ unit: fc.constantFrom(..."aA _-?é", "e\u0301"), minLength: 1, maxLength: 3 });
    const previews = fc.uniqueArray(fc.tuple(alike, alike), { selector: (it) => JSON.stringify(it), minLength: 200 });
    // The long prefix pushes all that tells them apart out of the file name.
    const property = fc.property(fc.constantFrom("", "x".repeat(120)), previews, (prefix, names) => {
      const all = names.map(([name, label]) => identify(declaration({ name: prefix + name }), { name: label }));
      expect(new Set(all.map(({ id }) => id)).size).toBe(names.length);
      expect(new Set(all.map(({ fileName }) => fileName.toLowerCase())).size).toBe(names.length);
    });
    fc.assert(property, { ...RUNS, numRuns: 10 });
  });
});
