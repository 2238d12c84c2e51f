import { describe, expect, test } from "@jest/globals";
import { DESKTOP, HEADER, JETBRAINS, previewNames, previewsIn, scanBody, scanProject, TOOLING } from "./support.ts";

describe("the annotation's name", () => {
  test.each<[string, number]>([
    [`import ${TOOLING}.Preview\n@Preview fun A() {}`, 1],
    [`import ${JETBRAINS}.Preview as P; @P fun A() {}`, 1],
    [`@file:[A B]\nimport ${DESKTOP}.*\n@Preview fun A() {}`, 1],
    [`package ${TOOLING}\n@Preview fun A() {}`, 1],
    [`@${TOOLING}.Preview fun A() {}`, 1],
    [`typealias P = Q\ntypealias Q = ${TOOLING}.Preview\n@P fun A() {}`, 1],
    [`import ${TOOLING}.Preview\nannotation class Preview\n@Preview fun A() {}`, 1],
    ["@Preview fun A() {}", 0],
    [`import ${TOOLING}.Preview as P\n@Preview fun A() {}`, 0],
    [`import ${TOOLING}.*\nimport other.toolkit.Preview\n@Preview fun A() {}`, 0],
    [`import ${TOOLING}.*\nannotation class Preview\n@Preview fun A() {}`, 0],
    [`import ${TOOLING}.Preview\nclass C { annotation class Preview\n @Preview fun A() {} }`, 0],
    ["typealias P = Q\ntypealias Q = P\n@P fun A() {}", 0],
  ])("%j gives %d", (text, count) => {
    expect(scanProject({ "A.kt": text }).map(({ previews }) => previews.length)).toEqual([count]);
  });

  test("an expected annotation stands for its actual alias", () => {
    const found = scanProject({
      "src/commonMain/Use.kt": 'package app\nexpect annotation class Preview\n@Preview("a") fun A() {}',
      "src/iosMain/P.kt": "package app\nactual annotation class Preview",
      "src/androidMain/P.kt": `package app\nactual typealias Preview = ${TOOLING}.Preview`,
    });
    expect(previewNames(found)).toEqual(["a"]);
  });

  test("each annotation has its own parameter order and retention", () => {
    const found = scanBody(`
      @Preview("n", "g", 30, 1, 2, "fr", 1f, true, false, 0, 32, "id:tv", -1)
      @${JETBRAINS}.Preview("n", "g", 1, heightDp = 2, "fr", false, 0)
      @${DESKTOP}.Preview fun A() {}`);
    const shared = { name: "n", group: "g", widthDp: 1, heightDp: 2, locale: "fr", showBackground: false };
    const android = { apiLevel: 30, fontScale: 1, showSystemUi: true, uiMode: 32, device: "id:tv", wallpaper: -1 };
    expect(previewsIn(found)).toEqual([
      { params: { ...shared, ...android, backgroundColor: 0 }, unresolved: [], sourceOnly: false },
      { params: { ...shared, backgroundColor: 0 }, unresolved: [], sourceOnly: false },
      { params: {}, unresolved: [], sourceOnly: true },
    ]);
  });
});

describe("multipreviews", () => {
  test("expand depth first, each class once, through cycles", () => {
    const found = scanBody(`
      @Preview("a1") @B @Preview("a2") annotation class A
      @Preview("b") @A @PreviewLightDark annotation class B
      @Preview("first") @A @B @PreviewLightDark @Preview("last") fun F() {}
      @B fun G() {}`);
    expect(found.map((it) => previewNames([it]))).toEqual([
      ["first", "a1", "b", "Light", "Dark", "a2", "last"],
      ["b", "a1", "a2", "Light", "Dark"],
    ]);
  });

  test("resolve their arguments in their own file", () => {
    const found = scanProject({
      "Use.kt": 'package use\nimport app.Sets\nconst val N = "use"\n@Sets.Multi fun A() {}',
      "Sets.kt": `${HEADER}private const val N = "own"\nobject Sets { @Preview(N) annotation class Multi }`,
    });
    expect(previewNames(found)).toEqual(["own"]);
  });

  test("come from the nearest of two modules", () => {
    const found = scanProject({
      "one/M.kt": `${HEADER}@Preview("one") annotation class M`,
      "two/M.kt": `${HEADER}@Preview("two") annotation class M`,
      "two/Use.kt": `${HEADER}@M fun A() {}`,
      "one/Use.kt": `${HEADER}@M fun A() {}`,
    });
    expect(previewNames(found)).toEqual(["two", "one"]);
  });

  test("with SOURCE retention are in no class file", () => {
    const found = scanBody(`
      @Retention(AnnotationRetention.SOURCE) @Preview annotation class Gone
      @Retention(AnnotationRetention.BINARY) @Preview annotation class Kept
      @Gone @Kept fun A() {}`);
    expect(previewsIn(found).map(({ sourceOnly }) => sourceOnly)).toEqual([true, false]);
  });

  const wear = "androidx.wear.compose.ui.tooling.preview";
  test.each<[string, string[], unknown[][]]>([
    [
      "PreviewLightDark",
      ["name", "uiMode"],
      [
        ["Light", "Dark"],
        [undefined, 33],
      ],
    ],
    ["PreviewFontScale", ["fontScale"], [[0.85, 1, 1.15, 1.3, 1.5, 1.8, 2]]],
    [
      "PreviewDynamicColors",
      ["name", "wallpaper"],
      [
        ["Red", "Blue", "Green", "Yellow"],
        [0, 2, 1, 3],
      ],
    ],
    [
      "PreviewScreenSizes",
      ["name", "device"],
      [
        ["Phone", "Phone - Landscape", "Unfolded Foldable", "Tablet", "Tablet - Landscape", "Desktop"],
        [
          "spec:width=411dp,height=891dp",
          "spec:width=411dp,height=891dp,orientation=landscape,dpi=420",
          "spec:width=673dp,height=841dp",
          "spec:width=1280dp,height=800dp,dpi=240,orientation=portrait",
          "spec:width=1280dp,height=800dp,dpi=240",
          "spec:width=1920dp,height=1080dp,dpi=160",
        ],
      ],
    ],
    [`${wear}.WearPreviewDevices`, ["device"], [["id:wearos_large_round", "id:wearos_small_round"]]],
    [`${wear}.WearPreviewSquare`, ["group", "backgroundColor"], [["Devices - Small Square"], [4278190080]]],
    [`${wear}.WearPreviewFontScales`, ["fontScale"], [[0.94, 1, 1.06, 1.12, 1.18, 1.24]]],
  ])("%s is built in", (annotation, names, columns) => {
    const entries = previewsIn(scanBody(`@${annotation} fun A() {}`)).map(
      ({ params }) => new Map(Object.entries(params)),
    );
    expect(names.map((name) => entries.map((entry) => entry.get(name)))).toEqual(columns);
  });
});
