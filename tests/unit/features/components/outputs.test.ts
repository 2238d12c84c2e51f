import { expect, test } from "@jest/globals";
import { junitXml } from "../../../../src/features/ci/junit.ts";
import { summaryMarkdown } from "../../../../src/features/ci/summary.ts";
import { previewData } from "../../../../src/frontends/mcp/data.ts";
import { previewLines } from "../../../../src/frontends/mcp/wording.ts";
import type { Finding } from "../../../../src/schema/results/accessibility.ts";
import { faultsIn } from "../../../../src/schema/results/findings.ts";
import { result, runOf } from "../ci/support.ts";

const bounds = { x: 0, y: 0, width: 1, height: 1 };
const causes = [{ name: "PriceRow", file: "app/Cart.kt", line: 42, bounds, words: "is 8 dp taller" }];
const mismatch = { message: "It differs.", accept: "record", change: { words: "8 dp taller", key: "a" }, causes };
const changed = ["Cart", "Checkout"].map((name) => result(name, { status: "changed", mismatch }));
const SENTENCE = "`PriceRow` (Cart.kt:42) is 8 dp taller.";

test("an agent and a CI server get the code behind a difference", () => {
  expect(changed.flatMap(previewLines)).toContain(`  ${SENTENCE}`);
  expect(changed.map(previewData)[0]).toMatchObject({ mismatch: { causes: [SENTENCE] } });
  expect(junitXml(runOf(changed))).toContain(SENTENCE);
});

test("a pull request names it once for all the previews that share it", () => {
  expect(summaryMarkdown(runOf(changed)).match(/.*PriceRow.*/g)).toEqual(["- `PriceRow (Cart.kt:42) is 8 dp taller.`"]);
});

test("findings with one message are two faults if they are on two lines", () => {
  const finding: Finding = { rule: "missing-label", level: "error", message: "No label.", fix: "Add one.", bounds };
  const previews = [7, 7, 9].map((line) => result("Cart", { findings: [{ ...finding, file: "app/Cart.kt", line }] }));
  expect(faultsIn(previews).map((fault) => fault.previews.length)).toEqual([2, 1]);
  expect(summaryMarkdown(runOf(previews))).toContain("No label. (Cart.kt:9)");
});
