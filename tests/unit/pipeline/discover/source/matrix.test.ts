import { expect, test } from "@jest/globals";
import { scanProject } from "./support.ts";

const TYPES = `package app
  sealed interface State { object Idle : State; class Busy(val n: Int) : Base() }
  abstract class Base : State
  enum class Kind { A }
  class Other
`;

function samplesIn(members: string, type = "State"): string[] | undefined {
  const text = `${TYPES}object Samples {\n${members}\n}\n@PreviewMatrix(samplesFrom = Samples::class) fun A(it: ${type}) {}`;
  return scanProject({ "A.kt": text })[0]?.samples;
}

test.each([
  ["val a = State.Idle", true],
  ["val a = State.Busy(1)", true],
  ["internal val a: State by lazy { State.Idle }", true],
  ["val a = make()", true],
  ["val a = Other().toState()", true],
  ["val a = Other()\n  .toState()", true],
  ["private val a = State.Idle", false],
  ["var a = State.Idle", false],
  ["val Other.a get() = State.Idle", false],
  ["val a = Other()", false],
  ["val a = Kind.A", false],
  ["val a: Other? = null", false],
  ['val a = "text"', false],
  ["const val a = 3", false],
  ["val a = listOf(State.Idle)", false],
  ["object Inner { val a = State.Idle }", false],
])("whether %j is a sample: %s", (member, expected) => {
  expect(samplesIn(member)).toEqual(expected ? ["a"] : []);
});

test("samples of a built-in type are ordered by name", () => {
  expect(samplesIn('const val b = "b"; val a = "a"\nval c = 1f', "String?")).toEqual(["a", "b"]);
  expect(samplesIn("val b = listOf(1); val a = emptyList<Int>(); val c = setOf(1)", "List<Int>")).toEqual(["a", "b"]);
});

test("a wrapper's arguments and defaults replace those of the matrix, the outermost winning", () => {
  const text = `package app
    import lib.Outer
    @PreviewMatrix(["en"], themes = [MatrixTheme.DARK], fontScales = floatArrayOf(1.15f))
    annotation class Inner(val locales: Array<String> = ["de"], val samplesFrom: KClass<*> = Unit::class)
    @Inner annotation class Team(val samplesFrom: KClass<*>)
    @Team(Outer.Samples::class) fun A(it: Int) {}`;
  expect(scanProject({ "A.kt": text })[0]?.options[0]).toMatchObject({
    arguments: { locales: ["de"], themes: ["DARK"], fontScales: [1.15], samplesFrom: "lib.Outer$Samples" },
    unresolved: [],
  });
});
