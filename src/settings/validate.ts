import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { fromJSONSchema } from "zod";
import schema from "../../composeproof.schema.json" with { type: "json" };
import type { Settings } from "../options/settings.ts";
import { decodeText } from "../shared/decode.ts";
import { ExitCode, RunError } from "../shared/errors.ts";
import { likelyMeant } from "../shared/typos.ts";

const validator = fromJSONSchema(schema as Parameters<typeof fromJSONSchema>[0]);
const KEYS = Object.keys(schema.properties).filter((key) => key !== "$schema");

export function parseSettingsFile(bytes: Uint8Array): Settings {
  const text = decodeText(bytes);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split(/\r\n?|\n/).length;
    const problem = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    const message = `composeproof.json:${line} is not valid JSON: ${problem.toLowerCase()}.`;
    throw new RunError(ExitCode.usage, message, "Correct that line.");
  }
  return validateSettings(value === undefined ? {} : value, "composeproof.json");
}

/** `source` names where the settings were written. */
export function validateSettings(value: unknown, source: string): Settings {
  const [issue] = validator.safeParse(value).error?.issues ?? [];
  // The schema is generated from the Settings type.
  if (!issue) return value as Settings;

  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const message = `${source} has an unknown key "${key}".`;
    const meant = likelyMeant(key, KEYS);
    throw new RunError(
      ExitCode.usage,
      message,
      meant ? `Did you mean "${meant}"?` : `The keys are: ${KEYS.join(", ")}.`,
    );
  }
  const where = issue.path.length > 0 ? `a wrong value for "${issue.path.join(".")}"` : "the wrong form";
  throw new RunError(ExitCode.usage, `${source} has ${where}.`, `${issue.message}.`);
}
