import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { findProjectRoot } from "../../../../src/runtime/gradle/project-root.ts";
import { refusalOf } from "../../support/errors.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

test.each([
  ["the folder itself", ["settings.gradle"], ".", "."],
  ["the settings above a module", ["settings.gradle.kts", "app/build.gradle.kts", "app/src/A.kt"], "app/src", "."],
  ["the nearest of two builds", ["settings.gradle", "demo/settings.gradle.kts", "demo/app/A.kt"], "demo/app", "demo"],
  ["a lone build script", ["app/build.gradle", "app/src/A.kt"], "app/src", "app"],
])("the root is %s", (_, files, start, root) => {
  const folder = folderWith(emptyFiles(...files));
  expect(findProjectRoot(join(folder, start))).toBe(join(folder, root));
});

posixTest("the root is a real path, as Gradle's paths are", () => {
  const folder = folderWith(emptyFiles("real/settings.gradle", "real/app/A.kt"));
  symlinkSync(join(folder, "real", "app"), join(folder, "link"));
  expect(findProjectRoot(join(folder, "link"))).toBe(join(folder, "real"));
});

test.each([
  [".", "There is no Gradle project in or above"],
  ["pom.xml", "is not a folder"],
  ["missing", "is not a folder"],
])("starting from %j outside a project is a usage error", (start, message) => {
  const folder = folderWith(emptyFiles("pom.xml"));
  expect(refusalOf(() => findProjectRoot(join(folder, start)))).toEqual({
    exitCode: 64,
    message: expect.stringContaining(message),
    hint: expect.stringContaining("--project"),
  });
});
