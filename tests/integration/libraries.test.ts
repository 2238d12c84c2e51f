// Common libraries, all of @Preview's arguments, and every place where previews are kept.
import { beforeAll, expect, test } from "@jest/globals";
import { FontRegistryServer } from "../support/font-registry.ts";
import { packagedFont } from "../support/fonts.ts";
import { longTest } from "./support/long.ts";
import { BLACK, BLUE, CLEAR, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, namesWith, preview, ReplayedProject, type Run, shortName } from "./support/project.ts";

const project = new ReplayedProject("libraries");
const registry = new FontRegistryServer();
const CASES = ["--module", "cases"];
const LOADERS = ["Coil2", "Coil3", "Glide"];

let run: Run;
beforeAll(async () => {
  // One JVM, so that what a wallpaper or an animator leaves behind would show in a later image.
  run = await project.json(["render", "--workers", "1"]);
  expect(run.error).toBeUndefined();
});

const picture = (name: string, from = run) => new Picture(preview(from, name));

function setSettings(settings: object): void {
  project.edit("composeproof.json", '"setUp"', `${JSON.stringify(settings).slice(1, -1)}, "setUp"`);
}

test("every preview that is right when green is green, with no warning", () => {
  const green = run.previews.filter((it) => it.function.endsWith("Green"));
  const wrong = green.filter((it) => it.warnings || it.error || new Picture(it).center !== GREEN);
  expect([green.length, wrong]).toEqual([19, []]);
  expect(namesWith(run, "failed")).toEqual(["InItems", "InLibraryCode", "Injected"]);
});

test.each(LOADERS)("%s names the image that it does not draw", (loader) => {
  const [unanswered, missing] = [`${loader}Unanswered`, `${loader}Missing`];
  expect([picture(unanswered).center, picture(missing).center]).toEqual([BLUE, BLACK]);
  expect(preview(run, unanswered).warnings).toEqual([expect.stringMatching(/unanswered\.png .* remoteFiles/)]);
  expect(preview(run, missing).warnings).toEqual([expect.stringMatching(/could not load .*missing\.png/)]);
});

test("a vector drawable names the colour that the theme lacks", () => {
  expect([picture("HalfThemed").at(5, 5), picture("HalfThemed").at(-5, 5)]).toEqual([BLACK, CLEAR]);
  expect(preview(run, "HalfThemed").warnings).toEqual([expect.stringContaining("has no ?attr/brandColor.")]);
});

test("a held press is grey, and a spinner shows", () => {
  expect(picture("Pressed").center).toMatch(/^(e[0-9a-f])\1\1ff$/);
  const spinner = picture("Spinner");
  expect(spinner.size[0] * spinner.size[1] - spinner.count(CLEAR)).toBeGreaterThan(500);
});

test("each wallpaper gives its own primary colour, and none is left for the next preview", () => {
  const colors = ["Red", "Green", "Blue", "Yellow"].map((name) => picture(`Dynamic--${name}`).center);
  expect(colors).toEqual(["904a44ff", "3c6939ff", "405f90ff", "735c0cff"]);
  expect(colors).not.toContain(picture("Dynamic--None").center);
});

test("cutouts and buttons are drawn, and content keeps clear of them", () => {
  const tall = picture("Safe--Tall");
  expect([tall.at(150, 10), tall.at(5, 47), tall.at(5, 48)]).toEqual([BLACK, RED, GREEN]);
  expect([tall.at(5, -49), tall.at(5, -48), tall.at(150, -24)]).toEqual([GREEN, RED, "444444ff"]);
  expect([picture("Safe--Corner").at(-5, 5), picture("Safe--Hole").at(24, 24)]).toEqual([BLACK, BLACK]);
  const turned = picture("Safe--Turned");
  expect([turned.at(-5, 150), turned.at(-32, 40), turned.at(-33, 40)]).toEqual([BLACK, RED, GREEN]);
});

test("an error names the user's line in inlined code, and advice for a view model", () => {
  const lines = project.read("cases/src/main/kotlin/cases/Messages.kt").split("\n");
  const lineOf = (name: string) => lines[(preview(run, name).error?.problems?.[0]?.line ?? 0) - 1];
  expect([lineOf("InItems"), lineOf("InLibraryCode")]).toEqual([
    expect.stringContaining("Thrown in an item"),
    expect.stringContaining(".first {"),
  ]);
  expect(preview(run, "Injected").error).toMatchObject({
    message: expect.stringContaining("InjectedModel"),
    hint: expect.stringContaining("Hoist"),
  });
});

test("list finds the same previews in the sources, screenshot tests and features included", async () => {
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(run.previews));
});

longTest("a card at a list's edge has no accessibility finding", async () => {
  expect(preview(await project.json(["a11y", "--filter", "CutCard"]), "CutCard--w210").findings).toEqual([]);
});

longTest("resource ids are generated, and one that cannot be is no crash", async () => {
  const tile = await project.json(["render", "--composable", "Tile"]);
  expect(tile.previews.map(({ status, warnings }) => [status, warnings])).toEqual([["rendered", undefined]]);
  const plurals = await project.json(["render", "--composable", "Plurals", "--edge-cases"]);
  expect(plurals.previews.map(({ edgeCase }) => edgeCase?.verdict)).toEqual(["rejected"]);
});

test("fonts fetches what was asked for, and the settings choose fonts, theme, mode and annotations", async () => {
  expect(picture("DownloadableFont").center).toBe(RED);
  expect(preview(run, "DownloadableFont").warnings).toEqual([expect.stringContaining("Roboto Mono")]);
  expect(picture("ThemedButton").center).toBe("6750a4ff");

  const files = ["100Thin", "400Regular"].map((style) => `${style}/RobotoMono_${style}.ttf`);
  const contents = files.map((file) => [file, packagedFont(`@expo-google-fonts/roboto-mono/${file}`)]);
  registry.packages.set("roboto-mono", Object.fromEntries(contents));
  setSettings({ androidTheme: "@style/Theme.Cases", inspectionMode: false, excludeAnnotations: ["PreviewTest"] });
  const fetched = await project.json(["fonts", ...CASES, "--filter", "Downloadable"], { env: registry.env });
  expect([fetched.exitCode, fetched.fonts?.["Roboto Mono"]?.length]).toEqual([0, 2]);

  const names = ["DownloadableFont", "ThemedButton", "LocalViewGreen", "InScreenshotTestGreen"];
  const after = await project.json(["render", ...names.flatMap((name) => ["--id", preview(run, name).id])]);
  expect(names.slice(0, 3).map((name) => picture(name, after).center)).toEqual([GREEN, GREEN, RED]);
  // Only the regular style has strokes wide enough to be wholly black.
  expect(picture("DownloadableFont", after).count(BLACK)).toBeGreaterThan(300);
  expect(namesWith(after, "skipped")).toEqual(["InScreenshotTestGreen"]);
});

longTest("edition 1 stays as it was, and says what it leaves out", async () => {
  project.write("cases/src/test/snapshots/android/composeproof-edition.txt", "1");
  const names = ["Coil2ResourceGreen", "Spinner", "Dynamic--Red", "InScreenshotTestGreen"];
  const old = await project.json(["render", ...names.flatMap((name) => ["--id", preview(run, name).id])]);
  expect(Object.fromEntries(old.previews.map((it) => [shortName(it), it.warnings?.[0]]))).toEqual({
    Coil2ResourceGreen: expect.stringContaining("only its placeholder"),
    Spinner: expect.stringContaining("ProgressBar is left blank"),
    "Dynamic--Red": "wallpaper is not applied in edition 1.",
    InScreenshotTestGreen: expect.stringContaining("not rendered in edition 1"),
  });
});

longTest("an edit to a font's file renders the previews that use it again", async () => {
  const write = (style: string) =>
    project.write("fonts/mono.ttf", packagedFont(`@expo-google-fonts/roboto-mono/${style}/RobotoMono_${style}.ttf`));
  const render = async () => (await project.json(["render", ...CASES, "--filter", "Downloadable"])).previews[0];
  setSettings({ fonts: { "Roboto Mono": ["fonts/mono.ttf"] } });
  write("400Regular");
  await render();
  expect((await render())?.reused).toBe(true);
  write("100Thin");
  expect(await render()).toMatchObject({ changed: true, renderedBecause: expect.any(String) });
});

longTest("older API levels draw a held press, and say that they cannot compile a shader", async () => {
  const levels = [30, 31, 33, 35];
  const shader =
    'android.graphics.RuntimeShader("half4 main(float2 p) { half4 c[1]; c[0] = half4(0, 1, 0, 1); return c[0]; }")';
  const source = `package cases
    @androidx.compose.ui.tooling.preview.Preview @androidx.compose.runtime.Composable
    fun Shaded() = Verdict(${shader}.toString().isNotEmpty())`;
  project.write("cases/src/main/kotlin/cases/Shaded.kt", source);
  setSettings({
    matrix: [
      { id: "*.Pressed*", apiLevels: levels },
      { id: "*.Shaded*", apiLevels: levels },
    ],
  });
  const pressed = await project.json(["render", ...CASES, "--filter", ".Pressed"]);
  // API level 33 draws every ripple at least half opaque.
  const isGrey = expect.stringMatching(/^([7-e][0-9a-f])\1\1ff$/);
  expect(pressed.previews.map((it) => [it.warnings, new Picture(it).center])).toEqual(
    levels.map(() => [undefined, isGrey]),
  );
  const shaded = await project.json(["render", ...CASES, "--filter", "Shaded"]);
  const cannot = expect.stringContaining("cannot compile the shader");
  expect(shaded.previews.map(({ error, status }) => error?.hint ?? status)).toEqual([
    cannot,
    cannot,
    "rendered",
    "rendered",
  ]);
});

longTest("a minSdk that cannot run is said to be that", async () => {
  project.edit("cases/build.gradle.kts", "minSdk = 24", "minSdk = 37");
  const { previews } = await project.json(["render", ...CASES, "--filter", "Spinner"]);
  expect(previews[0]?.error?.message).toContain("minSdk is 37");
});
