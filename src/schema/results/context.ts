import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { CommandResult } from "./results.ts";

export const CONTEXT_SCOPES = ["structure", "compose", "previews", "patterns", "full"] as const;
export type ContextScope = (typeof CONTEXT_SCOPES)[number];

export const CONTEXT_PROFILES = ["performance", "balanced", "minimal"] as const;
export type ContextProfile = (typeof CONTEXT_PROFILES)[number];

export interface ContextResult extends CommandResult {
  /** Absent with `--insights`. */
  context?: CodeContext & { text: string };
  /** Present with `--insights`. */
  insights?: Insights & { text: string };
}

/** The lists hold only what the text shows. */
export interface CodeContext {
  scope: ContextScope;
  /** Of the text, with a final line break. */
  tokens: number;
  maxTokens: number;
  tokenizer: string;
  files: ContextFile[];
  previews?: ContextPreview[];
  findings?: CodeFinding[];
  /** Files that are not shown at all, and lines missing from those that are. */
  leftOut: { files: number; lines: number };
  /** How many files the index holds, and how many of them this call had to parse. */
  index: { files: number; parsed: number };
}

export interface ContextFile {
  file: string;
  /** PageRank, scaled so that the average file has 1. */
  score: number;
  shown: "whole" | "start" | "summary";
}

export interface ContextPreview {
  id: string;
  module: string;
  function: string;
  file: string;
  line: number;
  params: PreviewParams;
}

export interface CodeFinding {
  rule:
    | "unstable-parameter"
    | "lazy-items-without-key"
    | "remember-missing-key"
    | "misused-derived-state"
    | "rebuilt-lambda"
    | "preview-needs-view-model";
  file: string;
  line: number;
  message: string;
}

/** The content of `.composeproof/config.json`. */
export interface ContextConfig {
  contextProfile?: ContextProfile;
  /** Wins over the profile. */
  customTokenBudget?: number;
  defaultScope?: ContextScope;
  uiModules?: string[];
  exclude?: string[];
}

export interface SavedContextConfig {
  file: string;
  /** False when nothing was to be changed. */
  written: boolean;
  config: ContextConfig;
  /** The budget that follows from it. */
  maxTokens: number;
  sidecar: boolean;
}

export interface Insights {
  modules: ModuleInsights[];
  /** Those that have previews or composables. */
  platforms: Platform[];
  /** By the name of the tool or library, where a build file states one plainly. */
  versions: Record<string, string>;
  totals: InsightCounts;
  /** Public composables that no preview reaches. `composables` holds the most central of them. */
  unreached: { count: number; composables: { name: string; file: string; line: number }[] };
  sidecar: boolean;
  nextStep: string;
}

export interface ModuleInsights extends InsightCounts {
  path: string;
  platforms: Platform[];
}

export interface InsightCounts {
  files: number;
  /** Not counting previews. */
  composables: number;
  previews: number;
  goldens: number;
}
