import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { chooseDevice } from "../../../../src/pipeline/plan/device-choice.ts";
import { parseLocale, toLanguageTag, toQualifier } from "../../../../src/pipeline/plan/locale.ts";
import { matrixRules } from "../../../../src/pipeline/plan/matrix.ts";
import type { Shot } from "../../../../src/pipeline/plan/shot.ts";
import { onScreen } from "../../../../src/pipeline/plan/shot.ts";
import { screenOf, warningsOf } from "../../../../src/pipeline/plan/shot-details.ts";
import { skippedOrRefused } from "../../../../src/pipeline/plan/shot-results.ts";
import type { Matrix } from "../../../../src/schema/options/matrix.ts";
import { refusalOf } from "../../support/errors.ts";
import { call, discovered, expanded, plan, planOne, planWithMatrix } from "../../support/previews.ts";

const annotated = (given: Record<string, unknown>, name = "PreviewMatrix") => ({
  options: [{ name, arguments: given }],
});
const labels = (previews: Shot[]) => previews.map(({ id }) => id.replace("app.Card.Plain", ""));
const SAMPLED = { ...annotated({ samplesFrom: "app.Users" }), call: call({ name: "user", hasDefault: false }) };

test("two values on each of four axes give 16 ids, which users commit", () => {
  const matrix: Matrix = {
    locales: ["en", "pt-rBR"],
    devices: ["phone", "Pixel 8"],
    themes: ["light", "dark"],
    fontScales: [1, 1.5],
  };
  const cells = planWithMatrix({}, matrix);
  expect(new Set(cells.map(({ id }) => id)).size).toBe(16);
  expect(cells.map((cell) => ({ ...cell, screen: screenOf(cell) })).at(-1)).toMatchObject({
    id: "app.Card.Plain@pt-BR-pixel_8-dark-font1.5",
    fileName: "app.Card.Plain--pt-BR-pixel_8-dark-font1.5.8eee1245_2958555b.png",
    info: { params: { locale: "pt-rBR", device: "id:pixel_8", uiMode: 32, fontScale: 1.5 } },
    screen: { locale: "pt-BR", dpi: 420, uiMode: 32, fontScale: 1.5 },
  });
});

test("adding or reordering values and samples renames nothing, and no two files differ only in case", async () => {
  const names = fc.uniqueArray(fc.oneof(fc.constantFrom("a", "A", "a b", "a-b", "dark"), fc.string({ minLength: 1 })), {
    minLength: 2,
    maxLength: 5,
  });
  const locales = fc.shuffledSubarray(["en", "fr", "fr-CA", "sr-Latn"], { minLength: 2 });
  const filesOf = async (samples: string[], values: string[]): Promise<string[]> => {
    const shots = await expanded(planWithMatrix(SAMPLED, { locales: values }), samples);
    return shots.map(({ fileName }) => fileName.toLowerCase());
  };
  const property = fc.asyncProperty(names, locales, async (samples, values) => {
    const all = await filesOf(samples, values);
    expect(new Set(all).size).toBe(samples.length * values.length);
    expect(all).toEqual(expect.arrayContaining(await filesOf(samples.slice(1).reverse(), values.slice(1))));
  });
  await fc.assert(property, { seed: 9, numRuns: 100 });
});

test.each<[Matrix[], string[]]>([
  [[], [""]],
  [[{ id: "*.Other", themes: ["dark"] }], [""]],
  [[{ module: "lib", themes: ["dark"] }], [""]],
  [[{ module: "app", id: "*.Plain", themes: ["dark", "dark"] }], ["@dark"]],
  [[{ themes: ["dark"] }, { locales: ["fr", "FR"] }], ["@fr-dark"]],
  [[{ themes: ["dark"] }, { themes: ["light"] }], ["@light"]],
  [[{ themes: ["dark"] }, { themes: [] }], [""]],
])("the setting %j gives %j", (matrix, expected) => {
  expect(labels(planWithMatrix({}, ...matrix))).toEqual(expected);
});

test("a wrong value in the settings is a usage error, and in an annotation fails that preview", () => {
  expect(refusalOf(() => matrixRules({ matrix: [{}, { devices: ["tablett"] }] }))).toMatchObject({
    exitCode: 64,
    message: 'The device "tablett" in the setting "matrix.1" is not valid.',
  });
  expect(planWithMatrix(annotated({ locales: ["en", "english"] })).map(skippedOrRefused)).toMatchObject([
    { id: "app.Card.Plain", error: { message: 'The locale "english" in @PreviewMatrix is not valid.' } },
  ]);
});

describe("an annotation", () => {
  test("replaces the axes that it sets, and two of them join their values", () => {
    const options = [{ themes: ["DARK"], locales: [] }, { themes: ["LIGHT"] }].flatMap((it) => annotated(it).options);
    const cells = planWithMatrix({ options }, { themes: ["light"], locales: ["fr"] });
    expect(labels(cells)).toEqual(["@fr-dark", "@fr-light"]);
  });

  test.each([
    ["PreviewMatrix", { rows: 3 }],
    ["PreviewMatrix", { locales: 3 }],
    ["AutoPreview", {}],
  ])("named %s with %j is somebody else's", (name, given) => {
    expect(plan(discovered({ previews: [], ...annotated(given, name) }))).toEqual([]);
  });

  test("of Compose Auto Preview has that library's defaults, and replaces the previews that it generates", () => {
    const previews = [{ name: "fr · Phone · Light" }, { name: "fr · Phone · Dark" }];
    const auto = annotated({ samplesFrom: "kotlin.Unit", locale: "fr" }, "AutoPreview");
    expect(labels(planWithMatrix({ previews, ...auto }))).toEqual(["@fr-phone-light", "@fr-phone-dark"]);
  });

  test("with samples needs a parameter for them", () => {
    expect(skippedOrRefused(planOne({ ...SAMPLED, call: call() }))?.error?.message).toContain(
      "no parameter for the samples",
    );
  });
});

test("another screen keeps what it does not change, and its size holds with system UI", () => {
  const preview = planOne({ previews: [{ showSystemUi: true, uiMode: 0x16, locale: "de", fontScale: -1 }] });
  const varied = onScreen(onScreen(preview, { theme: "dark" }), { widthDp: 320, fontScale: 2 });
  expect(screenOf(varied)).toMatchObject({
    width: 880,
    height: 2340,
    uiMode: 0x26,
    locale: "de",
    fontScale: 2,
    systemUi: true,
  });
  expect([warningsOf(preview).length, warningsOf(varied).length]).toEqual([1, 0]);
});

test("a preview's own locale can be a pseudo-locale, in either spelling", () => {
  const screens = ["ar-XB", "ar-rXB"].map((locale) => screenOf(planOne({ previews: [{ locale }] })));
  expect(screens).toMatchObject(Array(2).fill({ locale: "ar-XB", rightToLeft: true }));
});

test.each([
  ["pt_br", "pt-BR"],
  ["en-rXA", "en-XA"],
  ["b+sr+Latn", "sr-Latn"],
  ["ZH-hant-tw", "zh-Hant-TW"],
  ["es-419", "es-419"],
])("the locale %s is %s, and reaches the screen as that", (written, tag) => {
  expect([toLanguageTag(written), parseLocale(toQualifier(tag))]).toEqual([tag, tag]);
});

test.each([
  ["Tablet", "tablet"],
  ["id:pixel_8", "pixel_8"],
  ["name:Pixel 8", "pixel_8"],
  ["Nexus_7", "Nexus_7"],
  ["spec:width=100dp,height=200dp,dpi=320,isRound=true", "200x400_320dpi_round"],
])("the device %s is labelled %s", (written, label) => {
  expect(chooseDevice(written)?.label).toBe(label);
});
