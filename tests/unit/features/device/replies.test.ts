import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { apkIn } from "../../../../src/features/device/apk.ts";
import { crashIn } from "../../../../src/features/device/crash.ts";
import { findAdb } from "../../../../src/features/device/find-adb.ts";
import { frontIn } from "../../../../src/features/device/front.ts";
import { limitOf } from "../../../../src/features/device/preview-activity.ts";
import type { Argument } from "../../../../src/schema/wire/scan.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";
import { call, planOne, provided } from "../../support/previews.ts";

const PREVIEW = "com.shop/androidx.compose.ui.tooling.PreviewActivity";

posixTest("adb is taken from PATH, else from the project's SDK, else from ANDROID_HOME", () => {
  const paths = ["bin/adb", "own/platform-tools/adb", "home/platform-tools/adb"];
  const tools = folderWith(emptyFiles(...paths));
  for (const path of paths) chmodSync(join(tools, path), 0o755);
  const project = folderWith({ "local.properties": `sdk.dir=${tools.replaceAll(" ", "\\ ")}/own\r\n` });
  const find = (root: string, env: NodeJS.ProcessEnv): string => findAdb(root, { platform: "linux", env });
  const home = { ANDROID_HOME: join(tools, "home") };

  const found = [find(project, { ...home, PATH: join(tools, "bin") }), find(project, home), find(tools, home)];
  expect(found).toEqual(paths.map((path) => join(tools, path)));
  expect(() => find(tools, {})).toThrow("adb was not found");
});

test("of split APKs, the device gets that of its best ABI, else the universal one", () => {
  const split = (value: string) => ({ outputFile: `${value}.apk`, filters: [{ filterType: "ABI", value }] });
  const folderOf = (...elements: object[]): string =>
    folderWith({ "output-metadata.json": JSON.stringify({ applicationId: "com.shop", elements }) });
  const folder = folderOf({ outputFile: "all.apk", filters: [] }, split("x86"), split("x86_64"));
  expect(apkIn(folder, ["x86_64", "x86"]).file).toBe(join(folder, "x86_64.apk"));
  expect(apkIn(folder, ["arm64-v8a"]).file).toBe(join(folder, "all.apk"));
  expect(() => apkIn(folderOf(split("x86")), ["arm64-v8a"])).toThrow("no APK for this device");
});

test.each([
  [PREVIEW, PREVIEW, "preview"],
  ["Pop-Up Window", PREVIEW, "preview"],
  ["StatusBar", PREVIEW, "lockScreen"],
  ["Application Not Responding: com.shop", PREVIEW, "other"],
  ["com.android.launcher3/.Launcher", PREVIEW, "other"],
  ["com.shop/com.shop.Login", "com.shop/.Login", "other"],
  [`my.${PREVIEW}`, `my.${PREVIEW}`, "other"],
])("the window %s over %s is: %s", (title, activity, expected) => {
  const idleDisplay = "  mCurrentFocus=null\n  mFocusedApp=null\n";
  const dump = `${idleDisplay}  mCurrentFocus=Window{1a u0 ${title}}\n  mFocusedApp=ActivityRecord{2b u0 ${activity} t3}`;
  expect(frontIn(dump, "com.shop").is).toBe(expected);
});

test("a dump of another form says nothing", () => {
  expect(frontIn("Can't find service: window", "com.shop").is).toBe("unknown");
});

describe("the log", () => {
  const logged = (pid: number, tag: string, ...texts: string[]): string[] =>
    texts.map((text) => `01-02 03:04:05.678 ${`${pid}`.padStart(5)}   9 E ${tag.padEnd(8)}: ${text}`);
  const otherApp = logged(7, "AndroidRuntime", "Process: com.shop.beta, PID: 7", "java.lang.Error: Theirs.");

  test("of another app's crash fails nothing, and stays out of our trace", () => {
    expect(crashIn(otherApp, "com.shop")).toBeUndefined();
    const ours = logged(
      8,
      "AndroidRuntime",
      "Process: com.shop, PID: 8",
      "java.lang.Error: Ours.",
      "\tat a.B.c(B.kt:1)",
    );
    expect(crashIn([...ours, ...otherApp], "com.shop")?.stack).toBe("\tat a.B.c(B.kt:1)");
  });

  test.each([
    ["native code: signal 11", "DEBUG", ["pid: 8, tid: 8, name: com.shop  >>> com.shop <<<", "signal 11 (SIGSEGV)"]],
    ["native code: signal 6", "DEBUG", ["pid: 8, tid: 8, name: ui  >>> com.shop:ui <<<", "signal 6 (SIGABRT)"]],
    ["own process", "AndroidRuntime", ["Process: com.shop:ui, PID: 8", "java.lang.Error: In its own process."]],
    ["Unable to find PreviewProvider", "PreviewLogger", ["Unable to find PreviewProvider 'a.Users'"]],
    ["top-level", "AndroidRuntime", ["Process: com.shop, PID: 8", "java.lang.NoSuchMethodException: a.B.<init> []"]],
    [
      "value class",
      "AndroidRuntime",
      ["Process: com.shop, PID: 8", "java.util.NoSuchElementException", "\tat a.Utils.unwrapIfInline(Utils.kt:1)"],
    ],
  ])("explains: %s", (expected, tag, texts) => {
    const failure = crashIn(logged(8, tag, ...texts), "com.shop");
    expect(`${failure?.message} ${failure?.hint}`).toContain(expected);
  });
});

describe("what PreviewActivity would open wrongly", () => {
  const size: Argument = { name: "size", hasDefault: true };
  const limit = (...args: Argument[]): string | undefined => limitOf(planOne({ call: call(...args) }), [])?.message;

  test("is a provider that is not first, or has a default", () => {
    expect(limit(provided("user"), size)).toBeUndefined();
    expect(limit(size, provided("user"))).toContain("first parameter");
    expect(limit({ ...provided("user"), hasDefault: true })).toContain("the default");
  });

  test("is a function whose values are generated", () => {
    expect(limit({ name: "user", hasDefault: false, generated: true })).toContain("generated values");
  });

  test.each([
    ["defaults", size],
    ["a provider, whose value may be null", provided("user")],
  ])("is an overload with %s", (_, argument) => {
    const overloads = [planOne(), planOne({ call: { ...call(argument), descriptor: "(I)V" } })];
    expect(overloads.map((preview) => limitOf(preview, overloads)?.hint)).toEqual([undefined, "Rename one of them."]);
  });
});
