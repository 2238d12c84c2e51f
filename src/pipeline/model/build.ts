import type { ModuleModel } from "../../schema/wire/model.ts";
import { mayHaveTiles } from "../discover/tiles.ts";
import { notesOnOtherBuilds, notesOnUncheckedGoldens, notesOnUnreachable } from "./left-out.ts";
import type { Project } from "./project.ts";

/**
 * An `exact` build was compiled by Gradle, in every module that may have a selected preview. A `draft` may come from
 * the resident compiler, or cover only the modules guessed from an id. Only an exact build can be judged or recorded.
 */
export type Accuracy = "exact" | "draft";

/** The compiled modules of one run: what the model stage gives. */
export interface Build<Kind extends Accuracy = Accuracy> {
  accuracy: Kind;
  modules: ModuleModel[];
  extent: Extent;
}

/** How much of the project a build covers. */
export type Extent =
  /** The whole project. */
  | { kind: "project" }
  /** The modules that the user named. */
  | { kind: "named" }
  /** One module, while each other module has its own run. With a filter or ids, only the `peers` have one. */
  | { kind: "split"; peers: string[] };

/** Where a command gets its compiled modules. */
export interface BuildSource {
  exact(project: Project): Promise<Build<"exact">>;
  /** The quickest build, for the commands that only show an image. */
  draft(project: Project): Promise<Build>;
  /** The source for another checkout of the project. Throws if there can be none. */
  forOtherCheckout(): BuildSource;
}

/** Adds notes to the build's modules about what the build leaves out. */
export function toBuild<Kind extends Accuracy>(project: Project, build: Build<Kind>): Build<Kind> {
  const onOtherBuilds = notesOnIncludedBuilds(project, build);
  const modules = build.modules.map((module, index) => ({
    ...module,
    notes: [
      ...module.notes,
      ...notesOnLackOfCompose(project, module),
      ...notesOnOtherSourceSets(project, module),
      ...(index === 0 ? onOtherBuilds : []),
    ],
  }));
  return { ...build, modules };
}

/** Warns of previews in included builds, but only for a run that claims to cover the whole project. */
export function notesOnIncludedBuilds({ root, selection }: Project, { modules, extent }: Build): string[] {
  if (extent.kind === "named" || selection.isById) return [];
  const leftOut = modules[0]?.includedBuilds?.filter((folder) => !modules.some((it) => it.buildRoot === folder));
  return notesOnOtherBuilds(root, leftOut ?? []);
}

/** A run for chosen ids claims to cover no others, and should not wait for this search. */
function notesOnOtherSourceSets({ selection }: Project, { projectDir, targets }: ModuleModel): string[] {
  return selection.isById
    ? []
    : notesOnUnreachable(
        projectDir,
        targets.flatMap(({ sources }) => sources),
      );
}

/**
 * Notes a named module without Compose. `--module` excludes submodules, so naming a parent would silently render
 * nothing.
 */
function notesOnLackOfCompose({ selection }: Project, module: ModuleModel): string[] {
  const isNamed = selection.modules.includes(module.path);
  const isIdle = isNamed && !module.usesCompose && !mayHaveTiles(module);
  return [...(isIdle ? ["Skipped: it does not use Compose."] : []), ...notesOnUncheckedGoldens(module)];
}
