// The controls, and all that can be done on a picture.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { Locator } from "playwright-core";
import { PNG } from "pngjs";
import { TestProject } from "../support/project.ts";
import { FIRST_BUILD_MILLIS, isLoaded, quitAndWait, sitting, until } from "./sitting.ts";
import { kotlinFile, sourcePath, TRUSTED } from "./sources.ts";

const PLAIN = `
@Preview(widthDp = 320, heightDp = 60, device = "spec:width=400dp,height=800dp,dpi=160") @Composable
fun Coarse() = Text("Black text on nothing")

@Preview @Composable
fun Probe() = Column(Modifier.fillMaxWidth().background(if (isSystemInDarkTheme()) Color.Black else Color.Yellow)) {
    Text("Espresso", color = Color.Gray)
    if (Locale.current.language == "de") Spacer(Modifier.height(100.dp))
}
`;
const FORM = `
@Preview(widthDp = 300) @Composable
fun Form() = Column(Modifier.background(Color.White)) {
    var name by remember { mutableStateOf("") }
    var isSent by remember { mutableStateOf(false) }
    TextField(name, { name = it }, Modifier.fillMaxWidth().height(60.dp), label = { Text("Name") })
    Button({ isSent = true }, Modifier.fillMaxWidth().height(60.dp)) { Text("Send") }
    Box(Modifier.fillMaxWidth().height(60.dp).background(if (isSent && name == "Ada L") Color.Green else Color.Red))
    Box(Modifier.padding(start = 100.dp).size(60.dp).clickable {})
}
`;
const STAMPS_TEXT_LINE = 28;

const project = new TestProject("coffee", (it) => {
  it.write(sourcePath("Plain"), kotlinFile(PLAIN));
  it.write(sourcePath("Form"), kotlinFile(FORM));
});
const { editor, step } = sitting();
const open = (name: string): Promise<void> => editor.open(project.path(sourcePath(name)));
const pictureOf = (card: string): Locator => editor.card(card).locator(".pictures:not(.stale) .picture");
const cursorIsAt = (line: number) => editor.page.getByRole("button", { name: `Ln ${line}, Col` }).waitFor();

async function sizeOf(card: string): Promise<{ width: number; height: number }> {
  await until(() => isLoaded(editor.currentImage(card)));
  return editor.currentImage(card).evaluate(({ width, height }: HTMLImageElement) => ({ width, height }));
}

/** As it is on the screen, with the backdrop. */
async function colourAt(card: string, x: number, y: number): Promise<string> {
  const { width, data } = PNG.sync.read(await pictureOf(card).screenshot());
  const offset = 4 * (y * width + x);
  return [...data.subarray(offset, offset + 3)].join();
}

/** Each as its left, top, width and height on the picture. */
function marksOn(card: string, kind: string): Promise<number[][]> {
  const marks = editor.card(card).locator(`.mark.${kind}`);
  return marks.evaluateAll((all: HTMLElement[]) =>
    all.map((it) => [it.offsetLeft, it.offsetTop, it.offsetWidth, it.offsetHeight]),
  );
}

function sourcesAndGoldens(): string[] {
  const entries = readdirSync(project.path("src"), { recursive: true, withFileTypes: true });
  return entries.filter((it) => it.isFile()).map((it) => readFileSync(join(it.parentPath, it.name), "base64"));
}

step("a dp is one pixel at any density, and zoom multiplies that", async () => {
  await editor.start(project.root, { ...TRUSTED, "workbench.colorTheme": "Default Dark Modern" });
  await open("Plain");
  await editor.currentImage("Coarse").waitFor({ timeout: FIRST_BUILD_MILLIS });
  expect((await sizeOf("Coarse")).width).toBe(320);
  expect((await sizeOf("Probe")).width).toBeCloseTo(392.7, -0.5);
  await editor.screenshot("controls");

  await editor.choose("Zoom", "200%");
  await until(async () => (await sizeOf("Coarse")).width === 640);
  expect(await editor.panel.locator("main").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await editor.screenshot("zoomed");
  await editor.choose("Zoom", "Zoom");
  await until(async () => (await sizeOf("Coarse")).width === 320);
});

step("a transparent preview has a light backdrop in a dark theme, or the one that is chosen", async () => {
  expect(["255,255,255", "240,240,240"]).toContain(await colourAt("Coarse", 300, 44));
  await editor.choose("Backdrop", "Black");
  await until(async () => (await colourAt("Coarse", 300, 44)) === "0,0,0");
  await editor.choose("Backdrop", "Backdrop");
});

step("the controls set the theme, font scale, locale and device, and change no file", async () => {
  const files = sourcesAndGoldens();
  const { height } = await sizeOf("Probe");
  expect(await colourAt("Probe", 300, 8)).toBe("255,255,0");
  await editor.choose("Theme", "Dark");
  await until(async () => (await colourAt("Probe dark", 300, 8)) === "0,0,0");

  await editor.choose("Font scale", "Font 200%");
  const large = await sizeOf("Probe dark · font 200%");
  expect(large.height).toBeGreaterThan(1.5 * height);

  await editor.panel.getByLabel("Locale").fill("de");
  await editor.panel.getByLabel("Locale").press("Enter");
  expect((await sizeOf("Probe de")).height).toBeCloseTo(large.height + 100, -0.5);

  await editor.choose("Device", "small_phone");
  expect((await sizeOf("Probe de · small_phone")).width).toBe(360);
  await editor.screenshot("varied");

  await editor.lens("Record").first().click();
  await editor.notification("the panel's controls had changed the images").waitFor();
  expect((await sizeOf("Probe Default")).height).toBe(height);
  expect(sourcesAndGoldens()).toEqual(files);
  await editor.command("Notifications: Clear All Notifications");
});

step("a locale that is not valid is refused in the panel", async () => {
  await editor.panel.getByLabel("Locale").fill("not one");
  await editor.panel.getByLabel("Locale").press("Enter");
  await editor.panel.getByRole("alert").getByText('The locale "not one"').waitFor();
  await editor.screenshot("wrong-locale");
  await editor.button("Reset").click();
  await editor.currentImage("Probe Default").waitFor();
  expect(await editor.panel.getByLabel("Locale").inputValue()).toBe("");
});

step("a click on the picture opens its line in another file, and the picture stays", async () => {
  await open("Menu");
  await until(() => isLoaded(editor.currentImage("MenuPreview Light")));
  await pictureOf("MenuPreview Light").click({ position: { x: 80, y: 90 } });
  await editor.page.locator('.monaco-editor.focused[data-uri$="/Stamps.kt"]').waitFor();
  await cursorIsAt(STAMPS_TEXT_LINE);
  await until(async () => (await marksOn("MenuPreview Light", "outline")).length === 1);
  await editor.screenshot("pixel-to-line");
});

step("the composable at the cursor is outlined, each time that it is called", async () => {
  await editor.goTo(32);
  await until(async () => (await marksOn("MenuPreview Light", "outline")).length === 8);
  await editor.screenshot("outlined");
  await open("Form");
  await editor.goTo(8);
  await until(async () => `${await marksOn("Form", "outline")}` === "0,120,300,60");
  await editor.goTo(1);
  await until(async () => (await marksOn("Form", "outline")).length === 0);
});

step("a finding is drawn on its element", async () => {
  await editor.card("Form").getByText("Accessibility: 1 error").click();
  expect(await marksOn("Form", "finding")).toEqual([[100, 180, 60, 60]]);
  await editor.screenshot("finding");
});

step("a preview can be clicked and typed on, and that is copied as an annotation", async () => {
  await editor.button("Use").click();
  await editor.panel.getByText("Click and type on the picture.").waitFor();
  await pictureOf("Form").click({ position: { x: 150, y: 30 } });
  await editor.page.keyboard.type("Ada L");
  await pictureOf("Form").click({ position: { x: 150, y: 90 } });
  await until(async () => (await colourAt("Form", 150, 150)) === "0,255,0");
  await editor.button("Copy annotation").click();
  await editor.panel.getByText("Copied.").waitFor();
  const copied = (): Promise<string> => editor.page.evaluate(() => navigator.clipboard.readText());
  await until(async () => (await copied()) !== "");
  expect(await copied()).toBe('@CaptureAfter("click:Name", "type:Name=Ada L", "click:Send")');
  await editor.screenshot("used");
});

step("a save plays the steps on the new code", async () => {
  await editor.replaceLine(5, "var isSent by remember { mutableStateOf(false) }; Spacer(Modifier.height(10.dp))");
  await until(async () => (await sizeOf("Form")).height === 250);
  expect(await colourAt("Form", 150, 150)).toBe("0,255,0");
});

step("a click that no step can make says why, and Undo takes a step back", async () => {
  await pictureOf("Form").click({ position: { x: 130, y: 210 } });
  await editor.panel.getByRole("alert").getByText("has no name").waitFor();
  await editor.screenshot("refused");
  await editor.button("Undo").click();
  await until(async () => (await colourAt("Form", 150, 150)) === "255,0,0");
  await editor.button("Done").click();
  await editor.button("Undo").waitFor({ state: "detached" });
});

step("closing the editor leaves no process", () => quitAndWait(editor));
