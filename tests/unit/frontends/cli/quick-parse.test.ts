import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseArguments } from "../../../../src/frontends/cli/parse.ts";
import { quickParse } from "../../../../src/frontends/cli/quick-parse.ts";
import type { CommandSpec } from "../../../../src/schema/command-spec.ts";
import { COMMANDS } from "../../../../src/schema/generated/commands.ts";

const SWITCHES = ["--json", "--no-cache", "--cache", "--changed-only", "--compiled", "--help", "--no-id", "true"];
const FLAGS = ["--id", "--filter", "--module", "--output", "--workers", "--platform", "--theme", "--constructor"];
const PLAIN_VALUES = [
  "a.B--c",
  ":app",
  "1",
  "0x10",
  "1e3",
  "007",
  "a b",
  "a ",
  "a,b",
  "android",
  "a=b",
  "/a",
  "verify",
];
const ODD_VALUES = ["", "-1", "'a'", '"a"', "help", "false", "true", "--json", "--"];
const ONE_WORD_COMMANDS = COMMANDS.filter(({ name }) => !name.includes(" "));

const value = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN_VALUES), weight: 4 }, fc.constantFrom(...ODD_VALUES));

/** Mostly the command's own flags, since `quickParse` reads no line with another. */
function linesOf({ name, flags }: CommandSpec): fc.Arbitrary<string[]> {
  const own = Object.entries(flags).map(([flag, { type }]) =>
    type === "boolean" ? fc.constantFrom([`--${flag}`], [`--no-${flag}`]) : value.map((it) => [`--${flag}`, it]),
  );
  const foreign = fc.oneof(fc.tuple(fc.constantFrom(...SWITCHES)), fc.tuple(fc.constantFrom(...FLAGS), value));
  const part = fc.oneof({ arbitrary: fc.oneof(...own), weight: 4 }, foreign);
  return fc.array(part, { maxLength: 3 }).map((parts) => [name, ...parts.flat()]);
}

test("what it reads, it reads as the full parser does", () => {
  const read = new Set<string>();
  const property = fc.property(fc.oneof(...ONE_WORD_COMMANDS.map(linesOf)), (words) => {
    const quick = quickParse(words);
    fc.pre(quick !== undefined && !read.has(JSON.stringify(words)));
    read.add(JSON.stringify(words));
    expect(quick).toEqual(parseArguments(words));
  });
  fc.assert(property, { seed: 1, numRuns: 250 });
  expect(new Set([...read].map((line) => JSON.parse(line)[0])).size).toBe(ONE_WORD_COMMANDS.length);
});

test("it gathers the values of a repeated list, as the full parser does", () => {
  const words = ["verify", "--id", "a", "--json", "--id", "b"];
  expect(quickParse(words)).toEqual({ kind: "command", name: "verify", options: { id: ["a", "b"], json: true } });
  expect(quickParse(words)).toEqual(parseArguments(words));
});

test.each(["sidecar", "sidecar init", "verify --json --json", "verify --filter a --filter b", "verify --filter"])(
  "it leaves %j to the full parser",
  (line) => {
    expect(quickParse(line.split(" "))).toBeUndefined();
  },
);
