import { printParseErrorCode, visit } from "jsonc-parser";
import { fromJSONSchema } from "zod";
import schema from "../../../composeproof.schema.json" with { type: "json" };
import { ExitCode, RunError } from "../../lib/errors.ts";
import { lineAt, parseJsonc, readJsoncText } from "../../lib/jsonc.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { Settings } from "./settings.ts";

const FILE = "composeproof.json";
const SHOWN_MISTAKE_LENGTH = 40;
const REPLACEMENT_CHARACTER = "\uFFFD";

const validator = fromJSONSchema(schema as Parameters<typeof fromJSONSchema>[0]);

/** The part of a JSON Schema that says what may be written where. */
interface SchemaNode {
  type: string;
  properties?: Record<string, SchemaNode>;
  items?: SchemaNode;
}

export function readSettingsFile(path: string): Settings {
  const text = readJsoncText(path, FILE) ?? "";
  const parsed = parseJsonc(text, FILE);
  if ("error" in parsed) {
    const { error } = parsed;
    const line = lineAt(text, error.offset);
    const problem = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    const message = `composeproof.json:${line} is not valid JSON: ${problem.toLowerCase()}.`;
    const found = text.slice(error.offset, error.offset + Math.min(error.length, SHOWN_MISTAKE_LENGTH));
    throw new RunError(ExitCode.usage, message, found ? `Correct that line, at ${found}` : "Correct that line.");
  }
  refuseUndecodedValues(text);
  return validateSettings(parsed.value === undefined ? {} : parsed.value, FILE);
}

/** `source` names where the settings were written. */
export function validateSettings(value: unknown, source: string): Settings {
  const [issue] = validator.safeParse(value).error?.issues ?? [];
  // The schema is generated from the Settings type.
  if (!issue) return withSafeGoldensDir(value as Settings, source);

  const { path } = issue;
  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const message = `${source} has an unknown key "${[...path, key].join(".")}".`;
    throw new RunError(ExitCode.usage, message, suggestKey(key, keysOf(schemaAt(path))));
  }
  const where = path.length > 0 ? `a wrong value for "${path.join(".")}"` : "the wrong form";
  const keys = keysOf(schemaAt(path));
  const hint = keys.length > 0 ? `Write an object with any of the keys: ${keys.join(", ")}.` : `${issue.message}.`;
  throw new RunError(ExitCode.usage, `${source} has ${where}.`, hint);
}

/** Modules that shared a folder would take each other's goldens for orphans, and `clean` would delete any in `build`. */
function withSafeGoldensDir(settings: Settings, source: string): Settings {
  const { goldensDir } = settings;
  if (goldensDir === undefined) return settings;
  const names = goldensDir.split("/").filter((name) => name !== "" && name !== ".");
  const leavesModule = /^\/|[\\:\0]/.test(goldensDir) || names.includes("..");
  if (!leavesModule && names.length > 0 && names[0] !== "build" && !names.includes(".git")) return settings;
  const hint =
    'Name a folder inside the module and outside its build folder, with forward slashes, such as "screenshots".';
  throw new RunError(ExitCode.usage, `${source} has a wrong value for "goldensDir".`, hint);
}

/** A pattern saved in a legacy code page would silently match nothing. In a comment such bytes do no harm. */
function refuseUndecodedValues(text: string): void {
  visit(text, {
    onLiteralValue(value: unknown, _offset, _length, lineIndex) {
      if (typeof value !== "string" || !value.includes(REPLACEMENT_CHARACTER)) return;
      const message = `composeproof.json:${lineIndex + 1} has text that is not UTF-8: ${JSON.stringify(value)}.`;
      throw new RunError(ExitCode.usage, message, "Save the file as UTF-8.");
    },
  });
}

function suggestKey(written: string, keys: string[]): string {
  const meant = likelyMeant(written, keys);
  return meant ? `Did you mean "${meant}"?` : `The keys are: ${keys.join(", ")}. A newer ComposeProof may have more.`;
}

function schemaAt(path: PropertyKey[]): SchemaNode | undefined {
  let node: SchemaNode | undefined = schema;
  for (const step of path) node = typeof step === "number" ? node?.items : node?.properties?.[String(step)];
  return node;
}

function keysOf(node: SchemaNode | undefined): string[] {
  return Object.keys(node?.properties ?? {}).filter((key) => key !== "$schema");
}
