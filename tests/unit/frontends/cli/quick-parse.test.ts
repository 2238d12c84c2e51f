import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseArguments } from "../../../../src/frontends/cli/parse.ts";
import { quickParse } from "../../../../src/frontends/cli/quick-parse.ts";

const SWITCHES = ["--json", "--no-cache", "--cache", "--changed-only", "--compiled", "--help", "--no-id", "true"];
const FLAGS = ["--id", "--filter", "--module", "--output", "--workers", "--platform", "--theme", "--constructor"];
const VALUES = ["a.B--c", ":app", "1", "0x10", "a b", "", "-1", "'a'", "help", "false", "android", "--json", "a=b"];

test("what it reads, it reads as the full parser does", () => {
  const part = fc.oneof(
    fc.tuple(fc.constantFrom(...SWITCHES)),
    fc.tuple(fc.constantFrom(...FLAGS), fc.constantFrom(...VALUES)),
  );
  const line = fc.tuple(
    fc.constantFrom("render", "list", "verify", "merge", "sidecar"),
    fc.array(part, { maxLength: 3 }),
  );
  const lines = fc.sample(line, { seed: 1, numRuns: 600 }).map(([command, parts]) => [command, ...parts.flat()]);
  const read = lines.filter((words) => words.length > 1 && quickParse(words));
  expect(read.length).toBeGreaterThan(25);
  for (const words of read) expect([words, quickParse(words)]).toEqual([words, parseArguments(words)]);
});
