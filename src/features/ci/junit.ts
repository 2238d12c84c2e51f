import { Builder } from "xml2js";
import { groupBy } from "../../lib/lists.ts";
import { orphanCount } from "../../schema/results/counts.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { findingLines } from "../../schema/results/findings.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { explain, explainFailure, problemOf, verdictOf } from "./wording.ts";

const RUN_SUITE = "composeproof";
/** XML 1.0 cannot hold these, not even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

interface Element {
  $: Record<string, string | number>;
  _?: string;
}

interface TestCase extends Element {
  failure?: Element;
  error?: Element;
  skipped?: Element;
  "system-out"?: string;
}

/** A suite for each module and platform. It holds no times, so equal runs give equal bytes. */
export function junitXml(run: ReportedRun): string {
  const suites = new Map<string, TestCase[]>();
  for (const [name, previews] of groupBy(run.previews, ({ module, platform }) => `${module} (${platform})`)) {
    const cases = previews.map((preview) => previewCase(preview, name));
    suites.set(name, cases);
  }
  const runCases = [...(run.error ? [errorCase(run.error)] : []), ...(run.orphansFail ? [orphansCase(run)] : [])];
  if (runCases.length > 0) suites.set(RUN_SUITE, runCases);

  const testsuite = [...suites].map(([name, testcase]) => ({ ...element({ name, ...totals(testcase) }), testcase }));
  const testsuites = { ...element({ name: "ComposeProof", ...totals([...suites.values()].flat()) }), testsuite };
  return `${new Builder({ xmldec: { version: "1.0", encoding: "UTF-8" } }).buildObject({ testsuites })}\n`;
}

function previewCase(preview: ReportedPreview, classname: string): TestCase {
  const { id, file, line, status, error, tolerated, warnings = [], output } = preview;
  const testCase: TestCase = element({ name: id, classname, file, line });
  if (needsAttention(preview)) {
    const details = explainFailure({ message: explain(preview), stack: error?.stack });
    const kind = status === "failed" ? "error" : "failure";
    testCase[kind] = element({ message: problemOf(preview), type: verdictOf(preview) }, details);
  } else if (status === "skipped") {
    testCase.skipped = element({ message: warnings.at(-1) });
  }
  const findings = needsAttention(preview) ? [] : findingLines(preview.findings ?? []);
  const printed = [tolerated?.message, ...findings, ...warnings, output].filter(Boolean).join("\n");
  if (printed) testCase["system-out"] = xmlText(printed);
  return testCase;
}

function errorCase(failure: Failure): TestCase {
  const error = element({ message: failure.message, type: "run" }, explainFailure(failure));
  return { ...element({ name: "run", classname: RUN_SUITE }), error };
}

function orphansCase({ orphans = [], deleted = [] }: ReportedRun): TestCase {
  const lines = [...orphans, ...deleted.map(({ id }) => `${id} was deleted.`)];
  const failure = element({ message: orphanCount(orphans), type: "orphans" }, lines.join("\n"));
  return { ...element({ name: "orphans", classname: RUN_SUITE }), failure };
}

function totals(cases: TestCase[]): Record<string, number> {
  const count = (kind: keyof TestCase): number => cases.filter((testCase) => testCase[kind]).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function element(attributes: Record<string, string | number | undefined>, text?: string): Element {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const $ = Object.fromEntries(given.map(([name, value]) => [name, xmlText(String(value))]));
  return text ? { $, _: xmlText(text) } : { $ };
}

function xmlText(text: string): string {
  return text.replace(FORBIDDEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
