// A full record deletes orphans. These are the cases in which a golden only looks like one.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "@jest/globals";
import { writeAtomically } from "../../../src/lib/files.ts";
import type { RenderOptions } from "../../../src/schema/options/render.ts";
import type { Declaration } from "../../../src/schema/wire/declaration.ts";
import type { CompiledFunction } from "../../../src/schema/wire/scan.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng } from "../support/images.ts";
import { declaration, planOne } from "../support/previews.ts";

const GOLDEN = stampedPng(bitmap([RED]));
const LONG = { packageName: "com.example.shop.feature.checkout.confirmation", fileName: "OrderConfirmationScreen.kt" };
const fileOf = (found: CompiledFunction) => planOne(found).fileName;

function broken(place: Partial<Declaration>, previewName?: string): CompiledFunction {
  return compiled("Broken", { declaration: declaration(place), previews: [{ name: previewName }] });
}

async function recordWith(functions: CompiledFunction[], goldensOf: CompiledFunction[], flags: RenderOptions = {}) {
  const files = Object.fromEntries(goldensOf.map((found) => [`${GOLDENS}/${fileOf(found)}`, GOLDEN]));
  const { root, options } = fakeProject({ functions, behaviours: { Broken: "throwsAtFirst" } }, files);
  const outcome = await runCommand("record", { ...options, ...flags, checkStable: true }, QUIET);
  return { ...outcome, left: readdirSync(join(root, GOLDENS)) };
}

const longName = { ...LONG, name: "OrderConfirmationScreenPreview" };

posixTest.each([
  ["a name that takes the package out of its file name", broken(longName), broken(longName, "Dark theme")],
  ["another function name", broken({ name: "Before" }), broken({ name: "After" })],
  ["another file and package", broken({}), broken(LONG)],
])("a preview that fails with %s keeps its old golden", async (_, before, after) => {
  const { exitCode, result, left } = await recordWith([after], [before]);
  expect([exitCode, result.orphans, left]).toEqual([2, [], [fileOf(before)]]);
});

posixTest("the run says why it kept a golden that may be of a deleted preview", async () => {
  const { result } = await recordWith([broken({ name: "After" })], [compiled("Before")]);
  expect(result.notes).toEqual([expect.stringContaining("may be the old golden of app.Card.After, which failed")]);
});

posixTest("a failed preview that has its own golden keeps no other", async () => {
  const { left } = await recordWith([broken({})], [broken({}), compiled("Gone")]);
  expect(left).toEqual([fileOf(broken({}))]);
});

posixTest.each<[RenderOptions, number]>([
  [{ theme: ["dark"] }, 64],
  [{ width: 100 }, 64],
  [{ locale: ["fr"] }, 64],
  [{ composable: "Plain" }, 64],
  [{ arg: ["a=1"] }, 64],
  [{ id: [] }, 3],
])("record with %j, as a client of the engine can ask, touches no golden", async (flags, exitCode) => {
  const goldensOf = [compiled("Gone"), compiled("Plain")];
  const outcome = await recordWith([compiled("Plain")], goldensOf, flags);
  expect([outcome.exitCode, outcome.left.sort()]).toEqual([exitCode, goldensOf.map(fileOf)]);
});

posixTest("a task keeps the golden of a preview that moved to another module, until that one has its own", async () => {
  const moved = { packageName: "feed", fileName: "Feed.kt", name: "Moved" };
  const files = {
    [`${GOLDENS}/${fileOf(compiled("Moved"))}`]: GOLDEN,
    [`${GOLDENS}/${fileOf(compiled("Gone"))}`]: GOLDEN,
    "settings.gradle.kts": 'include("feed")',
    "feed/build.gradle.kts": "",
    "feed/src/main/kotlin/Feed.kt": "package feed\n@androidx.compose.ui.tooling.preview.Preview fun Moved() {}",
  };
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, files);
  const removed = async () => (await runCommand("record", options, QUIET)).result.orphans.map((it) => basename(it));
  expect(await removed()).toEqual([fileOf(compiled("Gone"))]);
  expect(existsSync(join(root, "outside-inputs.txt"))).toBe(true);

  writeAtomically(join(root, "feed", GOLDENS, fileOf(broken(moved))), GOLDEN);
  expect(await removed()).toEqual([fileOf(compiled("Moved"))]);
});
