import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { writeHtmlReport } from "../../../src/report/html.ts";
import type { RunResult } from "../../../src/shared/results.ts";
import { folderWith, REPOSITORY } from "../support/folders.ts";
import { previewResult, runResult } from "../support/previews.ts";

const TEMPLATE = readFileSync(join(REPOSITORY, "templates", "report.html.hbs"), "utf8");

function report(run: RunResult) {
  const folder = join(folderWith(), "report");
  expect(writeHtmlReport(run, folder, TEMPLATE)).toBe(join(folder, "index.html"));
  const html = readFileSync(join(folder, "index.html"), "utf8");
  const sources = [...html.matchAll(/<img src="([^"]*)"/g)].map(([, src = ""]) => src);
  return { html, pictures: sources.map((src) => readFileSync(join(folder, src), "utf8")) };
}

test("a change shows copies of the golden, the new image and the diff, though they share a file name", () => {
  const folder = folderWith({ "golden/a.png": "old", "new/a.png": "new", "diff/a.png": "diff" });
  const [golden, image, diff] = ["golden", "new", "diff"].map((name) => join(folder, name, "a.png"));
  const mismatch = { message: "3 pixels differ.", accept: "composeproof record" };
  const { html, pictures } = report(runResult([previewResult({ status: "changed", golden, image, diff, mismatch })]));
  expect(pictures).toEqual(["old", "new", "diff"]);
  for (const text of [mismatch.message, mismatch.accept, "app/Card.kt:12"]) expect(html).toContain(text);
});

test("a preview whose image is gone is still listed", () => {
  const { html, pictures } = report(runResult([previewResult({ image: join(folderWith(), "gone.png") })]));
  expect(pictures).toEqual([]);
  expect(html).toContain("app.Card.Plain");
});

test("what needs attention comes first", () => {
  const statuses = ["matched", "missing", "changed", "failed"] as const;
  const { html } = report(runResult(statuses.map((status) => previewResult({ status, id: `app.${status}` }))));
  expect(html.match(/app\.\w+/g)).toEqual(["app.failed", "app.changed", "app.missing", "app.matched"]);
});

test("hostile names stay text", () => {
  const image = join(folderWith({ "a.png": "" }), "a.png");
  const pageWith = (text: string): string => {
    const preview = previewResult({
      status: "changed",
      id: text,
      function: text,
      file: text,
      params: { name: text },
      warnings: [text],
      output: text,
      error: { message: text, stack: text, hint: text },
      mismatch: { message: text, accept: text },
      image,
    });
    return report(runResult([preview], { orphans: [text], notes: [text] })).html;
  };
  const hostile = pageWith(`"'><script>alert(1)</script>{{id}}`);
  const markup = (html: string) => html.replace(/[^<>"']/g, "");
  expect(markup(hostile)).toBe(markup(pageWith("harmless")));
  expect(hostile).toContain("&lt;script&gt;alert(1)&lt;/script&gt;{{id}}");
});
