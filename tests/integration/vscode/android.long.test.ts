// An Android app with a flavour, in a project that has a sidecar.
import { afterAll, expect } from "@jest/globals";
import { PNG } from "pngjs";
import { loadLastRun } from "../../../src/pipeline/write/last-run.ts";
import { TestProject } from "../support/project.ts";
import { pidsOf, processOf, untilEnded } from "../support/sidecar.ts";
import { engineProcesses } from "./processes.ts";
import { FIRST_BUILD_MILLIS, sitting, until } from "./sitting.ts";

const FILE = "app/src/main/kotlin/shop/app/Banner.kt";
const COLOUR_LINE = 15;
const TEXT_LINE = 16;
const BANNER = `package shop.app

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Preview @Preview(name = "German", locale = "de") @Composable
fun Banner() {
    val colour = Color(BuildConfig.TIER_COLOR)
    Text(stringResource(shop.library.R.string.welcome), Modifier.background(colour).padding(40.dp))
}
`;
const PAID_TIER = "255,255,0";
const SETTINGS = { "security.workspace.trust.enabled": false, "composeproof.variant": "paidDebug" };

// Before the project is declared, so that this runs before its folder is removed.
afterAll(() => project.cli(["sidecar", "stop"]));
const project = new TestProject("android-app", async (it) => {
  it.write(FILE, BANNER);
  await it.cli(["sidecar", "init"]);
});
const { editor, step } = sitting();

async function shownColour(): Promise<string> {
  const { width, data } = PNG.sync.read(await editor.currentImage("Banner German").screenshot());
  const offset = 4 * (10 * width + 10);
  return [...data.subarray(offset, offset + 3)].join();
}

step("opening a file shows its previews, in the variant of the settings", async () => {
  await editor.start(project.root, SETTINGS);
  await editor.open(project.path(FILE));
  await editor.currentImage("Banner German").waitFor({ timeout: FIRST_BUILD_MILLIS });
  await until(async () => (await shownColour()) === PAID_TIER);
  expect([await editor.panel.getByRole("region").count(), await editor.lens("Record").count()]).toEqual([2, 1]);
  await editor.screenshot("android-open");
});

step("saving a new colour shows the new image, and then its accessibility finding", async () => {
  await editor.command("Problems: Focus on Problems View");
  await editor.replaceLine(COLOUR_LINE, "val colour = Color(0xFF102040)");
  await until(async () => (await shownColour()) === "16,32,64");
  await editor
    .problem(new RegExp(`contrast.* at line ${TEXT_LINE} `, "is"))
    .first()
    .waitFor();
  await editor.screenshot("android-saved");
});

step("the controls apply, a click on the picture opens its line, and the preview can be used", async () => {
  await editor.choose("Font scale", "Font 200%");
  const card = editor.card("Banner German · font 200%");
  const picture = card.locator(".pictures:not(.stale) .picture");
  await picture.click();
  await editor.page.getByRole("button", { name: `Ln ${TEXT_LINE}, Col` }).waitFor();
  await card.locator(".outline").waitFor();
  await card.getByRole("button", { name: "Use", exact: true }).click();
  await editor.panel.getByText("Click and type on the picture.").waitFor();
  await picture.click();
  await editor.panel.getByText('@CaptureAfter("click:').waitFor();
  await editor.screenshot("android-used");
  await editor.button("Reset").click();
  await card.waitFor({ state: "detached" });
  await editor.currentImage("Banner German").waitFor();
});

step("broken code is a diagnostic, and the last image stays, dimmed", async () => {
  await editor.replaceLine(COLOUR_LINE, "val colour: Color = dusk");
  await editor.problem(new RegExp(`Unresolved reference.*dusk.* at line ${COLOUR_LINE} and character 25`)).waitFor();
  expect(await editor.opacityOf("Banner German")).toBeLessThan(0.5);
  await editor.screenshot("android-broken");
});

step("it all ran in the sidecar's process, which outlives the editor, and none of it is the last run", async () => {
  const shared = await processOf(project);
  const children = engineProcesses(editor.home).filter(({ pid }) => pid !== shared.pid);
  expect([shared.workerPids.length > 0, children.length]).toEqual([true, 1]);
  await editor.quit();
  await until(() => engineProcesses(editor.home).length === 0);
  expect((await processOf(project)).pid).toBe(shared.pid);
  expect(loadLastRun(project.root)).toBeUndefined();
  await project.cli(["sidecar", "stop"]);
  await untilEnded(pidsOf(shared));
});
