import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readFacts } from "../../../../src/features/context/syntax/file-facts.ts";
import { kotlinParser } from "../../../../src/features/context/syntax/tree-sitter.ts";

const parser = await kotlinParser(1);

function signatures(source: string): string[] {
  return readFacts(parser, source).declarations.map(({ signature }) => signature);
}

test("recovers annotated functions that the grammar reads as expressions", () => {
  const source = `package app

@Composable
@OptIn(Experimental::class)
private fun Banner() {
    Card()
}

@Preview
@Composable
private fun BannerPreview() {
    AppTheme { Banner() }
}
`;
  expect(parser.parse(source)?.rootNode.descendantsOfType("function_declaration").length).toBeLessThan(2);

  expect(readFacts(parser, source).declarations).toMatchObject([
    { name: "Banner", line: 5, annotations: ["Composable", "OptIn"], calls: [{ name: "Card" }] },
    { name: "BannerPreview", line: 11, calls: [{ name: "AppTheme" }, { name: "Banner" }] },
  ]);
});

test("syntax that the grammar lacks costs no declaration", () => {
  const source = "class Model {\n  val state: Flow<Int>\n    field = flowOf(1)\n  fun load() {}\n}\nfun after() = 1\n";
  expect(parser.parse(source)?.rootNode.hasError).toBe(true);
  expect(signatures(source)).toEqual(["class Model", "val state: Flow<Int>", "fun load()", "fun after()"]);
});

test.each([
  ["fun <T> List<T>.second(): T? = get(1)", ["fun <T> List<T>.second(): T?"]],
  [
    "fun f(\n  a: Map<K, V> = x ?: y, // why\n  b: () -> Unit = { go() },\n) {}",
    ["fun f(a: Map<K, V> = x ?: y, b: () -> Unit = {…})"],
  ],
  ["class A @Inject constructor(@param:Io val b: B) : C(b), D", ["class A @Inject constructor(val b: B) : C(b), D"]],
  ["enum class E(val n: Int) { A(1), B(2); fun f() {} }", ["enum class E(val n: Int) { A, B }", "fun f()"]],
  ["val a: Int\n  @Composable get() = 1\nvar b by lazy { 1 }\n  private set", ["val a: Int", "var b"]],
  ["val listener =\n  object : L { fun inner() {} }", ["val listener"]],
  ["class A\n{\n  init { }\n  companion object { const val X = 1 }\n}", ["class A", "companion object", "const val X"]],
  [
    "fun interface Go { fun go() }\r\ntypealias Id = List<Int>",
    ["fun interface Go", "fun go()", "typealias Id = List<Int>"],
  ],
  ["fun `a name`(größe: Int) {}", ["fun `a name`(größe: Int)"]],
])("reads the signatures of %j", (source, expected) => {
  expect(signatures(source)).toEqual(expected);
});

test("a half-typed file never makes it throw, and keeps what comes before the cut", () => {
  const first = "fun first() {}\n";
  const rest = `@Composable fun <T> A.B(c: Map<T, T> = mapOf(), d: () -> Unit) { val e = remember(c) { "$c 😀" }
  LazyColumn { items(c) { G(onTap = { d() }) } } }\nenum class H { I }\ndata class J(var k: Int) : L<M>()`;
  const place = fc.nat(rest.length);
  const property = fc.property(place, place, (from, to) => {
    expect(signatures(first + rest.slice(0, from) + rest.slice(Math.max(from, to)))[0]).toBe("fun first()");
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
