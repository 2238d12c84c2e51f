import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import type { PreviewResult } from "../../src/schema/results/preview.ts";
import { axeViolations, browserTest, open } from "./support/browser.ts";
import { BLACK, BLUE, GREEN, Picture, RED, WHITE } from "./support/picture.ts";
import { listed, ReplayedProject, type Run } from "./support/project.ts";
import { startWatch } from "./support/sidecar.ts";

const project = new ReplayedProject("matrix", (it) => it.applyPlugin("ui/build.gradle", "tiles/build.gradle"));
const DESKTOP = ["--module", "ui", "--platform", "desktop"];
const mirrored = (word: string): string => `\u200f\u202e${word}\u202c\u200f`;

let recorded: Run;

beforeAll(async () => {
  // One JVM for each platform, so that what a pseudo-locale leaves behind would show in the next image.
  recorded = await project.json(["record", "--workers", "1"]);
  expect([recorded.error, ...recorded.previews.flatMap(({ error }) => error ?? [])]).toEqual([undefined]);
});

function imagesOf(name: string, platform: string): PreviewResult[] {
  return recorded.previews.filter((it) => it.function === name && it.platform === platform);
}

function textsOf(name: string, platform: string): Record<string, string[] | undefined> {
  const lines = ({ output = "" }: PreviewResult) => output.split("\n")[0]?.split("|");
  return Object.fromEntries(imagesOf(name, platform).map((it) => [it.matrix?.locale, lines(it)]));
}

describe.each(["desktop", "android"])("on %s", (platform) => {
  test("a team's annotation gives 16 images, each with its own sample, direction, theme and font", () => {
    const cells = imagesOf("Wrapped", platform);
    expect(new Set(cells.map(({ sha256 }) => sha256)).size).toBe(16);
    for (const cell of cells) {
      const { sample, locale, theme, fontScale } = cell.matrix ?? {};
      const picture = new Picture(cell);
      const start = locale === "ar" ? -1 : 0;
      expect([cell.id, picture.at(start, 0), picture.at(start, -1), picture.size[1] > 48]).toEqual([
        expect.stringMatching(`@${sample}-${locale}-${theme}-font${fontScale}$`),
        sample === "Sent" ? GREEN : RED,
        theme === "dark" ? BLACK : WHITE,
        fontScale === "1.15",
      ]);
    }
  });

  test.each([
    ["FromSettings", { light: GREEN, dark: GREEN }],
    ["Auto", { "Waiting-en-phone-dark": RED, "Waiting-en-wear-dark": RED }],
    ["ValueClass", { Leaf: GREEN, Sky: BLUE }],
  ])("%s has %j", (name, expected) => {
    const swatches = imagesOf(name, platform).map((it) => [it.id.split("@")[1], new Picture(it).at(0, 0)]);
    expect(Object.fromEntries(swatches)).toEqual(expected);
  });

  test("a provider's values are varied too", () => {
    const pictures = imagesOf("Provided", platform).map((it) => new Picture(it));
    expect(pictures.map((it) => it.count(GREEN))).toEqual([8 * 8, 0]);
  });
});

test.each([
  ["FromComposeResources", "desktop"],
  ["FromComposeResources", "android"],
  ["FromAndroid", "android"],
])("%s has pseudo-locales on %s, and real ones after them", (name, platform) => {
  const texts = textsOf(name, platform);
  expect(Object.values(texts).map((lines) => lines?.slice(0, 3))).toEqual([
    ["[Ĥéļļö, Ada one two]", "[1 îţéḿ one two]", "[Šḿåļļ one two]"],
    ["Hello, Ada", "1 item", "Small"],
    [`${mirrored("Hello,")} Ada`, `1 ${mirrored("item")}`, mirrored("Small")],
    ["مرحبا Ada", "1 item", "Small"],
  ]);
  const pseudo = imagesOf(name, platform).filter(({ id }) => /-X[AB]$/.test(id));
  expect(pseudo.map(({ status }) => status)).toEqual(["matched", "matched"]);
});

test("the application's context has the pseudo-locale too, and loses it again", () => {
  const texts = textsOf("FromAndroid", "android");
  expect([texts["en-XA"]?.[3], texts.en?.[3]]).toEqual(["[Ĥéļļö, Bo one two]", "Hello, Bo"]);
});

test("Tiles, and Glance without its app widgets, are skipped with the reason, also in a module without Compose", () => {
  const skipped = recorded.previews.filter(({ status }) => status === "skipped");
  expect(skipped.map((it) => [it.module, it.function, /Glance|Tiles/.exec(`${it.warnings}`)?.[0]])).toEqual([
    [":tiles", "stepsTile", "Tiles"],
    [":ui", "BasketWidget", "Glance"],
    [":ui", "BasketWidget", "Glance"],
    [":ui", "basketTile", "Tiles"],
  ]);
});

test("they are skipped also when their module is named alone, and among edge cases", async () => {
  for (const args of [
    ["verify", "--module", "tiles"],
    ["render", "--edge-cases", "--filter", "basketTile"],
  ]) {
    expect(await project.json(args)).toMatchObject({ exitCode: 0, previews: [{ status: "skipped" }] });
  }
});

test("watch says that they are skipped", async () => {
  const { watching, rounds } = startWatch(project, "--module", "tiles");
  const [first] = await rounds(1).finally(() => watching.kill("SIGINT"));
  await watching;
  expect(first.previews).toMatchObject([{ status: "skipped", warnings: [expect.stringContaining("Tiles")] }]);
});

browserTest("the command line, Gradle's tasks and the report each say why they are skipped", async () => {
  const reasons = (text: string) => text.match(/A (Glance|Wear Tiles) preview/g)?.sort();
  const all = ["A Glance preview", "A Glance preview", "A Wear Tiles preview", "A Wear Tiles preview"];
  expect(reasons((await project.cli(["list", "--compiled"])).stdout)).toEqual(all);

  const tasks = [":tiles:composeproofVerify", ":ui:composeproofVerify", "--filter=shop.Widgets."];
  const gradle = await project.gradle(tasks);
  expect(gradle.exitCode === 0 ? reasons(gradle.all) : gradle.all).toEqual(all);
  expect(gradle.all.match(/^skipped /gm)).toHaveLength(4);

  const { output = "" } = await project.json(["report"]);
  const page = await open(pathToFileURL(output).href);
  await page.locator("main .reason").first().waitFor();
  expect(reasons(`${await page.locator("main .reason").allTextContents()}`)).toEqual(all);
});

test("list gives the ids that were recorded, but for a provider's values", async () => {
  const comparable = ({ previews }: Run) => listed(previews.filter((it) => it.function !== "Provided"));
  const fromSources = await project.json(["list"]);
  expect(comparable(fromSources)).toEqual(comparable(recorded));
  expect(fromSources.previews.filter(({ status }) => status === "skipped")).toHaveLength(2);
});

test("a block in Groovy sets a matrix, and the task's options replace an axis of it", async () => {
  const block = 'composeproof { platform = "desktop"; matrix = [[themes: ["light"], fontScales: [1, 1.5]]] }';
  project.write("ui/build.gradle", `${project.read("ui/build.gradle")}\n${block}\n`);
  const { all } = await project.gradle([
    ":ui:composeproofRender",
    "--id=shop.Cards.Plain",
    "--theme=dark",
    "--width=40",
  ]);
  expect(all.match(/Plain@\S+/g)).toEqual(["Plain@w40-dark-font1", "Plain@w40-dark-font1.5"]);
  const pictures = (all.match(/\/.*Plain--.*\.png/g) ?? []).map((path) => new Picture(path));
  expect(pictures.map((it) => [it.size[0], it.at(0, -1)])).toEqual(Array(2).fill([110, BLACK]));
});

browserTest("a change fails only its own cells, and the report shows the matrix as a grid", async () => {
  project.edit(
    "ui/src/commonMain/kotlin/shop/Samples.kt",
    "val Open: Order",
    "val New = Order.Pending\nval Open: Order",
  );
  const { previews, report = "", exitCode } = await project.json(["verify", ...DESKTOP]);
  const failing = previews.filter(({ status }) => status !== "matched");
  expect([exitCode, ...failing.map(({ matrix }) => matrix?.sample)]).toEqual([4, ...Array(8).fill("New")]);

  const page = await open(pathToFileURL(report).href);
  await page.getByRole("link", { name: "New · ar · dark · font 115%: new" }).click();
  const grid = page.locator(".whole-matrix");
  await grid.getByRole("link", { name: "Sent · en · light · font 100%: matched" }).waitFor();
  expect(await grid.getByRole("columnheader").allTextContents()).toEqual(
    ["light", "dark"].flatMap((theme) => [`${theme} · font 100%`, `${theme} · font 115%`]),
  );
  expect([await grid.getByRole("rowheader").count(), await grid.getByRole("link").count()]).toEqual([6, 24]);
  expect(await axeViolations(page)).toEqual([]);
});
