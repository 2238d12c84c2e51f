import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import { discardEarlierVerdict } from "../../../../src/frontends/cli/earlier-verdict.ts";
import { emptyFiles, folderWith, REPOSITORY } from "../../support/folders.ts";

const VERDICT = ["junit.xml", "results.json", "summary.md"];

function afterPass() {
  const root = folderWith(emptyFiles("settings.gradle", ...VERDICT.map((name) => `build/composeproof/${name}`)));
  const output = join(root, "build/composeproof");
  return { root, output, left: () => readdirSync(output).sort() };
}

test.each<[string, string[]]>([
  ["verify --fliter Card --project ROOT", []],
  ["--project=ROOT verify --shard", []],
  ["--jsno verify --project ROOT", []],
  ["verfy --project ROOT", []],
  ["merge --project ROOT --form shards", []],
  ["merge --output OUTPUT --form shards", []],
  ["record --fliter verify --project ROOT", VERDICT],
  ["verify --project ROOT --model=model.json", VERDICT],
  ["verify --project ROOT/absent", VERDICT],
])("%s leaves %j", (line, expected) => {
  const { root, output, left } = afterPass();
  discardEarlierVerdict(line.split(" ").map((word) => word.replace("ROOT", root).replace("OUTPUT", output)));
  expect(left()).toEqual(expected);
});

test.each([
  ["--fliter", 64, []],
  ["--help", 0, VERDICT],
])("the program, given verify %s, exits with %i and leaves %j", async (flag, code, expected) => {
  const { root, left } = afterPass();
  const program = [join(REPOSITORY, "node_modules/tsx/dist/cli.mjs"), join(REPOSITORY, "src/frontends/cli/bin.ts")];
  const { exitCode } = await execa(process.execPath, [...program, "verify", flag], { cwd: root, reject: false });
  expect([exitCode, left()]).toEqual([code, expected]);
});
