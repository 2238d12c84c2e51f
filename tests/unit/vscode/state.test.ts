import { describe, expect, test } from "@jest/globals";
import { ExitCode, RunError } from "../../../src/lib/errors.ts";
import { failed, finish } from "../../../src/schema/results/outcome.ts";
import { diagnosticsOf } from "../../../vscode/state/diagnostic-data.ts";
import { functionsIn } from "../../../vscode/state/functions.ts";
import { ProjectState } from "../../../vscode/state/project-state.ts";
import { selectionOf } from "../../../vscode/state/scope.ts";
import { functionOf } from "../../../vscode/state/titles.ts";
import { verdictOf } from "../../../vscode/state/verdict.ts";
import { shownCard } from "../../../vscode/state/view-cards.ts";
import { examined, FAINT, IMAGES, outcomeOf, result, SCOPE } from "./support.ts";

function projectWith(...previews: ReturnType<typeof result>[]): ProjectState {
  const project = new ProjectState(SCOPE.root, IMAGES);
  project.store.update(SCOPE, outcomeOf(...previews));
  return project;
}

const shown = ({ store }: ProjectState) => store.cards.map((card) => shownCard(card, undefined));

describe("the card store", () => {
  test("keeps the last image of a preview that fails, and marks it at its function", () => {
    const project = projectWith(result());
    project.store.update(SCOPE, outcomeOf(result({ status: "failed", image: undefined, error: { message: "Boom." } })));
    expect(project.store.cards[0]?.pictures.image).toBe("card.png");
    expect(diagnosticsOf(project)).toMatchObject([{ line: 7, code: "render", message: "Boom.\nIn Plain." }]);
  });

  test("drops the cards of a file whose previews are gone, and takes no other file's", () => {
    const { store } = projectWith(result(), result({ id: "other", file: "src/Other.kt" }));
    expect(store.cards).toHaveLength(1);
    store.update(SCOPE, failed(new RunError(ExitCode.noMatch, "No match.")));
    expect(store.cards).toEqual([]);
  });

  test("draws findings only on the image that they are of, and lists them until the next check", () => {
    const project = projectWith(result());
    project.store.addExaminations(examined([result({ findings: [FAINT] })]).result);
    project.store.update(SCOPE, outcomeOf(result({ line: 9 })));
    expect(shown(project)).toMatchObject([{ findings: [FAINT] }]);
    project.store.update(SCOPE, outcomeOf(result({ line: 9, sha256: "b" })));
    expect(shown(project)).toMatchObject([{ findings: [] }]);
    expect(diagnosticsOf(project)).toMatchObject([{ line: 9, level: "warning", code: "contrast" }]);
    project.store.addExaminations(examined([result({ findings: [] })]).result);
    expect(diagnosticsOf(project)).toEqual([]);
  });

  test("marks a finding at its element's line, once for all the previews that show it", () => {
    const findings = [{ ...FAINT, file: "src/Price.kt", line: 42 }];
    const project = projectWith(result({ findings }), result({ id: "shop.Card.Other", line: 20, findings }));
    expect(diagnosticsOf(project)).toMatchObject([{ file: "src/Price.kt", line: 42 }]);
  });

  test("marks once what several variants share, and twice what two elements have", () => {
    const variants = ["Day", "Night"].map((name) => result({ id: name, params: { name }, findings: [FAINT, FAINT] }));
    expect(diagnosticsOf(projectWith(...variants)).map(({ message }) => message)).toEqual([
      "Faint.\nDarken it.\nNumber 1 in Plain (Day) and 1 more.",
      "Faint.\nDarken it.\nNumber 2 in Plain (Day) and 1 more.",
    ]);
  });

  test("has the density of a preview's device, until the engine gives the one that it used", () => {
    const project = projectWith(result({ params: { device: "spec:width=320dp,height=100dp,dpi=160" } }));
    expect(shown(project)).toMatchObject([{ dpi: 160 }]);
    project.store.addExaminations(examined([result()]).result);
    expect(shown(project)).toMatchObject([{ dpi: 220 }]);
  });
});

describe("build errors", () => {
  const problem = { file: "lib/A.kt", line: 3, message: "Unresolved." };
  const broken = failed(new RunError(ExitCode.environment, "The project does not compile:", undefined, [problem]));
  const gradleSays = (...lines: string[]) =>
    failed(new RunError(ExitCode.environment, ["The Gradle build failed:", ...lines].join("\n  ")));

  test("stand until their own module builds, and are given once", () => {
    const { buildErrors } = projectWith();
    buildErrors.update(":lib", broken);
    buildErrors.update(":app", broken);
    buildErrors.update(":other", outcomeOf());
    buildErrors.update(":app", failed(new RunError(ExitCode.usage, "No such locale.")));
    buildErrors.markStale();
    expect([buildErrors.problems, buildErrors.toRecheck]).toEqual([[problem], [":lib", ":app"]]);
    buildErrors.update(undefined, outcomeOf());
    expect(buildErrors.problems).toEqual([]);
  });

  test("of a script are at the line that Gradle names", () => {
    const { buildErrors } = projectWith();
    buildErrors.update(":app", gradleSays("Build file '/shop/app/build.gradle' line: 4", "No method kotlim()."));
    expect(buildErrors.problems).toEqual([{ file: "app/build.gradle", line: 4, message: "No method kotlim()." }]);
  });

  test("with no line are at the top of the module's script", () => {
    const { buildErrors } = new ProjectState("test-projects/android-app", IMAGES);
    buildErrors.update(":app", gradleSays("Could not find coil:9."));
    expect(buildErrors.problems).toEqual([
      { file: "app/build.gradle.kts", line: 1, message: "Could not find coil:9." },
    ]);
  });
});

test.each([
  ["shots/desktop/a.png", true],
  ["shots", true],
  ["shots-old/desktop/a.png", false],
  ["out/composeproof/editor/desktop/a.png", false],
])("%s concerns the goldens: %s", (path, expected) => {
  const project = projectWith();
  project.learnGoldenFolders([result({ goldenFile: "shots/desktop/b.png" })]);
  expect(project.concernsGoldens(path)).toBe(expected);
});

test.each([
  [{}, true, []],
  [{ orphans: ["/shop/a.png"] }, true, []],
  [{ orphans: ["/shop/a.png"], orphansFail: true }, false, ["1 golden with no preview"]],
  [{ previews: [result({ status: "matched", findingsFail: true })] }, false, ["1 inaccessible"]],
  [{ error: { message: "The project does not compile:\n  A.kt:1" } }, false, ["The project does not compile"]],
])("the verdict on %j", (fields, passes, reasons) => {
  const run = finish({ schema: 1, previews: [result({ status: "matched" })], ...fields });
  expect(verdictOf(run)).toMatchObject({ passes, reasons });
});

test.each([
  ["src/Card.kt", "shop.Card.Same--Dark.mode@de", "Same"],
  ["src/Card.kt", "shop.Card.A.Inner.Same", "A.Inner.Same"],
  ["src/Card.kt", "Card.Card.Same", "Card.Same"],
  ["src/Card.android.kt", "shop.Card.android.Same", "Same"],
])("in %s, %s is called %s", (file, id, title) => {
  expect(functionOf({ file, id, function: "Same" })).toBe(title);
});

test.each([
  ["src/Card.kt", "shop.Card.Plain--Dark", "shop.Card."],
  ["src/Card.android.kt", "shop.Card.android.Plain", "shop.Card.android."],
  ["src/My Card.kt", "My_Card.Plain--1a2b3c", "My_Card."],
])("%s is selected by the start of its ids", (file, id, filter) => {
  expect(selectionOf({ root: "/shop", file }, [result({ id })])).toEqual({ module: [":app"], filter });
});

test.each([
  ["moved by an unsaved edit", "Plain", "fun Plainer() {}\n\n@Preview fun Plain() = Plain(1)", [2]],
  ["with a name in backticks", "a (b) c", "private fun `a (b) c`() {}", [0]],
  ["with its name on the next line", "Plain", "fun\nPlain() {}", [0]],
  ["that was removed", "Plain", "fun Other() = Plain()", []],
])("finds the row of a function %s", (_, name, text, rows) => {
  expect(functionsIn(SCOPE, [result({ function: name })], text).map(({ row }) => row)).toEqual(rows);
});
