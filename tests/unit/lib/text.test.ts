import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { shellCommand } from "../../../src/lib/shell.ts";
import { posixTest } from "../support/folders.ts";

test.each([
  ["./gradlew", "./gradlew", "./gradlew"],
  [":app:composeproofRecord", ":app:composeproofRecord", ":app:composeproofRecord"],
  ["app.Card.Plain--夜_0", "app.Card.Plain--夜_0", "app.Card.Plain--夜_0"],
  ["", "''", '""'],
  ["My App", "'My App'", '"My App"'],
  ["it's", "'it'\\''s'", '"it\'s"'],
  ['a"b', "'a\"b'", '"a""b"'],
  ["R&D", "'R&D'", '"R&D"'],
  ["C:\\app", "'C:\\app'", '"C:\\app"'],
])("%j is %s in a POSIX shell and %s on Windows", (word, posix, windows) => {
  expect([shellCommand(["run", word], "linux"), shellCommand(["run", word], "win32")]).toEqual([
    `run ${posix}`,
    `run ${windows}`,
  ]);
});

posixTest("a real shell reads back the same words", () => {
  const words = ["a b", "", "it's", '"', "$HOME", "`echo x`", "*", "~", "#", "a;b", "\\", "a\nb", "é"];
  const printed = execFileSync("sh", ["-c", shellCommand(["printf", "%s|", ...words])], { encoding: "utf8" });
  expect(printed).toBe(`${words.join("|")}|`);
});
