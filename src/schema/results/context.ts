import type { PreviewParams } from "../wire/declaration.ts";
import type { Platform } from "../wire/model.ts";
import type { CommandResult } from "./results.ts";

export const CONTEXT_SCOPES = ["structure", "compose", "previews", "patterns", "full"] as const;
export type ContextScope = (typeof CONTEXT_SCOPES)[number];

export const CONTEXT_PROFILES = ["performance", "balanced", "minimal"] as const;
export type ContextProfile = (typeof CONTEXT_PROFILES)[number];

export interface ContextResult extends CommandResult {
  /** The code that matters most, as text and as data. Absent with `--insights`. */
  context?: CodeContext & AsText;
  /** With `--insights`: an overview of the project, as text and as data. */
  insights?: Insights & AsText;
}

export interface AsText {
  /** The same as text, which is what the command prints without `--json`. */
  text: string;
}

/** A project's code, cut to a budget of tokens. The lists hold only what the text shows. */
export interface CodeContext {
  /** Which view of the code this is. */
  scope: ContextScope;
  /** How many tokens the text takes, with a final line break. */
  tokens: number;
  /** The budget. */
  maxTokens: number;
  /** The encoding that counted the tokens. */
  tokenizer: string;
  /** The files that the text shows. */
  files: ContextFile[];
  /** The previews that the text shows. */
  previews?: ContextPreview[];
  /** The likely mistakes that the text shows. */
  findings?: CodeFinding[];
  /** What did not fit the budget. */
  leftOut: {
    /** How many files are not shown at all. */
    files: number;
    /** How many lines are missing from the files that are shown. */
    lines: number;
  };
  /** The size of the index of source files. */
  index: {
    /** How many files it holds. */
    files: number;
    /** How many of them this call had to parse. */
    parsed: number;
  };
}

/** A source file that the context shows. */
export interface ContextFile {
  /** Its path from the project root. */
  file: string;
  /** How central it is: its PageRank, scaled so that the average file has 1. */
  score: number;
  /** How much of it the text holds. */
  shown: "whole" | "start" | "summary";
}

/** A preview that the context shows. */
export interface ContextPreview {
  /** Its id. */
  id: string;
  /** The Gradle module, such as `:app`. */
  module: string;
  /** The function's name. */
  function: string;
  /** The source file, from the project root. */
  file: string;
  /** The function's line. */
  line: number;
  /** The arguments of its `@Preview`. */
  params: PreviewParams;
}

/** A likely mistake in Compose code. */
export interface CodeFinding {
  /** The kind of mistake. */
  rule:
    | "unstable-parameter"
    | "lazy-items-without-key"
    | "remember-missing-key"
    | "misused-derived-state"
    | "rebuilt-lambda"
    | "preview-needs-view-model";
  /** The source file, from the project root. */
  file: string;
  /** The line in that file. */
  line: number;
  /** What is wrong there. */
  message: string;
}

/** The content of `.composeproof/config.json`. */
export interface ContextConfig {
  /** A budget by name. */
  contextProfile?: ContextProfile;
  /** A budget in tokens. It wins over the profile. */
  customTokenBudget?: number;
  /** The scope of calls that give none. */
  defaultScope?: ContextScope;
  /** The Gradle modules that hold the UI. */
  uiModules?: string[];
  /** Patterns of paths to leave out. */
  exclude?: string[];
}

/** The personal settings of `context`. */
export interface SavedContextConfig {
  /** The file that holds them. */
  file: string;
  /** False when nothing was to be changed. */
  written: boolean;
  /** The content of that file. */
  config: ContextConfig;
  /** The budget that follows from them. */
  maxTokens: number;
  /** Whether the project has a sidecar. */
  sidecar: boolean;
}

/** An overview of a project, made with no build. */
export interface Insights {
  /** The modules that have source files. */
  modules: ModuleInsights[];
  /** The platforms that have previews or composables. */
  platforms: Platform[];
  /** Versions by the name of the tool or library, where a build file states one plainly. */
  versions: Record<string, string>;
  /** The counts of all the modules together. */
  totals: InsightCounts;
  /** Public composables that no preview reaches. */
  unreached: {
    /** How many there are. */
    count: number;
    /** The most central of them. */
    composables: UnreachedComposable[];
  };
  /** Whether the project has a sidecar. */
  sidecar: boolean;
  /** The most useful thing to do next. */
  nextStep: string;
}

/** A public composable that no preview reaches. */
export interface UnreachedComposable {
  /** Its name, with that of its class or object. */
  name: string;
  /** The source file, from the project root. */
  file: string;
  /** The line in that file. */
  line: number;
}

/** The overview of one module. */
export interface ModuleInsights extends InsightCounts {
  /** Its Gradle path, such as `:app`. */
  path: string;
  /** The platforms that its sources are for. */
  platforms: Platform[];
}

/** How much a module or a project holds. */
export interface InsightCounts {
  /** How many source files there are. */
  files: number;
  /** How many composables there are, not counting previews. */
  composables: number;
  /** How many previews there are. */
  previews: number;
  /** How many goldens there are. */
  goldens: number;
}
