import { expect, test } from "@jest/globals";
import { loadLastRun, updateLastRun } from "../../../../src/pipeline/write/last-run.ts";
import { refusalOf } from "../../support/errors.ts";
import { folderWith } from "../../support/folders.ts";

const projectWith = (json: string): string => folderWith({ "build/composeproof/last-run.json": json });

test.each(["{", "null", "{}", '{"schema":1,"previews":[null]}', '{"schema":2,"previews":[]}'])(
  "%s is refused as a last run, and does not stop the approval of a download",
  (json) => {
    const root = projectWith(json);
    expect(refusalOf(() => loadLastRun(root))).toMatchObject({ exitCode: 1, hint: "Run composeproof verify again." });
    expect(() => updateLastRun(root, (preview) => ({ ...preview }))).not.toThrow();
  },
);

test("the fields of a later version are kept", () => {
  const root = projectWith('{"schema":1,"previews":[{"id":"a","addedLater":1}],"addedLater":2}');
  updateLastRun(root, (preview) => ({ ...preview, status: "recorded" }));
  expect(loadLastRun(root)).toMatchObject({ previews: [{ status: "recorded", addedLater: 1 }], addedLater: 2 });
});
