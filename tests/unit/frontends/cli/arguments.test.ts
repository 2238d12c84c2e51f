import { expect, test } from "@jest/globals";
import { present } from "../../../../src/frontends/cli/present.ts";
import { styleFor } from "../../../../src/frontends/cli/style.ts";
import type { EdgeCase } from "../../../../src/schema/results/arguments.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import { previewResult, runResult } from "../../support/previews.ts";

const VIEW = { command: "render", style: styleFor({}, {}), verbose: false } as const;

function tried(name: string, verdict: EdgeCase["verdict"], more: Partial<PreviewResult> = {}): PreviewResult {
  return previewResult({ status: "rendered", edgeCase: { name, verdict, of: "a", reproduce: `run ${name}` }, ...more });
}

test("edge cases end with each fault, its command, the counts and the sheet", () => {
  const crash = tried("items: empty", "crashed", { status: "failed", error: { message: "List is empty.\nMore" } });
  const text = present(runResult([tried("dark", "ok"), crash], { contactSheet: "/sheet.png" }), VIEW);
  expect(text.split("\n").slice(-5)).toEqual([
    "crashed Plain, items: empty",
    "  List is empty.",
    "  run items: empty",
    "2 edge cases: 1 crashed, 1 ok",
    "Contact sheet: /sheet.png",
  ]);
});

test("values are listed only when they were asked about, and cannot drive the terminal", () => {
  const title = {
    name: "title",
    type: "String",
    kind: "text",
    value: "\u001b[2J",
    source: "given",
    nullable: false,
  } as const;
  const plain = previewResult({ status: "rendered", arguments: [title] });
  expect(present(runResult([plain]), VIEW)).not.toContain("title");
  expect(present(runResult([{ ...plain, args: { title: title.value } }]), VIEW)).toContain("title=\uFFFD[2J  (given)");
});
