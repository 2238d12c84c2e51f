import { expect, test } from "@jest/globals";
import fc from "fast-check";
import type { SourceFunction } from "../../../../../src/pipeline/discover/source/types.ts";
import { previewsIn, scanBody, scanProject, TOOLING } from "./support.ts";

const RUNS = { seed: 7, numRuns: 200 };

/** Every space is between two tokens, so a comment may replace any of them. */
const SAMPLE = `package app . ui
import ${TOOLING} . *
import a . User as Person
const val WIDTH : Int = 100 + 0x10
typealias P = Preview
@P ( name = """a
b§{WIDTH}""" ) @PreviewLightDark annotation class Multi
class Screen < T > ( val x : T ) : Base ( ) {
  companion object { const val SCALE = 1.5f }
  @Multi @[ Preview ( widthDp = WIDTH - 58 , fontScale = SCALE ) Composable ]
  private fun < U > Row . ´A´ ( @PreviewParameter ( People :: class ) p : Person ? , f : ( ) -> Unit = { } ) {
    Text ( "}§{'"'}" )
  }
}
@Preview ( "b" ) fun B ( ) = Unit
`;

const FRAGMENTS = [
  ..."(){}[]<>\"'´§@\\.,:=-\n",
  ...['"""', "§{", "/*", "*/", "//", "fun ", "class ", "const val ", "import ", "@Preview(", "0x", "1e", "é"],
];

function scan(text: string): SourceFunction[] {
  return scanProject({ "Sample.kt": text });
}

const EXPECTED = scan(SAMPLE);

test("the sample has previews to lose", () => {
  expect(EXPECTED.map(({ line, previews }) => [line, previews.map(({ params }) => params)])).toEqual([
    [11, [{ name: "a\nb116" }, { name: "Light" }, { name: "Dark", uiMode: 33 }, { widthDp: 58, fontScale: 1.5 }]],
    [15, [{ name: "b" }]],
  ]);
});

test("line endings and a byte-order mark change nothing", () => {
  const endings = fc.infiniteStream(fc.constantFrom("\n", "\r\n", "\r"));
  const property = fc.property(endings, fc.constantFrom("", "\uFEFF"), (ending, mark) => {
    expect(scan(mark + SAMPLE.replace(/\n/g, () => ending.next().value))).toEqual(EXPECTED);
  });
  fc.assert(property, RUNS);
});

test("comments between tokens change nothing", () => {
  const gaps = fc.infiniteStream(fc.constantFrom(" ", "\t", "/**/", "/* @Preview fun X() { */", "/* \" /* ' */ ) */"));
  const property = fc.property(gaps, (gap) => {
    const commented = SAMPLE.replace(/ /g, () => gap.next().value).replace(/\{\n/g, '{ // } "\n');
    expect(scan(commented)).toEqual(EXPECTED);
  });
  fc.assert(property, RUNS);
});

test("a file cut short anywhere gives no new function", () => {
  for (let length = 0; length < SAMPLE.length; length++) {
    const names = scan(SAMPLE.slice(0, length)).map(({ declaration }) => declaration.name);
    expect(names).toEqual(["A", "B"].slice(0, names.length));
  }
});

test("garbled text never throws", () => {
  const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(5), fc.constantFrom(...FRAGMENTS)), { maxLength: 20 });
  const property = fc.property(edits, (changes) => {
    let text = SAMPLE;
    for (const [at, removed, inserted] of changes) text = text.slice(0, at) + inserted + text.slice(at + removed);
    scan(text);
  });
  fc.assert(property, { ...RUNS, numRuns: 2000 });
});

test("a font scale reads back as the same 32-bit float", () => {
  const property = fc.property(fc.float({ min: 0.125, max: 64, noNaN: true }), (scale) => {
    const [preview] = previewsIn(scanBody(`@Preview(fontScale = ${scale}f) fun A() {}`));
    expect(Math.fround(preview?.params.fontScale ?? 0)).toBe(scale);
  });
  fc.assert(property, RUNS);
});

const DEPTH = 5000;
const nested = (open: string, middle: string, close: string): string =>
  open.repeat(DEPTH) + middle + close.repeat(DEPTH);
const chain = (link: (index: number) => string): string => Array.from({ length: DEPTH }, (_, i) => link(i)).join("\n");

test.each([
  ["classes", `@Preview fun A() {}\n${nested("class C {", "", "}")}`],
  ["parentheses", `@Preview(widthDp = ${nested("(", "1", ")")}) fun A(x: ${nested("(", "X", ")")}) {}`],
  ["templates", `@Preview fun A() = ${nested('"§{', "1", '}"')}`],
  ["constants", `@Preview(C0) fun A() {}\n${chain((i) => `const val C${i} = "§{C${i + 1}}"`)}`],
  [
    "doubling strings",
    `@Preview(C60) fun A() {}\nconst val C0 = "x"\n${chain((i) => `const val C${i + 1} = C${i} + C${i}`)}`,
  ],
  ["aliases", `@T0 fun A() {}\n${chain((i) => `typealias T${i} = T${i + 1}`)}`],
  ["multipreviews", `@M0 fun A() {}\n${chain((i) => `@M${i + 1} annotation class M${i}`)}`],
])("absurdly deep %s do not overflow", (_what, body) => {
  expect(scanBody(body)).toHaveLength(1);
});
