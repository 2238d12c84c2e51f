import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { filesIn, RELEASED } from "./support/frozen.ts";

const LIST = "SHA256SUMS";
const NOT_FROZEN = [LIST, "README.md", ".editorconfig", ".gitattributes"];

const sha256 = (path: string) =>
  createHash("sha256")
    .update(readFileSync(join(RELEASED, path)))
    .digest("hex");

test("no frozen file is changed, added or gone", () => {
  const files = filesIn(RELEASED).filter((path) => !NOT_FROZEN.includes(path));
  const listed = readFileSync(join(RELEASED, LIST), "utf8").trimEnd().split("\n");
  expect(files.map((path) => `${sha256(path)}  ${path}`).sort()).toEqual(listed.sort());
});

test("nor is the list itself", () => {
  expect(sha256(LIST)).toBe("81fd721de44ca30ca87eb8034648b7539a0374f2dcb6560c7386cd00b2e2e40c");
});
