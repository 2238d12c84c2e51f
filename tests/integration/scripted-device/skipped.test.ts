import { expect, jest } from "@jest/globals";
import type { ReportedRun } from "../../../src/schema/results/results.ts";
import { runCommand } from "../../support/run-command.ts";
import { read, useStandInJdk } from "../../unit/features/ci/support.ts";
import { dataOf } from "../../unit/features/report/support.ts";
import { compiled, QUIET } from "../../unit/support/fake-project.ts";
import { posixTest as test } from "../../unit/support/folders.ts";
import { APPLICATION, appWithDevice } from "./support.ts";

const WIDGET = compiled("Widget", { previews: [{ toolkit: "glance" }] });
const SKIPPED = ["Widget skipped Glance", "stepsTile skipped Wear Tiles"];

useStandInJdk();
jest.setTimeout(120_000);

function outline({ previews }: ReportedRun): string[] {
  return previews.map((it) =>
    [it.function, it.status, ...(`${it.warnings}`.match(/Glance|Wear Tiles/) ?? [])].join(" "),
  );
}

test("Glance previews, and the tiles of a module without Compose, are skipped, also when the device is lost", async () => {
  const functions = [compiled("Plain"), WIDGET, compiled("Last")];
  const { device, run } = appWithDevice({ functions, withTiles: true });
  const whole = await run();
  expect([whole.exitCode, ...outline(whole)]).toEqual([0, "Plain rendered", "Last rendered", ...SKIPPED]);
  expect(device.calls("am")).toHaveLength(2);

  device.change({ previews: { Last: { unplugs: true } } });
  const cut = await run();
  expect([cut.exitCode, ...outline(cut)]).toEqual([1, "Plain rendered", ...SKIPPED]);
});

test("the catalog labels each screenshot with the device, and gives the reasons", async () => {
  const { root, run } = appWithDevice({ functions: [compiled("Plain"), WIDGET] });
  await run();
  const { output = "" } = (await runCommand("report", { project: root }, QUIET)).result;
  expect(dataOf(read(output)).entries).toMatchObject([
    { params: { name: "Pixel 7" }, image: { width: 2, height: 3 } },
    { status: "skipped", warnings: [expect.stringContaining("Glance")] },
  ]);
});

test("by themselves they need no app that can show previews", async () => {
  const application = { ...APPLICATION, hasTooling: false };
  const { device, run } = appWithDevice({ functions: [WIDGET], withTiles: true, application });
  const result = await run();
  expect([result.exitCode, ...outline(result)]).toEqual([0, ...SKIPPED]);
  expect(device.calls("install")).toEqual([]);
});

test("they do not excuse a run in which no preview can open", async () => {
  const { run } = appWithDevice({ functions: [WIDGET], withLibrary: true });
  expect(await run()).toMatchObject({ exitCode: 64, error: { message: expect.stringContaining("library module") } });
});
