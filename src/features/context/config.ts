import { existsSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { writeDurably } from "../../lib/files.ts";
import { lineAt, parseJsonc, readJsoncText } from "../../lib/jsonc.ts";
import { CONTEXT_PROFILES, CONTEXT_SCOPES, type ContextConfig } from "../../schema/results/context.ts";
import { isBudget, SMALLEST_BUDGET } from "./budget.ts";

export const CONFIG_FILE = ".composeproof/config.json";

interface Rule {
  accepts(value: unknown): boolean;
  expected: string;
}

// Validated by hand, since loading zod takes longer than serving a cached answer.
const RULES: Record<keyof ContextConfig, Rule> = {
  contextProfile: oneOf(CONTEXT_PROFILES),
  customTokenBudget: { accepts: isBudget, expected: `a whole number of at least ${SMALLEST_BUDGET}` },
  defaultScope: oneOf(CONTEXT_SCOPES),
  uiModules: { accepts: isTextList, expected: 'a list of modules, such as [":app"]' },
  exclude: { accepts: isTextList, expected: 'a list of path patterns, such as ["legacy/*"]' },
};

export function loadConfig(root: string): ContextConfig {
  return validateConfig(parseObject(readText(root)), CONFIG_FILE);
}

/** Sets the given keys, and removes those given as `undefined`. Other keys and comments stay as they are. */
export function saveConfig(root: string, changes: ContextConfig): ContextConfig {
  let text = readText(root);
  // Editing a file that does not parse could lose a part of it.
  parseObject(text);
  for (const [key, value] of Object.entries(changes)) {
    text = applyEdits(text, modify(text, [key], value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
  }
  const config = validateConfig(parseObject(text), CONFIG_FILE);
  const ignoreFile = join(root, ".composeproof", ".gitignore");
  if (!existsSync(ignoreFile)) writeDurably(ignoreFile, "*\n");
  writeDurably(join(root, CONFIG_FILE), text);
  return config;
}

/** The known keys of `values`. `source` names where they came from. */
export function validateConfig(values: object, source: string): ContextConfig {
  const known = Object.entries(values).filter(([key, value]) => Object.hasOwn(RULES, key) && value !== undefined);
  for (const [key, value] of known) {
    const { accepts, expected } = RULES[key as keyof ContextConfig];
    if (accepts(value)) continue;
    throw new RunError(ExitCode.usage, `${source} has a wrong value for "${key}".`, `It must be ${expected}.`);
  }
  return Object.fromEntries(known);
}

function readText(root: string): string {
  const text = readJsoncText(join(root, CONFIG_FILE), CONFIG_FILE) ?? "";
  return text.trim() === "" ? "{}\n" : text;
}

function parseObject(text: string): object {
  const parsed = parseJsonc(text, CONFIG_FILE);
  if ("error" in parsed) {
    const line = lineAt(text, parsed.error.offset);
    const hint = "Correct that line, or delete the file to get the defaults.";
    throw new RunError(ExitCode.usage, `${CONFIG_FILE}:${line} is not valid JSON.`, hint);
  }
  const { value } = parsed;
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  const hint = `Write an object with any of the keys: ${Object.keys(RULES).join(", ")}.`;
  throw new RunError(ExitCode.usage, `${CONFIG_FILE} has the wrong form.`, hint);
}

function oneOf(choices: readonly unknown[]): Rule {
  return { accepts: (value) => choices.includes(value), expected: `one of: ${choices.join(", ")}` };
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string" && item.trim() !== "");
}
