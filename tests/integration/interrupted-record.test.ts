import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect } from "@jest/globals";
import { build } from "esbuild";
import fc from "fast-check";
import { decodePng } from "../../src/lib/image/png.ts";
import { LocalStore } from "../../src/runtime/cache/local-store.ts";
import { cacheLocation } from "../../src/runtime/cache/location.ts";
import { compiled, fakeProject, GOLDENS } from "../unit/support/fake-project.ts";
import { folderWith, posixTest, REPOSITORY } from "../unit/support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../unit/support/images.ts";
import { planOne } from "../unit/support/previews.ts";

const OLD = stampedPng(bitmap([RED]));
const NEW = stampedPng(bitmap([WHITE]));
const functions = Array.from({ length: 80 }, (_, index) => compiled(`Preview${index}`));
const NAMES = functions.map((found) => planOne(found).fileName).sort();

const scratch = folderWith();
const program = join(scratch, "record.mjs");
// A killed run cannot remove its own scratch folder.
const env = { ...process.env, TMPDIR: scratch };

// Bundled, since compiling the engine again for every kill would take most of the time.
beforeAll(async () => {
  await build({
    entryPoints: [join(REPOSITORY, "tests/unit/support/fake-record.ts")],
    outfile: program,
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  });
});

function recordedProject() {
  const { root } = fakeProject({ functions }, Object.fromEntries(NAMES.map((name) => [`${GOLDENS}/${name}`, OLD])));
  const folder = join(root, GOLDENS);
  const stateOf = (name: string): string => {
    const bytes = readFileSync(join(folder, name));
    if (bytes.equals(OLD)) return "old";
    return bytes.equals(NEW) ? "new" : `damaged ${name}`;
  };
  return { root, folder, states: () => [...new Set(NAMES.map(stateOf))].sort() };
}

function startRecord(root: string, variables = {}): ChildProcess {
  return spawn(process.execPath, [program, root], { env: { ...env, ...variables }, stdio: "ignore" });
}

async function exitCodeOf(child: ChildProcess): Promise<number | null> {
  return (await once(child, "exit"))[0];
}

posixTest("record killed at 20 moments leaves each golden whole, and the next run tidies up", async () => {
  const { root, folder, states } = recordedProject();
  let killedMidway = 0;
  // Counted in changes to the folder, so that the kills land among the writes on a machine of any speed.
  for (const moment of fc.sample(fc.integer({ min: 1, max: 2 * NAMES.length }), { seed: 7, numRuns: 20 })) {
    for (const name of NAMES) writeFileSync(join(folder, name), OLD);
    const child = startRecord(root);
    let changes = 0;
    const watcher = watch(folder, () => {
      if (++changes === moment) child.kill("SIGKILL");
    });
    await exitCodeOf(child);
    watcher.close();

    const found = states();
    expect(found.filter((state) => state.startsWith("damaged"))).toEqual([]);
    if (found.length === 2) killedMidway++;
  }
  expect(killedMidway).toBeGreaterThan(0);

  expect(await exitCodeOf(startRecord(root))).toBe(0);
  expect([states(), readdirSync(folder).sort()]).toEqual([["new"], NAMES]);
});

posixTest("runs at the same time all succeed", async () => {
  const { root, folder, states } = recordedProject();
  const children = [startRecord(root), startRecord(root), startRecord(root)];
  expect(await Promise.all(children.map(exitCodeOf))).toEqual([0, 0, 0]);
  expect([states(), readdirSync(folder).sort()]).toEqual([["new"], NAMES]);
});

posixTest("runs that share a small cache each get their own images, while the others trim it", async () => {
  const cache = { COMPOSEPROOF_CACHE_DIR: join(scratch, "small"), COMPOSEPROOF_CACHE_MEGABYTES: "0.4" };
  // A preview's level is its only input, and previews of one name share a key in the cache.
  const projects = [1, 2, 3].map((level) => {
    const classes = functions.map(({ call }) => [`classes/${call.methodName}.class`, `${level}`]);
    const levels = Object.fromEntries(functions.map(({ call }) => [call.methodName, level]));
    return fakeProject({ functions, levels }, Object.fromEntries(classes)).root;
  });
  const levelsIn = (root: string) => {
    const images = NAMES.map((name) => decodePng(readFileSync(join(root, GOLDENS, name))));
    return [...new Set(images.map(({ data }) => data[0]))];
  };
  for (const _ of [1, 2, 3]) {
    for (const root of projects) rmSync(join(root, GOLDENS), { recursive: true, force: true });
    expect(await Promise.all(projects.map((root) => exitCodeOf(startRecord(root, cache))))).toEqual([0, 0, 0]);
    expect(projects.map(levelsIn)).toEqual([[1], [2], [3]]);
  }
  const store = new LocalStore(cacheLocation(undefined, cache));
  expect(store.usage().files).toBeGreaterThan(0);
  expect(store.usage().files).toBeLessThan(projects.length * NAMES.length);
});

posixTest("with no room to write, record fails and the old goldens stay", () => {
  const { root, folder, states } = recordedProject();
  // A limit on file size fails a write as a full disk does. The scripted JVM lifts it for itself.
  const jvm = join(root, "jvm");
  writeFileSync(jvm, readFileSync(jvm, "utf8").replace("exec", "ulimit -S -f unlimited\nexec"));
  const limited = ["-c", 'ulimit -S -f 16 && exec "$@"', "sh", process.execPath, program, root];
  const long = [{ name: "CaptureAnimation", arguments: { toMillis: 15_000 } }];
  const animation = compiled("Long", { options: long });
  const golden = join(folder, planOne(animation).fileName);
  writeFileSync(golden, OLD);
  writeFileSync(join(root, "script.json"), JSON.stringify({ functions: [animation] }));

  const { status, stderr } = spawnSync("sh", limited, { env, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("EFBIG")]);
  expect([readFileSync(golden), states()]).toEqual([OLD, ["old"]]);
  expect(readdirSync(folder)).toHaveLength(NAMES.length + 1);
});
