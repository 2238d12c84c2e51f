import { existsSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import { Picture, RED } from "./support/picture.ts";
import { CLI, listed, namesWith, preview, ReplayedProject } from "./support/project.ts";

const project = new ReplayedProject("coffee");
const CARD = "src/main/kotlin/coffee/DrinkCard.kt";
const goldenBytes = () => project.goldens().map((path) => [path, readFileSync(path).toString("base64")]);

test("the committed goldens match, quietly in a pipe", async () => {
  const { exitCode, stdout, stderr } = await project.cli(["verify"]);
  expect({ exitCode, stdout, stderr }).toEqual({ exitCode: 0, stdout: "4 previews: 4 matched", stderr: "" });
});

test("list agrees with list --compiled", async () => {
  const compiled = await project.json(["list", "--compiled"]);
  expect(compiled.previews).toHaveLength(4);
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(compiled.previews));
});

test("one bit of one pixel fails, with all that is needed to judge and accept it", async () => {
  const golden = project.golden("StampsPreview");
  const original = readFileSync(golden);
  project.write(golden, new Picture(golden).withOneBitChanged());

  const { exitCode, stdout } = await project.cli(["verify"]);
  const field = (name: string) => new RegExp(`${name}: +(.*)`).exec(stdout)?.[1] ?? "";
  expect(exitCode).toBe(4);
  expect(stdout).toMatch(/CHANGED coffee\.Stamps\.StampsPreview\S* +src\/main\/kotlin\/coffee\/Stamps\.kt:\d+/);
  expect(stdout).toContain("1 pixel differs");
  expect(readFileSync(field("New"))).toEqual(original);
  expect([new Picture(field("Diff")).count(RED), new Picture(field("Diff")).at(0, 0)]).toEqual([1, RED]);

  await execa("sh", ["-c", field("Accept").replace("composeproof", 'node "$0"'), CLI], { cwd: project.root });
  expect(readFileSync(golden)).toEqual(original);
});

test("a source edit fails the previews that show it, writes no golden, and reaches the report", async () => {
  const before = goldenBytes();
  project.edit(CARD, "RoundedCornerShape(20.dp)", "RoundedCornerShape(8.dp)");
  const run = await project.json(["verify"]);
  expect(run.exitCode).toBe(4);
  expect(namesWith(run, "changed")).toEqual(["DrinkCardPreview--w340", "MenuPreview--Light", "MenuPreview--Dark"]);
  expect(goldenBytes()).toEqual(before);

  expect((await project.cli(["report", "--output", "build/page"])).exitCode).toBe(0);
  const page = project.read("build/page/index.html");
  const images = [...page.matchAll(/<img src="([^"]+)"/g)].map(([, src]) => project.path(`build/page/${src}`));
  expect(page).toContain("3 changed");
  expect(images.filter(existsSync)).toHaveLength(10);
});

test("a missing and a truncated golden fail; record writes those two and leaves the rest alone", async () => {
  const before = goldenBytes();
  const [card, stamps, menu] = ["DrinkCard", "Stamps", "Dark"].map((name) => project.golden(name));
  const menuWritten = statSync(menu).mtimeMs;
  project.remove(card);
  project.write(stamps, readFileSync(stamps).subarray(0, 2000));

  const verified = await project.json(["verify"]);
  expect(verified.exitCode).toBe(4);
  expect(verified.previews.map(({ status }) => status)).toEqual(["missing", "matched", "matched", "unreadable"]);
  expect(new Picture(preview(verified, "DrinkCardPreview--w340")).size[0]).toBe(935);

  const recorded = await project.json(["record"]);
  expect(namesWith(recorded, "recorded")).toEqual(["DrinkCardPreview--w340", "StampsPreview--w340"]);
  expect(goldenBytes()).toEqual(before);
  expect(statSync(menu).mtimeMs).toBe(menuWritten);
});

test("an orphan is listed by verify and removed only by a full record; another tool's file stays", async () => {
  const orphan = project.remember(project.golden("DrinkCard"));
  const foreign = join(dirname(orphan), "coffee_OtherTool_test.png");
  project.write(foreign, new Picture(orphan).withOneBitChanged());
  project.edit(CARD, "@Preview(widthDp = 340)", "");

  expect(await project.json(["verify"])).toMatchObject({ exitCode: 0, orphans: [orphan] });
  await project.json(["record", "--filter", "Stamps"]);
  expect(existsSync(orphan)).toBe(true);
  await project.json(["record"]);
  expect([existsSync(orphan), existsSync(foreign)]).toEqual([false, true]);
});

test("a preview that throws keeps its golden, and exit code 2 wins over 4", async () => {
  const before = goldenBytes();
  project.edit(CARD, "drinks.first()", "drinks[99]");
  // This gives it another id, and makes its golden an orphan.
  project.edit(CARD, "widthDp = 340", "widthDp = 300");
  expect((await project.json(["record"])).exitCode).toBe(2);
  expect(goldenBytes()).toEqual(before);

  project.remove(project.golden("Stamps"));
  const run = await project.json(["verify"]);
  expect([run.exitCode, ...run.previews.map(({ status }) => status)]).toEqual([
    2,
    "failed",
    "matched",
    "matched",
    "missing",
  ]);
});

test("approve --from takes the images of a report that was moved elsewhere", async () => {
  for (const golden of project.goldens()) project.remember(golden);
  project.edit(CARD, "RoundedCornerShape(20.dp)", "RoundedCornerShape(8.dp)");
  const { report = "" } = await project.json(["verify"]);
  renameSync(dirname(report), project.path("../downloaded"));
  rmSync(project.path("build/composeproof"), { recursive: true });

  expect(namesWith(await project.json(["approve", "--from", "../downloaded"]), "recorded")).toHaveLength(3);
  expect((await project.json(["verify"])).exitCode).toBe(0);
});

test("goldensPerHost records and verifies in a folder for this system", async () => {
  project.write("composeproof.json", '{ "goldensPerHost": true }');
  const args = ["--filter", "Stamps"];
  const { status, golden = "" } = preview(await project.json(["verify", ...args]), "StampsPreview--w340");
  expect([status, basename(dirname(golden))]).toEqual(["missing", `${process.platform}-${process.arch}`]);
  project.remember(golden);
  await project.json(["record", ...args]);
  expect((await project.json(["verify", ...args])).exitCode).toBe(0);
});

test("a renamed preview is compared with its old golden, and approving it leaves a pass with no orphan", async () => {
  const before = (await project.json(["list"])).previews.map(({ id }) => id);
  for (const golden of project.goldens()) project.remember(golden);
  project.edit("src/main/kotlin/coffee/Menu.kt", "fun MenuPreview", "fun DrinksPreview");
  project.edit("src/main/kotlin/coffee/Stamps.kt", "fun StampsPreview", "fun LoyaltyPreview");
  project.edit(CARD, "widthDp = 340", "widthDp = 300");
  project.edit(CARD, "RoundedCornerShape(20.dp)", "RoundedCornerShape(8.dp)");
  rmSync(project.path("build/composeproof"), { recursive: true, force: true });

  const { previews, deleted } = await project.json(["verify"]);
  for (const { golden = "" } of previews) project.remember(golden);
  expect([deleted, ...previews.map(({ previous }) => previous?.id)]).toEqual([undefined, ...before]);
  expect(previews.map(({ previous }) => previous?.samePixels)).toEqual([false, false, false, true]);
  expect(previews[0]?.previous?.changes).toEqual(["widthDp: 340 → 300"]);
  await project.json(["approve"]);
  expect(await project.json(["verify"])).toMatchObject({ exitCode: 0, orphans: [] });
});

test("scale gives the same layout in fewer pixels", async () => {
  project.write("composeproof.json", '{ "scale": 0.5 }');
  const { status, width, height } = preview(await project.json(["verify", "--filter", "Light"]), "MenuPreview--Light");
  expect([status, width, height]).toEqual(["changed", 495, 935]);
});
