import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { changesBetween, isWalked, takeSnapshot } from "../../../../src/runtime/compiler/snapshot.ts";
import { folderWith, posixTest } from "../../support/folders.ts";

function watched() {
  const parent = folderWith({ "project/src/A.kt": "one", "logic/build.gradle": "" });
  const root = join(parent, "project");
  const folders = {
    root,
    others: [join(parent, "logic")],
    sources: [join(parent, "shared")],
    outputs: [join(root, "moved")],
  };
  const take = () => takeSnapshot(folders, { GRADLE_USER_HOME: join(parent, "home") });
  return { root, take, before: take() };
}

test.each([
  ["src/A.kt", true],
  ["src/main/kotlin/build/B.kt", true],
  ["src/main/res/drawable/a.png", true],
  ["gradle/libs.versions.toml", true],
  ["../logic/build.gradle", true],
  ["../shared/build/a.txt", true],
  ["../shared/.git/index", false],
  ["../home/gradle.properties", true],
  ["../home/init.d/a.gradle", true],
  ["app/build/A.class", false],
  ["moved/A.class", false],
  ["app/src/test/snapshots/desktop/a.png", false],
  [".git/index", false],
  ["src/.A.kt.swp", false],
  ["CHANGELOG.md", true],
  ["out.png", false],
])("writing %s is a change: %s", (path, isChange) => {
  const { root, take, before } = watched();
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), "two");
  expect(changesBetween(before, take())).toEqual(isChange ? [join(root, path)] : []);
});

test("a deleted file is a change", () => {
  const { root, take, before } = watched();
  rmSync(join(root, "src/A.kt"));
  expect(changesBetween(before, take())).toEqual([join(root, "src/A.kt")]);
});

test("a second write within one tick of a coarse clock is a change", () => {
  const { root, take, before } = watched();
  const path = join(root, "src/A.kt");
  writeFileSync(path, "two");
  const now = take();
  now.set(path, { ...before.get(path), hash: undefined } as never);
  expect(changesBetween(before, now)).toEqual([path]);
});

posixTest.each([
  ["a folder", "src", "module/src", "module/src/A.kt"],
  ["a file", "src/A.kt", "module/B.kt", "module/B.kt"],
  ["the root", ".", "module/up", "module/up/src/A.kt"],
])("a write is also a change under the path of a link to %s", (_, target, link, other) => {
  const { root, take } = watched();
  mkdirSync(join(root, "module"));
  symlinkSync(join(root, target), join(root, link));
  const before = take();
  writeFileSync(join(root, "src/A.kt"), "two");
  expect(changesBetween(before, take()).sort()).toEqual([join(root, other), join(root, "src/A.kt")]);
});

posixTest("a link that is led to another folder that was already there is a change", () => {
  const root = folderWith({ "a/A.kt": "", "b/A.kt": "" });
  const take = () => takeSnapshot({ root, others: [], sources: [], outputs: [] }, { GRADLE_USER_HOME: root });
  symlinkSync("a", join(root, "link"));
  const before = take();
  rmSync(join(root, "link"));
  symlinkSync("b", join(root, "link"));
  expect(changesBetween(before, take())).toEqual([join(root, "link")]);
});

test.each([
  ["/p/app/src/main/kotlin/build", true],
  ["/p/feature/build/src/main", false],
  ["/p/node_modules/kit/src", false],
  ["/other/src", false],
])("the walk from /p comes to %s: %s", (folder, isReached) => {
  expect(isWalked("/p", folder)).toBe(isReached);
});
