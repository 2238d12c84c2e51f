import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { PNG } from "pngjs";
import { REPOSITORY, TestProject } from "../support/project.ts";
import { engineProcesses, survivorsOf } from "./processes.ts";
import { FIRST_BUILD_MILLIS, isLoaded, quitAndWait, sitting, until } from "./sitting.ts";

const SOURCES = "src/main/kotlin/coffee";
const GRADIENT_LINE = 26;
const TEXT_LINE = 28;
const PREVIEW_LINE = 40;
const MENU_PREVIEW_LINE = 36;
const MENU_STAMPS_LINE = 23;
const BLUE = [0x12, 0x4a, 0xb0];
const IN_BLUE = "val sunrise = Brush.linearGradient(listOf(Color(0xFF124AB0), Color(0xFF124AB0)))";

const project = new TestProject("coffee");
const { editor, step } = sitting();

/** At the middle of the top of the stamp card, where there is only its background. */
function backgroundOf(png: Buffer): number[] {
  const { width, height, data } = PNG.sync.read(png);
  const offset = 4 * (Math.round(height * 0.16) * width + Math.round(width / 2));
  return [...data.subarray(offset, offset + 3)];
}

async function looksBlue(): Promise<boolean> {
  return `${backgroundOf(await editor.currentImage("StampsPreview").screenshot())}` === `${BLUE}`;
}

step("an untrusted workspace lists its previews and builds nothing", async () => {
  // The step for Refresh needs a change that the editor does not report.
  await editor.start(project.root, { "files.watcherExclude": { "**/composeproof.json": true } });
  await editor.open(project.path(`${SOURCES}/Stamps.kt`));
  await editor.card("StampsPreview").getByText("Not rendered yet").waitFor();
  await editor.command("ComposeProof: Render All");
  await editor.card("MenuPreview Dark").waitFor();
  await editor.panel.getByText("This workspace is not trusted.").waitFor();
  await editor.screenshot("untrusted");
  expect(engineProcesses(editor.home)).toHaveLength(1);
  expect([".gradle", "build"].filter((name) => existsSync(project.path(name)))).toEqual([]);
});

step("once it is trusted, the previews appear", async () => {
  await editor.panel.getByRole("button", { name: "Manage trust" }).click();
  await editor.page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await editor.page
    .getByRole("tab", { name: "Workspace Trust" })
    .getByRole("button", { name: /^Close/ })
    .click();
  await editor.open(project.path(`${SOURCES}/Stamps.kt`));
  await editor.command("ComposeProof: Run for File");
  await editor.currentImage("StampsPreview").waitFor({ timeout: FIRST_BUILD_MILLIS });
  await until(() => isLoaded(editor.currentImage("StampsPreview")));
  expect(await editor.panel.getByRole("region").count()).toBe(1);
  expect(await looksBlue()).toBe(false);
});

step("the webview runs no script but its own", async () => {
  const violation = await editor.panel.locator("body").evaluate((body) => {
    const refusal = new Promise((resolve) => {
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
    });
    body.append(Object.assign(document.createElement("script"), { text: "document.body.remove()" }));
    return refusal;
  });
  expect(violation).toBe("script-src-elem");
});

step("a compile error is a diagnostic, and the last image stays, dimmed", async () => {
  await editor.command("Problems: Focus on Problems View");
  await editor.replaceLine(GRADIENT_LINE, "val sunrise: Brush = dawn");
  await editor.problem(new RegExp(`Unresolved reference.*dawn.* at line ${GRADIENT_LINE} and character 26`)).waitFor();
  await editor.page.locator(".squiggly-error").first().waitFor();
  await editor.panel.getByRole("button", { name: `Stamps.kt:${GRADIENT_LINE}` }).waitFor();
  expect(await isLoaded(editor.card("StampsPreview").getByRole("img"))).toBe(true);
  expect(await editor.opacityOf("StampsPreview")).toBeLessThan(0.5);
  await editor.screenshot("compile-error");
});

step("a render error is a diagnostic at the line that threw", async () => {
  await editor.replaceLine(
    GRADIENT_LINE,
    'val sunrise: Brush = listOf<Brush>().firstOrNull() ?: error("<b>No sun</b>")',
  );
  await editor.problem(new RegExp(`No sun.* at line ${GRADIENT_LINE} `, "s")).waitFor();
  await editor.card("StampsPreview").getByRole("alert").getByText("<b>No sun</b>").first().waitFor();
  expect(await editor.problem(/Unresolved reference/).count()).toBe(0);
  await editor.screenshot("render-error");
});

step("saving a new colour shows the new image", async () => {
  await editor.replaceLine(GRADIENT_LINE, IN_BLUE);
  await until(looksBlue);
  expect(await editor.problem(/No sun/).count()).toBe(0);
});

step("the hover shows the image, and a CodeLens opens it", async () => {
  await editor.command("View: Toggle Panel Visibility");
  await editor.command("View: Toggle Primary Side Bar Visibility");
  await editor.goTo(PREVIEW_LINE);
  await editor.page.locator(".view-line", { hasText: "StampsPreview" }).hover({ position: { x: 150, y: 8 } });
  const hover = editor.page.locator(".monaco-hover", { hasText: "Open image" });
  await until(() => isLoaded(hover.getByRole("img")));
  await editor.screenshot("hover");
  await hover.getByText("Record").click();
  await editor.notification("Recorded 1 golden.").waitFor();
  expect(backgroundOf(readFileSync(project.golden("Stamps")))).toEqual(BLUE);

  await editor.lens("Open image").click();
  const tab = editor.page.getByRole("tab", { name: /StampsPreview.*\.png/ });
  await tab.getByRole("button", { name: /^Close/ }).click();
});

step("comparing shows the golden, the new image and their difference, and Approve accepts it", async () => {
  const golden = project.golden("Stamps");
  cpSync(golden.replace(project.root, join(REPOSITORY, "test-projects/coffee")), golden);
  await editor.command("Notifications: Clear All Notifications");
  await editor.panel.getByRole("button", { name: "Compare with goldens" }).click();
  const card = editor.card("StampsPreview");
  for (const name of ["Golden", "New", "Difference"]) await until(() => isLoaded(card.getByRole("img", { name })));
  expect(backgroundOf(readFileSync(golden))).not.toEqual(BLUE);
  await editor.screenshot("compare");

  await card.getByRole("button", { name: "Approve" }).click();
  await card.getByText("matched").waitFor();
  expect(backgroundOf(readFileSync(golden))).toEqual(BLUE);
  await editor.panel.getByRole("button", { name: "Compare with goldens" }).click();
});

step("an accessibility finding is a diagnostic at its element", async () => {
  await editor.command("Problems: Focus on Problems View");
  await editor.replaceLine(GRADIENT_LINE, IN_BLUE.replaceAll("124AB0", "F0E0D0"));
  await editor.problem(new RegExp(`contrast.* at line ${TEXT_LINE} `, "is")).waitFor();
  await editor.card("StampsPreview").getByText("Accessibility: 1").click();
  await editor.screenshot("accessibility");
});

step("the panel follows the active file, a change on disk, and the theme", async () => {
  await editor.command("View: Toggle Panel Visibility");
  await editor.open(project.path(`${SOURCES}/Menu.kt`));
  await editor.goTo(MENU_PREVIEW_LINE);
  await until(() => isLoaded(editor.currentImage("MenuPreview Dark")));
  expect(await editor.card("StampsPreview").count()).toBe(0);

  const shown = (): Promise<string | null> => editor.currentImage("MenuPreview Light").getAttribute("srcset");
  const before = await shown();
  cpSync(join(REPOSITORY, "test-projects/coffee", SOURCES, "Stamps.kt"), project.path(`${SOURCES}/Stamps.kt`));
  await until(async () => (await shown()) !== before);

  const textColour = (): Promise<string> => editor.panel.locator("h1").evaluate((it) => getComputedStyle(it).color);
  const inLight = await textColour();
  await editor.command("Notifications: Clear All Notifications");
  await editor.choose("Zoom", "75%");
  await editor.goTo(MENU_STAMPS_LINE);
  await editor.card("MenuPreview Dark").locator(".outline").waitFor();
  await editor.idle();
  await editor.screenshot("light");
  await editor.command("Preferences: Toggle between Light/Dark Themes");
  await until(async () => (await textColour()) !== inLight);
  await editor.screenshot("dark");
  await editor.choose("Zoom", "Zoom");
});

step("Render All shows the images of every file", async () => {
  await editor.command("ComposeProof: Render All");
  for (const name of ["StampsPreview", "MenuPreview Dark"]) await until(() => isLoaded(editor.currentImage(name)));
});

step("Tiles previews are shown as skipped, with the reason", async () => {
  const path = project.path(`${SOURCES}/Widgets.kt`);
  writeFileSync(path, readFileSync(join(REPOSITORY, "test-projects/matrix/ui/src/androidMain/kotlin/shop/Widgets.kt")));
  await editor.open(path);
  await editor.lens("Skipped: A Wear Tiles preview").waitFor();
  await editor.card("basketTile").getByText("A Wear Tiles preview").waitFor();
  expect(await editor.panel.getByText("skipped", { exact: true }).count()).toBe(1);
  await editor.screenshot("skipped");
  await editor.open(project.path(`${SOURCES}/Stamps.kt`));
  rmSync(path);
});

step("Refresh takes in a change that no save told of", async () => {
  await editor.currentImage("StampsPreview").waitFor();
  project.write("composeproof.json", JSON.stringify({ exclude: ["*StampsPreview*"] }));
  await editor.command("ComposeProof: Refresh");
  await editor.card("StampsPreview").getByText("skipped", { exact: true }).waitFor();

  project.remove("composeproof.json");
  await editor.command("ComposeProof: Refresh");
  await editor.currentImage("StampsPreview").waitFor();
});

step("closing the panel, or the editor, leaves no process", async () => {
  const withPanel = engineProcesses(editor.home);
  expect(withPanel.some(({ command }) => command.includes("java"))).toBe(true);
  await editor.page
    .getByRole("tab", { name: "Previews" })
    .getByRole("button", { name: /^Close/ })
    .click();
  await until(() => survivorsOf(withPanel).length + engineProcesses(editor.home).length === 0);

  await editor.goTo(PREVIEW_LINE);
  await editor.lens("Render").click();
  await until(() => engineProcesses(editor.home).some(({ command }) => command.includes("java")));
  await quitAndWait(editor);
});
