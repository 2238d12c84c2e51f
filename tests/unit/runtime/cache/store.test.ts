import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { keyOf } from "../../../../src/runtime/cache/envelope.ts";
import { LocalStore } from "../../../../src/runtime/cache/local-store.ts";
import { runCommand } from "../../../support/run-command.ts";
import { cachedProject } from "../../support/cached-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";

const ALL = ["A", "B", "C"];

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
  return entries.map((it) => join(it.parentPath, it.name));
}

async function withServer(listener: RequestListener, use: (url: string) => Promise<void>): Promise<void> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/cache`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

posixTest.each<[string, (bytes: Buffer, other: Buffer) => Buffer]>([
  ["emptied", () => Buffer.alloc(0)],
  ["cut short", (bytes) => bytes.subarray(0, -1)],
  ["swapped", (_, other) => other],
])("files that were %s are misses, and are written anew", async (_, damage) => {
  const project = cachedProject();
  const cacheDir = project.path("cache");
  await project.run("record", { cacheDir });
  const files = filesIn(cacheDir);
  const contents = files.map((file) => readFileSync(file));
  for (const [index, file] of files.entries()) writeFileSync(file, damage(contents[index], contents.at(index - 1)));
  expect(await project.run("verify", { cacheDir })).toMatchObject({ exitCode: 0, rendered: ALL });
  expect((await project.run("verify", { cacheDir })).rendered).toEqual([]);
});

posixTest("a cache that cannot be written costs a note, and no more", async () => {
  const project = cachedProject();
  const run = await project.run("record", { cacheDir: project.path("script.json") });
  expect([run.exitCode, run.notes]).toEqual([0, [expect.stringContaining("cannot be written")]]);
});

test("it stays within its limit, and keeps what was used last", () => {
  const folder = folderWith({});
  const store = new LocalStore({ folder, maxBytes: 100_000 });
  for (let index = 0; index < 100; index++) {
    for (const file of filesIn(folder)) utimesSync(file, 0, 0);
    store.put(keyOf(index), Buffer.alloc(5000));
    store.get(keyOf(0));
    store.trim();
    expect(store.usage().bytes).toBeLessThanOrEqual(100_000);
  }
  expect([store.get(keyOf(0))?.length, store.get(keyOf(99))?.length]).toEqual([5000, 5000]);
});

posixTest("the cache command shows it, and clears nothing but it", async () => {
  const project = cachedProject();
  await project.run("record", { cacheDir: project.root });
  const state = async (clear: boolean) => (await runCommand("cache", { cacheDir: project.root, clear })).result.cache;
  expect(await state(false)).toMatchObject({ folder: project.root, files: expect.any(Number) });
  expect((await state(false))?.bytes).toBeGreaterThan(0);
  expect([(await state(true))?.files, existsSync(project.path("script.json"))]).toEqual([0, true]);
});

posixTest("a remote cache is written only when asked, with the login, and serves another machine", async () => {
  const stored = new Map<string | undefined, Buffer>();
  const listener: RequestListener = async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const isKnown = request.headers.authorization === `Basic ${btoa("ci:secret")}`;
    if (request.method === "PUT" && isKnown) stored.set(request.url, body);
    response.writeHead(stored.has(request.url) ? 200 : 404).end(stored.get(request.url));
  };
  await withServer(listener, async (url) => {
    const machine = async (env = {}) => {
      const project = cachedProject({}, { "composeproof.json": JSON.stringify({ remoteCache: url }) });
      return (await project.run("record", { cacheDir: project.path("cache") }, env)).rendered;
    };
    const login = { COMPOSEPROOF_REMOTE_CACHE_USER: "ci", COMPOSEPROOF_REMOTE_CACHE_PASSWORD: "secret" };
    expect([await machine(login), stored.size]).toEqual([ALL, 0]);
    expect(await machine({ ...login, COMPOSEPROOF_REMOTE_CACHE_PUSH: "true" })).toEqual(ALL);
    expect(await machine()).toEqual([]);
  });
});

posixTest.each([
  [500, [expect.stringContaining("GET was answered with 500")]],
  [200, undefined],
])("a remote cache that answers %i with a page changes no verdict", async (status, notes) => {
  await withServer(
    (_, response) => void response.writeHead(status).end("<html>Please log in</html>"),
    async (url) => {
      const run = await cachedProject().run("record", {}, { COMPOSEPROOF_REMOTE_CACHE: url });
      expect([run.exitCode, run.rendered, run.notes]).toEqual([0, ALL, notes]);
    },
  );
});
