import { ExitCode, RunError } from "../../lib/errors.ts";
import { compareText, moduleName } from "../../lib/text.ts";
import type { ModuleModel, Platform } from "../../schema/wire/model.ts";
import type { RunContext } from "../context.ts";
import { ModuleScriptError } from "./build-failure.ts";
import { type GradleSetting, runGradle } from "./gradle-run.ts";

const TASK = "composeproofExportModel";
const ON_DEMAND_NOTE =
  "Another module's build script fails, so Gradle configured only the modules that this one needs.";

export interface BuildRequest extends GradleSetting {
  /** Gradle paths; none means every module. */
  modules: string[];
  platform?: Platform;
  variant?: string;
  /** Whether the models say how each target is compiled. */
  withCompiler?: boolean;
}

/** Compiles the modules with the project's own Gradle and returns their models. */
export async function buildModules(request: BuildRequest, context: RunContext): Promise<ModuleModel[]> {
  try {
    return await exportModels(request, [], context);
  } catch (error) {
    if (!(error instanceof ModuleScriptError) || request.modules.length === 0) throw error;
    // Configuration on demand is only a fallback, since it changes the build of a module that another script
    // configures.
    const modules = await exportModels(request, ["--configure-on-demand"], context);
    return modules.map((module) => ({ ...module, notes: [...module.notes, ON_DEMAND_NOTE] }));
  }
}

async function exportModels(request: BuildRequest, flags: string[], context: RunContext): Promise<ModuleModel[]> {
  const args = [...flags, ...gradleArguments(request)];
  const modules = await runGradle<ModuleModel>({ ...request, args }, context);
  requireAllReported(request.modules, modules);
  return modules.sort((a, b) => compareText(a.path, b.path));
}

/** Throws if Gradle reported too few modules. It compares counts, since a requested path may be abbreviated. */
function requireAllReported(asked: string[], modules: ModuleModel[]): void {
  if (modules.length >= asked.length) return;
  const missing = asked.filter((path) => !modules.some((module) => module.path === path)).map(moduleName);
  const message = `Gradle did not report ${missing.join(", ")}, so nothing there can be rendered or checked.`;
  throw new RunError(ExitCode.environment, message, `Look for a script that disables the task ${TASK}.`);
}

function gradleArguments({ modules, platform, variant, withCompiler }: BuildRequest): string[] {
  const tasks = modules.length > 0 ? modules.map((path) => taskPath(path, TASK)) : [TASK];
  return [
    ...(platform ? [`-Pcomposeproof.platform=${platform}`] : []),
    ...(variant ? [`-Pcomposeproof.variant=${variant}`] : []),
    ...tasks.flatMap((task) => (withCompiler ? [task, "--with-compiler"] : [task])),
  ];
}

export function taskPath(module: string, task: string): string {
  return module === ":" ? `:${task}` : `${module}:${task}`;
}
