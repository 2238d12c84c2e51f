import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parseStringPromise } from "xml2js";
import { junitXml } from "../../../../src/features/ci/junit.ts";
import { summaryMarkdown } from "../../../../src/features/ci/summary.ts";
import { bundleOf, writeBundle } from "../../../../src/features/report/bundle.ts";
import { readBundle } from "../../../../src/features/report/read-bundle.ts";
import { encodePng } from "../../../../src/lib/image/png.ts";
import type { Finding } from "../../../../src/schema/results/accessibility.ts";
import { finish } from "../../../../src/schema/results/outcome.ts";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { planOne } from "../../support/previews.ts";
import { result, runOf } from "../ci/support.ts";
import { LINE } from "./support.ts";

const BLACK_PIXEL = encodePng({ width: 1, height: 1, data: Buffer.from([0, 0, 0, 255]) });
const FAINT: Finding = { rule: "contrast", level: "error", message: "<b> is faint.", fix: "Darken it.", bounds: LINE };
const FAILING = result("Card", { findings: [FAINT], findingsFail: true });
const REPORTED = result("Menu", { findings: [{ ...FAINT, level: "warning" }] });

test("in JUnit XML, findings fail a matching preview only when they fail the run", async () => {
  const { testsuites } = await parseStringPromise(junitXml(runOf([FAILING, REPORTED])));
  const [card, menu] = testsuites.testsuite[0].testcase;
  expect(testsuites.$.failures).toBe("1");
  expect(card.failure[0].$).toEqual({ message: "Accessibility: 1 error.", type: "inaccessible" });
  expect(card.failure[0]._).toContain("1. error contrast: <b> is faint.");
  expect(menu["system-out"][0]).toContain("Fix: Darken it.");
});

test("the summary lists every finding, and fails with the run", () => {
  expect(summaryMarkdown(runOf([REPORTED]))).toContain("ComposeProof passed");
  const summary = summaryMarkdown(runOf([FAILING, REPORTED]));
  expect(summary).toContain("ComposeProof failed");
  expect(summary).toContain("### Accessibility: 1 error, 1 warning");
  expect(summary).toContain("- **warning contrast** `Menu` (desktop) in `app/Card.kt:12`: `<b> is faint.`");
});

test("a shard's report keeps the findings, their image and their verdict", () => {
  const root = folderWith({ "annotated.png": BLACK_PIXEL });
  const folder = join(root, "report");
  writeBundle(bundleOf(runOf([{ ...FAILING, annotated: join(root, "annotated.png") }]), root), folder);
  expect(finish(readBundle(folder, root))).toMatchObject({
    exitCode: 4,
    result: { findingsFail: true, previews: [{ findings: [FAINT], annotated: expect.stringContaining(folder) }] },
  });
});

posixTest.each([
  [undefined, 0],
  [0, 4],
  [0.5, 4],
  [1, 0],
  [2, 64],
])("a tolerance of %s, in place of a lax setting, ends verify with %d", async (tolerance, exitCode) => {
  const files = {
    [`${GOLDENS}/${planOne().fileName}`]: BLACK_PIXEL,
    "composeproof.json": '{"tolerance":{"pixels":9}}',
  };
  const { options } = fakeProject({ functions: [compiled("Plain")] }, files);
  expect((await runCommand("verify", { ...options, tolerance }, QUIET)).exitCode).toBe(exitCode);
});

posixTest("verify asks for the semantics only of an image that is new", async () => {
  const { options, requests } = fakeProject({ functions: [compiled("Plain")] });
  await runCommand("verify", options, QUIET);
  expect(requests().at(-1)?.render?.inspect).toBe("change");
});
