// Inputs of the build that are not plain files below the root. The preview prints what it was built from.
import { renameSync, symlinkSync } from "node:fs";
import { afterAll, expect, test } from "@jest/globals";
import { TestProject } from "./support/project.ts";
import { processOf, renderLive, startWatch, until } from "./support/sidecar.ts";

const ONLY = ["--module", ":app", "--id", "app.Inputs.Inputs"];
const LINK = "plain/src/main/kotlin/linked";

const PREVIEW = `package app
  @androidx.compose.ui.tooling.preview.Preview
  @androidx.compose.runtime.Composable
  fun Inputs() {
      fun read(name: String) = Thread.currentThread().contextClassLoader.getResource(name)?.readText()
      print(listOf(linked(), added(), read("outside.txt"), read("brand.txt"), System.getenv("BRAND")).joinToString(" "))
      androidx.compose.foundation.text.BasicText(read("outside.txt") + linked())
  }`;
const APP_SCRIPT = `
  dependencies { implementation(project(":plain")) }
  sourceSets.main { resources.srcDir("../../outside/resources") }
  tasks.processResources {
      val brand = providers.environmentVariable("BRAND").getOrElse("none")
      inputs.property("brand", brand)
      filesMatching("brand.txt") { expand("brand" to brand) }
  }`;
const PLAIN_SCRIPT = `
  kotlin.sourceSets.main { kotlin.srcDirs("../../outside/kotlin", "../app/src/main/kotlin/twice") }`;

const returning = (name: string, text: string) => `package app\nfun ${name}() = "${text}"`;

afterAll(() => project.cli(["sidecar", "stop"]));
const project = new TestProject("modules", async (it) => {
  it.write("app/build.gradle.kts", it.read("app/build.gradle.kts") + APP_SCRIPT);
  it.write("plain/build.gradle.kts", it.read("plain/build.gradle.kts") + PLAIN_SCRIPT);
  it.write("app/src/main/kotlin/app/Inputs.kt", PREVIEW);
  it.write("app/src/main/kotlin/twice/Twice.kt", `package twice\ninternal fun twice() = 1`);
  it.write("app/src/main/resources/brand.txt", "$brand");
  it.write("../outside/resources/outside.txt", "one");
  it.write("../outside/kotlin/Added.kt", returning("added", "one"));
  it.write("../outside/first/Linked.kt", returning("linked", "one"));
  it.write("../outside/second/Linked.kt", returning("linked", "two"));
  symlinkSync(it.path("../outside/first"), it.path(LINK));
  await it.cli(["sidecar", "init"]);
  // The first build shows where the inputs are, and the second is the first that knows them.
  await renderLive(it, ONLY);
  await renderLive(it, ONLY);
});

async function printed(env: Record<string, string> = {}): Promise<string | undefined> {
  const { previews, error } = await project.json(["render", ...ONLY], { env });
  return error?.message ?? previews[0]?.output;
}

test("a shell's noise needs no build, and any other variable reaches the build and the preview", async () => {
  const before = await processOf(project);
  expect(await printed({ OLDPWD: "/a", SHLVL: "7", _: "/b" })).toBe("one one one none null");
  expect(await processOf(project)).toMatchObject({ gradleRuns: before.gradleRuns, workerPids: before.workerPids });
  expect(await printed({ BRAND: "acme" })).toBe("one one one acme acme");
  expect(await printed()).toBe("one one one none null");
});

test("an edit outside the root shows, also in a module that has no Compose and was not asked for", async () => {
  project.write("../outside/kotlin/Added.kt", returning("added", "two"));
  expect(await printed()).toBe("one two one none null");
  project.write("../outside/resources/outside.txt", "two");
  expect(await printed()).toBe("one two two none null");
});

test("a file that another module compiles too goes to Gradle, and the module's other files do not", async () => {
  await printed();
  project.edit("app/src/main/kotlin/twice/Twice.kt", "1", "2");
  expect((await renderLive(project, ONLY)).reason).toBe("Twice.kt is also a source or resource of :plain");
  project.edit("app/src/main/kotlin/app/Inputs.kt", '" "', '"-"');
  expect(await renderLive(project, ONLY)).toMatchObject({ exitCode: 0, ranGradle: false });
});

test("watch sees a save outside the root, a link that is led elsewhere, and a save behind it", async () => {
  const { watching, seen, rounds } = startWatch(project, ...ONLY);
  try {
    await rounds(1);
    project.write("../outside/resources/outside.txt", "saved");
    await until(() => seen.out.includes("one one saved"));
    symlinkSync(project.path("../outside/second"), project.path("../next link"));
    renameSync(project.path("../next link"), project.path(LINK));
    await until(() => seen.out.includes("two one saved"));
    project.write("../outside/second/Linked.kt", returning("linked", "three"));
    await until(() => seen.out.includes("three one saved"));
  } finally {
    watching.kill("SIGINT");
    await watching;
  }
});
