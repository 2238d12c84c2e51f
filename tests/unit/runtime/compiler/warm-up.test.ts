import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTick } from "node:timers/promises";
import { afterAll, expect, test } from "@jest/globals";
import { buildFoldersOf } from "../../../../src/runtime/compiler/build-folders.ts";
import { LiveBuild } from "../../../../src/runtime/compiler/live-build.ts";
import { ResidentCompiler } from "../../../../src/runtime/compiler/resident.ts";
import { CompilerWarmUp } from "../../../../src/runtime/compiler/warm-up.ts";
import type { CompileResult } from "../../../../src/schema/wire/compile.ts";
import type { ModuleModel } from "../../../../src/schema/wire/model.ts";
import { QUIET } from "../../support/fake-project.ts";

const root = mkdtempSync(join(tmpdir(), "composeproof-test-"));
afterAll(() => rmSync(root, { recursive: true }));

function buildWithOnePreview(): LiveBuild {
  const [source, outputDir] = [join(root, "Card.kt"), join(root, "classes")];
  writeFileSync(source, "@Preview fun Card() {}");
  mkdirSync(outputDir);
  const compiler = { classpath: ["kotlinc.jar"], plugins: [], processors: [], libraries: [], outputDir };
  const target = { compiler, sources: [source], classes: [], runtimeClasspath: [outputDir], moduleDependencies: [] };
  return new LiveBuild(buildFoldersOf(root), [{ targets: [target] } as unknown as ModuleModel], new Map());
}

test("a build that is dropped during a practice run keeps its classes until that ends, and gets no other", async () => {
  const compiler = new ResidentCompiler();
  const running: { folder: string; finish(): void }[] = [];
  compiler.compile = ({ classesDir }) =>
    compiler.exclusively(async () => {
      await new Promise<void>((finish) => running.push({ folder: classesDir, finish }));
      return { succeeded: true } as CompileResult;
    });
  const build = buildWithOnePreview();
  const warmUp = new CompilerWarmUp(compiler, QUIET);
  warmUp.offer(build);
  warmUp.resume();
  await nextTick();

  const removal = build.drop(compiler);
  await nextTick();
  expect(running.map(({ folder }) => existsSync(folder))).toEqual([true]);

  running[0]?.finish();
  await removal;
  await nextTick();
  expect(running.map(({ folder }) => existsSync(folder))).toEqual([false]);
  expect(warmUp.isBusy).toBe(false);
});
