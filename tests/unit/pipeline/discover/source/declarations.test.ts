import { describe, expect, test } from "@jest/globals";
import { HEADER, JETBRAINS, scanBody, scanProject, TOOLING } from "./support.ts";

/** Each function as `Owner.name:previews`. */
function outline(body: string): string[] {
  return scanBody(body).map(
    ({ declaration, previews }) => `${[...declaration.owners, declaration.name].join(".")}:${previews.length}`,
  );
}

test("reports functions in file order, then line order, at the line of `fun`", () => {
  const found = scanProject({
    "b\\Z.kt": `${HEADER}class C {\n  @Preview\n  private\n  fun\n  A() {}\n}\n@Composable fun B() {}`,
    "a/A.desktop.kt": '#!/usr/bin/env kotlin \'"\n@file:JvmName("X")\npackage пример.´in´.ui\n@Test fun ´a b´() {}',
  });
  const inApp = { packageName: "app", fileName: "Z.kt", parameters: [] };
  expect(found).toMatchObject([
    {
      declaration: { ...inApp, owners: ["C"], name: "A" },
      path: "b\\Z.kt",
      line: 6,
      previews: [{ params: {}, unresolved: [], sourceOnly: false }],
    },
    { declaration: { ...inApp, owners: [], name: "B" }, path: "b\\Z.kt", line: 9, previews: [] },
    {
      declaration: { packageName: "пример.in.ui", fileName: "A.desktop.kt", owners: [], name: "a b", parameters: [] },
      path: "a/A.desktop.kt",
      line: 4,
      previews: [],
    },
  ]);
});

describe("finds", () => {
  test.each<[string, string[]]>([
    ["@Preview @Composable fun A() {} @Preview fun B() {}; fun C() {}", ["A:1", "B:1"]],
    ['@Preview private @Preview("b") inline @Preview@Composable fun A() {}', ["A:3"]],
    ['@[Preview Composable Preview(name = "b")] fun A() {}', ["A:2"]],
    ["@Preview fun Превью() {}\n@Preview fun 预览() {}\n@Preview fun Café() {}", ["Превью:1", "预览:1", "Café:1"]],
    ["@Preview fun ´it's {´() {}\n@Preview fun ´fun´() {}", ["it's {:1", "fun:1"]],
    ["@Preview fun <T : Comparable<T>, @A U : () -> T> A() where T : Any {}", ["A:1"]],
    ["@Preview fun a.Map<K, List<V>>?.A() {}\n@Preview fun (() -> Unit).B() {}", ["A:1", "B:1"]],
    ["context(a: A) @Preview fun A() {}\n@Preview context(B) fun B() {}", ["A:1", "B:1"]],
    ["@Preview fun A() = Theme { }\n@Preview fun B() = 1 < 2\n@Preview fun C() = x", ["A:1", "B:1", "C:1"]],
    ["@Preview expect fun A()\n@Preview actual fun B() {}\nexpect class C { @Preview fun D() }", ["B:1"]],
    ["class A { object B { interface C { @Preview fun D() {} } } }", ["A.B.C.D:1"]],
    ["class A { companion object { @Preview fun B() {} } }", ["A.Companion.B:1"]],
    ["class A { companion object Named : I { @Preview fun B() {} } }", ["A.Named.B:1"]],
    ["class A { companion object\n private fun x() {}\n @Preview fun B() {} }", ["A.B:1"]],
    ["@Preview fun interface A { @Preview fun B() }", ["A.B:1"]],
    ["enum class A(val n: Int) { @Old X(1) { }, @Preview Y(2); @Composable fun B() {} }", ["A.B:0"]],
    ["class A<T : B>\n@Inject internal constructor(x: X = X { }) : B(), C by c\n{ @Preview fun D() {} }", ["A.D:1"]],
    ["class A : I by object : I { @Preview fun X() {} } { @Preview fun B() {} }", ["A.B:1"]],
    ["class A\n@Preview fun B() {}\ndata object C\n@Preview fun D() {}", ["B:1", "D:1"]],
    ["val k = A::class\n@Preview fun B() {}\nval e = expect\n@Preview fun C() {}", ["B:1", "C:1"]],
  ])("%j", (body, expected) => {
    expect(outline(body)).toEqual(expected);
  });
});

describe("sees only the function that follows", () => {
  test.each([
    "fun outer() { @Preview fun Local() {} }",
    "fun outer() { class Local { @Preview fun Member() {} } }",
    "val o = object : I { @Preview fun Member() {} }",
    "val f = @Preview fun() {}",
    "val f = @Preview fun Int.() {}",
    "class A { class B\n init { @Preview fun Local() {} } }",
    "class A { class B(x: X)\n constructor() { @Preview fun Local() {} } }",
    "class A { @Preview constructor()\n fun plain() {} }",
    "@Preview val x = 1",
    "@get:Preview val x: @Preview () -> Unit = {}",
    "var x = 1\n @Preview private set",
    "val x = this@Preview",
    "// @Preview",
    "/* /* */ @Preview fun A() {} */",
    "/** @Preview */ /**/ /*/ @Preview */",
    'val s = "@Preview fun A() {} \\" /*"',
    'val s = """\n@Preview fun A() {} \\""""',
    'val s = "§{ f("}") { "§{\'"\'}" } } @Preview fun A() {}"',
    'val s = "\\§{"',
    'val s = §§"§{"',
    'val s = §§"""§{ §§{ """}""" }"""',
    "fun f() { '}'; '\\''; '\"'; \"}\"; ´}´ /* } */ // }\n @Preview fun Local() {} }",
  ])("%j", (before) => {
    expect(outline(`${before}\n@Composable fun Next() {}`)).toEqual(["Next:0"]);
  });
});

describe("recovers from", () => {
  test.each(["fun a() {", "fun a(", "fun a() { b( }", 'val s = "open', "val c = '", "fun <T", "import a.", "class"])(
    "%j",
    (broken) => {
      expect(outline(`${broken}\n@Preview fun Next() {}`)).toEqual(["Next:1"]);
    },
  );
});

describe("parameters", () => {
  const imports = `import a.User as Person\nimport a.Users as People\nimport ${JETBRAINS}.PreviewParameter as Jb\n`;
  const parametersOf = (list: string): unknown =>
    scanBody(`${imports}typealias Id = Long\n@Preview fun Scope.A(${list}) {}`)[0]?.declaration.parameters;

  test.each([
    ["kotlin.String?", "String"],
    ["Map<String, () -> Unit>", "Map"],
    ["Outer<A>.Inner<B>", "Inner"],
    ["Person", "User"],
    ["b.Person", "Person"],
    ["Id", "Id"],
    ["(Int)?", "Int"],
    ["@Size(1) Int", "Int"],
    ["T & Any", "T"],
    ["List<Int>= listOf()", "List"],
    ["() -> Unit", "Function"],
    ["@Composable () -> Unit = {}", "Function"],
    ["@Composable() (a: Int, B) -> Map<A, B>", "Function"],
    ["@Composable (() -> Unit)? = null", "Function"],
    ["(suspend Scope<A, B>.() -> Unit)?", "Function"],
  ])("%s is %s", (written, type) => {
    expect(parametersOf(`x: ${written}, last: Int`)).toEqual([
      { name: "x", type },
      { name: "last", type: "Int" },
    ]);
  });

  test("are told from modifiers and defaults", () => {
    expect(parametersOf("vararg a: A, vararg: B = mapOf<K, V>(), ´c d´: C = 1 < 2, value: D = x ?: y,")).toEqual([
      { name: "a", type: "A" },
      { name: "vararg", type: "B" },
      { name: "c d", type: "C" },
      { name: "value", type: "D" },
    ]);
  });

  test.each([
    ["@PreviewParameter(Words::class)", "Words"],
    ["@PreviewParameter(a.Outer.Words::class, 2)", "Words"],
    ["@Other @PreviewParameter(limit = 2, provider = People::class)", "Users"],
    [`@${TOOLING}.PreviewParameter(Words::class)`, "Words"],
    ["@Jb(Words::class)", "Words"],
    ["@other.PreviewParameter(Words::class)", undefined],
  ])("%s names the provider %s", (annotation, provider) => {
    expect(parametersOf(`${annotation} x: X`)).toEqual([{ name: "x", type: "X", provider }]);
  });
});
