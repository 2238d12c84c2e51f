import { z } from "zod";
import { portableRelative } from "../../../lib/paths.ts";
import { matchesPattern } from "../../../lib/patterns.ts";
import { plural } from "../../../lib/text.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { sourcePlace } from "../../../schema/results/previews.ts";
import { Catalog } from "../choose.ts";
import { previewData } from "../data.ts";
import { moduleArgument, previewsOutput } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";
import { pathInProject } from "../workspace.ts";

const MAX_LISTED = 100;

export const listPreviewsTool = defineTool({
  name: "cp_list_previews",
  title: "List previews",
  description: "Lists the @Preview functions with id, file and line. It reads the sources and needs no build.",
  annotations: READ_ONLY,
  input: {
    module: moduleArgument,
    file: z.string().min(1).optional().describe("Only this file or folder: its path, or the end of that."),
    name_pattern: z.string().optional().describe("Only ids that contain this, in any case. * stands for any text."),
  },
  output: { previews: previewsOutput.previews, total: z.number(), notes: previewsOutput.notes },

  async handle({ module, file, name_pattern = "" }, call) {
    const place = file === undefined ? "" : portableRelative(call.root, pathInProject(call.root, "file", file));
    // Models often write a regular expression's wildcard.
    const pattern = `*${name_pattern.toLowerCase().replaceAll(".*", "*")}*`;
    const all = await new Catalog(call, module).list();
    const matches = all.filter((preview) => isAt(preview, place) && matchesPattern(pattern, preview.id.toLowerCase()));

    const listed = matches.slice(0, MAX_LISTED);
    const notes = notesOn(matches.length, all.length);
    return {
      lines: [plural(matches.length, "preview"), ...listed.map(lineOf), ...(notes ?? [])],
      data: { total: matches.length, previews: listed.map(previewData), notes },
    };
  },
});

function lineOf(preview: ReportedPreview): string {
  const { id, status, error, warnings = [] } = preview;
  const line = `${id} (${sourcePlace(preview)})`;
  return status === "listed" ? line : `${line}: ${status}. ${error?.message ?? warnings.join(" ")}`;
}

function isAt({ file }: ReportedPreview, place: string): boolean {
  return place === "" || `/${file}/`.includes(`/${place}/`) || `/${file}`.endsWith(`/${place}.kt`);
}

function notesOn(matching: number, all: number): string[] | undefined {
  if (all === 0) return ["Add a @Preview, or call cp_render with a composable's name and args: {}."];
  if (matching === 0) return [`With no file and no name_pattern there would be ${all}.`];
  if (matching > MAX_LISTED) return [`Only the first ${MAX_LISTED} are listed. Give module, file or name_pattern.`];
  return undefined;
}
