import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "@jest/globals";
import { type Saves, watchSaves } from "../../../src/api/watch/saves.ts";
import { buildFoldersOf } from "../../../src/runtime/compiler/build-folders.ts";
import { emptyFiles, folderWith } from "../support/folders.ts";

const NEVER = new AbortController().signal;
const CARD = "app/src/main/Card.kt";
const MENU = "app/src/main/Menu.kt";

const opened: Saves[] = [];
afterEach(async () => {
  await Promise.all(opened.splice(0).map((saves) => saves.close()));
});

async function watched(...paths: string[]) {
  const root = folderWith(emptyFiles("settings.gradle", ...paths));
  const saves = await watchSaves(root, (error) => expect(error).toBeUndefined());
  opened.push(saves);
  const save = (...saved: string[]): void => {
    for (const path of saved) writeFileSync(join(root, path), "edited");
  };
  return { root, saves, save };
}

test("files that are saved, added and removed together are given once, from the root", async () => {
  const { root, saves, save } = await watched(CARD, MENU, "app/build.gradle");
  save(CARD, CARD, "app/src/main/New.kt");
  rmSync(join(root, MENU));
  expect((await saves.take(NEVER)).sort()).toEqual([CARD, MENU, "app/src/main/New.kt"]);

  save("app/build.gradle");
  expect(await saves.take(NEVER)).toEqual(["app/build.gradle"]);
});

test("outputs, goldens and an editor's own files are no saves", async () => {
  const others = ["app/build/A.class", "app/src/test/snapshots/a.png", "shot.png", ".idea/a.xml", `${CARD}~`];
  const inPackage = "app/src/main/build/Step.kt";
  const { saves, save } = await watched(inPackage, ...others);
  save(...others, inPackage);
  expect(await saves.take(NEVER)).toEqual([inPackage]);
});

test("a save aborts the pending signal, and is kept until it is taken", async () => {
  const { saves, save } = await watched(CARD);
  const { pending } = saves;
  expect(pending.aborted).toBe(false);
  save(CARD);
  await new Promise((resolve) => pending.addEventListener("abort", resolve));
  expect(await saves.take(NEVER)).toEqual([CARD]);
  expect(saves.pending.aborted).toBe(false);
});

test("a wait can be cancelled, and loses no later save", async () => {
  const { saves, save } = await watched(CARD);
  const cancel = new AbortController();
  const waiting = saves.take(cancel.signal);
  cancel.abort();
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
  save(CARD);
  expect(await saves.take(NEVER)).toEqual([CARD]);
});

test("a folder outside the root is watched once the build is known to read it", async () => {
  const parent = folderWith(emptyFiles("shop/settings.gradle", "kit/Button.kt"));
  const root = join(parent, "shop");
  const saves = await watchSaves(root, (error) => expect(error).toBeUndefined());
  opened.push(saves);
  saves.follow({ ...buildFoldersOf(root), others: [join(parent, "kit")] });
  // Its files are new to the watch, so they count as saved once.
  await saves.take(NEVER);

  writeFileSync(join(parent, "kit/Button.kt"), "edited");
  expect(await saves.take(NEVER)).toEqual(["../kit/Button.kt"]);
});
