import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { listFolder } from "../../../../src/lib/folders.ts";
import { guessModules } from "../../../../src/pipeline/discover/layout.ts";
import { kotlinFilesUnder, scanReadableFiles } from "../../../../src/pipeline/discover/source-files.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

posixTest("a link to itself is skipped", () => {
  const root = folderWith(emptyFiles("src/main/A.kt"));
  symlinkSync("loop", join(root, "loop"));
  symlinkSync("B.kt", join(root, "src/main/B.kt"));
  expect(guessModules(root)).toMatchObject([{ files: [{ path: join(root, "src/main/A.kt") }] }]);
});

// Missing rather than forbidden, since root may read anything.
test("a folder or file that cannot be read is skipped", () => {
  const gone = join(folderWith(), "gone");
  expect(listFolder(gone)).toEqual({ files: [], folders: [] });
  expect(kotlinFilesUnder(gone)).toEqual([]);
  expect(scanReadableFiles([gone])).toEqual([]);
});
