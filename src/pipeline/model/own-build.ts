import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import type { IncrementalBuilds } from "../../runtime/compiler/incremental-builds.ts";
import type { RunContext } from "../../runtime/context.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import { buildModules } from "../../runtime/gradle/gradle-build.ts";
import type { Prestart } from "../../runtime/workers/prestart.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessModulesOf } from "../discover/id-sources.ts";
import { mayHaveTiles } from "../discover/tiles.ts";
import { matrixRules } from "../plan/matrix.ts";
import type { Accuracy, Build, BuildSource, Extent } from "./build.ts";
import { notesOnIncludedBuilds, toBuild } from "./build.ts";
import { asIncluded, type IncludedBuild, includedBuildsOf, pathWithin } from "./included-builds.ts";
import type { Compile } from "./modules-to-compile.ts";
import { compileAll, compileLikelyFirst, compileNeeded } from "./modules-to-compile.ts";
import type { Project } from "./project.ts";
import { buildRequest, unknownModule } from "./project.ts";

const COMPOSE_HINT = "Previews need Kotlin 2.0 or newer with the plugin org.jetbrains.kotlin.plugin.compose.";

/** None of the modules that Gradle reported uses Compose. */
export class NoComposeError extends RunError {
  constructor(
    readonly build: Build,
    message: string,
    hint: string,
  ) {
    super(ExitCode.environment, message, hint);
  }
}

/** Compiles with the project's own Gradle. A draft uses the resident compiler when that is safe for the edit. */
export class OwnBuild implements BuildSource {
  constructor(
    private readonly incremental: IncrementalBuilds | undefined,
    private readonly prestart: Prestart | undefined,
    private readonly context: RunContext,
  ) {}

  exact(project: Project): Promise<Build<"exact">> {
    const compile = this.withIncluded(project, (modules) => this.withGradle(project, modules));
    const strategy = this.incremental ? compileAll : compileNeeded;
    return build("exact", project, () => strategy(project, compile));
  }

  draft(project: Project): Promise<Build> {
    const compile: Compile = async (modules) =>
      (await this.withoutGradle(project, modules)) ?? this.withGradle(project, modules);
    // The resident compiler follows edits only in modules whose model it has, so it needs all of them.
    const strategy = this.incremental ? compileAll : compileLikelyFirst;
    return build("draft", project, () => strategy(project, this.withIncluded(project, compile)));
  }

  forOtherCheckout(): BuildSource {
    return this;
  }

  /** Gives each included build its own modules, in a Gradle run of its own, and the others to `compileOwn`. */
  private withIncluded(project: Project, compileOwn: Compile): Compile {
    const { root, selection } = project;
    const mayHaveIds = ({ folder }: IncludedBuild): boolean =>
      !selection.isById || guessModulesOf(folder, selection.ids, undefined).length > 0;
    return async (modules) => {
      const included = includedBuildsOf(root);
      const own = modules.filter((path) => included.every((it) => pathWithin(it, path) === undefined));
      const models = modules.length === 0 || own.length > 0 ? [...(await compileOwn(own))] : [];
      for (const it of included) {
        const paths = modules.flatMap((path) => pathWithin(it, path) ?? []);
        if (modules.length > 0 ? paths.length === 0 : !mayHaveIds(it)) continue;
        const built = await buildModules({ ...buildRequest(project, paths), root: it.folder }, this.context);
        models.push(...built.map((module) => asIncluded(it, module)));
      }
      return models;
    };
  }

  private async withoutGradle(project: Project, modules: string[]): Promise<ModuleModel[] | undefined> {
    const request = buildRequest(project, modules);
    return request.rebuild ? undefined : this.incremental?.withoutGradle(request, this.context);
  }

  private async withGradle(project: Project, modules: string[]): Promise<ModuleModel[]> {
    const request = buildRequest(project, modules);
    await this.prestart?.start(project.root);
    return this.incremental ? this.incremental.withGradle(request, this.context) : buildModules(request, this.context);
  }
}

async function build<Kind extends Accuracy>(
  accuracy: Kind,
  project: Project,
  compile: () => Promise<ModuleModel[]>,
): Promise<Build<Kind>> {
  // Validates the matrix settings first, so that a mistake is reported without waiting for Gradle.
  matrixRules(project.settings);
  const modules = await compile().catch((error: unknown) => {
    throw error instanceof UnknownModuleError ? unknownModule(project.root, error.module) : error;
  });
  const extent: Extent = { kind: project.selection.modules.length === 0 ? "project" : "named" };
  requireCompose(project, { accuracy, modules, extent });
  return toBuild(project, { accuracy, modules, extent });
}

function requireCompose(project: Project, built: Build): void {
  const { modules } = built;
  if (modules.some(({ usesCompose }) => usesCompose) || modules.some(mayHaveTiles)) return;
  const subject = capitalize(project.selection.modules.map(moduleName).join(", ") || "this project");
  const hint = notesOnIncludedBuilds(project, built).join(" ") || COMPOSE_HINT;
  throw new NoComposeError(built, `${subject} does not use Compose.`, hint);
}
