import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { CompareFileOptions } from "../../../src/commands/compare-file.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET, type Script } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../support/images.ts";

const FILE = "design/card.png";
const IMAGES = {
  absent: undefined,
  same: stampedPng(bitmap([WHITE])),
  other: stampedPng(bitmap([RED])),
  broken: Buffer.from("text"),
};

type Stored = keyof typeof IMAGES;

function setUp(stored: Stored, script: Script = { functions: [compiled("Plain")] }) {
  const image = IMAGES[stored];
  const { root, options } = fakeProject(script, image && { [FILE]: image });
  const file = join(root, FILE);
  return {
    root,
    file,
    compare: (more: Partial<CompareFileOptions> = {}) =>
      runCommand("compareFile", { ...options, file, ...more }, QUIET),
    content: () => (existsSync(file) ? readFileSync(file) : undefined),
  };
}

posixTest.each<[CompareFileOptions["mode"], Stored, string, number, Stored]>([
  [undefined, "absent", "missing", 4, "absent"],
  ["verify", "same", "matched", 0, "same"],
  ["verify", "other", "changed", 4, "other"],
  ["verify", "broken", "unreadable", 4, "broken"],
  ["record", "absent", "recorded", 0, "same"],
  ["record", "other", "changed", 4, "other"],
  ["record", "broken", "unreadable", 4, "broken"],
  ["update", "absent", "recorded", 0, "same"],
  ["update", "other", "recorded", 0, "same"],
  ["update", "broken", "recorded", 0, "same"],
])(
  "mode %s with a file that is %s gives %s and exit %i, and leaves it %s",
  async (mode, before, status, code, after) => {
    const { root, file, compare, content } = setUp(before);
    const { result, exitCode } = await compare({ mode });
    expect([exitCode, result.previews]).toMatchObject([code, [{ status, golden: file }]]);
    expect(result.previews[0]?.goldenFile).toBeUndefined();
    expect(content()).toEqual(IMAGES[after]);
    expect(existsSync(join(root, GOLDENS))).toBe(false);
  },
);

posixTest("a change comes with the new image and the difference, and a tolerance lets it pass", async () => {
  const { compare, content } = setUp("other");
  const { image = "", diff = "", mismatch } = (await compare()).result.previews[0] ?? {};
  expect([readFileSync(image), existsSync(diff)]).toEqual([IMAGES.same, true]);
  expect(mismatch).toMatchObject({ changedPixels: 1, accept: expect.stringContaining("update") });

  expect((await compare({ tolerance: 0 })).exitCode).toBe(4);
  expect(await compare({ tolerance: 1 })).toMatchObject({
    exitCode: 0,
    result: { previews: [{ status: "matched", tolerated: { changedPixels: 1 } }] },
  });
  expect(content()).toEqual(IMAGES.other);
});

posixTest("two matches are a usage error that writes no image, and an id chooses one", async () => {
  const { root, compare } = setUp("absent", { functions: [compiled("One"), compiled("Two")] });
  expect(await compare({ mode: "update" })).toMatchObject({
    exitCode: 64,
    result: { error: { hint: "Give one id: app.Card.One, app.Card.Two" } },
  });
  expect(readdirSync(root, { recursive: true, encoding: "utf8" }).filter((it) => it.endsWith(".png"))).toEqual([]);

  const { result } = await compare({ mode: "update", id: ["app.Card.Two"] });
  expect(result.previews).toMatchObject([{ function: "Two", status: "recorded" }]);
});

posixTest("a preview that throws, and an id that matches nothing, leave the file alone", async () => {
  const { compare, content } = setUp("other", { functions: [compiled("Plain")], behaviours: { Plain: "throwsOwn" } });
  expect(await compare({ mode: "update" })).toMatchObject({
    exitCode: 2,
    result: { previews: [{ status: "failed" }] },
  });
  expect((await compare({ mode: "update", id: ["app.Card.Gone"] })).exitCode).toBe(3);
  expect(content()).toEqual(IMAGES.other);
});

posixTest("a file that is no PNG is never replaced", async () => {
  const { root, compare } = setUp("absent");
  const file = join(root, "settings.gradle.kts");
  expect((await compare({ file, mode: "update" })).exitCode).toBe(64);
  expect(readFileSync(file, "utf8")).toBe("");
});
