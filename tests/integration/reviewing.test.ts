// The page as a reviewer uses it: renames, deletions, history, the keyboard, and a project that changes meanwhile.
import { existsSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import type { Page } from "playwright-core";
import { writeReport } from "../../src/features/report/write.ts";
import { sha256 } from "../../src/lib/hash.ts";
import { decodePng, pixelHashOfPng } from "../../src/lib/image/png.ts";
import { saveLastRun } from "../../src/pipeline/write/last-run.ts";
import type { ReportedRun } from "../../src/schema/results/results.ts";
import { runCommand } from "../support/run-command.ts";
import { canvas, commitAll, NEW, OLD, runOf, SPOT, sampleProject } from "../unit/features/report/support.ts";
import { folderWith } from "../unit/support/folders.ts";
import { stampedPng } from "../unit/support/images.ts";
import { axeViolations, browserTest, heading, loadedWidth, open } from "./support/browser.ts";
import { CLI_UNDER_TEST } from "./support/cli-under-test.ts";
import { serve } from "./support/review.ts";

const PHONE = { viewport: { width: 360, height: 740 } };

async function served(root: string, run: ReportedRun, options: object = {}): Promise<string> {
  saveLastRun(root, run);
  return (await serve({ project: root, ...options })).url.href;
}

async function written(root: string, run: ReportedRun): Promise<string> {
  return pathToFileURL(await writeReport(run, { root, folder: folderWith(), history: "all" })).href;
}

const badges = (page: Page) => page.locator("main .tile .badge").allTextContents();
const focused = (page: Page) => page.evaluate(() => (document.activeElement as HTMLElement).title);
const comeBack = (page: Page) => page.evaluate(() => dispatchEvent(new Event("focus")));
const scrollTop = (page: Page) => page.locator("main .virtual").evaluate((list) => list.scrollTop);

function projectWithRenames() {
  const project = sampleProject();
  const { matched, changed, write } = project;
  const formerOf = (name: string) => {
    const { id, module, platform, golden, goldenFile } = matched(name);
    return { id, module, platform, golden, goldenFile, goldenPixels: pixelHashOfPng(OLD) };
  };
  const missing = (name: string, rest: object) => {
    const preview = changed(name, { status: "missing", ...rest });
    rmSync(preview.golden ?? "");
    return preview;
  };
  const same = { image: write("app/build/same.png", OLD), sha256: sha256(OLD), diff: undefined };
  const [kept, redrawn, gone] = ["Kept", "Redrawn", "Gone"].map(formerOf);
  const previews = [
    missing("Fresh", { diff: undefined }),
    missing("Same", { ...same, previous: { ...kept, samePixels: true, changes: [] } }),
    missing("Total", { previous: { ...redrawn, samePixels: false, changes: [] } }),
  ];
  const orphans = [kept, redrawn, gone].map(({ golden }) => golden);
  return { ...project, orphans, run: { ...runOf(...previews), deleted: [gone], orphans, orphansFail: true } };
}

browserTest("new, renamed and deleted previews look different, and each has its next step", async () => {
  const { root, run, orphans, golden } = projectWithRenames();
  const page = await open(await served(root, run));
  await heading(page, "4 previews need attention");
  expect(await badges(page)).toEqual(["renamed and changed", "new", "deleted"]);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("button", { name: "Accept 1 rename" }).click();
  await heading(page, "3 previews need attention");
  expect(golden("Same")).toEqual(OLD);

  await page.keyboard.type("/redrawn\n");
  await heading(page, "Total");
  await page.keyboard.press("4");
  expect(await loadedWidth(page, "Difference")).toBe(200);
  await page.keyboard.type("a/gone\n");
  await page.getByText("This preview was deleted").waitFor();
  expect(await loadedWidth(page, "Golden")).toBe(200);
  await page.getByRole("button", { name: "Remove its golden", exact: true }).click();
  await heading(page, "removed");
  expect(orphans.filter((path) => existsSync(path))).toEqual([]);
  expect(await page.title()).toBe("1 missing, 2 recorded · ComposeProof");
});

browserTest("the old golden is still served after its approval, and so is a variant with the same image", async () => {
  const { root, changed, matched } = sampleProject();
  const run = runOf(changed("Card--Large"), matched("Card--Small"));
  commitAll(root, "Add the card", "2024-01-02");
  const url = await served(root, run);
  const page = await open(`${url}#preview=shop.Card--Large`);
  const old = await page.getByRole("img", { name: "Golden", exact: true }).getAttribute("src");
  await page.keyboard.press("a");
  await heading(page, "recorded");
  // Past the browser's cache.
  expect(Buffer.from(await (await fetch(url + old)).arrayBuffer())).toEqual(OLD);
});

browserTest("a filtered page names its filter, and counts the failures that it hides", async () => {
  const { root, changed, matched } = sampleProject();
  const page = await open(await served(root, runOf(matched("Menu"), changed("Card")), { filter: "Menu" }));
  await heading(page, "Nothing needs attention with --filter Menu");
  await page.getByText("1 other preview needs attention").waitFor();
});

browserTest("the page follows git: an approval that is undone, and a golden that is replaced", async () => {
  const { root, changed, matched, write } = sampleProject();
  const [card, menu] = [changed("Card"), matched("Menu")];
  const page = await open(await served(root, { ...runOf(card, menu), orphans: [`${root}/removed by record.png`] }));
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Approve 1 change" }).click();
  await heading(page, "Nothing needs attention");
  expect([await page.title(), await page.getByText("with no preview").count()]).toEqual([
    "1 recorded, 1 matched · ComposeProof",
    0,
  ]);

  write(card.goldenFile ?? "", OLD);
  write(menu.goldenFile ?? "", NEW);
  await comeBack(page);
  await heading(page, "1 preview needs attention");
  expect(await badges(page)).toEqual(["changed", "outdated"]);
});

browserTest("a report on disk gives a command that takes its own image, and a link with no path", async () => {
  const { root, changed, golden } = sampleProject();
  const url = await written(root, runOf(changed("Card"), changed("Menu")));
  const page = await open(`${url}#preview=shop.Card`, { permissions: ["clipboard-read", "clipboard-write"] });
  const command = await page.locator("section", { hasText: "To accept it" }).locator("pre").innerText();
  expect(command).toContain("approve --from");
  await execa("sh", ["-c", command.replace("composeproof", 'node "$0"'), CLI_UNDER_TEST], { cwd: root });
  expect([golden("Card"), golden("Menu")]).toEqual([NEW, OLD]);

  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/^index\.html#preview=/);
  await heading(await open(`${dirname(url)}/${link}`), "Card");
});

browserTest("among 200 previews, the keys scroll at once, reach History, and keep the place", async () => {
  const { root, matched } = sampleProject();
  const one = matched("Many");
  commitAll(root, "Add it", "2024-01-02");
  const previews = Array.from({ length: 200 }, (_, line) => ({
    ...one,
    id: `shop.Many${line}`,
    function: `Many${line}`,
    line,
  }));
  const page = await open(await written(root, runOf(...previews)));
  await page.locator("main .virtual:focus").waitFor();
  await page.keyboard.press("End");
  await page.getByTitle("shop.Many199").waitFor();
  await page.locator("main .virtual").evaluate((list) => list.scrollTo(0, 5000));
  await page.getByTitle("shop.Many80", { exact: true }).click();
  await heading(page, "Many80");
  await page.keyboard.press("Escape");
  await page.locator(".tile:focus").waitFor();
  expect([await scrollTop(page), await focused(page)]).toEqual([5000, "shop.Many80"]);

  await page.keyboard.press("Enter");
  await heading(page, "Many80");
  await page.getByRole("link", { name: "ComposeProof" }).focus();
  let tabs = 0;
  for (; !(await focused(page)).startsWith("Compare with") && tabs < 30; tabs++) await page.keyboard.press("Tab");
  expect(tabs).toBeLessThan(20);
  await page.getByRole("main").focus();
  await page.keyboard.press("h");
  expect(await focused(page)).toContain("Compare with");

  await page.keyboard.type("/many77");
  await page.keyboard.press("Escape");
  await page.getByTitle("shop.Many0", { exact: true }).waitFor();
  expect(await page.getByRole("searchbox").inputValue()).toBe("");
});

browserTest("an older version has its own label, words and difference, and comes into view on a phone", async () => {
  const { root, changed, write } = sampleProject();
  const card = changed("Card");
  write(card.goldenFile ?? "", stampedPng(canvas(200, 100, SPOT, { x: 150, y: 10, width: 20, height: 20 })));
  const commit = commitAll(root, "Add the card", "2024-01-02");
  write(card.goldenFile ?? "", OLD);
  commitAll(root, "Drop the spots", "2024-01-02");
  const page = await open(`${await written(root, runOf(card))}#preview=shop.Card`, PHONE);
  await page.getByRole("button", { name: "Add the card" }).click();
  const place = await page.getByRole("img", { name: `Golden of 2024-01-02 (${commit})` }).boundingBox();
  expect(place?.y).toBeGreaterThan(0);
  expect(await page.getByText("32 pixels differ").count()).toBe(0);

  await page.keyboard.press("4");
  await loadedWidth(page, "Difference");
  const redPixels = async (): Promise<number[][]> => {
    const { width, data } = decodePng(await page.locator(".canvas").screenshot());
    const red = [...new Uint32Array(Uint8Array.from(data).buffer).entries()].filter(([, abgr]) => abgr === 0xff0000ff);
    return red.map(([at]) => [at % width, at / width].map((length) => (length * 200) / width));
  };
  let red = await redPixels();
  for (let tries = 0; red.length === 0 && tries < 20; tries++) red = await redPixels();
  // The spot that both versions have is not marked, though the image is scaled.
  expect(red.length).toBeGreaterThan(300);
  expect(red.filter(([x, y]) => Math.abs(x - 160) > 12 || Math.abs(y - 20) > 12)).toEqual([]);
});

browserTest("an approval that is refused ends full screen, to be seen", async () => {
  const { root, changed, write } = sampleProject();
  const page = await open(`${await served(root, runOf(changed("Card")))}#preview=shop.Card`);
  write("app/build/new/Card.png", OLD);
  await page.keyboard.press("f");
  await page.locator(".viewer:fullscreen").waitFor();
  await page.keyboard.press("a");
  await page.locator(".viewer:fullscreen").waitFor({ state: "detached" });
  await page.getByRole("status").getByText("Nothing was approved").waitFor();
});

browserTest("captions keep what tells variants apart, and a crash shows each frame once", async () => {
  const { root, matched, failed } = sampleProject();
  const long = (end: string) =>
    matched(`Card--${end}`, { params: { name: `The order card of a returning customer, ${end}` } });
  const twins = [{}, { showBackground: true }].map((params, index) =>
    matched(`Menu--${index}`, { params: { name: "Phone", ...params } }),
  );
  const trace = "java.lang.Error: No cart\n\tat shop.Cart(Cart.kt:7)\n\tat androidx.Composer(Composer.kt:1)";
  const crash = failed("Cart", {
    error: { message: "No cart", stack: `at shop.Cart(Cart.kt:7)\n\n${trace}` },
    output: trace,
  });
  const page = await open(await written(root, runOf(long("light"), long("dark"), ...twins, crash)));
  await heading(page, "attention");
  expect(await page.locator(".caption").allTextContents()).toEqual([
    "Default",
    "…light",
    "…dark",
    "Phone",
    "Phone · showBackground",
  ]);
  await page.keyboard.press("j");
  await heading(page, "Cart");
  expect((await page.locator(".detail").innerText()).match(/Cart\.kt:7/g)).toHaveLength(1);
  await page.getByText("The whole stack").click();
  expect((await page.locator(".detail").innerText()).match(/Composer\.kt/g)).toHaveLength(1);
});

test("approve, report and review take the id that list prints for a preview with a provider", async () => {
  const { root, changed, golden } = sampleProject();
  const run = runOf(changed("User--0a1b2c_0-Ann"), changed("User--0a1b2c_1"), changed("Card"));
  const options = { project: root, id: ["shop.User--0a1b2c"] };
  expect(await (await fetch(await served(root, run, options))).text()).toContain("<title>2 changed with --id");
  expect((await runCommand("report", options)).result.previews).toHaveLength(2);
  await runCommand("approve", options);
  expect(["User--0a1b2c_0-Ann", "User--0a1b2c_1", "Card"].map(golden)).toEqual([NEW, NEW, OLD]);
});
