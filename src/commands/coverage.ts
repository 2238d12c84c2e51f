import { Composables } from "../features/composed/markers.ts";
import { survey, UNKNOWN_REASON, unknownIn } from "../features/composed/survey.ts";
import { type Declaration, drawsSomething, nameWithOwner } from "../features/context/facts.ts";
import { Previews } from "../features/context/previews.ts";
import { unlessEmpty } from "../lib/lists.ts";
import { compareText, plural } from "../lib/text.ts";
import { readProject, unknownModule } from "../pipeline/model/project.ts";
import { Selection } from "../pipeline/select/selection.ts";
import type { Services } from "../pipeline/services.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import { finish, type Outcome } from "../schema/results/outcome.ts";
import type { PreviewsResult } from "../schema/results/results.ts";
import { indexOf, listedPreviews, openContextProject } from "./context/indexed-project.ts";

type BuildOption = "project" | "variant" | "platform" | "timeout" | "offline";
type RenderOption = "previewTimeout" | "workers" | "cache" | "cacheDir";

export interface CoverageOptions extends Pick<SharedOptions, BuildOption | RenderOption> {
  /**
   * List only this module's composables. The previews of every module count. Can be repeated.
   * @value PATH
   */
  module?: string[];
}

export interface CoverageResult extends PreviewsResult {
  /** Which of the project's composables the previews show. `previews` has only those that failed. */
  coverage: Coverage;
}

/** How much of the project's UI its previews show. */
export interface Coverage {
  /** How many composables draw something and are no previews themselves. */
  composables: number;
  /** Those that no preview composes, the most used first. */
  unshown: UnshownComposable[];
}

/** A composable that no preview composes. */
export interface UnshownComposable {
  /** Its name, after that of its class if it is a member. */
  name: string;
  /** Its Gradle module. */
  module: string;
  /** Its source file, from the project root. */
  file: string;
  /** The line of `fun`. */
  line: number;
  /** How many of the project's functions and classes call it. */
  callers: number;
}

/**
 * List the composables that no preview shows, the most used first.
 * @renders
 */
export default async function coverage(options: CoverageOptions, services: Services): Promise<Outcome<CoverageResult>> {
  const ofSources = await openContextProject(options.project);
  const index = await indexOf(ofSources, [], services.context);
  const { modules } = new Selection(options);
  const unknown = modules.find((path) => !index.modules.some((module) => module.path === path));
  if (unknown !== undefined) throw unknownModule(index.root, unknown);

  // A module's composables can be shown by the previews of any other.
  const project = await readProject({ ...options, module: undefined });
  const found = await survey(project, await services.builds.draft(project), services);
  const composables = new Composables(index.files);
  const shown = composables.thatRan([...found.markers.values()].flat());
  const previews = new Previews(await listedPreviews(ofSources, index));
  const counted = composables.all.filter(({ file, declaration }) => {
    const isAskedFor = modules.length === 0 || modules.includes(file.module);
    return isAskedFor && drawsSomething(declaration) && hasBody(declaration) && !previews.has(file, declaration);
  });

  const callers = composables.callerCounts();
  const unshown = counted
    .filter(({ declaration }) => !shown.has(declaration))
    .map(({ file: { module, path }, declaration }) => {
      const { line } = declaration;
      return { name: nameWithOwner(declaration), module, file: path, line, callers: callers.get(declaration) ?? 0 };
    })
    .sort((a, b) => b.callers - a.callers || compareText(a.file, b.file) || a.line - b.line);
  const { length: unknownCount } = unknownIn(found);
  const notes = unknownCount > 0 ? [`${plural(unknownCount, "preview")} did not count, since ${UNKNOWN_REASON}.`] : [];
  return finish({
    schema: 1,
    previews: found.run.previews.filter(({ status }) => status === "failed"),
    notes: unlessEmpty([...(found.run.notes ?? []), ...notes]),
    reuse: found.run.reuse,
    coverage: { composables: counted.length, unshown },
  });
}

function hasBody({ modifiers }: Declaration): boolean {
  return !modifiers.includes("expect") && !modifiers.includes("abstract");
}
