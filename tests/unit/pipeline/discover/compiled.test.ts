import { join, resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { joinWithSources, sourceOnlyNames } from "../../../../src/pipeline/discover/compiled.ts";
import { scanSources } from "../../../../src/pipeline/discover/source/scan.ts";
import type { Declaration, PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import { declaration, discovered } from "../../support/previews.ts";

const ROOT = resolve("/project");
const HEADER = `package app
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.desktop.ui.tooling.preview.Preview as DesktopPreview
`;

/** The functions of `app/Card.kt`, whose body starts at line 4. */
function sources(...lines: string[]) {
  return scanSources([{ path: join(ROOT, "app", "Card.kt"), text: HEADER + lines.join("\n") }]);
}

function compiled(previews: PreviewParams[], overrides: Partial<Declaration> = {}) {
  return discovered({ previews, declaration: declaration(overrides) });
}

test("class files give the arguments, and the source only the place", () => {
  const found = joinWithSources([compiled([{ name: "Real" }])], sources('@Preview("Stale")', "fun Plain() {}"), ROOT);
  expect(found).toMatchObject([{ previews: [{ name: "Real" }], file: "app/Card.kt", line: 5 }]);
});

test.each<Partial<Declaration>>([{ packageName: "other" }, { fileName: "Row.kt" }, { owners: ["A"] }, { name: "B" }])(
  "a preview with no source, since it differs in %j, is kept without a place",
  (overrides) => {
    const found = joinWithSources([compiled([{}], overrides)], sources("@Preview fun Plain() {}"), ROOT);
    expect(found.map(({ file, line }) => [file, line])).toEqual([[undefined, undefined]]);
  },
);

test("the annotation with SOURCE retention is added to those in the class file", () => {
  const both = sources('@DesktopPreview @Preview("A") fun Plain() {}');
  expect(joinWithSources([compiled([{ name: "A" }])], both, ROOT)[0]?.previews).toEqual([{ name: "A" }, {}]);
});

test("a function that only shares its name with such a preview is not one", () => {
  const functions = [compiled([], { parameters: [{ name: "title", type: "String" }] }), compiled([])];
  const overloads = sources("@Composable fun Plain(title: String) {}", "@DesktopPreview @Composable fun Plain() {}");
  expect(joinWithSources(functions, overloads, ROOT)).toMatchObject([{ previews: [{}], line: 5 }]);
});

test.each([
  ["a", "Int", 4],
  ["a", "Long", 5],
  ["b", "NotAsWritten", 6],
])("the overload with %s: %s is on line %i", (name, type, line) => {
  const overloads = sources(...["a: Int", "a: Long", "b: Alias"].map((it) => `@Preview fun Plain(${it} = 0) {}`));
  expect(joinWithSources([compiled([{}], { parameters: [{ name, type }] })], overloads, ROOT)[0]?.line).toBe(line);
});

test("the class scan is asked by name only for what it cannot see", () => {
  const functions = sources(
    "@DesktopPreview fun A() {}",
    "@DesktopPreview fun A(n: Int = 0) {}",
    "@Preview fun B() {}",
    "@Composable fun C() {}",
  );
  expect(sourceOnlyNames(functions)).toEqual(["A"]);
});

test("of the options in the source, only those that class files lack are added", () => {
  const functions = sources(
    "@Retention(AnnotationRetention.SOURCE) @CaptureAt(1) annotation class Early",
    "@Preview @Early @CaptureAt(2) fun Plain() {}",
  );
  expect(joinWithSources([compiled([{}])], functions, ROOT)[0]?.options).toMatchObject([
    { arguments: { millis: [1] } },
  ]);
});

test.each(["fun RowScope.Plain() {}", "fun <T> List<T>?.Plain() {}", "context(row: RowScope) fun Plain() {}"])(
  "the overload %s does not take the place of the one with no receiver",
  (overload) => {
    const overloads = sources(`@Composable ${overload}`, "@DesktopPreview @Composable fun Plain() {}");
    const functions = [{ ...compiled([]), needsReceiver: true }, compiled([])];
    expect(joinWithSources(functions, overloads, ROOT)).toMatchObject([{ needsReceiver: false, line: 5 }]);
  },
);
