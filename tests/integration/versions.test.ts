// Each row of docs/compatibility.md that says "tested" for Kotlin, Compose or the JDK.
import { afterEach, describe, expect, test } from "@jest/globals";
import { findJdk } from "../../toolchain/jdk.ts";
import { RUNS_LONG_TESTS } from "./support/long.ts";
import { BLACK, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, preview, type Run, shortName, TestProject } from "./support/project.ts";
import { renderLive } from "./support/sidecar.ts";

const REAL_WRAPPER = `package versions

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.*

class Replacing : PreviewWrapperProvider {
    @Composable
    override fun Wrap(content: @Composable () -> Unit) = Verdict(true)
}

@Preview
@PreviewWrapper(Replacing::class)
@Composable
fun Wrapped() = Verdict(false)
`;

const STEPPED = "Stepped--after-key-Enter";
const STEPS = `package versions

import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.runtime.*
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.testTag
import androidx.compose.ui.tooling.preview.Preview

annotation class CaptureAfter(vararg val steps: String)

@Preview
@CaptureAfter("press:box", "click:box", "hover:box", "focus:box", "key:Enter")
@Composable
fun Stepped() {
    var clicks by remember { mutableStateOf(0) }
    Box(Modifier.testTag("box").clickable(null, null) { clicks++ }) { Verdict(clicks == 2) }
}
`;

/** Without that JDK a contributor's run uses 17 throughout, and CI fails. */
const NEWEST_JDK = findJdk(25) || process.env.CI ? 25 : 17;
if (NEWEST_JDK === 17) console.warn("There is no JDK 25 here, and JAVA_HOME_25 names none. It is not tested.");

const BETWEEN_OLDEST_AND_NEWEST = [
  { kotlin: "2.1.21", compose: "1.8.2", jdk: 17 },
  { kotlin: "2.2.21", compose: "1.10.3", jdk: 17, hasPreview: true },
];

/** A later line of a properties file replaces an earlier one. */
function choose(project: TestProject, properties: Record<string, string | number>): void {
  const jdks = { "org.gradle.java.installations.paths": findJdk(25) ?? "" };
  const lines = Object.entries({ ...properties, ...jdks }).map(([name, value]) => `${name}=${value}\n`);
  project.write("gradle.properties", project.read("gradle.properties") + lines.join(""));
}

async function expectAllRight(project: TestProject, run: Run, count: number, versions: string): Promise<void> {
  expect([run.error, ...run.previews.flatMap(({ error, warnings }) => error ?? warnings ?? [])]).toEqual([undefined]);
  expect(preview(run, "Versions").output).toContain(`${versions}\n`);
  const verdicts = run.previews.filter((it) => it.function !== "Text");
  expect(verdicts.filter((it) => new Picture(it).center !== GREEN).map(shortName)).toEqual([]);
  expect(new Picture(preview(run, "Text")).count(BLACK)).toBeGreaterThan(500);
  expect(run.previews).toHaveLength(count);
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(run.previews));
}

/** The class that reads a string from Compose Resources differs between versions. */
async function expectStringsToldApart(project: TestProject): Promise<void> {
  const renderAfter = async (from: string, to: string) => {
    project.edit("src/main/composeResources/values-de/strings.xml", from, to);
    return preview(await project.json(["render", "--filter", "Resources"]), "Resources--de");
  };
  expect(await renderAfter("short", "somewhat longer")).toMatchObject({ reused: true });
  const reached = await renderAfter("FF00FF00", "FF0000FF");
  expect([reached.renderedBecause, new Picture(reached).center]).toEqual(["The resource string:flag changed.", RED]);
}

describe("on Desktop", () => {
  afterEach(() => project.cli(["sidecar", "remove"]));
  const project = new TestProject("versions");

  test.each([
    { kotlin: "2.0.21", compose: "1.7.3", jdk: 17 },
    ...(RUNS_LONG_TESTS ? BETWEEN_OLDEST_AND_NEWEST : []),
    { kotlin: "2.3.21", compose: "1.12.1", jdk: NEWEST_JDK, hasPreview: true, hasWrapper: true },
  ])("Kotlin $kotlin with Compose $compose renders on JDK $jdk, and compiles an edit without Gradle", async (row) => {
    choose(project, { kotlinVersion: row.kotlin, composeVersion: row.compose, jdkVersion: row.jdk });
    if (row.hasPreview) project.remove("src/main/kotlin/androidx/Preview.kt");
    if (row.hasWrapper) project.write("src/main/kotlin/versions/Wrapper.kt", REAL_WRAPPER);
    project.write("src/main/kotlin/versions/Steps.kt", STEPS);
    await project.cli(["sidecar", "init"]);
    const run = await project.json(["render"]);
    await expectAllRight(project, run, row.hasWrapper ? 12 : 11, `Compose ${row.compose}, JDK ${row.jdk}`);

    const { components, warnings } = preview(
      await project.json(["inspect", "--components", "--filter", "Stepped"]),
      STEPPED,
    );
    if (row.kotlin.startsWith("2.0")) expect(warnings).toEqual([expect.stringContaining("includeSourceInformation")]);
    else expect(components).toMatchObject([{ children: [{ name: "Box", line: 17, children: [{ name: "Verdict" }] }] }]);

    project.edit("src/main/kotlin/versions/Versions.kt", "ok = true", "ok = false");
    const edited = await renderLive(project, ["--id", preview(run, "Versions").id]);
    expect([edited.error, edited.reason, edited.ranGradle]).toEqual([undefined, undefined, false]);
    expect(new Picture(edited.previews[0]).center).toBe(RED);
    await expectStringsToldApart(project);
  });
});

function describeAndroid(): void {
  const project = new TestProject("versions-android");

  test.each([
    { compose: "1.8.2", jdk: 17 },
    { compose: "1.9.4", jdk: NEWEST_JDK },
  ])("Compose $compose renders on JDK $jdk", async ({ compose, jdk }) => {
    choose(project, { composeVersion: compose, jdkVersion: jdk });
    project.write("src/main/kotlin/versions/Steps.kt", STEPS);
    await expectAllRight(project, await project.json(["render"]), 5, `Compose ${compose}, JDK ${jdk}`);
  });
}

// The other test projects cover Android with Compose 1.8 and 1.10.
if (RUNS_LONG_TESTS) describe("on Android", describeAndroid);
