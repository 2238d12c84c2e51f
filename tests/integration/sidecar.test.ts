import { cpSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { debugRenderer } from "./support/debugger.ts";
import { longTest } from "./support/long.ts";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { TestProject } from "./support/project.ts";
import { pidsOf, processOf, registrationOf, renderLive, startWatch, untilEnded } from "./support/sidecar.ts";

const DOT = "src/main/kotlin/coffee/Dot.kt";
const ID = ["--id", "coffee.Dot.Dot"];

function dot(color: string, before = ""): string {
  return `package coffee
    import androidx.compose.foundation.background
    import androidx.compose.foundation.layout.*
    import androidx.compose.ui.unit.dp

    @androidx.compose.ui.tooling.preview.Preview
    @androidx.compose.runtime.Composable
    fun Dot() {
        ${before}
        Box(androidx.compose.ui.Modifier.size(8.dp).background(androidx.compose.ui.graphics.Color.${color}))
    }`;
}

describe("on Desktop", () => {
  afterAll(() => project.cli(["sidecar", "stop"]));
  const project = new TestProject("coffee", async (it) => {
    it.write(DOT, dot("Red"));
    await it.applyPlugin("build.gradle.kts");
  });
  const colour = async () => new Picture((await renderLive(project, ID)).previews[0]).center;

  test("init writes only its own folder, and a second one changes nothing", async () => {
    const files = () => readdirSync(project.root, { recursive: true, encoding: "utf8" });
    const before = files();
    const first = await project.json(["sidecar", "init"]);
    expect(first.sidecar?.written).toEqual([
      ".gitignore",
      "settings.gradle.kts",
      "src/main/kotlin/Renderer.kt",
      "build.gradle.kts",
    ]);
    expect(files().filter((path) => !path.startsWith(".composeproof"))).toEqual(before);
    expect((await project.json(["sidecar", "init"])).sidecar).toMatchObject({ installed: true, written: [], kept: [] });
  });

  test("two clients that start at once are served by one process, on a socket of this user's alone", async () => {
    const [one, other] = await Promise.all([
      project.json(["render", ...ID]),
      project.json(["verify", "--filter", "Stamps"]),
    ]);
    expect([one.exitCode, other.exitCode]).toEqual([0, 0]);
    expect(await processOf(project)).toMatchObject({ workerPids: [expect.any(Number)] });
    const paths = [
      dirname(registrationOf(project).socket),
      registrationOf(project).socket,
      project.path(".composeproof/process.json"),
    ];
    expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600, 0o600]);
  });

  test("it survives a syntax error and a type error, each with its place", async () => {
    const { pid } = await processOf(project);
    project.write(DOT, dot("Green", "val ("));
    expect(await renderLive(project, ID)).toMatchObject({
      exitCode: 1,
      ranGradle: false,
      error: { problems: expect.arrayContaining([expect.objectContaining({ file: DOT })]) },
    });
    project.write(DOT, dot("Green"));
    expect(await renderLive(project, ID)).toMatchObject({ exitCode: 0, ranGradle: false });
    project.write(DOT, dot("Mauve"));
    expect(await renderLive(project, ID)).toMatchObject({
      exitCode: 1,
      ranGradle: true,
      error: { problems: [{ file: DOT, line: 10 }] },
    });
    project.write(DOT, dot("Blue", 'error("Spilled")'));
    expect((await renderLive(project, ID)).previews[0].error.problems).toMatchObject([{ file: DOT, line: 9 }]);
    project.write(DOT, dot("Blue"));
    expect([await colour(), (await processOf(project)).pid]).toEqual([BLUE, pid]);
  });

  test("each run starts from fresh static state, in the same warm JVM", async () => {
    const counting =
      'print(++Counter.count); print(System.setProperty("set", "before") ?: ""); println(" " + ProcessHandle.current().pid())';
    project.write(DOT, `${dot("Red", counting)}\nobject Counter { var count = 0 }`);
    const outputs = [await renderLive(project, ID), await renderLive(project, ID)].map((run) => run.previews[0].output);
    const [worker] = (await processOf(project)).workerPids;
    expect(outputs).toEqual([`1 ${worker}\n`, `1 ${worker}\n`]);

    // Gradle's start script changes the environment, so its task may get another of the sidecar's workers.
    const { all } = await project.gradle(["composeproofRender", ...ID, "--info"]);
    expect(all).toMatch(new RegExp(`1 (${(await processOf(project)).workerPids.join("|")})`));
  });

  test("in a copy, no task trusts the configuration cache that came along", async () => {
    const copy = `${project.root} copy`;
    const task = ["composeproofRender", ...ID, "--configuration-cache"];
    await execa("gradle", task, { cwd: project.root });
    await execa("gradle", [...task, "-p", project.root], { cwd: dirname(copy) });
    cpSync(project.root, copy, { recursive: true });
    rmSync(join(copy, ".composeproof/build.gradle.kts"));
    writeFileSync(join(copy, DOT), dot("Green"));

    const elsewhere = await execa("gradle", [...task, "-p", copy], { cwd: dirname(copy), reject: false });
    expect(elsewhere.stderr).toContain(`Gradle reused the configuration cache of ${project.root} in ${copy}.`);
    const { stdout } = await execa("gradle", task, { cwd: copy });
    expect(new Picture(/^ +(\/.*\.png)$/m.exec(stdout)?.[1] ?? "").center).toBe(GREEN);
  });

  test("record and verify use what Gradle compiled", async () => {
    await renderLive(project, ID);
    project.write(DOT, dot("Green"));
    await renderLive(project, ID);
    const { stderr } = await project.cli(["verify", ...ID, "--verbose"]);
    // Gradle's build cache outlives a test run, so it may know this edit. UP-TO-DATE would mean that Gradle missed it.
    expect(stderr).toMatch(/^> Task :compileKotlin( FROM-CACHE)?$/m);
  });

  test("a worker, the compiler and the process are each replaced when killed", async () => {
    await renderLive(project, ID);
    const before = await processOf(project);
    for (const pid of pidsOf(before).slice(1)) process.kill(pid, "SIGKILL");
    project.write(DOT, dot("Blue"));
    expect(await colour()).toBe(BLUE);

    const killed = await processOf(project);
    const folder = dirname(registrationOf(project).socket);
    process.kill(killed.pid, "SIGKILL");
    await untilEnded(pidsOf(killed));
    project.write(DOT, dot("Green"));
    expect([await colour(), existsSync(folder)]).toEqual([GREEN, false]);
  });

  test("the process of another build is replaced, and an idle one ends", async () => {
    const old = await processOf(project);
    writeFileSync(
      project.path(".composeproof/process.json"),
      JSON.stringify({ ...registrationOf(project), buildId: "older" }),
    );
    await project.cli(["render", ...ID], { env: { COMPOSEPROOF_IDLE_SECONDS: "3" } });
    const next = await processOf(project);
    expect(next.pid).not.toBe(old.pid);
    await untilEnded([...pidsOf(old), ...pidsOf(next)]);
    expect((await project.json(["sidecar", "status"])).sidecar?.process).toBeUndefined();
  });

  longTest("the module builds against the project, and a debugger on Renderer.kt stops in the preview", async () => {
    project.write(DOT, dot("Blue"));
    project.write(".composeproof/src/main/kotlin/Uses.kt", "val used = coffee.Drink::class");
    const { output, stoppedAt } = await debugRenderer(project, "coffee.Dot.Dot", "coffee.DotKt:10");
    expect(stoppedAt).toBe("coffee.DotKt.Dot(), line=10");
    expect(new Picture(/^ +(\/.*\.png)$/m.exec(output)?.[1] ?? "").center).toBe(BLUE);
  });

  test("remove ends everything and keeps config.json, until --all", async () => {
    expect(await colour()).toBe(RED);
    const pids = pidsOf(await processOf(project));
    writeFileSync(project.path(".composeproof/config.json"), "{}");
    const { sidecar } = await project.json(["sidecar", "remove"]);
    expect(sidecar).toMatchObject({ installed: false, stopped: true, kept: ["config.json"] });
    expect(readdirSync(project.path(".composeproof"))).toEqual([".gitignore", "config.json"]);
    await untilEnded(pids);
    await project.cli(["sidecar", "remove", "--all"]);
    expect(existsSync(project.path(".composeproof"))).toBe(false);
  });

  test("watch, with no sidecar, prints the saved file's previews first and then the others that changed", async () => {
    const { watching, seen, rounds } = startWatch(project);
    try {
      await rounds(1);
      const card = "src/main/kotlin/coffee/DrinkCard.kt";
      project.write(card, project.read(card).replace(/padding\((\d+)\.dp\)/, "padding(29.dp)"));
      const [, saved, all] = await rounds(3);
      const files = (round) => [round.round, ...new Set(round.previews.map((it) => it.file))];
      expect([files(saved), files(all)]).toEqual([
        ["saved", card],
        ["all", "src/main/kotlin/coffee/Menu.kt"],
      ]);

      project.write(DOT, dot("Green", "val ("));
      expect((await rounds(4))[3].error.problems[0].file).toBe(DOT);
      project.write(DOT, dot("Green"));
      expect(new Picture((await rounds(5))[4].previews[0]).center).toBe(GREEN);
      expect(seen.log.match(/BUILD SUCCESSFUL/g)).toHaveLength(1);
    } finally {
      watching.kill("SIGINT");
    }
    expect((await watching).exitCode).toBe(130);
  });
});
