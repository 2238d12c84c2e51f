import { expect, test } from "@jest/globals";
import { ExitCode, RunError } from "../../../src/lib/errors.ts";
import { failed } from "../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";
import { approve, describeWriting, record } from "../../../vscode/state/goldens.ts";
import type { Run } from "../../../vscode/state/run.ts";
import { outcomeOf, result } from "./support.ts";

const named = (name: string, fields: Partial<PreviewResult> = {}): PreviewResult =>
  result({ id: `shop.Card.${name}`, function: name, status: "changed", ...fields });
const seen = (...names: string[]) => names.map((name) => ({ preview: named(name), sha256: "a" }));

function engineWith(...previews: PreviewResult[]) {
  const calls: [string, object][] = [];
  const run: Run = async (name, options) => {
    calls.push([name, options]);
    const chosen = previews.filter(({ id }) => options.id?.includes(id));
    return outcomeOf(...(name === "verify" ? chosen : chosen.map((it) => named(it.function, { status: "recorded" }))));
  };
  return { run, calls };
}

test("writes the images that were seen, and names the others", async () => {
  const broken = named("Broken", { status: "failed", error: { message: "Boom." } });
  const { run, calls } = engineWith(named("Stable"), named("Unstable", { sha256: "b" }), broken);
  const writing = await approve(run, seen("Stable", "Unstable", "Broken", "Gone"));
  expect(writing).toEqual({ written: 1, changed: ["Unstable", "Gone"], failed: ["Broken"] });
  expect(calls.at(-1)).toMatchObject(["approve", { id: ["shop.Card.Stable"] }]);
});

test("Record writes no image that was not seen", async () => {
  const { run, calls } = engineWith(named("Plain", { sha256: "b" }));
  const writing = await record(run, seen("Plain"));
  expect(calls).toMatchObject([["verify", { tolerance: 0 }]]);
  expect(describeWriting("Recorded", writing, []).text).toBe(
    "Recorded nothing. Left out, since the image is no longer the one that was shown: Plain.",
  );
});

test("a build that fails is not reported as up to date", async () => {
  const writing = await record(async () => failed(new RunError(ExitCode.environment, "No JDK.")), seen("Plain"));
  expect(describeWriting("Recorded", writing, [])).toEqual({ text: "Recorded nothing. No JDK.", isComplete: false });
});

test("the message tells of unsaved edits", async () => {
  const writing = await record(engineWith(named("Plain", { status: "matched" })).run, seen("Plain"));
  expect(describeWriting("Recorded", writing, [])).toEqual({ text: "The goldens are up to date.", isComplete: true });
  expect(describeWriting("Recorded", writing, ["Card.kt"]).text).toContain("your unsaved edits in Card.kt.");
});
