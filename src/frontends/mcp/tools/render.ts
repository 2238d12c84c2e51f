import { z } from "zod";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { runByName } from "../choose.ts";
import { MAX_IMAGE_SIDE, pictureOrSheet } from "../pictures.ts";
import { previewsReply } from "../previews-reply.ts";
import { moduleArgument, previewName, previewsOutput, steps } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";

const MAX_NAMED_ARGUMENTS = 20;

export const renderTool = defineTool({
  name: "cp_render",
  title: "Render a preview",
  description:
    `Compiles the latest edits and shows a preview, at most ${MAX_IMAGE_SIDE} px on a side. A function with several ` +
    "previews gives one labelled sheet. Overrides need no edit, and goldens are never touched.",
  annotations: READ_ONLY,
  input: {
    preview_name: previewName,
    module: moduleArgument,
    width: z.number().positive().optional().describe("In dp."),
    height: z.number().positive().optional().describe("In dp."),
    theme: z.enum(["light", "dark"]).optional().describe("The system's theme."),
    locale: z.string().optional().describe("Such as fr, pt-BR, ar, or the pseudo-locale en-XA."),
    font_scale: z.number().positive().optional().describe("Such as 1.5."),
    device: z.string().optional().describe("Such as phone, tablet, pixel_8 or spec:width=360dp,height=640dp."),
    args: z
      .record(z.string(), z.unknown())
      .optional()
      .describe(
        'Parameter values by name or path, such as {"user.name": "Ada"}; the rest are generated. With args, even {}, ' +
          "preview_name may be a composable that has no preview.",
      ),
    steps,
  },
  output: previewsOutput,

  async handle({ width, height, theme, locale, font_scale, device, args, steps: step, ...wanted }, call) {
    const lists = {
      theme: listOf(theme),
      locale: listOf(locale),
      fontScale: listOf(font_scale),
      device: listOf(device),
    };
    const arg = args && Object.entries(args).map(toAssignment);
    const options = { width, height, ...lists, arg, step };
    const rendered = await runByName(call, "render", wanted, options, { orComposable: args !== undefined });
    const result = call.shown.show(rendered);
    const reply = previewsReply(result);
    const lines = [...reply.lines, ...argumentLines(result.previews[0])];
    return { ...reply, lines, pictures: await pictureOrSheet(result.previews) };
  },
});

function listOf<T>(value: T | undefined): T[] | undefined {
  return value === undefined ? undefined : [value];
}

/** The string "null" is quoted, since a bare null means the null value. */
function toAssignment([path, value]: [string, unknown]): string {
  return `${path}=${typeof value === "string" && value !== "null" ? value : JSON.stringify(value)}`;
}

function argumentLines(preview: ReportedPreview | undefined): string[] {
  const settable = (preview?.arguments ?? []).filter(({ kind }) => kind !== "other" && kind !== "object");
  const named = settable.slice(0, MAX_NAMED_ARGUMENTS).map(({ name, type }) => `${name}: ${type}`);
  return named.length > 0 ? [`args can set ${named.join(", ")}`] : [];
}
