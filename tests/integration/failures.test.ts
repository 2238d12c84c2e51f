import { basename } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { RUNS_LONG_TESTS } from "./support/long.ts";
import { GREEN, Picture } from "./support/picture.ts";
import { listed, namesWith, preview, ReplayedProject, type Run } from "./support/project.ts";

const project = new ReplayedProject("semantics");

const THROWN = [
  ["InComposition", "composition broke"],
  ["InRecomposition", "recomposition broke"],
  ["InMeasure", "measure broke"],
  ["InDraw", "draw broke"],
  ["InEffect", "effect broke"],
  ["InDialog", "dialog broke"],
  ["InViewModelScope", "scope broke"],
  ["InInitialiser", "initialiser broke"],
  ["InProvider", "provider broke"],
  ["InDisposal", "disposal broke"],
  ["Overflows", "StackOverflowError"],
  ["ExhaustsMemory", "OutOfMemoryError"],
  ["LongMessage", "[29,990,033 more characters]"],
  ["ManyCauses", "root broke"],
];
const EXPLAINED = [
  ["NeedsInjection", "create", "Hoist the state"],
  ["Required", '"title"', "default value"],
  ["EmptyProvider", "no values", "at least one"],
  ["EndlessProvider", "more than 1,000", "limit"],
  ["Huge", "64 megapixels", "smaller"],
  ["Loops", "did not finish in 15 seconds", "--preview-timeout"],
  ["Exits", "exit code 0", "exitProcess"],
  ["IsKilled", "SIGKILL", "crash"],
];
const SOUND = [
  "AfterFatal",
  ...["Interrupts", "AfterInterrupt", "ReplacesGlobals", "AfterGlobals", "ThrowsLater", "AfterLateThrow"],
  ...["AfterComposition", "AfterRecomposition", "AfterMeasure", "AfterDraw", "AfterDialog", "LongLabel"],
];

describe.each(RUNS_LONG_TESTS ? ["desktop", "android"] : ["desktop"])("on %s", (platform) => {
  const ON = ["--module", "failures", "--platform", platform];
  let run: Run;

  beforeAll(async () => {
    run = await project.json(["record", ...ON, "--preview-timeout", "15"]);
  });

  test.each(THROWN)("%s fails with its cause and the user's own frame first", (name, cause) => {
    const { status, error } = preview(run, name);
    expect([status, error?.message]).toEqual(["failed", expect.stringContaining(cause)]);
    expect(error?.stack).toMatch(/^at failures\..*\.kt:\d+\)/);
  });

  test.each(EXPLAINED)("%s fails with a hint", (name, message, hint) => {
    const error = { message: expect.stringContaining(message), hint: expect.stringContaining(hint) };
    expect(preview(run, name)).toMatchObject({ status: "failed", error });
  });

  test("what a failing preview printed is kept", () => {
    expect(preview(run, "InComposition").output).toContain("about to fail");
    expect(preview(run, "Loops").output).toContain("about to loop");
  });

  test.each(["Loops", "Exits"])("%s shows where it was", (name) => {
    expect(preview(run, name).error?.stack).toMatch(new RegExp(`^at (app//)?failures\\.FatalKt\\.${name}`));
  });

  test("what a preview leaves behind is undone, and a late throw costs the next one a new JVM", () => {
    expect(SOUND.filter((name) => preview(run, name).warnings?.length)).toEqual(["AfterLateThrow"]);
    expect(preview(run, "AfterGlobals").output).toBe("out\nerr\n");
  });

  test("long failures are cut", () => {
    expect(preview(run, "ManyCauses").error?.stack).toContain("Caused by: [481 more causes]");
    const { error, output = "" } = preview(run, "LongMessage");
    expect(JSON.stringify(error).length).toBeLessThan(40_000);
    // On Desktop, Compose also prints the exception.
    expect(output.length).toBeLessThan(70_000);
  });

  test("every sound preview is still recorded, and no other gets a golden", () => {
    expect([run.exitCode, namesWith(run, "recorded")]).toEqual([2, SOUND]);
    expect(namesWith(run, "failed")).toHaveLength(THROWN.length + EXPLAINED.length);
    const goldens = project.goldens().filter((path) => path.includes(`/${platform}/failures.`));
    expect(goldens.map((path) => basename(path).split(".")[2]).sort()).toEqual(SOUND.toSorted());
    expect(goldens.map((path) => [new Picture(path).size, new Picture(path).center])).toEqual(
      SOUND.map(() => [[55, 55], GREEN]),
    );
  });

  test("list agrees with the compiled previews", async () => {
    expect(listed((await project.json(["list", ...ON])).previews)).toEqual(listed(run.previews));
  });
});

test("a long text in the semantics is cut", async () => {
  const run = await project.json(["inspect", "--module", "failures", "--platform", "desktop", "--filter", "LongLabel"]);
  expect(JSON.stringify(run.previews[0]?.semantics)).toContain(`"${"x".repeat(10_000)} [990,000 more characters]"`);
});
