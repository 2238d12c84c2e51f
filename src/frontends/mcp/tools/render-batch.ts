import { z } from "zod";
import { ExitCode, RunError } from "../../../lib/errors.ts";
import { abridged } from "../../../lib/lists.ts";
import { plural } from "../../../lib/text.ts";
import type { SharedOptions } from "../../../schema/options/shared.ts";
import { orphanCount } from "../../../schema/results/counts.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { unexplainedOrphans } from "../../../schema/results/renames.ts";
import type { ReportedRun } from "../../../schema/results/results.ts";
import { type Call, run } from "../call.ts";
import { Catalog, hasUncertainId, inModule, selecting } from "../choose.ts";
import { MAX_IMAGE_SIDE, MAX_SHEET_CELLS, MAX_SHEET_SIDE, pictureOrSheet } from "../pictures.ts";
import { briefly, isNotable, previewsReply, verdictReply, worstFirst } from "../previews-reply.ts";
import { detail, moduleArgument, passed, previewName, previewsOutput, shows } from "../schemas.ts";
import { defineTool, OVERWRITES } from "../tool.ts";

const MAX_NAMED_ORPHANS = 10;

const input = {
  previews: z.array(previewName).min(1).optional().describe("Default: all."),
  module: moduleArgument,
  group: z.string().optional().describe("Only previews with this @Preview group."),
  shows,
  mode: z
    .enum(["render", "verify", "record"])
    .default("render")
    .describe("verify compares with the goldens. record replaces them, and a record of all deletes orphaned ones."),
  limit: z.number().int().positive().optional().describe("Take only the first so many previews."),
  include_images: z.boolean().default(true).describe("Whether to attach the sheet."),
  detail,
};
type Input = z.infer<z.ZodObject<typeof input>>;

export const renderBatchTool = defineTool({
  name: "cp_render_batch",
  title: "Render, verify or record many previews",
  description:
    "Renders many previews and says which changed or failed. Shows one labelled contact sheet of at most " +
    `${MAX_SHEET_CELLS}, worst first. Only mode record writes goldens.`,
  annotations: OVERWRITES,
  input,
  output: { ...previewsOutput, passed },

  async handle(given, call) {
    const { mode, include_images } = given;
    const { options, leftOut } = await choose(given, call);
    const result = call.shown.show(await run(call, mode, { ...options, shows: given.shows }));
    const notes = [
      ...(leftOut > 0 ? [`The limit left out ${plural(leftOut, "preview")}.`] : []),
      ...orphanNotes(result, mode),
      ...(result.previews.some(({ diff }) => diff) ? ["cp_diff shows what changed in one."] : []),
    ];
    const reply = mode === "verify" ? verdictReply(result, notes) : previewsReply(result, notes);
    const isBrief = given.detail === "brief";
    const drawn = include_images ? toDraw(result, mode) : [];
    const pictures = await pictureOrSheet(drawn, isBrief ? MAX_IMAGE_SIDE : MAX_SHEET_SIDE);
    return { ...(isBrief ? briefly(reply, result) : reply), pictures };
  },
});

/** A verdict shows only what needs a look. A preview that matched looks like its golden. */
function toDraw(result: ReportedRun, mode: Input["mode"]): ReportedPreview[] {
  const drawn = worstFirst(result.previews).filter(({ status }) => status !== "skipped");
  return mode === "verify" ? drawn.filter(isNotable) : drawn;
}

async function choose(given: Input, call: Call): Promise<{ options: SharedOptions; leftOut: number }> {
  const { previews: names, module, group, limit, mode } = given;
  if (!names && group === undefined && limit === undefined) return { options: inModule(module), leftOut: 0 };

  const catalog = new Catalog(call, module);
  const find = (name: string): Promise<ReportedPreview[]> =>
    mode === "render" ? catalog.findIds(name) : catalog.find(name, { compiled: true });
  const named = names && (await Promise.all(names.map(find))).flat();
  const candidates = named ? [...new Set(named)] : await everyPreview(catalog, given, call);
  const chosen = candidates.filter(({ params }) => group === undefined || params.group === group);
  if (chosen.length === 0) throw nothingChosen(candidates, group);
  const taken = chosen.slice(0, limit);
  // Ids name only what the build reported, and would hide the goldens of a module that it has lost.
  const isWholeVerdict = mode === "verify" && !names && taken.length === chosen.length;
  const options = isWholeVerdict ? { ...inModule(module), group } : selecting(taken);
  return { options, leftOut: chosen.length - taken.length };
}

/** A verdict on a group must cover the previews that only the compiler knows, too. */
async function everyPreview(catalog: Catalog, { mode, module, shows }: Input, call: Call): Promise<ReportedPreview[]> {
  if (shows !== undefined) return (await run(call, "list", { ...inModule(module), shows })).previews;
  const listed = await catalog.list();
  const isEnough = mode === "render" && listed.length > 0 && !listed.some(hasUncertainId);
  return isEnough ? listed : catalog.list({ compiled: true });
}

function nothingChosen(candidates: ReportedPreview[], group: string | undefined): RunError {
  if (group === undefined) return new RunError(ExitCode.noMatch, "There are no previews here.", "Add a @Preview.");
  const groups = [...new Set(candidates.flatMap(({ params }) => params.group ?? []))];
  const hint = groups.length > 0 ? `The groups are: ${groups.join(", ")}.` : "None has a group, so leave it out.";
  return new RunError(ExitCode.noMatch, `No preview is in the group "${group}".`, hint);
}

function orphanNotes(result: ReportedRun, mode: Input["mode"]): string[] {
  const orphans = unexplainedOrphans(result);
  const deleted = (result.deleted ?? []).map(({ id }) => id);
  const verb = mode === "record" ? "Deleted" : "Found";
  return [
    ...(deleted.length > 0
      ? [`Found ${orphanCount(deleted)}, since these were deleted: ${abridged(deleted, MAX_NAMED_ORPHANS)}`]
      : []),
    ...(orphans.length > 0 ? [`${verb} ${orphanCount(orphans)}: ${abridged(orphans, MAX_NAMED_ORPHANS)}`] : []),
  ];
}
