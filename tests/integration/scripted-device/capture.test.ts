import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, jest } from "@jest/globals";
import { loadLastRun } from "../../../src/pipeline/write/last-run.ts";
import { PREVIEW_PNG } from "../../support/fake-device.ts";
import { useStandInJdk } from "../../unit/features/ci/support.ts";
import { compiled } from "../../unit/support/fake-project.ts";
import { posixTest as test } from "../../unit/support/folders.ts";
import { call } from "../../unit/support/previews.ts";
import { appWithDevice } from "./support.ts";

const COMPONENT = "com.shop/androidx.compose.ui.tooling.PreviewActivity";
const TRACE = [
  "java.lang.reflect.InvocationTargetException",
  "\tat java.lang.reflect.Method.invoke(Native Method)",
  "Caused by: java.lang.IllegalStateException: No basket.",
  "\tat app.CardKt.Plain(Card.kt:12)",
];

useStandInJdk();
jest.setTimeout(120_000);

test("a preview's screenshot is saved, labelled with the device and kept as the last run", async () => {
  const { root, device, run, requests } = appWithDevice({ functions: [compiled("Plain"), compiled("Other")] });
  const { previews, notes, exitCode } = await run({ id: ["app.Card.Plain"] });

  expect([exitCode, notes]).toEqual([
    0,
    ["On the device Pixel 7 (emulator-5554), API level 35.", "Installed com.shop."],
  ]);
  expect(previews).toMatchObject([
    {
      id: "app.Card.Plain",
      status: "rendered",
      width: 2,
      height: 3,
      params: { name: "Pixel 7", device: "Pixel 7 (emulator-5554)" },
      device: { serial: "emulator-5554", model: "Pixel 7", apiLevel: 35 },
    },
  ]);
  expect(previews[0]?.image).toContain(join(root, "build/composeproof/device/emulator-5554/android"));
  expect(readFileSync(previews[0]?.image ?? "")).toEqual(PREVIEW_PNG);
  expect(device.calls("am")).toEqual([
    ["start", "-S", "-W", "-n", COMPONENT, "--es", "composable", "app.CardKt.Plain"],
  ]);
  expect(loadLastRun(root)?.previews).toEqual(previews);
  expect(requests().filter(({ render }) => render)).toEqual([]);
});

test("each value opens once for all annotations, and names arrive as they are", async () => {
  const methodName = 'it\'s $HOME `x` & "more" *';
  const user = { name: "user", hasDefault: false, provider: { className: "app.Outer$Users" } };
  const previews = [{}, { name: "Dark", uiMode: 33 }];
  const functions = [compiled("Odd", { call: { ...call(user), methodName }, previews })];
  const { device, run } = appWithDevice({ functions, values: ["", ""] });
  const result = await run();

  const extras = ["--es", "composable", `app.CardKt.${methodName}`, "--es", "parameterProviderClassName"];
  expect(device.calls("am").map((words) => words.slice(5))).toEqual(
    ["0", "1"].map((index) => [...extras, "app.Outer$Users", "--ei", "parameterProviderIndex", index]),
  );
  expect(new Set(result.previews.map(({ image }) => image)).size).toBe(4);
  expect(result.previews[3]).toMatchObject({
    params: { name: "Dark on Pixel 7" },
    warnings: ["Not applied on a device: uiMode."],
  });
});

test("the app is installed again only when the APK, or the device's copy, changed", async () => {
  const { root, device, run } = appWithDevice();
  const installs = async (): Promise<number> => {
    expect((await run()).exitCode).toBe(0);
    return device.calls("install").length;
  };
  expect([await installs(), await installs()]).toEqual([1, 1]);
  writeFileSync(join(root, "apk/app.apk"), "two");
  expect(await installs()).toBe(2);
  device.change({ installed: 7 });
  expect(await installs()).toBe(3);
  device.change({ installed: 0 });
  expect(await installs()).toBe(4);
});

test("a crash fails its own preview alone, and takes away the earlier screenshot", async () => {
  const { device, run } = appWithDevice({ functions: ["Plain", "Late", "Fine"].map((name) => compiled(name)) });
  const earlier = (await run({ id: ["app.Card.Plain"] })).previews[0]?.image ?? "";
  expect(existsSync(earlier)).toBe(true);
  device.change({ previews: { Plain: { crash: TRACE }, Late: { lateCrash: TRACE } } });
  const { previews, exitCode } = await run();

  const message = "The app crashed on the device: java.lang.IllegalStateException: No basket.";
  expect(previews.map(({ error }) => error?.message)).toEqual([message, message, undefined]);
  expect(previews[0]?.error?.stack).toMatch(/^\tat app.CardKt.Plain\(Card.kt:12\)\n\n/);
  expect([exitCode, existsSync(earlier)]).toEqual([2, false]);
});

test("a slow start is waited for, and a screen that never rests gets a warning", async () => {
  const previews = { Slow: { splashLooks: 3 }, Spinner: { moves: true } };
  const { run } = appWithDevice({ functions: [compiled("Slow"), compiled("Spinner")], device: { previews } });
  const [slow, spinner] = (await run()).previews;
  expect(readFileSync(slow?.image ?? "")).toEqual(PREVIEW_PNG);
  expect([slow?.warnings, spinner?.warnings]).toEqual([undefined, [expect.stringContaining("still changing")]]);
});

test("a preview that never appears fails, with no picture of the splash screen", async () => {
  const { run } = appWithDevice({ device: { previews: { Plain: { splashLooks: 1000 } } } });
  const { previews, exitCode } = await run({ all: true, previewTimeout: 5 });
  expect([exitCode, previews[0]?.image]).toEqual([2, undefined]);
  expect(previews[0]?.error?.message).toBe("The preview did not appear in 5 seconds.");
});

test("screencap's remark on several displays is cut off the image", async () => {
  const screencapSays = "[Warning] Multiple displays were found, but no display id was specified!\n";
  const [preview] = (await appWithDevice({ device: { screencapSays } }).run()).previews;
  expect(readFileSync(preview?.image ?? "")).toEqual(PREVIEW_PNG);
  expect(preview?.warnings).toEqual([expect.stringContaining("several displays")]);
});

test("a device that is unplugged ends the run, which keeps what it has", async () => {
  const functions = [compiled("Plain"), compiled("Last")];
  const { root, run } = appWithDevice({ functions, device: { previews: { Last: { unplugs: true } } } });
  const { previews, error, exitCode } = await run();
  expect([exitCode, previews.map(({ status }) => status)]).toEqual([1, ["rendered"]]);
  expect(error?.message).toBe("adb lost the device emulator-5554: device 'emulator-5554' not found.");
  expect(loadLastRun(root)?.error).toEqual(error);
});
