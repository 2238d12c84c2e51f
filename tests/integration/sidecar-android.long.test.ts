import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { debugRenderer } from "./support/debugger.ts";
import { EditSeries } from "./support/edit-series.ts";
import { ANDROID, expectedBars, PROGRAM_PREVIEW, turn, writeProgram } from "./support/edited-program.ts";
import { BLACK, GREEN, Picture } from "./support/picture.ts";
import { preview, REPOSITORY } from "./support/project.ts";
import { processOf, renderLive, startWatch } from "./support/sidecar.ts";

const series = new EditSeries(ANDROID);
const { project } = series;
const FONT = "node_modules/@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf";

test("edits of code and resources, in the app and its library, show what a clean build does", async () => {
  const { workerPids } = await processOf(project);
  const resources = () => renderLive(project, ["--filter", "shop.app.Resources"]);
  const inkBefore = new Picture(preview(await resources(), "Texts")).count(BLACK);
  turn(series.state, "resource", 1);
  project.write("library/src/main/assets/accent.txt", "FF00FF00");
  project.write("app/src/main/res/font/blocks.ttf", readFileSync(join(REPOSITORY, FONT)));
  expect(await series.saveAndRender()).toMatchObject({ bars: expectedBars(series.state), ranGradle: true });
  const after = await resources();
  expect(new Picture(preview(after, "Asset")).center).toBe(GREEN);
  expect(new Picture(preview(after, "Texts")).count(BLACK)).toBeLessThan(inkBefore / 2);
  expect((await processOf(project)).workerPids).toEqual(workerPids);

  await series.checkRandomEdits(12);
});

test("watch shows an edit in a library without Gradle, and a debugger on Renderer.kt stops in the preview", async () => {
  const { watching, seen, rounds } = startWatch(project, "--id", PROGRAM_PREVIEW);
  let image: string | undefined;
  try {
    await rounds(1);
    writeProgram(project, ANDROID, { ...series.state, kitPlain: 200 }, series.written);
    [image] = (await rounds(2))[1].previews.map((it) => it.image);
    expect(new Picture(image ?? "").count("c80000ff")).toBe(1);
    expect(seen.log).not.toContain("BUILD SUCCESSFUL");
  } finally {
    watching.kill("SIGINT");
    await watching;
  }

  const watched = readFileSync(image ?? "");
  const { output, stoppedAt } = await debugRenderer(project, `${PROGRAM_PREVIEW} --module app`, "kit.PlainKt:2");
  expect(stoppedAt).toBe("kit.PlainKt.kitPlain(), line=2");
  expect(readFileSync(/^ +(\/.*\.png)$/m.exec(output)?.[1] ?? "")).toEqual(watched);
});
