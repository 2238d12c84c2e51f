import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { resolveRevision } from "../../features/ci/git.ts";
import { type Worktree, withWorktree } from "../../features/ci/worktree.ts";
import { staysInside } from "../../lib/containment.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { moduleName } from "../../lib/text.ts";
import { runPipeline } from "../../pipeline/batches.ts";
import { comparedDir } from "../../pipeline/judge/judge.ts";
import { openProject, type Project } from "../../pipeline/model/project.ts";
import { renderAgainst } from "../../pipeline/render/render.ts";
import { projectOutputDir } from "../../pipeline/store/locations.ts";
import { keepRendered } from "../../pipeline/write/images.ts";
import type { RunContext } from "../../runtime/context.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { PreviewResult } from "../../schema/results/results.ts";

/** Says where the Android SDK is, and is never committed. */
const LOCAL_PROPERTIES = "local.properties";

/** The previews of a git ref, their images laid out under `goldenRoot` as goldens are under the project root. */
export interface Base {
  commit: string;
  goldenRoot: string;
  previews: PreviewResult[];
  notes: string[];
}

export async function renderBase(project: Project, ref: string, context: RunContext): Promise<Base> {
  const folder = join(projectOutputDir(project.root), "base");
  rmSync(folder, { recursive: true, force: true });
  const revision = await resolveRevision(project.root, ref);
  // As deep as the project is in its repository, so that the images of a module beside it stay in our folder.
  const goldenRoot = join(folder, revision.prefix);
  context.progress({ label: `Checking out ${ref}` });

  return withWorktree(revision, async (worktree) => {
    context.signal.throwIfAborted();
    const root = join(worktree.folder, ...revision.prefix.split("/"));
    const notes = worktree.absentSubmodules.map(
      (path) => `The submodule ${path} is empty in ${ref}: its commit is not on disk. Initialise and fetch it.`,
    );
    if (![...SETTINGS_SCRIPTS, ...BUILD_SCRIPTS].some((name) => existsSync(join(root, name)))) {
      return { commit: revision.commit, goldenRoot, previews: [], notes: [...notes, `This project is not in ${ref}.`] };
    }

    const localProperties = readIfPresent(join(project.root, LOCAL_PROPERTIES));
    if (localProperties) writeAtomically(join(root, LOCAL_PROPERTIES), localProperties);
    const render = async (module: string[]): Promise<PreviewResult[]> => {
      // Any shard of the base would be other previews than this shard's, as soon as one was added or removed.
      const base = await openProject({ ...project.options, project: root, module, shard: undefined });
      return renderAll({ ...base, goldenRoot }, worktree, context);
    };
    const previews = await withKnownModules(project.selection.modules, render).catch((error: unknown) => {
      if (!(error instanceof RunError)) throw error;
      const message = [`The base ${ref} cannot be rendered. ${error.message}`, ...notes].join("\n");
      throw new RunError(error.exitCode, message, "Choose a --base that builds; --verbose shows Gradle's log.");
    });
    return { commit: revision.commit, goldenRoot, previews, notes };
  });
}

async function renderAll(project: Project, worktree: Worktree, context: RunContext): Promise<PreviewResult[]> {
  const { previews } = await runPipeline(project, context, (batch) => {
    const { module, selected } = batch;
    // The ref and the working copy would share its sources, so it would be compared with itself.
    if (selected.length > 0 && !staysInside(worktree.folder, module.projectDir)) {
      const place = `The previews of ${moduleName(module.path)} are in ${module.projectDir}, outside the repository`;
      throw new RunError(ExitCode.usage, `${place}. Name the other modules with --module.`);
    }
    return renderAgainst(batch, comparedDir(project, batch), context, keepRendered);
  });
  return previews;
}

/** Leaves out the named modules that the ref does not have yet. */
async function withKnownModules(
  modules: string[],
  render: (modules: string[]) => Promise<PreviewResult[]>,
): Promise<PreviewResult[]> {
  try {
    return await render(modules);
  } catch (error) {
    if (!(error instanceof UnknownModuleError && modules.includes(error.module))) throw error;
    const others = modules.filter((module) => module !== error.module);
    return others.length > 0 ? withKnownModules(others, render) : [];
  }
}
