import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "@jest/globals";
import { execaSync } from "execa";
import { BUNDLE_FILE } from "../../../src/features/report/bundle.ts";
import { writeAtomically } from "../../../src/lib/files.ts";
import { encodePng } from "../../../src/lib/image/png.ts";
import { runCommand } from "../../support/run-command.ts";
import { OUTPUT, scriptedProject, useStandInJdk } from "../features/ci/support.ts";
import { commitAll } from "../features/report/support.ts";
import { GOLDENS, QUIET } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

useStandInJdk();

const GOLDEN = `${GOLDENS}/${planOne().fileName}`;
const [OLD, NEW, THIRD] = [RED, WHITE, 0x123456ff].map((colour) => stampedPng(bitmap([colour])));
const SOURCES = {
  "settings.gradle.kts": 'rootProject.name = "shop"',
  "src/main/Card.kt": "package app\n@androidx.compose.ui.tooling.preview.Preview fun Plain() {}",
};

/** A failed `verify` in CI, and a developer's copy of that project. */
async function afterVerify(golden: Buffer | string | undefined, prepare?: (ci: string) => void) {
  const ci = scriptedProject(["Plain"], { ...SOURCES, ...(golden && { [GOLDEN]: golden }) });
  prepare?.(ci);
  const local = folderWith();
  cpSync(ci, local, { recursive: true });
  expect((await runCommand("verify", { project: ci }, QUIET)).exitCode).toBe(4);
  const from = join(ci, OUTPUT);
  return {
    ci,
    local,
    approve: (project = local, force = false) => runCommand("approve", { project, from, force }, QUIET),
  };
}

function setGolden(root: string, golden: Buffer | undefined): void {
  if (golden) writeAtomically(join(root, GOLDEN), golden);
  else rmSync(join(root, GOLDEN));
}

const goldenIn = (root: string) => (existsSync(join(root, GOLDEN)) ? readFileSync(join(root, GOLDEN)) : undefined);

describe("a golden that is not the one that the report compared with", () => {
  posixTest.each([
    ["replaced", OLD, THIRD],
    ["deleted", OLD, undefined],
    ["recorded", undefined, THIRD],
    ["only a pointer in CI", "version https://git-lfs", THIRD],
  ])("is kept when it was %s, unless forced", async (_, inCi, present) => {
    const { local, approve } = await afterVerify(inCi);
    setGolden(local, present);
    expect(await approve()).toMatchObject({
      exitCode: 1,
      result: {
        error: { message: expect.stringContaining("app.Card.Plain"), hint: expect.stringContaining("--force") },
      },
    });
    expect(goldenIn(local)).toEqual(present);
    expect([(await approve(local, true)).exitCode, goldenIn(local)]).toEqual([0, NEW]);
  });

  posixTest("is known by the report's copy where the report has no hash", async () => {
    const { ci, local, approve } = await afterVerify(OLD);
    const bundle = join(ci, OUTPUT, "report", BUNDLE_FILE);
    writeFileSync(bundle, readFileSync(bundle, "utf8").replace(/,"goldenPixels":"\w+"/, ""));
    setGolden(local, THIRD);
    expect((await approve()).exitCode).toBe(1);
    setGolden(local, OLD);
    expect((await approve()).exitCode).toBe(0);
  });

  posixTest("is kept from the last run too", async () => {
    const { ci } = await afterVerify(OLD);
    setGolden(ci, THIRD);
    expect([(await runCommand("approve", { project: ci }, QUIET)).exitCode, goldenIn(ci)]).toEqual([1, THIRD]);
  });

  posixTest("does not include one that an optimiser has rewritten", async () => {
    const { local, approve } = await afterVerify(OLD);
    setGolden(local, encodePng(bitmap([RED])));
    expect([(await approve()).exitCode, goldenIn(local)]).toEqual([0, NEW]);
  });
});

describe("a report", () => {
  const commit = (root: string) => void commitAll(root, "First", "2026-01-01");
  const withNewHistory = (root: string) => {
    rmSync(join(root, ".git"), { recursive: true });
    commitAll(root, "Another start", "2026-01-02");
  };

  posixTest.each<[string, (local: string) => void]>([
    [
      'of "shop", and this is "bank"',
      (it) => writeFileSync(join(it, "settings.gradle.kts"), "rootProject.name='bank'"),
    ],
    ["history has nothing in common", withNewHistory],
    ["no Plain in src/main/Card.kt", (it) => rmSync(join(it, "src/main/Card.kt"))],
  ])("of another project is refused unless forced: %s", async (reason, change) => {
    const { local, approve } = await afterVerify(undefined, commit);
    change(local);
    expect(await approve()).toMatchObject({
      exitCode: 64,
      result: { error: { message: expect.stringContaining(reason) } },
    });
    expect(goldenIn(local)).toBeUndefined();
    expect([(await approve(local, true)).exitCode, goldenIn(local)]).toEqual([0, NEW]);
  });

  posixTest("of another folder of the same repository is refused", async () => {
    const { local, approve } = await afterVerify(undefined, commit);
    for (const [path, text] of Object.entries(SOURCES)) writeAtomically(join(local, "twin", path), text);
    commitAll(local, "Add a twin", "2026-01-02");
    expect((await approve(join(local, "twin"))).result.error?.message).toContain('and this is "twin"');
  });

  posixTest("is taken in a shallow clone at a later commit", async () => {
    const { local, approve } = await afterVerify(undefined, commit);
    writeAtomically(join(local, "README.md"), "");
    commitAll(local, "Later", "2026-01-02");
    const clone = folderWith();
    execaSync("git", ["clone", "--depth=1", `file://${local}`, clone]);
    expect([(await approve(clone)).exitCode, goldenIn(clone)]).toEqual([0, NEW]);
  });
});
