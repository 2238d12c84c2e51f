import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { BLACK, BLUE, CLEAR, GREEN, Picture, RED, WHITE } from "./support/picture.ts";
import { listed, namesWith, preview, ReplayedProject, type Run, shortName } from "./support/project.ts";

const project = new ReplayedProject("modules");
const git = (...args: string[]) => execa("git", args, { cwd: project.root });
let rendered: Run;
let gitStatus: string;
const picture = (name: string) => new Picture(preview(rendered, name));

beforeAll(async () => {
  await git("init");
  await git("add", "--all");
  rendered = await project.json(["render"], { cwd: "app/src/main" });
  gitStatus = (await git("status", "--porcelain")).stdout;
});

describe("render, from a subfolder of a multi-module build", () => {
  test("renders every preview of every module", () => {
    expect(rendered.error).toBeUndefined();
    expect(rendered.exitCode).toBe(0);
    expect(namesWith(rendered, "rendered")).toHaveLength(23);
    expect([...new Set(rendered.previews.map(({ module }) => module))]).toEqual([":app", ":design:tokens", ":shared"]);
  });

  test("changes and adds no file that git sees", () => {
    expect(gitStatus.split("\n").filter((line) => !line.startsWith("A  "))).toEqual([]);
  });

  test("reports each image's place, size and hash", () => {
    const sized = preview(rendered, "Sized--100x40");
    const file = "app/src/main/kotlin/app/Options.kt";
    expect(sized).toMatchObject({ module: ":app", platform: "desktop", function: "Sized", file, changed: true });
    expect(sized.first).toBe(true);
    expect(sized).toMatchObject({ params: { widthDp: 100, heightDp: 40 }, width: 275, height: 110 });
    expect(project.read(file).split("\n")[(sized.line ?? 0) - 1]).toContain("fun Sized");
    expect(sized.image).toContain(project.path("app/build/composeproof/"));
    expect(sized.sha256).toBe(
      createHash("sha256")
        .update(readFileSync(sized.image ?? ""))
        .digest("hex"),
    );
  });

  test.each([
    ["Sized--100x40", [275, 110], RED, RED],
    ["Background--None", [111, 111], CLEAR, CLEAR],
    ["Background--Default", [111, 111], WHITE, WHITE],
    ["Background--Green", [111, 111], GREEN, GREEN],
    ["Background--Not-shown", [111, 111], CLEAR, CLEAR],
    ["Density", [40, 40], RED, RED],
    ["FontScale--Normal", [22, 22], RED, RED],
    ["FontScale--Double", [44, 44], RED, RED],
    ["Theme--Day", [55, 55], WHITE, WHITE],
    ["Theme--Night", [55, 55], BLACK, BLACK],
    ["Direction--English", [110, 55], RED, BLUE],
    ["Direction--Arabic", [110, 55], BLUE, RED],
    ["BrandSwatch", [55, 55], "6200eeff", "6200eeff"],
    ["DesktopAnnotation", [55, 55], "6200eeff", "6200eeff"],
    ["GeneratedPreview", [55, 55], "00bcd4ff", "00bcd4ff"],
    ["JavaResource", [55, 55], "009688ff", "009688ff"],
    ["Flag--English", [110, 55], RED, RED],
    ["Flag--German", [110, 55], BLUE, BLUE],
  ])("%s has the size %j and the corners %s and %s", (name, size, topLeft, bottomRight) => {
    const image = picture(name);
    expect([image.size, image.at(0, 0), image.at(-1, -1)]).toEqual([size, topLeft, bottomRight]);
  });

  test("Compose Resources follow the theme and the locale, in their own module and in another", () => {
    expect(picture("Badge--Light").center).toBe("ff9800ff");
    expect(picture("Badge--Dark").center).toBe("3f51b5ff");
    expect(picture("OtherModulesResources").at(33, 33)).toBe("ff9800ff");
    expect(picture("GreetingPreview--German").size[0]).toBeGreaterThan(picture("GreetingPreview--English").size[0]);
  });

  test("says what changed since the last render, through a dependency too", async () => {
    project.edit("plain/src/main/kotlin/plain/Brand.kt", "0xFF6200EE", "0xFF0000FF");
    const again = await project.json(["render", "--changed-only"]);
    expect(again.previews.map(shortName)).toEqual(["DesktopAnnotation", "BrandSwatch"]);
    expect(new Picture(preview(again, "BrandSwatch")).center).toBe(BLUE);
  });

  test("a full render removes the image of a preview that is gone", async () => {
    project.edit("app/src/main/kotlin/app/Options.kt", '@Preview(name = "Night", uiMode = 0x20)', "");
    await project.json(["render", "--module", "app"]);
    const isThere = (name: string) => existsSync(preview(rendered, name).image ?? "");
    expect([isThere("Theme--Day"), isThere("Theme--Night")]).toEqual([true, false]);
  });

  test("show --output copies one match and refuses several", async () => {
    const one = await project.cli(["show", "--module", "app", "--filter", "SIZED", "--output", "build/out/a b.png"]);
    expect(one.exitCode).toBe(0);
    expect(new Picture(project.path("build/out/a b.png")).size).toEqual([275, 110]);
    const { exitCode, error } = await project.json(["render", "--filter", "Theme", "--output", "build/two.png"]);
    expect([exitCode, error?.message]).toEqual([64, expect.stringContaining("several previews match")]);
  });
});

test("the committed goldens match, and three shards cover them once", async () => {
  const shards: Run[] = [];
  for (const shard of ["1/3", "2/3", "3/3"]) shards.push(await project.json(["verify", "--shard", shard]));
  expect(shards.map(({ exitCode, previews }) => [exitCode, previews.length])).toEqual([
    [0, 8],
    [0, 8],
    [0, 7],
  ]);
  expect(listed(shards.flatMap(({ previews }) => previews))).toEqual(listed(rendered.previews));
});

test("list needs neither Gradle nor a JDK, and agrees with list --compiled but for generated sources", async () => {
  const fromSources = await project.json(["list"], { env: { PATH: "", JAVA_HOME: undefined } });
  const compiled = await project.json(["list", "--compiled"]);
  const written = compiled.previews.filter(({ file }) => !file?.includes("/build/"));
  expect(written).toHaveLength(22);
  expect(listed(fromSources.previews)).toEqual(listed(written));
});

test("a module that does not compile is no obstacle to another", async () => {
  project.write("app/src/main/kotlin/app/Broken.kt", "fun broken(");
  expect((await project.json(["verify", "--module", ":design:tokens"])).exitCode).toBe(0);
});

test("a module without Compose is named", async () => {
  const { exitCode, error } = await project.json(["render", "--module", ":plain"]);
  expect([exitCode, error?.message]).toEqual([1, ":plain does not use Compose."]);
});

test("doctor starts each module's renderer", async () => {
  const { exitCode, stdout } = await project.cli(["doctor"]);
  expect(stdout).toMatch(/ok +Module :design:tokens: 1 preview; the desktop renderer starts .*Compose 1\.10\.3/);
  expect(exitCode).toBe(0);
});
