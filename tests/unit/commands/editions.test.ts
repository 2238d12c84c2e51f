import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { expect } from "@jest/globals";
import { cachedProject } from "../support/cached-project.ts";
import { compiled, GOLDENS, type Script } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

const MARKER = `${GOLDENS}/composeproof-edition.txt`;

/** A project whose goldens were recorded under edition 1, and have no marker. */
async function released(behaviours: Script["behaviours"] = {}) {
  const project = cachedProject({ behaviours }, { [MARKER]: "1" });
  const goldens = (await project.run("record")).previews.map(({ golden }) => golden ?? "");
  rmSync(project.path(MARKER));
  const bytes = () => goldens.map((golden) => readFileSync(golden, "hex"));
  return { ...project, goldens, bytes, isMarked: () => existsSync(project.path(MARKER)) };
}

posixTest("a new project records under the newest edition, and says so in its folder", async () => {
  const project = cachedProject();
  const run = await project.run("record");
  expect([run.notes, readFileSync(project.path(MARKER), "utf8")]).toEqual([undefined, "2\n"]);
  expect(project.requests().find(({ load }) => load)?.load?.fixedInputs?.nowMillis).toBe(Date.UTC(2025, 0, 15, 12));
});

posixTest("goldens with no marker pass and stay as they are, with one note", async () => {
  const project = await released({ B: "differsByEdition" });
  const before = project.bytes();
  for (const command of ["verify", "record"] as const) {
    const run = await project.run(command);
    expect([run.exitCode, run.notes]).toEqual([0, [expect.stringContaining("composeproof upgrade")]]);
  }
  expect([project.bytes(), project.isMarked()]).toEqual([before, false]);
});

posixTest("a module with no goldens takes the edition of the project's others", async () => {
  const project = await released();
  mkdirSync(project.path("other/src/test/snapshots"), { recursive: true });
  renameSync(project.path(GOLDENS), project.path(`other/${GOLDENS}`));
  expect([(await project.run("record")).exitCode, project.isMarked()]).toEqual([0, false]);
});

posixTest.each([
  ["3\n", "Update ComposeProof."],
  ["<<<<<<< HEAD\n2", "Restore it from git."],
  ["", "Restore it from git."],
])("the marker %j is refused", async (text, hint) => {
  const run = await cachedProject({}, { [MARKER]: text }).run("verify");
  expect([run.exitCode, run.error?.hint]).toEqual([1, hint]);
});

posixTest("upgrade rewrites only the goldens that differ, shows them, and leaves a passing project", async () => {
  const project = await released({ B: "differsByEdition" });
  const before = project.bytes();
  const run = await project.run("upgrade");
  expect([run.exitCode, run.previews.map(({ status }) => status)]).toEqual([0, ["matched", "recorded", "matched"]]);
  expect(project.bytes().map((bytes, index) => bytes === before[index])).toEqual([true, false, true]);
  expect(readFileSync(run.output ?? "", "utf8")).toContain('"changed"');
  expect(await project.run("verify")).toMatchObject({ exitCode: 0, notes: undefined });
  expect((await project.run("upgrade")).notes).toEqual([expect.stringContaining("nothing to upgrade")]);
});

posixTest("upgrade renames the golden of a device that edition 2 spells otherwise", async () => {
  const functions = [compiled("A", { previews: [{ device: "spec:width = 411dp, height = 891dp" }] })];
  const project = cachedProject({ functions }, { [MARKER]: "1" });
  const [before] = (await project.run("record")).previews;
  expect((await project.run("upgrade")).exitCode).toBe(0);
  const after = await project.run("verify");
  expect([after.exitCode, after.orphans ?? [], existsSync(before.golden)]).toEqual([0, [], false]);
});

posixTest("previews in source sets that no run reaches are counted", async () => {
  const source = "import androidx.compose.ui.tooling.preview.Preview\n@Preview @Composable fun One() {}";
  const project = cachedProject();
  for (const folder of ["src/iosMain", "src/androidTest"]) {
    mkdirSync(project.path(folder), { recursive: true });
    project.write(`${folder}/One.kt`, source);
  }
  for (const command of ["list", "render"] as const) {
    const { notes } = await project.run(command);
    expect(notes).toEqual([expect.stringContaining("1 preview in src/androidTest, 1 preview in src/iosMain")]);
  }
});

posixTest("upgrade leaves a folder alone if one golden does not match", async () => {
  const project = await released({ B: "differsByEdition" });
  project.write(`${GOLDENS}/${project.goldens[0]?.split("/").at(-1)}`, "damaged");
  const before = project.bytes();
  const run = await project.run("upgrade");
  expect([run.exitCode, run.upgraded, project.bytes(), project.isMarked()]).toEqual([4, [], before, false]);
});

posixTest("upgrade takes no part of a folder", async () => {
  expect((await (await released()).run("upgrade", { filter: "A" })).exitCode).toBe(64);
});

posixTest("approve marks a new folder, and refuses an image of another edition", async () => {
  const fresh = cachedProject();
  await fresh.run("verify");
  expect([(await fresh.run("approve")).exitCode, readFileSync(fresh.path(MARKER), "utf8")]).toEqual([0, "2\n"]);

  const old = await released();
  rmSync(old.goldens[0] ?? "");
  await old.run("verify");
  old.write(MARKER, "2\n");
  expect((await old.run("approve")).error?.message).toContain("is of edition 1, and the goldens are of edition 2");
});

posixTest.each([
  [{ now: "tomorrow" }, "The setting now"],
  [{ now: "2025-02-30T00:00:00Z" }, "The setting now"],
  [{ now: "2025-02-03T00:00:00" }, "The setting now"],
  [{ fonts: { Lato: ["gone.ttf"] } }, "fonts names gone.ttf"],
  [{ setUp: "app.gone" }, 'The "setUp" setting names app.gone'],
  [{ remoteFiles: { "https://example.com/*": "gone.png" } }, "gone.png, which is not there"],
])("the settings %j are refused", async (settings, message) => {
  const run = await cachedProject({}, { "composeproof.json": JSON.stringify(settings) }).run("render");
  expect([run.exitCode, run.error?.message]).toEqual([64, expect.stringContaining(message)]);
});
