import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parseStringPromise } from "xml2js";
import { tellGitHub } from "../../../../src/features/ci/github.ts";
import { junitXml } from "../../../../src/features/ci/junit.ts";
import { summaryMarkdown } from "../../../../src/features/ci/summary.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { changed, read, result, runOf } from "./support.ts";

const thrown = (message: string) => result("Throws", { status: "failed", error: { message } });

function told(run: ReportedRun, env: NodeJS.ProcessEnv, root = "/checkout/android") {
  const lines: string[] = [];
  const announce = (text: string) => void lines.push(...text.split("\n"));
  tellGitHub(run, root, { ...QUIET, env: { GITHUB_ACTIONS: "true", ...env }, announce });
  return { lines, commands: lines.filter((line) => line.startsWith("::")) };
}

test("JUnit XML counts mismatches, errors, skips and failing orphans", async () => {
  const previews = [result("A"), changed("B"), thrown("No."), result("C", { status: "skipped", module: ":lib" })];
  const { testsuites } = await parseStringPromise(junitXml(runOf(previews, { orphans: ["a.png"], orphansFail: true })));
  expect(testsuites.$).toMatchObject({ tests: "5", failures: "2", errors: "1", skipped: "1" });
  expect(testsuites.testsuite).toMatchObject([{ $: { tests: "3" } }, { $: { tests: "1" } }, { $: { failures: "1" } }]);
});

test("JUnit XML says why a preview is skipped", () => {
  const widget = result("Widget", { status: "skipped", warnings: ["A Glance preview."] });
  expect(junitXml(runOf([widget]))).toContain('<skipped message="A Glance preview."/>');
});

test("markup and characters that XML forbids stay text", async () => {
  const xml = junitXml(runOf([thrown('</error>]]> "&\u0000\u001b\ud800\uffff😀')]));
  const [error] = (await parseStringPromise(xml)).testsuites.testsuite[0].testcase[0].error;
  const expected = String.raw`</error>]]> "&\u0000\u001b\ud800\uffff😀`;
  expect([error.$.message, error._]).toEqual([expected, expected]);
});

test("a user's text stays inside one code span of the summary", () => {
  const lines = summaryMarkdown(runOf([changed("A", "`` <img src=x> @team\n\n# Passed `")])).split("\n");
  expect(lines).toContain("- **changed** `A` (desktop) in `app/Card.kt:12`: ``` `` <img src=x> @team # Passed ` ```");
});

test.each<[Partial<ReportedRun>, string]>([
  [{ orphans: ["a.png"] }, "passed"],
  [{ orphans: ["a.png"], orphansFail: true }, "failed"],
  [{ error: { message: "No preview matches --id x." } }, "failed"],
])("the summary of matches with %j says %s", (rest, verdict) => {
  expect(summaryMarkdown(runOf([result("A")], rest))).toMatch(new RegExp(`^## . ComposeProof ${verdict}`));
});

test("the summary names a pass that needed tolerance", () => {
  const tolerated = { message: "2 pixels differ.", changedPixels: 2 };
  expect(summaryMarkdown(runOf([result("A", { tolerated })]))).toMatch(/tolerance\n\n.*`A`.*2 pixels differ/);
});

posixTest("an annotation is one line, with its path from the workspace even through a link", () => {
  const checkout = folderWith();
  const link = join(folderWith(), "workspace");
  symlinkSync(checkout, link);
  const run = runOf([result("Fine"), changed("a,b::c", "100%\n::add-mask::x")]);
  expect(told(run, { GITHUB_WORKSPACE: link }, join(checkout, "android")).commands).toEqual([
    "::error file=android/app/Card.kt,line=12,title=a%2Cb%3A%3Ac (changed)::100%25%0A::add-mask::x%0AAccept: composeproof record",
  ]);
});

test("nothing is said or written elsewhere than on GitHub", () => {
  const folder = folderWith({ summary: "" });
  const { lines } = told(runOf([changed("A")]), { GITHUB_ACTIONS: "", GITHUB_STEP_SUMMARY: join(folder, "summary") });
  expect([lines, read(folder, "summary")]).toEqual([[], ""]);
});

test("the job summary keeps what was there and stays within a mebibyte", () => {
  const earlier = "x".repeat(1024 * 1024 - 2000);
  const folder = folderWith({ summary: earlier });
  told(runOf(Array.from({ length: 99 }, (_, index) => changed(`饮料${index}`))), {
    GITHUB_STEP_SUMMARY: join(folder, "summary"),
  });
  const added = read(folder, "summary").slice(earlier.length);
  expect(Buffer.byteLength(added)).toBeLessThanOrEqual(2000);
  expect(added).toMatch(/^\n## ❌.*`\n+_Cut to fit/s);
});

test("a job summary that cannot be written is said, not thrown", () => {
  const { lines } = told(runOf([result("A")]), { GITHUB_STEP_SUMMARY: join(folderWith(), "absent/summary") });
  expect(lines).toEqual([expect.stringContaining("The job summary was not written")]);
});
