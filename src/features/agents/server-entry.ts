import { isDeepStrictEqual } from "node:util";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { refuseDeepNesting } from "../../lib/jsonc.ts";
import type { Agent } from "./agents.ts";
import { insertProperty } from "./json-insert.ts";
import type { Launcher } from "./launcher.ts";

const SERVER_NAME = "composeproof";
/** An agent reads answers without their schemas, which would be half of its list of tools. */
const BRIEF_TOOL_LIST = "--no-output-schemas";

/** Adds our server to the agent's configuration. Returns undefined if it has another command and `force` is off. */
export function withServer(written: string, agent: Agent, launcher: Launcher, force: boolean): string | undefined {
  const { configFile, serversKey, project } = agent;
  refuseDeepNesting(written, configFile);
  const withSchemas = [...launcher.args, "serve", "--project", project];
  const launch = { command: launcher.command, args: [...withSchemas, BRIEF_TOOL_LIST] };
  const entry = { type: "stdio", ...launch };
  const isBlank = parseTree(written) === undefined && parseErrors(written, true).length === 0;
  const text = isBlank ? `${written}${/[^\n]$/.test(written) ? "\n" : ""}{}\n` : written;

  const top = parseObject(text, configFile);
  const servers = memberOf(top, serversKey);
  if (!servers) return insertProperty(text, top, serversKey, { [SERVER_NAME]: entry });
  if (servers.type !== "object") throw refusal(configFile, `"${serversKey}" is not an object`);
  const ours = memberOf(servers, SERVER_NAME);
  if (!ours) return insertProperty(text, servers, SERVER_NAME, entry);

  const current = ours.type === "object" ? getNodeValue(ours) : {};
  const runsWith = (args: string[]): boolean =>
    current.command === launch.command && isDeepStrictEqual(current.args, args);
  if (runsWith(launch.args)) return text;
  // Without the flag the command is still ours: an earlier release wrote it, or the user wants the schemas.
  if (!force) return runsWith(withSchemas) ? text : undefined;
  const command = memberOf(ours, "command");
  const args = memberOf(ours, "args");
  if (command && !args) return withServer(insertProperty(text, ours, "args", []), agent, launcher, force);
  if (!command || !args) return replace(text, ours, { ...entry, env: current.env });
  // The later value is replaced first, so that the other's offset stays valid.
  return command.offset < args.offset
    ? replace(replace(text, args, launch.args), command, launch.command)
    : replace(replace(text, command, launch.command), args, launch.args);
}

export function refusal(file: string, reason: string): RunError {
  return new RunError(
    ExitCode.usage,
    `Cannot edit ${file}: ${reason}.`,
    "Nothing was written. Mend it and run this again.",
  );
}

function parseObject(text: string, file: string): Node {
  const [error] = parseErrors(text, false);
  if (error) {
    const line = text.slice(0, error.offset).split("\n").length;
    throw refusal(file, `line ${line} is not valid JSON (${printParseErrorCode(error.error)})`);
  }
  const top = parseTree(text);
  if (top?.type !== "object") throw refusal(file, "it holds no JSON object");
  return top;
}

function parseErrors(text: string, allowEmptyContent: boolean): ParseError[] {
  const errors: ParseError[] = [];
  parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent });
  return errors;
}

/** If a key appears twice, the last one counts. */
function memberOf(object: Node, key: string): Node | undefined {
  return object.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
}

function replace(text: string, { offset, length }: Node, value: unknown): string {
  return text.slice(0, offset) + JSON.stringify(value) + text.slice(offset + length);
}
