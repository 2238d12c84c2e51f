// Types into real shells on a terminal, presses Tab, and reads the words that the command is then run with.
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { execa } from "execa";
import { findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { CLI } from "./support/project.ts";
import { removeFolder } from "./support/remove-folder.ts";

const SHELLS = [
  { shell: "bash", flags: "--norc", setUp: 'eval "$(composeproof completion bash)"' },
  { shell: "zsh", flags: "-f", setUp: 'autoload -U compinit; compinit -u; eval "$(composeproof completion zsh)"' },
  { shell: "fish", flags: "--no-config", setUp: "composeproof completion fish | source" },
];
const TYPED_AND_COMPLETED = [
  ["ver\t--plat\tan\t", "verify --platform android"],
  ["sidec\tstat\t--js\t", "sidecar status --json"],
  ["record --module :app --platform=d\t", "record --module :app --platform=desktop"],
  ["render --output pic\t", "render --output picture.png"],
  ["verify --workers pic\t", "verify --workers pic"],
];
/** Only completion reaches the real program. Every other command is written down. */
const RECORDER = `#!/bin/sh
case $1 in completion | __complete) exec "$HOME/cli" "$@" ;; esac
echo "$*" >> "$HOME/ran.txt"
`;

const home = mkdtempSync(join(tmpdir(), "composeproof-test-"));
mkdirSync(join(home, "bin"));
writeFileSync(join(home, "bin/composeproof"), RECORDER, { mode: 0o755 });
writeFileSync(join(home, "picture.png"), "");
symlinkSync(CLI, join(home, "cli"));
afterAll(() => removeFolder(home));

for (const { shell, flags, setUp } of SHELLS) {
  // The `script` of util-linux gives the shell a terminal.
  const canRun = process.platform === "linux" && findOnPath([shell]) && findOnPath(["script"]);

  (canRun || process.env.CI ? test : test.skip)(`${shell} completes commands, flags, choices and files`, async () => {
    writeFileSync(join(home, "ran.txt"), "");
    const lines = [setUp, ...TYPED_AND_COMPLETED.map(([typed]) => `composeproof ${typed}`), "exit"];
    const terminal = execa("script", ["--quiet", "--command", `${shell} ${flags} -i`, "/dev/null"], {
      cwd: home,
      env: { HOME: home, TERM: "dumb", PATH: `${join(home, "bin")}${delimiter}${process.env.PATH}` },
      extendEnv: false,
      timeout: 60_000,
    });
    // Left open, since a shell may take the end of its input before the lines that wait in it.
    terminal.stdin.write(`${lines.join("\n")}\n`);
    await terminal;
    const ran = readFileSync(join(home, "ran.txt"), "utf8").trimEnd().split("\n");
    expect(ran).toEqual(TYPED_AND_COMPLETED.map(([, completed]) => completed));
  });
}
