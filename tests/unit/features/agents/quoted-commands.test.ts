import { expect, test } from "@jest/globals";
import { quotedCommands, spellOut } from "../../../support/quoted-commands.ts";

test("finds commands in spans, shell blocks and workflows, and nothing else", () => {
  const markdown = [
    "Run `composeproof verify\n  --json`, not `composeproof <command>`, `composeproof {}` or `composeproof.json`.",
    "```sh\ncd app && composeproof list   # all\ncomposeproof render \\\n  --id a > out.txt\n```",
    "```yaml\n  - run: npx composeproof record\n```",
    "```groovy\ncomposeproof block\n```",
  ].join("\n");
  expect(quotedCommands(markdown)).toEqual(["list", "render --id a", "record", "verify --json"]);
});

test("spells out choices, placeholders and quotes", () => {
  expect(spellOut("sidecar init\\|stop")).toEqual([
    ["sidecar", "init"],
    ["sidecar", "stop"],
  ]);
  expect(spellOut("verify --shard $INDEX/$TOTAL")).toEqual([["verify", "--shard", "1/1"]]);
  expect(spellOut("verify [--shard I/N]")).toEqual([["verify", "--shard", "1/2"]]);
  expect(spellOut(`render --arg 'tags=["a", "b"]'`)).toEqual([["render", "--arg", 'tags=["a", "b"]']]);
});
