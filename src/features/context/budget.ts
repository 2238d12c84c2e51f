import { ExitCode, RunError } from "../../lib/errors.ts";
import { CONTEXT_PROFILES, type ContextConfig, type ContextProfile } from "../../schema/results/context.ts";

const PROFILE_TOKENS: Record<ContextProfile, number> = { performance: 8_000, balanced: 2_000, minimal: 512 };

/** The smallest budget has just enough room to say what was left out. */
export const SMALLEST_BUDGET = 20;

export function isBudget(value: unknown): value is number {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= SMALLEST_BUDGET;
}

/** The budget that was asked for, else the saved one. */
export function chooseBudget(asked: number | string | undefined, config: ContextConfig): number {
  if (asked === undefined) return config.customTokenBudget ?? PROFILE_TOKENS[config.contextProfile ?? "balanced"];
  const profile = CONTEXT_PROFILES.find((name) => name === asked);
  const tokens = profile ? PROFILE_TOKENS[profile] : Number(asked);
  if (isBudget(tokens)) return tokens;
  const hint = `Give a whole number of at least ${SMALLEST_BUDGET}, or one of: ${CONTEXT_PROFILES.join(", ")}.`;
  throw new RunError(ExitCode.usage, `${JSON.stringify(asked)} is not a token budget.`, hint);
}
