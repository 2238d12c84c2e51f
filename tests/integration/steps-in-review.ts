// Using a preview on the review page. It is part of steps.test.ts, whose build and images it shares.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect } from "@jest/globals";
import type { Page } from "playwright-core";
import { flatten } from "../../src/schema/semantics/tree.ts";
import { axeViolations, browserTest, heading, open } from "./support/browser.ts";
import { RUNS_LONG_TESTS } from "./support/long.ts";
import { preview, type Run, type TestProject } from "./support/project.ts";

const WINDOWS = "steps/src/commonMain/kotlin/steps/Windows.kt";
const COUNTER = "Counter--w160-Start";
const FORM = "Form--w240-Focus";
/** The first render starts Gradle and a JVM. */
const RENDER_MILLIS = 180_000;

const dataUrlOf = (path = "") => `data:image/png;base64,${readFileSync(path).toString("base64")}`;
const pictureIn = (page: Page) => page.getByRole("img", { name: "Live" });

async function settled(page: Page): Promise<void> {
  await page.locator('.touch-layer[aria-busy="false"]').waitFor({ timeout: RENDER_MILLIS });
}

async function copiedAnnotation(page: Page): Promise<string> {
  await settled(page);
  await page.getByRole("button", { name: "Copy the annotation" }).click();
  return page.evaluate<string>("navigator.clipboard.readText()");
}

/** `selection` has the flags that choose the module and the platform. */
export function reviewTests(project: TestProject, selection: string[]): void {
  let run: Run;
  let server: ReturnType<TestProject["cli"]>;
  let url = "";
  beforeAll(async () => {
    run = await project.json(["render", ...selection]);
    server = project.cli(["review"]);
    url = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
  });
  afterAll(async () => {
    server.kill("SIGINT");
    await server;
  });

  /** Opens a preview, and gives a way to click a text where the page has last shown it. */
  async function use(name: string) {
    const page = await open(`${url}#preview=${preview(run, name).id}`, {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    let answer = page.waitForResponse("**/render", { timeout: RENDER_MILLIS });
    page.on("response", (response) => {
      if (response.url().endsWith("/render")) answer = Promise.resolve(response);
    });
    await page.getByRole("button", { name: "Use" }).click();
    await settled(page);
    async function click(text: string, index = 0): Promise<void> {
      await settled(page);
      const { roots, picture } = await (await answer).json();
      const bounds = flatten(roots).filter(({ element }) => element.text === text)[index]?.element.bounds;
      const shown = await pictureIn(page).boundingBox();
      if (!bounds || !shown) throw new Error(`The picture has no ${text}.`);
      const scale = shown.width / picture.width;
      await page.mouse.click(shown.x + (bounds.x + 4) * scale, shown.y + (bounds.y + bounds.height / 2) * scale);
    }
    async function expectPictureOf(capture: string): Promise<void> {
      await settled(page);
      expect(await pictureIn(page).getAttribute("src")).toBe(dataUrlOf(preview(run, capture).image));
    }
    return { page, click, expectPictureOf };
  }

  browserTest("clicks give the picture of the same steps in an annotation, and can be taken back", async () => {
    const { page, click, expectPictureOf } = await use(COUNTER);
    await click("Add");
    await click("Add");
    await expectPictureOf("Counter--w160-Click");
    expect(await copiedAnnotation(page)).toBe('@CaptureAfter("click:Add", "click:Add")');

    await page.getByRole("button", { name: "Start over" }).click();
    await expectPictureOf(COUNTER);
    await click("Covered");
    await page.getByRole("status").getByText("This Clickable has no name").waitFor();
    await click("Twin", 1);
    await expectPictureOf("Counter--w160-Numbered");
    expect(await axeViolations(page)).toEqual([]);
  });

  browserTest("a click reaches a dialog and a menu", async () => {
    const { page, click, expectPictureOf } = await use("Windows--320x400-Menu");
    await click("Second");
    await expectPictureOf("Windows--320x400-Menu-item");
    await click("Dialog");
    await click("Yes");
    expect(await copiedAnnotation(page)).toBe(
      '@CaptureAfter("click:Menu", "expect:Second", "click:Second", "click:Dialog", "click:Yes")',
    );
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  browserTest("keys go to the preview and are no shortcuts, and all of it works with no pointer", async () => {
    const { page } = await use(FORM);
    const { keyboard } = page;
    // The text comes before the render that moves the focus to the field.
    await keyboard.press("Shift+Tab");
    await keyboard.type("jk u/?");
    // An accent is composed of two keys, and only the result may be typed.
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Input.imeSetComposition", { text: "¨", selectionStart: 1, selectionEnd: 1 });
    await keyboard.insertText("ë");
    await keyboard.press("Backspace");
    await keyboard.press("Escape");
    await keyboard.type("expect:Hello Dr jk u/?\n");
    await settled(page);
    await heading(page, "Focus");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect(await copiedAnnotation(page)).toContain('"key:Shift+Tab",\n    "type:Name=jk u/?ë",\n    "key:Backspace",');
    expect(await page.locator('datalist option[value="click:Send"]').count()).toBe(1);
  });

  browserTest("a step that fails is shown, and nothing follows it until it is undone", async () => {
    const { page, click, expectPictureOf } = await use(COUNTER);
    const field = page.getByRole("combobox", { name: "Add a step" });
    for (const [step, message] of [
      ["click:<b>Ad</b>", 'Step 1, click:<b>Ad</b>, failed: no text, content description or test tag is "<b>Ad</b>"'],
      ["clik:Add", "Did you mean click?"],
    ] as const) {
      await field.fill(step);
      await field.press("Enter");
      await page.getByRole("alert").getByText(message).waitFor();
      await page.locator(".touch-layer input").press("Enter");
      await page.getByRole("status").getByText("Undo").waitFor();
      await page.getByRole("button", { name: "Undo" }).click();
      await expectPictureOf(COUNTER);
    }
    await click("Add");
    expect(await copiedAnnotation(page)).toBe('@CaptureAfter("click:Add")');
    await page.keyboard.press("u");
    await page.getByRole("img", { name: "Current" }).waitFor();
  });

  if (!RUNS_LONG_TESTS) return;

  browserTest("the copied annotation, pasted into the source, gives the same picture", async () => {
    const { page, click } = await use(FORM);
    await click("Name");
    await page.keyboard.type('"$name" \\n = 1');
    await page.keyboard.insertText("é\u200f");
    await click("Send");
    const annotation = await copiedAnnotation(page);
    const live = await pictureIn(page).getAttribute("src");

    project.edit(WINDOWS, "@Composable\nfun Form()", `${annotation}\n@Composable\nfun Form()`);
    const pasted = preview(await project.json(["render", ...selection]), "Form--w240-after-click-Send");
    expect(dataUrlOf(pasted.image)).toBe(live);
    expect(live).not.toBe(dataUrlOf(preview(run, FORM).image));
    const listed = await project.json(["list", ...selection]);
    expect(listed.previews.map(({ id }) => id)).toContain(pasted.id);
  });
}
