import { expect, jest } from "@jest/globals";
import type { DeviceOptions } from "../../../src/commands/device/options.ts";
import { loadLastRun, saveLastRun } from "../../../src/pipeline/write/last-run.ts";
import type { DeviceState } from "../../support/fake-device.ts";
import { useStandInJdk } from "../../unit/features/ci/support.ts";
import { posixTest as test } from "../../unit/support/folders.ts";
import { runResult } from "../../unit/support/previews.ts";
import { APPLICATION, appWithDevice } from "./support.ts";

const TWO = { "emulator-5554": "device", "192.0.2.1:5555": "device" };
const ALL = { all: true };

useStandInJdk();
jest.setTimeout(120_000);

test.each<[string, DeviceOptions, DeviceState["devices"], number]>([
  ["device needs to know which previews to open.", {}, TWO, 64],
  ["--all and --id exclude each other.", { ...ALL, id: ["a"] }, TWO, 64],
  ["A device shows Android previews only.", { ...ALL, platform: "desktop" }, TWO, 64],
  ["No Android device is connected.", ALL, {}, 1],
  ["Several devices are connected: a, b (offline).", ALL, { a: "device", b: "offline" }, 64],
  ["The device c is not connected.", { ...ALL, serial: "c" }, TWO, 1],
  ["The device a is unauthorized.", ALL, { a: "unauthorized" }, 1],
  ["The device a is not ready: its state is offline.", ALL, { a: "offline" }, 1],
  ["The device a cannot be opened: no permissions (udev).", ALL, { a: "no permissions (udev)" }, 1],
])("before any build, and with the last run kept: %s", async (message, flags, devices, exitCode) => {
  const { root, run, requests } = appWithDevice({ device: { devices } });
  saveLastRun(root, runResult([]));
  expect(await run(flags)).toMatchObject({ exitCode, error: { message, hint: expect.any(String) } });
  expect(loadLastRun(root)).toEqual(runResult([]));
  expect(requests).toThrow("ENOENT");
});

test.each<[RegExp, Partial<DeviceState>]>([
  [
    /could not be installed: Failure \[INSTALL_FAILED_OLDER_SDK\].*minSdk/,
    { installFailure: "INSTALL_FAILED_OLDER_SDK" },
  ],
  [/did not start PreviewActivity in com.shop.*does not exist.*manifest/, { lacksActivity: true }],
  [/shows its lock screen.*Unlock it/, { locked: true }],
  [/gave no screenshot: Capturing failed/, { noImage: true, screencapSays: "Capturing failed." }],
])("a device that will not do ends the run: %s", async (pattern, device) => {
  const { error, exitCode } = await appWithDevice({ device }).run({ ...ALL, previewTimeout: 5 });
  expect([exitCode, `${error?.message} ${error?.hint}`]).toEqual([1, expect.stringMatching(pattern)]);
});

test("--serial chooses among several, and an address names no folder as it is", async () => {
  const { previews } = await appWithDevice({ device: { devices: TWO } }).run({ ...ALL, serial: "192.0.2.1:5555" });
  expect(previews[0]?.device?.serial).toBe("192.0.2.1:5555");
  expect(previews[0]?.image).toMatch(/device\/192_0_2_1_5555-[0-9a-f]{6}\/android/);
});

test.each<[string, Partial<typeof APPLICATION>, DeviceOptions, number]>([
  [":app does not depend on ui-tooling", { hasTooling: false }, ALL, 1],
  ["The variant debug of :app is not debuggable", { debuggable: false }, ALL, 64],
  [":library is a library module", {}, { filter: "Chip" }, 64],
  [":library is not an Android application", {}, { filter: "Plain", app: "library" }, 64],
  [":app does not depend on :library", { modules: [] }, { filter: "Chip", app: "app" }, 64],
  ["No preview matches --id Nothing", {}, { id: ["Nothing"] }, 3],
])("nothing is installed when %s", async (message, facts, flags, exitCode) => {
  const { device, run } = appWithDevice({ application: { ...APPLICATION, ...facts }, withLibrary: true });
  expect(await run(flags)).toMatchObject({ exitCode, error: { message: expect.stringContaining(message) } });
  expect(device.calls("install")).toEqual([]);
});

test("beside an app, a library's preview is skipped, fails when named, and opens with --app", async () => {
  const { run } = appWithDevice({ withLibrary: true });
  const all = await run();
  expect([all.exitCode, all.previews.map(({ status }) => status)]).toEqual([0, ["rendered", "skipped"]]);
  expect(all.previews[1]?.warnings).toEqual([expect.stringContaining("--app")]);
  expect((await run({ id: ["app.Card.Plain", "app.Card.Chip"] })).exitCode).toBe(2);
  expect((await run({ id: ["app.Card.Chip"], app: "app" })).previews[0]?.status).toBe("rendered");
});
