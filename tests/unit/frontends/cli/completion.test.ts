import { expect, test } from "@jest/globals";
import { complete } from "../../../../src/frontends/cli/completion.ts";
import { parseArguments } from "../../../../src/frontends/cli/parse.ts";
import { COMMANDS } from "../../../../src/schema/generated/commands.ts";

function offered(line: string): string[] | "files" {
  const completion = complete(line.split(" "));
  return completion === "files" ? completion : completion.map(({ word }) => word);
}

test.each<[string, string[] | "files"]>([
  ["ver", ["verify"]],
  ["s", ["show", "serve", "sidecar"]],
  ["sidecar st", ["status", "stop"]],
  ["sidecar remove --a", ["--all"]],
  ["completion ", ["bash", "zsh", "fish"]],
  ["completion bash ", []],
  ["--v", ["--version"]],
  ["--project list --json ver", ["verify"]],
  ["show --pla", ["--platform"]],
  ["verify --platform ", ["desktop", "android"]],
  ["verify --platform=a", ["--platform=android"]],
  ["verify --platform = a", ["android"]],
  ["verify --platform =", ["desktop", "android"]],
  ["verify --no-", ["--no-cache", "--no-progress"]],
  ["verify --json --js", []],
  ["verify --module :a --mod", ["--module"]],
  ["verify --workers ", []],
  ["verify --project ", "files"],
  ["merge ", "files"],
  ["nonsense ", []],
  ["verify --constructor --js", ["--json"]],
])("after composeproof %s", (line, expected) => expect(offered(line)).toEqual(expected));

test("every command and every flag that the help shows is offered, and no hidden one", () => {
  for (const { name, flags } of COMMANDS) {
    expect(offered(name)).toContain(name.split(" ").at(-1));
    for (const [flag, { hidden = false }] of Object.entries(flags)) {
      expect([flag, offered(`${name} --`).includes(`--${flag}`)]).toEqual([flag, !hidden]);
    }
  }
});

test("completion takes one known shell", () => {
  expect(parseArguments(["completion", "zsh"])).toEqual({ kind: "completion", shell: "zsh" });
  for (const words of [[], ["csh"], ["bash", "zsh"]]) {
    expect(() => parseArguments(["completion", ...words])).toThrow("one shell: bash, zsh, fish.");
  }
});
