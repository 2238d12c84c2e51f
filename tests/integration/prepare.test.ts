// The real npm and the real prepare script, on a package whose build only counts.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@jest/globals";
import { execa } from "execa";
import packageJson from "../../package.json" with { type: "json" };
import { commitAll, npmEnvironment } from "../support/npm.ts";
import { folderWith, posixTest } from "../unit/support/folders.ts";

const BUILD = `import { appendFileSync, cpSync } from "node:fs";
appendFileSync(process.env.BUILD_LOG, "x");
console.log("Building");
cpSync("cli.mjs", "dist/engine/cli.mjs");`;

async function checkout() {
  const { name, version, bin, files, scripts } = packageJson;
  const manifest = { name, version, bin, files, scripts: { prepare: scripts.prepare, build: "node build.mjs" } };
  const root = folderWith({
    "source/package.json": JSON.stringify(manifest),
    "source/build.mjs": BUILD,
    "source/cli.mjs": '#!/usr/bin/env node\nconsole.log("It runs");',
  });
  const source = join(root, "source");
  cpSync(join(import.meta.dirname, "../../toolchain/prepare.mjs"), join(source, "toolchain/prepare.mjs"));
  commitAll(source);

  const log = join(root, "builds.txt");
  writeFileSync(log, "");
  const env = { ...npmEnvironment(join(root, "global")), npm_config_cache: join(root, "cache"), BUILD_LOG: log };
  const run = async (cwd: string, file: string, ...args: string[]) =>
    (await execa(file, args, { cwd, env, extendEnv: false })).stdout;
  return { root, source, url: `git+${pathToFileURL(source)}`, run, builds: () => readFileSync(log).length };
}

posixTest("a contributor's install builds nothing, and packing builds once", async () => {
  const { source, run, builds } = await checkout();
  await run(source, "npm", "install");
  await run(source, "npm", "ci");
  expect(builds()).toBe(0);
  expect(await run(source, "npm", "pack", "--silent")).toBe(`composeproof-${packageJson.version}.tgz`);
  expect(builds()).toBe(1);
});

posixTest("a global install from git builds once, and its command outlives npm's temporary clone", async () => {
  const { root, url, run, builds } = await checkout();
  await run(root, "npm", "install", "--global", url);
  expect([await run(root, join(root, "global/bin/composeproof")), builds()]).toEqual(["It runs", 1]);
});

posixTest("npx builds a git URL once", async () => {
  const { root, url, run, builds } = await checkout();
  expect([await run(root, "npx", "--yes", url), builds()]).toEqual(["It runs", 1]);
});
