// `--shows`: finds the previews that compose a function, so that a command can run on their ids.
import { Composables, hasName, qualifiedNameOf } from "../features/composed/markers.ts";
import { type Survey, survey, UNKNOWN_REASON, unknownIn } from "../features/composed/survey.ts";
import { openIndex } from "../features/context/index/code-index.ts";
import { ExitCode, RunError } from "../lib/errors.ts";
import { abridged } from "../lib/lists.ts";
import { plural } from "../lib/text.ts";
import { likelyMeant } from "../lib/typos.ts";
import { type Project, readProject } from "../pipeline/model/project.ts";
import type { Services } from "../pipeline/services.ts";
import { countReuse } from "../pipeline/summary.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import type { PreviewResult } from "../schema/results/preview.ts";
import { keyOf } from "../schema/results/previews.ts";
import type { CommandResult, PreviewsResult } from "../schema/results/results.ts";

const NAMED_PREVIEWS = 3;

/** Runs a command on the previews that compose `name`, and on those of which that is unknown. */
export async function runShowing(
  name: string,
  options: SharedOptions,
  services: Services,
  run: (ids: string[]) => Promise<Outcome<CommandResult>>,
): Promise<Outcome<CommandResult & Pick<PreviewsResult, "reuse">>> {
  // Every shard must choose the same previews before it takes its part of them.
  const project = await readProject({ ...options, shard: undefined, shardPlan: undefined });
  const found = await survey(project, await services.builds.draft(project), services);
  if (found.run.error) throw new RunError(ExitCode.noMatch, found.run.error.message, found.run.error.hint);
  const showing = await previewsShowing(name, found, project, services);
  const unknown = unknownIn(found).map(({ id }) => id);

  const { result, exitCode } = await run([...new Set([...showing.map(({ id }) => id), ...unknown])]);
  const note = `${plural(unknown.length, "preview")} may or may not show ${name}, since ${UNKNOWN_REASON}: `;
  const notes = unknown.length > 0 ? [...(result.notes ?? []), note + abridged(unknown, NAMED_PREVIEWS)] : result.notes;
  const previews = withOrigins(result.previews, found);
  return { result: { ...result, previews, notes, reuse: countReuse(previews) }, exitCode };
}

async function previewsShowing(
  name: string,
  found: Survey,
  { root, settings }: Project,
  { context }: Services,
): Promise<PreviewResult[]> {
  const known = [...found.markers];
  const marked = known.filter(([, markers]) => markers.some(({ qualifiedName }) => hasName(qualifiedName, name)));
  if (marked.length > 0) return marked.map(([preview]) => preview);

  const { files } = await openIndex({ root, variant: settings.variant, exclude: [], extra: [] }, context);
  const composables = new Composables(files);
  const named = composables.all.filter((it) => hasName(qualifiedNameOf(it), name));
  const inlining = known.filter(([, markers]) => {
    const ran = composables.thatRan(markers);
    return named.some(({ declaration }) => ran.has(declaration));
  });
  if (inlining.length > 0 || (named.length > 0 && unknownIn(found).length > 0)) return inlining.map(([it]) => it);

  const names = composables.all.map(({ declaration }) => declaration.name);
  throw new RunError(ExitCode.noMatch, `No preview shows ${name}.`, adviceFor(name, named.length > 0, names));
}

function adviceFor(name: string, exists: boolean, names: string[]): string {
  if (exists) return `Add a @Preview that calls it, or try render --composable ${name}.`;
  const meant = likelyMeant(name, names);
  return `The project has no composable of that name.${meant ? ` Did you mean ${meant}?` : ""}`;
}

/** The command finds in the cache what the survey has just rendered, and would call that reused. */
function withOrigins(previews: CommandResult["previews"], { run }: Survey): CommandResult["previews"] {
  const reasons = new Map(run.previews.map((preview) => [keyOf(preview), preview.renderedBecause]));
  return previews.map((preview) => {
    const renderedBecause = reasons.get(keyOf(preview));
    return preview.reused && renderedBecause ? { ...preview, reused: undefined, renderedBecause } : preview;
  });
}
