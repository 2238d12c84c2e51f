// Uses the packed package as a library, the way docs/api.md shows it.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { execa } from "execa";
import packageJson from "../../package.json" with { type: "json" };
import { npmEnvironment } from "../support/npm.ts";
import { REPOSITORY, TestProject } from "./support/project.ts";

const EXAMPLE = "docs/examples/screenshots.test.mjs";
const project = new TestProject("coffee");
/** Node finds packages here from inside the project, and Gradle does not see them. */
const outside = (...path: string[]): string => join(dirname(project.root), ...path);

beforeAll(async () => {
  const npm = { env: npmEnvironment(outside("prefix")), extendEnv: false };
  await execa("npm", ["pack", "--ignore-scripts", "--pack-destination", outside()], { ...npm, cwd: REPOSITORY });
  const tarball = outside(`composeproof-${packageJson.version}.tgz`);
  await execa("npm", ["install", "--prefix", outside(), tarball], npm);
  mkdirSync(outside("node_modules/@jest"));
  symlinkSync(join(REPOSITORY, "node_modules/@jest/globals"), outside("node_modules/@jest/globals"));
});

function runExample() {
  cpSync(join(REPOSITORY, EXAMPLE), project.path("screenshots.test.mjs"));
  const jest = ["--experimental-vm-modules", join(REPOSITORY, "node_modules/jest/bin/jest.js")];
  const config = JSON.stringify({ rootDir: project.root, transform: {}, testMatch: ["**/*.test.mjs"] });
  return execa(process.execPath, [...jest, "--config", config], { cwd: project.root, all: true, reject: false });
}

test("the manual's example passes in jest, fails when a golden differs, and leaves no process to wait for", async () => {
  expect(readFileSync(join(REPOSITORY, "docs/api.md"), "utf8")).toContain(
    readFileSync(join(REPOSITORY, EXAMPLE), "utf8"),
  );
  const passed = await runExample();
  expect([passed.exitCode, passed.all]).toEqual([0, expect.stringContaining("1 passed")]);
  expect(passed.all).not.toContain("did not exit");

  const { previews } = JSON.parse(project.read("build/composeproof/results.json"));
  project.remember(previews[0].goldenFile);
  cpSync(previews[1].golden, previews[0].golden);
  const failed = await runExample();
  expect([failed.exitCode, failed.all]).toEqual([1, expect.stringContaining(previews[0].id)]);
  expect(existsSync(/"diff": "(.*)"/.exec(failed.all ?? "")?.[1] ?? "")).toBe(true);
});

test("a method resolves to the document that --json prints", async () => {
  const script = `import { openProject } from "composeproof";
    const project = await openProject();
    console.log(JSON.stringify([await project.list({ filter: "dark" }), await project.list({ id: ["none"] })]));
    await project.close();`;
  const { stdout } = await execa(process.execPath, ["--input-type=module", "-e", script], { cwd: project.root });
  const printed = [
    await project.cli(["list", "--json", "--filter", "dark"]),
    await project.cli(["list", "--json", "--id", "none"]),
  ];

  expect(JSON.parse(stdout)).toEqual(printed.map((run) => JSON.parse(run.stdout)));
  expect(JSON.parse(stdout).map(({ exitCode }: { exitCode: number }) => exitCode)).toEqual([0, 3]);
});

test("the declarations need no other package, and know what each status and command has", async () => {
  project.write(
    "typed.mts",
    `import { openProject, type PreviewResult } from "composeproof";
    const project = await openProject();
    const { previews, orphans } = await project.verify({ changedOnly: true, tolerance: 0.01 });
    export const all: PreviewResult[] = previews;
    export const diffs: string[] = all.flatMap((it) => (it.status === "changed" ? it.diff : []));
    export const count: number | undefined = orphans?.length;
    // @ts-expect-error Only a changed preview is sure to have a diff.
    export const unsure: string[] = all.map((it) => it.diff);
    // @ts-expect-error It is an option of render.
    await project.record({ theme: ["dark"] });
    // @ts-expect-error It is a field of verify.
    (await project.list()).orphans;`,
  );
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "--types", "", "typed.mts"];
  const tsc = await execa(join(REPOSITORY, "node_modules/.bin/tsc"), flags, { cwd: project.root, reject: false });
  expect([tsc.stdout, tsc.exitCode]).toEqual(["", 0]);
});
