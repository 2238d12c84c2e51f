import { execa } from "execa";
import { ExitCode, RunError } from "../lib/errors.ts";
import { plural } from "../lib/text.ts";
import { type Batch, runPipeline } from "../pipeline/batches.ts";
import type { Outcome } from "../pipeline/judge/outcome.ts";
import { openProject, type Project } from "../pipeline/model/project.ts";
import type { RunContext } from "../runtime/context.ts";
import { findGradle, findJava, JDK_HINT } from "../runtime/gradle/gradle-command.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Check } from "../schema/results/results.ts";

const OLDEST_JAVA = 17;

/** The steps so far. One that fails is kept, so that the steps which do not need it can still be tried. */
class Checklist {
  readonly checks: Check[] = [{ name: "Node.js", ok: true, message: process.version }];
  readonly errors: RunError[] = [];

  /** Undefined when it fails. */
  async step<T>(name: string, run: () => Promise<T> | T, say: (value: T) => string = String): Promise<T | undefined> {
    try {
      const value = await run();
      this.checks.push({ name, ok: true, message: say(value) });
      return value;
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      this.checks.push({ name, ok: false, message: error.message, hint: error.hint });
      this.errors.push(error);
      return undefined;
    }
  }
}

/** Walks the path of a real run, up to starting each renderer, and reports every step. */
export async function doctor(options: SharedOptions, context: RunContext): Promise<Outcome> {
  const list = new Checklist();
  const java = await list.step("JDK", describeJava);
  const project = await list.step("Project", () => openProject(options), describeProject);
  const gradle = project && (await list.step("Gradle", () => describeGradle(project)));
  const notes = java && project && gradle ? await checkBuild(project, list, context) : undefined;

  const [first] = list.errors;
  const error = first && { message: first.message, hint: first.hint };
  return {
    result: { schema: 1, previews: [], checks: list.checks, notes, error },
    exitCode: first?.exitCode ?? ExitCode.ok,
  };
}

/** Gives the build's notes. */
async function checkBuild(project: Project, list: Checklist, context: RunContext): Promise<string[] | undefined> {
  const checkTarget = async (batch: Batch): Promise<[]> => {
    const name = batch.module.path === ":" ? "Root module" : `Module ${batch.module.path}`;
    if (batch.all.length > 0) await list.step(name, () => startRenderer(batch));
    return [];
  };
  const build = await list.step("Build", () => runPipeline(project, context, checkTarget), describeBuild);
  return build?.notes;
}

function describeProject({ root }: Project): string {
  return root;
}

function describeGradle({ root }: Project): string {
  const { file, args } = findGradle(root);
  return [file, ...args].join(" ");
}

async function describeJava(): Promise<string> {
  const java = findJava();
  const { stderr } = await execa(java, ["-version"], { reject: false });
  const version = /version "([^"]+)"/.exec(stderr ?? "")?.[1];
  if (version && Number.parseInt(version, 10) >= OLDEST_JAVA) return `${version} at ${java}`;
  const problem = version ? `is Java ${version}, which is too old` : "does not run";
  throw new RunError(ExitCode.environment, `${java} ${problem}.`, JDK_HINT);
}

async function startRenderer({ target, pool, all }: Batch): Promise<string> {
  await pool.first.start(all.find(({ sdk }) => sdk)?.sdk);
  const versions = `Compose ${target.composeVersion}, Java ${target.javaVersion}`;
  return `${plural(all.length, "preview")}; the ${target.platform} renderer starts (${target.name}, ${versions})`;
}

function describeBuild({ noMatch }: { noMatch?: RunError }): string {
  return noMatch ? `It compiles. ${noMatch.message}` : "It compiles.";
}
