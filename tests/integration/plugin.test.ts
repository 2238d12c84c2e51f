import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { findOnPath } from "../../src/runtime/gradle/gradle-command.ts";
import { gradleUserHome } from "../../toolchain/gradle/distribution.ts";
import { NO_NODE, NodeMirror } from "./support/node-mirror.ts";
import { Picture } from "./support/picture.ts";
import { namesWith, TestProject } from "./support/project.ts";

const project = new TestProject("modules", (it) =>
  it.applyPlugin("app/build.gradle.kts", "design/tokens/build.gradle.kts"),
);
const mirror = new NodeMirror();
const OPTIONS = "app/src/main/kotlin/app/Options.kt";
const VERIFY = ":app:composeproofVerify";

async function succeeds(args: string[], env?: Record<string, string>): Promise<string> {
  const { exitCode, all } = await project.gradle(args, { env });
  expect(exitCode === 0 ? "" : all).toBe("");
  return all;
}

async function fails(args: string[], env?: Record<string, string>): Promise<string> {
  const { exitCode, all } = await project.gradle(args, { env });
  expect(exitCode === 1 ? "" : all).toBe("");
  return all;
}

test("no task of ours is created unless it is asked for", async () => {
  project.write("spy.gradle", 'allprojects { tasks.configureEach { println("created " + it.name) } }');
  const log = await succeeds(["help", "--init-script", "spy.gradle"]);
  expect(log).toContain("created help");
  expect(log).not.toMatch(/created \w*composeproof/i);
});

test("all five tasks run together, then are up to date under a reused configuration cache", async () => {
  const tasks = ["Verify", "Record", "Report", "Render", "List"].map((name) => `:app:composeproof${name}`);
  expect(await succeeds(tasks)).toContain("16 previews: 16 matched");

  const again = await succeeds(tasks);
  expect(again).toContain("Configuration cache entry reused");
  for (const task of tasks) expect(again).toContain(`${task} UP-TO-DATE`);
  expect(again).toContain("app.Options.Theme--Day");
  expect(project.read("app/build/composeproof/report/index.html")).toContain("16 matched");
});

describe("composeproofVerify runs again and fails after an edit to", () => {
  const edits: [string, () => void, string][] = [
    ["a source", () => project.edit(OPTIONS, "else Color.White", "else Color.Gray"), "Theme--Day"],
    ["a resource", () => project.write("app/src/main/resources/accent.txt", "FF000000"), "JavaResource"],
    [
      "another module's Compose resource",
      () => project.edit("shared/src/commonMain/composeResources/values/strings.xml", "Hello", "Howdy"),
      "OtherModulesResources",
    ],
    [
      "a golden",
      () => project.write(project.golden("Sized"), new Picture(project.golden("Sized")).withOneBitChanged()),
      "Sized",
    ],
  ];
  test.each(edits)("%s", async (_, edit, name) => {
    await succeeds([VERIFY]);
    edit();
    const log = await fails([VERIFY]);
    expect(log).toMatch(new RegExp(`CHANGED app\\.\\w+\\.${name}`));
    expect(log).toContain("1 changed, 15 matched");
  });
});

test("the command that a failure prints restores the very golden that the command line recorded", async () => {
  const golden = project.golden("Sized");
  const original = readFileSync(golden);
  project.remove(golden);
  const accept = /Accept: +gradle (.*)/.exec(await fails([VERIFY, "--filter", "sized"]))?.[1] ?? "";
  await succeeds(accept.split(" "));
  expect(readFileSync(golden)).toEqual(original);
});

test("composeproofRecord runs again when a golden that it had left alone is deleted", async () => {
  const golden = project.golden("BrandSwatch");
  await succeeds([":design:tokens:composeproofRecord"]);
  project.remove(golden);
  await succeeds([":design:tokens:composeproofRecord"]);
  expect(existsSync(golden)).toBe(true);
});

test("composeproofRender takes --id and --output", async () => {
  const args = [":app:composeproofRender", "--id", "app.Dependencies.JavaResource", "--output", "build/one.png"];
  await succeeds(args);
  expect(new Picture(project.path("app/build/one.png")).center).toBe("009688ff");
  rmSync(project.path("app/build/one.png"));
  await succeeds(args);
  expect(existsSync(project.path("app/build/one.png"))).toBe(true);
});

test("a filter must match somewhere, but not in every module", async () => {
  expect(await succeeds(["composeproofVerify", "--filter", "BrandSwatch"])).toContain("1 preview: 1 matched");
  expect(await fails([VERIFY, "--filter", "BrandSwatch"])).toContain("No preview's id contains");
  expect(await fails(["composeproofVerify", "--filter", "tea"])).toContain("No preview's id contains");
  // It is in :shared, which does not have the plugin.
  expect(await fails(["composeproofVerify", "--filter", "Badge"])).toContain("No preview's id contains");
});

test("the command line honours the composeproof block over the settings file", async () => {
  project.write("composeproof.json", '{ "jvmArgs": ["-Xmx500m"] }');
  project.write(
    "app/build.gradle.kts",
    `${project.read("app/build.gradle.kts")}\ncomposeproof { jvmArgs = listOf("-XX:+Nonsense") }`,
  );
  expect((await project.json(["verify", "--module", ":app"])).error?.message).toContain("Nonsense");
  expect((await project.json(["verify", "--module", ":design:tokens"])).exitCode).toBe(0);
});

test("the block sets tolerance and exclusions, and approve takes the images of a failed task", async () => {
  const golden = project.golden("Sized");
  const original = readFileSync(golden);
  project.write(golden, new Picture(golden).withOneBitChanged());
  await fails([VERIFY]);
  expect(namesWith(await project.json(["approve", "--module", "app"]), "recorded")).toEqual(["Sized--100x40"]);
  expect(readFileSync(golden)).toEqual(original);

  project.write(golden, new Picture(golden).withOneBitChanged());
  const block = `composeproof {
    tolerance = mapOf("pixels" to 1)
    overrides = listOf(mapOf("id" to "*.Theme--*", "exclude" to true))
  }`;
  project.write("app/build.gradle.kts", `${project.read("app/build.gradle.kts")}\n${block}`);
  expect(await succeeds([VERIFY])).toMatch(/matched app\.Options\.Sized.*\n.*tolerance[\s\S]*2 skipped, 14 matched/);
});

test("with goldensDir in the block, verify fails until the goldens are moved, and then watches the new folder", async () => {
  const [script, text] = ["app/build.gradle.kts", project.read("app/build.gradle.kts")];
  const sized = project.golden("Sized");
  project.write(script, `${text}\ncomposeproof { goldensDir = "shots"; goldensLayout = "package" }`);
  expect(await fails([VERIFY])).toContain("composeproof goldens move");
  for (const golden of project.goldens()) project.remember(golden);
  project.remember(join(dirname(sized), "composeproof-edition.txt"));
  try {
    const { moved = [] } = await project.json(["goldens", "move"]);
    await succeeds([VERIFY]);
    const golden = moved.find(({ from }) => from === sized)?.to ?? "";
    expect(dirname(golden)).toBe(project.path("app/shots/desktop/app"));
    writeFileSync(golden, new Picture(golden).withOneBitChanged());
    expect(await fails([VERIFY])).toContain("1 pixel differs");
  } finally {
    rmSync(project.path("app/shots"), { recursive: true, force: true });
    mkdirSync(dirname(sized), { recursive: true });
  }
});

describe("with no Node on PATH, as in an IDE", () => {
  const LIST = [":design:tokens:composeproofList", "--rerun"];
  const link = (target: string, path: string) => {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  };

  /** An empty home, and a PATH with only what Gradle's start script needs. */
  function bareEnvironment(name: string) {
    const home = project.path(`../${name}`);
    for (const tool of ["gradle", "java", "sh", "dirname", "readlink", "uname", "xargs", "sed", "tr", "ls"]) {
      link(findOnPath([tool]) ?? "", join(home, "tools", tool));
    }
    const unset = { NVM_DIR: "", VOLTA_HOME: "", FNM_DIR: "", XDG_DATA_HOME: "", HOMEBREW_PREFIX: join(home, "brew") };
    return { ...unset, HOME: home, PATH: join(home, "tools") };
  }

  /** Leaves a mark, to show that this Node ran and no other. */
  async function installNode(path: string, version = process.version) {
    const script = `#!/bin/sh\n[ "$1" = --version ] && echo ${version} && exit\n: > "$0.ran"\nexec "${process.execPath}" "$@"\n`;
    project.write(path, script);
    await execa("chmod", ["+x", project.path(path)]);
    return () => existsSync(project.path(`${path}.ran`));
  }

  test.each([
    ["nvm", ".nvm/versions/node/v22.1.0/bin/node"],
    ["Volta", ".volta/bin/node"],
    ["fnm", ".local/share/fnm/node-versions/v22.1.0/installation/bin/node"],
    ["Homebrew", "brew/bin/node"],
  ])("it is found where %s puts it, past one that is too old", async (name, path) => {
    const env = bareEnvironment(name);
    const oldRan = await installNode(`../${name}/tools/node`, "v18.20.0");
    const ran = await installNode(`../${name}/${path}`);
    expect(await succeeds(LIST, env)).toContain("tokens.Swatch.BrandSwatch");
    expect([ran(), oldRan()]).toEqual([true, false]);
  });

  test("the node setting names it, also in a settings file with comments", async () => {
    const ran = await installNode("tools/my node");
    project.write("composeproof.json", '\uFEFF{\n  // Ours.\n  "node": "tools/my node",\n}');
    await succeeds(LIST, bareEnvironment("setting"));
    expect(ran()).toBe(true);
  });
});

test("with no Node at all, it is fetched once, and an offline build says how to get it", async () => {
  const fetched = mirror.executableIn(gradleUserHome());
  const verify = [":design:tokens:composeproofVerify", "--rerun", mirror.pin];
  project.write("composeproof.json", JSON.stringify({ nodeMirror: mirror.url("dist") }));
  try {
    expect(await fails([...verify, "--offline"], NO_NODE)).toMatch(/found none.*Run once online.*node = /);
    const log = await succeeds(verify, NO_NODE);
    expect(log).toContain("1 preview: 1 matched");
    expect(log).not.toContain("Dependency verification");
    expect(await succeeds([...verify, "--offline"], NO_NODE)).toContain("1 preview: 1 matched");
    expect([existsSync(fetched), mirror.downloads]).toEqual([true, [`/dist${mirror.path}`]]);
  } finally {
    rmSync(dirname(fetched), { recursive: true, force: true });
  }
});
