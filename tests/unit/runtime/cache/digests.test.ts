import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { strToU8, zipSync } from "fflate";
import { Digests } from "../../../../src/runtime/cache/digests.ts";
import { LocalStore } from "../../../../src/runtime/cache/local-store.ts";
import { folderWith } from "../../support/folders.ts";

function digestOfRJar(...classes: [name: string, content: string][]): string {
  const jar = zipSync(Object.fromEntries(classes.map(([name, content]) => [name, strToU8(content)])));
  const digests = new Digests(new LocalStore({ folder: folderWith(), maxBytes: 1024 }));
  return digests.library(join(folderWith({ "R.jar": jar }), "R.jar"));
}

test("the ids in an R.jar count, and the order of its classes does not", () => {
  const digest = digestOfRJar(["a/R.class", "1"], ["b/R.class", "2"]);
  expect(digestOfRJar(["b/R.class", "2"], ["a/R.class", "1"])).toBe(digest);
  expect(digestOfRJar(["a/R.class", "2"], ["b/R.class", "1"])).not.toBe(digest);
});
