// Installs the package as a user does, and uses it on a module with a Desktop and an Android target.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, join, relative } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { execa } from "execa";
import { parseStringPromise } from "xml2js";
import packageJson from "../../package.json" with { type: "json" };
import { markerPom, pluginPom } from "../../src/commands/plugin-install/poms.ts";
import { commonDaemon, gradleOptionsWith } from "../../toolchain/gradle/jvm-options.ts";
import { npmEnvironment } from "../support/npm.ts";
import { longTest } from "./support/long.ts";
import { filesInside, gitUrlOfCopy } from "./support/package.ts";
import { REPOSITORY, type Run, TestProject } from "./support/project.ts";

const { version } = packageJson;
const project = new TestProject("multiplatform");
const outside = (...path: string[]): string => join(dirname(project.root), ...path);
const TARBALL = outside(`composeproof-${version}.tgz`);
const INSTALLED = "lib/node_modules/composeproof";

/** A user with the global packages of one folder on PATH. */
function userWith(prefix: string, extra: Record<string, string> = {}) {
  const path = [outside(prefix, "bin"), process.env.PATH].join(delimiter);
  const env = { ...npmEnvironment(outside(prefix)), PATH: path, ...extra } as Record<string, string>;
  const run = (file: string, args: string[], cwd = project.root) => execa(file, args, { cwd, env, extendEnv: false });
  return { env, run };
}
const fromTarball = userWith("from tarball");
/** Installing from git runs our own build, whose daemon is still warm. */
const buildingFromGit = userWith("from git", {
  npm_config_prefer_offline: "true",
  GRADLE_OPTS: gradleOptionsWith(commonDaemon()),
});
const withNpx = userWith("nothing", { npm_config_cache: outside("npm cache") });
const NPX = ["--yes", `file:${TARBALL}`];

beforeAll(async () => {
  // The tests start after a build.
  await fromTarball.run("npm", ["pack", "--ignore-scripts", "--pack-destination", outside()], REPOSITORY);
  await fromTarball.run("npm", ["install", "--global", TARBALL]);
  mkdirSync(outside("nothing", "lib"), { recursive: true });
});

test("the package holds the product and its notices, and nothing of this machine or of the tests", async () => {
  cpSync(outside("from tarball", INSTALLED), outside("unpacked"), { recursive: true });
  const top = [
    "LICENSE",
    "README.md",
    "composeproof-results.schema.json",
    "composeproof.schema.json",
    "dist",
    "package.json",
  ];
  expect(readdirSync(outside("unpacked")).sort()).toEqual(top);

  const files = await filesInside(outside("unpacked"));
  const names = files.map((path) => relative(outside("unpacked"), path));
  expect(names).toContainEqual(expect.stringMatching(/jar!.*engine\.zip!.*renderer-android\.jar!.*MainKt\.class/));
  expect(names.filter((name) => /stand-?in|toolchain\/|test-projects|\/android\.jar$/.test(name))).toEqual([]);
  const traces = [`${REPOSITORY}/`, `${homedir()}/.`, "/usr/lib/jvm", "/.toolchain/", "test-projects"];
  const leaks = files.flatMap((path) => {
    const bytes = readFileSync(path);
    return traces.filter((trace) => bytes.includes(trace)).map((trace) => `${path}: ${trace}`);
  });
  expect(leaks).toEqual([]);
  expect(readFileSync(join(REPOSITORY, "package-lock.json"), "utf8")).not.toContain('"resolved"');

  const notices = readFileSync(outside("unpacked/dist/engine/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["yargs", "preact", "@resvg/resvg-wasm", "web-tree-sitter", "ASM", "Gson"]) {
    expect(notices).toContain(`\n${name} `);
  }
  const families = names.flatMap((name) => /^dist\/engine\/fonts\/.*\/\d+-([a-z]+).*\.ttf$/i.exec(name)?.[1] ?? []);
  expect(families).toContain("Roboto");
  for (const family of families) expect(names).toContain(`dist/engine/fonts/licenses/${family}.txt`);
  expect(names).toContain("dist/composeproof-gradle-plugin.jar!/META-INF/THIRD-PARTY-NOTICES.txt");
});

longTest("a git URL builds the very engine and plugin of the tarball", async () => {
  await buildingFromGit.run("npm", ["install", "--global", await gitUrlOfCopy(outside("repository"))]);
  const buildIdIn = (prefix: string) => readFileSync(outside(prefix, INSTALLED, "dist/engine/build-id.txt"), "utf8");
  expect(buildIdIn("from git")).toBe(buildIdIn("from tarball"));
});

test("one install records both platforms, npx verifies them, and so does the plugin", async () => {
  const verdicts = ({ stdout }: { stdout: string }): string[] => {
    const { previews }: Run = JSON.parse(stdout);
    return [...new Set(previews.map(({ platform, status }) => `${platform} ${status}`))];
  };
  rmSync(project.path("ui/src/test/snapshots"), { recursive: true });
  const recorded = await fromTarball.run("composeproof", ["record", "--json"]);
  expect(verdicts(recorded)).toEqual(["desktop recorded", "android recorded"]);
  const verified = await withNpx.run("npx", [...NPX, "verify", "--no-cache", "--json"]);
  expect(verdicts(verified)).toEqual(["desktop matched", "android matched"]);

  const { stdout } = await fromTarball.run("composeproof", ["plugin", "install", "--to", outside("maven")]);
  project.edit("settings.gradle.kts", "gradlePluginPortal()", `gradlePluginPortal()\n${/maven \{.*/.exec(stdout)}`);
  project.edit("ui/build.gradle.kts", "plugins {", `plugins {\n${/id\("dev.*/.exec(stdout)}`);
  const { all, exitCode } = await project.gradle(["composeproofVerify"]);
  expect(all).toContain(`${JSON.parse(recorded.stdout).previews.length} matched`);
  expect(exitCode).toBe(0);
});

test.each([
  { way: "a global install", user: fromTarball, file: "composeproof", args: [] },
  { way: "npx", user: withNpx, file: "npx", args: NPX },
])("after $way, init registers a command that serves the project", async ({ user, file, args }) => {
  project.remember(".mcp.json");
  await user.run(file, [...args, "init", "--agent", "claude"]);
  const server: { command: string; args: string[] } = JSON.parse(project.read(".mcp.json")).mcpServers.composeproof;
  expect(server).toMatchObject({ command: file, args: [...args, "serve", "--project", ".", "--no-output-schemas"] });

  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ ...server, cwd: project.root, env: user.env }));
  const answer = await client.callTool({ name: "cp_list_previews", arguments: {} }).finally(() => client.close());
  expect(JSON.stringify(answer)).toContain("DesktopPreview");
});

test("an older Node.js than package.json asks for is refused, also in JSON", async () => {
  const oldest = packageJson.engines.node.replace(">=", "");
  const versionOn = (node: string, ...args: string[]) => {
    project.write("node.cjs", `Object.defineProperty(process.versions, "node", { value: "${node}" });`);
    return project.cli(["--version", ...args], { env: { NODE_OPTIONS: "--require ./node.cjs" } });
  };
  const message = `This is Node.js 20.18.3, and ComposeProof needs ${oldest} or newer.`;
  expect(await versionOn("20.18.3")).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(message) });
  expect(JSON.parse((await versionOn("18.20.0", "--json")).stdout).error.message).toContain("Node.js 18.20.0");
  for (const node of [`${oldest}.0`, "22.0.0"]) expect((await versionOn(node)).stdout).toBe(version);
});

test("a release has the workflow's addresses, in the same POMs as plugin install writes", async () => {
  const cwd = outside("release checkout");
  for (const path of ["package.json", "release", "gradle-plugin/src", "dist/composeproof-gradle-plugin.jar"]) {
    cpSync(join(REPOSITORY, path), join(cwd, path), { recursive: true });
  }
  const github = { GITHUB_SERVER_URL: "https://example.com", GITHUB_REPOSITORY: "a/b", GITHUB_REPOSITORY_OWNER: "a" };
  const stamp = (tag: string) =>
    execa(join(REPOSITORY, "node_modules/.bin/tsx"), [join(REPOSITORY, "toolchain/stamp-release.ts")], {
      cwd,
      env: { ...github, GITHUB_REF_NAME: tag },
    });
  await expect(stamp("v0.0.1")).rejects.toThrow(`The tag is v0.0.1, but package.json has version ${version}.`);
  await stamp(`v${version}`);
  await execa("gradle", ["--project-dir", "release", "publish"], { cwd });

  const published = await filesInside(join(cwd, "release/build/repository"));
  const read = (name: string) => readFileSync(published.find((path) => basename(path) === name) ?? name, "utf8");
  const parse = (xml: string) => parseStringPromise(xml, { explicitArray: false, ignoreAttrs: true });
  const manifest = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  const pom = await parse(read(`composeproof-gradle-plugin-${version}.pom`));
  expect(pom).toEqual(await parse(pluginPom(manifest)));
  expect(pom.project).toMatchObject({
    url: "https://example.com/a/b",
    developers: { developer: { id: "a" } },
    scm: { connection: "scm:git:https://example.com/a/b.git" },
  });
  expect(await parse(read(`dev.composeproof.gradle.plugin-${version}.pom`))).toEqual(await parse(markerPom(manifest)));
  expect(read("dev.composeproof.properties")).toContain("ComposeProofPlugin");
  expect(read("build-id.txt")).toBe(readFileSync(join(REPOSITORY, "dist/engine/build-id.txt"), "utf8"));
});
