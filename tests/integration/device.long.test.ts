import { readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { FakeDevice } from "../support/fake-device.ts";
import { type Run, TestProject } from "./support/project.ts";

/** Not every mirror has ui-tooling at the project's own version. */
const COMPOSE = "1.8.2";
const PRICES = `package shop.app

import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.*

object Samples {
    class Prices : PreviewParameterProvider<String> {
        override val values = sequenceOf("1", "2")
    }
}

@Preview
@Composable
private fun WelcomePrice(@PreviewParameter(Samples.Prices::class) price: String) = Text(price)
`;
/** Nothing runs the APK, and dexing its libraries would take minutes. */
const SMALL_APK = `tasks.named { Regex("mergeExtDex|GlobalSynthetics") in it }.configureEach { enabled = false }`;

const project = new TestProject("android-app", (it) => {
  it.edit("library/build.gradle.kts", "1.9.4", COMPOSE);
  it.write("app/src/main/kotlin/shop/app/Prices.kt", PRICES);
});
let device: FakeDevice;

beforeAll(() => {
  device = new FakeDevice(project.path("../tools"));
});

function runOnDevice(...args: string[]): Promise<Run> {
  const env = { PATH: [device.folder, process.env.PATH].join(delimiter), ANDROID_SERIAL: undefined };
  return project.json(["device", "--variant", "paidDebug", ...args], { env });
}

test("an app without ui-tooling is told what to add, and is not packaged", async () => {
  const { error, exitCode } = await runOnDevice("--all");
  expect([exitCode, error?.message]).toEqual([1, expect.stringContaining(":app does not depend on ui-tooling")]);
  expect(() => project.read("app/build/outputs/apk/paid/debug/output-metadata.json")).toThrow("ENOENT");
});

test("the variant's APK is installed, and its previews and its library's open by their JVM names", async () => {
  const tooling = `debugImplementation("androidx.compose.ui:ui-tooling:${COMPOSE}")`;
  project.edit("app/build.gradle.kts", "dependencies {", `dependencies {\n${tooling}`);
  project.write("app/build.gradle.kts", project.read("app/build.gradle.kts") + SMALL_APK);
  project.edit("app/build.gradle.kts", 'create("paid") {', 'create("paid") { applicationIdSuffix = ".paid"; ');
  const run = await runOnDevice("--app", "app", "--filter", "Welcome");

  expect(run.error).toBeUndefined();
  expect(run.previews.filter(({ status }) => status !== "rendered")).toEqual([]);
  const apk = project.path("app/build/outputs/apk/paid/debug/app-paid-debug.apk");
  expect(device.calls("install")).toEqual([["-r", "-t", apk]]);
  expect(readFileSync(apk).includes("classes.dex")).toBe(true);
  const start = "start -S -W -n shop.app.paid/androidx.compose.ui.tooling.PreviewActivity --es composable";
  const price = "shop.app.PricesKt.WelcomePrice --es parameterProviderClassName shop.app.Samples$Prices";
  expect(device.calls("am").map((words) => words.join(" "))).toEqual([
    `${start} ${price} --ei parameterProviderIndex 0`,
    `${start} ${price} --ei parameterProviderIndex 1`,
    `${start} shop.library.QualifiersKt.Welcome`,
  ]);
});
