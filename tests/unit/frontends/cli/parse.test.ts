import { expect, test } from "@jest/globals";
import packageJson from "../../../../package.json" with { type: "json" };
import { parseArguments } from "../../../../src/frontends/cli/parse.ts";
import { refusalOf } from "../../support/errors.ts";

const parse = (line: string) => parseArguments(line.split(" ").filter(Boolean));

test.each<[string, string, object]>([
  ["verify", "verify", {}],
  ["list --compiled --json", "list", { compiled: true, json: true }],
  ["show --output a.png", "render", { output: "a.png" }],
  ["plugin install --to repo", "plugin install", { to: "repo" }],
  ["record --module :a --id x --id y", "record", { module: [":a"], id: ["x", "y"] }],
  ["verify --filter 007 --id 1e3", "verify", { filter: "007", id: ["1e3"] }],
  ["verify --filter=--Dark", "verify", { filter: "--Dark" }],
  ["verify --filter help", "verify", { filter: "help" }],
  ["verify --changed-only --no-cache --no-progress", "verify", { changedOnly: true, cache: false, progress: false }],
  ["verify --timeout 60 --preview-timeout 0.5 --workers 2", "verify", { timeout: 60, previewTimeout: 0.5, workers: 2 }],
  [
    "verify --platform android --variant paid --shard 2/3",
    "verify",
    { platform: "android", variant: "paid", shard: "2/3" },
  ],
  ["--json verify", "verify", { json: true }],
  ["--filter list --no-cache verify --json=true", "verify", { filter: "list", cache: false, json: true }],
  ["--json plugin install", "plugin install", { json: true }],
  ["merge a 007 1e3 --output out", "merge", { from: ["a", "007", "1e3"], output: "out" }],
  ["merge --from a --from b", "merge", { from: ["a", "b"] }],
  ["merge --from a b --json c", "merge", { from: ["a", "b", "c"], json: true }],
  ["--output out merge verify", "merge", { from: ["verify"], output: "out" }],
  ["verify --base origin/main", "verify", { base: "origin/main" }],
  ["record --check-stable", "record", { checkStable: true }],
  ["annotations --module app --source-set debug", "annotations", { module: "app", sourceSet: "debug" }],
  ["--project app doctor --verbose", "doctor", { project: "app", verbose: true }],
])("%s", (line, name, options) => {
  expect(parse(line)).toEqual({ kind: "command", name, options });
});

test.each([
  ["--help", "composeproof verify"],
  ["render -h", "--output"],
  ["--version", packageJson.version],
])("%s prints text and runs nothing", (line, text) => {
  expect(parse(line)).toEqual({ kind: "text", text: expect.stringContaining(text) });
});

test("the help leaves out the flags that are only for the Gradle plugin", () => {
  expect(parse("verify --help")).toEqual({ kind: "text", text: expect.not.stringMatching(/--model\b|--every-module/) });
});

test.each([
  ["verfy", 'Unknown command "verfy".', "Did you mean verify?"],
  ["verfy --json", 'Unknown command "verfy".', "Did you mean verify?"],
  ["--json", "A command is needed.", "See composeproof --help."],
  ["--fitler x verify", "fitler", "Did you mean --filter?"],
  ["verify app", "app", "See composeproof verify --help."],
  ["verify -v", '"v"', "See composeproof verify --help."],
  ["plugin instal", "instal", "See composeproof --help."],
  ["screenshot-everything", 'Unknown command "screenshot-everything".', "See composeproof --help."],
  ["verify --fitler x", "fitler", "Did you mean --filter?"],
  ["verify --changedOnly", "changedOnly", "Did you mean --changed-only?"],
  ["verify --compiled", "compiled", "See composeproof verify --help."],
  ["verify --id a stray-word", "stray-word", "See composeproof verify --help."],
])("%s names the mistake and the way out", (line, message, hint) => {
  expect(refusalOf(() => parse(line))).toEqual({ exitCode: 64, message: expect.stringContaining(message), hint });
});

test.each([
  ["verify --filter", "filter"],
  ["verify --filter --json", "filter"],
  ["verify --no-filter", "--filter needs a value."],
  ["verify --filter a --filter b", "--filter can be given only once."],
  ["record -- --filter x", "Nothing can follow --."],
  ["verify --json=yes", '--json cannot be "yes".'],
  ["verify --platform ios", "ios"],
  ["verify --workers 0", "--workers needs a whole number above 0."],
  ["verify --workers 1.5", "--workers needs a whole number above 0."],
  ["verify --timeout soon", "--timeout needs a number above 0."],
  ["verify --timeout=-1", "--timeout needs a number above 0."],
  ["verify --preview-timeout Infinity", "--preview-timeout needs a number above 0."],
])("%s is a usage error of one line", (line, text) => {
  const { exitCode, message } = refusalOf(() => parse(line));
  expect([exitCode, ...message.split("\n")]).toEqual([64, expect.stringContaining(text)]);
});

test.each(["--filter", "--id", "--module", "--project"])(
  "an empty %s, as from an unset variable, is refused",
  (flag) => {
    expect(refusalOf(() => parseArguments(["record", flag, ""])).message).toBe(`${flag} needs a value.`);
  },
);

test("a group of commands needs one of them", () => {
  expect(refusalOf(() => parse("plugin")).exitCode).toBe(64);
});
