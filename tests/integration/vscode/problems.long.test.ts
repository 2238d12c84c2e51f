// What the editor remembers: Problems, Render All, and the panel over a reload.
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@jest/globals";
import { TestProject } from "../support/project.ts";
import { FIRST_BUILD_MILLIS, isLoaded, quitAndWait, sitting, until } from "./sitting.ts";
import { kotlinFile, sourcePath, TRUSTED } from "./sources.ts";

const FAULTY = `
@Preview @Composable fun Throws() { Text(greeting()) }

@Preview @Composable fun Twins() = Row { repeat(2) { Box(Modifier.size(60.dp).clickable {}) } }
`;
const LONG_NAME = `Preview${"WithAVeryLongName".repeat(8)}`;
const NAMES = `
object A { @Preview @Composable fun Same() = Text("A") }
object B { @Preview @Composable fun Same() = Text("B") }
@Preview(name = "${"Label".repeat(30)}") @Composable fun ${LONG_NAME}() = Text("Long")
`;

const project = new TestProject("coffee", (it) => {
  it.write(sourcePath("Faulty"), kotlinFile(FAULTY));
  it.write(sourcePath("Greeting"), kotlinFile('fun greeting(): String = error("No greeting")'));
  it.write(sourcePath("Names"), kotlinFile(NAMES));
});
const { editor, step } = sitting();
/** Unlike the project's own, it is not undone when the step ends. */
const write = (file: string, text: string): void => writeFileSync(project.path(file), text);
const open = (name: string): Promise<void> => editor.open(project.path(sourcePath(name)));
const thrown = () => editor.problem(/No greeting/);
const unlabelled = () => editor.problem(/nothing for a screen reader to say.*in Twins/s);
const standing = async (): Promise<number[]> => [await thrown().count(), await unlabelled().count()];

step("two elements with one message are two problems", async () => {
  await editor.start(project.root, TRUSTED);
  await open("Faulty");
  await editor.command("Problems: Focus on Problems View");
  await thrown().waitFor({ timeout: FIRST_BUILD_MILLIS });
  await unlabelled().first().waitFor();
  expect(await standing()).toEqual([1, 2]);
  await editor.screenshot("problems");
});

step("problems stand when another file is opened and saved, and when the panel closes", async () => {
  await open("Stamps");
  await editor.currentImage("StampsPreview").waitFor();
  expect(await standing()).toEqual([1, 2]);

  await editor.replaceLine(22, "private const val STAMPS_FOR_A_DRINK = 9");
  await editor.panel.getByText("Checking other files").waitFor();
  expect(await standing()).toEqual([1, 2]);
  await editor.idle();
  expect(await standing()).toEqual([1, 2]);

  await editor.closeTab("Previews");
  await editor.goTo(40);
  expect(await standing()).toEqual([1, 2]);
});

step("a problem goes once it is mended, also while the panel shows another file", async () => {
  await editor.command("ComposeProof: Run for File");
  await editor.currentImage("StampsPreview").waitFor();
  write(sourcePath("Greeting"), kotlinFile('fun greeting(): String = "Hello"'));
  await thrown().waitFor({ state: "detached" });
  await editor.idle();
  expect(await standing()).toEqual([0, 2]);
});

step("a build script's error is a diagnostic in that script", async () => {
  const script = readFileSync(project.path("build.gradle.kts"), "utf8");
  const line = script.split("\n").length;
  write("build.gradle.kts", `${script}error("No beans")\n`);
  await editor.problem(new RegExp(`No beans.* at line ${line} `, "s")).waitFor();
  await editor.button(`build.gradle.kts:${line}`).waitFor();
  await editor.screenshot("script-error");

  write("build.gradle.kts", `${script}grind()\n`);
  await editor.problem(new RegExp(`Unresolved reference.*grind.* at line ${line} `, "s")).waitFor();
  expect(await editor.problem(/No beans/).count()).toBe(0);

  write("build.gradle.kts", `${script}kotlin { jvmToolchain(9) }\n`);
  await editor.problem(/languageVersion=9.* at line 1 /s).waitFor();
  await editor.screenshot("script-error-with-no-line");

  write("build.gradle.kts", script);
  await editor.currentImage("StampsPreview").waitFor();
  expect(await editor.problem(/languageVersion|grind/).count()).toBe(0);
});

step("long names do not scroll the panel sideways, and functions of one name have their owners", async () => {
  await editor.command("View: Toggle Panel Visibility");
  await open("Names");
  for (const name of ["A.Same", "B.Same", LONG_NAME]) await editor.currentImage(name).waitFor();
  await editor.button("A.Same").waitFor();
  await editor.button("B.Same").waitFor();
  const overflows = await editor.panel
    .locator("html, main")
    .evaluateAll((boxes) => boxes.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
  expect(overflows).toEqual([0, 0]);
  await editor.screenshot("names");
});

step("Render All outlasts a click back into the same file", async () => {
  await editor.command("ComposeProof: Render All");
  await editor.currentImage("MenuPreview Dark").waitFor();
  await editor.panel.locator("h1").click();
  await editor.page.locator(".view-line", { hasText: "object A" }).click();
  await editor.idle();
  expect(await editor.card("MenuPreview").count()).toBe(2);
  await editor.screenshot("render-all");
});

step("a compile error is in sight in a scrolled panel", async () => {
  await editor.card("StampsPreview").scrollIntoViewIfNeeded();
  expect(await editor.panel.locator("main").evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(500);
  write(sourcePath("Greeting"), kotlinFile("fun greeting(): String = hello"));
  const place = editor.button("Greeting.kt:2");
  await place.waitFor();
  const isInSight = await place.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === element;
  });
  expect(isInSight).toBe(true);
  await editor.screenshot("scrolled-error");
  write(sourcePath("Greeting"), kotlinFile('fun greeting(): String = "Hello"'));
  await place.waitFor({ state: "detached" });
});

step("a reload keeps the one panel in its column, and Compare", async () => {
  await open("Menu");
  await editor.button("Compare with goldens").click();
  await editor.card("MenuPreview Dark").getByText("changed", { exact: true }).waitFor();
  for (let round = 0; round < 2; round++) {
    await editor.reload();
    await editor.card("MenuPreview Dark").getByText("changed", { exact: true }).waitFor();
    await until(() => isLoaded(editor.currentImage("MenuPreview Dark")));
    const columns = await editor.page.locator(".editor-group-container").count();
    expect([columns, await editor.tab("Previews").count()]).toEqual([2, 1]);
  }
  await editor.screenshot("reloaded");
});

step("a reload opens no second panel when the first is behind another tab", async () => {
  await editor.tab("Previews").click();
  await editor.command("View: Move Editor into Previous Group");
  await open("Stamps");
  await editor.reload();
  await editor.lens("Record").waitFor();
  await editor.command("ComposeProof: Run for File");
  await editor.currentImage("StampsPreview").waitFor();
  await editor.screenshot("reloaded-behind");
  expect(await editor.tab("Previews").count()).toBe(1);
});

step("closing the editor leaves no process", () => quitAndWait(editor));
