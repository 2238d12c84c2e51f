import { expect, test } from "@jest/globals";
import { present, presentError } from "../../../../src/frontends/cli/present.ts";
import type { View } from "../../../../src/frontends/cli/sections/section.ts";
import { styleFor } from "../../../../src/frontends/cli/style.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { previewResult, runResult } from "../../support/previews.ts";

const style = styleFor({}, {});
const lines = (result: ReportedRun, view: Partial<View> = {}) =>
  present(result, { command: "verify", style, verbose: false, ...view }).split("\n");

const CHANGED = previewResult({
  status: "changed",
  golden: "/golden.png",
  image: "/new.png",
  diff: "/diff.png",
  mismatch: { message: "3 pixels differ.", accept: "composeproof record --id app.Card.Plain" },
});
const FAILED = previewResult({
  status: "failed",
  error: { message: "Boom", stack: "at app.Card\n\nat androidx.Composer", hint: "Fix it." },
  output: "loading\n",
});

test("a passing run is one line, unless it is verbose", () => {
  expect(lines(runResult([previewResult(), previewResult()]))).toEqual(["2 previews: 2 matched"]);
  expect(lines(runResult([previewResult()]), { verbose: true })[0]).toBe("matched app.Card.Plain  app/Card.kt:12");
});

test("a change shows the preview, its place, the count, the files and the command that accepts it", () => {
  expect(lines(runResult([CHANGED, previewResult()]))).toEqual([
    "CHANGED app.Card.Plain  app/Card.kt:12",
    "  3 pixels differ.",
    "  Golden:  /golden.png",
    "  New:     /new.png",
    "  Diff:    /diff.png",
    "  Accept:  composeproof record --id app.Card.Plain",
    "",
    "2 previews: 1 changed, 1 matched",
  ]);
});

test("a missing golden has no diff", () => {
  const text = lines(runResult([{ ...CHANGED, status: "missing", diff: undefined }])).join("\n");
  expect(text).toMatch(/^MISSING /);
  expect(text).not.toMatch(/Diff|undefined/);
});

test("a stack that Compose printed is shown only when verbose", () => {
  const run = runResult([{ ...FAILED, output: "Error was captured.\n\tat androidx.Recomposer\nlast words\n" }]);
  expect(lines(run).slice(4, 7)).toEqual(["  It printed:", "  Error was captured.", "  last words"]);
  expect(lines(run, { verbose: true })).toContain("  \tat androidx.Recomposer");
});

test("a crash shows the user's frames and what was printed, and the rest only when verbose", () => {
  expect(lines(runResult([FAILED]))).toEqual([
    "FAILED app.Card.Plain  app/Card.kt:12",
    "  Boom",
    "  at app.Card",
    "  Fix it.",
    "  It printed:",
    "  loading",
    "",
    "1 preview: 1 failed",
  ]);
  expect(lines(runResult([FAILED]), { verbose: true })).toContain("  at androidx.Composer");
});

test("failures come last, and a match is shown for its warning", () => {
  expect(lines(runResult([FAILED, previewResult({ id: "warned", warnings: ["Odd."] })])).slice(0, 4)).toEqual([
    "matched warned  app/Card.kt:12",
    "  Warning: Odd.",
    "",
    "FAILED app.Card.Plain  app/Card.kt:12",
  ]);
});

test.each([
  [{ changed: true }, ", changed"],
  [{ changed: false }, ", unchanged"],
  [{ changed: true, first: true }, ""],
])("a render with %j shows its path, size and hash, and then %j", (news, ending) => {
  const facts = { image: "/a.png", width: 880, height: 385, sha256: "0123456789abcdef", ...news };
  expect(
    lines(runResult([previewResult({ status: "rendered", ...facts })]), { command: "render" }).slice(1, 3),
  ).toEqual(["  /a.png", `  880x385, sha256 0123456789ab${ending}`]);
});

test("a list starts each line with the id, and names the module where there is no file", () => {
  const generated = previewResult({ status: "listed", id: "app.Made", platform: "android", file: undefined });
  expect(lines(runResult([previewResult({ status: "listed" }), generated]), { command: "list" })).toEqual([
    "app.Card.Plain  app/Card.kt:12",
    "app.Made (android)  :app",
    "2 previews",
  ]);
});

test.each([
  ["verify", "1 golden with no preview, which a full record removes:"],
  ["record", "Removed 1 golden with no preview:"],
] as const)("%s names the orphans", (command, heading) => {
  const result = runResult([previewResult()], { orphans: ["/old.png"] });
  expect(lines(result, { command }).slice(0, 2)).toEqual([heading, "  /old.png"]);
});

test("doctor shows each check, and the way out of a failed one", () => {
  const checks = [
    { name: "Node.js", ok: true, message: "v20" },
    { name: "JDK", ok: false, message: "None.", hint: "Install one." },
  ];
  expect(lines(runResult([], { checks }), { command: "doctor" })).toEqual([
    "ok   Node.js: v20",
    "FAIL JDK: None.",
    "     Install one.",
  ]);
});

test("a run that failed as a whole has no summary, and no stack unless it is verbose", () => {
  const error = { message: "No JDK.", hint: "Install one.", stack: "at main" };
  expect(lines(runResult([], { error }))).toEqual([""]);
  expect(presentError(error, { style, verbose: false })).toBe("Error: No JDK.\nInstall one.");
  expect(presentError(error, { style, verbose: true })).toBe("Error: No JDK.\nInstall one.\nat main");
});

test("no text from the user's code reaches the terminal as a control character", () => {
  const text = "a\u001b[2J\r\u0007\u009b";
  const error = { message: text, stack: text, hint: text };
  const previews = [
    previewResult({ status: "failed", id: text, file: text, warnings: [text], output: text, error }),
    { ...CHANGED, golden: text, image: text, diff: text, mismatch: { message: text, accept: text } },
  ];
  const result = runResult(previews, { notes: [text], orphans: [text], output: text });
  expect([...lines(result), ...presentError(error, { style, verbose: false }).split("\n")].join("")).not.toMatch(
    /\p{Cc}/u,
  );
});

test("previews that fail for one cause are listed together, with the cause once", () => {
  const other = previewResult({ id: "app.Other", status: "failed", error: { message: "Bang" } });
  const shown = lines(runResult([FAILED, other, { ...FAILED, id: "app.Twin" }]));
  expect(shown.filter((line) => /^FAILED|Boom|Bang/.test(line)).map((line) => line.trim().split("  ")[0])).toEqual([
    "FAILED app.Card.Plain",
    "FAILED app.Twin",
    "Boom",
    "FAILED app.Other",
    "Bang",
  ]);
});

test("one cause names each other line that throws it", () => {
  const failedAt = (line: number) => {
    const error = { message: "No scope.", hint: "Provide it.", problems: [{ file: "Card.kt", line, message: "" }] };
    return previewResult({ status: "failed", error });
  };
  const shown = lines(runResult([7, 9, 7, 9].map(failedAt)));
  expect(shown.filter((line) => line.startsWith("  "))).toEqual([
    "  No scope.",
    "  Provide it.",
    "  Also thrown at Card.kt:9",
  ]);
});

test("a note that several modules have is shown once", () => {
  const notes = [":app: Using 'demo'.", "Of the run: a note.", ":core:ui: Using 'demo'.", ":feed: Using 'free'."];
  expect(lines({ ...runResult([]), notes }).slice(0, 3)).toEqual([
    "Note :app, :core:ui: Using 'demo'.",
    "Note Of the run: a note.",
    "Note :feed: Using 'free'.",
  ]);
});

test("one fault in many previews is one finding, and two in one preview are two", () => {
  const bounds = { x: 0, y: 0, width: 9, height: 9 };
  const finding = () => ({ rule: "touch-target", level: "error", message: "Small.", fix: "Grow.", bounds }) as const;
  const previews = [[finding()], [finding()], [finding(), finding()]].map((findings) => previewResult({ findings }));
  const shown = lines(runResult(previews), { command: "a11y" });
  expect(shown.filter((line) => line.includes("Small."))).toEqual([
    "  1. error touch-target: Small.",
    "  2. error touch-target: Small.",
  ]);
  expect(shown).toEqual(
    expect.arrayContaining(["     Also in 2 other previews.", "Accessibility: 2 errors in 3 previews"]),
  );
});
