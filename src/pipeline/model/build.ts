import type { ModuleModel } from "../../schema/wire/model.ts";
import { mayHaveTiles } from "../discover/tiles.ts";
import { notesOnOtherBuilds, notesOnUncheckedGoldens } from "./left-out.ts";
import type { Project } from "./project.ts";

/**
 * `exact` classes were compiled by Gradle, in every module that may have a chosen preview. A `draft` may come from the
 * resident compiler, or from a guess at the module of an id. Only an exact build can be judged or recorded.
 */
export type Accuracy = "exact" | "draft";

/** The compiled modules of one run: what the model stage gives. */
export interface Build<Kind extends Accuracy = Accuracy> {
  accuracy: Kind;
  modules: ModuleModel[];
  extent: Extent;
}

/** How much of the project the modules are. */
export type Extent =
  /** All of it. */
  | { kind: "project" }
  /** The modules that the user named. */
  | { kind: "named" }
  /** Each of the other modules has a run of its own. With a filter or ids, only the `peers` do. */
  | { kind: "split"; peers: string[] };

/** Where a command gets its compiled modules. */
export interface BuildSource {
  exact(project: Project): Promise<Build<"exact">>;
  /** The quickest way to an image, for the commands that only show one. */
  draft(project: Project): Promise<Build>;
  /** The source for another checkout of the project. Throws if there can be none. */
  forOtherCheckout(): BuildSource;
}

/** Adds the notes on what the build leaves out to its modules. */
export function toBuild<Kind extends Accuracy>(project: Project, build: Build<Kind>): Build<Kind> {
  const onOtherBuilds = notesOnIncludedBuilds(project, build);
  const modules = build.modules.map((module, index) => ({
    ...module,
    notes: [...module.notes, ...notesOnLackOfCompose(project, module), ...(index === 0 ? onOtherBuilds : [])],
  }));
  return { ...build, modules };
}

/** Only for a run that stands for the whole project. */
export function notesOnIncludedBuilds({ root, selection }: Project, { modules, extent }: Build): string[] {
  if (extent.kind === "named" || selection.isById) return [];
  return notesOnOtherBuilds(root, modules[0]?.includedBuilds ?? []);
}

/** `--module` does not include the modules below the one that it names, so a parent folder would silently be empty. */
function notesOnLackOfCompose({ selection }: Project, module: ModuleModel): string[] {
  const isNamed = selection.modules.includes(module.path);
  const isIdle = isNamed && !module.usesCompose && !mayHaveTiles(module);
  return [...(isIdle ? ["Skipped: it does not use Compose."] : []), ...notesOnUncheckedGoldens(module)];
}
