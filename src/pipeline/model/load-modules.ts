import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { mayHaveTiles } from "../discover/tiles.ts";
import { flagAxes } from "../plan/axes.ts";
import { matrixRules } from "../plan/matrix.ts";
import { notesOnOtherBuilds, notesOnUncheckedGoldens } from "./left-out.ts";
import { type Project, taskModule, unknownModule } from "./project.ts";

const COMPOSE_HINT = "Previews need Kotlin 2.0 or newer with the plugin org.jetbrains.kotlin.plugin.compose.";

/** None of the modules that Gradle reported uses Compose. */
export class NoComposeError extends RunError {
  constructor(
    readonly modules: ModuleModel[],
    message: string,
    hint: string,
  ) {
    super(ExitCode.environment, message, hint);
  }
}

/** The compiled modules: from the Gradle task that started us, or else from a build of our own. */
export async function loadModules(project: Project, context: RunContext): Promise<ModuleModel[]> {
  // A mistake in the flags or the settings should not have to wait for the build.
  flagAxes(project.options);
  matrixRules(project.settings);
  const fromTask = taskModule(project.options);
  const modules = fromTask ? [fromTask] : await buildOwn(project, context);
  const onOtherBuilds = notesOnIncludedBuilds(project, modules);
  return modules.map((module, index) => ({
    ...module,
    notes: [...module.notes, ...notesOnLackOfCompose(project, module), ...(index === 0 ? onOtherBuilds : [])],
  }));
}

async function buildOwn(project: Project, context: RunContext): Promise<ModuleModel[]> {
  // Imported late, so that a Gradle task does not pay for loading the compiler's client.
  const { compiledModules } = await import("./compiled-modules.ts");
  const modules = await compiledModules(project, context).catch((error: unknown) => {
    throw error instanceof UnknownModuleError ? unknownModule(project.root, error.module) : error;
  });
  requireCompose(project, modules);
  return modules;
}

function requireCompose(project: Project, modules: ModuleModel[]): void {
  if (modules.some(({ usesCompose }) => usesCompose) || modules.some(mayHaveTiles)) return;
  const subject = capitalize(project.selection.modules.map(moduleName).join(", ") || "this project");
  const hint = notesOnIncludedBuilds(project, modules).join(" ") || COMPOSE_HINT;
  throw new NoComposeError(modules, `${subject} does not use Compose.`, hint);
}

/** `--module` takes no module below the one that it names, and beside another one an empty folder would go unseen. */
function notesOnLackOfCompose({ selection }: Project, module: ModuleModel): string[] {
  const isNamed = selection.modules.includes(module.path);
  const isIdle = isNamed && !module.usesCompose && !mayHaveTiles(module);
  return [...(isIdle ? ["Skipped: it does not use Compose."] : []), ...notesOnUncheckedGoldens(module)];
}

/** Only for a run that stands for the whole project. */
function notesOnIncludedBuilds({ root, options, selection }: Project, modules: ModuleModel[]): string[] {
  const isOfEveryModule = options.model === undefined ? selection.modules.length === 0 : options.everyModule;
  return isOfEveryModule && !selection.isById ? notesOnOtherBuilds(root, modules[0]?.includedBuilds ?? []) : [];
}
