import { basename, join } from "node:path";
import { expect, test } from "@jest/globals";
import { encodePng } from "../../../../src/lib/image/png.ts";
import type { Shot } from "../../../../src/pipeline/plan/shot.ts";
import { refused } from "../../../../src/pipeline/plan/shot.ts";
import { findOrphans } from "../../../../src/pipeline/store/orphans.ts";
import { folderWith } from "../../support/folders.ts";
import { bitmap, RED, stampedPng } from "../../support/images.ts";
import { declaration, expanded, planOne, planWithProvider } from "../../support/previews.ts";

const GOLDEN = stampedPng(bitmap([RED]));
const FOREIGN = encodePng(bitmap([RED]));
const KEPT = planOne();
const GONE = planOne({ declaration: declaration({ name: "Gone" }) });
const VALUES = await expanded([planWithProvider()], ["", "Ada", "Bob"]);

function orphansAmong(goldens: Shot[], previews: Shot[]): string[] {
  const folder = folderWith(Object.fromEntries(goldens.map(({ fileName }) => [fileName, GOLDEN])));
  return findOrphans(folder, previews).map(({ path }) => basename(path));
}

test("the golden of a removed preview is an orphan", () => {
  const folder = folderWith({ [KEPT.fileName]: GOLDEN, [GONE.fileName]: GOLDEN });
  expect(findOrphans(folder, [KEPT])).toEqual([{ path: join(folder, GONE.fileName), stamped: true }]);
});

test("a folder that does not exist has none", () => {
  expect(findOrphans(join(folderWith(), "snapshots"), [KEPT])).toEqual([]);
});

test("files of other tools and of the user are never orphans", () => {
  const folder = folderWith({
    "com.app_CardTest_plain.png": FOREIGN,
    "com.app.CardTest.plain.png": FOREIGN,
    "home.20240131.png": FOREIGN,
    "broken.png": "not an image",
    "README.md": "",
    ".gitattributes": "",
    [`${GONE.fileName}.bak`]: GOLDEN,
    [`images/${GONE.fileName}`]: GOLDEN,
    [`${GONE.fileName}/inside.txt`]: "",
  });
  expect(findOrphans(folder, [])).toEqual([]);
});

test("a preview that cannot be rendered keeps its golden", () => {
  expect(orphansAmong([KEPT], [refused(KEPT, { message: "No." })])).toEqual([]);
});

test("a name that the file system decomposed still belongs to its preview", () => {
  const preview = planOne({ declaration: declaration({ name: "Caf\u00e9" }) });
  expect(findOrphans(folderWith({ [preview.fileName.normalize("NFD")]: GOLDEN }), [preview])).toEqual([]);
});

test("a value that the provider no longer gives leaves an orphan", () => {
  expect(orphansAmong(VALUES, VALUES.slice(0, 2))).toEqual(["app.Card.Plain--Bob.cdc37929-2.png"]);
});

test.each([
  ["did not run", [planWithProvider()]],
  ["failed", await expanded([planWithProvider()], [])],
])("a provider that %s keeps the goldens of all its values, and only those", (_, previews) => {
  expect(orphansAmong([...VALUES, GONE], previews)).toEqual([GONE.fileName]);
});
