import { z } from "zod";
import type { SidecarState } from "../../../schema/results/sidecar.ts";
import { run } from "../call.ts";
import type { FieldsOf } from "../schemas.ts";
import { defineTool, OVERWRITES } from "../tool.ts";

const COMMAND_OF = { init: "sidecarInit", status: "sidecarStatus", remove: "sidecarRemove" } as const;

export const sidecarTool = defineTool({
  name: "cp_sidecar",
  title: "Manage the sidecar",
  description:
    "The sidecar is a .composeproof folder that turns on one background process, which keeps renders warm for this " +
    "server, the command line and the editor, and outlives them. No other tool needs it.",
  annotations: OVERWRITES,
  input: { action: z.enum(["init", "status", "remove"]).describe("remove ends the process and keeps config.json.") },
  output: {
    installed: z.boolean(),
    folder: z.string(),
    process: z.unknown().describe("Absent when none is running."),
    stopped: z.boolean(),
    written: z.array(z.string()),
    kept: z.array(z.string()),
  } satisfies FieldsOf<SidecarState>,

  async handle({ action }, call) {
    const { sidecar } = await run(call, COMMAND_OF[action], {});
    return { lines: linesOf(sidecar), data: { ...sidecar } };
  },
});

function linesOf({ installed, folder, process, kept = [] }: SidecarState): string[] {
  const running = process ? `Its process ${process.pid} is running.` : "The next render starts its process.";
  const state = installed ? `The sidecar is on, in ${folder}. ${running}` : "The sidecar is off.";
  return [state, ...kept.map((path) => `Kept ${path}.`)];
}
