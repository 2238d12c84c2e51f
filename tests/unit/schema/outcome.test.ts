import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { RunError } from "../../../src/lib/errors.ts";
import type { Failure } from "../../../src/schema/results/failure.ts";
import { failed, finish } from "../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";
import { folderWith } from "../support/folders.ts";
import { previewResult, runResult } from "../support/previews.ts";

const MATCHED = previewResult();
const FAILED = previewResult({ status: "failed", error: { message: "Boom" } });
const CHANGED = previewResult({ status: "changed", mismatch: { message: "1 pixel differs.", accept: "record" } });
const NO_MATCH = { message: "No preview matches." };

test.each<[string, number, PreviewResult[], Failure | undefined]>([
  ["all matched", 0, [MATCHED], undefined],
  ["one changed", 4, [MATCHED, CHANGED], undefined],
  ["one changed and one failed", 2, [CHANGED, FAILED], undefined],
  ["an unknown id beside a match", 3, [MATCHED], NO_MATCH],
  ["an unknown id beside a change", 4, [CHANGED], NO_MATCH],
])("%s is exit %i", (_, exitCode, previews, error) => {
  expect(finish(runResult(previews, { error })).exitCode).toBe(exitCode);
});

test("an error that the user can act on keeps its exit code and has no stack", () => {
  const { exitCode, result } = failed(new RunError(64, "Wrong.", "Do this."));
  expect([exitCode, result.error]).toEqual([64, { message: "Wrong.", hint: "Do this." }]);
});

test("a failed system call is the environment's fault, not a bug to report", () => {
  expect.assertions(1);
  try {
    readFileSync(folderWith());
  } catch (error) {
    const { exitCode, result } = failed(error);
    expect([exitCode, result.error]).toEqual([
      1,
      { message: expect.stringContaining("EISDIR"), hint: expect.stringContaining("permissions") },
    ]);
  }
});

test("a bug of ours is exit 1, with its stack kept for --verbose", () => {
  const bug = new TypeError("oops");
  expect(failed(bug)).toMatchObject({ exitCode: 1, result: { error: { stack: bug.stack } } });
});
