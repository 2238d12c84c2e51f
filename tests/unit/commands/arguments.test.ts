import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { readValues } from "../../../src/features/arguments/arguments.ts";
import { composablesCalledAt } from "../../../src/features/arguments/composables.ts";
import { refuseWrongArguments } from "../../../src/features/arguments/refusals.ts";
import type { Build } from "../../../src/pipeline/model/build.ts";
import type { RenderOptions } from "../../../src/schema/options/render.ts";
import { runCommand } from "../../support/run-command.ts";
import { refusalOf } from "../support/errors.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { call, declaration, previewResult } from "../support/previews.ts";

const FILE = "src/main/kotlin/Card.kt";
const SOURCE = `package app
@Composable fun Theme(isDark: Boolean, content: @Composable () -> Unit) {}
@Preview @Composable
fun Plain() {
  Theme(true) { Text("Badge"); Greeting("Ada") }
}
@Composable fun Greeting(title: String) { Badge(1) }
@Composable fun Badge(count: Int) {}
`;

const greeting = compiled("Greeting", {
  declaration: declaration({ name: "Greeting", parameters: [{ name: "title", type: "String" }] }),
  call: { ...call({ name: "title", hasDefault: false, generated: true }), methodName: "Greeting" },
});

function project() {
  const fake = fakeProject({ functions: [compiled("Plain"), greeting] }, { [FILE]: SOURCE });
  return { ...fake, render: (flags: RenderOptions) => runCommand("render", { ...fake.options, ...flags }, QUIET) };
}

test("a value keeps every character after the first =", () => {
  expect(readValues(["a=1=2", "b=", "c=x\ny", "a=3="])).toEqual({ a: "3=", b: "", c: "x\ny" });
  expect(Object.keys(readValues(["__proto__=x"]))).toEqual(["__proto__"]);
  for (const text of ["title", "=x"]) expect(refusalOf(() => readValues([text])).exitCode).toBe(64);
});

test("values go to the previews that take them, and their image is a file of its own", async () => {
  const { root, render, requests } = project();
  const plain = (await render({})).result.previews.map(({ image = "" }) => image);
  const before = plain.map((path) => readFileSync(path));
  const { result } = await render({ arg: ["title=Hi"] });

  expect(result.previews).toMatchObject([{ function: "Greeting", status: "rendered", args: { title: "Hi" } }]);
  expect(result.notes).toEqual([expect.stringContaining("Left out 1 preview")]);
  expect(requests().at(-1)?.render?.arguments).toEqual({ values: { title: "Hi" } });
  const other = await render({ arg: ["title=Ho"] });
  expect(new Set([...plain, result.previews[0]?.image, other.result.previews[0]?.image]).size).toBe(4);
  expect(plain.map((path) => readFileSync(path))).toEqual(before);
  expect(existsSync(join(root, GOLDENS))).toBe(false);
});

test.each(["Greeting", "app.Greeting"])("--composable %s renders that one alone", async (composable) => {
  const { result } = await project().render({ composable });
  expect(result.previews).toMatchObject([{ function: "Greeting", composable: "app.Greeting" }]);
});

test("a wrong name lists the valid ones", async () => {
  const { result, exitCode } = await project().render({ arg: ["titel.length=1"] });
  expect(exitCode).toBe(64);
  expect(result.error?.message).toBe('Greeting has no parameter "titel".');
  expect(result.error?.hint).toContain("Did you mean title? Its parameters are: title: String.");
});

test("a preview with no parameters leads to the composable that it calls", async () => {
  const { root, render } = project();
  const called = composablesCalledAt(root, { file: FILE, line: 1, function: "Plain" });
  expect(called.map((it) => it.declaration.name)).toEqual(["Greeting", "Theme"]);
  const { result, exitCode } = await render({ filter: "Plain", arg: ["title=Hi"] });
  expect([exitCode, result.error?.hint]).toEqual([64, expect.stringContaining("--composable Greeting")]);
});

test("an unknown composable is no match, and the nearest name is offered", async () => {
  const { result, exitCode } = await project().render({ composable: "Greting" });
  expect({ exitCode, ...result.error }).toEqual({
    exitCode: 3,
    message: "No composable named Greting was found.",
    hint: "Did you mean Greeting?",
  });
});

test("a value that the renderer refuses is a usage error, and a crash is not", () => {
  const { root } = project();
  const build: Build = { accuracy: "draft", modules: [], extent: { kind: "project" } };
  const failing = (message: string) => [previewResult({ status: "failed", error: { message } })];
  expect(
    refusalOf(() => refuseWrongArguments(root, {}, build, failing('--arg n: not "a\nb".\nThe parameters'))),
  ).toEqual({
    exitCode: 64,
    message: '--arg n: not "a\nb".',
    hint: "The parameters",
  });
  expect(() => refuseWrongArguments(root, {}, build, failing("java.lang.IllegalStateException"))).not.toThrow();
});
