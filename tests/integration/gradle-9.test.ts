// A build as Android Studio writes one: a wrapper, Gradle 9, the Kotlin DSL, and AGP 9 with its built-in Kotlin.
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { commonDaemon, gradleOptionsWith } from "../../toolchain/gradle/jvm-options.ts";
import { longTest } from "./support/long.ts";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, namesWith, preview, type Run, shortName, TestProject } from "./support/project.ts";
import { renderLive } from "./support/sidecar.ts";
import { addGradle9Wrapper } from "./support/wrapper.ts";

const SIGNAL = "library/src/main/kotlin/nine/library/Signal.kt";
const SETTINGS = `
composeproof {
    previewTimeout = 60
    tolerance = mapOf("channel" to 2)
    overrides = listOf(mapOf("id" to "*.Map*", "exclude" to true))
    accessibilityChecks { enabled = true }
    verifyOnCheck = true
}
`;

// Our own build has just warmed up that daemon.
process.env.GRADLE_OPTS = gradleOptionsWith(commonDaemon());

describe("on Gradle 9", () => {
  afterAll(() => project.cli(["sidecar", "remove"]));
  const project = new TestProject("gradle-9", addGradle9Wrapper);
  let recorded: Run;

  beforeAll(async () => {
    recorded = await project.json(["record"]);
  });

  test("the command line records an app, a library and a multiplatform library, with their resources", async () => {
    expect([recorded.error, recorded.exitCode, recorded.notes]).toEqual([undefined, 0, undefined]);
    expect(recorded.previews.map((it) => `${shortName(it)} ${it.platform}`)).toEqual([
      "Screen--de android",
      "Signal--de android",
      "Flag--de desktop",
    ]);
    const screen = new Picture(preview(recorded, "Screen--de"));
    expect([screen.at(0, 0), screen.center, screen.at(-1, -1)]).toEqual([GREEN, BLUE, GREEN]);
    for (const name of ["Signal--de", "Flag--de"]) expect(new Picture(preview(recorded, name)).center).toBe(GREEN);
    expect(listed((await project.json(["list"])).previews)).toEqual(listed(recorded.previews));
  });

  test("the multiplatform library renders on Android, and so does a build type that has no unit tests", async () => {
    const run = await project.json(["render", "--platform", "android", "--variant", "release", "--filter", "Flag"]);
    expect([run.error, namesWith(run, "rendered")]).toEqual([undefined, ["Flag--de"]]);
    expect(new Picture(preview(run, "Flag--de", "android")).center).toBe(GREEN);
  });

  test("the plugin takes its settings in Kotlin, passes, and fails when a colour changes", async () => {
    await project.applyPlugin(...["app", "library", "shared"].map((module) => `${module}/build.gradle.kts`));
    project.write("library/build.gradle.kts", project.read("library/build.gradle.kts") + SETTINGS);
    const passing = await project.gradle(["composeproofVerify", ":library:testDebugUnitTest", "--warning-mode=all"]);
    expect(passing.exitCode === 0 ? "" : passing.all).toBe("");
    expect(passing.all.match(/1 preview: 1 matched/g)).toHaveLength(3);
    expect(passing.all).not.toMatch(/dev\.composeproof\.gradle/);

    project.edit("library/src/main/res/values-de/colors.xml", "#00FF00", "#00F000");
    const failing = await project.gradle([":library:composeproofVerify"]);
    expect([failing.exitCode, failing.all]).toEqual([1, expect.stringContaining("nine.library.Signal.Signal--de")]);
  });

  longTest("the sidecar compiles built-in Kotlin without Gradle, and its own scripts run as Kotlin", async () => {
    const id = ["--id", preview(recorded, "Signal--de").id];
    await project.cli(["sidecar", "init"]);
    await renderLive(project, id);
    project.edit(SIGNAL, "colorResource(R.color.signal)", "androidx.compose.ui.graphics.Color.Red");
    const edited = await renderLive(project, id);
    expect([edited.error, edited.reason, edited.ranGradle]).toEqual([undefined, undefined, false]);
    expect(new Picture(edited.previews[0]).center).toBe(RED);

    const args = `--args=${preview(recorded, "Flag--de").id}`;
    const { all } = await project.gradle(["-p", ".composeproof", "run", args]);
    expect(all).toContain("1 preview: 1 rendered");
  });
});
