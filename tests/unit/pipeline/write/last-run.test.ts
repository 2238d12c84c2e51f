import { expect, test } from "@jest/globals";
import { amendLastRun, loadLastRun } from "../../../../src/pipeline/write/last-run.ts";
import { refusalOf } from "../../support/errors.ts";
import { folderWith } from "../../support/folders.ts";
import { previewResult } from "../../support/previews.ts";

const projectWith = (json: string): string => folderWith({ "build/composeproof/last-run.json": json });

test.each(["{", "null", "{}", '{"schema":1,"previews":[null]}', '{"schema":2,"previews":[]}'])(
  "%s is refused as a last run, and does not stop the approval of a download",
  (json) => {
    const root = projectWith(json);
    expect(refusalOf(() => loadLastRun(root))).toMatchObject({ exitCode: 1, hint: "Run composeproof verify again." });
    expect(() => amendLastRun(root, [previewResult()])).not.toThrow();
  },
);

test("the fields of a later version are kept", () => {
  const previews = [{ id: "a", addedLater: 1 }, previewResult()];
  const root = projectWith(JSON.stringify({ schema: 1, previews, addedLater: 2 }));
  amendLastRun(root, [previewResult({ status: "recorded" })]);
  expect(loadLastRun(root)).toMatchObject({ previews: [{ addedLater: 1 }, { status: "recorded" }], addedLater: 2 });
});
