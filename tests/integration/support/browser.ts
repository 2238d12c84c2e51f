import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, afterEach, expect, test } from "@jest/globals";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

const WAIT_MILLIS = 20_000;
const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
const ABSENT = "Browser tests need chromium on PATH, or its path in CHROMIUM.";

const isSkipped = executablePath === undefined && !process.env.CI;
if (isSkipped) console.warn(`${ABSENT} They are skipped.`);
export const browserTest = isSkipped ? test.skip : test;

let browser: Browser | undefined;
const problems: string[] = [];

afterEach(async () => {
  for (const context of browser?.contexts() ?? []) await context.close();
  expect(problems.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

/** The test fails if the page throws, or asks for anything but a file or its own server. */
export async function open(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  if (executablePath === undefined) throw new Error(ABSENT);
  browser ??= await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const context = await browser.newContext({ viewport: { width: 1300, height: 900 }, ...options });
  context.setDefaultTimeout(WAIT_MILLIS);
  const allowed = url.startsWith("file:") ? "file:" : `${new URL(url).origin}/`;
  await context.route(
    ({ href }) => !href.startsWith(allowed),
    (route) => {
      problems.push(`Requested ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  await page.goto(url);
  return page;
}

export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Rejects if the image cannot be loaded. */
export function loadedWidth(page: Page, name: string): Promise<number> {
  return page.getByRole("img", { name, exact: true }).evaluate(async (image: HTMLImageElement) => {
    await image.decode();
    return image.naturalWidth;
  });
}

export function heading(page: Page, name: string): Promise<void> {
  return page.getByRole("heading", { level: 1, name }).waitFor();
}
