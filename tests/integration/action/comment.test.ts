// The Action's step that comments, as a process.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "@jest/globals";
import { execa } from "execa";
import { runOf } from "../../unit/features/report/support.ts";
import { folderWith, REPOSITORY } from "../../unit/support/folders.ts";
import { BRANCH, USERS } from "./mock-forge.ts";
import { MockGitHub } from "./mock-github.ts";
import { pictureUrls, pullRequestOn } from "./pull-request.ts";

let github: MockGitHub;
let request: ReturnType<typeof pullRequestOn>;
beforeEach(async () => {
  github = new MockGitHub();
  await github.start();
  request = pullRequestOn(github);
});
afterEach(() => github.stop());

const bodies = () => github.comments.map(({ body }) => body);
const containing = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));
const noting = (...notes: string[]) => request.reportOf({ ...runOf(), notes });

/** Rejects unless the script exits with 0. It runs where there is no checkout. */
async function step(folder: string, given: Record<string, string> = {}, event?: object, script = "comment") {
  const env = {
    ...github.env(request.commit, event),
    PATH: process.env.PATH,
    COMPOSEPROOF_TOKEN: "workflow",
    COMPOSEPROOF_FOLDER: folder,
    COMPOSEPROOF_ARTIFACT_NAME: "composeproof",
    COMPOSEPROOF_ARTIFACT_URL: "https://example.com/artifact",
    ...given,
  };
  const { stdout } = await execa(process.execPath, [join(REPOSITORY, `action/${script}.mjs`)], {
    cwd: folderWith(),
    extendEnv: false,
    env,
  });
  return { log: stdout, summary: readFileSync(env.GITHUB_STEP_SUMMARY ?? "", "utf8") };
}

test("finds its comment on the third page and updates it", async () => {
  for (let count = 0; count < 230; count++) github.add("Nice.", count % 2 ? USERS.visitor : null);
  await step(noting("First"));
  await step(noting("Second"));
  expect(bodies().slice(229)).toEqual(containing("Nice.", "Second"));
});

test("leaves a person's copy of the marker and another artifact's comment alone", async () => {
  await step(noting("Copied"));
  Object.assign(github.comments[0] ?? {}, { user: USERS.visitor });
  await step(noting("Other"), { COMPOSEPROOF_ARTIFACT_NAME: "other" });
  await step(noting("Own"));
  expect(bodies()).toEqual(containing("Copied", "Other", "Own"));
});

test("a personal token updates only its own user's comment", async () => {
  await step(noting("Workflow's"));
  await step(noting("First"), { COMPOSEPROOF_TOKEN: "personal" });
  await step(noting("Second"), { COMPOSEPROOF_TOKEN: "personal" });
  expect(bodies()).toEqual(containing("Workflow's", "Second"));
  expect(github.comments.map(({ user }) => user)).toEqual([USERS.workflow, USERS.maintainer]);
});

test("a long summary is cut between lines, and keeps the link and the commit", async () => {
  await step(noting(...Array(9000).fill("a long line")));
  expect(bodies()).toEqual([
    expect.stringMatching(/line`\n\n_Cut to fit.*\n\n\[Download the report\].* [0-9a-f]{40}\n$/),
  ]);
  expect(bodies()[0]?.length).toBeGreaterThan(65_000);
});

test("a run that left no report replaces an earlier pass, and a run of an earlier push replaces nothing", async () => {
  await step(noting("passed"));
  await step("");
  request.push();
  expect((await step(noting("passed"))).log).toContain("has moved on");
  expect(bodies()).toEqual(containing("ComposeProof failed"));
});

test("a fork gets a warning and a job summary, and then pictures and an approval from the workflows that follow", async () => {
  const report = request.reportOf(request.run);
  const first = await step(report, { COMPOSEPROOF_TOKEN: "fork" });
  expect(first).toEqual({
    log: expect.stringMatching(/^::warning .*403.*read-only.*$/),
    summary: expect.stringContaining("shop.Card"),
  });

  const run = { head_sha: request.commit, head_branch: BRANCH, head_repository: { owner: { login: "acme" } } };
  const second = await step(report, {}, { workflow_run: run });
  expect([pictureUrls(second.summary).length, pictureUrls(bodies().join()).length]).toEqual([7, 7]);

  github.add("/composeproof approve\r\nThanks!", USERS.maintainer);
  await step("", {}, { issue: { number: 7, pull_request: {} } }, "approve");
  expect(github.git("acme/app", "rev-parse", `${BRANCH}^`)).toBe(request.commit);
});

test("a push gets a job summary, and no comment and no warning", async () => {
  const { log, summary } = await step(noting("Text"), {}, {});
  expect([log, summary, ...bodies()]).toEqual([expect.stringMatching(/^::notice.*of no pull/), ...containing("Text")]);
});

test("a short rate limit is waited for, and a long one is not taken for a lack of permission", async () => {
  await step(noting("First"));
  github.rateLimits.push({ "retry-after": "0" });
  await step(noting("Second"));
  github.rateLimits.push({ "retry-after": "3600" });
  expect((await step(noting("Third"))).log).toMatch(/^::warning .*rate limit\."}$/);
  expect(bodies()).toEqual(containing("Second"));
});
