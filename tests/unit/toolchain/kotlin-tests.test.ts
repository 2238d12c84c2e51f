import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { countReports } from "../../../toolchain/kotlin-tests.ts";

const root = mkdtempSync(join(tmpdir(), "kotlin-reports-"));
afterAll(() => rmSync(root, { recursive: true }));

/** A module's folder of reports, as Gradle leaves it. */
function reports(...suites: { tests: number; failures?: number; errors?: number; skipped?: number }[]): string {
  const folder = mkdtempSync(join(root, "module-"));
  mkdirSync(join(folder, "binary"));
  for (const [index, { tests, failures = 0, errors = 0, skipped = 0 }] of suites.entries()) {
    const xml = `<testsuite tests="${tests}" skipped="${skipped}" failures="${failures}" errors="${errors}"/>`;
    writeFileSync(join(folder, `TEST-${index}.xml`), xml);
  }
  return folder;
}

test("the reports of all modules are added up", async () => {
  const folders = [reports({ tests: 5, failures: 1 }, { tests: 3, errors: 1 }), reports({ tests: 4, skipped: 3 })];

  expect(await countReports(folders, true)).toEqual({
    numPassedTests: 7,
    numFailedTests: 2,
    numRuntimeErrorTestSuites: 0,
    numPendingTests: 3,
    exitedWell: false,
  });
});

test("a run passes when Gradle and every test did", async () => {
  expect(await countReports([reports({ tests: 2 })], false)).toMatchObject({ numPassedTests: 2, exitedWell: true });
});

test("a module with no reports counts as a failure", async () => {
  const results = await countReports([reports({ tests: 2 }), join(root, "absent")], false);

  expect(results).toMatchObject({ numRuntimeErrorTestSuites: 1, exitedWell: false });
});

test("a Gradle failure that no report shows counts as a failure", async () => {
  const results = await countReports([reports({ tests: 2 })], true);

  expect(results).toMatchObject({ numRuntimeErrorTestSuites: 1, exitedWell: false });
});
