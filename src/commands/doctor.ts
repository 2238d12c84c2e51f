import { resolve } from "node:path";
import { execa } from "execa";
import { notesOnDynamicColor } from "../features/dynamic-color.ts";
import { ExitCode, RunError } from "../lib/errors.ts";
import { plural } from "../lib/text.ts";
import { type Batch, batchesOf } from "../pipeline/batches.ts";
import { type Project, readProject } from "../pipeline/model/project.ts";
import { planSdk } from "../pipeline/plan/sdk.ts";
import { sdkOf } from "../pipeline/plan/shot-details.ts";
import type { Services } from "../pipeline/services.ts";
import type { BatchResult } from "../pipeline/summary.ts";
import { summarize } from "../pipeline/summary.ts";
import { findGradle, findJava, JDK_HINT } from "../runtime/gradle/gradle-command.ts";
import { nearestWith, SETTINGS_SCRIPTS } from "../runtime/gradle/project-root.ts";
import { withStudioJdk } from "../runtime/gradle/studio-jdk.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import type { CommandResult, PreviewsResult } from "../schema/results/results.ts";

const OLDEST_JAVA = 17;

export interface DoctorResult extends CommandResult {
  /** Each step that was tried. */
  checks: DoctorCheck[];
}

/** One step that `doctor` tried. */
export interface DoctorCheck {
  /** What was checked. */
  name: string;
  /** Whether it passed. */
  ok: boolean;
  /** What was found. */
  message: string;
  /** What to do about a failure. */
  hint?: string;
}

/** Records each step's outcome. A failure does not throw, so that steps that do not depend on it can still run. */
class Checklist {
  readonly checks: DoctorCheck[] = [{ name: "Node.js", ok: true, message: process.version }];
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

/** Check that this machine can build and render the project. */
export default async function doctor(options: SharedOptions, services: Services): Promise<Outcome<DoctorResult>> {
  const list = new Checklist();
  const java = await list.step("JDK", () => describeJava(resolve(options.project ?? ".")));
  const project = await list.step("Project", () => readProject(options), describeProject);
  const gradle = project && (await list.step("Gradle", () => describeGradle(project)));
  const canBuild = java && project && gradle;
  const built = canBuild
    ? await list.step("Build", () => checkBuild(project, list, services), describeBuild)
    : undefined;

  const [first] = list.errors;
  const error = first && { message: first.message, hint: first.hint };
  return {
    result: { schema: 1, previews: [], checks: list.checks, notes: built?.notes, error },
    exitCode: first?.exitCode ?? ExitCode.ok,
  };
}

/** Does what a real run does, up to starting each renderer. */
async function checkBuild(project: Project, list: Checklist, services: Services): Promise<PreviewsResult> {
  const build = await services.builds.exact(project);
  const results: BatchResult[] = [];
  for await (const batch of batchesOf(build, project, services)) {
    const name = batch.module.path === ":" ? "Root module" : `Module ${batch.module.path}`;
    if (batch.all.length > 0) await list.step(name, () => startRenderer(batch));
    results.push({ batch, previews: [], notes: notesOnDynamicColor(project.root, batch, build.modules) });
  }
  return summarize(project, build, results);
}

function describeProject({ root }: Project): string {
  return root;
}

function describeGradle({ root }: Project): string {
  const { file, args } = findGradle(root);
  return [file, ...args].join(" ");
}

async function describeJava(folder: string): Promise<string> {
  const root = nearestWith(folder, SETTINGS_SCRIPTS) ?? folder;
  const java = findJava(withStudioJdk(root));
  const { stderr } = await execa(java, ["-version"], { reject: false });
  const version = /version "([^"]+)"/.exec(stderr ?? "")?.[1];
  if (version && Number.parseInt(version, 10) >= OLDEST_JAVA) return `${version} at ${java}`;
  const problem = version ? `is Java ${version}, which is too old` : "does not run";
  throw new RunError(ExitCode.environment, `${java} ${problem}.`, JDK_HINT);
}

async function startRenderer({ target, renderers, all }: Batch): Promise<string> {
  const refusal = target.android && planSdk(undefined, target.android).refusal;
  if (refusal) throw new RunError(ExitCode.environment, refusal.message, refusal.hint);
  await renderers.first.start(all.map(sdkOf).find(Boolean));
  const versions = `Compose ${target.composeVersion}, Java ${target.javaVersion}`;
  return `${plural(all.length, "preview")}; the ${target.platform} renderer starts (${target.name}, ${versions})`;
}

function describeBuild({ error }: PreviewsResult): string {
  return error ? `It compiles. ${error.message}` : "It compiles.";
}
