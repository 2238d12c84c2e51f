import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parseStringPromise } from "xml2js";
import { gitIn } from "../support/git.ts";
import { namesWith, ReplayedProject, type Run } from "./support/project.ts";

const project = new ReplayedProject("coffee");
const CARD = "src/main/kotlin/coffee/DrinkCard.kt";
const OUTPUT = "build/composeproof";
const SHOWING_THE_CARD = ["DrinkCardPreview--w340", "MenuPreview--Light", "MenuPreview--Dark"];
const OFF_GITHUB = { env: { GITHUB_ACTIONS: undefined } };

const changeCard = () => project.edit(CARD, "RoundedCornerShape(20.dp)", "RoundedCornerShape(8.dp)");

async function outputs() {
  return {
    junit: (await parseStringPromise(project.read(`${OUTPUT}/junit.xml`))).testsuites.$,
    results: JSON.parse(project.read(`${OUTPUT}/results.json`)),
    summary: project.read(`${OUTPUT}/summary.md`),
    hasPage: existsSync(project.path(`${OUTPUT}/report/index.html`)),
  };
}

async function git(...args: string[]): Promise<string> {
  return gitIn(project.root, ...args);
}

test("a pass writes the four outputs, and a compile error replaces them", async () => {
  const { exitCode, ...printed } = await project.json(["verify"], OFF_GITHUB);
  expect([exitCode, printed.report]).toEqual([0, project.path(`${OUTPUT}/report/index.html`)]);
  expect(await outputs()).toMatchObject({
    junit: { tests: "4", failures: "0", errors: "0" },
    results: printed,
    summary: expect.stringContaining("ComposeProof passed"),
    hasPage: true,
  });

  project.edit(CARD, "drinks.first()", "noSuchDrink");
  expect((await project.json(["verify"], OFF_GITHUB)).exitCode).toBe(1);
  expect(await outputs()).toMatchObject({
    junit: { tests: "1", errors: "1" },
    results: { previews: [], error: { message: expect.stringContaining("noSuchDrink") } },
    summary: expect.stringContaining("noSuchDrink"),
    hasPage: true,
  });
});

test("a mismatch is in the four outputs and, on GitHub, in annotations and the job summary", async () => {
  changeCard();
  const env = {
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: project.path(".."),
    GITHUB_STEP_SUMMARY: project.remember("job-summary.md"),
  };
  const { exitCode, stdout, stderr } = await project.cli(["verify", "--json"], { env });
  expect(exitCode).toBe(4);
  expect(stderr.match(/^::error file=my coffee\/src\/main\/kotlin\/coffee\/\w+\.kt,line=\d+,/gm)).toHaveLength(3);
  expect(await outputs()).toMatchObject({
    junit: { tests: "4", failures: "3" },
    results: JSON.parse(stdout),
    summary: project.read("job-summary.md"),
    hasPage: true,
  });
});

test("three shards merged equal one run, and two do not pass for three", async () => {
  // The paths of a merged run lead into the shards' reports.
  const pictureOf = (path?: string) => path && readFileSync(path).toString("base64");
  const contentOf = ({ exitCode, previews, orphans }: Run) => ({
    exitCode,
    orphans,
    previews: previews.map((it) => {
      return { ...it, image: pictureOf(it.image), golden: pictureOf(it.golden), diff: pictureOf(it.diff) };
    }),
    files: ["junit.xml", "summary.md"].map((name) => project.read(`${OUTPUT}/${name}`)),
  });
  changeCard();
  const whole = contentOf(await project.json(["verify"], OFF_GITHUB));
  expect(whole.exitCode).toBe(4);

  const folders = [1, 2, 3].map((index) => project.path(`../shard ${index}`));
  for (const [at, folder] of folders.entries()) {
    await project.json(["verify", "--shard", `${at + 1}/3`], OFF_GITHUB);
    cpSync(project.path(OUTPUT), folder, { recursive: true });
    rmSync(project.path(OUTPUT), { recursive: true });
  }
  expect(contentOf(await project.json(["merge", ...folders], OFF_GITHUB))).toEqual(whole);

  const withoutProject = { ...OFF_GITHUB, cwd: ".." };
  expect(await project.json(["merge", ...folders.slice(1), "--output", "joined"], withoutProject)).toMatchObject({
    exitCode: 1,
    error: { message: expect.stringContaining("Shard 1/3 is absent") },
  });
});

test("--base needs no goldens and leaves the working copy alone", async () => {
  for (const golden of project.goldens()) project.remove(golden);
  await git("init");
  await git("add", ".");
  await git("commit", "-m", "Add the menu");
  changeCard();
  const state = async () => [await git("status", "--porcelain"), await git("worktree", "list"), await git("show-ref")];
  const before = await state();

  const run = await project.json(["verify", "--base", "HEAD"], OFF_GITHUB);
  expect(run.exitCode).toBe(4);
  expect(namesWith(run, "changed")).toEqual(SHOWING_THE_CARD);
  expect(namesWith(run, "matched")).toEqual(["StampsPreview--w340"]);
  expect(await state()).toEqual(before);
});
