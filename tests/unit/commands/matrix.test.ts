import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import type { Outcome } from "../../../src/schema/results/outcome.ts";
import type { Settings } from "../../../src/schema/settings/settings.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { call } from "../support/previews.ts";

const THEMES: Settings = { matrix: [{ themes: ["light", "dark"] }] };
const isPng = (name: string): boolean => name.endsWith(".png");
const scales = (count: number): number[] => Array.from({ length: count }, (_, index) => 1 + index / 1000);
const statuses = ({ result }: Outcome) => result.previews.map(({ id, status }) => `${id.slice(9)} ${status}`);

/** `Row` has the samples `Ada` and `Bo`. */
function projectWith(settings: Settings) {
  const options = [{ name: "PreviewMatrix", arguments: { samplesFrom: "app.Users" } }];
  const row = compiled("Row", { previews: [], options, call: call({ name: "user", hasDefault: false }) });
  const project = fakeProject({ functions: [row], values: ["Ada", "Bo"] });
  const configure = (changed: Settings): void =>
    writeFileSync(join(project.root, "composeproof.json"), JSON.stringify(changed));
  configure(settings);
  return { ...project, configure, goldens: () => readdirSync(join(project.root, GOLDENS)).filter(isPng) };
}

test("each cell has a golden, and a value that is taken out leaves orphans for record to remove", async () => {
  const { options, configure, goldens } = projectWith(THEMES);
  await runCommand("record", options, QUIET);
  expect(goldens()).toHaveLength(4);

  configure({ matrix: [{ themes: ["dark"] }] });
  const verified = await runCommand("verify", options, QUIET);
  expect(statuses(verified)).toEqual(["Row@Ada-dark matched", "Row@Bo-dark matched"]);
  expect(verified.result.orphans).toEqual(Array(2).fill(expect.stringContaining("-light.")));
  await runCommand("record", options, QUIET);
  expect(goldens()).toEqual(Array(2).fill(expect.stringContaining("-dark.")));
});

test("an excluded cell is skipped, and keeps its golden", async () => {
  const { options, configure, goldens } = projectWith({ matrix: [{ themes: ["dark"] }] });
  await runCommand("record", options, QUIET);
  configure({ matrix: [{ themes: ["dark"] }], exclude: ["*@Bo-*"] });
  expect(statuses(await runCommand("record", options, QUIET))).toEqual(["Row@Ada-dark matched", "Row@Bo-dark skipped"]);
  configure({ matrix: [{ themes: ["dark"] }], exclude: ["app.Card.Row"] });
  expect(statuses(await runCommand("record", options, QUIET))).toEqual(["Row@dark skipped"]);
  expect(goldens()).toHaveLength(2);
});

test.each([
  [501, "2,004"],
  [251, "1,004"],
])("%d font scales are refused with the count, and no golden is lost", async (count, images) => {
  const { options, configure, goldens } = projectWith(THEMES);
  await runCommand("record", options, QUIET);
  configure({ matrix: [{ themes: ["light", "dark"], fontScales: scales(count) }] });
  const { result, exitCode } = await runCommand("record", options, QUIET);
  expect(result.previews).toMatchObject([{ id: "app.Card.Row", error: { message: expect.stringContaining(images) } }]);
  expect([exitCode, goldens().length]).toEqual([2, 4]);
});

test("exactly 1,000 images are listed, and shards divide them", async () => {
  const { options } = projectWith({ matrix: [{ themes: ["light", "dark"], fontScales: scales(250) }] });
  const shards = ["1/2", "2/2"].map((shard) => runCommand("list", { ...options, compiled: true, shard }, QUIET));
  const ids = (await Promise.all(shards)).map(statuses);
  expect([ids[0]?.length, new Set(ids.flat()).size]).toEqual([500, 1000]);
});

test("--id takes one cell or all, and the flags vary what it took", async () => {
  const { options } = projectWith(THEMES);
  const render = async (id: string, flags = {}) =>
    statuses(await runCommand("render", { ...options, id: [`app.Card.${id}`], ...flags }, QUIET));
  expect(await render("Row")).toHaveLength(4);
  expect(await render("Row@Bo-dark")).toEqual(["Row@Bo-dark rendered"]);
  expect(await render("Row@Bo-dark", { theme: ["light"], width: 9 })).toEqual(["Row@Bo-w9-light rendered"]);
  expect(await render("Row", { theme: ["dark"] })).toEqual(["Row@Ada-dark rendered", "Row@Bo-dark rendered"]);
  expect(await render("Row", { fontScale: scales(251) })).toEqual(["Row failed"]);
});

test("a preview that is not Compose UI is skipped, whatever the matrix and the flags", async () => {
  const tile = compiled("Tile", { previews: [{ toolkit: "tiles" }], composable: false });
  const { options } = fakeProject({ functions: [tile] }, { "composeproof.json": JSON.stringify(THEMES) });
  const { result, exitCode } = await runCommand("render", { ...options, locale: ["fr", "de"] }, QUIET);
  expect(result.previews).toMatchObject([{ status: "skipped", warnings: [expect.stringContaining("Wear Tiles")] }]);
  expect(exitCode).toBe(0);
});
