import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "@jest/globals";
import { HOST } from "../../../src/lib/image/stamp.ts";
import type { Settings } from "../../../src/schema/settings/settings.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET, type Script } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, type Chunk, chunksOf, pngOf, RED, stampedPng, WHITE } from "../support/images.ts";
import { expanded, planOne, planWithProvider } from "../support/previews.ts";

const ID = "app.Card.Plain";
const NAME = planOne().fileName;
const PLAIN = `${GOLDENS}/${NAME}`;
const GONE = `${GOLDENS}/${planOne(compiled("Gone")).fileName}`;
const SAME = stampedPng(bitmap([WHITE]));
const NEAR = stampedPng(bitmap([0xfffffdff]));
const FAR = stampedPng(bitmap([RED]));

function projectWith(settings: Settings, files: Record<string, string | Buffer>, script: Partial<Script> = {}) {
  const all = { "composeproof.json": JSON.stringify(settings), ...files };
  return fakeProject({ functions: [compiled("Plain")], ...script }, all);
}

describe("tolerance", () => {
  const settings = { tolerance: { channel: 2 } };
  const tolerated = { changedPixels: 1, message: expect.stringContaining("within the tolerance (channel 2)") };

  posixTest.each(["verify", "record"] as const)("%s says so, and keeps both images", async (command) => {
    const { root, options } = projectWith(settings, { [PLAIN]: NEAR });
    const { result, exitCode } = await runCommand(command, options, QUIET);
    expect([exitCode, result.previews]).toMatchObject([0, [{ status: "matched", tolerated, goldenFile: PLAIN }]]);
    expect(readFileSync(result.previews[0]?.image ?? "")).toEqual(SAME);
    expect(readFileSync(join(root, PLAIN))).toEqual(NEAR);
  });

  posixTest.each([
    ["is chosen by its id", NEAR, [ID]],
    ["is beyond it", FAR, undefined],
  ])("record replaces a golden that %s", async (_, golden, id) => {
    const { root, options } = projectWith(settings, { [PLAIN]: golden });
    expect((await runCommand("record", { ...options, id }, QUIET)).result.previews[0]?.status).toBe("recorded");
    expect(readFileSync(join(root, PLAIN))).toEqual(SAME);
  });

  posixTest("a module's block replaces the file's", async () => {
    const { options } = projectWith(settings, { [PLAIN]: NEAR });
    const model = JSON.parse(readFileSync(options.model, "utf8"));
    writeFileSync(options.model, JSON.stringify({ ...model, settings: { tolerance: { pixels: 0 } } }));
    expect((await runCommand("verify", options, QUIET)).exitCode).toBe(4);
  });
});

const USERS = await expanded([planWithProvider()], ["Ann", "Bo"]);

describe("exclusion", () => {
  const { declaration, call } = planWithProvider().function;
  const functions = [compiled("Plain", { declaration, call })];
  const goldens = Object.fromEntries(USERS.map(({ fileName }) => [`${GOLDENS}/${fileName}`, FAR]));
  const skipped = { status: "skipped", warnings: [expect.stringContaining('"exclude"')] };

  posixTest("runs neither the preview nor its provider, and keeps its goldens", async () => {
    const { root, options, requests } = projectWith({ exclude: ["*.Plain*"] }, goldens, { functions });
    const outcome = await runCommand("record", { ...options, checkStable: true }, QUIET);
    expect(outcome).toMatchObject({ exitCode: 0, result: { previews: [skipped], orphans: [] } });
    expect(requests().filter(({ render, expand }) => render ?? expand)).toEqual([]);
    expect(readdirSync(join(root, GOLDENS))).toHaveLength(2);
  });

  posixTest("can name one value of a provider", async () => {
    const { options } = projectWith({ exclude: ["*-Bo"] }, goldens, { functions, values: ["Ann", "Bo"] });
    const { result } = await runCommand("verify", options, QUIET);
    expect(result).toMatchObject({ previews: [{ status: "changed" }, skipped], orphans: [] });
  });

  posixTest.each([false, true])("shows in list, with compiled %s", async (isCompiled) => {
    const source = "package app\n@androidx.compose.ui.tooling.preview.Preview fun Plain() {}";
    const { options } = projectWith({ exclude: [ID] }, { "src/main/kotlin/Card.kt": source });
    const { result } = await runCommand("list", { ...options, compiled: isCompiled }, QUIET);
    expect(result.previews).toMatchObject([skipped]);
  });
});

describe("orphans", () => {
  const files = { [PLAIN]: SAME, [GONE]: FAR };

  posixTest.each([
    [false, 0],
    [true, 4],
  ])("with failOnOrphans %s, verify exits with %i", async (failOnOrphans, exitCode) => {
    const { root, options } = projectWith({ failOnOrphans }, files);
    expect(await runCommand("verify", options, QUIET)).toMatchObject({
      exitCode,
      result: { orphans: [join(root, GONE)] },
    });
  });

  posixTest.each(["verify", "record", "render"] as const)("are left alone by a shard of %s", async (command) => {
    const { root, options } = projectWith({ failOnOrphans: true }, files);
    const outcome = await runCommand(command, { ...options, shard: "1/2" }, QUIET);
    // A shard of verify fails on them as one run would, since nothing else can tell `merge`.
    expect(outcome).toMatchObject({
      exitCode: command === "verify" ? 4 : 0,
      result: { shard: { index: 1, count: 2 } },
    });
    expect(existsSync(join(root, GONE))).toBe(true);
  });
});

describe("hosts", () => {
  const onOtherHost = ([type, data]: Chunk): Chunk => [
    type,
    Buffer.from(data.toString("latin1").replace(HOST, "aix-ppc"), "latin1"),
  ];

  posixTest.each([
    ["another", pngOf(chunksOf(FAR).map(onOtherHost)), new RegExp(`aix-ppc and this is ${HOST}.*goldensPerHost`)],
    ["this", FAR, /of 1x1\)\.$/],
  ])("a mismatch with a golden of %s host", async (_, golden, message) => {
    const { result } = await runCommand("verify", projectWith({}, { [PLAIN]: golden }).options, QUIET);
    expect(result.previews[0]?.mismatch?.message).toMatch(message);
  });

  describe("a golden that differs only by rounding", () => {
    const ofThisHost = stampedPng(bitmap([0xfffffdff], [RED]));
    const ofOtherHost = pngOf(chunksOf(ofThisHost).map(onOtherHost));
    const projectOf = (settings: Settings, golden: Buffer) =>
      projectWith(settings, { [PLAIN]: golden }, { column: [WHITE, RED] });

    posixTest.each(["verify", "record"] as const)("is tolerated by %s if it is of another host", async (command) => {
      const { root, options } = projectOf({}, ofOtherHost);
      const { result, exitCode } = await runCommand(command, options, QUIET);
      const tolerated = { changedPixels: 1, message: expect.stringMatching(/only by rounding.* on aix-ppc/) };
      expect([exitCode, result.previews]).toMatchObject([0, [{ status: "matched", tolerated }]]);
      expect(readFileSync(join(root, PLAIN))).toEqual(ofOtherHost);
    });

    posixTest.each([
      ["it is of this host", {}, {}, ofThisHost],
      ["hostRounding is off", { hostRounding: false }, {}, ofOtherHost],
      ["--tolerance is 0", {}, { tolerance: 0 }, ofOtherHost],
    ])("has changed if %s", async (_, settings, flags, golden) => {
      const { result } = await runCommand("verify", { ...projectOf(settings, golden).options, ...flags }, QUIET);
      expect(result.previews).toMatchObject([{ status: "changed", mismatch: { changedPixels: 1 } }]);
    });
  });

  posixTest.each([
    [true, `${GOLDENS}/${HOST}/${NAME}`],
    [false, PLAIN],
  ])(
    "with goldensPerHost %s, another host's folder is neither used nor an orphan",
    async (goldensPerHost, goldenFile) => {
      const other = `${GOLDENS}/aix-ppc/${NAME}`;
      const { root, options } = projectWith({ goldensPerHost, failOnOrphans: true }, { [other]: FAR });
      await runCommand("record", options, QUIET);
      expect(await runCommand("verify", options, QUIET)).toMatchObject({
        exitCode: 0,
        result: { previews: [{ status: "matched", goldenFile }] },
      });
      expect([other, goldenFile].map((file) => readFileSync(join(root, file)))).toEqual([FAR, SAME]);
    },
  );
});
