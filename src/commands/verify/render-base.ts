import { existsSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { resolveRevision } from "../../features/ci/git.ts";
import { type Worktree, withWorktree } from "../../features/ci/worktree.ts";
import { staysInside } from "../../lib/containment.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { projectOutputDir } from "../../lib/output-folders.ts";
import { moduleName } from "../../lib/text.ts";
import { batchesOf, type PlanRequest } from "../../pipeline/batches.ts";
import type { Edition } from "../../pipeline/model/editions.ts";
import { type Project, readProject } from "../../pipeline/model/project.ts";
import type { Target } from "../../pipeline/model/target.ts";
import { inFolder, render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import { editionsOfProject } from "../../pipeline/store/edition-marker.ts";
import { goldenDir } from "../../pipeline/store/locations.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import { writeRendered } from "../../pipeline/write/images.ts";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";

/** Says where the Android SDK is, and is never committed. */
const LOCAL_PROPERTIES = "local.properties";

/** The previews of a git ref, their images laid out under `imageRoot` as goldens are under the project root. */
export interface Base {
  commit: string;
  imageRoot: string;
  previews: PreviewResult[];
  notes: string[];
}

export async function renderBase(project: Project, ref: string, services: Services): Promise<Base> {
  const { context } = services;
  const folder = join(projectOutputDir(project.root), "base");
  rmSync(folder, { recursive: true, force: true });
  const revision = await resolveRevision(project.root, ref);
  // The path mirrors the project's depth in its repository, so that a sibling module's images stay in our folder.
  const imageRoot = join(folder, revision.prefix);
  context.progress({ label: `Checking out ${ref}` });

  return withWorktree(revision, async (worktree) => {
    context.signal.throwIfAborted();
    const root = join(worktree.folder, ...revision.prefix.split("/"));
    const notes = worktree.absentSubmodules.map(
      (path) => `The submodule ${path} is empty in ${ref}: its commit is not on disk. Initialise and fetch it.`,
    );
    if (![...SETTINGS_SCRIPTS, ...BUILD_SCRIPTS].some((name) => existsSync(join(root, name)))) {
      return { commit: revision.commit, imageRoot, previews: [], notes: [...notes, `This project is not in ${ref}.`] };
    }

    const localProperties = readIfPresent(join(project.root, LOCAL_PROPERTIES));
    if (localProperties) writeAtomically(join(root, LOCAL_PROPERTIES), localProperties);
    const ownEditions = editionsOfProject(project.root);
    const renderModules = async (module: string[]): Promise<PreviewResult[]> => {
      // The base is not sharded, since adding or removing one preview would change which shard the others are in.
      const base = await readProject({ ...project.options, project: root, module, shard: undefined });
      // Both sides render under the working copy's edition, so that only the code differs.
      const editionOf = (folder: string): Edition => ownEditions(join(project.root, relative(root, folder)));
      return renderAll(base, { imageRoot, worktree, editionOf }, services);
    };
    const previews = await withKnownModules(project.selection.modules, renderModules).catch((error: unknown) => {
      if (!(error instanceof RunError)) throw error;
      const message = [`The base ${ref} cannot be rendered. ${error.message}`, ...notes].join("\n");
      throw new RunError(error.exitCode, message, "Choose a --base that builds; --verbose shows Gradle's log.");
    });
    return { commit: revision.commit, imageRoot, previews, notes };
  });
}

/** The folder of a target's images of the base. */
export function baseDir(imageRoot: string, root: string, { module, target, settings }: Target): string {
  // The two sides may keep their goldens in different folders.
  return join(imageRoot, relative(root, goldenDir(module, target, { ...settings, goldensDir: undefined })));
}

async function renderAll(
  project: Project,
  { imageRoot, worktree, editionOf }: { imageRoot: string; worktree: Worktree } & Pick<PlanRequest, "editionOf">,
  services: Services,
): Promise<PreviewResult[]> {
  const build = await services.builds.exact(project);
  const results: BatchResult[] = [];
  for await (const batch of batchesOf(build, project, services, { editionOf })) {
    const { module, selected } = batch;
    // The ref and the working copy would share its sources, so it would be compared with itself.
    if (selected.length > 0 && !staysInside(worktree.folder, module.projectDir)) {
      const place = `The previews of ${moduleName(module.path)} are in ${module.projectDir}, outside the repository`;
      throw new RunError(ExitCode.usage, `${place}. Name the other modules with --module.`);
    }
    const previews: PreviewResult[] = [];
    for await (const attempt of render(batch, inFolder(baseDir(imageRoot, project.root, batch)), services.context)) {
      previews[attempt.position] = attempt.ok ? writeRendered(attempt.image) : attempt.result;
    }
    results.push({ batch, previews });
  }
  return summarize(project, build, results).previews;
}

/** Leaves out the named modules that the ref does not have yet. */
async function withKnownModules(
  modules: string[],
  renderModules: (modules: string[]) => Promise<PreviewResult[]>,
): Promise<PreviewResult[]> {
  try {
    return await renderModules(modules);
  } catch (error) {
    if (!(error instanceof UnknownModuleError && modules.includes(error.module))) throw error;
    const others = modules.filter((module) => module !== error.module);
    return others.length > 0 ? withKnownModules(others, renderModules) : [];
  }
}
