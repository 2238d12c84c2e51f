// The project has convention plugins, an included build, FAIL_ON_PROJECT_REPOS, isolated projects, build folders
// outside its root and a module without Compose. Every test here runs with all of those.
import { existsSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { namesWith, preview, type Run, TestProject } from "./support/project.ts";

const OTHER_TOOLS_FILES = [
  "phone/src/test/snapshots/images/phone_ScreenTest_screen.png",
  "phone/src/test/snapshots/videos/phone_ScreenTest_animation.png",
  "phone/src/test/snapshots/phone.ScreenTest.screen.20240131.png",
  "desktop/src/test/snapshots/roborazzi/desktop.WindowTest.window.png",
  "desktop/src/test/snapshots/desktop/desktop.WindowTest.window.png",
];
const KIT_NOTE = "The previews in kit are left out, since it is a Gradle build of its own.";

const project = new TestProject("awkward", async (it) => {
  const { plugin } = await it.json(["plugin", "install", "--to", "../maven repository"]);
  for (const module of ["build-logic", "kit/gallery"])
    it.edit(`${module}/build.gradle.kts`, "0.1.0", plugin?.version ?? "");
  for (const path of OTHER_TOOLS_FILES) it.write(path, path);
});
const moved = (path: string) => project.path(`../moved builds/${path}`);
const otherToolsFiles = () => OTHER_TOOLS_FILES.map((path) => project.read(path));
let recorded: Run;

async function succeeds(args: string[]): Promise<string> {
  const { exitCode, all } = await project.gradle([...args, "--offline"]);
  expect(exitCode === 0 ? "" : all).toBe("");
  return all;
}

beforeAll(async () => {
  recorded = await project.json(["record"]);
});

test("the command line records every module, and the included build's code and previews", () => {
  expect([recorded.error, recorded.exitCode]).toEqual([undefined, 0]);
  expect(namesWith(recorded, "recorded")).toEqual(["Bystander", "Window", "Screen", "Exhibit"]);
  expect(new Picture(preview(recorded, "Window", "desktop")).center).toBe(GREEN);
  const screen = new Picture(preview(recorded, "Screen", "android"));
  expect([screen.at(0, 0), screen.at(-1, -1)]).toEqual([GREEN, RED]);

  expect([recorded.notes, preview(recorded, "Exhibit").module]).toEqual([undefined, ":kit:gallery"]);
  expect([recorded.orphans ?? [], otherToolsFiles()]).toEqual([[], OTHER_TOOLS_FILES]);
  expect(["desktop", "phone"].filter((module) => existsSync(project.path(`${module}/build`)))).toEqual([]);
});

test("the plugin gives the same verdicts offline, and leaves other tools' files alone", async () => {
  // Even one with our name and stamp, since its folder is Paparazzi's.
  const golden = readFileSync(preview(recorded, "Screen").golden ?? "");
  const lookalike = "phone/src/test/snapshots/images/phone.Boxes.Gone.0123abcd.png";
  project.write(lookalike, golden);
  // It has no plugin, so its golden would rightly fail the build as unchecked.
  project.remove(preview(recorded, "Bystander").golden ?? "");

  const log = await succeeds(["composeproofVerify", ":phone:composeproofRecord", ":phone:testDebugUnitTest"]);
  expect(log).toMatch(/Isolated projects is an incubating feature/i);
  expect(log.match(/1 preview: 1 matched/g)?.length).toBeGreaterThanOrEqual(2);
  expect(log).toContain(KIT_NOTE);
  expect([readFileSync(project.path(lookalike)), otherToolsFiles()]).toEqual([golden, OTHER_TOOLS_FILES]);
  // Gradle 9 fails a test task that runs and finds no test.
  expect(log).toContain(":phone:testDebugUnitTest NO-SOURCE");
});

test("under the plugin, a filter may match in any module that runs the task", async () => {
  expect(await succeeds(["composeproofList", "--filter", "Window"])).toContain("desktop.Boxes.Window");
});

test("an edit in the included build fails verify, and the image in the moved folder can be approved", async () => {
  const golden = project.remember(preview(recorded, "Window").golden ?? "");
  project.edit("kit/colors/src/main/java/kit/Colors.java", "0xFF00FF00", "0xFF0000FF");
  const run = await project.json(["verify", "--module", "desktop", "--offline"]);
  expect([run.exitCode, run.notes]).toEqual([4, undefined]);
  expect(preview(run, "Window").diff).toContain(moved("desktop/composeproof/verify"));

  expect((await project.json(["report"])).exitCode).toBe(0);
  expect((await project.json(["approve"])).exitCode).toBe(0);
  expect(new Picture(golden).center).toBe(BLUE);
});

test("the command line builds offline, and says so when that is why a library is missing", async () => {
  project.edit("desktop/build.gradle.kts", '"kit:colors"', '"kit:never-fetched:1"');
  const { exitCode, error } = await project.json(["verify", "--module", "desktop", "--offline"]);
  expect([exitCode, error?.hint]).toEqual([1, expect.stringContaining("once online")]);
});

describe("the included build's own previews", () => {
  test("are listed, and chosen as a module, under that build's own settings", async () => {
    project.write("kit/composeproof.json", JSON.stringify({ overrides: [{ module: "gallery", exclude: true }] }));
    for (const command of ["list", "render"]) {
      const run = await project.json([command, "--module", ":kit:gallery"]);
      expect([run.notes, namesWith(run, "skipped")]).toEqual([undefined, ["Exhibit"]]);
    }
  });

  test("have the same goldens with --project, and for their task in the including build", async () => {
    const alone = preview(await project.json(["verify", "--project", "kit"]), "Exhibit");
    expect([alone.status, new Picture(alone.golden ?? "").center]).toEqual(["matched", RED]);
    expect(await succeeds([":kit:gallery:composeproofVerify"])).toContain("1 preview: 1 matched");
  });
});

describe("a module that was not asked for is no obstacle", () => {
  const WINDOW = ["--id", "desktop.Boxes.Window"];

  test("when it does not compile, though it has a file of the same name", async () => {
    project.write("bystander/src/main/kotlin/bystander/Broken.kt", "fun broken(");
    const run = await project.json(["render", ...WINDOW]);
    expect([run.error, namesWith(run, "rendered")]).toEqual([undefined, ["Window"]]);
    expect(await succeeds([":desktop:composeproofVerify"])).toContain("1 preview: 1 matched");
  });

  test("when its build script fails", async () => {
    project.write("bystander/build.gradle.kts", 'plugins { id("awkward.desktop") }\nnonsense()');
    project.edit("gradle.properties", "isolated-projects=true", "isolated-projects=false");
    const run = await project.json(["verify", ...WINDOW]);
    expect([run.error, namesWith(run, "matched")]).toEqual([undefined, ["Window"]]);
    expect(run.notes).toEqual([expect.stringContaining("Another module's build script fails")]);
  });
});
