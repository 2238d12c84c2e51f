// Shards may each have another render cache, so none can ask its own which previews are left. All read one file.

import { readFileSync } from "node:fs";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";

const HINT = "Write it with composeproof pending --json, and give every shard the same file.";

/** Reads the ids of the previews that are left to render. They decide only which shard takes a preview. */
export function readShardPlan(file: string): string[] {
  const refusal = (problem: string): RunError =>
    new RunError(ExitCode.usage, `The shard plan ${file} ${problem}`, HINT);
  let document: unknown;
  try {
    document = JSON.parse(readText(file));
  } catch (error) {
    throw refusal(`cannot be read: ${messageOf(error)}`);
  }
  const previews = fieldOf(document, "previews");
  const ids = Array.isArray(previews) ? previews.map((preview) => fieldOf(preview, "id")) : undefined;
  if (!ids?.every((id) => typeof id === "string")) throw refusal("has no list of previews.");
  return ids;
}

/** Windows PowerShell writes UTF-16 when it redirects output. `TextDecoder` drops the byte order mark. */
function readText(file: string): string {
  const bytes = readFileSync(file);
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}
