// One table of previews, in common code, held to the same answers on both renderers.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { decodePng, pixelHashOfPng } from "../../src/lib/image/png.ts";
import { FontRegistryServer } from "../support/font-registry.ts";
import { BLUE, CLEAR, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, preview, ReplayedProject, type Run, shortName } from "./support/project.ts";

const project = new ReplayedProject("semantics");
const CASES = ["--module", "cases"];

const GREEN_CASES = [
  ["Repeated--First", "Repeated--Second", "Cyclic--Outer", "Cyclic--Inner", "OtherModule--Kit"],
  ["BuiltIn--Light", "BuiltIn--Dark", "Constants--From-constants", "Wrapped", "Aliased"],
  ["Private", "Internal", "Overloaded", "Overloaded", "Overloaded", "Defaults", "With_spaces___signs", "Предпросмотр"],
  ["InClass.Member", "InClass.Companion.InCompanion", "InObject.Member", "InOpenClass.Member"],
  ["Limited_0", "Limited_1", "Nullable_0-Nothing", "Nullable_1-Some-text"],
  ["ValueClass_0", "BoxedValueClass_0", "ReferenceValueClass_0", "KotlinResult_0"],
  [
    "Inspecting",
    "AfterDelay",
    "AfterLayout",
    "AfterAnimation",
    "AfterBackgroundWork",
    "BackgroundTicks",
    "OnFakes",
    "WithSavedState",
    "Unfocused",
    "Focused",
    "Prints",
  ],
  ["NothingLeaks--One", "NothingLeaks--Two"],
].flat();

const registry = new FontRegistryServer();
const BLANK_VIEWS = [/^Web: A WebView is left blank/];

/** The colour of a list's item. */
const item = (index: number) => `${(index * 10).toString(16).padStart(2, "0")}00ffff`;
const range = (count: number) => [...Array(count).keys()];

describe.each(["desktop", "android"])("on %s", (platform) => {
  const ON = [...CASES, "--platform", platform];
  let run: Run;
  const picture = (name: string) => new Picture(preview(run, name));

  beforeAll(async () => {
    run = await project.json(["render", ...ON, "--workers", "1", "--shuffle", "first"]);
    expect([run.error, ...run.previews.flatMap(({ error }) => error ?? [])]).toEqual([undefined]);
  });

  test("every form of annotation, function, provider and late state is found and comes out right", () => {
    const cases = run.previews.filter(({ id }) => id.startsWith("green."));
    expect(cases.map(shortName).sort()).toEqual(GREEN_CASES.toSorted());
    expect(cases.filter((it) => new Picture(it).center !== GREEN).map(shortName)).toEqual([]);
  });

  if (platform === "android") {
    test("every preview starts with no preferences and no files", () => {
      expect([picture("FirstStart--One").center, picture("FirstStart--Two").center]).toEqual([GREEN, GREEN]);
    });

    test("an animated vector drawable runs to its end", () => {
      // The empty box has under 1,000.
      expect(picture("CheckedLater").count(GREEN)).toBeGreaterThan(1500);
    });
  }

  test("what a preview prints is kept with its result", () => {
    expect(preview(run, "Prints").output).toContain('{"render": "not the protocol"}');
  });

  test.each([
    ["Wrap", [20, 20]],
    ["Fill", [200, 300]],
    ["Lazy", [20, 300]],
    ["Landscape", [1280, 720]],
    ["Constants--From-constants", [132, 55]],
    ["Empty", [1, 1]],
    ["InPopup", [50, 60]],
    ["InDialog", [200, 300]],
    ["InSheet", [200, 300]],
  ])("%s is %j", (name, size) => {
    expect(picture(name).size).toEqual(size);
  });

  test.each(["InDialog", "InPopup", "InPopupOverTheEdge", "InMenu", "InSheet", "InSnackbar"])(
    "%s shows all of its content",
    (name) => {
      expect(picture(name).count(GREEN)).toBe(20 * 20);
    },
  );

  test("a popup keeps its place, a dialog is centred, and a round device is round", () => {
    expect([picture("InPopup").at(0, 0), picture("InPopup").at(30, 40)]).toEqual([BLUE, GREEN]);
    expect(picture("InDialog").center).toBe(GREEN);
    expect([picture("Round").at(10, 10), picture("Round").at(20, 20)]).toEqual([CLEAR, GREEN]);
  });

  test("a popup in a dialog is placed from the dialog's corner", () => {
    const image = picture("InDialogsPopup");
    expect([image.at(50 + 29, 100 + 39), image.at(50 + 30, 100 + 40)]).toEqual([BLUE, GREEN]);
  });

  test("only the doubtful previews have warnings", () => {
    const warned = run.previews.flatMap((it) => (it.warnings ?? []).map((text) => `${shortName(it)}: ${text}`));
    const blankViews = platform === "android" ? BLANK_VIEWS.map((pattern) => expect.stringMatching(pattern)) : [];
    expect(warned).toEqual([
      ...blankViews,
      expect.stringMatching(/^Still--end: Nothing .* scrolls/),
      expect.stringMatching(/^Empty: .*draws nothing/),
    ]);
  });

  test.each([
    ["At--at0ms", 0],
    ["At--at250ms", 25],
    ["Roborazzi--at500ms", 50],
    ["Delayed--at750ms", 75],
  ])("%s is taken at exactly that time", (name, width) => {
    expect(picture(name).count(GREEN)).toBe(width * 10);
  });

  test("an animation is a PNG with a frame for each step", () => {
    const film = preview(run, "Film--anim0-1000ms");
    expect(film).toMatchObject({ width: 100, height: 10, frames: 5 });
    const { data } = decodePng(readFileSync(film.image ?? ""));
    const isGreen = (frame: number, x: number) => data[(frame * 1000 + x) * 4] === 0;
    expect(range(5).map((frame) => range(100).filter((x) => isGreen(frame, x)).length)).toEqual([0, 20, 40, 60, 80]);
  });

  test("scroll captures show the top, the end, and every item once between the bars", () => {
    expect([picture("WithBars--top").at(25, 20), picture("WithBars--end").at(25, -21)]).toEqual([item(0), item(20)]);
    const long = picture("WithBars--long");
    expect([long.size, long.count(GREEN)]).toEqual([[50, 20 + 21 * 50 + 20], 2 * 20 * 20]);
    expect(range(21 * 50).map((y) => long.at(25, 20 + y))).toEqual(range(21 * 50).map((y) => item(Math.floor(y / 50))));
  });

  test.each([
    ["Plain--long", range(11)],
    ["Limited--long", range(10)],
    ["Reversed--long", range(11).reverse()],
    ["Sideways--long", range(11)],
  ])("%s is stitched to the pixel", (name, items) => {
    const image = picture(name);
    const sideways = name.startsWith("Sideways");
    const line = range(Math.max(...image.size)).map((at) => (sideways ? image.at(at, 25) : image.at(25, at)));
    expect(line).toEqual(items.flatMap((index) => Array(50).fill(item(index))));
  });

  test("another order, two workers and another host give the same pixels, which are the committed goldens", async () => {
    const env = { TZ: "Asia/Tokyo", LANG: "tr_TR.UTF-8", DISPLAY: ":99", GTK_THEME: "Adwaita:dark" };
    project.write("fonts.conf", "<fontconfig></fontconfig>");
    const launch = { env: { ...env, LC_ALL: "C.UTF-8", FONTCONFIG_FILE: project.path("fonts.conf") } };
    const again = await project.json(["verify", ...ON, "--workers", "2", "--shuffle", "second"], launch);
    expect(again.previews.filter(({ status }) => status !== "matched").map(shortName)).toEqual([]);
    const pixelsOf = ({ previews }: Run) => previews.map(({ image = "" }) => pixelHashOfPng(readFileSync(image)));
    expect(pixelsOf(again)).toEqual(pixelsOf(run));
  });

  test("list agrees with the compiled previews, provider values aside", async () => {
    const isPlain = ({ file }: { file?: string }) => !file?.endsWith("Providers.kt");
    const { previews } = await project.json(["list", ...ON]);
    expect(listed(previews.filter(isPlain))).toEqual(listed(run.previews.filter(isPlain)));
    const baseIds = run.previews.filter((it) => !isPlain(it)).map(({ id }) => id.replace(/_\d.*/, ""));
    expect(previews.filter((it) => !isPlain(it)).map(({ id }) => id)).toEqual([...new Set(baseIds)]);
  });

  test("the settings put a wrapper around a preview and turn inspection mode off", async () => {
    project.write("composeproof.json", JSON.stringify({ wrapper: "kit.KitTheme", inspectionMode: false }));
    const wrapped = firstPicture(await project.json(["render", ...ON, "--filter", "Inspecting"]));
    expect([wrapped.size, wrapped.at(0, 0), wrapped.center]).toEqual([[77, 77], BLUE, RED]);
  });

  test("record --check-stable names a preview that varies and records only the others", async () => {
    const file = "cases/src/commonMain/kotlin/green/State.kt";
    // Clocks and random numbers are fixed, but each JVM has a temporary folder of its own.
    const varying = 'System.getProperty("java.io.tmpdir").hashCode()';
    const random = `Box(Modifier.size(20.dp).background(Color(${varying} or (255 shl 24))))`;
    const imports = ["foundation.background", "foundation.layout.size", "ui.graphics.Color", "ui.unit.dp"];
    project.edit(
      file,
      "package green\n",
      `package green\n${imports.map((it) => `import androidx.compose.${it}\n`).join("")}`,
    );
    project.edit(file, "Verdict(measured)", random);
    const [unstable, stable] = ["AfterLayout", "AfterDelay"].map((it) =>
      project.golden(`${platform}/green.State.${it}`),
    );
    const [before, expected] = [unstable, stable].map((path) => readFileSync(path));
    project.remove(stable);

    const ids = ["--id", "green.State.AfterLayout", "--id", "green.State.AfterDelay"];
    const recorded = await project.json(["record", ...ON, ...ids, "--check-stable"]);
    expect([recorded.exitCode, ...recorded.previews.map(({ status }) => status)]).toEqual([2, "recorded", "failed"]);
    expect([readFileSync(unstable), pixelHashOfPng(readFileSync(stable))]).toEqual([before, pixelHashOfPng(expected)]);
  });
});

function firstPicture({ previews, error }: Run): Picture {
  return new Picture(previews[0] ?? { error });
}

test("text whose font cannot be fetched fails with the way out, and fallbackFonts then supplies it", async () => {
  const args = ["render", ...CASES, "--platform", "desktop", "--filter", "Chinese", "--no-cache"];
  const env = { COMPOSEPROOF_FONTS_DIR: project.path("no fonts"), ...registry.env };
  expect(preview(await project.json(args, { env }), "Chinese").error).toEqual({
    message: expect.stringContaining("Noto Sans SC, which could not be fetched"),
    hint: expect.stringContaining("fallbackFonts"),
  });

  const font = readFileSync(
    new URL("../../test-projects/android-app/app/src/main/res/font/blocks.ttf", import.meta.url),
  );
  project.write("fonts/blocks.ttf", font);
  project.write("composeproof.json", JSON.stringify({ fallbackFonts: ["fonts/blocks.ttf"] }));
  const chinese = preview(await project.json(args, { env }), "Chinese");
  expect(chinese.warnings).toBeUndefined();
  expect(new Picture(chinese).count("000000ff")).toBeGreaterThan(2 * 33 * 36);
});

test("a wrapper that cannot be called is an error, also when it is in another module", async () => {
  project.edit("kit/src/commonMain/kotlin/kit/Kit.kt", "color: Color = Color.Blue", "color: Color");
  project.write("composeproof.json", JSON.stringify({ wrapper: "kit.KitTheme" }));
  const { exitCode, error } = await project.json(["render", ...CASES, "--platform", "desktop"]);
  expect([exitCode, error?.message]).toEqual([64, expect.stringMatching(/wrapper.*kit\.KitTheme/)]);
});

test("stuck background work and an endless list get a warning, and harm no later preview", async () => {
  project.edit("cases/src/commonMain/kotlin/green/State.kt", "Thread.sleep(100)", "Thread.sleep(600_000)");
  project.edit("cases/src/commonMain/kotlin/captures/Scrolls.kt", ", maxScrollPx = 200", "");
  const ON = ["render", ...CASES, "--platform", "desktop", "--filter"];
  const { previews } = await project.json([...ON, "Background"]);
  expect(previews.map(({ warnings }) => warnings)).toEqual([[expect.stringContaining("still ran")], undefined]);
  const endless = preview(await project.json([...ON, "Limited--long"]), "Limited--long");
  expect(endless).toMatchObject({ height: 300 + 20_000, warnings: [expect.stringContaining("maxScrollPx")] });
});

test("the committed annotations are what the command writes", async () => {
  const file = "cases/src/commonMain/kotlin/composeproof/ComposeProofAnnotations.kt";
  const committed = project.read(file);
  project.remove(file);
  expect((await project.cli(["annotations", ...CASES])).exitCode).toBe(0);
  expect(project.read(file)).toBe(committed);
});

test("list knows Compose's own multipreviews and devices as the compiler does", async () => {
  const devices = ["PHONE", "FOLDABLE", "TABLET", "DESKTOP", "TV_720p", "NEXUS_10", "PIXEL_9_PRO_FOLD"];
  const annotations = [
    ...["FontScale", "ScreenSizes", "DynamicColors"].map((name) => `@Preview${name}`),
    ...devices.map((name) => `@Preview(device = Devices.${name})`),
  ];
  const imports = ["runtime.Composable", "ui.tooling.preview.*"].map((name) => `import androidx.compose.${name}`);
  // With a byte-order mark, CRLF and every annotation on one line.
  const lines = ["\uFEFFpackage many", ...imports, `${annotations.join(" ")} @Composable fun Many() = Unit`];
  project.write("cases/src/commonMain/kotlin/many/Many.kt", lines.join("\r\n"));

  const args = [...CASES, "--platform", "desktop", "--filter", "many."];
  const compiled = await project.json(["list", "--compiled", ...args]);
  expect(compiled.previews).toHaveLength(7 + 6 + 4 + devices.length);
  expect(compiled.previews.flatMap(({ warnings = [] }) => warnings.filter((it) => it.includes("device")))).toEqual([]);
  expect(listed((await project.json(["list", ...args])).previews)).toEqual(listed(compiled.previews));
});
