// The captures of the module `steps` end in what they expect, so one that renders is right.
import { existsSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import type { Component } from "../../src/schema/results/components.ts";
import { reviewTests } from "./steps-in-review.ts";
import { longTest, RUNS_LONG_TESTS } from "./support/long.ts";
import { Picture } from "./support/picture.ts";
import { listed, namesWith, preview, ReplayedProject, type Run, shortName } from "./support/project.ts";

const project = new ReplayedProject("semantics");
const STEPS = ["--module", "steps"];
const POINTERS = "steps/src/commonMain/kotlin/steps/Pointers.kt";
const START = "Counter--w160-Start";

const images = (run: Run) => Object.fromEntries(run.previews.map(({ id, sha256 }) => [id, sha256]));

const flatten = (components: Component[] = []): Component[] =>
  components.flatMap((it) => [it, ...flatten(it.children)]);

describe.each(["desktop", "android"])("on %s", (platform) => {
  const ON = [...STEPS, "--platform", platform];
  let run: Run;
  const start = (command: string, ...steps: string[]) =>
    project.json([command, ...ON, "--id", preview(run, START).id, ...steps.flatMap((step) => ["--step", step])]);

  beforeAll(async () => {
    run = await project.json(["render", ...ON, "--workers", "1"]);
  });

  test("every step does what a person's would", async () => {
    expect([run.error, ...run.previews.flatMap(({ error }) => error ?? [])]).toEqual([undefined]);
    expect(run.previews).toHaveLength(28);
    const warned = run.previews.flatMap((it) => it.warnings?.map((warning) => [shortName(it), warning]) ?? []);
    expect(warned).toEqual([["Counter--w160-Out-of-reach", expect.stringMatching(/click:Disabled .* is disabled/)]]);
    expect(preview(run, "Counter--w160-Film").frames).toBe(11);
    expect(listed((await project.json(["list", ...ON])).previews)).toEqual(listed(run.previews));
  });

  describe("with their components", () => {
    let inspected: Run;
    const namesIn = (name: string) => flatten(preview(inspected, name).components).map((it) => it.name);
    beforeAll(async () => {
      inspected = await project.json(["inspect", ...ON, "--components", "--workers", "1", "--shuffle", "steps"]);
    });

    test("the images are the same, also in another order", () => {
      expect(images(inspected)).toEqual(images(run));
    });

    test("every call of a preview is found, on its line", () => {
      const lines = project.read(POINTERS).split("\n");
      const first = lines.findIndex((line) => line.includes('Text("Count'));
      const found = flatten(preview(inspected, START).components).map(({ name, line }) => `${line - first} ${name}`);
      expect(found.slice(2).join(", ")).toBe(
        "1 Text, 2 Button, 2 Text, 3 Text, 4 Text, 5 Button, 5 Text, 6 Box, 7 Button, 7 Text, 8 Box, " +
          "10 Text, 10 Text, 11 Text, 12 Text",
      );
    });

    test("lists, menus and sheets are entered, and a library's own calls are not", () => {
      expect(namesIn("Windows--320x400-Sheet").join(" ")).toContain("ModalBottomSheet TextButton Text");
      expect(namesIn("Windows--320x400-Menu").filter((name) => name === "DropdownMenuItem")).toHaveLength(2);
      const list = flatten(preview(inspected, "Lists--160x300-Lazy").components).find((it) => it.name === "LazyColumn");
      expect(list?.modifiers?.[0]).toBe('testTag(tag="list")');
      expect(list?.children.map(({ name }) => name)).toEqual(expect.arrayContaining(["Text"]));
      expect(list?.children.length).toBeLessThan(12);
    });

    test("a call has the arguments that it was passed at last, and not its defaults", () => {
      const calls = flatten(preview(inspected, "Counter--w160-Click").components);
      expect(calls.find(({ name }) => name === "Text")?.parameters).toEqual({ text: '"Count 2"' });
      const buttons = calls.filter(({ name }) => name === "Button");
      expect(buttons.map(({ parameters }) => parameters)).toEqual([undefined, { enabled: "false" }, undefined]);
    });

    test("a menu takes up only its own room", () => {
      const calls = flatten(preview(inspected, "Windows--320x400-Menu").components);
      const [menu, item] = ["DropdownMenu", "DropdownMenuItem"].map((name) => calls.find((it) => it.name === name));
      expect([menu?.bounds.width]).toEqual([item?.bounds.width ?? "no item"]);
    });

    test("--shows keeps the captures in which a function is composed", async () => {
      const shown = await project.json(["list", ...ON, "--shows", "ModalBottomSheet"]);
      expect(shown.previews.map(shortName)).toEqual(["Windows--320x400-Sheet", "Windows--320x400-Sheet-button"]);
    });

    test("--at gives the way to a pixel", async () => {
      const { bounds } = flatten(preview(inspected, START).components).find(({ name }) => name === "Button") ?? {};
      const at = bounds && `${bounds.x + (bounds.width >> 1)},${bounds.y + (bounds.height >> 1)}`;
      const { previews } = await project.json(["inspect", ...ON, "--id", preview(run, START).id, "--at", `${at}`]);
      expect(flatten(previews[0]?.components).map(({ name }) => name)).toEqual(["Counter", "Column", "Button", "Text"]);
    });
  });

  test("steps on the command line give the annotation's image, in a file of its own", async () => {
    const stepped = preview(await start("render", "click:Add", "click:Add"), START);
    expect(stepped.sha256).toBe(preview(run, "Counter--w160-Click").sha256);
    expect(stepped.sha256).not.toBe(preview(run, START).sha256);
    expect(stepped.image).not.toBe(preview(run, START).image);
  });

  test("a target that is absent fails with the step, the nearest names and a picture", async () => {
    const { exitCode, previews } = await start("render", "click:Add", "click:Ad");
    expect([exitCode, previews[0]?.status]).toEqual([2, "failed"]);
    expect(previews[0]?.error?.message).toMatch(/^Step 2, click:Ad, failed: .* The nearest are "Add"/);
    expect(new Picture(previews[0]).size).toEqual(new Picture(preview(run, START)).size);
  });

  test("an accessibility fault that only a click brings up is found", async () => {
    const checked = await project.json(["a11y", ...ON, "--filter", "Faint", "--fail-on", "errors"]);
    expect(preview(checked, "Faint--Closed").findings).toEqual([]);
    expect(preview(checked, "Faint--Open").findings).toMatchObject([
      { rule: "contrast", message: expect.stringContaining("Small print") },
    ]);
    expect(checked.exitCode).toBe(4);
  });

  if (platform === "desktop" || RUNS_LONG_TESTS) describe("under review", () => reviewTests(project, ON));

  if (platform === "android") return;

  test("a target that is ambiguous names the choices", async () => {
    const { previews } = await start("render", "click:Twin");
    expect(previews[0]?.error?.message).toMatch(/2 elements are named "Twin". Choose one: Twin#1 at \d+,\d+, Twin#2/);
  });

  test("inspect gives the tree after the steps", async () => {
    const { previews } = await start("inspect", "longClick:Hold");
    expect(JSON.stringify(previews[0]?.semantics)).toContain("Count 10");
  });

  test("each cell of a matrix takes the steps", async () => {
    const cells = await project.json([
      "render",
      ...ON,
      "--filter",
      "w240-Type",
      "--font-scale",
      "1",
      "--font-scale",
      "2",
    ]);
    expect(cells.previews.map(({ status }) => status)).toEqual(["rendered", "rendered"]);
    expect(cells.previews[0]?.sha256).toBe(preview(run, "Form--w240-Type").sha256);
    expect(cells.previews[1]?.sha256).not.toBe(cells.previews[0]?.sha256);
  });

  longTest("a changed step is followed as a rename", async () => {
    const golden = (await project.json(["record", ...ON, "--filter", "Slow"])).previews[0]?.golden ?? "";
    project.edit(POINTERS, "wait:60000", "wait:61000");
    const { previous } = preview(await project.json(["verify", ...ON]), "Slow--after-expect-Late");
    rmSync(golden);
    expect(previous).toMatchObject({ golden, samePixels: true, changes: [expect.stringContaining("the steps")] });
  });

  test("a capture whose expectation fails gets no golden, and does not pass against an old one", async () => {
    const SLOW = [...ON, "--filter", "Slow"];
    const golden = (await project.json(["record", ...SLOW])).previews[0]?.golden ?? "";
    expect(existsSync(golden)).toBe(true);
    expect((await project.json(["verify", ...SLOW])).previews).toMatchObject([{ status: "matched", reused: true }]);

    // The last picture would be the same, and only the first expectation is wrong.
    project.edit(POINTERS, 'mutableStateOf("Early")', 'mutableStateOf("Late")');
    for (const command of ["verify", "record"]) {
      const failed = await project.json([command, ...SLOW]);
      expect([failed.exitCode, namesWith(failed, "failed").length]).toEqual([2, 1]);
    }
    rmSync(golden);
    await project.json(["record", ...SLOW]);
    expect(existsSync(golden)).toBe(false);
  });
});
