import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { EDITION_MARKER } from "../../../src/pipeline/store/edition-marker.ts";
import { validateSettings } from "../../../src/schema/settings/validate.ts";
import { runCommand } from "../../support/run-command.ts";
import { scriptedProject, useStandInJdk } from "../features/ci/support.ts";
import { refusalOf } from "../support/errors.ts";
import { GOLDENS, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

useStandInJdk();

const SAME = stampedPng(bitmap([WHITE]));
const NAME = planOne().fileName;
const BY_PACKAGE = { goldensDir: "shots", goldensLayout: "package" };

function projectWith(settings: object, files: Record<string, string | Buffer> = {}) {
  const root = scriptedProject(["Plain"], { "composeproof.json": JSON.stringify(settings), ...files });
  const run = (name: Parameters<typeof runCommand>[0]) => runCommand(name, { project: root }, QUIET);
  return { root, run };
}

posixTest.each([
  [{ goldensDir: "shots" }, GOLDENS, "shots/desktop"],
  [{ goldensDir: "./docs/shots/" }, "shots/desktop", "docs/shots/desktop"],
  [{ goldensLayout: "package" }, GOLDENS, `${GOLDENS}/app`],
  [{}, `${GOLDENS}/app`, GOLDENS],
])("with %j, a golden in %s fails verify until it is moved to %s", async (settings, from, to) => {
  const { root, run } = projectWith(settings, { [`${from}/${NAME}`]: SAME });
  const refused = await run("verify");
  expect(refused).toMatchObject({ exitCode: 1, result: { unchecked: [join(root, from, NAME)] } });
  expect(refused.result.error?.hint).toContain("composeproof goldens move");
  expect((await run("goldensMove")).result.moved).toEqual([{ from: join(root, from, NAME), to: join(root, to, NAME) }]);
  expect([readFileSync(join(root, to, NAME)), (await run("verify")).exitCode]).toEqual([SAME, 0]);
});

posixTest("goldens that an earlier goldensDir left behind are named in a passing run", async () => {
  const { run } = projectWith({}, { [`${GOLDENS}/${NAME}`]: SAME, [`shots/desktop/${NAME}`]: SAME });
  expect((await run("verify")).result.notes).toContainEqual(
    expect.stringMatching(/leaves out 1 golden outside.*1 in shots\/desktop/),
  );
});

posixTest("a module that has left the build fails the run, wherever it kept its goldens", async () => {
  const golden = `feed/its/own/desktop/${NAME}`;
  const { root, run } = projectWith({}, { [`${GOLDENS}/${NAME}`]: SAME, "feed/src/A.kt": "", [golden]: SAME });
  expect((await run("verify")).result.unchecked).toEqual([join(root, golden)]);
});

posixTest(
  "a move takes the marker and the goldens of other variants and hosts, and leaves other tools' images",
  async () => {
    const other = `android-release/darwin-arm64`;
    const { root, run } = projectWith(BY_PACKAGE, {
      [`${GOLDENS}/${NAME}`]: SAME,
      [`${GOLDENS}/${EDITION_MARKER}`]: "2\n",
      [`src/test/snapshots/${other}/${NAME}`]: SAME,
      "src/test/snapshots/images/paparazzi.png": "",
    });
    await run("goldensMove");
    const moved = [`desktop/app/${NAME}`, `desktop/${EDITION_MARKER}`, `${other}/app/${NAME}`];
    expect(moved.filter((path) => !existsSync(join(root, "shots", path)))).toEqual([]);
    expect(readdirSync(join(root, "src/test/snapshots"))).toEqual(["images"]);
  },
);

posixTest.each([
  ["another image", { [`shots/desktop/${NAME}`]: stampedPng(bitmap([RED])) }],
  ["different editions", { [`shots/desktop/${EDITION_MARKER}`]: "2\n" }],
])("nothing is moved for %s", async (reason, files) => {
  const { root, run } = projectWith({ goldensDir: "shots" }, { [`${GOLDENS}/${NAME}`]: SAME, ...files });
  expect((await run("goldensMove")).result.error?.message).toContain(reason);
  expect(readFileSync(join(root, GOLDENS, NAME))).toEqual(SAME);
});

posixTest(
  "approve and record write into the package's folder, and record removes a folder that it empties",
  async () => {
    const { root, run } = projectWith(BY_PACKAGE);
    await run("verify");
    await run("approve");
    expect(readdirSync(join(root, "shots/desktop"), { recursive: true }).sort()).toEqual([
      "app",
      `app/${NAME}`,
      EDITION_MARKER,
    ]);

    const script = readFileSync(join(root, "script.json"), "utf8");
    writeFileSync(join(root, "script.json"), script.replace('"packageName":"app"', '"packageName":"shop.ui"'));
    expect((await run("record")).result.orphans).toEqual([join(root, "shots/desktop/app", NAME)]);
    expect(readdirSync(join(root, "shots/desktop")).sort()).toEqual([EDITION_MARKER, "shop"]);
  },
);

test.each(["../shared", "a/../..", "/srv/shots", "C:/shots", "a\\b", ".", "build/shots", ".git/shots"])(
  "goldensDir %s is refused",
  (goldensDir) => {
    expect(refusalOf(() => validateSettings({ goldensDir }, "It"))).toMatchObject({
      exitCode: 64,
      hint: expect.stringContaining("inside the module"),
    });
  },
);
