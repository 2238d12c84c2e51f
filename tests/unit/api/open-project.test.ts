import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { openProject } from "../../../src/api/index.ts";
import { isRunning } from "../../../src/lib/processes.ts";
import { METHODS } from "../../../src/schema/generated/commands.ts";
import { compiled, fakeProject } from "../support/fake-project.ts";
import { folderWith } from "../support/folders.ts";

async function opened(files: Record<string, string> = {}) {
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, files);
  const call = { caller: { kind: "gradle-task", modelFile: options.model } } as const;
  return { root, call, project: await openProject(root) };
}

test("every command is a method", async () => {
  const project = await openProject();
  expect(METHODS.filter(({ name }) => typeof Reflect.get(project, name) !== "function")).toEqual([]);
  expect(METHODS.map(({ name }) => name)).toEqual(expect.arrayContaining(["verify", "sidecarInit"]));
});

test("calls share a worker, and close ends it", async () => {
  const { project, call } = await opened();
  expect(await project.verify({}, call)).toMatchObject({ exitCode: 4, previews: [{ status: "missing" }] });
  const { workerPids } = await project.status();
  expect(await project.record({}, call)).toMatchObject({ exitCode: 0, previews: [{ status: "recorded" }] });
  expect(await project.verify({}, call)).toMatchObject({ exitCode: 0, previews: [{ status: "matched" }] });
  expect([workerPids.length, (await project.status()).workerPids]).toEqual([1, workerPids]);

  await project.close();
  expect(workerPids.filter(isRunning)).toEqual([]);
  await expect(project.list()).rejects.toThrow("The project is closed.");
});

test("a call rejects when its signal aborts, or when the project is closed under it", async () => {
  const { project, call } = await opened();
  const cancel = new AbortController();
  const cancelled = project.record({}, { ...call, signal: cancel.signal, progress: () => cancel.abort("enough") });
  await expect(cancelled).rejects.toBe("enough");

  let closed: Promise<void> | undefined;
  const progress = () => {
    closed ??= project.close();
  };
  await expect(project.record({}, { ...call, progress })).rejects.toThrow("The project is closed.");
  await closed;
});

test("a folder that is no project is an error in the document", async () => {
  const project = await openProject(folderWith());
  expect(await project.verify()).toMatchObject({ exitCode: 64, previews: [], error: { message: expect.any(String) } });
  await project.close();
});

test.each([
  [{ tolerence: 0.5 }, 'verify does not take the option "tolerence".'],
  [{ model: "model.json" }, 'verify does not take the option "model".'],
  [{ module: ":app" }, 'The option "module" of verify needs a list.'],
  [{ changedOnly: "no" }, 'The option "changedOnly" of verify needs true or false.'],
  [{ platform: "ios" }, 'The option "platform" of verify needs one of desktop, android.'],
  [{ workers: 1.5 }, 'The option "workers" of verify needs a whole number above 0.'],
  [{ filter: null }, 'The option "filter" of verify needs a value.'],
])("%j is refused, and no earlier pass is left behind", async (options, message) => {
  const { root, project } = await opened({ "build/composeproof/junit.xml": "passed" });
  expect(await project.verify(options as object)).toMatchObject({ exitCode: 64, error: { message } });
  expect(existsSync(join(root, "build/composeproof/junit.xml"))).toBe(false);
  await project.close();
});
