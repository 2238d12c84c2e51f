import { expect, test } from "@jest/globals";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, preview, shortName, TestProject } from "./support/project.ts";

const project = new TestProject("multiplatform");

test("a plain verify covers each platform that has goldens, and Compose Resources follow the preview on Android", async () => {
  const run = await project.json(["verify"]);
  expect(run.previews.map((it) => `${shortName(it)} ${it.platform} ${it.status}`)).toEqual([
    "CommonPreview desktop matched",
    "DesktopPreview desktop matched",
    "AndroidPreview--Default android matched",
    "AndroidPreview--German-night android matched",
    "CommonPreview android matched",
  ]);
  expect(run.orphans).toEqual([]);
  // The commands that only look take a common preview once.
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(run.previews.slice(0, -1)));

  const [day, night] = ["Default", "German-night"].map((name) => new Picture(preview(run, `AndroidPreview--${name}`)));
  expect([day.at(0, 0), day.at(33, 33)]).toEqual([RED, "ff9800ff"]);
  expect([night.at(0, 0), night.at(33, 33)]).toEqual([BLUE, "3f51b5ff"]);
  expect(new Picture(preview(run, "CommonPreview", "desktop")).at(0, 0)).toBe("00ffffff");
});

test("--platform android renders the common preview there, against a golden of its own", async () => {
  const run = await project.json(["verify", "--platform", "android"]);
  const common = preview(run, "CommonPreview");
  expect([run.exitCode, run.previews.length, common.platform]).toEqual([0, 3, "android"]);
  expect(common.golden).toContain(project.path("ui/src/test/snapshots/android/"));
  expect(new Picture(common).at(0, 0)).toBe(GREEN);
});

test("--platform desktop needs no Android SDK", async () => {
  const env = { ANDROID_HOME: undefined, ANDROID_SDK_ROOT: undefined };
  const run = await project.json(["verify", "--platform", "desktop"], { env });
  expect([run.error, run.exitCode, run.previews.length]).toEqual([undefined, 0, 2]);
});

test("composeproofVerify covers both targets", async () => {
  await project.applyPlugin("ui/build.gradle.kts");
  expect((await project.gradle(["composeproofVerify"])).all).toMatch(/5 previews: 5 matched[\s\S]*BUILD SUCCESSFUL/);
  const both = await project.gradle(["composeproofList", "-Pcomposeproof.platform=both"]);
  expect(both.all).toContain("5 previews");
});

test("a multiplatform Android library renders with no host tests of its own", async () => {
  const ids = ["org.jetbrains.kotlin.multiplatform", "org.jetbrains.kotlin.plugin.compose"];
  project.edit("settings.gradle.kts", '"ui"', '"library"');
  // In Groovy, which can apply the plugin from AGP's own jar. Not every mirror has its marker for this version.
  project.write(
    "library/build.gradle",
    `plugins {
      id("com.android.library") version "8.10.1" apply false
      ${ids.map((id) => `id("${id}") version "2.2.21"`).join("; ")}
    }
    apply plugin: "com.android.kotlin.multiplatform.library"
    kotlin {
      androidLibrary {
        namespace = "library"; compileSdk = 35; minSdk = 24
        experimentalProperties["android.experimental.kmp.enableAndroidResources"] = true
      }
      sourceSets.androidMain.dependencies {
        implementation("androidx.compose.foundation:foundation:1.8.2")
        implementation("androidx.compose.ui:ui-tooling-preview:1.8.2")
      }
    }`,
  );
  project.write(
    "library/src/androidMain/res/values/colors.xml",
    '<resources><color name="go">#00FF00</color></resources>',
  );
  project.write(
    "library/src/androidMain/kotlin/Go.kt",
    `package library
    import androidx.compose.foundation.background
    import androidx.compose.foundation.layout.Box
    import androidx.compose.ui.*

    @androidx.compose.ui.tooling.preview.Preview(widthDp = 10, heightDp = 10)
    @androidx.compose.runtime.Composable
    fun Go() = Box(Modifier.background(androidx.compose.ui.res.colorResource(R.color.go)))`,
  );
  const go = preview(await project.json(["render"]), "Go--10x10");
  expect([go.platform, new Picture(go).center]).toEqual(["android", GREEN]);
});
