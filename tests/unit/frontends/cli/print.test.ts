import { afterEach, expect, jest, test } from "@jest/globals";
import { print } from "../../../../src/frontends/cli/print.ts";
import { escapeCommands } from "../../../../src/lib/workflow-commands.ts";
import { previewResult, runResult } from "../../support/previews.ts";

const message = "::error::a\n  :::warning::b ##[group]c Foo::bar\n\u0085::error::d";
const RUN = runResult([previewResult({ status: "failed", error: { message } })], { error: { message } });

afterEach(() => void jest.restoreAllMocks());

function printed(env: NodeJS.ProcessEnv, json = false) {
  jest.replaceProperty(process, "env", env);
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  print(RUN, "verify", { json, verbose: true });
  return { stdout: log.mock.calls.join("\n"), stderr: error.mock.calls.join("\n") };
}

test("every way to start a command is escaped, and nothing else changes", () => {
  expect(escapeCommands(message)).toBe(": :error::a\n  : ::warning::b ## [group]c Foo::bar\n\u0085: :error::d");
});

test.each(["stdout", "stderr"] as const)("on GitHub, what is printed on %s cannot start a command", (stream) => {
  const text = printed({ GITHUB_ACTIONS: "true" })[stream];
  expect(text).toContain(": ::warning::b ## [group]c Foo::bar");
  expect(text).not.toMatch(/^[\s\u0085]*::|##\[/m);
});

test("elsewhere the text stays as it is", () => {
  expect(printed({}).stdout).toContain(":::warning::b ##[group]c Foo::bar");
});

test("JSON keeps the text on GitHub too", () => {
  expect(JSON.parse(printed({ GITHUB_ACTIONS: "true" }, true).stdout)).toEqual(RUN);
});
