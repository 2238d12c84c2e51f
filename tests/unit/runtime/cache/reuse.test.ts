import { rmSync, utimesSync } from "node:fs";
import { expect } from "@jest/globals";
import { LocalStore } from "../../../../src/runtime/cache/local-store.ts";
import { cacheLocation } from "../../../../src/runtime/cache/location.ts";
import type { Progress } from "../../../../src/runtime/context.ts";
import type { Read } from "../../../../src/schema/wire/inputs.ts";
import { runCommand } from "../../../support/run-command.ts";
import { cachedProject } from "../../support/cached-project.ts";
import { compiled, GOLDENS, QUIET } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

const ALL = ["A", "B", "C"];

async function recorded(...args: Parameters<typeof cachedProject>) {
  const project = cachedProject(...args);
  await project.run("record");
  return project;
}

posixTest("with nothing changed, verify starts no JVM, in this checkout or in another", async () => {
  const project = await recorded();
  const run = await project.run("verify");
  expect([run.exitCode, run.reuse, project.launches()]).toEqual([0, { rendered: 0, reused: 3 }, 1]);
  expect(run.previews.map(({ reused }) => reused)).toEqual([true, true, true]);
  expect(await cachedProject().run("record")).toMatchObject({ exitCode: 0, rendered: [], reuse: { reused: 3 } });
});

posixTest.each([{ cache: false }, { shuffle: "1" }, { rebuild: true }])("%j renders again", async (flags) => {
  const project = await recorded();
  expect((await project.run("verify", flags)).rendered.sort()).toEqual(ALL);
});

posixTest(
  "an edit renders only what read it, whatever its modification time, and undoing it renders none",
  async () => {
    const project = await recorded();
    project.write("classes/B.class", "x");
    utimesSync(project.path("classes/B.class"), 0, 0);
    expect(await project.run("verify")).toMatchObject({ rendered: ["B"], reasons: ["The class B changed."] });
    project.write("classes/B.class", "b");
    expect((await project.run("verify")).rendered).toEqual([]);
  },
);

posixTest.each<[Read, string, string]>([
  [{ kind: "file", name: "menu.xml" }, "menu.xml", "The file menu.xml changed."],
  [{ kind: "file", name: "data/absent.xml" }, "data/absent.xml", "The file data/absent.xml changed."],
  [{ kind: "file", name: "data" }, "data/new.txt", "The file data changed."],
  [{ kind: "fileTime", name: "menu.xml" }, "menu.xml", "The modification time of menu.xml changed."],
  [{ kind: "classpath", name: "logo.svg" }, "classes/logo.svg", "The resource logo.svg changed."],
  [{ kind: "code", name: "" }, "classes/D.class", "The project's code or resources changed."],
])("a preview that read %j is rendered when %s is written", async (read, path, reason) => {
  const project = await recorded({ reads: { B: [read] } }, { "menu.xml": "tea", "data/old.txt": "" });
  expect((await project.run("verify")).rendered).toEqual([]);
  project.write(path, "new");
  expect(await project.run("verify")).toMatchObject({ rendered: ["B"], reasons: [reason] });
});

/** Each checkout's B reads a file of its own by its absolute path. Gives the previews that the second renders. */
async function renderedInSecondCheckout(file: string, texts: [string, string]): Promise<string[]> {
  const settings = JSON.stringify({ fonts: { Lato: ["lato.ttf"] } });
  let rendered: string[] = [];
  for (const text of texts) {
    const project = cachedProject({}, { "composeproof.json": settings, "lato.ttf": "", [file]: text });
    project.changeScript({ reads: { B: [{ kind: "file", name: project.path(file) }] } });
    ({ rendered } = await project.run("record"));
  }
  return rendered;
}

posixTest.each<[string, [string, string], string[]]>([
  ["menu.xml", ["tea", "coffee"], ["B"]],
  ["lato.ttf", ["thin", "bold"], ["B"]],
  ["lato.ttf", ["thin", "thin"], []],
])("the %s of one checkout does not stand for another's: %j renders %j", async (file, texts, rendered) => {
  expect(await renderedInSecondCheckout(file, texts)).toEqual(rendered);
});

posixTest("an environment variable counts only for the previews that read it", async () => {
  const project = await recorded({ reads: { C: [{ kind: "env", name: "FLAVOUR" }] } });
  expect((await project.run("verify", {}, { OTHER: "1" })).rendered).toEqual([]);
  expect((await project.run("verify", {}, { FLAVOUR: "" })).rendered).toEqual(["C"]);
});

posixTest.each([
  ["font.ttf", "two"],
  ["library.jar", "two"],
  ["composeproof.json", '{"fallbackFonts":["font.ttf"],"jvmArgs":["-Da=b"]}'],
  ["composeproof.json", '{"fallbackFonts":["font.ttf"],"inspectionMode":false}'],
  ["composeproof.json", '{"fallbackFonts":["font.ttf"],"now":"2030-01-01T00:00:00Z"}'],
])("writing %s as %s renders everything", async (path, text) => {
  const project = await recorded({}, { "font.ttf": "one", "composeproof.json": '{"fallbackFonts":["font.ttf"]}' });
  project.write(path, text);
  expect((await project.run("verify")).rendered).toEqual(ALL);
});

posixTest.each<[Read, string]>([
  [{ kind: "untraced", name: "another process" }, "It uses another process, so it is never reused."],
  [{ kind: "file", name: "/dev/null" }, "The file /dev/null cannot be compared with an earlier run's."],
])("a preview that read %j is rendered every time, and its neighbours are not", async (read, reason) => {
  const project = await recorded({ reads: { B: [read] } });
  for (const _ of [1, 2]) expect(await project.run("verify")).toMatchObject({ rendered: ["B"], reasons: [reason] });
});

posixTest("a file that changes while its preview renders is not believed", async () => {
  const project = await recorded({ reads: { B: [{ kind: "file", name: "requests.txt" }] } });
  expect((await project.run("verify")).reasons).toEqual(["It is not in the cache."]);
});

posixTest("a long run stores its results as it goes, and loses none", async () => {
  const names = Array.from({ length: 120 }, (_, index) => `P${index}`);
  const project = cachedProject({ functions: names.map((name) => compiled(name)) });
  const filesInCache = () => new LocalStore(cacheLocation(undefined, process.env)).usage().files;
  let filesBeforeEnd = 0;
  const progress = ({ count }: Progress) => {
    if (count?.done === 110) filesBeforeEnd = filesInCache();
  };
  await runCommand("record", project.options, { ...QUIET, progress });

  expect(filesBeforeEnd).toBeGreaterThanOrEqual(100);
  expect((await project.run("verify")).reuse).toEqual({ rendered: 0, reused: 120 });
});

posixTest("a golden that is gone fails, with its image from the cache", async () => {
  const project = await recorded();
  const [golden] = (await project.run("verify")).previews;
  rmSync(golden?.golden ?? "");
  const run = await project.run("verify");
  expect(run.exitCode).toBe(4);
  expect(run.previews[0]).toMatchObject({ status: "missing", sha256: golden?.sha256 });
  expect(run.previews.slice(1).map(({ reused }) => reused)).toEqual([true, true]);
});

posixTest("--no-cache fails a preview that contradicts the cache, and it is not reused again", async () => {
  const project = await recorded({ behaviours: { B: "differsByJvm" } });
  expect((await project.run("verify")).exitCode).toBe(0);
  const audit = await project.run("verify", { cache: false });
  expect([audit.exitCode, audit.previews[1]?.error?.message]).toEqual([2, expect.stringContaining("contradicts")]);
  // The second render of each run looks for the code behind the difference.
  for (const _ of [1, 2]) expect(await project.run("verify")).toMatchObject({ exitCode: 4, rendered: ["B", "B"] });
});

posixTest("in edition 1 a preview runs after all before it, and a filtered run vouches for no other", async () => {
  const project = await recorded();
  rmSync(project.path(`${GOLDENS}/composeproof-edition.txt`));
  const first = await project.run("verify");
  expect([first.rendered, (await project.run("verify")).rendered]).toEqual([ALL, []]);
  expect((await project.run("verify", { id: ["app.Card.B"] })).rendered).toEqual(["B"]);
  rmSync(first.previews[1]?.golden ?? "");
  expect((await project.run("verify")).rendered).toEqual(ALL);
});
