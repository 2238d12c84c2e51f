// Record, Approve and Compare say what is so, and write only what was seen.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "@jest/globals";
import type { Frame } from "playwright-core";
import { TestProject } from "../support/project.ts";
import { FIRST_BUILD_MILLIS, quitAndWait, sitting, until } from "./sitting.ts";
import { kotlinFile, sourcePath, TRUSTED } from "./sources.ts";

const RESOURCE = "src/main/resources/sign.txt";
/** The editor is told not to watch it, so it learns of a change only by rendering. */
const UNWATCHED = "src/main/resources/unwatched.txt";
const SIGN = `
@Preview @Preview(name = "Dark", uiMode = 0x21) @Composable
fun Sign() = Text(if (isSystemInDarkTheme()) error("No night") else read("/sign.txt") + read("/unwatched.txt"))

private fun read(name: String) = object {}.javaClass.getResource(name)!!.readText()
`;
const batch = (counter: string): string => `
@Preview @Composable fun First() = Text("First")
@Preview @Composable fun Second() = Text("Second")
@Preview @Composable fun Unstable() = Text(remember { java.io.File("${counter}").apply { appendText("i") }.readText() })
`;

const project = new TestProject("coffee", (it) => {
  it.write(sourcePath("Sign"), kotlinFile(SIGN));
  it.write(RESOURCE, "Open");
  it.write(UNWATCHED, ".");
});
const { editor, step } = sitting();
/** Unlike the project's own, it is not undone when the step ends. */
const write = (file: string, text: string): void => writeFileSync(project.path(file), text);
const open = (name: string): Promise<void> => editor.open(project.path(sourcePath(name)));
const goldensFolder = (): string => dirname(project.golden("Stamps"));
const goldensOf = (name: string): string[] => readdirSync(goldensFolder()).filter((file) => file.includes(name));
const shownSign = (): Promise<string | null> => editor.currentImage("Sign Default").getAttribute("srcset");
const verdict = (text: string | RegExp) => editor.panel.locator(".verdict").getByText(text);

async function record(): Promise<void> {
  await editor.command("Notifications: Clear All Notifications");
  await editor.lens("Record").click();
}

step("a resource that changes on disk is shown", async () => {
  await editor.start(project.root, { ...TRUSTED, "files.watcherExclude": { "**/unwatched.txt": true } });
  await open("Sign");
  await editor.currentImage("Sign Default").waitFor({ timeout: FIRST_BUILD_MILLIS });
  const before = await shownSign();
  write(RESOURCE, "Closed");
  await until(async () => (await shownSign()) !== before);
  await editor.idle();
});

step("Record refuses an image that was never shown, and shows it", async () => {
  const before = await shownSign();
  write(UNWATCHED, "!");
  await record();
  await editor
    .notification("Recorded nothing. Left out, since the image is no longer the one that was shown")
    .waitFor();
  expect(goldensOf("Sign")).toEqual([]);
  await until(async () => (await shownSign()) !== before);
  await editor.idle();
});

step("Record tells of a variant that failed, and of unsaved edits", async () => {
  await editor.typeOverLine(4, "// Not saved");
  await record();
  await editor.notification("Recorded 1 golden. Left out, since it failed to render: Sign (Dark).").waitFor();
  await editor.notification("The images do not have your unsaved edits in Sign.kt.").waitFor();
  expect(goldensOf("Sign")).toHaveLength(1);
  await editor.idle();
  await editor.screenshot("recorded");
  await editor.command("File: Revert File");
});

step("Approve all writes the stable previews, and names the unstable one", async () => {
  await editor.command("Notifications: Clear All Notifications");
  write(sourcePath("Batch"), kotlinFile(batch(join(editor.home, "counter.txt"))));
  await open("Batch");
  await editor.currentImage("Unstable").waitFor();
  await editor.button("Compare with goldens").click();
  await editor.button("Approve all 3").click();
  await editor.notification("Approved 2 goldens.").waitFor();
  await editor.notification("no longer the one that was shown: Unstable.").waitFor();
  expect(["First", "Second", "Unstable"].map((name) => goldensOf(name).length)).toEqual([1, 1, 0]);
  await editor.screenshot("approved");
});

step("Compare says that verify fails for goldens with no preview", async () => {
  await editor.command("Notifications: Clear All Notifications");
  await open("Stamps");
  for (const name of ["Batch", "Sign"]) rmSync(project.path(sourcePath(name)));
  write("composeproof.json", JSON.stringify({ failOnOrphans: true }));
  await verdict("Verify fails: 3 goldens with no preview.").click();
  await editor.card("StampsPreview").getByText("matched", { exact: true }).waitFor();
  await editor.screenshot("orphans");

  for (const name of [...goldensOf("Batch"), ...goldensOf("Sign")]) rmSync(join(goldensFolder(), name));
  await verdict("Verify passes").waitFor();
});

step("Compare follows a golden that changes on disk, and its three pictures have three titles", async () => {
  const golden = project.golden("Stamps");
  const bytes = readFileSync(golden);
  cpSync(project.golden("DrinkCard"), golden);
  await editor.card("StampsPreview").getByText("changed", { exact: true }).waitFor();
  await verdict("Verify fails: 1 changed.").waitFor();
  for (const caption of ["Golden", "New", "Difference"]) {
    await editor.card("StampsPreview").locator("figcaption").getByText(caption).click();
    await editor.tab(new RegExp(`^${caption} - .*StampsPreview`)).waitFor();
  }
  expect(await editor.tab(/StampsPreview.*\.png/).count()).toBe(3);
  // The editor's own viewer gives its picture this class once it has loaded.
  const isShownIn = (frame: Frame) => frame.locator("img.scale-to-fit").isVisible();
  await until(async () => (await Promise.all(editor.page.frames().map(isShownIn))).includes(true));
  await editor.screenshot("three-tabs");
  writeFileSync(golden, bytes);
  await editor.card("StampsPreview").getByText("matched", { exact: true }).waitFor();
});

step("Compare shows nothing as matched while the code does not compile", async () => {
  await open("Stamps");
  write(sourcePath("Broken"), kotlinFile("val broken: Int = nothing"));
  await verdict("Verify fails: The project does not compile.").waitFor();
  expect(await editor.panel.getByText("matched", { exact: true }).count()).toBe(0);
  await editor.screenshot("compare-broken");
  rmSync(project.path(sourcePath("Broken")));
});

step("Compare shows a preview whose findings fail verify as inaccessible", async () => {
  const unlabelled = "@Preview @Composable fun Blank() = Box(Modifier.size(60.dp).clickable {})";
  write(sourcePath("Blank"), kotlinFile(unlabelled));
  write("composeproof.json", JSON.stringify({ accessibilityChecks: { enabled: true } }));
  await open("Blank");
  await editor.card("Blank").getByRole("button", { name: "Approve" }).click();
  await editor.card("Blank").getByText("inaccessible", { exact: true }).waitFor();
  await verdict(/Verify fails: \d+ inaccessible/).waitFor();
  expect(await editor.panel.getByText("matched", { exact: true }).count()).toBe(0);
  await editor.screenshot("inaccessible");
});

step("closing the editor leaves no process", () => quitAndWait(editor));
