// Screenshot tests and dynamic features under the Gradle plugin, on AGP 8 and AGP 9.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { GREEN, Picture } from "./support/picture.ts";
import { REPOSITORY, TestProject } from "./support/project.ts";
import { addGradle9Wrapper } from "./support/wrapper.ts";

const FEATURE = "feature/src/main/kotlin/feature/Feature.kt";
const SHOTS = "src/screenshotTest/kotlin/shots/Shots.kt";
const ofLibraries = (path: string): string => readFileSync(join(REPOSITORY, "test-projects/libraries", path), "utf8");
/** A preview in a screenshot test, which uses the feature's resource. */
const IN_TEST = ofLibraries(FEATURE)
  .replace("package feature", "package shots\n\nimport feature.R")
  .replaceAll("fun ", "fun Test");

const agp8 = new TestProject("libraries", (project) => project.applyPlugin("feature/build.gradle.kts"));
const agp9 = new TestProject("gradle-9", async (project) => {
  await addGradle9Wrapper(project);
  const withBuiltInKotlin = (script: string): string => script.replace(/.*(kotlin\.android|jvmToolchain).*\n/g, "");
  for (const module of ["app", "feature"]) {
    project.write(`${module}/build.gradle.kts`, withBuiltInKotlin(ofLibraries(`${module}/build.gradle.kts`)));
    for (const file of ["AndroidManifest.xml", "res/values/values.xml"]) {
      project.write(`${module}/src/main/${file}`, ofLibraries(`${module}/src/main/${file}`));
    }
  }
  project.remove("app/src/main/kotlin/nine/app/Screen.kt");
  project.write(FEATURE, ofLibraries(FEATURE));
  project.edit("settings.gradle.kts", '"library", "shared"', '"feature"');
  await project.applyPlugin("feature/build.gradle.kts");
});

test.each([
  ["AGP 8", agp8],
  ["AGP 9", agp9],
])(
  "on %s, the tasks record a feature and its screenshot tests, and fail after an edit to those",
  async (_, project) => {
    project.write(`feature/${SHOTS}`, IN_TEST);
    const passing = await project.gradle([":feature:composeproofRecord", ":feature:composeproofVerify"]);
    expect(passing.all).toContain("4 previews: 4 matched");
    expect(project.goldens().map((golden) => new Picture(golden).center)).toEqual([GREEN, GREEN, GREEN, GREEN]);

    project.edit(`feature/${SHOTS}`, "size(40.dp)", "size(44.dp)");
    const failing = await project.gradle([":feature:composeproofVerify"]);
    expect([failing.exitCode, failing.all]).toEqual([1, expect.stringContaining("2 changed, 2 matched")]);
  },
);
