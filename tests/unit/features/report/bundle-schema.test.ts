// What the validator that is generated from `ReportedRun` lets through.
import { expect, test } from "@jest/globals";
import { BUNDLE_FILE } from "../../../../src/features/report/bundle.ts";
import { readBundle } from "../../../../src/features/report/read-bundle.ts";
import { refusalOf } from "../../support/errors.ts";
import { folderWith } from "../../support/folders.ts";

const PREVIEW = { id: "Card", module: ":", platform: "desktop", function: "Card", params: {}, status: "changed" };

function read(preview: object, run: object = {}) {
  const folder = folderWith({
    [BUNDLE_FILE]: JSON.stringify({ schema: 1, previews: [{ ...PREVIEW, ...preview }], ...run }),
  });
  return readBundle(folder, folder);
}

test.each(["image", "golden", "diff", "annotated"])("%s must name an image of the report", (field) => {
  expect(refusalOf(() => read({ [field]: "images/card.png" })).message).toContain(
    `wrong at previews.0.${field} (not an image of this report)`,
  );
});

test.each([
  [{ index: 0, count: 2 }, "index"],
  [{ index: 1.5, count: 2 }, "index"],
  [{ index: 1, count: 0 }, "count"],
  [{ index: 1, count: 2.5 }, "count"],
])("the shard %j is refused", (shard, field) => {
  expect(refusalOf(() => read({}, { shard })).message).toContain(`wrong at shard.${field}`);
});

test.each(["status", "platform"])("an unknown %s is refused", (field) => {
  expect(refusalOf(() => read({ [field]: "added-later" })).message).toContain(`wrong at previews.0.${field}`);
});

test.each([
  ["a changed preview whose files are gone", {}],
  ["a toolkit of a later version", { params: { toolkit: "added-later" } }],
  [
    "an argument of a later version",
    { arguments: [{ name: "a", type: "A", kind: "added-later", source: "added-later", nullable: false }] },
  ],
])("%s passes", (_, preview) => {
  expect(read(preview).previews).toMatchObject([{ ...PREVIEW, ...preview }]);
});
