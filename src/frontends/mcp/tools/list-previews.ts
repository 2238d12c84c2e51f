import { z } from "zod";
import { groupBy, unlessEmpty } from "../../../lib/lists.ts";
import { portableRelative } from "../../../lib/paths.ts";
import { matchesPattern } from "../../../lib/patterns.ts";
import { plural } from "../../../lib/text.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { sourcePlace } from "../../../schema/results/previews.ts";
import { run } from "../call.ts";
import { Catalog, inModule } from "../choose.ts";
import { briefPreviewData, previewData } from "../data.ts";
import { detail, moduleArgument, previewsOutput, shows } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";
import { pathInProject } from "../workspace.ts";

const MAX_LISTED = 100;
/** With more previews than this, the text names functions rather than ids. */
const FEW = 12;

export const listPreviewsTool = defineTool({
  name: "cp_list_previews",
  title: "List previews",
  description: "Lists the @Preview functions with id, file and line. It reads the sources and needs no build.",
  annotations: READ_ONLY,
  input: {
    module: moduleArgument,
    file: z.string().min(1).optional().describe("Only this file or folder: its path, or the end of that."),
    name_pattern: z.string().optional().describe("Only ids that contain this, in any case. * stands for any text."),
    shows,
    detail,
  },
  output: {
    previews: previewsOutput.previews,
    functions: z.record(z.string(), z.array(z.string())),
    total: z.number(),
    notes: previewsOutput.notes,
  },

  async handle({ module, file, name_pattern = "", shows, detail }, call) {
    const place = file === undefined ? "" : portableRelative(call.root, pathInProject(call.root, "file", file));
    // Models often write a regular expression's wildcard.
    const pattern = `*${name_pattern.toLowerCase().replaceAll(".*", "*")}*`;
    const showing = shows === undefined ? undefined : await run(call, "list", { ...inModule(module), shows });
    const all = showing?.previews ?? (await new Catalog(call, module).list());
    const matches = all.filter((preview) => isAt(preview, place) && matchesPattern(pattern, preview.id.toLowerCase()));

    const listed = matches.slice(0, MAX_LISTED);
    const notes = unlessEmpty([...(showing?.notes ?? []), ...notesOn(matches.length, all.length)]);
    const troubled = listed.filter(({ status }) => status !== "listed");
    const functions = functionsByFile(listed);
    const summary = Object.entries(functions).map(([path, names]) => `${path}: ${names.join(", ")}`);
    const named = listed.length > FEW ? [...troubled.map(lineOf), ...summary] : listed.map(lineOf);
    const data =
      detail === "brief"
        ? { functions, previews: troubled.map(briefPreviewData) }
        : { previews: listed.map(previewData) };
    return {
      lines: [plural(matches.length, "preview"), ...named, ...(notes ?? [])],
      data: { total: matches.length, ...data, notes },
    };
  },
});

/** A function with three previews is `CardPreview (3)`. */
function functionsByFile(previews: ReportedPreview[]): Record<string, string[]> {
  const counted = (own: ReportedPreview[]): string[] =>
    [...groupBy(own, (preview) => preview.function)].map(([name, { length }]) =>
      length > 1 ? `${name} (${length})` : name,
    );
  return Object.fromEntries([...groupBy(previews, ({ file }) => file)].map(([file, own]) => [file, counted(own)]));
}

function lineOf(preview: ReportedPreview): string {
  const { id, status, error, warnings = [] } = preview;
  const line = `${id} (${sourcePlace(preview)})`;
  return status === "listed" ? line : `${line}: ${status}. ${error?.message ?? warnings.join(" ")}`;
}

function isAt({ file }: ReportedPreview, place: string): boolean {
  return place === "" || `/${file}/`.includes(`/${place}/`) || `/${file}`.endsWith(`/${place}.kt`);
}

function notesOn(matching: number, all: number): string[] {
  if (all === 0) return ["Add a @Preview, or call cp_render with a composable's name and args: {}."];
  if (matching === 0) return [`With no file and no name_pattern there would be ${all}.`];
  if (matching > MAX_LISTED) return [`Only the first ${MAX_LISTED} are listed. Give module, file or name_pattern.`];
  return [];
}
