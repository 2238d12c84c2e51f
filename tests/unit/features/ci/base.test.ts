import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@jest/globals";
import { resolveRevision } from "../../../../src/features/ci/git.ts";
import { BASE_ADVICE } from "../../../../src/features/ci/wording.ts";
import { withWorktree } from "../../../../src/features/ci/worktree.ts";
import { writeAtomically } from "../../../../src/lib/files.ts";
import { shellCommand } from "../../../../src/lib/shell.ts";
import { gitIn } from "../../../support/git.ts";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, GOLDENS, QUIET, type Script } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { planOne } from "../../support/previews.ts";
import { breakBuild, OUTPUT, read, scriptedProject, useStandInJdk } from "./support.ts";

useStandInJdk();

function commitAll(repository: string): string {
  gitIn(repository, "init");
  gitIn(repository, "add", ".");
  gitIn(repository, "commit", "--allow-empty", "-m", "Change");
  return repository;
}

function stateOf(repository: string): string[] {
  const questions = [
    ["status", "--porcelain"],
    ["ls-files", "--stage"],
    ["show-ref", "--head"],
    ["worktree", "list"],
  ];
  return questions.map((args) => gitIn(repository, ...args));
}

function setPreviews(project: string, names: string[], behaviours?: Script["behaviours"]): void {
  const script: Script = { functions: names.map((name) => compiled(name)), behaviours };
  writeFileSync(join(project, "script.json"), JSON.stringify(script));
}

/** A project in a subfolder of a repository that has no commit yet. */
function nestedProject(names: string[]) {
  const repository = folderWith({ ".gitignore": "*.txt\nlocal.properties\n" });
  const project = join(repository, "android");
  cpSync(scriptedProject(names), project, { recursive: true });
  return { repository, project };
}

posixTest("tells what is the same, changed, new, broken in the ref and gone, and leaves git alone", async () => {
  const { repository, project } = nestedProject(["Same", "Changes", "Gone"]);
  await runCommand("record", { project }, QUIET);
  setPreviews(project, ["Same", "Changes", "Mended", "Gone"], { Mended: "throwsAtFirst" });
  commitAll(repository);
  setPreviews(project, ["Same", "Changes", "Mended", "New"], { Changes: "differsByJvm" });
  writeAtomically(join(project, "classes/Changes.class"), "edited");
  const before = stateOf(repository);

  const { result, exitCode } = await runCommand("verify", { project, base: "HEAD" }, QUIET);
  expect(exitCode).toBe(4);
  expect(result.previews).toMatchObject([
    { status: "matched", golden: expect.stringContaining(join(project, OUTPUT, "base/android", GOLDENS)) },
    { status: "changed", mismatch: { accept: BASE_ADVICE } },
    { status: "missing", mismatch: { message: expect.stringMatching(/fails to render in HEAD.*Not yet/) } },
    { status: "missing", mismatch: { message: "This preview is new since HEAD." } },
  ]);
  expect([result.orphans, result.notes]).toEqual([[], [expect.stringContaining("Gone is gone since HEAD")]]);
  expect(stateOf(repository)).toEqual(before);
});

posixTest("both sides of a comparison with a ref come from the render cache", async () => {
  const project = commitAll(scriptedProject(["A", "B"], { ".gitignore": "*.txt\n" }));
  const activities = async () => {
    const labels = new Set<string>();
    const progress = ({ label }: { label: string }) => void labels.add(label);
    expect((await runCommand("verify", { project, base: "HEAD" }, { ...QUIET, progress })).exitCode).toBe(0);
    return [...labels].filter((label) => label.startsWith("Rendering"));
  };
  expect(await activities()).not.toEqual([]);
  expect(await activities()).toEqual([]);
});

posixTest("orphans never fail a comparison with a ref, whose images cannot be approved as goldens", async () => {
  const project = scriptedProject(["A", "Gone"], { "composeproof.json": '{"failOnOrphans":true}' });
  await runCommand("record", { project }, QUIET);
  commitAll(project);
  setPreviews(project, ["A"]);
  const { result, exitCode } = await runCommand("verify", { project, base: "HEAD" }, QUIET);
  expect([exitCode, result.orphans, result.orphansFail]).toEqual([0, [], undefined]);
  expect(result.previews.map(({ golden, goldenFile }) => [golden, goldenFile])).toEqual([
    [join(project, OUTPUT, "base", GOLDENS, planOne(compiled("A")).fileName), undefined],
  ]);
});

posixTest("a module outside the repository has no base, and its goldens are left alone", async () => {
  const project = scriptedProject(["A"]);
  const outside = scriptedProject(["A"]);
  const model = { ...JSON.parse(read(project, "model.json")), projectDir: outside };
  writeFileSync(
    join(project, "gradlew"),
    `${shellCommand(["echo", JSON.stringify(model)])} > "$COMPOSEPROOF_ANSWER_DIR/a"`,
  );
  const { result, exitCode } = await runCommand("verify", { project: commitAll(project), base: "HEAD" }, QUIET);
  expect(existsSync(join(outside, GOLDENS))).toBe(false);
  expect([exitCode, result.error?.message]).toEqual([64, expect.stringContaining("outside the repository")]);
});

posixTest("a shard is compared with all of the ref", async () => {
  const project = commitAll(scriptedProject(["A", "B"]));
  setPreviews(project, ["New", "A", "B"]);
  expect(await runCommand("verify", { project, base: "HEAD", shard: "2/2" }, QUIET)).toMatchObject({
    exitCode: 0,
    result: { previews: [{ function: "A" }] },
  });
});

posixTest("all of a module or a project that the ref lacks is new, whatever an earlier base left", async () => {
  const { repository, project } = nestedProject(["A"]);
  commitAll(repository);
  expect((await runCommand("verify", { project, base: "HEAD" }, QUIET)).exitCode).toBe(0);
  const allNew = { exitCode: 4, result: { previews: [{ mismatch: { message: "This preview is new since HEAD." } }] } };

  const added = join(repository, "added");
  cpSync(project, added, { recursive: true });
  expect(await runCommand("verify", { project: added, base: "HEAD" }, QUIET)).toMatchObject(allNew);

  writeFileSync(
    join(project, "model.json"),
    JSON.stringify({ ...JSON.parse(read(project, "model.json")), path: ":new" }),
  );
  expect(await runCommand("verify", { project, base: "HEAD", module: ["new"] }, QUIET)).toMatchObject(allNew);
});

posixTest("the worktree is removed when the ref does not build, and when the run is cancelled", async () => {
  const project = scriptedProject(["A"]);
  breakBuild(project);
  commitAll(project);
  rmSync(join(project, "broken"));
  const before = stateOf(project);
  expect(await runCommand("verify", { project, base: "HEAD" }, QUIET)).toMatchObject({
    exitCode: 1,
    result: { error: { message: expect.stringContaining("The base HEAD cannot be rendered") } },
  });
  expect(stateOf(project)).toEqual(before);

  const cancel = new AbortController();
  const context = { ...QUIET, signal: cancel.signal, log: () => cancel.abort("stop") };
  await expect(runCommand("verify", { project, base: "HEAD" }, context)).rejects.toBe("stop");
  expect(stateOf(project)).toEqual(before);
});

posixTest("the ref is built with this machine's local.properties", async () => {
  const { repository, project } = nestedProject(["A"]);
  writeFileSync(join(project, "local.properties"), "sdk.dir=sdk");
  writeFileSync(join(project, "gradlew"), `test -f local.properties || exit 1\n${read(project, "gradlew")}`);
  commitAll(repository);
  expect((await runCommand("verify", { project, base: "HEAD" }, QUIET)).exitCode).toBe(0);
});

posixTest("submodules come from disk, and those that are not there are named", async () => {
  const repository = folderWith({ "present/a.kt": "then", "absent/b.kt": "" });
  for (const name of ["present", "absent", "."]) commitAll(join(repository, name));
  rmSync(join(repository, "absent"), { recursive: true });
  writeFileSync(join(repository, "present/a.kt"), "now");
  const before = [repository, join(repository, "present")].map(stateOf);

  const folder = await withWorktree(await resolveRevision(repository, "HEAD"), async (worktree) => {
    expect([read(worktree.folder, "present/a.kt"), worktree.absentSubmodules]).toEqual(["then", ["absent"]]);
    return worktree.folder;
  });
  expect(existsSync(folder)).toBe(false);
  expect([repository, join(repository, "present")].map(stateOf)).toEqual(before);
});

posixTest("an unknown ref, a shallow clone and no repository each get their own way out", async () => {
  const refusal = (exitCode: number, hint: string) => ({ exitCode, hint: expect.stringContaining(hint) });
  const repository = commitAll(commitAll(folderWith()));
  const shallow = folderWith();
  gitIn(shallow, "clone", "--depth=1", pathToFileURL(repository).href, ".");

  await expect(resolveRevision(repository, "mian")).rejects.toMatchObject(refusal(64, "git fetch"));
  await expect(resolveRevision(repository, "--all")).rejects.toMatchObject(refusal(64, "git fetch"));
  await expect(resolveRevision(shallow, "HEAD~1")).rejects.toMatchObject(refusal(1, "fetch-depth: 0"));
  await expect(resolveRevision(folderWith(), "HEAD")).rejects.toMatchObject(refusal(1, "leave out --base"));
});

posixTest("a module that the build has lost fails the run while its sources remain", async () => {
  const source = "package app\n@androidx.compose.ui.tooling.preview.Preview fun Plain() {}";
  const project = commitAll(scriptedProject(["Plain"], { "src/main/Card.kt": source }));
  const model = JSON.parse(read(project, "model.json"));
  const other = { ...model, path: ":other", targets: [{ ...model.targets[0], sources: [] }] };
  writeFileSync(join(project, "model.json"), JSON.stringify(other));
  const errorOf = async () => (await runCommand("verify", { project, base: "HEAD" }, QUIET)).result.error?.message;

  expect(await errorOf()).toContain("still have their previews, but the build did not report them");
  rmSync(join(project, "src/main/Card.kt"));
  expect(await errorOf()).toBeUndefined();
});
