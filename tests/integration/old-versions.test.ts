// What is older than docs/compatibility.md allows is refused by name.
import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { longTest } from "./support/long.ts";
import { CLI, TestProject } from "./support/project.ts";

const project = new TestProject("versions");

async function expectRefusal(message: string): Promise<void> {
  const { exitCode, error } = await project.json(["verify"]);
  expect([error?.message, exitCode]).toEqual([expect.stringContaining(message), 1]);
}

longTest("Kotlin 1.9", async () => {
  project.edit("gradle.properties", "2.0.21", "1.9.24");
  project.edit("gradle.properties", "1.7.3", "1.6.11");
  project.edit("build.gradle.kts", 'id("org.jetbrains.kotlin.plugin.compose")', "//");
  await expectRefusal("This build uses Kotlin 1.9.24, and ComposeProof needs 2.0 or newer.");
});

// No Gradle or JDK that is really too old is at hand, so the limits are raised above the one that runs.
test.each([
  { limit: /(?<=["< ])17(?=[")])/g, raised: "99", message: /This build uses JDK \d+, and ComposeProof needs 99 or/ },
  { limit: /8\.3/g, raised: "99.0", message: /This build uses Gradle [\d.]+, and ComposeProof needs 99.0 or/ },
])("the init script's limit, raised to $raised", async ({ limit, raised, message }) => {
  cpSync(join(dirname(CLI), "gradle-plugin.jar"), project.remember("gradle-plugin.jar"));
  project.write("init.gradle", readFileSync(join(dirname(CLI), "init.gradle"), "utf8").replace(limit, raised));
  const { all, exitCode } = await project.gradle(["--init-script", "init.gradle", "composeproofExportModel"]);
  expect([all, exitCode]).toEqual([expect.stringMatching(message), 1]);
});

test("a plugin with the id and the version class of AGP 7", async () => {
  project.write(
    "buildSrc/src/main/java/com/android/Version.java",
    `package com.android;
    public class Version implements org.gradle.api.Plugin<Object> {
        public static final String ANDROID_GRADLE_PLUGIN_VERSION = "7.4.2";
        public void apply(Object project) {}
    }`,
  );
  const descriptor = "buildSrc/src/main/resources/META-INF/gradle-plugins/com.android.base.properties";
  project.write(descriptor, "implementation-class=com.android.Version");
  project.write("buildSrc/build.gradle.kts", "");
  project.write("build.gradle.kts", 'apply(plugin = "com.android.base")');
  await expectRefusal("This build uses the Android Gradle plugin 7.4.2, and ComposeProof needs 8.0 or newer.");
});
