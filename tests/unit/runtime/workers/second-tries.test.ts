import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { OpenProject } from "../../../../src/api/open-project.ts";
import { openProject } from "../../../../src/api/open-project.ts";
import type { Caller } from "../../../../src/schema/caller.ts";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, QUIET, type Script } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

type Behaviour = NonNullable<Script["behaviours"]>[string];

function projectOf(...previews: (Behaviour | "sound")[]) {
  const named = previews.map((behaviour, index) => [`Preview${index}`, behaviour] as const);
  const behaviours = Object.fromEntries(named.flatMap(([name, it]) => (it === "sound" ? [] : [[name, it]])));
  const { root, options } = fakeProject({ functions: named.map(([name]) => compiled(name)), behaviours });
  const asked = { project: root, workers: 1, cache: false };
  const caller: Caller = { kind: "gradle-task", modelFile: options.model };
  return async (lasting?: OpenProject) => {
    const result = lasting
      ? await lasting.render(asked, { caller })
      : (await runCommand("render", { ...options, ...asked }, QUIET)).result;
    const jvms = readFileSync(join(root, "launches.txt")).length;
    return { statuses: result.previews.map(({ status }) => status).join(" "), jvms, result };
  };
}

posixTest.each(["spoilsNext", "endsNext"] as const)(
  "a preview after one that %s renders in a new JVM",
  async (first) => {
    const { statuses, jvms, result } = await projectOf(first, "sound", "sound")();
    expect([statuses, jvms]).toEqual(["rendered rendered rendered", 2]);
    expect(result.previews.map(({ warnings }) => warnings?.length ?? 0)).toEqual([0, 1, 0]);
  },
);

posixTest("a JVM's first preview fails with no second try", async () => {
  expect(await projectOf("throwsOwn", "sound")()).toMatchObject({ statuses: "failed rendered", jvms: 1 });
});

posixTest("previews that fail by themselves cost three more JVMs at most, and one if they fail alike", async () => {
  const many = (behaviour: Behaviour) => projectOf("sound", ...Array(6).fill(behaviour), "sound")();
  const statuses = `rendered ${"failed ".repeat(6)}rendered`;
  expect(await many("throwsOwn")).toMatchObject({ statuses, jvms: 4 });
  expect(await many("throwsAlike")).toMatchObject({ statuses, jvms: 2 });
});

posixTest("a JVM that ends is still doubted after those three", async () => {
  const { statuses } = await projectOf("sound", "throwsOwn", "throwsOwn", "throwsOwn", "endsNext", "sound")();
  expect(statuses).toBe("rendered failed failed failed rendered rendered");
});

posixTest("a warm JVM that the last run's preview ends is replaced, and does not end this run", async () => {
  const render = projectOf("endsNext");
  const lasting = await openProject(undefined, { usesSidecar: false });
  try {
    await render(lasting);
    expect(await render(lasting)).toMatchObject({ statuses: "rendered", jvms: 2 });
  } finally {
    await lasting.close();
  }
});
