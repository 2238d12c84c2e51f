// Gradle reads composeproof.json before it can start the engine. It must read what the engine does.
import { readdirSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import fc from "fast-check";
import { parseJsonc } from "../../src/lib/jsonc.ts";
import { findJava, findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { REPOSITORY } from "./support/project.ts";

const COMMENTS = ["/** CI **/", "/**/", "/***/", "/*/ */", '/* " */', "// /* \n", '// "a": 1\r', "/* // */"];
const VALUES = [
  "true",
  "false",
  "null",
  "33",
  "33.0",
  "3.3e1",
  "-0.5",
  '"a//b"',
  '"/*"',
  '"\\\\"',
  '"\\u00e9\\n\\/"',
  '"é漢"',
];
const MISTAKES = [
  "#",
  "'a'",
  "a",
  "01",
  "1.",
  "+1",
  ",",
  "/*",
  "/",
  '"\\x"',
  '"\t"',
  '"',
  "\u00a0",
  "\f",
  "truer",
  "}",
  "]",
];

const gap = fc.constantFrom("", "", " ", "\t", "\n", "\r\n", ...COMMENTS);
const key = fc.constantFrom('"a"', '"b"', '"verifyOnCheck"', '"\\u0061"', '""');
const enclosed = (open: string, item: fc.Arbitrary<string[]>, close: string) =>
  fc.tuple(fc.array(item, { maxLength: 3 }), fc.boolean()).map(([items, hasTrailingComma]) => {
    const tokens = items.flatMap((it) => [...it, ","]);
    return [open, ...(hasTrailingComma ? tokens : tokens.slice(0, -1)), close];
  });
const objectOf = (value: fc.Arbitrary<string[]>) =>
  enclosed(
    "{",
    fc.tuple(key, value).map(([name, tokens]) => [name, ":", ...tokens]),
    "}",
  );
const scalar = fc.constantFrom(...VALUES).map((it) => [it]);
const tokens = objectOf(fc.oneof(scalar, enclosed("[", scalar, "]"), objectOf(scalar)));
const mistake = fc.option(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...MISTAKES)), { freq: 2 });
const files = fc.tuple(tokens, mistake, fc.array(gap, { minLength: 7, maxLength: 7 })).map(([all, wrong, gaps]) => {
  const written = wrong ? all.toSpliced(wrong[0] % (all.length + 1), wrong[1], wrong[2]) : all;
  return ["", ...written].map((token, index) => token + gaps[index % gaps.length]).join("");
});

/** Null for what the engine refuses to take for an object. */
function enginesReading(text: string): unknown {
  try {
    const parsed = parseJsonc(text, "composeproof.json");
    if ("error" in parsed) return null;
    const { value = {} } = parsed;
    return typeof value === "object" && !Array.isArray(value) ? value : null;
  } catch {
    return null;
  }
}

async function gradlesReadings(texts: string[]): Promise<unknown[]> {
  const lib = join(realpathSync(findOnPath(["gradle"]) ?? ""), "../../lib");
  const jars = readdirSync(lib).filter((name) => /^(kotlin-stdlib|groovy(-json)?)-\d/.test(name));
  const classpath = [join(REPOSITORY, "dist/engine/gradle-plugin.jar"), ...jars.map((name) => join(lib, name))];
  const input = JSON.stringify(texts.map((text) => Buffer.from(text).toString("base64")));
  const program = join(import.meta.dirname, "support/ReadSettings.java");
  return JSON.parse((await execa(findJava(), ["-cp", classpath.join(delimiter), program], { input })).stdout);
}

test("the plugin and the engine read the same from valid and from damaged files", async () => {
  const nested = [63, 64, 50_000].map((depth) => `{"a":${"[".repeat(depth)}${"]".repeat(depth)}}`);
  const texts = ["", "// nothing", "[]", "null", ...nested, ...fc.sample(files, { seed: 1, numRuns: 3000 })];
  const ours = texts.map(enginesReading);
  const gradles = await gradlesReadings(texts);

  const differing = texts.filter((_, index) => JSON.stringify(ours[index]) !== JSON.stringify(gradles[index]));
  expect(differing.slice(0, 5)).toEqual([]);
  expect(Math.min(ours.filter(Boolean).length, ours.filter((it) => !it).length)).toBeGreaterThan(500);
});
