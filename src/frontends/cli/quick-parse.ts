// Loading yargs takes longer than a render that the sidecar has cached. This reads the plainest command lines without it.

import type { FlagSpec } from "../../schema/command-spec.ts";
import { camelCase } from "../../schema/command-spec.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import type { Invocation } from "./parse.ts";

const FLAG = /^--(?<negated>no-)?(?<name>[a-z-]+)$/;
/** Other values may have a special meaning to yargs: a dash, quotes, `true` or `help`. */
const PLAIN_VALUE = /^(?!(true|false|help)$)[\w:/][^"']*$/;

/**
 * Parses a command followed by switches and text flags. For anything else it returns undefined, and yargs takes over.
 */
export function quickParse([word, ...rest]: string[]): Invocation | undefined {
  const command = COMMANDS.find(({ name }) => name === word && !name.includes(" "));
  if (!command) return undefined;
  const options: Record<string, boolean | string | string[]> = {};
  for (let next = rest.shift(); next !== undefined; next = rest.shift()) {
    const { negated, name = "" } = FLAG.exec(next)?.groups ?? {};
    const spec = Object.hasOwn(command.flags, name) ? command.flags[name] : undefined;
    const earlier = options[camelCase(name)];
    if (!spec || (earlier !== undefined && spec.type !== "list")) return undefined;
    if (spec.type === "boolean") {
      options[camelCase(name)] = !negated;
      continue;
    }
    const value = rest.shift() ?? "";
    if (negated || !takesAnyText(spec) || !PLAIN_VALUE.test(value)) return undefined;
    options[camelCase(name)] = spec.type === "list" ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
  }
  return { kind: "command", name: command.name, options };
}

function takesAnyText({ type, integer, choices }: FlagSpec): boolean {
  return type !== "number" && integer === undefined && choices === undefined;
}
