import type { MergeOptions } from "../options/commands.ts";
import type { Outcome } from "./outcome.ts";

export async function merge(_options: MergeOptions): Promise<Outcome> {
  throw new Error("Not written yet.");
}
