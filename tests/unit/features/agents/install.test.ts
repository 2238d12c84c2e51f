import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parse } from "jsonc-parser";
import { agentsUsedIn } from "../../../../src/features/agents/agents.ts";
import { type Installation, install } from "../../../../src/features/agents/install.ts";
import { launcherOf } from "../../../../src/features/agents/launcher.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

const SKILL = ".claude/skills/composeproof/SKILL.md";
const SERVER = { type: "stdio", command: "composeproof", args: ["serve", "--project", ".", "--no-output-schemas"] };

function installIn(root: string, overrides: Partial<Installation> = {}): string[] {
  const launcher = { command: "composeproof", args: [] };
  const files = install({ root, agents: ["claude"], launcher, skill: "First\n", force: false, ...overrides });
  return files.map(({ status }) => status);
}
const read = (root: string, file: string): string => readFileSync(join(root, file), "utf8");

test("writes each agent's own format, and a second run changes nothing", () => {
  const root = folderWith();
  const all: Partial<Installation> = { agents: ["claude", "cursor", "vscode"] };
  expect(installIn(root, all)).toEqual(Array(6).fill("written"));
  expect(read(root, ".mcp.json")).toBe(`${JSON.stringify({ mcpServers: { composeproof: SERVER } }, undefined, 2)}\n`);
  expect(JSON.parse(read(root, ".cursor/mcp.json")).mcpServers.composeproof.args[2]).toMatch(/^\$\{workspaceFolder}$/);
  expect(JSON.parse(read(root, ".vscode/mcp.json")).servers.composeproof.type).toBe("stdio");
  expect(read(root, ".github/skills/composeproof/SKILL.md")).toMatch(/^First\n/);
  expect(installIn(root, all)).toEqual(Array(6).fill("unchanged"));
});

test.each([
  '{"mcpServers":{"other":{"command":"x"}}}',
  '\ufeff{\r\n\t"mcpServers": { // ours\r\n\t\t"other": { "command": "é" }, /* last */\r\n\t},\r\n}\r\n',
  '{\n    "inputs": []\n}',
  '{ "mcpServers": { /* none */ } }',
  '{"mcpServers": {"old": 1}, "mcpServers": {}}',
  "// Nothing yet",
  "",
])("only adds to %j", (before) => {
  const root = folderWith({ ".mcp.json": before });
  installIn(root);
  const after = read(root, ".mcp.json");
  const [was, is] = [before, after].map((text) => parse(text.replace("\ufeff", "")));
  expect(is).toEqual({ ...was, mcpServers: { ...was?.mcpServers, composeproof: SERVER } });
  const cut = [...before].findIndex((character, at) => character !== after[at]);
  expect(after.endsWith(cut < 0 ? "" : before.slice(cut))).toBe(true);
  if (before.includes("\r")) expect(after).not.toMatch(/[^\r]\n|\n /);
});

test.each([
  ['{\n"servers": {', "line 2 is not valid JSON"],
  ["[]", "no JSON object"],
  ["[".repeat(65), "nests brackets more than 64 deep"],
  ['{"servers": []}', '"servers" is not an object'],
  [Buffer.from("{}", "utf16le"), "UTF-8"],
  [Buffer.from('{"é": 1}', "latin1"), "UTF-8"],
])("refuses %j and writes nothing", (before, reason) => {
  const root = folderWith({ ".vscode/mcp.json": before });
  expect(() => installIn(root, { agents: ["claude", "vscode"] })).toThrow(reason);
  expect(readFileSync(join(root, ".vscode/mcp.json")).equals(Buffer.from(before))).toBe(true);
  expect(existsSync(join(root, ".mcp.json"))).toBe(false);
});

test("keeps the user's own command until forced, and their environment even then", () => {
  const own = JSON.stringify({ mcpServers: { composeproof: { args: [], env: { A: "1" }, command: "mine" } } });
  const root = folderWith({ ".mcp.json": own });
  expect(installIn(root)[0]).toBe("kept");
  expect(read(root, ".mcp.json")).toBe(own);
  installIn(root, { force: true });
  const { command, args } = SERVER;
  expect(JSON.parse(read(root, ".mcp.json")).mcpServers.composeproof).toEqual({ command, args, env: { A: "1" } });
});

test("leaves an entry that lists the output schemas alone until forced", () => {
  const released = JSON.stringify({ mcpServers: { composeproof: { ...SERVER, args: ["serve", "--project", "."] } } });
  const root = folderWith({ ".mcp.json": released });
  expect(installIn(root)[0]).toBe("unchanged");
  expect(read(root, ".mcp.json")).toBe(released);
  expect(installIn(root, { force: true })[0]).toBe("written");
  expect(JSON.parse(read(root, ".mcp.json")).mcpServers.composeproof).toEqual(SERVER);
});

test("updates a skill only while it is unedited", () => {
  const root = folderWith();
  installIn(root);
  writeFileSync(join(root, SKILL), read(root, SKILL).replaceAll("\n", "\r\n"));
  expect(installIn(root, { skill: "Second\n" })[1]).toBe("written");
  writeFileSync(join(root, SKILL), read(root, SKILL).replace("Second", "Mine"));
  expect(installIn(root, { skill: "Third\n" })[1]).toBe("kept");
  expect(read(root, SKILL)).toContain("Mine");
  expect(installIn(root, { skill: "Third\n", force: true })[1]).toBe("written");
});

posixTest("keeps a link and a mode, and follows no link out of the project", () => {
  const root = folderWith({ "shared.json": "{}" });
  chmodSync(join(root, "shared.json"), 0o600);
  symlinkSync("shared.json", join(root, ".mcp.json"));
  installIn(root);
  expect(lstatSync(join(root, ".mcp.json")).isSymbolicLink()).toBe(true);
  expect(read(root, "shared.json")).toContain("composeproof");
  expect(statSync(join(root, "shared.json")).mode & 0o777).toBe(0o600);

  symlinkSync(folderWith(), join(root, ".cursor"));
  expect(() => installIn(root, { agents: ["cursor"] })).toThrow("out of the project");
});

test("knows agents by their files", () => {
  expect(agentsUsedIn(folderWith(emptyFiles("CLAUDE.md", ".vscode/settings.json")))).toEqual(["claude", "vscode"]);
  expect(agentsUsedIn(folderWith(emptyFiles(".github/workflows/ci.yml")))).toEqual([]);
});

posixTest("writes the bare command only when PATH leads to this program for good", () => {
  const root = folderWith(emptyFiles("cli.mjs", "bin/.keep", "node_modules/.bin/.keep", "other/composeproof"));
  const cli = join(root, "cli.mjs");
  for (const folder of ["bin", "node_modules/.bin"]) symlinkSync(cli, join(root, folder, "composeproof"));
  expect(launcherOf(cli, { PATH: join(root, "bin") })).toEqual({ command: "composeproof", args: [] });
  for (const folder of ["node_modules/.bin", "other"]) {
    expect(launcherOf(cli, { PATH: join(root, folder) })).toEqual({ command: process.execPath, args: [cli] });
  }
});

test("forcing keeps the other keys of an entry that has no arguments", () => {
  const own = { command: "composeproof", envFile: ".env" };
  const root = folderWith({ ".mcp.json": JSON.stringify({ mcpServers: { composeproof: own } }) });
  installIn(root, { force: true });
  expect(JSON.parse(read(root, ".mcp.json")).mcpServers.composeproof).toEqual({ ...own, args: SERVER.args });
});
