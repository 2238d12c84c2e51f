import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { execaSync } from "execa";
import { goldenHistory } from "../../../../src/features/report/history.ts";
import { ImageSet } from "../../../../src/features/report/image-set.ts";
import { AUTHOR } from "../../../support/git.ts";
import { GOLDENS } from "../../support/fake-project.ts";
import { stampedPng } from "../../support/images.ts";
import { screen } from "../../support/screens.ts";
import { commitAll, sampleProject } from "./support.ts";

const FIRST = `app/${GOLDENS}/shop.Cards.Price.0000000a.png`;

function repository() {
  const { root, write } = sampleProject();
  const commit = (subject: string, file: string, lastLine: number, removed?: string): void => {
    write(file, stampedPng(screen({ lines: [1, 2, 3, lastLine] })));
    if (removed) rmSync(join(root, removed));
    commitAll(root, subject, "2024-01-02");
  };
  const git = (...args: string[]) => execaSync("git", [...AUTHOR, ...args], { cwd: root, reject: false });
  const subjects = async (file: string) =>
    (await goldenHistory(root, [file], new ImageSet())).get(file)?.map(({ subject }) => subject);
  commit("Add it", FIRST, 4);
  return { commit, git, subjects };
}

test("history goes on through a rename that changed the image, and a move to another module", async () => {
  const { commit, subjects } = repository();
  const [renamed, moved] = [
    `app/${GOLDENS}/shop.Cards.Total.0000000b.png`,
    "lib/shots/desktop/shop/shop.Cards.Total.0000000b.png",
  ];
  commit("Rename it", renamed, 5, FIRST);
  commit("Move it", moved, 5, renamed);
  commit("Change it", moved, 6);
  expect(await subjects(moved)).toEqual(["Change it", "Rename it", "Add it"]);
});

test("history has both sides of a merge, and the image that settled their conflict", async () => {
  const { commit, git, subjects } = repository();
  git("branch", "side");
  commit("Ours", FIRST, 5);
  git("checkout", "side");
  commit("Theirs", FIRST, 6);
  git("merge", "-");
  commit("Merge", FIRST, 7);
  const found = await subjects(FIRST);
  expect([found?.[0], found?.slice(1).sort()]).toEqual(["Merge", ["Add it", "Ours", "Theirs"]]);
});
