import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import { OUTPUT, read } from "../../unit/features/ci/support.ts";
import { folderWith, posixTest, REPOSITORY } from "../../unit/support/folders.ts";

async function verify(script: string, args: string, event = "pull_request") {
  const root = folderWith({
    "settings.gradle": "",
    "app/build.gradle": "",
    "my cli.sh": script,
    outputs: "",
    [`${OUTPUT}/results.json`]: "of an earlier run",
  });
  const env = {
    PATH: process.env.PATH,
    GITHUB_EVENT_NAME: event,
    GITHUB_OUTPUT: join(root, "outputs"),
    COMPOSEPROOF_PROJECT: "app",
    COMPOSEPROOF_COMMAND: "sh 'my cli.sh'",
    COMPOSEPROOF_ARGUMENTS: args,
  };
  const options = { cwd: root, extendEnv: false, env, reject: false };
  const run = await execa(process.execPath, [join(REPOSITORY, "action/verify.mjs")], options);
  return { root, run, outputs: read(root, "outputs") };
}

posixTest("passes the arguments as written, and hands on the exit code and the root's folder", async () => {
  const { root, run, outputs } = await verify('printf "%s\\n" "$@"; exit 4', '--filter="a b"\n$(pwd) ; *');
  const words = ["verify", "--project", join(root, "app"), "--filter=a b", "$(pwd)", ";", "*"];
  expect([run.exitCode, ...run.stdout.split("\n")]).toEqual([0, ...words]);
  expect(outputs).toBe(`exit-code=4\nfolder=${join(root, OUTPUT)}\n`);
  expect(existsSync(join(root, OUTPUT, "results.json"))).toBe(false);
});

posixTest("a command that succeeds without verifying is no pass", async () => {
  expect((await verify("exit 0", "--help")).outputs).toMatch(/^exit-code=1\n/);
  expect((await verify(`touch ${OUTPUT}/results.json`, "")).outputs).toMatch(/^exit-code=0\n/);
});

posixTest("an open quote fails the step", async () => {
  const { run } = await verify("exit 0", "--filter 'a");
  expect(run).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("A quote is not closed") });
});

posixTest("pull_request_target, which checks out the default branch, is no pass", async () => {
  const { run, outputs } = await verify(`touch ${OUTPUT}/results.json`, "", "pull_request_target");
  expect([run.exitCode, run.stderr, outputs]).toEqual([1, expect.stringContaining("Use pull_request."), ""]);
});

test("the upload runs on a Node that runners still have, and cannot change the verdict", () => {
  const upload = /continue-on-error: true\n +uses: actions\/upload-artifact@v(\d+)/.exec(
    read(REPOSITORY, "action.yml"),
  );
  expect(Number(upload?.[1])).toBeGreaterThanOrEqual(6);
});

test("every script of the action is one line with no expression in it", () => {
  const scripts = read(REPOSITORY, "action.yml").match(/^ +run:.*/gm) ?? [];
  expect(scripts).toHaveLength(6);
  expect(scripts.filter((line) => /\$\{\{|run: *[|>]/.test(line))).toEqual([]);
});

test("the folder that verify keeps its cache in is restored before it, and saved after it even if it fails", () => {
  const steps = read(REPOSITORY, "action.yml").split("    - name: ");
  const at = steps.findIndex((step) => step.startsWith("Verify"));
  const [restore, verifying, save] = steps.slice(at - 1);
  const folder = /format\('\{0\}(.*)', runner\.temp\)/.exec(verifying)?.[1];
  const path = `path: \${{ runner.temp }}${folder}\n`;
  for (const part of ["actions/cache/restore@", "restore-keys:", path]) expect(restore).toContain(part);
  for (const part of ["actions/cache/save@", "!cancelled()", path]) expect(save).toContain(part);
});

test("the example for GitLab saves the folder that it keeps the cache in", () => {
  const guide = read(REPOSITORY, "docs/guides/run-in-ci.md");
  const folder = /COMPOSEPROOF_CACHE_DIR: \$CI_PROJECT_DIR\/(.*)/.exec(guide)?.[1];
  expect(guide).toContain(`paths: [${folder}/]\n    when: always`);
});
