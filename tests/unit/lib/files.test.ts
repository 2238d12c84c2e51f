import { spawnSync } from "node:child_process";
import { linkSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { readIfPresent, removeAbandonedFiles, writeAtomically } from "../../../src/lib/files.ts";
import { emptyFiles, folderWith } from "../support/folders.ts";

describe("writeAtomically", () => {
  test("makes the folders and leaves only the file", () => {
    const folder = join(folderWith(), "a", "b");
    writeAtomically(join(folder, "c.png"), "new");
    expect(readdirSync(folder)).toEqual(["c.png"]);
    expect(readFileSync(join(folder, "c.png"), "utf8")).toBe("new");
  });

  test("never writes into the old file, which a reader may hold", () => {
    const folder = folderWith({ golden: "old" });
    linkSync(join(folder, "golden"), join(folder, "held"));
    writeAtomically(join(folder, "golden"), "new");
    expect(["golden", "held"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual(["new", "old"]);
  });

  test("leaves everything as it was when it fails", () => {
    const folder = folderWith({ "taken/kept": "" });
    expect(() => writeAtomically(join(folder, "taken"), "new")).toThrow();
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["taken", join("taken", "kept")]);
  });
});

test("readIfPresent does not pass off a failure to read as absence", () => {
  const folder = folderWith();
  expect(readIfPresent(join(folder, "no", "file"))).toBeUndefined();
  expect(() => readIfPresent(folder)).toThrow("EISDIR");
});

test("only the temporary files of dead or long silent writers are removed", () => {
  const temporary = (pid: number, digit: string) => `.composeproof-${pid}-${digit.repeat(12)}.tmp`;
  const dead = temporary(spawnSync(process.execPath, ["--version"]).pid, "a");
  const [living, old] = [temporary(process.pid, "b"), temporary(process.pid, "c")];
  const folder = folderWith(emptyFiles(dead, living, old, "notes.tmp"));
  for (const name of [old, "notes.tmp"]) utimesSync(join(folder, name), 0, 0);
  removeAbandonedFiles(folder);
  expect(readdirSync(folder).sort()).toEqual([living, "notes.tmp"]);
});
