import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { portableRelative } from "../../../../src/lib/paths.ts";
import { guessModules } from "../../../../src/pipeline/discover/layout.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

/** A line for each source file: its module, its path and its platforms. */
function guess(root: string, variant?: string): string[] {
  return guessModules(root, variant).flatMap(({ path, files }) =>
    files.map((file) => `${path} ${portableRelative(root, file.path)} ${file.platforms}`),
  );
}

test("each file belongs to the nearest module", () => {
  const files = emptyFiles(
    "settings.gradle.kts",
    "src/main/kotlin/Root.kt",
    "app/build.gradle",
    "app/custom/Extra.kt",
    "feature/home/src/main/java/Home.kt",
    "feature/home/src/main/java/Legacy.java",
  );
  expect(guess(folderWith(files))).toEqual([
    ": src/main/kotlin/Root.kt desktop",
    ":app app/custom/Extra.kt desktop",
    ":feature:home feature/home/src/main/java/Home.kt desktop",
  ]);
});

test("output, hidden folders and other builds are left out, but not a package called build or test", () => {
  const files = emptyFiles(
    "build/generated/A.kt",
    "moved-build/app/generated/ksp/A.kt",
    "buildSrc/src/main/kotlin/A.kt",
    "node_modules/x/A.kt",
    ".gradle/A.kt",
    "build-logic/settings.gradle.kts",
    "build-logic/src/main/kotlin/A.kt",
    "src/main/kotlin/build/test/A.kt",
  );
  expect(guess(folderWith(files))).toEqual([": src/main/kotlin/build/test/A.kt desktop"]);
});

test("a multiplatform module's source sets go to the platforms that compile them", () => {
  const ignored = [
    "commonTest",
    "androidUnitTest",
    "test",
    "testFixtures",
    "iosMain",
    "wasmJsMain",
    "androidNativeMain",
  ];
  const files = ["androidMain", "commonMain", "desktopMain", ...ignored].map((name) => `src/${name}/A.kt`);
  expect(guess(folderWith(emptyFiles(...files)))).toEqual([
    ": src/androidMain/A.kt android",
    ": src/commonMain/A.kt desktop,android",
    ": src/desktopMain/A.kt desktop",
  ]);
});

test.each([
  [{ "build.gradle.kts": 'plugins { id("our.convention") }' }, "desktop,android"],
  [{ "build.gradle.kts": "// android { }\njvm()" }, "desktop"],
  [{ "build.gradle": "android {\n}" }, "android"],
  [{ "src/main/AndroidManifest.xml": "" }, "android"],
  [{ "build.gradle.kts": "kotlin {\n  androidTarget()\n  jvmToolchain(17)\n}" }, "android"],
  [{ "build.gradle.kts": 'kotlin {\n  androidLibrary { }\n  jvm("desktop")\n}' }, "desktop,android"],
])("with %j, shared code is for %s", (files, platforms) => {
  expect(guess(folderWith({ ...files, "src/commonMain/A.kt": "" }))).toEqual([`: src/commonMain/A.kt ${platforms}`]);
});

test.each([
  [{ "build.gradle": "subprojects {\n  jvm()\n}" }, "desktop,android"],
  [{ "build-logic/settings.gradle": "", "build-logic/src/main/kotlin/Ui.kt": "  jvm()" }, "desktop,android"],
  [{ "buildSrc/src/main/kotlin/ui.gradle.kts": "  iosArm64()" }, "android"],
  [{ "build.gradle": "jvm()", "ui/build.gradle": "androidTarget()" }, "android"],
])("with %j, shared code beside Android's is for %s", (files, platforms) => {
  const sources = { "ui/src/commonMain/A.kt": "", "ui/src/androidMain/AndroidManifest.xml": "" };
  expect(guess(folderWith({ ...files, ...sources }))).toEqual([`:ui ui/src/commonMain/A.kt ${platforms}`]);
});

test.each([
  [undefined, "debug"],
  ["release", "release"],
  ["paidRelease", "release"],
])("the variant %s takes the %s sources", (variant, sourceSet) => {
  const root = folderWith(emptyFiles("src/debug/A.kt", "src/release/A.kt"));
  expect(guess(root, variant)).toEqual([`: src/${sourceSet}/A.kt android`]);
});

posixTest("links are followed, except those that lead back up or nowhere", () => {
  const root = folderWith(emptyFiles("src/main/A.kt"));
  symlinkSync(folderWith(emptyFiles("B.kt")), join(root, "src/main/shared"));
  symlinkSync(join(root, "src/main"), join(root, "src/main/up"));
  symlinkSync(root, join(root, "up"));
  symlinkSync(join(root, "gone"), join(root, "src/main/Gone.kt"));
  expect(guess(root)).toEqual([": src/main/A.kt desktop", ": src/main/shared/B.kt desktop"]);
});
