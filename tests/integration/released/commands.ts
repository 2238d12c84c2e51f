import { once } from "node:events";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, test } from "@jest/globals";
import { expectReleasedAnswer } from "./support/answers.ts";
import { changeSwatchGolden } from "./support/damage.ts";
import type { ReleasedProject } from "./support/project.ts";

/** The smallest module. With one choice of modules, Gradle configures the build once. */
const SMALL = "--module :desktop";
const SCREEN = "--width 80 --height 40 --theme dark --locale fr --font-scale 2 --device tablet";
const RUNNING = "--timeout 500 --preview-timeout 100 --workers 1 --shuffle 7";
const CHOOSING = "--variant debug --platform desktop --filter a --id b --changed-only --shard 1/2";

const QUESTIONS = {
  list: "list",
  "list-compiled": `list --compiled ${SMALL}`,
  render: `render ${SMALL} ${RUNNING}`,
  "render-changed-only": `show ${SMALL} --changed-only`,
  "render-screen": `render ${SMALL} --id desktop.Cards.Swatch ${SCREEN} --output build/swatch.png`,
  "render-composable": `render ${SMALL} --composable Greeting --arg name=Bo`,
  "render-failure": `render ${SMALL} --composable Greeting --arg name=`,
  "render-edge-cases": `render ${SMALL} --composable Greeting --edge-cases`,
  a11y: `a11y ${SMALL} --filter button --fail-on errors`,
  inspect: `inspect ${SMALL} --filter Fragile`,
  "verify-accessibility": `verify ${SMALL} --filter Button --accessibility`,
  "verify-no-match": `verify ${SMALL} --filter Nothing`,
  "verify-unknown-flag": "verify --no-such-flag",
  "report-fresh": `report ${SMALL} --fresh --single-file --output build/page`,
  context: "context --scope previews --max-tokens 2000 --focus Cards.kt",
  "context-insights": "context --insights",
  doctor: `doctor ${SMALL} ${RUNNING} ${CHOOSING} --offline --no-cache --no-progress --verbose --project .`,
  annotations: "annotations --module :desktop --source-set test --package marks",
};

export function commandTests(project: ReleasedProject): void {
  test.each(Object.entries(QUESTIONS))("%s", async (name, command) => {
    await project.expectAnswer(name, command);
  });

  test("init", async () => {
    // Its answer depends on whether composeproof is on PATH.
    await project.expectAnswer("init", "init --agent claude --agent cursor --agent vscode", { PATH: "" });
  });

  test("a changed golden fails, passes with --tolerance, and is approved", async () => {
    changeSwatchGolden(project);
    await project.expectAnswer("verify-tolerance", `verify ${SMALL} --filter Swatch --tolerance 1`);
    await project.expectAnswer("verify-changed-only", `verify ${SMALL} --changed-only`);
    await project.expectAnswer("approve", "approve");
  });

  test("shards divide the previews as they did, and merge", async () => {
    for (const index of [1, 2]) {
      await project.expectAnswer(`verify-shard-${index}`, `verify ${SMALL} --shard ${index}/2`);
      cpSync(project.path("build/composeproof/report"), project.path(`build/shards/${index}`), { recursive: true });
    }
    await project.expectAnswer("merge", "merge build/shards");
  });

  test("watch prints a line for a round, and ends on Ctrl+C", async () => {
    // A round holds only the images that are new.
    rmSync(project.path("desktop/build/composeproof/render"), { recursive: true, force: true });
    const command = `watch ${SMALL} --filter Swatch --json`;
    const watch = project.cli(command.split(" "));
    const [line] = await once(createInterface(watch.stdout), "line");
    watch.kill("SIGINT");
    const { exitCode } = await watch;
    expectReleasedAnswer("watch", { command, exitCode, document: JSON.parse(line) }, project.root);
  });

  test("--output writes its file", () => {
    expect(["build/swatch.png", "build/page/index.html"].filter((it) => !existsSync(project.path(it)))).toEqual([]);
  });
}

/** They leave the project broken, so they come last. */
export function failureTests(project: ReleasedProject): void {
  test("a compile error exits with 1 and gives its place", async () => {
    writeFileSync(
      project.path("desktop/src/main/kotlin/desktop/Broken.kt"),
      "package desktop\n\nval broken = absent\n",
    );
    await project.expectAnswer("verify-compile-error", `verify ${SMALL}`);
  });

  test("an unknown setting exits with 64", async () => {
    writeFileSync(project.path("composeproof.json"), '{ "noSuchSetting": true }');
    await project.expectAnswer("verify-unknown-setting", `verify ${SMALL}`);
  });
}
