import { rmSync } from "node:fs";
import { expect } from "@jest/globals";
import { cachedProject } from "../../support/cached-project.ts";
import { compiled, GOLDENS } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

const SOURCE = { "src/main/kotlin/Ui.kt": "Text()" };
const TEXT = {
  name: "Text",
  site: { fileName: "Ui.kt", packageHash: "0", line: 1 },
  bounds: { x: 0, y: 0, width: 1, height: 1 },
  window: 0,
  modifiers: [],
  parameters: {},
  children: [],
};

function projectOf(count: number) {
  const names = Array.from({ length: count }, (_, index) => `Preview${100 + index}`);
  const project = cachedProject({ functions: names.map((name) => compiled(name)), calls: [TEXT] }, SOURCE);
  const change = (changed: string[]) => {
    project.changeScript({ levels: Object.fromEntries(changed.map((name) => [name, 1])) });
    for (const name of changed) project.write(`classes/${name}.class`, "changed");
  };
  const verify = async (workers = 1) => {
    const { previews } = await project.run("verify", { workers });
    const explained = previews.filter(({ mismatch }) => mismatch?.causes?.length).map((it) => it.function);
    return { explained, reads: project.requests().flatMap(({ render }) => render?.inspect ?? []) };
  };
  return { ...project, names, change, verify };
}

posixTest("a change is explained while later previews are still to be drawn", async () => {
  const { names, run, change, verify } = projectOf(8);
  await run("record");
  change(names);
  const { explained, reads } = await verify();
  expect(explained).toEqual(names);
  expect(reads.filter((it) => it === "layout").length).toBe(names.length);
  expect(reads.indexOf("layout")).toBeLessThan(reads.lastIndexOf("change"));
});

posixTest("previews that share their state are all judged before any is drawn again", async () => {
  const { names, run, path, change, verify } = projectOf(8);
  await run("record");
  rmSync(path(`${GOLDENS}/composeproof-edition.txt`));
  change(names);
  const { explained, reads } = await verify();
  expect(explained).toEqual(names);
  expect(reads).toEqual([...names.map(() => "change"), ...names.map(() => "layout")]);
});

posixTest("the first 50 changes are explained, though the cache gives the later ones first", async () => {
  const { names, run, change, verify } = projectOf(54);
  await run("record");
  change(names.slice(-6));
  await verify();
  change(names);
  expect((await verify()).explained).toEqual(names.slice(0, 50));
});

posixTest("with several workers, the explanations come last, so that all workers share them", async () => {
  const { names, run, change, verify } = projectOf(8);
  await run("record");
  change(names);
  const { explained, reads } = await verify(2);
  expect([explained, reads.indexOf("layout")]).toEqual([names, names.length]);
});

posixTest("an explanation that fails leaves the verdict, and is not tried again in a new JVM", async () => {
  const { names, run, change, changeScript, launches } = projectOf(4);
  await run("record");
  change(names);
  changeScript({ behaviours: Object.fromEntries(names.map((name) => [name, "throwsForLayout"])) });
  const before = launches();
  const { previews } = await run("verify", { workers: 1 });
  expect(previews.map(({ status, mismatch }) => [status, mismatch?.causes])).toEqual(
    names.map(() => ["changed", undefined]),
  );
  expect(launches() - before).toBe(1);
});
