import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@jest/globals";
import type { Page } from "playwright-core";
import { type ReportRequest, writeReport } from "../../src/features/report/write.ts";
import type { ReportedRun } from "../../src/schema/results/results.ts";
import { canvas, commitAll, OLD, runOf, sampleProject } from "../unit/features/report/support.ts";
import { folderWith } from "../unit/support/folders.ts";
import { stampedPng } from "../unit/support/images.ts";
import { axeViolations, browserTest, heading, loadedWidth, open } from "./support/browser.ts";

const { root, matched, changed, failed } = sampleProject();
const RUN = runOf(
  matched("Menu--Light", { params: { name: "Light", group: "Screens" } }),
  matched("Stamps", { module: ":loyalty", tolerated: { message: "2 pixels are tolerated.", changedPixels: 2 } }),
  matched("Menu--Dark", { params: { name: "Dark", group: "Screens" } }),
  changed("Card--Large"),
  changed("Card--Small", { status: "missing", diff: undefined }),
  failed("Cart"),
);
const CARD = "#preview=shop.Card--Large";

async function urlOf(run: ReportedRun, request: Partial<ReportRequest> = {}): Promise<string> {
  return pathToFileURL(await writeReport(run, { root, folder: folderWith(), history: "all", ...request })).href;
}

function tiles(page: Page): Promise<(string | undefined)[]> {
  return page.locator("main .tile").evaluateAll((links) => links.map((link) => link.title.replace("shop.", "")));
}

function styleOf(page: Page, selector: string, property: string): Promise<string[]> {
  return page
    .locator(selector)
    .evaluateAll((all, name) => all.map((one) => getComputedStyle(one).getPropertyValue(name)), property);
}

browserTest("failures come first and variants together; search and filters narrow them", async () => {
  const page = await open(await urlOf(RUN));
  await heading(page, "3 previews need attention");
  expect(await tiles(page)).toEqual(["Cart", "Card--Large", "Card--Small", "Menu--Light", "Menu--Dark", "Stamps"]);
  expect(await page.locator(".card", { hasText: "Menu" }).locator(".tile").count()).toBe(2);

  await page.getByRole("searchbox").fill("DARK menu");
  expect(await tiles(page)).toEqual(["Menu--Dark"]);
  await page.getByRole("searchbox").fill("no such thing");
  await page.getByRole("link", { name: "Clear the search" }).click();
  await page.getByRole("button", { name: "changed 1" }).click();
  expect(await tiles(page)).toEqual(["Card--Large"]);
  await page.getByRole("button", { name: "all 6" }).click();
  await page.getByLabel("Module").selectOption(":loyalty");
  expect(await tiles(page)).toEqual(["Stamps"]);
  await page.getByLabel("Module").selectOption("");
  await page.getByLabel("Group").selectOption("Screens");
  await page.reload();
  expect(await tiles(page)).toEqual(["Menu--Light", "Menu--Dark"]);
});

browserTest("a link opens one preview, whose slider follows the mouse and the keys", async () => {
  const page = await open((await urlOf(RUN)) + CARD);
  await page.getByText("app/Cards.kt:12").waitFor();
  expect([await loadedWidth(page, "Golden"), await loadedWidth(page, "New")]).toEqual([200, 200]);
  expect(await page.getByRole("button", { name: "Approve" }).count()).toBe(0);

  await page.getByRole("button", { name: "Slider" }).click();
  await page.getByRole("slider").dragTo(page.locator(".canvas"), { targetPosition: { x: 50, y: 50 } });
  expect(await styleOf(page, ".layer", "clip-path")).toEqual(["inset(0px 75% 0px 0px)", "inset(0px 0px 0px 25%)"]);
  await page.getByRole("slider").press("ArrowRight");
  expect(await page.getByRole("slider").getAttribute("aria-valuenow")).toBe("27");
});

browserTest("the keyboard reaches every preview and view", async () => {
  const page = await open(await urlOf(RUN));
  await page.keyboard.press("j");
  await page.getByText("at shop.Cart(Cart.kt:7)").waitFor();
  await page.keyboard.press("j");
  await heading(page, "Card Large");

  await page.keyboard.press("n");
  await page.getByRole("button", { name: "1600%" }).waitFor();
  expect(await styleOf(page, ".canvas", "image-rendering")).toEqual(["pixelated", "pixelated"]);
  for (const pane of await page.locator(".scroller").all()) {
    const [view, region] = [await pane.boundingBox(), await pane.locator(".region").boundingBox()];
    expect(region).toMatchObject({ width: 8 * 16, height: 4 * 16 });
    expect(Math.abs((region?.x ?? 0) + 64 - ((view?.x ?? 0) + (view?.width ?? 0) / 2))).toBeLessThan(10);
  }
  await page.keyboard.press("o");
  expect(await page.locator(".canvas .region").count()).toBe(0);
  await page.keyboard.press("3");
  for (const label of ["Golden", "New"]) await page.locator("figcaption", { hasText: label }).waitFor();
  await page.keyboard.press("4");
  expect(await loadedWidth(page, "Difference")).toBe(200);
  for (const state of ["attached", "detached"] as const) {
    await page.keyboard.press("f");
    await page.locator(".viewer:fullscreen").waitFor({ state });
  }
  await page.keyboard.press("t");
  expect(await styleOf(page, "html", "color-scheme")).toEqual(["dark"]);

  await page.keyboard.press("Escape");
  await heading(page, "need attention");
  await page.keyboard.type("/stamps\n");
  await heading(page, "Stamps");
});

browserTest.each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (colorScheme) => {
  const run = { ...RUN, orphans: [`${root}/old.png`], notes: ["A note."] };
  const page = await open(await urlOf(run), { colorScheme });
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("j");
  await heading(page, "Cart");
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.type("j2");
  await page.getByRole("slider").waitFor();
  expect(await axeViolations(page)).toEqual([]);
});

browserTest("nothing is wider than a phone", async () => {
  const page = await open(await urlOf(RUN), { viewport: { width: 360, height: 740 } });
  const overflows = () =>
    page
      .locator("html, main, .detail, .virtual")
      .evaluateAll((all) => all.some((one) => one.scrollWidth > one.clientWidth));
  expect(await overflows()).toBe(false);
  await page.getByTitle("shop.Card--Large").click();
  await heading(page, "Card Large");
  expect(await overflows()).toBe(false);
});

browserTest.each([true, false])("hostile names stay text, with scripts on: %s", async (javaScriptEnabled) => {
  const text = `</script></noscript></title><!-- <img class=injected src=x> "' & {{x}} $& #%`;
  const hostile = changed("Hostile", {
    ...{ id: text, function: text, module: text, file: text, output: text },
    params: { name: text, group: text },
    mismatch: { message: text, accept: text },
    error: { message: text, stack: text, hint: text },
  });
  const page = await open(await urlOf({ ...runOf(hostile), notes: [text] }), { javaScriptEnabled });
  expect(await page.locator(".injected").count()).toBe(0);
  if (javaScriptEnabled) {
    await page.locator(".tile").click();
    await page.locator(".viewer").waitFor();
  }
  expect(await page.locator(javaScriptEnabled ? "h1" : "h2").textContent()).toContain(text);
  expect(await page.locator(".injected").count()).toBe(0);
});

browserTest("a run that failed as a whole says why", async () => {
  const page = await open(await urlOf({ ...runOf(), error: { message: "Card.kt does not compile." } }));
  await heading(page, "The run failed");
  await page.getByRole("main").getByText("Card.kt does not compile.").waitFor();
});

browserTest("a single file needs nothing beside it", async () => {
  const folder = folderWith();
  const page = await open((await urlOf(RUN, { folder, singleFile: true })) + CARD);
  expect(readdirSync(folder)).toEqual(["index.html"]);
  expect([await loadedWidth(page, "Golden"), await loadedWidth(page, "New")]).toEqual([200, 200]);
});

browserTest("an earlier golden from git can be set beside the current one", async () => {
  const project = sampleProject();
  const preview = project.matched("Card--Large");
  project.write(preview.goldenFile ?? "", stampedPng(canvas(120, 60)));
  const commit = commitAll(project.root, "Add the card", "2024-01-02");
  project.write(preview.goldenFile ?? "", OLD);
  commitAll(project.root, "Widen the card", "2024-03-04");

  const page = await open((await urlOf(runOf(preview), { root: project.root })) + CARD);
  await page.getByRole("button", { name: `Add the card ${commit} · 2024-01-02` }).click();
  expect([await loadedWidth(page, `Golden of 2024-01-02 (${commit})`), await loadedWidth(page, "Current")]).toEqual([
    120, 200,
  ]);
});

browserTest("5,000 images keep the DOM small, and the last can be reached", async () => {
  const one = matched("Many");
  const previews = Array.from({ length: 5000 }, (_, index) => ({
    ...one,
    id: `shop.Many--${index}`,
    line: index >> 10,
  }));
  const page = await open(await urlOf(runOf(...previews)));
  await heading(page, "Every preview matches");
  await page.locator(".virtual").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.getByTitle("shop.Many--4999").waitFor();
  expect(await page.locator("*").count()).toBeLessThan(1000);
  await page.getByTitle("shop.Many--4999").click();
  await page.getByRole("navigation").getByTitle("shop.Many--4999").waitFor();
  expect(await page.locator("*").count()).toBeLessThan(1000);
  await page.keyboard.press("Escape");
  await page.getByRole("main").getByTitle("shop.Many--4999").waitFor();
});
