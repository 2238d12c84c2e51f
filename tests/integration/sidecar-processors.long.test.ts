import { expect, test } from "@jest/globals";
import { GREEN, Picture, RED } from "./support/picture.ts";
import { TestProject } from "./support/project.ts";
import { renderLive } from "./support/sidecar.ts";

const project = new TestProject("hilt");
const SWATCH = "src/main/kotlin/injected/Swatch.kt";

test("an app that Hilt rewrites needs no JVM of its own for each preview", async () => {
  const { exitCode, stderr } = await project.cli(["render", "--no-cache", "--verbose"]);
  expect([exitCode, stderr]).toEqual([0, expect.not.stringContaining("JVM of its own")]);
});

test("with KSP and Hilt, an edit of a body needs no Gradle, and any other does", async () => {
  await project.cli(["sidecar", "init"]);
  try {
    const first = await renderLive(project, []);
    expect(first.error).toBeUndefined();
    expect(new Picture(first.previews[0]).center).toBe(GREEN);

    project.edit(SWATCH, "Color.Green", "Color.Red");
    project.edit(SWATCH, "20.dp", "30.dp");
    const edited = await renderLive(project, []);
    expect([edited.error, edited.reason, edited.ranGradle]).toEqual([undefined, undefined, false]);
    expect(new Picture(edited.previews[0]).center).toBe(RED);

    project.edit("src/main/kotlin/injected/App.kt", '"one"', '"two"');
    const rebuilt = await renderLive(project, []);
    expect([rebuilt.reason, rebuilt.ranGradle]).toEqual(["Hilt rewrites a class of App.kt", true]);
    expect(rebuilt.previews[0].sha256).toBe(edited.previews[0].sha256);

    // The factory is no longer generated, which a stale one would hide.
    project.edit(SWATCH, "@Inject constructor", "constructor");
    const unprocessed = await renderLive(project, []);
    expect(unprocessed.reason).toBe("annotation processors may read what changed in Swatch.kt");
    expect(unprocessed.previews[0].error.message).toContain("Palette_Factory");
  } finally {
    await project.cli(["sidecar", "stop"]);
  }
});
