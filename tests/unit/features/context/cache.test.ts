import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { getContext } from "../../../../src/commands/context/context.ts";
import { ask, HEADER, projectWith, QUIET, SOURCES } from "./support.ts";

const FILES = { "A.kt": "fun one() {}", "B.kt": "fun other() {}" };

test("an edit that keeps size and time is seen, and a switch back parses nothing", async () => {
  const root = projectWith(FILES);
  const path = join(root, SOURCES, "A.kt");
  const { atime, mtime } = statSync(path);
  const after = async (text: string) => {
    writeFileSync(path, text);
    utimesSync(path, atime, mtime);
    const answer = await ask(root);
    return [/fun (one|two)/.exec(answer.text)?.[1], answer.data.index.parsed];
  };
  expect(await after("fun one() {}")).toEqual(["one", 2]);
  expect(await after("fun one() {}")).toEqual(["one", 0]);
  expect(await after("fun two() {}")).toEqual(["two", 1]);
  expect(await after("fun one() {}")).toEqual(["one", 0]);
  expect(existsSync(join(root, ".composeproof"))).toBe(false);
});

test("a few edits leave the main file alone, and no edit is parsed twice", async () => {
  const files = Array.from({ length: 40 }, (_, index) => [`F${index}.kt`, `fun f${index}() {}`]);
  const root = projectWith(Object.fromEntries(files));
  const main = () => readFileSync(join(root, "build/composeproof/context/facts"), "utf8");
  const parsedAfter = async (name: string) => {
    writeFileSync(join(root, SOURCES, "F0.kt"), `fun ${name}() {}`);
    return (await ask(root)).data.index.parsed;
  };
  await ask(root);
  const first = main();
  expect([await parsedAfter("one"), await parsedAfter("two"), await parsedAfter("one")]).toEqual([1, 1, 0]);
  expect(main()).toBe(first);
  expect([await parsedAfter("three"), await parsedAfter("two"), await parsedAfter("f0")]).toEqual([1, 0, 0]);
  expect(main()).toContain("three");
});

test("git does not see the cache", async () => {
  const root = projectWith(FILES);
  await ask(root);
  expect(readFileSync(join(root, "build/composeproof/.gitignore"), "utf8")).toBe("*\n");
});

test("a preview follows a constant in another file", async () => {
  const root = projectWith({ "P.kt": `${HEADER}@Preview(widthDp = W) @Composable fun P() {}`, "W.kt": "" });
  for (const widthDp of [100, 200]) {
    writeFileSync(join(root, SOURCES, "W.kt"), `package app\nconst val W = ${widthDp}`);
    expect((await ask(root, { scope: "previews" })).data.previews).toMatchObject([{ params: { widthDp } }]);
  }
});

test("a damaged cache is made again", async () => {
  const root = projectWith(FILES);
  const { text } = await ask(root);
  const facts = join(root, "build/composeproof/context/facts");
  writeFileSync(facts, readFileSync(facts, "utf8").replaceAll("one", "uno"));
  expect(await ask(root)).toMatchObject({ text, data: { index: { parsed: 2 } } });
});

test("answers where the cache cannot be written", async () => {
  expect((await ask(projectWith({ ...FILES, build: "a file in the way" }))).text).toContain("fun one()");
});

test("a cancelled index keeps what it had parsed", async () => {
  const files = Array.from({ length: 40 }, (_, index) => [`F${index}.kt`, `fun f${index}() {}`]);
  const project = projectWith(Object.fromEntries(files));
  const cancel = new AbortController();
  const cancelled = getContext(
    { project },
    { ...QUIET, signal: cancel.signal, progress: ({ count }) => count?.done && cancel.abort() },
  );
  await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  expect((await ask(project)).data.index).toEqual({ files: 40, parsed: 15 });
});

test("after any edits, the ranking is that of a fresh index", async () => {
  const name = fc.constantFrom("one", "two", "three");
  const declaration = fc.tuple(
    fc.constantFrom("fun ", "private fun ", "fun Int."),
    name,
    name,
    fc.constantFrom("", "1."),
  );
  const header = fc.constantFrom("package a", "package b", "package b\nimport a.*", "package c\nimport b.two");
  const file = fc.tuple(header, fc.array(declaration, { maxLength: 2 })).map(([first, declarations]) => {
    const lines = declarations.map(([start, own, used, receiver]) => `${start}${own}() = ${receiver}${used}()`);
    return [first, ...lines].join("\n");
  });
  const files: Record<string, string> = { "A.kt": "", "B.kt": "", "C.kt": "", "D.kt": "" };
  const root = projectWith(files);
  const edits = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(files)), file), { seed: 3, numRuns: 60 });
  for (const [edited, text] of edits) {
    files[edited] = text;
    writeFileSync(join(root, SOURCES, edited), text);
    expect((await ask(root)).data.files).toEqual((await ask(projectWith(files))).data.files);
  }
});
