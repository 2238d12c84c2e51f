import type { ContextScope } from "../../../schema/results/context.ts";
import { type Fitted, fit, type Listing } from "../fit.ts";
import { TokenCounter } from "../tokens.ts";
import { composeScope } from "./compose.ts";
import { fullScope } from "./full.ts";
import { patternsScope } from "./patterns.ts";
import { previewsScope } from "./previews.ts";
import { structureScope } from "./structure.ts";
import type { View } from "./view.ts";

const SCOPES: Record<ContextScope, (view: View) => Listing | Promise<Listing>> = {
  structure: structureScope,
  compose: composeScope,
  previews: previewsScope,
  patterns: patternsScope,
  full: fullScope,
};

/** Each file may show one line per this many tokens of the budget, so that a table of icons cannot take it all. */
const TOKENS_PER_LINE = 150;
const MIN_LINES = 4;

export async function showScope(
  scope: ContextScope,
  view: Omit<View, "linesPerFile">,
  budget: number,
): Promise<Fitted> {
  const counter = new TokenCounter(view.index.cache);
  const fitWith = async (linesPerFile: number): Promise<Fitted> =>
    fit(await SCOPES[scope]({ ...view, linesPerFile }), budget, counter.tokensIn);
  let linesPerFile = Math.max(MIN_LINES, Math.floor(budget / TOKENS_PER_LINE));
  let best = await fitWith(linesPerFile);
  // While every file still fits, the remaining budget goes to more lines for each file.
  while (best.leftOut.files === 0 && best.leftOut.lines > 0) {
    linesPerFile *= 2;
    const fuller = await fitWith(linesPerFile);
    if (fuller.leftOut.files > 0 || fuller.leftOut.lines >= best.leftOut.lines) break;
    best = fuller;
  }
  counter.save();
  return best;
}
