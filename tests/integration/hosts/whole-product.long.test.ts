// Each test goes on from the one before it. The goldens are from Linux.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { writeAtomically } from "../../../src/lib/files.ts";
import { readStamp } from "../../../src/lib/image/stamp.ts";
import { namesWith, preview, REPOSITORY } from "../support/project.ts";
import { addFonts, expectVerified, HAS_OTHER_HOSTS, PREVIEW_COUNTS } from "./support.ts";
import { cliJson, layOut, PROJECT, shutDown, startCli, startOnWindows } from "./windows.ts";

const TEXTS = "src/commonMain/kotlin/hosts/Texts.kt";
const BODY = "hosts.Texts.Body";
const BODY_GOLDEN = join(PROJECT, "src/test/snapshots/desktop/hosts.Texts.Body.342f4791.png");
const HANGS = 'Text("Changed".also { println("Hanging"); Thread.sleep(600_000) }';

function edit(path: string, from: string | RegExp, to: string): void {
  const text = readFileSync(join(PROJECT, path), "utf8");
  expect(text).toMatch(from);
  writeFileSync(join(PROJECT, path), text.replace(from, to));
}

/** Desktop alone, since there is no Android SDK for Windows here, and with the line endings of a Windows checkout. */
function copyProject(): void {
  cpSync(join(REPOSITORY, "test-projects/hosts"), PROJECT, { recursive: true });
  rmSync(join(PROJECT, "src/test/snapshots/android"), { recursive: true });
  edit("build.gradle.kts", /^.*(com\.android|androidTarget|runtimeOnly).*\n|^android \{[^$]*/gm, "");
  edit(TEXTS, /\n/g, "\r\n");
  addFonts({ write: (path, content) => writeAtomically(join(PROJECT, path), content) });
}

async function gradle(task: string) {
  const build = startOnWindows("cmd.exe", ["/c", "gradle.bat", task]);
  return { exitCode: await build.exitCode, log: build.stdout() + build.stderr() };
}

(HAS_OTHER_HOSTS ? describe : describe.skip)("on Windows", () => {
  beforeAll(() => layOut().then(copyProject));
  afterAll(shutDown);

  test("verify passes on the goldens of Linux, and then reuses every image", async () => {
    expectVerified(await cliJson("verify"), PREVIEW_COUNTS.desktop);
    const again = await cliJson("verify");
    expectVerified(again, PREVIEW_COUNTS.desktop);
    expect(again.previews.filter(({ reused }) => !reused)).toEqual([]);
  });

  test("an edit fails verify, until record accepts it", async () => {
    edit(TEXTS, "Headline", "Recorded");
    const changed = await cliJson("verify");
    expect([changed.exitCode, namesWith(changed, "changed")]).toEqual([4, ["Body"]]);
    expect(namesWith(await cliJson("record"), "recorded")).toEqual(["Body"]);
    expect(readStamp(readFileSync(BODY_GOLDEN))?.host).toBe("win32-x64");
  });

  test("watch renders a saved file, and Ctrl+C ends it", async () => {
    const watch = startCli("watch", "--json", "--id", BODY);
    const rounds = () => watch.stdout().split("\n").slice(0, -1);
    await watch.waitUntil(() => rounds().length === 1);
    edit(TEXTS, "Recorded", "Watched");
    await watch.waitUntil(() => rounds().length === 2);
    const [first, second] = rounds().map((line) => preview(JSON.parse(line), "Body").sha256);
    expect(second).not.toBe(first);
    watch.child.kill("SIGINT");
    expect(await watch.exitCode).toBe(130);
  });

  test("the sidecar compiles an edit without Gradle, also under a drive letter in lower case", async () => {
    const lowerCase = ["--project", "c:\\users\\jörg müller\\загрузки 下载\\café app"];
    await cliJson("sidecar", "init");
    const before = await cliJson("render", "--id", BODY, ...lowerCase);
    edit(TEXTS, "Watched", "Changed");
    const after = await cliJson("render", "--id", BODY, ...lowerCase);
    expect(preview(after, "Body").sha256).not.toBe(preview(before, "Body").sha256);
    expect(after.log).not.toContain("BUILD SUCCESSFUL");
    expect((await cliJson("sidecar", "remove")).exitCode).toBe(0);
  });

  test("a preview that hangs is reported with its stack, and Ctrl+C ends a run that waits for it", async () => {
    edit(TEXTS, 'Text("Changed"', HANGS);
    writeFileSync(join(PROJECT, "composeproof.json"), '{ "previewTimeout": 10 }');
    const { error } = preview(await cliJson("render", "--id", BODY), "Body");
    expect(JSON.stringify(error)).toMatch(/Texts\.kt:\d+/);

    rmSync(join(PROJECT, "composeproof.json"));
    const golden = readFileSync(BODY_GOLDEN);
    const record = startCli("record", "--id", BODY, "--verbose");
    await record.waitUntil(() => record.stderr().includes("BUILD SUCCESSFUL"));
    record.child.kill("SIGINT");
    expect([await record.exitCode, readFileSync(BODY_GOLDEN).equals(golden)]).toEqual([130, true]);
    edit(TEXTS, HANGS, 'Text("Changed"');
  });

  test("the plugin fails on the edit, records it, and passes", async () => {
    const install = startCli("plugin", "install", "--to", "..\\repository");
    await install.exitCode;
    const [repository, plugin] = [/maven \{.*/, /id\("dev.*/].map((line) => line.exec(install.stdout())?.[0]);
    edit("settings.gradle.kts", "gradlePluginPortal()", `gradlePluginPortal()\n${repository}`);
    edit("build.gradle.kts", "plugins {", `plugins {\n${plugin}`);

    expect(await gradle("composeproofVerify")).toEqual({
      exitCode: 1,
      log: expect.stringContaining(`CHANGED ${BODY}`),
    });
    expect(await gradle("composeproofRecord")).toEqual({ exitCode: 0, log: expect.stringContaining("1 recorded") });
    expect(await gradle("composeproofVerify")).toEqual({ exitCode: 0, log: expect.stringContaining("15 matched") });
  });
});
