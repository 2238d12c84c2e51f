import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { ProcessedSources } from "../../../../src/runtime/compiler/processed-sources.ts";
import { processorInputOf } from "../../../../src/runtime/compiler/processor-input.ts";
import { takeSnapshot } from "../../../../src/runtime/compiler/snapshot.ts";
import type { ModuleModel } from "../../../../src/schema/wire/model.ts";
import { folderWith } from "../../support/folders.ts";

const UNKNOWN = ["com.example"];
const HILT = ["com.google.dagger"];
const SOURCE = `package app

import db.Query
import ui.Text

const val TABLE = "drinks"
val Accent = Color(1)

/** Lists them. */
fun interface Dao {
    @Query("select 1") fun all(): List<Drink>
}

class Model @Inject constructor(@Named("a") val dao: Dao) {
    fun load() { dao.all().forEach { return@forEach } }
    fun count() = 1
    private lateinit var last: Drink
}

@Composable
fun Card(title: String = "Tea") = Row {
    val slot: @Composable () -> Unit = { Text("one") }
}

fun local() {
    @Entity class Line(val width: Int)
}
`;

function isSeen(from: string, to: string): boolean {
  expect(SOURCE).toContain(from);
  return processorInputOf(SOURCE, UNKNOWN) !== processorInputOf(SOURCE.replace(from, to), UNKNOWN);
}

test.each([
  ["a function's block", "dao.all().forEach", "dao.all().reversed().forEach"],
  ["a function's expression", "count() = 1", "count() = 2 +\n 3"],
  ["a composable's content", '"one"', '"two"'],
  ["a property's value", "Color(1)", "Color(2)"],
  ["an import that only bodies need", "import ui.Text", "import ui.Icon\nimport ui.Text"],
  ["a comment", "val Accent", "// Brand.\nval Accent"],
])("a processor cannot see %s", (_, from, to) => {
  expect(isSeen(from, to)).toBe(false);
});

test.each([
  ["an annotation's argument", "select 1", "select 2"],
  ["a parameter's annotation", 'Named("a")', 'Named("b")'],
  ["the import of an annotation", "db.Query", "other.Query"],
  ["a constant", '"drinks"', '"teas"'],
  ["a modifier after a body", "private lateinit", "lateinit"],
  ["a return type", "List<Drink>", "Set<Drink>"],
  ["a new function", "fun count()", "fun sum() = 0\n fun count()"],
  ["a documentation comment", "Lists them", "Counts them"],
  ["an annotated class in a body", "width: Int", "width: Long"],
])("a processor can see %s", (_, from, to) => {
  expect(isSeen(from, to)).toBe(true);
});

test.each([
  ["@file:OptIn(Experimental::class) @ThemePreviews @Composable fun Card(@DrawableRes icon: Int) {}", false],
  ["/** @param all */ fun sum() = all.forEach each@{ return@each }", false],
  ["class Model @Inject constructor()", true],
  ["class Model(@param:Named val a: Int)", true],
  ["class Model @javax.inject.Inject constructor()", true],
  ["@[Composable Provides] fun all() = 1", true],
  ["@StableQualifier fun all() = 1", true],
])("Hilt reads %j: %s", (text, isRead) => {
  expect(processorInputOf(text, HILT) !== "").toBe(isRead);
  expect(processorInputOf(text, [...HILT, ...UNKNOWN])).not.toBe("");
});

test("a name after a tab or a line break is a word of its own", () => {
  expect(processorInputOf("class A(@Named(\n\tFIRST +\nSECOND) val a: Int)", HILT)).toMatch(/\bFIRST\b.*\bSECOND\b/s);
});

test("a file that was saved while Gradle ran has no known earlier state", () => {
  const root = folderWith({ "Kept.kt": SOURCE, "Saved.kt": SOURCE });
  const [kept = "", saved = ""] = ["Kept.kt", "Saved.kt"].map((name) => join(root, name));
  const snapshot = takeSnapshot({ root, others: [], sources: [], outputs: [] }, {});
  const edited = SOURCE.replace("select 1", "select 2");
  writeFileSync(saved, edited);
  const built = [{ targets: [{ sources: [kept, saved], compiler: { processors: HILT } }] }] as ModuleModel[];
  const sources = new ProcessedSources(built, snapshot);
  expect(sources.fallbackFor(kept, SOURCE.replace('"one"', '"two"'), HILT)).toBeUndefined();
  expect(sources.fallbackFor(saved, edited, HILT)).toMatch(/processors may read what changed in Saved.kt/);
  expect(sources.fallbackFor(kept, `${SOURCE}@AndroidEntryPoint class Main`, HILT)).toMatch(/Hilt rewrites/);
  expect(sources.fallbackFor(saved, "class Plain", HILT)).toMatch(/Saved.kt/);
  expect(sources.fallbackFor(kept, "class Plain", HILT)).toMatch(/Kept.kt/);
  const created = join(root, "New.kt");
  expect(sources.fallbackFor(created, "class Plain", HILT)).toBeUndefined();
  expect(sources.fallbackFor(created, "class Plain", UNKNOWN)).toMatch(/New.kt/);
  expect(sources.fallbackFor(created, "class Made @Inject constructor()", HILT)).toMatch(/New.kt/);
});
