import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { SourceIndex } from "../../../../src/features/components/source-index.ts";
import { callAround, onlyAt, ownCalls, readPixel } from "../../../../src/features/components/tree.ts";
import { withComponents } from "../../../../src/features/components/with-components.ts";
import type { RenderedPreview } from "../../../../src/schema/results/preview.ts";
import { describeComponents } from "../../../../src/schema/semantics/describe-components.ts";
import type { ComposableCall } from "../../../../src/schema/wire/components.ts";
import { folderWith } from "../../support/folders.ts";
import { previewResult } from "../../support/previews.ts";

// As the Compose compiler wrote them for androidx.compose.material3 and androidx.compose.foundation.layout.
const MATERIAL = "uh7d8r";
const LAYOUT = "2w3rfo";
const IMPORT = "import ui.Badge as Dot\n\n\n\n\n";
const FILES = {
  "a/Ui.kt": `package androidx.compose.material3\n${IMPORT}Dialog { Card { Text(); Dot() } }`,
  "b/Ui.kt": `package androidx.compose.foundation.layout\n${IMPORT}Text()`,
};
const root = folderWith(FILES);
const sources = new SourceIndex(
  root,
  Object.keys(FILES).map((path) => join(root, path)),
);

function call(
  name: string,
  fileName: string,
  size: number,
  children: ComposableCall[] = [],
  window = 0,
): ComposableCall {
  const site = { fileName, packageHash: MATERIAL, line: 7 };
  return {
    name,
    site,
    bounds: { x: 0, y: 0, width: size, height: size },
    window,
    modifiers: [],
    parameters: {},
    children,
  };
}

const CARD = call("Card", "Ui.kt", 100, [call("Surface", "Card.kt", 100, [call("Text", "Ui.kt", 10)])]);
const namesOf = (calls: ComposableCall[], pixel: string) =>
  describeComponents(onlyAt(ownCalls(calls, sources), readPixel(pixel))).map((line) => line.trim().split(" ")[0]);

test("a file is told from another of its name by its package", () => {
  const files = [MATERIAL, LAYOUT, "1"].map((packageHash) =>
    sources.fileOf("Text", { fileName: "Ui.kt", packageHash, line: 7 }),
  );
  expect(files).toEqual(["a/Ui.kt", "b/Ui.kt", undefined]);
});

test("a call is placed only on a line that has its name, or its alias", () => {
  const site = { fileName: "Ui.kt", packageHash: MATERIAL, line: 7 };
  expect([sources.fileOf("Badge", site), sources.fileOf("Row", site)]).toEqual(["a/Ui.kt", undefined]);
});

test("a library's calls are folded away, and the project's inside them stay", () => {
  expect(describeComponents(ownCalls([CARD], sources))).toEqual([
    "Card (Ui.kt:7) [100x100 at 0,0]",
    "  Text (Ui.kt:7) [10x10 at 0,0]",
  ]);
});

test("a pixel leads to the smallest call that holds it, unless a dialog is in front", () => {
  expect([namesOf([CARD], "9,9"), namesOf([CARD], "10,9"), namesOf([CARD], "100,0")]).toEqual([
    ["Card", "Text"],
    ["Card"],
    [],
  ]);
  expect(namesOf([call("Dialog", "Ui.kt", 50, [], 1), CARD], "5,5")).toEqual(["Dialog"]);
});

test.each(["12", "1,2,3", "-1,2", "a,b"])("%s is no pixel", (written) => {
  expect(() => readPixel(written)).toThrow("is no pixel");
});

test.each([
  [undefined, undefined, /long capture/],
  [[call("Surface", "Card.kt", 100)], undefined, /includeSourceInformation = true/],
  [[CARD], readPixel("20,5"), /outside the image, which is 20x20/],
])("where there is no tree, the preview says why (%#)", (calls, pixel, why) => {
  const preview = previewResult({ status: "rendered", width: 20, height: 20 }) as RenderedPreview;
  const { components, warnings } = withComponents(preview, calls, sources, pixel);
  expect([components, warnings]).toEqual([undefined, [expect.stringMatching(why)]]);
});

test("an element belongs to the call that is most like it, and to the clickable one of two alike", () => {
  const button = { ...call("Card", "Ui.kt", 20, [call("Text", "Ui.kt", 20)]), modifiers: ["clickable()"] };
  const calls = ownCalls([call("Dialog", "Ui.kt", 100, [button])], sources);
  const nameAt = (size: number) => callAround(calls, { x: 0, y: 0, width: size, height: size })?.name;
  expect([nameAt(24), nameAt(90)]).toEqual(["Card", "Dialog"]);
});

test("a line is in the nearest function that is indented less", () => {
  const text =
    "fun Row.Outer(a: Int) {\n    fun local() {}\n    // fun note()\n    Text()\n}\nfun `One line`() = Text()";
  const folder = folderWith({ "Ui.kt": text });
  const index = new SourceIndex(folder, [join(folder, "Ui.kt")]);
  expect([4, 6].map((line) => index.functionAt("Ui.kt", line))).toEqual(["Outer", "One line"]);
});
