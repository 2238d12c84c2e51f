import { z } from "zod";
import { describeInspected } from "../../../schema/semantics/describe-components.ts";
import { runByName } from "../choose.ts";
import { previewsReply } from "../previews-reply.ts";
import { moduleArgument, previewName, previewsOutput, steps } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";

const MAX_TREES = 4;
const MAX_TREE_LINES = 300;

export const inspectTool = defineTool({
  name: "cp_inspect",
  title: "Inspect a preview's semantics",
  description:
    "Gives a preview's semantics tree: each element's role, text, state and bounds, in pixels of the full-size " +
    "image. Use it for exact positions and texts. It attaches no image.",
  annotations: READ_ONLY,
  input: {
    preview_name: previewName,
    module: moduleArgument,
    steps,
    components: z.boolean().optional().describe("Give composables with file and line instead."),
    at: z.string().optional().describe("X,Y: only the composables that lead to this pixel."),
  },
  output: {
    ...previewsOutput,
    trees: z.array(z.object({ id: z.string(), elements: z.array(z.string()).describe("Indented by depth.") })),
  },

  async handle({ steps: step, components, at, ...wanted }, call) {
    const result = await runByName(call, "inspect", wanted, { step, components, at });
    const all = result.previews.filter(({ semantics }) => semantics);
    const trees = all
      .slice(0, MAX_TREES)
      .map((preview) => ({ id: preview.id, elements: cut(describeInspected(preview)) }));
    const notes = all.length > MAX_TREES ? [`Only ${MAX_TREES} trees are shown. Give an id for another.`] : [];
    // `changed` is dropped, since `inspect` keeps its own images and does not compare with the last render.
    const previews = result.previews.map(({ changed, first, ...rest }) => rest);
    const reply = previewsReply({ ...result, previews }, notes);
    const lines = trees.flatMap(({ id, elements }) => [...(trees.length > 1 ? ["", id] : []), ...elements]);
    return { ...reply, lines: [...reply.lines, ...lines], data: { ...reply.data, trees } };
  },
});

function cut(lines: string[]): string[] {
  const rest = lines.length - MAX_TREE_LINES;
  return rest > 0
    ? [...lines.slice(0, MAX_TREE_LINES), `and ${rest} more; composeproof inspect prints them all`]
    : lines;
}
