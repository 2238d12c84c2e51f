// Builds in which a golden could go unchecked, or an edit unseen, with real Gradle.
import { existsSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { TestProject } from "./support/project.ts";

const TOKENS = "design/tokens/build.gradle.kts";
const SWATCH = "design/tokens/src/main/kotlin/tokens/Swatch.kt";
const GOLDEN = "design/tokens/src/test/snapshots/desktop/tokens.Swatch.BrandSwatch";
const VERIFY = ":design:tokens:composeproofVerify";
const JUNIT = "design/tokens/build/composeproof/verify/junit.xml";
const SKIPPED_COMPILATION = "A script skips :design:tokens:compileKotlin";
const ONLY_TOKENS = ["--filter", "BrandSwatch"];

const project = new TestProject("modules", (it) => it.applyPlugin("app/build.gradle.kts", TOKENS));
const addToScript = (line: string) => project.write(TOKENS, `${project.read(TOKENS)}\n${line}\n`);
const changeSwatch = () => project.edit(SWATCH, "20.dp", "21.dp");

async function gradle(args: string[], exitCode: number): Promise<string> {
  const run = await project.gradle(args);
  expect(run.exitCode === exitCode ? "" : run.all).toBe("");
  return run.all;
}

describe("the command line", () => {
  test("gets a module's model although the build prints with no line end", async () => {
    addToScript('tasks.configureEach { doFirst { print("[start] ") } }');
    const { exitCode, stdout } = await project.cli(["verify", ...ONLY_TOKENS, "--changed-only"]);
    expect([exitCode, stdout]).toEqual([0, "1 preview: 1 matched"]);
  });

  test.each([
    ['it.startsWith("composeproof")', ONLY_TOKENS, "Gradle did not report that module"],
    ['it == "compileKotlin"', ["--module", ":design:tokens"], "it has no desktop target"],
  ])("fails for the goldens of a module that disables each task where %s", async (condition, flags, reason) => {
    addToScript(`tasks.named { ${condition} }.configureEach { enabled = false }`);
    const { exitCode, error } = await project.json(["verify", ...flags]);
    expect([exitCode, error?.message]).toEqual([1, expect.stringMatching(new RegExp(`${reason}.*\\n +${GOLDEN}`))]);
  });

  test.each(["onlyIf { false }", "enabled = false"])("refuses a dependency's old classes after %s", async (skip) => {
    addToScript(`tasks.compileKotlin { ${skip} }`);
    const { exitCode, error } = await project.json(["verify", "--module", ":app"]);
    expect([exitCode, error?.message]).toEqual([1, expect.stringContaining(SKIPPED_COMPILATION)]);
  });
});

describe("composeproofVerify", () => {
  test("fails for a module without the plugin, also when all its tasks are up to date, until that is excluded", async () => {
    const cause = "The goldens of :shared cannot be checked: it does not apply dev.composeproof.";
    expect(await gradle(["composeproofVerify"], 1)).toContain(cause);
    const again = await gradle(["composeproofVerify"], 1);
    for (const text of [cause, `${VERIFY} UP-TO-DATE`, "Reusing configuration cache"]) expect(again).toContain(text);
    expect(existsSync(project.path(JUNIT))).toBe(true);

    project.write("composeproof.json", '{ "overrides": [{ "module": ":shared", "exclude": true }] }');
    await gradle(["composeproofVerify", "-x", ":app:composeproofVerify"], 0);
  });

  test("fails for a module that left the settings script", async () => {
    project.edit("settings.gradle.kts", '"app", ', "");
    expect(await gradle(["composeproofVerify"], 1)).toContain(":app cannot be checked: the build has no module in");
  });

  test("covers every module as part of check, beside a task that is named with its module", async () => {
    project.write("composeproof.json", '{ "verifyOnCheck": true }');
    expect(await gradle(["check", ":app:jar"], 1)).toContain(":shared cannot be checked");
  });

  test("fails when its module's compilation is skipped", async () => {
    addToScript("tasks.compileKotlin { onlyIf { false } }");
    expect(await gradle([VERIFY], 1)).toContain(SKIPPED_COMPILATION);
  });

  test("fails when it is skipped", async () => {
    addToScript("tasks.composeproofVerify { onlyIf { false } }");
    expect(await gradle([VERIFY], 1)).toMatch(new RegExp(`Gradle skipped its composeproofVerify.\\s+${GOLDEN}`));
  });

  test.each<[string, () => void, string[]]>([
    ["a compile error", () => project.edit(SWATCH, "20.dp", "20.pd"), [VERIFY]],
    ["a mistyped option", () => {}, [VERIFY, "--fliter", "Brand"]],
    ["a mistyped option of check", () => {}, ["check", "--fliter", "Brand"]],
  ])("leaves no earlier pass behind after %s", async (_, edit, args) => {
    await gradle([VERIFY], 0);
    expect(existsSync(project.path(JUNIT))).toBe(true);
    edit();
    await gradle(args, 1);
    expect(existsSync(project.path(JUNIT))).toBe(false);
  });

  test("keeps its results through a check that does not verify", async () => {
    await gradle([VERIFY], 0);
    await gradle([":design:tokens:check"], 0);
    expect(existsSync(project.path(JUNIT))).toBe(true);
  });

  test("prints an accept command that works in the folder where Gradle was started", async () => {
    project.remember(project.golden("BrandSwatch"));
    changeSwatch();
    const outside = { cwd: dirname(project.root), all: true, reject: false } as const;
    const verify = () => execa("gradle", ["-p", project.root, VERIFY, "--console=plain"], outside);
    const accept = /Accept: +(.*)/.exec((await verify()).all)?.[1] ?? "false";
    expect(await execa("sh", ["-c", accept], outside)).toMatchObject({ exitCode: 0 });
    expect(await verify()).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ["a comment that ends in two stars", '{ /** CI **/ "verifyOnCheck": true }'],
    ["a mistake that only the engine can explain", '{ "verifyOnChek": true }'],
  ])("is part of check when the settings file has %s", async (_, text) => {
    project.write("composeproof.json", text);
    expect(await gradle([":design:tokens:check", "--dry-run"], 0)).toContain(VERIFY);
  });
});

// Last, since Gradle goes on believing that this file has its old content.
test("--rebuild sees an edit that kept the file's size and time", async () => {
  const verify = async (...flags: string[]) => {
    utimesSync(project.path(SWATCH), 1_600_000_000, 1_600_000_000);
    return (await project.json(["verify", "--module", ":design:tokens", ...flags])).exitCode;
  };
  expect(await verify()).toBe(0);
  changeSwatch();
  // If Gradle saw this edit by itself, the test would show nothing.
  expect(await verify()).toBe(0);
  expect(await verify("--rebuild")).toBe(4);
});
